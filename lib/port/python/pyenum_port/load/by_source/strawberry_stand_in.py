"""What `strawberry.enum` and `strawberry.enum_value` leave on an enum, without the package."""

import enum
import functools
from dataclasses import dataclass, replace
from types import SimpleNamespace
from typing import Any, Optional

from ...files.owners import package_of


# An enum that extends `str` takes this object's repr as its value, so the names are Strawberry's.
@dataclass
class EnumValueDefinition:
    value: Any
    graphql_name: Optional[str] = None
    deprecation_reason: Optional[str] = None
    directives: object = ()
    description: Optional[str] = None

    def __int__(self) -> int:
        return self.value


def is_enum_value(value: object) -> bool:
    """Whether it is what `enum_value` gives, be that Strawberry's or ours."""
    cls = type(value)
    is_theirs = cls.__name__ == "EnumValueDefinition" and package_of(cls) == "strawberry"
    return is_theirs or cls is EnumValueDefinition


def enum_value(value: object, name: Optional[str] = None, *more: Any, **options: Any) -> object:
    return EnumValueDefinition(value, name, *more, **options)


def register(
    cls: Optional[type[enum.Enum]] = None, graphql_name_from: str = "key", **_: object
) -> object:
    """The decorator, with options or without."""
    if cls is None:
        return functools.partial(register, graphql_name_from=graphql_name_from)
    values = []
    for member in cls:
        given = EnumValueDefinition(member._value_)
        if is_enum_value(given.value):
            given = replace(given, **vars(given.value))
            member._value_ = given.value
            cls._value2member_map_[given.value] = member
        default = given.value if graphql_name_from == "value" else member._name_
        values.append(SimpleNamespace(name=given.graphql_name or default, **vars(given)))
    type.__setattr__(cls, "__strawberry_definition__", SimpleNamespace(values=values))
    return cls


NAMES: dict[str, object] = {"enum": register, "enum_value": enum_value}
