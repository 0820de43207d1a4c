"""Keeps the statements that are run from importing the project and from changing the machine.

This guards against accidents. It is no sandbox for code that means harm.
"""
import contextlib
import functools
import os
import sys
import threading
from importlib.machinery import ModuleSpec, PathFinder
from typing import Iterator, Optional

from pyenum_standard import STANDARD_PATH, is_standard_file, is_standard_name

from .refusal import Refusal, hand_out

# Present in the globals of every module that is read from its source.
SOURCE_MARK = "__pyenum_source__"
WRITING = os.O_WRONLY | os.O_RDWR | os.O_CREAT | os.O_TRUNC
EFFECTS = {
    event: effect
    for effect, events in {
        "writes to the disk": "os.chmod os.link os.mkdir os.remove os.rename os.rmdir os.symlink os.truncate os.utime",
        "starts a program": "os.exec os.fork os.posix_spawn os.spawn os.system subprocess.Popen",
        "opens a connection": "socket.bind socket.connect socket.getaddrinfo socket.sendto sqlite3.connect",
    }.items()
    for event in events.split()
}


class State(threading.local):
    is_confined = False
    # With --no-import. Otherwise a package that has been imported may go on importing.
    is_strict = False


state = State()


def is_asked_by_source() -> bool:
    frame = sys._getframe(2)
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(("importlib", "_frozen_importlib")):
        frame = frame.f_back
    return SOURCE_MARK in frame.f_globals


class StandardOnly:
    """A finder for `sys.meta_path`."""

    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> Optional[ModuleSpec]:
        if not state.is_confined:
            return None
        if is_standard_name(name.partition(".")[0]):
            # A file of the project may have the same name, and come first on the path.
            return None if path else PathFinder.find_spec(name, STANDARD_PATH)
        if is_asked_by_source():
            hand_out(Refusal(f"imports {name} by a call", is_missing=True))
        if state.is_strict:
            raise ModuleNotFoundError(f"No module named {name!r}", name=name)
        return None


def audit(event: str, arguments: tuple) -> None:
    if event not in EFFECTS and event not in ("open", "exec") or not state.is_confined:
        return
    if event == "open":
        path, _, flags = arguments
        if flags & WRITING and not isinstance(path, int) and path != os.devnull:
            hand_out(Refusal("writes to the disk"))
    elif event == "exec":
        file = getattr(arguments[0], "co_filename", "")
        is_foreign = file.endswith(".py") and not is_standard_file(file)
        if state.is_strict and is_foreign and not sys._getframe(1).f_globals["__name__"].startswith(__package__):
            hand_out(Refusal(f"runs all of {os.path.basename(file)}"))
    else:
        hand_out(Refusal(EFFECTS[event]))


@functools.lru_cache(maxsize=None)
def install() -> None:
    sys.meta_path.insert(0, StandardOnly)
    sys.addaudithook(audit)


@contextlib.contextmanager
def confined(is_strict: bool = False) -> Iterator[None]:
    install()
    before = state.is_confined, state.is_strict
    state.is_confined, state.is_strict = True, is_strict or state.is_strict
    try:
        yield
    finally:
        state.is_confined, state.is_strict = before
