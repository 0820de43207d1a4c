"""The data that members hold."""
import enum
import types

from pyenum_source.refusal import Refusal, watched
from pyenum_values import is_lazy_text

BOOKKEEPING = {"_value_", "_name_", "_sort_order_", "_inverted_", "_order_"}
ABSENT = object()


def attributes_of(cls: type, members: list[enum.Enum]) -> dict[str, list[object]]:
    """Each attribute's value for each member. `_label_` is `label` if a property gives it so."""
    names = [name for member in members for name in vars(member) if name not in BOOKKEEPING]
    for base in cls.__mro__:
        names += [name for name, item in vars(base).items() if isinstance(item, types.MemberDescriptorType)]
    names += getattr(cls, "_fields", ()) if issubclass(cls, tuple) else ()
    # Where Django kept labels before version 4.
    names += ["label"] if hasattr(cls, "_value2label_map_") else []

    def column(name: str) -> list[object]:
        return [getattr(member, name, ABSENT) for member in members]

    attributes = {}
    for name in dict.fromkeys(names):
        if name.startswith("__") and name.endswith("__"):
            continue
        values, public = column(name), name.strip("_")
        try:
            with watched():
                exposed = public not in ("name", "value") and all(a is b for a, b in zip(values, column(public)))
        except (Exception, Refusal):
            exposed = False
        attributes[public if exposed else name] = values
    return attributes


def value_fields_of(members: list[enum.Enum]) -> dict[str, list[object]]:
    """The fields of the values that are named tuples."""
    values = [member._value_ for member in members]
    fields = [getattr(type(value), "_fields", ()) if isinstance(value, tuple) else () for value in values]
    return {
        name: [getattr(value, name) if name in own else ABSENT for value, own in zip(values, fields)]
        for name in dict.fromkeys(name for own in fields for name in own)
    }


def is_beyond_format_1(column: list[object]) -> bool:
    """Such a file has an attribute only if each lazy text in it was made from one string."""
    lazy = [vars(value) for value in column if is_lazy_text(value)]
    arguments = [fields.get("_args", fields.get("_proxy____args", ())) for fields in lazy]
    return any(len(each) != 1 or not isinstance(each[0], str) for each in arguments)
