"""Follows a name to what it stands for, through the project's files. None of them is run."""
import ast
import builtins
import importlib
import os
import sys
import typing
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import Callable, NamedTuple, Optional, Union

from pyenum_django import manage_file
from pyenum_scan import locate_in, locate_on_path
from pyenum_standard import is_standard_file, is_standard_module, is_standard_name
from pyenum_syntax import chain_of

from . import django_stand_in
from .refusal import Refusal
from .scopes import Binding, Module, Scope


class Real(NamedTuple):
    """An object that exists already."""

    value: object
    # Its name in a module outside the standard library, from where other files could change it.
    name: str = ""


class Absent(NamedTuple):
    """Something in a package that is not at hand."""

    dotted: str

    @property
    def refusal(self) -> Refusal:
        return Refusal(f"needs {self.dotted}, from the missing package {self.dotted.partition('.')[0]}", True)


class Unknown(NamedTuple):
    refusal: Refusal
    # What it might be.
    options: tuple["Target", ...] = ()


Target = Union[Binding, Module, Real, Absent, Unknown]


def is_same(one: Optional[Target], other: Optional[Target]) -> bool:
    if isinstance(one, Real) and isinstance(other, Real):
        return one.value is other.value
    return one is other or isinstance(one, Absent) and one == other


def module_in(target: Optional[Target]) -> Optional[ModuleType]:
    return target.value if isinstance(target, Real) and issubclass(type(target.value), ModuleType) else None


class Project:
    def __init__(self, names: dict[Path, str], find_loaded: Callable[[Path], Optional[ModuleType]]) -> None:
        """`names` has the dotted name of each file that the targets cover."""
        self.files = list(names)
        self.names = {os.path.realpath(file): name for file, name in names.items()}
        self.find_loaded = find_loaded
        self.modules: dict[str, Module] = {}
        self.following: set[tuple[Scope, str]] = set()
        # By module, what can be had of the two packages whose source is never followed.
        self.stand_ins = {**django_names(), "typing_extensions": {"override": lambda method: method, **vars(typing)}}

    def module_at(self, place: Path, name: str = "") -> Module:
        key = os.path.realpath(place)
        if key not in self.modules:
            self.modules[key] = Module(place, self.names.get(key, name))
        return self.modules[key]

    def open(self, place: Path, name: str) -> Target:
        """A module that has been imported is used as it is, or its enums would exist twice."""
        loaded = place.is_file() and self.find_loaded(place)
        return Real(loaded, name) if loaded else self.module_at(place, name)

    def module_of(self, code: CodeType, name: str) -> Module:
        return self.module_at(Path(code.co_filename), name)

    def source_of(self, value: object) -> Optional[Binding]:
        """The statement that defines an imported function."""
        if type(value) is not FunctionType or not os.path.isfile(value.__code__.co_filename):
            return None
        module = self.module_of(value.__code__, value.__module__ or "")
        return module.scope.bindings.get(value.__name__, [None])[-1]

    def find_module(self, importer: Module, dotted: str, level: int = 0) -> Target:
        if level:
            folder = importer.folder.joinpath(*[".."] * (level - 1))
            package = ".".join(importer.package.split(".")[: 1 - level or None])
            place = locate_in(Path(os.path.normpath(folder)), dotted or "__init__") or (not dotted and folder)
            if not place:
                return Unknown(Refusal(f"needs {'.' * level}{dotted}, which {importer.label} imports but is not there"))
            return self.open(place, ".".join(filter(None, (package, dotted))))
        top = dotted.partition(".")[0]
        if top in ("django", "typing_extensions"):
            return Absent(dotted)
        if is_standard_name(top):
            hiding = not is_standard_module(top) and locate_on_path(top)
            if not (hiding and hiding.is_file()) or is_standard_file(str(hiding)):
                return standard_module(dotted)
        manage = manage_file(importer.place)
        folders = [importer.root, *map(Path, sys.path), *([manage.parent] if manage else []), importer.folder]
        tops = [(folder, place) for folder in folders for place in [locate_in(folder, top)] if place]
        # A regular package hides all others of its name. Namespace packages add up.
        roots = [folder for folder, place in tops if place.is_file()][:1] or [folder for folder, _ in tops]
        if importer.package.partition(".")[0] == top:
            roots = [importer.root, *(folder for folder, place in tops if place.is_dir())]
        places = sorted(filter(None, (locate_in(root, dotted) for root in roots)), key=Path.is_dir)
        if places:
            return self.open(places[0], dotted)
        if any(place.is_file() for _, place in tops):
            return Unknown(Refusal(f"needs the module {dotted}, which has no source"))
        return Absent(dotted)

    def follow(self, binding: Binding) -> Target:
        """What an import brings. Any other binding stands for itself."""
        node, alias, importer = binding.node, binding.alias, binding.scope.module
        if not alias:
            return binding
        if isinstance(node, ast.Import):
            return self.find_module(importer, alias.name if alias.asname else binding.name)
        source = self.find_module(importer, node.module or "", node.level)
        if alias.name == "*":
            return source
        lacking = f"needs {alias.name}, which {'.' * node.level}{node.module or ''} does not define"
        return self.attribute(source, alias.name) or Unknown(Refusal(lacking))

    def attribute(self, owner: Target, name: str) -> Optional[Target]:
        """Of a module, or a class within a class. None if there is none, or only running can tell."""
        if isinstance(owner, Unknown):
            options = (self.attribute(option, name) for option in owner.options)
            return Unknown(owner.refusal, tuple(filter(None, options)))
        if isinstance(owner, Absent):
            if name in self.stand_ins.get(owner.dotted, ()):
                return Real(self.stand_ins[owner.dotted][name])
            return Absent(f"{owner.dotted}.{name}")
        if isinstance(owner, Module):
            bound = self.lookup(owner.scope, name)
            is_sure = bound and (name in owner.scope.bindings or not isinstance(bound, Unknown))
            return bound if is_sure else owner.is_package and self.submodule(owner, name) or bound
        if isinstance(owner, Binding):
            is_class = isinstance(owner.node, ast.ClassDef) and name in owner.inner.bindings
            return self.lookup(owner.inner, name) if is_class else None
        module = module_in(owner)
        if not module:
            inner = vars(owner.value).get(name) if issubclass(type(owner.value), type) else None
            return Real(inner) if issubclass(type(inner), type) else None
        if not owner.name:
            found = Real(getattr(module, name)) if hasattr(module, name) else standard_module(f"{module.__name__}.{name}")
            return found if isinstance(found, Real) else None
        if name in vars(module):
            value = vars(module)[name]
            is_standard = issubclass(type(value), ModuleType) and is_standard_module(value.__name__)
            return Real(value, "" if is_standard else name)
        places = (locate_in(Path(folder), name) for folder in vars(module).get("__path__", ()))
        return next((self.open(place, f"{module.__name__}.{name}") for place in places if place), None)

    def submodule(self, package: Module, name: str) -> Optional[Target]:
        place = locate_in(package.folder, name)
        if place:
            return self.open(place, f"{package.name}.{name}")
        # Another part of a namespace package may have it.
        return self.find_module(package, f"{package.name}.{name}") if package.place.is_dir() else None

    def lookup(self, scope: Scope, name: str, before: Optional[ast.AST] = None) -> Optional[Target]:
        """In this scope alone. With `before`, only if it is bound by the time that node is reached."""
        if scope.module.flaw:
            return Unknown(Refusal(f"needs {scope.module.label}, which {scope.module.flaw.reason}"))
        if (scope, name) in self.following:
            return None
        own = scope.bindings.get(name, [])
        if before and not any(precedes(each.node, before) for each in own):
            own = []
        self.following.add((scope, name))
        try:
            found = [(each, self.follow(each)) for each in own]
            for star in scope.bindings.get("*", []):
                brought = (not before or precedes(star.node, before)) and self.brought_by(star, name, own)
                found += [(star, brought)] if brought else []
        finally:
            self.following.discard((scope, name))
        is_constant = own and isinstance(own[0].node, ast.Assign) and not isinstance(own[0].node.value, ast.Call)
        for node in scope.sweeps if is_constant else ():
            if precedes(own[0].node, node) and (not before or precedes(node, before)):
                sweep = Binding(name, scope, node, own[0].context)
                found.append((sweep, sweep))
        targets = [target for _, target in found]
        if all(is_same(target, targets[0]) for target in targets):
            return targets[0] if targets else None
        lines = " and ".join(map(str, sorted({each.node.lineno for each, _ in found})))
        reason = f"needs {name}, which is bound in more than one place ({scope.module.label}, line {lines})"
        return Unknown(Refusal(reason), tuple(targets))

    def brought_by(self, star: Binding, name: str, own: list[Binding]) -> Optional[Target]:
        source = self.follow(star)
        if isinstance(source, (Absent, Unknown)):
            known = self.attribute(source, name)
            # A later binding overrides whatever it brings, and no package replaces a module, `str` or `property`.
            is_overridden = any(precedes(star.node, each.node) and not any(each.context) for each in own)
            is_module = any(isinstance(each.node, ast.Import) for each in own)
            if is_overridden or is_module or isinstance(getattr(builtins, name, None), type):
                return None
            return known if isinstance(known, Real) else Unknown(source.refusal, (known,))
        listed = self.listed_by(source)
        if name.startswith("_") if listed is None else name not in listed:
            return None
        is_plain = isinstance(source, Module) and listed is None
        return self.lookup(source.scope, name) if is_plain else self.attribute(source, name)

    def listed_by(self, source: Union[Module, Real]) -> Optional[list[str]]:
        """A module's `__all__`, unless it has none or computes it."""
        if isinstance(source, Real):
            return vars(source.value).get("__all__")
        bindings = source.scope.bindings.get("__all__", [])
        is_extended = any(
            isinstance(node, ast.Expr) and chain_of(getattr(node.value, "func", node))[:1] == ["__all__"]
            for node, _ in source.scope.statements
        )
        try:
            return list(ast.literal_eval(bindings[0].node.value)) if len(bindings) == 1 and not is_extended else None
        except (AttributeError, TypeError, ValueError):
            return None

    def resolve(self, scope: Scope, node: ast.AST) -> Optional[Target]:
        """What a dotted name in this scope stands for. None for any other expression."""
        first, *rest = chain_of(node) or [""]
        if not first:
            return None
        target = self.lookup(scope, first, node) if scope.owner else None
        target = target or self.lookup(scope.module.scope, first)
        if not target and hasattr(builtins, first):
            target = Real(getattr(builtins, first))
        for name in rest:
            target = target and self.attribute(target, name)
        return target


def precedes(one: ast.AST, other: ast.AST) -> bool:
    """Whether a statement has bound its names by then. One with blocks binds them as it starts."""
    is_simple = isinstance(one, (ast.ClassDef, ast.FunctionDef)) or not hasattr(one, "body")
    end = (one.end_lineno, one.end_col_offset) if is_simple and hasattr(one, "lineno") else (0, 0)
    return end <= (other.lineno, other.col_offset)


def standard_module(dotted: str) -> Target:
    try:
        return Real(importlib.import_module(dotted))
    except ImportError:
        return Unknown(Refusal(f"needs {dotted}, which this Python lacks", is_missing=True))


def django_names() -> dict[str, dict[str, object]]:
    """The stand-ins, or Django's own where it is loaded, since its choices know only its own texts."""
    if "django" not in sys.modules:
        return django_stand_in.MODULES
    try:
        modules = {name: importlib.import_module(name) for name in django_stand_in.MODULES}
    except Exception:
        return django_stand_in.MODULES
    return {
        dotted: {name: getattr(modules[dotted], name, stand_in) for name, stand_in in names.items()}
        for dotted, names in django_stand_in.MODULES.items()
    }
