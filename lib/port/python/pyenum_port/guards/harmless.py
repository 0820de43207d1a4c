"""Changes to an enum that cannot touch a member's name, value or doc comment, as in:

for each in Codes:
    setattr(Codes, each.name.lower(), int(each))

Plain output has nothing else of the enum, so it is ported in spite of them.
"""

import ast
import enum
import inspect
import re
import types
from collections.abc import Iterable
from typing import Optional

from ..files.owners import is_standard_module
from ..files.words import words_of
from ..index.scopes import Module
from ..index.syntax import last_name, words_in
from .state import is_fixed

# What the port reads of an enum and its members, and the ways around setting that by name.
PROTECTED = {
    *("_name_", "_value_", "_member_map_", "_member_names_", "_value2member_map_", "__members__"),
    *("__doc__", "__module__", "__qualname__", "__class__", "__dict__", "vars"),
}
# In such a module, a computed name may be a protected one, and a variable may be the member table.
REACHES_PROTECTED = re.compile(rf"'({'|'.join(PROTECTED - {'vars'})})'|\._member_(map|names)_")
PROPERTIES = (property, types.DynamicClassAttribute)


def owner_changed_by(change: ast.AST) -> Optional[ast.AST]:
    """The `a` of `a.b = c`, `a[b] = c`, `a.append(c)` or `setattr(a, b, c)`."""
    if not isinstance(change, ast.Call):
        return getattr(change, "value", None)
    is_setter = last_name(change.func) in ("setattr", "__setattr__") and len(change.args) == 3
    return change.args[0] if is_setter else None


def is_harmless(
    change: ast.AST, cls: type[enum.Enum], is_on_class: bool, modules: Iterable[Module]
) -> bool:
    """`modules` are those through which the enum may have come to the change."""
    owner = owner_changed_by(change)
    target = owner if isinstance(change, ast.Call) else change
    if not target or not PROTECTED.isdisjoint(words_in(target)) or has_own_setter(cls):
        return False
    if any(REACHES_PROTECTED.search(words_of(each.place).code) for each in modules):
        return False
    # Any other owner may be a member's value, or a part of one.
    is_outside_values = is_on_class or last_name(owner) in cls.__members__
    return is_outside_values or all(is_fixed(each._value_) for each in cls.__members__.values())


def has_own_setter(cls: type) -> bool:
    """Then setting any attribute runs code that may do more."""
    owners = (*cls.__mro__, *inspect.getmro(type(cls)))
    items = (
        pair
        for each in owners
        if not is_standard_module(each.__module__)
        for pair in vars(each).items()
    )
    return any(
        name == "__setattr__" or (isinstance(item, PROPERTIES) and item.fset)
        for name, item in items
    )
