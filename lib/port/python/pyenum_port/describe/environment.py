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
from ..report import LocalValue

# What a member's expression may read, each with its name in the source and the warning's words.
SOURCES: list[tuple[object, str, str]] = [
    (getattr(module, name), name, "the environment")
    for module in (os, os.path)
    for name in ("environ", "environb", "getenv", "getenvb", "expandvars")
    if hasattr(module, name)
]
if sys.platform == "emscripten":
    SOURCES += [
        (getattr(sys, name), name, f"Pyodide's own sys.{name}") for name in ("maxsize", "platform")
    ]


def local_values_of(cls: type[enum.Enum], path: str, index: Index) -> Iterator[LocalValue]:
    """`path` is the enum's name in its module. It stands for all members if a call makes them."""
    file = file_of(cls)
    if not file or not any(name in words_of(file).code for _, name, _ in SOURCES):
        return
    own = index.module_at(file)
    for name in path.split("."):
        own = own and index.attribute(own, name)
    for statement in (each for each in options_of(own) if isinstance(each, Binding)):
        members = (each for each in statement.inner.all_bindings() if each.name in cls.__members__)
        for binding in (statement, *members):
            nodes = walk(filter(None, [assigned_value(binding.node)]))
            meanings = (
                one for node in nodes for one in options_of(index.resolve(binding.scope, node))
            )
            read = [id(each.value) for each in meanings if isinstance(each, Live)]
            for source in dict.fromkeys(words for item, _, words in SOURCES if id(item) in read):
                yield LocalValue(binding.path, source)
