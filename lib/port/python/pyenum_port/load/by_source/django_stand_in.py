"""As much of Django as an enum uses: choices, and texts that stay untranslated."""

import enum
import functools
import inspect
import operator
import re
import types
from typing import Any, Callable

from ...files.paths import source_on_path
from ...files.words import words_of
from ...guards.refusal import Refusal, refuse


class LazyString:
    """A text that is worked out when it is used. Like Django's, it is no `str`."""

    def __init__(self, make: Callable[..., object], args: tuple, keywords: dict) -> None:
        self._make, self._args, self._keywords = make, args, keywords

    def __str__(self) -> str:
        return str(self._make(*self._args, **self._keywords))

    def __getattr__(self, name: str) -> object:
        if name.startswith("_"):
            raise AttributeError(name)
        return getattr(str(self), name)

    def __radd__(self, other: str) -> str:
        return other + str(self)


def forward(operation: Callable[..., object]) -> Callable[..., object]:
    def method(*operands: object) -> object:
        return operation(
            *(str(each) if isinstance(each, LazyString) else each for each in operands)
        )

    return method


for operator_name in (
    "eq",
    "ne",
    "lt",
    "le",
    "gt",
    "ge",
    "add",
    "mul",
    "mod",
    "contains",
    "getitem",
):
    setattr(LazyString, f"__{operator_name}__", forward(getattr(operator, operator_name)))
for built_in in (hash, len, iter, repr, format):
    setattr(LazyString, f"__{built_in.__name__}__", forward(built_in))


def lazy(make: Callable[..., object], *result_types: type) -> Callable[..., LazyString]:
    if result_types != (str,):
        refuse(Refusal("needs Django for a lazy value that is no text", is_missing=True))
    return lambda *args, **keywords: LazyString(make, args, keywords)


def gettext(message: str) -> str:
    return message


def pgettext(context: str, message: str) -> str:
    return message


def ngettext(singular: str, plural: str, number: object = None) -> str:
    if not isinstance(number, int):
        refuse(Refusal("needs Django for a plural whose number comes later", is_missing=True))
    return singular if number == 1 else plural


def npgettext(context: str, singular: str, plural: str, number: object = None) -> str:
    return ngettext(singular, plural, number)


def format_text(template: str, /, *args: object, **keywords: object) -> str:
    return template.format(*args, **keywords)


class ClassProperty:
    def __init__(self, method: Callable[[type], object]) -> None:
        self.fget = method

    def __get__(self, instance: object, owner: type) -> object:
        return self.fget(owner)


def has_label(declared: object) -> bool:
    return (
        isinstance(declared, (tuple, list))
        and len(declared) >= 2
        and isinstance(declared[-1], (str, LazyString))
    )


class ChoicesType(enum.EnumMeta):
    # The body's class, `_EnumDict`, is private to Python, and so are the attributes that are read.
    def __new__(mcs, name: str, bases: tuple[type, ...], body: Any, **options: Any) -> type:
        labelled = {key: body[key] for key in body._member_names if has_label(body[key])}
        # The body's own methods refuse a second value for a member.
        dict.update(body, {key: tuple(declared[:-1]) for key, declared in labelled.items()})
        cls: Any = super().__new__(mcs, name, bases, body, **options)
        enum.unique(cls)
        for key, member in cls.__members__.items():
            member._label_ = (
                labelled[key][-1] if key in labelled else " ".join(key.split("_")).title()
            )
        return cls

    def __contains__(cls, candidate: object) -> bool:
        if isinstance(candidate, enum.Enum):
            return isinstance(candidate, cls)
        return candidate in [member.value for member in cls._members_()]

    def _members_(cls) -> list[Any]:
        return list(cls.__members__.values())

    def _column_(cls, index: int) -> list:
        rows = [(member.name, member.value, member.label) for member in cls._members_()]
        if hasattr(cls, "__empty__"):
            rows.insert(0, ("__empty__", None, inspect.getattr_static(cls, "__empty__")))
        return [row[index] for row in rows]

    names = property(lambda cls: cls._column_(0))
    values = property(lambda cls: cls._column_(1))
    labels = property(lambda cls: cls._column_(2))
    choices = property(lambda cls: list(zip(cls._column_(1), cls._column_(2))))


MemberProperty = getattr(enum, "property", types.DynamicClassAttribute)


class Choices(enum.Enum, metaclass=ChoicesType):
    @MemberProperty
    def label(self) -> object:
        return vars(self)["_label_"]

    def __repr__(self) -> str:
        return f"{type(self).__qualname__}.{self._name_}"


def text_of_value(self: Any) -> str:
    """Before Django 5, this was the `__str__` of a bare `Choices` too."""
    return str(self.value)


def follow_installed_version() -> None:
    """Django may be installed, and yet not be imported."""
    file = source_on_path("django")
    if file and re.search(r"^VERSION = \([34],", words_of(file).code, re.MULTILINE):
        Choices.__str__ = text_of_value


class IntegerChoices(int, Choices):
    __str__ = text_of_value


class TextChoices(str, Choices):
    __str__ = text_of_value

    @staticmethod
    def _generate_next_value_(name: str, start: int, count: int, last_values: list) -> str:
        return name


BASES = {"Choices": Choices, "IntegerChoices": IntegerChoices, "TextChoices": TextChoices}
TRANSLATORS = {
    **{each.__name__: each for each in (gettext, pgettext, ngettext, npgettext)},
    "ugettext": gettext,
    "ungettext": ngettext,
}
# What each of Django's modules has here.
MODULES: dict[str, dict[str, object]] = {
    "django.db.models": BASES,
    "django.db.models.enums": {**BASES, "ChoicesMeta": ChoicesType, "ChoicesType": ChoicesType},
    "django.utils.functional": {
        "Promise": LazyString,
        "cached_property": functools.cached_property,
        "classproperty": ClassProperty,
        "lazy": lazy,
    },
    "django.utils.text": {"format_lazy": lazy(format_text, str)},
    "django.utils.translation": {
        **TRANSLATORS,
        **{f"{name}_lazy": lazy(translate, str) for name, translate in TRANSLATORS.items()},
        "gettext_noop": gettext,
    },
}
