"""Tells apart the modules that have one dotted name, by the folders that they are in."""

import collections
import os
import re
from pathlib import Path

from ..files.paths import real_path, top_package_of
from ..report import EnumReport
from .targets import Selected


def dotted(*parts: str) -> str:
    """An origin is written into a comment, so it has nothing that could end one."""
    return re.sub(r"[^\w.-]", "_", ".".join(parts))


def folders_above(file: Path, module: str) -> tuple[str, ...]:
    return top_package_of(file, module).parent.parts


def told_apart(selected: list[Selected]) -> list[Selected]:
    """Two modules `app.enums` become `billing.app.enums` and `orders.app.enums`."""
    places: dict[str, dict[str, tuple[str, ...]]] = collections.defaultdict(dict)
    for each in selected:
        if each.file and each.top:
            places[each.module][real_path(each.file)] = folders_above(each.file, each.module)
    names = {}
    for name, namesakes in places.items():
        shared = len(os.path.commonprefix(list(namesakes.values())))
        for file, folders in namesakes.items() if len(namesakes) > 1 else ():
            names[name, file] = dotted(*folders[shared:], name)

    def placed(each: Selected) -> Selected:
        name = each.file and names.get((each.module, real_path(each.file)))
        return each._replace(module=name, short_name=each.module) if name else each

    return list(map(placed, selected))


def successors_of(origins: list[str], selected: list[Selected]) -> dict[str, list[str]]:
    """What origins in the output file may be now that services have come or gone."""
    modules = collections.defaultdict(dict)
    for each in selected if origins else ():
        if each.file:
            name = each.short_name or each.module
            above = folders_above(each.file, name)
            for folders in (*(above[i:] for i in range(len(above) + 1)), [each.file.parent.name]):
                modules[dotted(*folders, name).rstrip("_")][each.module] = None
    found = {}
    for origin in origins:
        # The last dot that follows a module's name counts.
        for dot in re.finditer(r"_*\.", origin):
            names = modules.get(origin[: dot.start()])
            if names:
                found[origin] = [dotted(name, origin[dot.end() :]) for name in names]
    return found


def add_former_modules(enums: list[EnumReport], selected: list[Selected]) -> None:
    """Up to version 0.6.0, only enums of one origin were told apart, by the order of loading."""
    placed = {each.module: (each.short_name, each.file) for each in selected if each.file}
    counts = collections.Counter(
        (placed[each.module][0], each.path) for each in enums if each.module in placed
    )
    earlier: collections.Counter[tuple[str, str]] = collections.Counter()
    for each in enums:
        name, file = placed.get(each.module, ("", Path()))
        if name and counts[name, each.path] == 1:
            # Its exported name is made of this, and needs no folder.
            each.module = name
        elif name:
            former = dotted(file.parent.name, name)
            each.former_module = former + "_" * earlier[former, each.path]
            earlier[former, each.path] += 1
