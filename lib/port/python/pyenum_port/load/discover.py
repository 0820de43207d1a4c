"""Finds the enums that the modules define, in an order that does not depend on which were imported."""
import collections
import enum
import os
import re
import sys
from pathlib import Path
from typing import Callable, Iterator, NamedTuple, Optional

from pyenum_outline import outline_of
from pyenum_plan import Step

# Gives the names of the module that has this `__name__`.
Namespaces = Callable[[str], dict[str, object]]


class Visit(NamedTuple):
    step: Step
    # The module's `__name__`.
    name: str
    names: dict[str, object]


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


def file_of(cls: type) -> Optional[Path]:
    file = getattr(sys.modules.get(cls.__module__), "__file__", None)
    return Path(os.path.abspath(file)) if file else None


def is_defined_in(cls: type, module: str, namespaces: Namespaces) -> bool:
    """A package defines what its submodules do, and a module what a factory made for it."""
    if f"{cls.__module__}.".startswith(f"{module}."):
        return True
    if not isinstance(cls, enum.EnumMeta) or "." in cls.__qualname__.split("<locals>.")[-1]:
        return False
    return not any(value is cls for value in namespaces(cls.__module__).values())


def find_enums(visit: Visit, namespaces: Namespaces) -> Iterator[tuple[str, type]]:
    """Each enum with its dotted path, those inside classes too. Bases without members are left out."""
    seen = set()

    def walk(names: dict[str, object], prefix: str) -> Iterator[tuple[str, type]]:
        for name, cls in names.items():
            # `isinstance` would wake a lazy object by reading its `__class__`.
            if not issubclass(type(cls), type) or id(cls) in seen or not is_defined_in(cls, visit.name, namespaces):
                continue
            top = visit.names.get(cls.__name__)
            if name != cls.__name__ and names.get(cls.__name__) is cls or prefix and top is cls:
                continue
            seen.add(id(cls))
            if isinstance(cls, enum.EnumMeta) and (cls.__members__ or not cls.__subclasses__()):
                yield prefix + name, cls
            yield from walk(dict(vars(cls)), f"{prefix}{name}.")

    return walk(dict(visit.names), "")


def is_imported(path: str, step: Step) -> bool:
    """Whether the module merely has this name from another."""
    if not step.file:
        return False
    first, outline = path.partition(".")[0], outline_of(step.file)
    if not any(each.bound_as in (first, "*") for each in outline.imports):
        return False
    return first not in (*(each.name for each in outline.classes), *(name for name, _ in outline.aliases))


def discover(sightings: list[tuple[Visit, list[tuple[str, type]]]], namespaces: Namespaces) -> dict[type, Found]:
    """Each enum at the place where it is defined. Those of the named modules come first."""
    names = {visit.name: visit.step.module for visit, _ in sightings}
    seen = [(visit.step, path, cls) for visit, pairs in sightings for path, cls in pairs]
    seen.sort(key=lambda each: 0 if each[0].is_named else 1 + is_imported(each[1], each[0]))
    found: dict[type, Found] = {}
    for step, path, cls in seen:
        # A walk also meets bases that nothing has extended.
        if cls not in found and (cls.__members__ or step.is_named):
            home = Found(names.get(cls.__module__, cls.__module__), cls.__qualname__)
            place = home if is_at_home(cls, namespaces) else Found(step.module, path)
            found[cls] = place._replace(named_as=path.split(".")[-1] if step.is_named else "")
    return keep_apart(found)


def is_at_home(cls: type, namespaces: Namespaces) -> bool:
    """Whether the class is where its own names say, which one from a factory is not."""
    first, *rest = cls.__qualname__.split(".")
    owner = namespaces(cls.__module__).get(first)
    for part in rest:
        owner = getattr(owner, "__dict__", {}).get(part)
    return owner is cls


def keep_apart(found: dict[type, Found]) -> dict[type, Found]:
    """Files of one name in different folders get the name of the folder too."""
    counts = collections.Counter(place.origin for place in found.values())
    taken = set()
    for cls, place in found.items():
        file = file_of(cls)
        if counts[place.origin] > 1 and file:
            place = place._replace(module=f"{file.parent.name}.{place.module}")
        while place.origin in taken:
            place = place._replace(module=f"{place.module}_")
        taken.add(place.origin)
        found[cls] = place
    return found
