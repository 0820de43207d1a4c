"""Finds the enums that the loaded modules define."""
import collections
import enum
import re
import sys
from pathlib import Path
from types import ModuleType
from typing import Iterator, NamedTuple

from pyenum_plan import Step


class Found(NamedTuple):
    module: str
    # Its name in the module, after those of the classes around it.
    path: str
    # The name that a module which a target names has for it, if one does.
    named_as: str = ""

    @property
    def origin(self) -> str:
        """It is written into a comment, so it has nothing that could end one."""
        return re.sub(r"[^\w.-]", "_", f"{self.module}.{self.path}")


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


def discover(modules: list[tuple[Step, ModuleType]]) -> dict[type, Found]:
    """Each enum at the place where it is defined. Those of the named modules come first."""
    names = {module.__name__: step.module for step, module in modules}
    found: dict[type, Found] = {}
    for step, module in sorted(modules, key=lambda pair: (not pair[0].is_named, -pair[0].verdict)):
        for path, cls in find_enums(module):
            # A walk also meets bases that nothing has extended.
            if not cls.__members__ and not step.is_named:
                continue
            if cls not in found:
                home = Found(names.get(cls.__module__, cls.__module__), cls.__qualname__)
                place = home if is_at_home(cls) else Found(step.module, path)
                found[cls] = place._replace(named_as=path.split(".")[-1] if step.is_named else "")
    return keep_apart(found)


def is_at_home(cls: type) -> bool:
    """Whether the class is where its own names say, which one from a factory is not."""
    owner = sys.modules.get(cls.__module__)
    for part in cls.__qualname__.split("."):
        owner = getattr(owner, "__dict__", {}).get(part)
    return owner is cls


def keep_apart(found: dict[type, Found]) -> dict[type, Found]:
    """Files of one name in different folders get the name of the folder too."""
    counts = collections.Counter(place.origin for place in found.values())
    taken = set()
    for cls, place in found.items():
        file = getattr(sys.modules.get(cls.__module__), "__file__", None)
        if counts[place.origin] > 1 and file:
            place = place._replace(module=f"{Path(file).parent.name}.{place.module}")
        while place.origin in taken:
            place = place._replace(module=f"{place.module}_")
        taken.add(place.origin)
        found[cls] = place
    return found
