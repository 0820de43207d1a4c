"""Tells from a value whether it can change at all, and whether merely using it changes it."""

import collections
import dis
import enum
import functools
import re
import types
from collections.abc import Iterator

from ..files.owners import is_standard_module
from ..index.syntax import MUTATORS
from ..values import full_name, is_lazy_text, textual_type

FIXED = (
    str,
    bytes,
    int,
    float,
    complex,
    range,
    type(None),
    re.Pattern,
    enum.Enum,
    types.ModuleType,
)
CONTAINERS = (list, dict, set, bytearray, collections.deque)
METHODS = (types.MethodType, types.BuiltinMethodType, types.MethodWrapperType)


def is_fixed(value: object) -> bool:
    """Whether only binding its name anew could make it another."""
    # `isinstance` alone would wake a lazy object, by reading its `__class__`.
    kind = type(value)
    if issubclass(kind, (tuple, frozenset)) and isinstance(value, (tuple, frozenset)):
        return all(map(is_fixed, value))
    if issubclass(kind, (type, types.BuiltinFunctionType)):
        return is_standard_module(value.__module__ or "")
    return issubclass(kind, FIXED) or is_lazy_text(value) or bool(textual_type(value))


def is_stream(value: object) -> bool:
    """An iterator or a random generator, which gives something else each time."""
    return isinstance(value, Iterator) or "random.Random" in map(full_name, type(value).__mro__)


def is_changed_by_use(value: object) -> bool:
    """A stream, a method of one, or a function that keeps a count or the like between its calls."""
    if type(value) is functools.partial:
        return any(map(is_changed_by_use, (value.func, *value.args)))
    if type(value) is types.FunctionType:
        return keeps_state(value)
    return is_stream(value.__self__ if isinstance(value, METHODS) else value)


def keeps_state(function: types.FunctionType) -> bool:
    """In its defaults or in its closure."""
    code = function.__code__
    steps = list(dis.get_instructions(code))
    if any(step.opname == "STORE_DEREF" and step.argval in code.co_freevars for step in steps):
        return True
    kept = [*(function.__defaults__ or ()), *(function.__kwdefaults__ or {}).values()]
    kept += [cell.cell_contents for cell in function.__closure__ or ()]
    stores_items = any(step.opname == "STORE_SUBSCR" for step in steps)
    changes_containers = stores_items or not MUTATORS.isdisjoint(code.co_names)
    return any(
        is_stream(each) or (changes_containers and isinstance(each, CONTAINERS)) for each in kept
    )
