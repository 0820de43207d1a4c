"""Describes each enum: first its data, and then what its own code gives."""

import enum
from typing import Optional, Union

from ..files.owners import is_from_source
from ..files.paths import file_of, label_of
from ..guards.refusal import Refusal
from ..guards.set_later import set_later_in
from ..guards.tables import Tables
from ..index.names import Index
from ..load.by_source.strawberry_stand_in import is_enum_value
from ..load.discover import Home
from ..report import (
    AliasReport,
    EnumReport,
    LateAttribute,
    MemberReport,
    Problem,
    Request,
    UnknownOrder,
)
from ..values import Origins, try_encode
from .attributes import (
    ABSENT,
    Columns,
    attributes_of,
    is_beyond_format_1,
    members_of,
    value_fields_of,
)
from .behaviour import behaviour_of, definitions_of
from .computed import Computer
from .docs import class_doc, member_docs
from .environment import local_values_of
from .fallbacks import package_behind_members
from .missing import describe_missing
from .order import COMPARISONS, is_ordered_by_value, other_order
from .results import guarded
from .strawberry import GraphQLValue, graphql_values_of


def describe_all(
    homes: dict[type[enum.Enum], Home], index: Index, request: Request
) -> tuple[list[EnumReport], list[Problem]]:
    """For plain output, no method is run, and no property but a `label` that is asked for."""
    ported: Origins = {cls: home.origin for cls, home in homes.items()}
    reports: dict[type[enum.Enum], EnumReport] = {}
    problems = []
    # A property may leave an attribute on any member, so all the data is read first.
    for cls, home in homes.items():
        try:
            with guarded(cls):
                reports[cls] = describe_data(cls, home, ported, index, request)
        except Refusal as refusal:
            file = label_of(file_of(cls) or home.module)
            problems.append(Problem(home.origin, file, refusal.reason, refusal.is_missing))
    tables = Tables(index)
    for cls, report in reports.items():
        computer = Computer(cls, report.base, ported, tables)
        report.computed = computer.reports(set(report.attributes), request.needs)
        if request.plain:
            continue
        if report.base != "OrderedEnum" and not report.order:
            report.order = other_order(cls, members_of(cls), ported, tables)
        describe_missing(cls, report, ported, tables)
    return list(reports.values()), problems


def describe_data(
    cls: type[enum.Enum], home: Home, ported: Origins, index: Index, request: Request
) -> EnumReport:
    graphql = graphql_values_of(cls)
    members = members_of(cls)
    base = base_of(cls, members)
    by_value = base == "Enum" and not request.plain and is_ordered_by_value(cls, members)
    # Plain output has no attributes, but the members that they hold decide the order of its enums.
    stored = attributes_of(cls, members, may_run=request.needs)
    taken = {*stored, *(each.name for each in definitions_of(cls))}
    fields = {
        name: column for name, column in value_fields_of(members).items() if name not in taken
    }
    attributes = {**stored, **fields}
    boundary = getattr(cls, "_boundary_", None)
    empty_label = getattr(cls, "__empty__", ABSENT)
    return EnumReport(
        origin=home.origin,
        module=home.module,
        path=home.path,
        named_as=home.named_as or None,
        shown_as=cls.__name__,
        base="OrderedEnum" if by_value is True else base,
        boundary=boundary and boundary.name.lower(),
        doc=class_doc(cls),
        members=describe_members(cls, attributes, graphql, ported),
        attributes=list(attributes),
        beyond_format1=[
            name
            for name, column in attributes.items()
            if name in fields or is_beyond_format_1(column)
        ],
        statics=[] if empty_label is ABSENT else [("__empty__", try_encode(empty_label, ported))],
        computed=[],
        order=by_value if isinstance(by_value, UnknownOrder) else None,
        made_without=None if is_from_source(cls) else package_behind_members(cls, index),
        local_values=list(dict.fromkeys(local_values_of(cls, home.path, index))),
        graphql_names=[(name, each.name) for name, each in graphql.items()],
        behaviour=behaviour_of(cls, {*attributes, *(COMPARISONS if by_value is True else ())}),
        missing=None,
        set_later=[
            LateAttribute(each.name, each.place)
            for each in set_later_in(cls)
            if not each.is_property
        ],
        beyond_format3=home.is_skipped,
    )


def describe_members(
    cls: type[enum.Enum], attributes: Columns, graphql: dict[str, GraphQLValue], ported: Origins
) -> list[Union[MemberReport, AliasReport]]:
    docs, value_aliases = member_docs(cls), value_aliases_of(cls)
    for name, each in graphql.items():
        if each.doc:
            docs[name] = "\n".join(filter(None, [docs.get(name), *each.doc]))
    reports: list[Union[MemberReport, AliasReport]] = []
    first_names: dict[int, str] = {}
    for name, member in cls.__members__.items():
        if id(member) in first_names:
            reports.append(AliasReport(name, docs.get(name), first_names[id(member)]))
            continue
        held = {field: column[len(first_names)] for field, column in attributes.items()}
        first_names[id(member)] = name
        own_doc = vars(member).get("__doc__")
        reports.append(
            MemberReport(
                name=name,
                doc=docs.get(name, own_doc if isinstance(own_doc, str) else None),
                value=try_encode(member._value_, ported),
                value_aliases=[
                    try_encode(each, ported) for each in value_aliases.get(member._name_, [])
                ],
                attributes=[
                    (field, try_encode(each, ported))
                    for field, each in held.items()
                    if each is not ABSENT
                ],
            )
        )
    return reports


def base_of(cls: type, members: list[enum.Enum]) -> str:
    if issubclass(cls, enum.Flag):
        return "IntFlag" if issubclass(cls, int) else "Flag"
    values = [member._value_ for member in members]
    for mixin, base in ((int, "IntEnum"), (str, "StrEnum")):
        if issubclass(cls, mixin) and all(
            isinstance(each, mixin) and type(each) is not bool for each in values
        ):
            return base
    return "Enum"


def value_aliases_of(cls: type[enum.Enum]) -> dict[Optional[str], list[object]]:
    """For a member's name, the other values that look it up."""
    aliases: dict[Optional[str], list[object]] = {}
    for value, member in cls._value2member_map_.items():
        # A flag caches the negative numbers that it was asked for.
        is_cached = issubclass(cls, enum.Flag) and isinstance(value, int) and value < 0
        if not is_cached and value is not member._value_ and value != member._value_:
            aliases.setdefault(member._name_, []).append(value)
    for name, values in getattr(cls, "_unhashable_values_map_", {}).items():
        member = cls.__members__[name]
        aliases.setdefault(member._name_, []).extend(
            each for each in values if each != member._value_ and not is_enum_value(each)
        )
    return aliases
