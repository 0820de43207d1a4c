"""Finds the enums in the loaded modules, in the same order however those were loaded."""

import enum
from collections.abc import Iterator, Mapping
from typing import Callable, NamedTuple

from ..files.paths import dotted_name, file_of
from ..find.origins import dotted
from ..find.targets import Selected
from ..index.meanings import as_class
from ..index.names import Index
from .loaded import Loaded

# Gives the names in the module that has this `__name__`.
NamesOf = Callable[[str], Mapping[str, object]]


class Home(NamedTuple):
    """Where an enum is defined."""

    module: str
    # Its name in the module, after those of the classes around it.
    path: str
    # The name that a module which a target names has for it, if one does.
    named_as: str = ""
    # The module that holds it is one that the walk skips.
    is_skipped: bool = False

    @property
    def origin(self) -> str:
        return dotted(self.module, self.path)


def discover(modules: list[Loaded], names_of: NamesOf, index: Index) -> dict[type[enum.Enum], Home]:
    """Those of the named modules come first. Several modules may hold one enum."""

    def precedence(selected: Selected, path: str) -> int:
        if selected.is_named:
            return 0
        return 2 if only_imports(selected, path.partition(".")[0], index) else 1

    dotted_names = {each.name: each.selected.module for each in modules}
    held = [
        (each.selected, path, cls) for each in modules for path, cls in enums_in(each, names_of)
    ]
    homes: dict[type[enum.Enum], Home] = {}
    for selected, path, cls in sorted(held, key=lambda each: precedence(each[0], each[1])):
        # A walk also meets bases that nothing has extended.
        if cls in homes or not (cls.__members__ or selected.is_named):
            continue
        named_as = path.split(".")[-1] if selected.is_named else ""
        if is_where_it_says(cls, names_of):
            module = dotted_names.get(cls.__module__) or unselected_module(cls, selected)
            homes[cls] = Home(module, cls.__qualname__, named_as)
        else:
            homes[cls] = Home(selected.module, path, named_as)
        homes[cls] = homes[cls]._replace(is_skipped=selected.is_skipped)
    return homes


def unselected_module(cls: type, holder: Selected) -> str:
    """Its dotted name. A package that is told apart from others passes its folders on."""
    file, top = file_of(cls), holder.top
    if holder.short_name and file and top and top in file.parents:
        return holder.module.removesuffix(holder.short_name) + dotted_name(file, top.parent)
    return cls.__module__


def enums_in(module: Loaded, names_of: NamesOf) -> Iterator[tuple[str, type[enum.Enum]]]:
    """Each with its dotted path, those inside classes too. Bases without members are left out."""
    seen = set()

    def within(names: Mapping[str, object], prefix: str) -> Iterator[tuple[str, type[enum.Enum]]]:
        for name, value in names.items():
            cls = as_class(value)
            if cls is None or id(cls) in seen or not is_defined_in(cls, module.name, names_of):
                continue
            # It will come up under its own name, here or at the top of the module.
            if name != cls.__name__ and names.get(cls.__name__) is cls:
                continue
            if prefix and module.names.get(cls.__name__) is cls:
                continue
            seen.add(id(cls))
            if issubclass(cls, enum.Enum) and (cls.__members__ or not cls.__subclasses__()):
                yield prefix + name, cls
            yield from within(dict(vars(cls)), f"{prefix}{name}.")

    return within(dict(module.names), "")


def is_defined_in(cls: type, module: str, names_of: NamesOf) -> bool:
    """A package defines what its submodules do, and a module what a factory made for it."""
    if f"{cls.__module__}.".startswith(f"{module}."):
        return True
    if not isinstance(cls, enum.EnumMeta) or "." in cls.__qualname__.split("<locals>.")[-1]:
        return False
    return not any(value is cls for value in names_of(cls.__module__).values())


def only_imports(selected: Selected, name: str, index: Index) -> bool:
    """Whether the module merely has this name from another."""
    bindings = index.module_at(selected.file).scope.bindings if selected.file else {}
    own = bindings.get(name)
    return all(each.alias for each in own) if own else "*" in bindings


def is_where_it_says(cls: type, names_of: NamesOf) -> bool:
    """Whether its `__module__` and `__qualname__` lead to it. Those from a factory do not."""
    first, *rest = cls.__qualname__.split(".")
    owner = names_of(cls.__module__).get(first)
    for part in rest:
        owner = getattr(owner, "__dict__", {}).get(part)
    return owner is cls
