"""Looks for code that is not run, and that could give a name another value than its statement."""

import ast
import collections
import enum
import functools
import re
import string
import types
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Optional, Union

from ..files.words import Words, words_of
from ..index.meanings import Live, Meaning, is_same
from ..index.names import Index
from ..index.scopes import Binding, Module
from ..index.syntax import (
    DEFS,
    IMPORTS,
    MUTATORS,
    chain_of,
    is_read,
    is_within,
    last_name,
    names_inside,
    walk,
    words_in,
)
from .harmless import MemberTracer
from .set_later import mark
from .state import is_changed_by_use, is_fixed, is_stream
from .tracing import Place, Tracer, methods_named, own_classes

# What these standard modules give depends on what was set before, by code with these words.
SETTINGS = {
    "os": re.compile(r"environ|putenv|dotenv|read_env"),
    "decimal": re.compile(r"[gs]etcontext"),
    "locale": re.compile(r"setlocale"),
    "mimetypes": re.compile(r"add_type"),
    "random": re.compile(r"seed"),
}
PUNCTUATION = str.maketrans(dict.fromkeys(string.punctuation.replace("_", ""), " "))
# A line that looks as if it might change the class or function `NAME_`.
SUSPECT = re.compile(
    r"\bNAME_\s+as\b"
    r"|\bNAME_\b[\w.\[\]()']*[ \t]*[-+|]?=(?!=)"
    rf"|\bNAME_\b[\w.]*\.(?:{'|'.join(MUTATORS)}|_add_\w+)\("
    r"|setattr\([\w.]*NAME_\b"
    r"|^(?:\s*for |@|[\w.]+\(|\w+ = ).*\bNAME_\b"
)
# The start of `    status: Status = ...`, which does not assign to `Status`.
ANNOTATED = re.compile(r"^[ \t]+(?!else|try|finally|except)\w+:[^=(]*(?==)")
STORED_ATTRIBUTE = re.compile(r"\.(\w+)[ \t]*[-+*|&]?=(?!=)")

Named = Union[Binding, Live]


class Changes:
    def __init__(self, index: Index, has_run: Callable[[Path], object]) -> None:
        """`has_run` tells which files were imported. Their changes have been made already."""
        self.index = index
        self.has_run = has_run
        self.files_changing = functools.cache(self.files_changing)

    def find(
        self, named: Named, value: object, user: Optional[ast.AST], only_members: bool = False
    ) -> Optional[Place]:
        """The place of a possible change. `user` is the statement that needs the value.

        With `only_members`, nothing of an enum is needed but its members' names and values.
        """
        if is_fixed(value):
            return self.search(named, value, self.files_storing.get(named.name, []))
        if is_changed_by_use(value):
            return self.other_use(named, user)
        found = self.search(named, value, self.suspects(named, value), only_members)
        if not found and isinstance(named, Binding):
            return self.change_by_own_methods(value)
        return found

    @functools.cached_property
    def unrun_files(self) -> list[Path]:
        return [file for file in self.index.project if not self.has_run(file)]

    def files_by_word(self, words_in_file: Callable[[Path], list[str]]) -> dict[str, list[Path]]:
        files: dict[str, list[Path]] = {}
        for file in self.unrun_files:
            for word in set(words_in_file(file)):
                files.setdefault(word, []).append(file)
        return files

    @functools.cached_property
    def files_mentioning(self) -> dict[str, list[Path]]:
        return self.files_by_word(lambda file: words_of(file).code.translate(PUNCTUATION).split())

    @functools.cached_property
    def files_storing(self) -> dict[str, list[Path]]:
        """For each name, the files that have `something.name = ...` outside their functions."""
        return self.files_by_word(lambda file: STORED_ATTRIBUTE.findall(words_of(file).top_level))

    def suspects(self, named: Named, value: object) -> list[Path]:
        """Enums, classes and functions are named in many files, most of which need no search."""
        if not isinstance(value, (type, types.FunctionType)):
            return self.files_mentioning.get(named.name, [])
        files = self.files_changing(named.name)
        return [*files[identity_of(named)], *files[None]]

    def files_changing(self, name: str) -> dict[object, list[Path]]:
        """Those with a line that looks as if it might, by each thing that has the name there."""
        word = re.compile(rf"\b{re.escape(name)}\b")

        def is_suspect(words: Words) -> bool:
            lines = (word.sub("NAME_", ANNOTATED.sub("", line)) for line in words.lines_with(name))
            return any(map(SUSPECT.search, lines)) or "extend_enum" in words.code

        files = collections.defaultdict(list)
        for file in self.files_mentioning.get(name, []):
            if is_suspect(words_of(file)):
                module = self.index.module_at(file)
                names = names_for(module, name)
                nodes = walk(relevant(module, names, None))
                uses = (node for node in nodes if last_name(node) in names)
                for each in {identity_of(self.index.resolve(module.scope, use)) for use in uses}:
                    files[each].append(file)
        return files

    def modules_for(self, named: Named, files: list[Path]) -> list[Module]:
        """Its own, those of the files, and any outside the project that have been read."""
        home = [named.scope.module] if isinstance(named, Binding) else []
        outside = [
            each
            for key, each in self.index.modules.items()
            if key not in self.index.names and each.is_parsed and not self.has_run(each.place)
        ]
        return list(dict.fromkeys([*home, *map(self.index.module_at, files), *outside]))

    def search(
        self, named: Named, value: object, files: list[Path], only_members: bool = False
    ) -> Optional[Place]:
        home = named.scope.module if isinstance(named, Binding) else None
        is_enum, is_constant = isinstance(value, enum.EnumMeta), is_fixed(value)
        is_in_class = (
            isinstance(named, Binding) and bool(named.scope.owner) and not isinstance(value, type)
        )

        def is_it(module: Module, node: ast.AST) -> bool:
            if last_name(node) not in names_for(module, named.name):
                return False
            if is_constant:
                is_stored = isinstance(getattr(node, "ctx", None), ast.Store)
                return is_stored and is_same(self.index.resolve(module.scope, node), named)
            if is_in_class and isinstance(node, ast.Attribute):
                # `cls.TABLE` and `self.TABLE` cannot be resolved, and may be it.
                found = self.index.resolve(module.scope, node)
                return found is None or is_same(found, named)
            is_bare = chain_of(node) == [named.name]
            if is_bare and module is home:
                return True
            found = self.index.resolve(module.scope, node)
            # A name that the module does not bind was imported by a function.
            return is_bare if found is None else is_same(found, named)

        kind = MemberTracer if only_members else Tracer
        tracer = kind(self.index, value, is_it)
        for module in self.modules_for(named, files):
            # In its own module, a second binding of a global constant shows in the index.
            if is_constant and isinstance(named, Binding) and named.scope is module.scope:
                continue
            own = named.node if is_enum and module is home and isinstance(named, Binding) else None
            # An enum or a class is often handed to a framework, which leaves it as it is.
            is_wary = (
                module is home if is_enum else not isinstance(value, (type, types.FunctionType))
            )
            statements = relevant(module, names_for(module, named.name), own)
            found = tracer.search(module, statements, {}, is_wary)
            if found:
                return found
        for name, place in tracer.attributes.items():
            mark(value, name, place.module, place.node)
        return None

    def other_use(self, named: Named, user: Optional[ast.AST]) -> Optional[Place]:
        for module in self.modules_for(named, self.files_mentioning.get(named.name, [])):
            names = names_for(module, named.name)
            for node in walk(without(module.scope.body, user)):
                is_use = last_name(node) in names and is_read(node)
                if is_use and is_same(self.index.resolve(module.scope, node), named):
                    return Place(module, node)
        return None

    def change_by_own_methods(self, value: object) -> Optional[Place]:
        """Finds where a class keeps a count or a register of its instances or subclasses."""
        if not isinstance(value, type) or isinstance(value, enum.EnumMeta):
            return None
        items = [pair for cls in own_classes(value) for pair in vars(cls).items()]
        data = {name: item for name, item in items if is_class_data(name, item)}
        if not data:
            return None

        def is_shared_data(_: Module, node: ast.AST) -> bool:
            if not isinstance(node, ast.Attribute) or node.attr not in data:
                return False
            if is_read(node):
                return not is_fixed(data[node.attr])
            return last_name(node.value) not in unshared

        tracer = Tracer(self.index, data, is_shared_data)
        for name in dict(items):
            # What is set on an instance, or on a class as it is made, is not shared.
            is_of_metaclass = type(value) is not type and name in vars(type(value))
            unshared = (
                ("self", "cls") if is_of_metaclass or name == "__init_subclass__" else ("self",)
            )
            for module, method in methods_named(self.index, value, name):
                for node in ast.walk(method):
                    if isinstance(node, ast.Attribute) and is_stream(data.get(node.attr)):
                        return Place(module, node)
                found = tracer.enter(module, method, {}, is_wary=False)
                if found:
                    return found
        return None


def identity_of(meaning: Optional[Meaning]) -> object:
    """A key for a table. It is None if the source does not settle what is meant."""
    if isinstance(meaning, Live):
        return id(meaning.value)
    return meaning if isinstance(meaning, Binding) else None


@functools.cache
def setting_in(module: Module, library: str) -> Optional[Place]:
    """Where the module sets something that a standard module goes by, such as the environment."""
    for node, _ in module.scope.statements if library in SETTINGS else ():
        effects = [node.value] if isinstance(node, ast.Expr) else getattr(node, "targets", [])
        words = [
            word for each in effects if not isinstance(each, ast.Name) for word in words_in(each)
        ]
        if SETTINGS[library].search(" ".join(words)):
            return Place(module, node)
    return None


@functools.cache
def aliases_in(module: Module) -> list[ast.alias]:
    imports = (node for node, _ in module.scope.statements if isinstance(node, IMPORTS))
    return [alias for node in imports for alias in node.names if alias.asname]


@functools.cache
def names_for(module: Module, name: str) -> frozenset[str]:
    """The name, and those under which the module imports it."""
    aliases = (alias for alias in aliases_in(module) if alias.name == name)
    return frozenset({name, *(alias.asname or name for alias in aliases)})


@functools.cache
def positions_by_word(module: Module) -> dict[str, list[int]]:
    """Which of its top-level statements have each name, so that no search reads them all."""
    positions: dict[str, list[int]] = collections.defaultdict(list)
    for i, node in enumerate(module.scope.body):
        for word in words_in(node):
            positions[word].append(i)
    return positions


def relevant(module: Module, names: frozenset[str], own: Optional[ast.AST]) -> list[ast.stmt]:
    """The statements but `own` that have one of the names, or a variable that is made from one."""
    body, positions, wanted = module.scope.body, positions_by_word(module), set(names)

    def having(words: set[str], after: int = -1) -> set[int]:
        return {i for word in words for i in positions[word] if i > after}

    def with_wanted(places: Iterable[int]) -> Iterator[ast.stmt]:
        nodes = without([body[i] for i in sorted(places)], own)
        return (node for node in nodes if not wanted.isdisjoint(words_in(node)))

    waiting = having(wanted)
    while waiting:
        waiting.remove(first := min(waiting))
        for node in with_wanted([first]):
            if not isinstance(node, (ast.ClassDef, *DEFS)):
                waiting |= having(set(names_inside(node) - wanted), after=first)
                wanted |= names_inside(node)
    return list(with_wanted(having(wanted)))


def is_class_data(name: str, item: object) -> bool:
    return not name.startswith("__") and not callable(item) and not hasattr(item, "__get__")


def without(body: Sequence[ast.stmt], statement: Optional[ast.AST]) -> list[ast.stmt]:
    """The statements but that one. A class around it is replaced by the rest of its body."""
    kept = []
    for node in body:
        if node is statement:
            continue
        if isinstance(node, ast.ClassDef) and statement and is_within(statement, node):
            kept += without(node.body, statement)
        else:
            kept.append(node)
    return kept
