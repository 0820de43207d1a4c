"""Follows a name to what it stands for, through the project's files. None of them is run."""

import ast
import builtins
import functools
import os
import sys
from pathlib import Path
from types import FunctionType, ModuleType
from typing import Optional, Union

from ..files.owners import import_standard, is_standard_file, is_standard_module, is_standard_name
from ..files.paths import locate_in, manage_file, path_of, real_path, source_on_path
from .meanings import Live, Meaning, Missing, Unknown, as_class, is_same
from .scopes import UNCONDITIONAL, Binding, Module, Scope
from .source import source_at
from .syntax import assigned_value, callee_of, chain_of, end_of, line_of, start_of


class Index:
    """The names of all modules, as their source has them. Only the standard library is imported."""

    def __init__(self, project: dict[Path, str]) -> None:
        """`project` has the dotted name of each of the project's files."""
        self.project = project
        self.names = {real_path(file): name for file, name in project.items()}
        self.modules: dict[str, Module] = {}
        # The lookups that are under way, so that a circle of imports ends.
        self.following: set[tuple[Scope, str]] = set()
        self.find_module = functools.cache(self.find_module)
        self.locate = functools.cache(self.locate)

    def body_of(self, place: Path) -> list[ast.stmt]:
        """The statements of a module that count in this view of it."""
        return source_at(place).body

    def in_full(self, binding: Binding) -> list[ast.AST]:
        """Its statement, with any parts that `body_of` left for later."""
        return [binding.node]

    def module_at(self, place: Path, name: str = "") -> Module:
        """`name` is for a file outside the project."""
        key = real_path(place)
        if key not in self.modules:
            self.modules[key] = Module(place, self.names.get(key, name), self.body_of)
        return self.modules[key]

    def is_in_project(self, module: Module) -> bool:
        return real_path(module.place) in self.names

    def open(self, place: Path, name: str) -> Meaning:
        """What an import of this file or folder gives."""
        return self.module_at(place, name)

    def source_of(self, value: object) -> Optional[Binding]:
        """The statement that defines an imported function."""
        if type(value) is not FunctionType or not os.path.isfile(value.__code__.co_filename):
            return None
        module = self.module_at(Path(value.__code__.co_filename), value.__module__ or "")
        return module.scope.bindings.get(value.__name__, [None])[-1]

    def find_module(self, importer: Module, dotted: str, level: int = 0) -> Meaning:
        """`level` counts the dots of a relative import."""
        if level:
            return self.find_relative(importer, dotted, level)
        top = dotted.partition(".")[0]
        if is_standard_name(top):
            # A file of the project hides a standard module of its name, unless that is loaded.
            hiding = None if is_standard_module(top) else source_on_path(top)
            if not hiding or is_standard_file(hiding):
                return standard_module(dotted)
        is_inside = importer.package.partition(".")[0] == top
        place = self.locate(dotted, importer.root, importer.folder, is_inside)
        return self.open(place, dotted) if isinstance(place, Path) else place

    def find_relative(self, importer: Module, dotted: str, level: int) -> Meaning:
        folder = importer.folder.joinpath(*[".."] * (level - 1))
        place = locate_in(Path(os.path.normpath(folder)), dotted or "__init__")
        if dotted and not place:
            return Unknown(
                f"needs {'.' * level}{dotted}, which {importer.label} imports but is not there"
            )
        package = ".".join(importer.package.split(".")[: 1 - level or None])
        return self.open(place or folder, ".".join(filter(None, (package, dotted))))

    def locate(
        self, dotted: str, root: Path, folder: Path, is_inside: bool
    ) -> Union[Path, Missing, Unknown]:
        """For an importer in `folder`, below `root`, which may be inside the same package."""
        manage = manage_file(folder)
        path = [root, *map(path_of, sys.path), *([manage.parent] if manage else []), folder]
        tops = {each: locate_in(each, dotted.partition(".")[0]) for each in path}
        regular = [each for each, top in tops.items() if top and top.is_file()]
        namespaces = [each for each, top in tops.items() if top and top.is_dir()]
        # A regular package hides all others of its name. Namespace packages add up.
        roots = [root, *namespaces] if is_inside else regular[:1] or namespaces
        places = sorted(filter(None, (locate_in(each, dotted) for each in roots)), key=Path.is_dir)
        if places:
            return places[0]
        if regular:
            return Unknown(f"needs the module {dotted}, which has no source")
        return Missing(dotted)

    def follow(self, binding: Binding) -> Meaning:
        """What an import brings. Any other binding stands for itself."""
        node, alias, importer = binding.node, binding.alias, binding.scope.module
        if not alias:
            return binding
        if not isinstance(node, ast.ImportFrom):
            return self.find_module(importer, alias.name if alias.asname else binding.name)
        source = self.find_module(importer, node.module or "", node.level)
        if alias.name == "*":
            return source
        found = self.attribute(source, alias.name)
        if found:
            return found
        is_lazy = self.attribute(source, "__getattr__")
        lack = "can give only by running its __getattr__" if is_lazy else "does not define"
        return Unknown(f"needs {alias.name}, which {'.' * node.level}{node.module or ''} {lack}")

    def attribute(self, owner: Meaning, name: str) -> Optional[Meaning]:
        """Of a module or a class. None if there is none, or only running the code can tell."""
        if isinstance(owner, Unknown):
            options = (self.attribute(option, name) for option in owner.options)
            return owner._replace(options=tuple(filter(None, options)))
        if isinstance(owner, Missing):
            return Missing(f"{owner.dotted}.{name}")
        if isinstance(owner, Binding):
            return self.lookup(owner.inner, name) if name in owner.inner.bindings else None
        if isinstance(owner, Module):
            bound = self.lookup(owner.scope, name)
            is_sure = bound and (name in owner.scope.bindings or not isinstance(bound, Unknown))
            return bound if is_sure else self.submodule(owner, name) or bound
        if owner.as_module:
            return self.attribute_of_imported(owner.as_module, name, is_standard=not owner.name)
        inner = as_class(vars(owner.value).get(name)) if owner.as_class is not None else None
        return None if inner is None else Live(inner)

    def attribute_of_imported(
        self, module: ModuleType, name: str, is_standard: bool
    ) -> Optional[Meaning]:
        dotted = f"{module.__name__}.{name}"
        if is_standard:
            if hasattr(module, name):
                return Live(getattr(module, name), standard_name=dotted)
            found = standard_module(dotted)
            return found if isinstance(found, Live) else None
        if name in vars(module):
            found = Live(vars(module)[name], name)
            inner = found.as_module
            return Live(inner) if inner and is_standard_module(inner.__name__) else found
        places = (locate_in(Path(folder), name) for folder in vars(module).get("__path__", ()))
        return next((self.open(place, dotted) for place in places if place), None)

    def submodule(self, package: Module, name: str) -> Optional[Meaning]:
        place = locate_in(package.folder, name) if package.is_package else None
        if place:
            return self.open(place, f"{package.name}.{name}")
        # Another part of a namespace package may have it.
        return (
            self.find_module(package, f"{package.name}.{name}") if package.place.is_dir() else None
        )

    def lookup(
        self, scope: Scope, name: str, before: Optional[ast.AST] = None
    ) -> Optional[Meaning]:
        """In this scope alone. With `before`, only if it is bound when that node is reached."""
        if (scope, name) in self.following:
            return None
        self.following.add((scope, name))
        try:
            found = self.possible_bindings(scope, name, before)
        finally:
            self.following.discard((scope, name))
        meanings = [meaning for _, meaning in found]
        if all(is_same(each, meanings[0]) for each in meanings):
            return meanings[0] if meanings else None
        lines = " and ".join(map(str, sorted({line_of(node) for node, _ in found})))
        place = f"{scope.module.label}, line {lines}"
        return Unknown(
            f"needs {name}, which is bound in more than one place ({place})", tuple(meanings)
        )

    def possible_bindings(
        self, scope: Scope, name: str, before: Optional[ast.AST]
    ) -> list[tuple[ast.AST, Meaning]]:
        """Each statement that may bind the name, with what it would be bound to."""

        def is_in_time(node: ast.AST) -> bool:
            return not before or precedes(node, before)

        own = scope.bindings.get(name, [])
        if not any(is_in_time(each.node) for each in own):
            own = []
        found = [(each.node, self.follow(each)) for each in own]
        for star in scope.bindings.get("*", []):
            brought = self.brought_by(star, name, own) if is_in_time(star.node) else None
            if brought:
                found.append((star.node, brought))
        # Code such as `globals().update(settings)` overrides constants, not classes or instances.
        if (
            own
            and isinstance(own[0].node, ast.Assign)
            and not isinstance(own[0].node.value, ast.Call)
        ):
            for node in scope.wildcards:
                if precedes(own[0].node, node) and is_in_time(node):
                    found.append((node, Binding(name, scope, node, own[0].context)))
        return found

    def brought_by(self, star: Binding, name: str, own: list[Binding]) -> Optional[Meaning]:
        """What an `import *` brings under this name, which has the other bindings `own`."""
        source = self.follow(star)
        if not isinstance(source, (Missing, Unknown)):
            listed = self.listed_by(source)
            if name.startswith("_") if listed is None else name not in listed:
                return None
            if isinstance(source, Module) and listed is None:
                return self.lookup(source.scope, name)
            return self.attribute(source, name)
        # A module that cannot be read may bring any name. But a later binding overrides that, and
        # no package replaces a module or a built-in class such as `str`.
        is_overridden = any(
            precedes(star.node, each.node) and each.context == UNCONDITIONAL for each in own
        )
        is_module = any(isinstance(each.node, ast.Import) for each in own)
        if is_overridden or is_module or isinstance(getattr(builtins, name, None), type):
            return None
        known = self.attribute(source, name)
        if isinstance(known, Live):
            return known
        return Unknown(source.reason, (known,) if known else (), source.is_missing)

    def listed_by(self, source: Meaning) -> Optional[list[str]]:
        """A module's `__all__`, unless it has none or computes it."""
        if isinstance(source, Live):
            return vars(source.value).get("__all__")
        return names_in_all(source) if isinstance(source, Module) else None

    def resolve(self, scope: Scope, node: Optional[ast.AST]) -> Optional[Meaning]:
        """What a dotted name in this scope stands for. None for any other expression."""
        first, *rest = chain_of(node) or [""]
        if not first:
            return None
        meaning = self.lookup(scope, first, node) if scope.owner else None
        meaning = meaning or self.lookup(scope.module.scope, first)
        if not meaning and hasattr(builtins, first):
            meaning = Live(getattr(builtins, first))
        for name in rest:
            meaning = meaning and self.attribute(meaning, name)
        return meaning


@functools.cache
def names_in_all(module: Module) -> Optional[list[str]]:
    bindings = module.scope.bindings.get("__all__", [])
    value = assigned_value(bindings[0].node) if len(bindings) == 1 else None
    if not value or any(is_call_on(node, "__all__") for node, _ in module.scope.statements):
        return None
    try:
        return list(ast.literal_eval(value))
    except (TypeError, ValueError):
        return None


def is_call_on(statement: ast.AST, name: str) -> bool:
    """As in `name.extend(more)`."""
    return isinstance(statement, ast.Expr) and chain_of(callee_of(statement.value))[:1] == [name]


def precedes(one: ast.AST, other: ast.AST) -> bool:
    """Whether a statement has bound its names by then. One with blocks binds them as it starts."""
    has_blocks = hasattr(one, "body") and not isinstance(one, (ast.ClassDef, ast.FunctionDef))
    return has_blocks or end_of(one) <= start_of(other)


def standard_module(dotted: str) -> Meaning:
    try:
        return Live(import_standard(dotted))
    except ImportError:
        return Unknown(f"needs {dotted}, which this Python lacks", is_missing=True)
