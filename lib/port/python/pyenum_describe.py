"""Describes one enum class. See EnumReport in ../report.ts."""
import enum
import types

from pyenum_docs import class_doc, member_docs
from pyenum_values import try_encode

BOOKKEEPING = {"_value_", "_name_", "_sort_order_", "_inverted_", "_order_"}
# What these do is in the values and attributes.
CONSTRUCTORS = {"__new__", "__new_member__", "_new_member_", "__init__", "__post_init__", "__annotate_func__"}
COMPARISONS = {"__lt__", "__le__", "__gt__", "__ge__"}
BUILT_IN = (types.WrapperDescriptorType, types.MethodDescriptorType, types.GetSetDescriptorType, types.MemberDescriptorType)
ABSENT = object()


def is_ordered_by_value(members: list[enum.Enum]) -> bool:
    """Tries the class's own `<`, rather than trust that it compares values."""
    if not all(isinstance(member._value_, (int, float, str, tuple)) for member in members):
        return False
    try:
        ranked = sorted(members, key=lambda member: member._value_)
        return len(ranked) > 1 and all(a < b and not b < a for a, b in zip(ranked, ranked[1:]))
    except Exception:
        return False


def base_of(cls: type, members: list[enum.Enum]) -> str:
    if issubclass(cls, enum.Flag):
        return "IntFlag" if issubclass(cls, int) else "Flag"
    for mixin, base in ((int, "IntEnum"), (str, "StrEnum")):
        if issubclass(cls, mixin) and all(type(member._value_) is not bool and isinstance(member._value_, mixin) for member in members):
            return base
    return "OrderedEnum" if is_ordered_by_value(members) else "Enum"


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
            exposed = public not in ("name", "value") and all(a is b for a, b in zip(values, column(public)))
        except Exception:
            exposed = False
        attributes[public if exposed else name] = values
    return attributes


def behaviour_of(cls: type, covered: set[str]) -> list[str]:
    """What the class and its own bases define that is not data, such as "method describe"."""
    found = {}
    for base in cls.__mro__:
        if base.__module__ in ("enum", "builtins") and base is not cls:
            if base in (float, bytes, tuple, list, dict, frozenset):
                found[base.__name__] = "mix-in"
            continue
        for name, item in vars(base).items():
            function = getattr(item, "__func__", item)
            is_stock = getattr(function, "__module__", None) == "enum" and callable(function)
            if name in covered or is_stock or isinstance(function, BUILT_IN) or name == "_member_type_":
                continue
            is_special = name.startswith("_") and name.endswith("_")
            if name == "_value_repr_" or name.endswith("__in_progress"):
                continue
            if isinstance(item, type):
                kind = None if isinstance(item, enum.EnumMeta) else "class"
            elif callable(function):
                kind = "hook" if is_special and not name.startswith("__") else "method"
            elif hasattr(item, "__get__"):
                kind = "property"
            else:
                kind = None if is_special else "class attribute"
            if kind:
                found.setdefault(name, kind)
    return [f"{kind} {name}" for name, kind in found.items()]


def value_aliases_of(cls: type) -> dict[str, list[object]]:
    aliases = {}
    for value, member in cls._value2member_map_.items():
        # A flag caches the negative numbers that it was asked for.
        cached = issubclass(cls, enum.Flag) and isinstance(value, int) and value < 0
        if not cached and value is not member._value_ and value != member._value_:
            aliases.setdefault(member._name_, []).append(value)
    for name, values in getattr(cls, "_unhashable_values_map_", {}).items():
        member = cls.__members__[name]
        aliases.setdefault(member._name_, []).extend(v for v in values if v != member._value_)
    return aliases


def describe(cls: type, name: str, ported: dict[type, str]) -> dict[str, object]:
    first_names = {}
    for key, member in cls.__members__.items():
        first_names.setdefault(id(member), key)
    members = [cls.__members__[key] for key in first_names.values()]
    positions = {id(member): i for i, member in enumerate(members)}
    base = base_of(cls, members)
    attributes = attributes_of(cls, members)
    value_aliases = value_aliases_of(cls)
    docs = member_docs(cls)

    def entry(key: str, member: enum.Enum) -> dict[str, object]:
        if first_names[id(member)] != key:
            return {"name": key, "doc": docs.get(key), "aliasOf": first_names[id(member)]}
        own_doc = vars(member).get("__doc__")
        held = {field: values[positions[id(member)]] for field, values in attributes.items()}
        return {
            "name": key,
            "doc": docs.get(key, own_doc if isinstance(own_doc, str) else None),
            "value": try_encode(member._value_, ported),
            "valueAliases": [try_encode(value, ported) for value in value_aliases.get(member._name_, [])],
            "attributes": [[field, try_encode(value, ported)] for field, value in held.items() if value is not ABSENT],
        }

    covered = {*cls.__members__, *attributes, *CONSTRUCTORS, *(COMPARISONS if base == "OrderedEnum" else ())}
    boundary = getattr(cls, "_boundary_", None)
    return {
        "name": name,
        "shownAs": cls.__name__,
        "base": base,
        "boundary": boundary and boundary.name.lower(),
        "doc": class_doc(cls),
        "members": [entry(key, member) for key, member in cls.__members__.items()],
        "behaviour": behaviour_of(cls, covered),
    }
