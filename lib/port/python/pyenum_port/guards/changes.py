"""Tells whether code that is not run could make a name's value another than its statement gives."""
import ast
import collections.abc
import dis
import enum
import functools
import re
import types
from pathlib import Path
from typing import Iterator, Optional, Union

from pyenum_outline import outline_of
from pyenum_standard import is_standard_module
from pyenum_syntax import DEFS, MUTATORS, chain_of, last_name, names_inside, walk_now, words_in
from pyenum_values import full_name, is_lazy_text, textual_type

from .project import Project, Real, is_same
from .scopes import IMPORTS, Binding, Module
from .tracing import Place, Tracer, methods_named, own_classes

FIXED = (str, bytes, int, float, complex, range, type(None), re.Pattern, enum.Enum, types.ModuleType)
CONTAINERS = (list, dict, set, bytearray, collections.deque)
# What the standard library gives for these depends on what was set before, by names like those.
SETTINGS = {
    "os": re.compile(r"environ|putenv|dotenv|read_env"),
    "decimal": re.compile(r"[gs]etcontext"),
    "locale": re.compile(r"setlocale"),
    "mimetypes": re.compile(r"add_type"),
    "random": re.compile(r"seed"),
}
STORED_ATTRIBUTE = re.compile(r"\.(\w+)[ \t]*[-+*|&]?=(?!=)")


def is_fixed(value: object) -> bool:
    if issubclass(type(value), (tuple, frozenset)):
        return all(map(is_fixed, value))
    if issubclass(type(value), (type, types.BuiltinFunctionType)):
        return is_standard_module(value.__module__ or "")
    return issubclass(type(value), FIXED) or is_lazy_text(value) or bool(textual_type(value))


def is_stream(value: object) -> bool:
    """Using one of these changes it."""
    return isinstance(value, collections.abc.Iterator) or "random.Random" in map(full_name, type(value).__mro__)


def is_consumable(value: object) -> bool:
    """An iterator, or a function that keeps a count or the like between its calls."""
    if type(value) is functools.partial:
        return any(map(is_consumable, (value.func, *value.args)))
    if type(value) is types.FunctionType:
        code = value.__code__
        kept = [*(value.__defaults__ or ()), *(value.__kwdefaults__ or {}).values()]
        kept += [cell.cell_contents for cell in value.__closure__ or ()]
        stores = {each.argval for each in dis.get_instructions(code) if each.opname == "STORE_DEREF"}
        is_changed = "STORE_SUBSCR" in (each.opname for each in dis.get_instructions(code)) or MUTATORS & {*code.co_names}
        has_state = any(is_stream(each) or is_changed and isinstance(each, CONTAINERS) for each in kept)
        return has_state or not stores.isdisjoint(code.co_freevars)
    is_method = isinstance(value, (types.MethodType, types.BuiltinMethodType, types.MethodWrapperType))
    return is_stream(value.__self__ if is_method else value)


class Changes:
    def __init__(self, project: Project) -> None:
        self.project = project

    def find(self, target: Union[Binding, Real], value: object, user: Optional[ast.AST]) -> Optional[str]:
        """The place of a possible change. `user` is the statement that needs the value."""
        home = target.scope.module if isinstance(target, Binding) else None
        if is_fixed(value):
            found = self.search(target, value, self.storing.get(target.name, []))
        elif is_consumable(value):
            found = self.other_use(target, user)
        else:
            found = self.search(target, value, self.suspects(target.name, value))
            found = found or (home and self.change_by_own_methods(value))
        return found and f"{found[0].label}, line {found[1].lineno}"

    @functools.cached_property
    def unrun(self) -> list[Path]:
        return [file for file in self.project.files if not self.project.find_loaded(file)]

    def index(self, pattern: re.Pattern, is_top_level: bool) -> dict[str, list[Path]]:
        files: dict[str, list[Path]] = {}
        for file in self.unrun:
            outline = outline_of(file)
            for word in set(pattern.findall(outline.top_level if is_top_level else outline.code)):
                files.setdefault(word, []).append(file)
        return files

    @functools.cached_property
    def mentioning(self) -> dict[str, list[Path]]:
        return self.index(re.compile(r"\w+"), False)

    @functools.cached_property
    def storing(self) -> dict[str, list[Path]]:
        return self.index(STORED_ATTRIBUTE, True)

    def suspects(self, name: str, value: object) -> list[Path]:
        """Enums, classes and functions are named in many files, most of which need no parsing."""
        is_definition = isinstance(value, (type, types.FunctionType))
        return self.files_changing(name) if is_definition else self.mentioning.get(name, [])

    @functools.lru_cache(maxsize=None)
    def files_changing(self, name: str) -> list[Path]:
        """Those with a line that looks as if it might."""
        changing = "|".join(MUTATORS)
        pattern = re.compile(
            rf"\b{name}\b(?:\s+as\b|[\w.\[\]()']*[ \t]*[-+|]?=(?!=)|[\w.]*\.(?:{changing}|_add_\w+)\()"
            rf"|setattr\([\w.]*{name}\b|^(?:\s*for |@|[\w.]+\(|\w+ = ).*\b{name}\b"
        )

        def is_suspect(code: str) -> bool:
            return "extend_enum" in code or any(name in line and pattern.search(line) for line in code.split("\n"))

        return [file for file in self.mentioning.get(name, []) if is_suspect(outline_of(file).code)]

    def modules_for(self, target: Union[Binding, Real], files: list[Path]) -> Iterator[Module]:
        """Its own, those that the files are, and any outside the targets that have been read."""
        home = [target.scope.module] if isinstance(target, Binding) else []
        others = [each for key, each in self.project.modules.items() if key not in self.project.names]
        read = [each for each in others if "scope" in vars(each) and not self.project.find_loaded(each.place)]
        return iter(dict.fromkeys([*home, *map(self.project.module_at, files), *read]))

    def search(self, target: Union[Binding, Real], value: object, files: list[Path]) -> Optional[Place]:
        home = target.scope.module if isinstance(target, Binding) else None
        is_enum, is_constant = isinstance(value, enum.EnumMeta), is_fixed(value)

        def is_it(module: Module, node: ast.AST) -> bool:
            if last_name(node) not in self.names_in(module, target.name):
                return False
            if is_constant:
                return isinstance(node.ctx, ast.Store) and is_same(self.project.resolve(module.scope, node), target)
            if module is home and chain_of(node) == [target.name]:
                return True
            found = self.project.resolve(module.scope, node)
            # A name that the module does not bind was imported by a function.
            return is_same(found, target) or found is None and chain_of(node) == [target.name]

        for module in self.modules_for(target, files):
            names = self.names_in(module, target.name)
            if (is_constant and module is home) or all(names.isdisjoint(words_in(node)) for node in module.scope.body):
                continue
            body = without(module.scope.body, target.node) if module is home and is_enum else module.scope.body
            is_wary = module is home if is_enum else not isinstance(value, (type, types.FunctionType))
            found = Tracer(self.project, value, is_it).search(module, self.relevant(body, names), {}, is_wary)
            if found:
                return found
        return None

    @staticmethod
    def relevant(body: list[ast.stmt], names: frozenset[str]) -> list[ast.stmt]:
        """Without the classes and functions that name neither the object nor anything made from it."""
        wanted = set(names)
        for node in body:
            if not isinstance(node, (ast.ClassDef, *DEFS)) and not wanted.isdisjoint(words_in(node)):
                wanted |= names_inside(node)
        return [node for node in body if not wanted.isdisjoint(words_in(node))]

    @functools.lru_cache(maxsize=None)
    def names_in(self, module: Module, name: str) -> frozenset[str]:
        """The name, and those under which the module imports it."""
        imports = (node for node, _ in module.scope.statements if isinstance(node, IMPORTS))
        return frozenset({name, *(alias.asname or name for node in imports for alias in node.names if alias.name == name)})

    def other_use(self, target: Union[Binding, Real], user: Optional[ast.AST]) -> Optional[Place]:
        for module in self.modules_for(target, self.mentioning.get(target.name, [])):
            names = self.names_in(module, target.name)
            for node in walk_now(without(module.scope.body, user), ()):
                is_use = last_name(node) in names and isinstance(node.ctx, ast.Load)
                if is_use and is_same(self.project.resolve(module.scope, node), target):
                    return module, node
        return None

    def change_by_own_methods(self, value: object) -> Optional[Place]:
        """A class that keeps a count or a register of its instances or subclasses."""
        if not isinstance(value, type) or isinstance(value, enum.EnumMeta):
            return None
        classes = own_classes(value)
        data = {
            name: item
            for cls in classes
            for name, item in vars(cls).items()
            if not name.startswith("__") and not callable(item) and not hasattr(item, "__get__")
        }

        def is_it(_: Module, node: ast.AST) -> bool:
            if not isinstance(node, ast.Attribute) or node.attr not in data:
                return False
            return not is_fixed(data[node.attr]) if isinstance(node.ctx, ast.Load) else last_name(node.value) not in apart

        tracer = Tracer(self.project, data, is_it)
        for name in dict.fromkeys(name for cls in classes for name in vars(cls)) if data else ():
            # What is set on an instance, or on a class as it is made, is not shared.
            is_making = name == "__init_subclass__" or name in vars(type(value)) and type(value) is not type
            apart = ("self", "cls") if is_making else ("self",)
            for module, method in methods_named(self.project, value, name):
                advancing = [(module, node) for node in ast.walk(method) if advances(node, data)]
                found = advancing[0] if advancing else tracer.enter(module, method, {}, False)
                if found:
                    return found
        return None

    @functools.lru_cache(maxsize=None)
    def setting_in(self, module: Module, library: str) -> Optional[str]:
        """Where the module sets something that a module of the standard library goes by."""
        for node, _ in module.scope.statements:
            effects = [node.value] if isinstance(node, ast.Expr) else getattr(node, "targets", [])
            words = [word for each in effects if not isinstance(each, ast.Name) for word in words_in(each)]
            if SETTINGS[library].search(" ".join(words)):
                return f"{module.label}, line {node.lineno}"
        return None


def advances(node: ast.AST, data: dict[str, object]) -> bool:
    return isinstance(node, ast.Attribute) and is_stream(data.get(node.attr))


def without(body: list[ast.stmt], statement: Optional[ast.AST]) -> list[ast.stmt]:
    """The statements, with the classes around that one opened and itself left out."""
    kept = []
    for node in body:
        is_around = isinstance(node, ast.ClassDef) and statement and node.lineno < statement.lineno <= node.end_lineno
        if node is not statement:
            kept += without(node.body, statement) if is_around else [node]
    return kept
