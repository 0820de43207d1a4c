"""Keeps code that is run from source from importing the project and from changing the machine."""

import contextlib
import functools
import os
import sys
import threading
from collections.abc import Iterator, Sequence
from importlib.machinery import ModuleSpec, PathFinder
from typing import Optional

from ..files.owners import STANDARD_PATH, is_our_file, is_standard_file, is_standard_name
from .refusal import Refusal, refuse

# Present in the globals of every module that is read from its source.
SOURCE_MARK = "__pyenum_source__"
WRITING = os.O_WRONLY | os.O_RDWR | os.O_CREAT | os.O_TRUNC
# Python's audit events, each with what it does.
EFFECTS = {
    **dict.fromkeys(
        (
            "os.chmod",
            "os.link",
            "os.mkdir",
            "os.remove",
            "os.rename",
            "os.rmdir",
            "os.symlink",
            "os.truncate",
            "os.utime",
        ),
        "writes to the disk",
    ),
    **dict.fromkeys(
        ("os.exec", "os.fork", "os.posix_spawn", "os.spawn", "os.system", "subprocess.Popen"),
        "starts a program",
    ),
    **dict.fromkeys(
        ("socket.bind", "socket.connect", "socket.getaddrinfo", "socket.sendto", "sqlite3.connect"),
        "opens a connection",
    ),
}


class State(threading.local):
    is_confined = False
    # With --no-import. Otherwise a package that has been imported may go on importing.
    is_strict = False


state = State()


@contextlib.contextmanager
def confined(is_strict: bool = False) -> Iterator[None]:
    """Code in the block gets a `Refusal` for any of the `EFFECTS`, or for importing the project."""
    install()
    before = state.is_confined, state.is_strict
    state.is_confined, state.is_strict = True, is_strict or state.is_strict
    try:
        yield
    finally:
        state.is_confined, state.is_strict = before


@functools.cache
def install() -> None:
    """Once only, since an audit hook cannot be removed."""
    sys.meta_path.insert(0, StandardOnly())
    sys.addaudithook(audit)


class StandardOnly:
    """A finder for `sys.meta_path` that lets confined code import only the standard library."""

    def find_spec(
        self, name: str, path: Optional[Sequence[str]] = None, target: object = None
    ) -> Optional[ModuleSpec]:
        if not state.is_confined:
            return None
        if is_standard_name(name.partition(".")[0]):
            # A file of the project may have the same name, and come first on the path.
            return None if path else PathFinder.find_spec(name, STANDARD_PATH)
        # An import statement is answered from the source, so this is `import_module` or the like.
        if is_asked_by_source():
            refuse(Refusal(f"imports {name} by a call", is_missing=True))
        if state.is_strict:
            raise ModuleNotFoundError(f"No module named {name!r}", name=name)
        return None


def is_asked_by_source() -> bool:
    frame, machinery = sys._getframe(2), ("importlib", "_frozen_importlib")
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(machinery):
        frame = frame.f_back
    return SOURCE_MARK in frame.f_globals


def audit(event: str, arguments: tuple) -> None:
    if not state.is_confined:
        return
    if event in EFFECTS:
        refuse(Refusal(EFFECTS[event]))
    elif event == "open":
        path, _, flags = arguments
        if flags & WRITING and not isinstance(path, int) and path != os.devnull:
            refuse(Refusal("writes to the disk"))
    elif event == "exec" and state.is_strict:
        # `runpy` and the like run a file without importing it.
        file = getattr(arguments[0], "co_filename", "")
        is_foreign = file.endswith(".py") and not is_standard_file(file)
        if is_foreign and not is_our_file(sys._getframe(1).f_code.co_filename):
            refuse(Refusal(f"runs all of {os.path.basename(file)}"))
