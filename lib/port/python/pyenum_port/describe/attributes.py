"""The data that members hold."""

import enum
import types
from typing import Callable

from ..guards.refusal import Refusal, surfacing_refusals
from ..values import is_lazy_text

BOOKKEEPING = {"_value_", "_name_", "_sort_order_", "_inverted_", "_order_"}
# Stands for an attribute that one member does not have.
ABSENT = object()

# For each attribute, its value for each member.
Columns = dict[str, list[object]]


def members_of(cls: type[enum.Enum]) -> list[enum.Enum]:
    """Without aliases, but with a flag's zero and multi-bit members."""
    return list({id(member): member for member in cls.__members__.values()}.values())


def attributes_of(cls: type, members: list[enum.Enum], may_run: Callable[[str], bool]) -> Columns:
    """`_label_` is called `label` if a property of that name gives it."""
    names = [name for member in members for name in vars(member) if name not in BOOKKEEPING]
    for base in cls.__mro__:
        names += [
            name
            for name, item in vars(base).items()
            if isinstance(item, types.MemberDescriptorType)
        ]
    if issubclass(cls, tuple):
        names += getattr(cls, "_fields", ())
    # Where Django kept labels before version 4.
    if hasattr(cls, "_value2label_map_"):
        names.append("label")

    def column(name: str) -> list[object]:
        return [getattr(member, name, ABSENT) for member in members]

    attributes = {}
    for name in dict.fromkeys(names):
        if name.startswith("__") and name.endswith("__"):
            continue
        values, public = column(name), name.strip("_")
        try:
            with surfacing_refusals():
                is_exposed = (
                    may_run(public)
                    and public not in ("name", "value")
                    and all(a is b for a, b in zip(values, column(public)))
                )
        except (Exception, Refusal):
            is_exposed = False
        attributes[public if is_exposed else name] = values
    return attributes


def value_fields_of(members: list[enum.Enum]) -> Columns:
    """The fields of the values that are named tuples."""
    values = [member._value_ for member in members]
    fields = [
        getattr(type(value), "_fields", ()) if isinstance(value, tuple) else () for value in values
    ]
    return {
        name: [
            getattr(value, name) if name in own else ABSENT for value, own in zip(values, fields)
        ]
        for name in dict.fromkeys(name for own in fields for name in own)
    }


def is_beyond_format_1(column: list[object]) -> bool:
    """Such a file has an attribute only if each lazy text in it was made from one string."""
    lazy = [vars(value) for value in column if is_lazy_text(value)]
    arguments = [fields.get("_args", fields.get("_proxy____args", ())) for fields in lazy]
    return any(len(each) != 1 or not isinstance(each[0], str) for each in arguments)
