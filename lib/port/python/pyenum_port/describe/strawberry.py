"""Reads what Strawberry knows of an enum's members: their names in GraphQL, and their docs."""

import enum
from typing import NamedTuple

from ..load.by_source.strawberry_stand_in import is_enum_value, register


class GraphQLValue(NamedTuple):
    name: str
    # Its description and why it is deprecated, as the paragraphs of a doc comment.
    doc: list[str]


def graphql_values_of(cls: type[enum.Enum]) -> dict[str, GraphQLValue]:
    """By each member's name. Empty for an enum that is not Strawberry's."""
    # Without the decorator, Strawberry unwraps the values only when it builds a schema.
    if any(is_enum_value(member._value_) for member in cls.__members__.values()):
        register(cls)
    # The second is its name in older versions.
    definition = vars(cls).get("__strawberry_definition__") or vars(cls).get("_enum_definition")
    found = {}
    for member, value in zip(cls, definition.values) if definition else ():
        reason = getattr(value, "deprecation_reason", None)
        doc = [getattr(value, "description", None), reason and f"@deprecated {reason}"]
        found[member._name_] = GraphQLValue(str(value.name), [str(each) for each in doc if each])
    return found
