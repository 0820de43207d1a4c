"""Class attributes that code outside an enum gives it, as in `Side._PAIRS = (...)`.

That cannot add or change a member, so the enum is ported. Only what reads the attribute is not.
"""

import ast
import enum
import inspect
from typing import NoReturn, Optional

from ..index.scopes import Module
from ..index.syntax import (
    MUTATORS,
    assigned_value,
    callee_of,
    chain_of,
    last_name,
    line_of,
    targets_of,
)
from .refusal import Refusal, refuse


class SetLater:
    """Takes the place of such an attribute in the class, since the code that sets it is not run."""

    def __init__(self, name: str, place: str, is_property: bool) -> None:
        self.name, self.place = name, place
        # Then the output file may have results for it, from a machine that imported the module.
        self.is_property = is_property

    def __get__(self, instance: object, owner: Optional[type] = None) -> NoReturn:
        refuse(Refusal(f"needs {self.name}, which is set after the class ({self.place})"))


def may_set(cls: type[enum.Enum], name: str) -> bool:
    """Whether the members stay as they are. Names such as `_missing_` and `__eq__` steer `enum`."""
    if name in cls.__members__ or name[:1] == name[-1:] == "_":
        return False
    # It may not replace what the members hold, or a property or method of theirs.
    replaced = inspect.getattr_static(cls, name, None)
    if hasattr(type(replaced), "__get__") and type(replaced) is not SetLater:
        return False
    return not any(name in vars(member) for member in cls.__members__.values())


def attribute_written_by(node: ast.AST) -> tuple[Optional[ast.AST], str]:
    """The `a` and "b" of `a.b = c`, `setattr(a, "b", c)`, `a.b[key] = c` or `a.b.append(c)`."""
    if isinstance(node, ast.Call) and chain_of(node.func) == ["setattr"] and len(node.args) == 3:
        owner, name, _ = node.args
        return (owner, str(name.value)) if isinstance(name, ast.Constant) else (None, "")
    if not isinstance(node, (ast.Attribute, ast.Subscript)):
        return None, ""
    is_stored = isinstance(node.ctx, ast.Store)
    if isinstance(node, ast.Attribute) and is_stored:
        return node.value, node.attr
    if (is_stored or last_name(node) in MUTATORS) and isinstance(node.value, ast.Attribute):
        return node.value.value, node.value.attr
    return None, ""


def mark(cls: object, name: str, module: Module, write: ast.AST) -> None:
    """`write` is the node of which `attribute_written_by` gave the name."""
    if isinstance(vars(cls).get(name), SetLater):
        return
    values = [
        assigned_value(node) for node, _ in module.scope.statements if write in targets_of(node)
    ]
    if isinstance(write, ast.Call):
        values.append(write.args[2])
    is_property = any(last_name(callee_of(each)) == "property" for each in values if each)
    setattr(cls, name, SetLater(name, f"{module.label}, line {line_of(write)}", is_property))


def set_later_in(cls: type) -> list[SetLater]:
    """Those of its bases too."""
    items = {name: item for base in reversed(cls.__mro__) for name, item in vars(base).items()}
    return [item for item in items.values() if type(item) is SetLater]
