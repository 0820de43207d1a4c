"""Finds the members that depend on where the port runs, as `KEY = os.getenv("KEY")` does."""

import contextlib
import enum
import re
import sys
from collections.abc import Iterator

from ..files.owners import is_installed_file
from ..files.paths import file_of
from ..index.meanings import Live, options_of
from ..index.names import Index
from ..index.scopes import Binding
from ..index.syntax import DEFS, assigned_value, is_read, walk
from ..report import LocalValue

# These two are matched with the start of a dotted name in the standard library.
ENVIRONMENT = re.compile(r"os\.(environ|getenv)|\w*path\.expandvars")
PLATFORM = re.compile(
    r"(errno|fcntl|mmap|platform|resource|select|signal|socket|sysconfig|termios)\b"
    r"|sys\.(maxsize|platform)|os\.(name|uname|strerror|O_\w+)|struct\.calcsize|ctypes\.sizeof"
)

# By a statement, what it reads: the warning's words for that, and whether it is Pyodide's.
SOURCES: dict[Binding, set[tuple[str, bool]]] = {}


def local_values_of(cls: type[enum.Enum], path: str, index: Index) -> Iterator[LocalValue]:
    """`path` is the enum's name in its module, after those of the classes around it."""
    file = file_of(cls)
    own = file and index.module_at(file)
    for name in path.split("."):
        own = own and index.attribute(own, name)
    for statement in (each for each in options_of(own) if isinstance(each, Binding)):
        # A name under an `if` may be a member on another machine.
        members = (
            each
            for each in statement.inner.all_bindings()
            if each.name in cls.__members__
            or (each.context.conditions and assigned_value(each.node))
        )
        for binding in (statement, *members):
            for source in sorted(sources_of(binding, index)):
                yield LocalValue(binding.path, *source)


def sources_of(binding: Binding, index: Index) -> set[tuple[str, bool]]:
    """In its value and the conditions around it, and in the project's names that those use."""
    if binding in SOURCES:
        return SOURCES[binding]
    found = SOURCES[binding] = set()
    value = binding.node if isinstance(binding.node, DEFS) else assigned_value(binding.node)
    parts = filter(None, [value, *(test for test, _ in binding.context.conditions)])
    for node in filter(is_read, walk(parts)):
        for meaning in options_of(index.resolve(binding.scope, node)):
            if isinstance(meaning, Binding) and is_followed(binding, meaning):
                # A chain of a thousand constants must not stop a run for the sake of a warning.
                with contextlib.suppress(RecursionError):
                    found |= sources_of(meaning, index)
            elif isinstance(meaning, Live):
                name = meaning.standard_name or getattr(meaning.as_module, "__name__", "")
                if ENVIRONMENT.match(name):
                    found.add(("the environment", False))
                elif sys.platform == "emscripten" and (fact := PLATFORM.match(name)):
                    found.add((f"Pyodide's own {fact[0]}", True))
    return found


def is_followed(user: Binding, used: Binding) -> bool:
    """Calls between functions are not, since they may lead through the whole project."""
    is_call = isinstance(user.node, DEFS) and isinstance(used.node, DEFS)
    return not is_call and not is_installed_file(used.scope.module.place)
