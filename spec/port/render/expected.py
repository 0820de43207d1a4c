"""Prints what this Python says of the named modules' enums, without any of the port's code."""

import enum
import importlib
import itertools
import json
import sys


def plain(value):
    return [plain(item) for item in value] if isinstance(value, tuple) else value


def combinations(cls):
    """Every subset of the single bits, with the names in it and its complement."""
    bits = [
        m
        for m in dict.fromkeys(cls.__members__.values())
        if m.value > 0 and m.value & (m.value - 1) == 0
    ]
    for size in range(len(bits) + 1):
        for parts in itertools.combinations(bits, size):
            flag = cls(0)
            for part in parts:
                flag |= part
            yield {
                "parts": [part.name for part in parts],
                "value": flag.value,
                # Flags were reworked in 3.11, which is what pyenum follows.
                **(
                    {"name": flag.name, "not": (~flag).value} if sys.version_info >= (3, 11) else {}
                ),
            }


def describe(cls):
    def attributes(member):
        names = [
            *(name for name in vars(member) if name[0] != "_"),
            *getattr(member, "_fields", ()),
        ]
        return {name: getattr(member, name) for name in names}

    return {
        "entries": [
            [name, m.name, plain(m.value), attributes(m)] for name, m in cls.__members__.items()
        ],
        "combinations": list(combinations(cls)) if issubclass(cls, enum.Flag) else [],
    }


modules = [importlib.import_module(name) for name in sys.argv[1:]]
enums = [
    cls
    for module in modules
    for cls in vars(module).values()
    # Before 3.11, an enum that cannot be pickled forgets its module.
    if isinstance(cls, enum.EnumMeta) and cls.__module__ in (module.__name__, "<unknown>")
]
json.dump({cls.__name__: describe(cls) for cls in enums}, sys.stdout)
