"""Finds the enums that a module defines, and chooses those to port."""
import enum
import sys
from types import ModuleType
from typing import Iterator, Optional

from pyenum_load import Failure


def is_defined_in(cls: type, module: ModuleType) -> bool:
    """A package defines what its submodules do, and a module what a factory made for it."""
    if f"{cls.__module__}.".startswith(f"{module.__name__}."):
        return True
    home = vars(sys.modules[cls.__module__]) if cls.__module__ in sys.modules else {}
    at_home = any(value is cls for value in home.values()) or "." in cls.__qualname__.split("<locals>.")[-1]
    return isinstance(cls, enum.EnumMeta) and not at_home


def find_enums(module: ModuleType) -> Iterator[tuple[str, type]]:
    """Each enum with its dotted path, those inside classes too. Bases without members are left out."""
    seen = set()

    def walk(owner: object, prefix: str) -> Iterator[tuple[str, type]]:
        names = dict(vars(owner))
        for name, cls in names.items():
            # `isinstance` would wake a lazy object by reading its `__class__`.
            if not issubclass(type(cls), type) or id(cls) in seen or not is_defined_in(cls, module):
                continue
            top = vars(module).get(cls.__name__)
            if name != cls.__name__ and names.get(cls.__name__) is cls or prefix and top is cls:
                continue
            seen.add(id(cls))
            if isinstance(cls, enum.EnumMeta) and (cls.__members__ or not cls.__subclasses__()):
                yield prefix + name, cls
            yield from walk(cls, f"{prefix}{name}.")

    return walk(module, "")


def select(found: dict[type, str], targets: list[str], only: Optional[list[str]]) -> dict[type, str]:
    """The enums to port, each with the name to export."""
    if not found:
        raise Failure(f"no enums are defined in {', '.join(targets)}; name the module that defines them")
    names = {cls: path.split(".")[-1] for cls, path in found.items()}
    for name in only or []:
        if name not in names.values() and name not in found.values():
            choices = sorted(set(found.values()))
            listed = ", ".join(choices[:20]) + (", ..." if len(choices) > 20 else "")
            raise Failure(f"--only names {name}, which is not defined; choose from {listed}")
    chosen = {cls: name for cls, name in names.items() if not only or name in only or found[cls] in only}
    owners = {}
    for cls, name in chosen.items():
        other = owners.setdefault(name, cls)
        if other is not cls:
            both = " and ".join(f"{each.__module__}.{found[each]}" for each in (other, cls))
            raise Failure(f"two enums are named {name}: {both}; port them to separate files")
    return chosen
