"""Turns a Python value into the report's form."""

import builtins
import dataclasses
import enum
import json
from typing import Optional

from .report import Value

# The enums that are being ported, each with its origin.
Origins = dict[type, str]

MAX_DEPTH = 50
# From Python 3.15 on there is `frozendict`, which does not extend `dict`.
DICTS: tuple[type[dict], ...] = (dict, getattr(builtins, "frozendict", dict))
DICT_NAMES = {each.__name__ for each in DICTS}
# The types that are ported as text, with the method that gives it. They go by name, since a module
# that is imported here would hide any of the project's that has its name.
TEXTUAL = {
    "decimal.Decimal": "__str__",
    "datetime.datetime": "isoformat",
    "datetime.date": "isoformat",
    "datetime.time": "isoformat",
    "uuid.UUID": "__str__",
}


class NoForm(Exception):
    """The value has no JavaScript form. The message says what it is."""


def full_name(cls: type) -> str:
    return f"{cls.__module__}.{cls.__name__}"


def textual_type(value: object) -> Optional[type]:
    return next((cls for cls in type(value).__mro__ if full_name(cls) in TEXTUAL), None)


def is_lazy_text(value: object) -> bool:
    """Django's `lazy`, or the like from Flask-Babel and speaklater."""
    return type(value).__name__ in ("__proxy__", "LazyString", "_LazyString")


def evaluate(lazy: object) -> object:
    cast = getattr(type(lazy), "_proxy____cast", str)
    try:
        return cast(lazy)
    except Exception as error:
        raise NoForm(f"a lazy value that raises {type(error).__name__}") from error


def encode(value: object, ported: Origins, parents: tuple[int, ...] = ()) -> Value:
    if id(value) in parents or len(parents) > MAX_DEPTH:
        raise NoForm("a cyclic or very deep structure")

    def inner(item: object) -> Value:
        return encode(item, ported, (*parents, id(value)))

    if isinstance(value, enum.Enum):
        if type(value) not in ported:
            raise NoForm(f"a member of {type(value).__name__}, which is not being ported")
        if type(value).__members__.get(value._name_) is value:
            return {"enum": ported[type(value)], "name": value._name_}
        return {"enum": ported[type(value)], "bits": inner(value._value_)}
    if is_lazy_text(value):
        return inner(evaluate(value))
    if value is None or isinstance(value, (bool, str)):
        return value
    # Hexadecimal, because Python limits how many decimal digits it writes.
    if isinstance(value, int):
        return {"int": hex(value)}
    if isinstance(value, float):
        return {"float": float.__repr__(value).replace("inf", "Infinity").replace("nan", "NaN")}
    textual = textual_type(value)
    if textual:
        return {"text": getattr(textual, TEXTUAL[full_name(textual)])(value)}
    if isinstance(value, (bytes, bytearray)):
        return {"bytes": list(value)}
    if isinstance(value, (tuple, list)):
        return {"list": [inner(item) for item in value]}
    if isinstance(value, (set, frozenset)):
        return {"set": sorted((inner(item) for item in value), key=json.dumps)}
    if isinstance(value, DICTS):
        return {"dict": [[inner(key), inner(item)] for key, item in value.items()]}
    if dataclasses.is_dataclass(value) and not isinstance(value, type):
        return {
            "dict": [[f.name, inner(getattr(value, f.name))] for f in dataclasses.fields(value)]
        }
    raise NoForm(f"of type {type(value).__name__}")


def try_encode(value: object, ported: Origins) -> Value:
    try:
        return encode(value, ported)
    except NoForm as reason:
        return {"noForm": str(reason)}


def has_form(value: object, ported: Origins) -> bool:
    encoded = try_encode(value, ported)
    return not (isinstance(encoded, dict) and "noForm" in encoded)
