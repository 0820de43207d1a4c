"""Finds the members whose values depend on where the port runs, as `os.getenv("KEY")` does."""

import enum
import os
import sys
from collections.abc import Iterator

from ..files.paths import file_of
from ..files.words import words_of
from ..index.meanings import Live, options_of
from ..index.names import Index
from ..index.scopes import Binding
from ..index.syntax import assigned_value, walk

# What a member's expression may read, by name, with the warning's words for it.
READERS = ("environ", "environb", "getenv", "getenvb", "expandvars")
SOURCES: dict[str, str] = dict.fromkeys(READERS, "the environment")
if sys.platform == "emscripten":
    SOURCES.update({name: f"Pyodide's own sys.{name}" for name in ("maxsize", "platform")})
KNOWN = {**vars(sys), **vars(os.path), **vars(os)}
SOURCE_BY_ID = {id(KNOWN[name]): words for name, words in SOURCES.items() if name in KNOWN}


def local_values_of(cls: type[enum.Enum], path: str, index: Index) -> Iterator[tuple[str, str]]:
    """`path` is the enum's name in its module. It stands for all members if a call makes them."""
    file = file_of(cls)
    if not file or not any(name in words_of(file).code for name in SOURCES):
        return
    own = index.module_at(file)
    for name in path.split("."):
        own = own and index.attribute(own, name)
    for statement in (each for each in options_of(own) if isinstance(each, Binding)):
        members = (each for each in statement.inner.all_bindings() if each.name in cls.__members__)
        for binding in (statement, *members):
            for node in walk(filter(None, [assigned_value(binding.node)])):
                meaning = index.resolve(binding.scope, node)
                if isinstance(meaning, Live) and id(meaning.value) in SOURCE_BY_ID:
                    yield binding.path, SOURCE_BY_ID[id(meaning.value)]
