"""All that the stand-in for Django offers, to compare with Django's own."""

import datetime
import enum

import django.db.models
from django.db import models
from django.db.models.enums import ChoicesMeta, IntegerChoices
from django.utils import translation
from django.utils.functional import Promise, cached_property, classproperty, lazy
from django.utils.text import format_lazy
from django.utils.translation import gettext, gettext_noop, ngettext_lazy, npgettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _


class Text(models.TextChoices):
    """Some words."""

    PLAIN = "p", "Plain"
    LAZY = "l", _("Lazy")
    NO_LABEL_2b = "n"
    AUTOMATIC = enum.auto()
    LISTED = ["i", pgettext_lazy("context", "Listed")]
    ALONE = ("a",)
    FORMATTED = "f", format_lazy("{} of {n}", _("One"), n=2)
    FILLED = "d", _("%s items") % 3
    JOINED = "j", "<" + _("a") + ">"
    PLURAL = "u", ngettext_lazy("one", "many", 2)
    EAGER = (
        "e",
        gettext("a") + gettext_noop("b") + npgettext("c", "d", "e", 1) + translation.gettext("f"),
    )
    LOUD = "o", lazy(str.upper, str)("x")
    __empty__ = _("None")

    @property
    def is_lazy(self):
        return [
            isinstance(self.label, Promise),
            self.label == "Lazy",
            self.label.lower(),
            f"{self}",
            str(self),
        ]

    @cached_property
    def length(self):
        return len(self.label)

    @classproperty
    def first(cls):
        return cls.PLAIN

    @classmethod
    def columns(cls):
        return [
            cls.choices,
            cls.labels,
            cls.names,
            cls.values,
            "p" in cls,
            "?" in cls,
            cls.LAZY in cls,
        ]


class Number(IntegerChoices):
    ONE = enum.auto()
    TWO = 2, _("Second")
    THREE = "3", "From text"


class Day(datetime.date, django.db.models.Choices):
    LANDING = 1969, 7, 20, "Landing"


class Untyped(models.Choices):
    A = 1, "One"
    B = 2


class Weighed(models.IntegerChoices):
    def __new__(cls, value, weight):
        member = int.__new__(cls, value)
        member._value_, member.weight = value, weight
        return member

    LIGHT = 1, 0.5, "Light"


class Own(str, models.Choices, metaclass=type("Meta", (ChoicesMeta,), {})):
    A = "a", "Own"


class Greeting(enum.Enum):
    HELLO = _("Hello")


Medal = models.TextChoices("Medal", "GOLD SILVER_PLATED")
Place = models.IntegerChoices("Place", "FIRST SECOND")
