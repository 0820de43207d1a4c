"""Runs a method only as far as its source shows that it has no effects.

Each function is checked as it is about to start. That also catches those which an operator or a
property calls without naming them.
"""

import ast
import builtins
import contextlib
import dataclasses
import dis
import enum
import functools
import inspect
import sys
from collections.abc import Iterator
from types import CodeType, FrameType, FunctionType
from typing import Optional, cast

from ..files.owners import FRAMEWORKS, is_framework, is_standard_file
from ..index.meanings import as_class, as_enum
from ..index.source import definition_of
from ..index.syntax import (
    COMPREHENSIONS,
    DEFS,
    IMPORTS,
    MUTATORS,
    Function,
    assigned_value,
    chain_of,
    is_read,
    last_name,
    names_inside,
    targets_of,
)
from ..values import DICT_NAMES, DICTS, Origins, has_form, textual_type
from .tables import Tables

PURE_BUILTINS = {
    *DICT_NAMES,
    *("bool", "bytes", "float", "frozenset", "int", "list", "set", "str", "tuple"),
    *("abs", "divmod", "max", "min", "pow", "round", "sum"),
    *("ascii", "bin", "chr", "format", "hex", "oct", "ord", "repr"),
    *("all", "any", "enumerate", "filter", "iter", "len", "map", "next", "range", "reversed"),
    *("slice", "sorted", "zip", "isinstance", "super", "type", "NotImplemented"),
    *("AssertionError", "AttributeError", "Exception", "IndexError", "KeyError", "LookupError"),
    *("NotImplementedError", "RuntimeError", "StopIteration", "TypeError", "ValueError"),
}
# These methods of dates ask for the machine's time or zone.
CLOCK_METHODS = {"now", "utcnow", "today", "astimezone", "timestamp", "fromtimestamp"}
ENUM_ATTRIBUTES = {
    *("name", "_name_", "__class__", "__name__", "__doc__"),
    *("__members__", "_member_map_", "_member_names_", "_value2member_map_"),
}
CHOICES_ATTRIBUTES = {"label", "labels", "choices", "names", "values"}
FORBIDDEN = (
    *IMPORTS,
    ast.Global,
    ast.Nonlocal,
    ast.With,
    ast.ClassDef,
    ast.Await,
    ast.AsyncFunctionDef,
)
# Expressions and calls that give a new value, which nothing else holds yet.
NEW_VALUES = (
    ast.Constant,
    ast.JoinedStr,
    ast.List,
    ast.Tuple,
    ast.Set,
    ast.Dict,
    ast.BinOp,
    *COMPREHENSIONS,
)
MAKERS = ("list", "dict", "set", "sorted", "str", "int", "cls")
CACHED_FUNCTION = type(functools.cache(len))


class Impure(BaseException):
    """Stops a function before its first statement."""


class Purity:
    """Checks the functions that run for one enum."""

    def __init__(self, cls: type[enum.Enum], ported: Origins, tables: Tables) -> None:
        self.ported = ported
        self.tables = tables
        # The enums that the functions may use.
        self.enums: set[type[enum.Enum]] = set()
        # Attributes go by name, as the source does not tell whose they are. The allowed ones hold
        # data or code that is checked in its turn. The denied ones hold anything else.
        self.allowed = ENUM_ATTRIBUTES | readers_of(
            str, bytes, int, float, tuple, list, dict, frozenset
        )
        self.denied: set[str] = set()
        self.checked: dict[CodeType, bool] = {}
        self.compiled: dict[CodeType, ast.Lambda] = {}
        # The functions that read a table or test for a class, which format 3 could not port, and
        # whether the last `enforced` block came to one.
        self.newer: set[CodeType] = set()
        self.is_beyond_format_3 = False
        self.admit(cls)

    @contextlib.contextmanager
    def enforced(self) -> Iterator[None]:
        """In the block, a call of a function that may have effects raises `Impure`."""

        def on_event(frame: FrameType, event: str, _: object) -> None:
            if event == "call" and not is_machinery(frame) and not self.is_pure(frame):
                raise Impure()

        self.is_beyond_format_3 = False
        before = sys.getprofile()
        sys.setprofile(on_event)
        try:
            yield
        finally:
            sys.setprofile(before)

    def compile(self, source: str, beside: FunctionType) -> FunctionType:
        """Makes a lambda in the module of a function. It is checked as if it stood there."""
        made = eval(compile(source, beside.__code__.co_filename, "eval"), beside.__globals__)
        self.compiled[made.__code__] = cast(ast.Lambda, ast.parse(source, mode="eval").body)
        return made

    def admit(self, cls: type[enum.Enum]) -> None:
        """Allows an enum's members, its functions and the attributes that hold data."""
        if cls in self.enums:
            return
        self.enums.add(cls)
        self.allowed.update(cls.__members__)
        if hasattr(cls, "_value2label_map_"):
            self.allowed.add("label")
        for base in (*cls.__mro__, *inspect.getmro(type(cls))):
            for name, item in vars(base).items():
                if (
                    name in CHOICES_ATTRIBUTES
                    if is_framework(base)
                    else function_of(getter_of(item))
                ):
                    self.allowed.add(name)
        for member in cls.__members__.values():
            fields = {name: getattr(member, name) for name in getattr(member, "_fields", ())}
            for name, value in {**vars(member), **fields, "value": member._value_}.items():
                if not name.startswith("__"):
                    (self.allowed if self.admit_data(value) else self.denied).add(name)

    def admit_data(self, value: object) -> bool:
        """Allows the attributes of a value and of all in it. False if it is not plain data."""
        if not has_form(value, self.ported):
            return False
        if isinstance(value, enum.Enum):
            self.admit(type(value))
            return True
        if dataclasses.is_dataclass(value):
            value = {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
            self.allowed.update(value)
        self.allowed.update(getattr(type(value), "_fields", ()))
        self.allowed.update(readers_of(textual_type(value) or object))
        items = [*value, *value.values()] if isinstance(value, DICTS) else value
        return not isinstance(items, (list, tuple, set, frozenset)) or all(
            map(self.admit_data, items)
        )

    def is_pure(self, frame: FrameType) -> bool:
        code = frame.f_code
        if code not in self.checked:
            function = self.compiled.get(code) or definition_of(code)
            is_pure = function is not None and self.is_pure_function(function, frame)
            self.checked.update(dict.fromkeys(code_within(code), is_pure))
        self.is_beyond_format_3 |= code in self.newer
        return self.checked[code]

    def is_pure_function(self, function: Function, frame: FrameType) -> bool:
        if isinstance(function, FORBIDDEN) or set(frame.f_code.co_freevars) - {"__class__"}:
            return False
        nodes = parts_of(function)
        used = {each.id for each in nodes if isinstance(each, ast.Name)} - {"__class__"}
        # A comprehension's variable may have the name of a global that is used beside it.
        used -= names_inside(function) - globals_read_by(frame.f_code)
        others = [name for name in sorted(used) if not self.admit_global(name, frame, nodes)]
        if others:
            self.newer.add(frame.f_code)
        if not all(
            self.admit_class(name, frame, nodes) or self.admit_table(name, frame) for name in others
        ):
            return False
        own = self.own_variables(nodes)
        return all(self.is_harmless(each, own) for each in nodes)

    def admit_global(self, name: str, frame: FrameType, nodes: list[ast.AST]) -> bool:
        """False unless it is a pure built-in, a ported enum, or a class that leads to such."""
        value = peek(frame, name)
        if name in PURE_BUILTINS:
            return value is getattr(builtins, name)
        if isinstance(value, enum.EnumMeta):
            return self.admit_enums([value])
        # The way to an enum inside a class, such as `Order.Status`.
        inner = {chain[1] for chain in map(chain_of, nodes) if chain[:1] == [name] and chain[1:]}
        if not inner or not self.admit_enums([peek(frame, name, each) for each in inner]):
            return False
        self.allowed.update(inner)
        return True

    def admit_class(self, name: str, frame: FrameType, nodes: list[ast.AST]) -> bool:
        """False unless the function uses it only as in `isinstance(other, Base)`."""
        tested = [chain for chain in map(chain_of, classes_tested_in(nodes)) if chain[:1] == [name]]
        uses = [each for each in nodes if isinstance(each, ast.Name) and each.id == name]
        if len(tested) < len(uses) or any(as_class(read(frame, chain)) is None for chain in tested):
            return False
        self.allowed.update(part for chain in tested for part in chain[1:])
        return True

    def admit_table(self, name: str, frame: FrameType) -> bool:
        """False unless it is a constant collection of plain data, as in `self in OPEN`."""
        if not self.tables.has(frame.f_code.co_filename, name):
            return False
        value = read(frame, [name])
        return isinstance(value, (frozenset, set, tuple, list, *DICTS)) and self.admit_data(value)

    def admit_enums(self, values: list[object]) -> bool:
        enums = [cls for cls in map(as_enum, values) if cls is not None and cls in self.ported]
        if len(enums) < len(values):
            return False
        for cls in enums:
            self.admit(cls)
        return True

    def own_variables(self, nodes: list[ast.AST]) -> set[str]:
        """Those that only ever hold what the function has just made, and so may change."""
        fresh: set[ast.AST] = set()
        for each in nodes:
            if isinstance(each, ast.AugAssign) or self.is_new(assigned_value(each)):
                fresh.update(targets_of(each))
        stores = [
            each for each in nodes if isinstance(each, ast.Name) and isinstance(each.ctx, ast.Store)
        ]
        given = {each.arg for each in nodes if isinstance(each, ast.arg)}
        return (
            {each.id for each in stores} - {each.id for each in stores if each not in fresh} - given
        )

    def is_new(self, value: Optional[ast.AST]) -> bool:
        """A member counts, since `flags |= other` makes a new one."""
        if isinstance(value, ast.Attribute):
            return any(value.attr in cls.__members__ for cls in self.enums)
        if isinstance(value, ast.Call):
            return ".".join(chain_of(value.func)) in (
                *MAKERS,
                *(cls.__name__ for cls in self.enums),
            )
        return isinstance(value, NEW_VALUES)

    def is_harmless(self, node: ast.AST, own: set[str]) -> bool:
        def is_own(part: ast.AST) -> bool:
            return isinstance(part, ast.Name) and part.id in own

        if isinstance(node, ast.Attribute):
            if not is_read(node) or node.attr in self.denied:
                return False
            return is_own(node.value) if node.attr in MUTATORS else node.attr in self.allowed
        if isinstance(node, ast.Subscript):
            return is_read(node) or is_own(node.value)
        if isinstance(node, ast.AugAssign):
            return is_own(node.target)
        if isinstance(node, ast.Try):
            # A bare `except` or a `finally` would go on unchecked after `Impure`.
            return not node.finalbody and all(handler.type for handler in node.handlers)
        if isinstance(node, ast.Call) and last_name(node.func) == "type":
            return len(node.args) == 1
        if isinstance(node, DEFS) and node.decorator_list:
            return False
        return not isinstance(node, FORBIDDEN)


def readers_of(*kinds: type) -> set[str]:
    """What these built-in types offer, without what changes them or reads the clock."""
    public = {name for kind in kinds for name in dir(kind) if not name.startswith("_")}
    return public - MUTATORS - CLOCK_METHODS


def peek(frame: FrameType, name: str, inner: str = "") -> object:
    """The global `name` of a running function, or `name.inner` if that is in a class."""
    # A module that is read from source works its globals out on demand. See `Globals`.
    from_source = getattr(frame.f_builtins, "peek", None)
    if from_source:
        return from_source(name, inner)
    value = frame.f_globals.get(name, getattr(builtins, name, None))
    if not inner:
        return value
    return None if as_class(value) is None else vars(value).get(inner)


def read(frame: FrameType, chain: list[str]) -> object:
    """A dotted global of a running function. Unlike `peek`, this runs the source that it needs."""
    from_source = getattr(frame.f_builtins, "read", None)
    if from_source:
        return from_source(*chain)
    return functools.reduce(
        lambda owner, name: getattr(owner, name, None), chain[1:], peek(frame, chain[0])
    )


def classes_tested_in(nodes: list[ast.AST]) -> Iterator[ast.AST]:
    for node in nodes:
        if isinstance(node, ast.Call) and chain_of(node.func) == ["isinstance"]:
            for classes in node.args[1:]:
                yield from classes.elts if isinstance(classes, ast.Tuple) else [classes]


def parts_of(function: Function) -> list[ast.AST]:
    """Its parameters, their defaults and its body. Annotations do not run with it."""

    def within(node: ast.AST) -> Iterator[ast.AST]:
        skipped = (getattr(node, "annotation", None), getattr(node, "returns", None))
        yield node
        for child in ast.iter_child_nodes(node):
            if child not in skipped:
                yield from within(child)

    body = function.body if isinstance(function.body, list) else [function.body]
    return [each for part in (function.args, *body) for each in within(part)]


def is_machinery(frame: FrameType) -> bool:
    """Python's, a framework's or ours. A dataclass's methods are generated, and have no file."""
    file, package = frame.f_code.co_filename, frame.f_globals.get("__name__", "").partition(".")[0]
    return package in FRAMEWORKS or file.startswith("<") or is_standard_file(file)


def code_within(code: CodeType) -> Iterator[CodeType]:
    """A function's own, and that of its comprehensions, lambdas and inner functions."""
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from code_within(constant)


def globals_read_by(code: CodeType) -> set[str]:
    steps = (step for each in code_within(code) for step in dis.get_instructions(each))
    return {step.argval for step in steps if step.opname == "LOAD_GLOBAL"}


def getter_of(item: object) -> object:
    """The function behind a property of any kind. Anything else stands for itself."""
    return getattr(item, "fget", None) or getattr(item, "func", item)


def function_of(item: object) -> Optional[FunctionType]:
    """The function behind a method of any kind, cached or not."""
    function = getattr(item, "__func__", item)
    if isinstance(function, CACHED_FUNCTION):
        function = function.__wrapped__
    return function if isinstance(function, FunctionType) else None
