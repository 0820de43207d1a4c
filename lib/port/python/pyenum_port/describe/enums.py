"""Describes one enum class. See EnumReport in ../run/report.ts."""
import enum

from pyenum_attempt import is_from_source, running
from pyenum_attributes import ABSENT, attributes_of, is_beyond_format_1, value_fields_of
from pyenum_behaviour import behaviour_of, definitions_of
from pyenum_computed import computed_of
from pyenum_discover import Found, file_of
from pyenum_docs import class_doc, member_docs
from pyenum_fallbacks import package_behind_members
from pyenum_findings import Problem
from pyenum_load import label_of
from pyenum_order import COMPARISONS, order_by_value, other_order
from pyenum_source.refusal import Refusal
from pyenum_values import try_encode


def base_of(cls: type, members: list[enum.Enum]) -> str:
    if issubclass(cls, enum.Flag):
        return "IntFlag" if issubclass(cls, int) else "Flag"
    for mixin, base in ((int, "IntEnum"), (str, "StrEnum")):
        if issubclass(cls, mixin) and all(type(member._value_) is not bool and isinstance(member._value_, mixin) for member in members):
            return base
    return "Enum"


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


def members_of(cls: type) -> list[enum.Enum]:
    """Without aliases, but with a flag's zero and multi-bit members."""
    return list({id(member): member for member in cls.__members__.values()}.values())


def describe_data(cls: type, place: Found, ported: dict[type, str]) -> dict[str, object]:
    """All but what takes running the enum's own properties."""
    first_names = {}
    for key, member in cls.__members__.items():
        first_names.setdefault(id(member), key)
    members = members_of(cls)
    positions = {id(member): i for i, member in enumerate(members)}
    base = base_of(cls, members)
    is_ordered, unknown_order = order_by_value(cls, members) if base == "Enum" else (False, None)
    stored = attributes_of(cls, members)
    own = {name for name, _, _ in definitions_of(cls)}
    fields = {name: column for name, column in value_fields_of(members).items() if name not in {*stored, *own}}
    attributes = {**stored, **fields}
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

    boundary = getattr(cls, "_boundary_", None)
    empty_label = getattr(cls, "__empty__", ABSENT)
    return {
        "origin": place.origin,
        "module": place.module,
        "path": place.path,
        "namedAs": place.named_as or None,
        "shownAs": cls.__name__,
        "base": "OrderedEnum" if is_ordered else base,
        "order": unknown_order and {"problem": unknown_order},
        "boundary": boundary and boundary.name.lower(),
        "doc": class_doc(cls),
        "members": [entry(key, member) for key, member in cls.__members__.items()],
        "attributes": list(attributes),
        "beyondFormat1": [name for name, column in attributes.items() if name in fields or is_beyond_format_1(column)],
        "statics": [] if empty_label is ABSENT else [["__empty__", try_encode(empty_label, ported)]],
        "behaviour": behaviour_of(cls, {*attributes, *(COMPARISONS if is_ordered else ())}),
        "madeWithout": None if is_from_source(cls) else package_behind_members(cls),
    }


def describe_all(found: dict[type, Found]) -> tuple[list[dict[str, object]], list[Problem]]:
    ported = {cls: place.origin for cls, place in found.items()}
    reports, problems = {}, []
    # A property may leave an attribute on any member, so all the data is read first.
    for cls, place in found.items():
        try:
            with running(cls):
                reports[cls] = describe_data(cls, place, ported)
        except Refusal as refusal:
            problems.append(Problem(place.origin, label_of(file_of(cls)), refusal.reason, refusal.is_missing))
    for cls, report in reports.items():
        members = members_of(cls)
        report["computed"] = computed_of(cls, members, report["base"], set(report["attributes"]), ported)
        if report["base"] != "OrderedEnum":
            report["order"] = report["order"] or other_order(cls, members, ported)
    return list(reports.values()), problems
