"""What a name in the source can stand for."""

import enum
from types import ModuleType
from typing import NamedTuple, Optional, Union

from .scopes import Binding, Module


class Live(NamedTuple):
    """An object that exists in this process, as those of an imported module do."""

    value: object
    # Its name in a module outside the standard library, from where other files could change it.
    name: str = ""
    # If it was read from a standard module, its dotted name there, such as "errno.ENOENT".
    standard_name: str = ""

    @property
    def as_module(self) -> Optional[ModuleType]:
        # `isinstance` alone would wake a lazy object, by reading its `__class__`.
        value = self.value
        return (
            value if issubclass(type(value), ModuleType) and isinstance(value, ModuleType) else None
        )

    @property
    def as_class(self) -> Optional[type]:
        return as_class(self.value)


class Missing(NamedTuple):
    """Something in a package that is not at hand."""

    dotted: str

    @property
    def name(self) -> str:
        return self.dotted.rpartition(".")[2]

    @property
    def reason(self) -> str:
        return f"needs {self.dotted}, from the missing package {self.dotted.partition('.')[0]}"

    @property
    def is_missing(self) -> bool:
        return True


class Unknown(NamedTuple):
    """Something that the source does not settle."""

    # As in "needs LIMIT, which is bound in more than one place".
    reason: str
    # What it might be.
    options: tuple["Meaning", ...] = ()
    # Another Python, or one with more packages, would know.
    is_missing: bool = False


Meaning = Union[Binding, Module, Live, Missing, Unknown]


def as_class(value: object) -> Optional[type]:
    """The value if it is a class. Compare the result with None: an empty enum is falsy."""
    # `isinstance` alone would wake a lazy object, by reading its `__class__`.
    return value if issubclass(type(value), type) and isinstance(value, type) else None


def as_enum(value: object) -> Optional[type[enum.Enum]]:
    cls = as_class(value)
    return cls if cls is not None and issubclass(cls, enum.Enum) else None


def options_of(meaning: Optional[Meaning]) -> list[Meaning]:
    """All that it may be."""
    if isinstance(meaning, Unknown):
        return [each for option in meaning.options for each in options_of(option)]
    return [] if meaning is None else [meaning]


def is_same(one: Optional[Meaning], other: Optional[Meaning]) -> bool:
    if isinstance(one, Live) and isinstance(other, Live):
        return one.value is other.value
    return one is other or (isinstance(one, Missing) and one == other)
