"""Prints a package's enums without the port's code: it imports every module, and asks `Enum`."""

import enum
import importlib
import json
import pkgutil
import sys


def descendants(cls):
    return {each for child in cls.__subclasses__() for each in (child, *descendants(child))}


def plain(value):
    """The value as text, where JavaScript spells it the same."""
    if isinstance(value, int) and not isinstance(value, bool):
        return str(int(value))
    return str.__str__(value) if isinstance(value, str) else None


name = sys.argv[1]
package = importlib.import_module(name)
for module in pkgutil.walk_packages(package.__path__, f"{name}.", lambda _: None):
    try:
        if not module.name.endswith("__main__"):
            importlib.import_module(module.name)
    except Exception:
        pass

# An enum that no module or class holds is garbage, or a function's own.
holders = [vars(module) for key, module in sys.modules.items() if f"{key}.".startswith(f"{name}.")]
held = set()
while holders:
    for value in list(holders.pop().values()):
        if (
            issubclass(type(value), type)
            and value not in held
            and f"{value.__module__}.".startswith(f"{name}.")
        ):
            held.add(value)
            holders.append(vars(value))

enums = [cls for cls in descendants(enum.Enum) & held if cls.__members__]
json.dump(
    [
        [cls.__name__, [[key, m._name_, plain(m._value_)] for key, m in cls.__members__.items()]]
        for cls in enums
    ],
    sys.stdout,
)
