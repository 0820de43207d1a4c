"""What an enum's own code defines besides its members."""

import ast
import enum
import inspect
import types
from collections.abc import Iterator
from typing import NamedTuple, Optional

from ..files.owners import is_framework, is_standard_module
from ..files.paths import label_of
from ..guards.purity import function_of
from ..guards.set_later import SetLater
from ..index.source import body_of, definition_of
from ..index.syntax import DEFS, last_name
from ..report import Behaviour

OPERATORS = (
    *("lt", "le", "gt", "ge", "eq", "ne", "bool", "format", "int", "float", "index"),
    *("call", "contains", "iter", "reversed", "len", "getitem", "getattr"),
    *("add", "sub", "mul", "truediv", "floordiv", "mod", "pow", "neg", "abs"),
    *("and", "or", "xor", "lshift", "rshift", "invert"),
)
# Of the names with underscores, only these change what a caller gets.
NOTABLE = {"_missing_", *(f"__{name}__" for name in OPERATORS)}


class Definition(NamedTuple):
    name: str
    # "property", "method", "hook", "class" or "class attribute".
    kind: str
    item: object


def is_mixin(base: type) -> bool:
    """A data type of Python's own, whose methods one note stands for."""
    is_plain = (
        base in (object, int, str)
        or isinstance(base, enum.EnumMeta)
        or base.__module__ in ("abc", "typing")
    )
    return (
        not is_plain
        and is_standard_module(base.__module__)
        and "__new__" in vars(base)
        and not hasattr(base, "_fields")
    )


def definitions_of(cls: type[enum.Enum]) -> Iterator[Definition]:
    """Each public or notable thing, the nearest class's first."""
    seen = set(cls.__members__)
    for base in cls.__mro__:
        if base is not cls and is_framework(base):
            continue
        for name, item in vars(base).items():
            kind = kind_of(name, item)
            # A date's `year` is data.
            is_built_in = kind != "property" and is_mixin(base)
            if kind and name not in seen and not is_built_in:
                yield Definition(name, kind, item)
            seen.add(name)


def kind_of(name: str, item: object) -> str:
    """Empty for what is not worth a word."""
    function = getattr(item, "__func__", item)
    if name.startswith("_"):
        # A dataclass's operators are generated, and have no file.
        is_written = isinstance(
            function, types.FunctionType
        ) and not function.__code__.co_filename.startswith("<")
        if name not in NOTABLE or not is_written or is_framework(function):
            return ""
        return "hook" if name == "_missing_" else "method"
    if isinstance(item, type):
        return "" if isinstance(item, enum.EnumMeta) else "class"
    if isinstance(item, SetLater):
        return "property" if item.is_property else "class attribute"
    if callable(function):
        return "method"
    if isinstance(item, types.MemberDescriptorType) or name == "do_not_call_in_templates":
        return ""
    return "property" if hasattr(type(item), "__get__") else "class attribute"


def is_borrowed(cls: type, name: str) -> bool:
    """As in `__str__ = Enum.__str__`. Only the source tells, since Python may do the same."""
    for base in cls.__mro__:
        assignments = (
            []
            if is_framework(base)
            else [each for each in body_of(base) if isinstance(each, ast.Assign)]
        )
        if any(last_name(target) == name for each in assignments for target in each.targets):
            return vars(base).get(name) is getattr(cls, name)
    return False


def metaclass_behaviour(cls: type) -> list[str]:
    """What the enum's own metaclass lets a caller do with the class."""
    own = (
        meta
        for meta in inspect.getmro(type(cls))
        if not is_framework(meta) and not is_standard_module(meta.__module__)
    )
    names = (
        name
        for meta in own
        for name, item in vars(meta).items()
        if kind_of(name, item) in ("method", "property")
    )
    return list(dict.fromkeys(names))


def behaviour_of(cls: type[enum.Enum], covered: set[str]) -> list[Behaviour]:
    """What is not data, and so is left to port by hand."""
    found = [
        Behaviour(kind, name, source_of(item))
        for name, kind, item in definitions_of(cls)
        if kind != "property" and name not in covered
    ]
    found += [
        Behaviour("the metaclass's", name, source_of(getattr(type(cls), name)))
        for name in metaclass_behaviour(cls)
    ]
    mixins = [base for base in cls.__mro__ if is_mixin(base)]
    return found + [Behaviour("mix-in", base.__name__) for base in mixins[:1]]


def source_of(method: object) -> Optional[str]:
    function = function_of(method)
    code = function and getattr(inspect.unwrap(function), "__code__", None)
    node = code and definition_of(code)
    if not code or not isinstance(node, DEFS):
        return None
    result = f" -> {ast.unparse(node.returns)}" if node.returns else ""
    place = f"{label_of(code.co_filename)}, line {node.lineno}"
    return f"def {node.name}({ast.unparse(node.args)}){result} in {place}"
