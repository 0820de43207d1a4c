"""Runs a method only as far as its source shows that it has no effects.

Each function is judged as it is about to start, which also catches those that an operator or a
property calls without naming them.
"""
import ast
import builtins
import contextlib
import dataclasses
import dis
import enum
import functools
import sys
import types
from typing import Callable, Iterator, Optional

from pyenum_behaviour import FRAMEWORKS, is_framework
from pyenum_standard import is_standard_file
from pyenum_syntax import COMPREHENSIONS, DEFS, MUTATORS, Function, chain_of, definition_of, last_name, names_inside
from pyenum_values import textual_type, try_encode

PURE_BUILTINS = {
    *"""abs all any ascii bin bool bytes chr dict divmod enumerate filter float format frozenset hex int isinstance
    iter len list map max min next oct ord pow range repr reversed round set slice sorted str sum super tuple type
    zip NotImplemented AssertionError AttributeError Exception IndexError KeyError LookupError NotImplementedError
    RuntimeError StopIteration TypeError ValueError""".split()
}
# These methods of dates ask for the machine's time or zone.
LOCAL = {"now", "utcnow", "today", "astimezone", "timestamp", "fromtimestamp"}
OF_EVERY_ENUM = {
    *"name _name_ __class__ __name__ __doc__ __members__ _member_map_ _member_names_ _value2member_map_".split()
}
OF_CHOICES = {"label", "labels", "choices", "names", "values"}
FORBIDDEN = (ast.Import, ast.ImportFrom, ast.Global, ast.Nonlocal, ast.With, ast.ClassDef, ast.Await, ast.AsyncFunctionDef)
NEW_VALUES = (ast.Constant, ast.JoinedStr, ast.List, ast.Tuple, ast.Set, ast.Dict, ast.BinOp, *COMPREHENSIONS)
CACHED_FUNCTION = type(functools.lru_cache(len))


class Impure(BaseException):
    """Stops a function before its first statement."""


def reading(*kinds: type) -> set[str]:
    """What these built-in types offer, without what changes them."""
    return {name for kind in kinds for name in dir(kind) if not name.startswith("_")} - MUTATORS - LOCAL


def without_annotations(node: ast.AST) -> Iterator[ast.AST]:
    yield node
    for field, value in ast.iter_fields(node):
        for child in (value if isinstance(value, list) else [value]) if field not in ("annotation", "returns") else ():
            if isinstance(child, ast.AST):
                yield from without_annotations(child)


def own_values(nodes: list[ast.AST], is_new: Callable[[ast.AST], bool]) -> set[str]:
    """The variables that only ever hold what the function has just made, which it may change."""
    given = {each.arg for each in nodes if isinstance(each, ast.arg)}
    stores = {each for each in nodes if isinstance(each, ast.Name) and isinstance(each.ctx, ast.Store)}
    fresh = {each.target for each in nodes if isinstance(each, ast.AugAssign)}
    for each in nodes:
        if isinstance(each, (ast.Assign, ast.AnnAssign)) and is_new(each.value):
            fresh.update(getattr(each, "targets", None) or [each.target])
    return {each.id for each in stores} - {each.id for each in stores - fresh} - given


class Judge:
    def __init__(self, cls: type, ported: dict[type, str]) -> None:
        self.ported = ported
        self.known: set[type] = set()
        # The attributes of the enums in play that may be read, and those that hold other things.
        self.allowed = OF_EVERY_ENUM | reading(str, bytes, int, float, tuple, list, dict, frozenset)
        self.denied: set[str] = set()
        self.verdicts: dict[types.CodeType, bool] = {}
        self.admit(cls)

    def admit(self, cls: type) -> None:
        if cls in self.known:
            return
        self.known.add(cls)
        self.allowed.update([*cls.__members__, *(["label"] if hasattr(cls, "_value2label_map_") else [])])
        for base in (*cls.__mro__, *type(cls).__mro__):
            for name, item in vars(base).items():
                is_code = function_of(getattr(item, "fget", None) or getattr(item, "func", item))
                if name in OF_CHOICES if is_framework(base) else is_code:
                    self.allowed.add(name)
        for member in cls.__members__.values():
            fields = {name: getattr(member, name) for name in getattr(member, "_fields", ())}
            for name, value in {**vars(member), **fields, "value": member._value_}.items():
                if not name.startswith("__"):
                    (self.allowed if self.is_data(value) else self.denied).add(name)

    def is_data(self, value: object) -> bool:
        encoded = try_encode(value, self.ported)
        if isinstance(encoded, dict) and "noForm" in encoded:
            return False
        if isinstance(value, enum.Enum):
            self.admit(type(value))
            return True
        if dataclasses.is_dataclass(value):
            value = {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
            self.allowed.update(value)
        self.allowed.update(getattr(type(value), "_fields", ()), reading(textual_type(value) or object))
        items = [*value, *value.values()] if isinstance(value, dict) else value
        return not isinstance(items, (list, tuple, set, frozenset)) or all(map(self.is_data, items))

    def is_pure(self, code: types.CodeType, names: dict[str, object]) -> bool:
        if code not in self.verdicts:
            node = definition_of(code)
            self.verdicts[code] = bool(node) and self.is_pure_source(node, code, names)
            self.verdicts.update(dict.fromkeys(inner_code(code), self.verdicts[code]))
        return self.verdicts[code]

    def is_pure_source(self, function: Function, code: types.CodeType, names: dict[str, object]) -> bool:
        body = function.body if isinstance(function.body, list) else [function.body]
        defaults = filter(None, (*function.args.defaults, *function.args.kw_defaults))
        nodes = [each for part in (*body, *defaults) for each in without_annotations(part)]
        nodes += [each for each in ast.walk(function.args) if isinstance(each, ast.arg)]
        if isinstance(function, FORBIDDEN) or set(code.co_freevars) - {"__class__"}:
            return False

        def is_new(value: ast.AST) -> bool:
            if isinstance(value, ast.Attribute):
                return any(value.attr in cls.__members__ for cls in self.known)
            makers = ("list", "dict", "set", "sorted", "str", "int", "cls", *(cls.__name__ for cls in self.known))
            return isinstance(value, NEW_VALUES) or isinstance(value, ast.Call) and ".".join(chain_of(value.func)) in makers

        used = {each.id for each in nodes if isinstance(each, ast.Name)} - {"__class__"}
        # A comprehension's variable may have the name of a global that is used beside it.
        used -= names_inside(function) - globals_of(code)
        if not all(self.is_pure_global(name, names, nodes) for name in sorted(used)):
            return False
        own = own_values(nodes, is_new)
        return all(self.is_harmless(each, own) for each in nodes)

    def is_pure_global(self, name: str, names: dict[str, object], nodes: list[ast.AST]) -> bool:
        fallback = names["__builtins__"]
        value = fallback.peek(name) if hasattr(fallback, "peek") else names.get(name, getattr(builtins, name, None))
        if name in PURE_BUILTINS:
            return value is getattr(builtins, name)
        # The way to an enum inside a class, such as `Order.Status`.
        paths = [chain[1:] for chain in map(chain_of, nodes) if chain[:1] == [name] and len(chain) > 1]
        enums = [value] if isinstance(value, enum.EnumMeta) else self.enums_inside(name, paths, value, fallback)
        if not enums or any(cls not in self.ported for cls in enums):
            return False
        for cls in enums:
            self.admit(cls)
        return True

    def enums_inside(self, name: str, paths: list[list[str]], outer: object, fallback: object) -> list[Optional[type]]:
        inner = {path[0] for path in paths}
        if hasattr(fallback, "peek"):
            found = [fallback.peek(name, each) for each in inner]
        else:
            found = [vars(outer).get(each) if issubclass(type(outer), type) else None for each in inner]
        enums = [each if isinstance(each, enum.EnumMeta) else None for each in found]
        self.allowed.update(inner if all(each is not None for each in enums) else ())
        return enums

    def is_harmless(self, node: ast.AST, own: set[str]) -> bool:
        def is_own(part: ast.AST) -> bool:
            return isinstance(part, ast.Name) and part.id in own

        if isinstance(node, ast.Attribute):
            if not isinstance(node.ctx, ast.Load) or node.attr in self.denied:
                return False
            if node.attr in MUTATORS:
                return is_own(node.value)
            return node.attr in self.allowed
        if isinstance(node, ast.Subscript):
            return isinstance(node.ctx, ast.Load) or is_own(node.value)
        if isinstance(node, ast.AugAssign):
            return is_own(node.target)
        if isinstance(node, ast.Try):
            # These would go on after `Impure`.
            return not node.finalbody and all(handler.type for handler in node.handlers)
        if isinstance(node, ast.Call) and last_name(node.func) == "type":
            return len(node.args) == 1
        return not isinstance(node, FORBIDDEN) and not (isinstance(node, DEFS) and node.decorator_list)

    @contextlib.contextmanager
    def watching(self) -> Iterator[None]:
        def on_event(frame: types.FrameType, event: str, _: object) -> None:
            if event == "call" and not is_machinery(frame) and not self.is_pure(frame.f_code, frame.f_globals):
                raise Impure()

        before = sys.getprofile()
        sys.setprofile(on_event)
        try:
            yield
        finally:
            sys.setprofile(before)


def is_machinery(frame: types.FrameType) -> bool:
    """Python's, a framework's or ours. A dataclass's methods are generated, and have no file."""
    file, package = frame.f_code.co_filename, frame.f_globals.get("__name__", "").partition(".")[0]
    return package in FRAMEWORKS or package.startswith("pyenum_") or file.startswith("<") or is_standard_file(file)


def inner_code(code: types.CodeType) -> Iterator[types.CodeType]:
    """That of a function's comprehensions, lambdas and inner functions."""
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield constant
            yield from inner_code(constant)


def globals_of(code: types.CodeType) -> set[str]:
    steps = (step for each in (code, *inner_code(code)) for step in dis.get_instructions(each))
    return {step.argval for step in steps if step.opname == "LOAD_GLOBAL"}


def function_of(item: object) -> Optional[types.FunctionType]:
    """The function behind a method of any kind, cached or not."""
    function = getattr(item, "__func__", item)
    if isinstance(function, CACHED_FUNCTION):
        function = function.__wrapped__
    return function if isinstance(function, types.FunctionType) else None
