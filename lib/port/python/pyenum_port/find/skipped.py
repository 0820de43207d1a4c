"""Finds the files that a walk skips, such as those in `build`, but that the project imports."""

import functools
from pathlib import Path
from typing import Optional

from ..files.paths import folders_around, is_regular_package, locate_in
from ..files.words import level_of, words_of
from .walk import OUTPUT_FOLDERS, SKIPPED_FOLDERS, Exclusions, is_foreign_folder, is_source_file


def imported_though_skipped(top: Path, walked: list[Path], exclusions: Exclusions) -> list[Path]:
    """Those below `top` that the walked files import, and those that these import in turn."""
    known, found = set(walked), []
    waiting = [
        (file, name) for file in walked for name in words_of(file).imports if sounds_skipped(name)
    ]
    while waiting:
        importer, imported = waiting.pop()
        for file in files_run_by(root_of(importer, imported), imported):
            if file in known or top not in file.parents or exclusions.cover(file, top):
                continue
            known.add(file)
            if not any(
                is_foreign_folder(folder) for folder in file.parents if top in folder.parents
            ):
                found.append(file)
                waiting += [(file, name) for name in words_of(file).imports]
    return sorted(found)


@functools.cache
def sounds_skipped(imported: str) -> bool:
    return any(
        part in SKIPPED_FOLDERS or part in OUTPUT_FOLDERS or not is_source_file(f"{part}.py")
        for part in imported.split(".")
        if part
    )


@functools.cache
def files_run_by(root: Optional[Path], imported: str) -> list[Path]:
    """The module and the packages around it. The last part of the name may be no module."""
    parts = imported.lstrip(".").split(".")
    places = (root and locate_in(root, ".".join(parts[: i + 1])) for i in range(len(parts)))
    return [place for place in places if place and place.is_file()]


def root_of(importer: Path, imported: str) -> Optional[Path]:
    """The folder in which the import starts. For an absolute one, the nearest that has it."""
    folders, level = folders_around(importer.parent), level_of(imported)
    if level:
        return folders[level - 1] if level <= len(folders) else None
    # Within a package, an absolute import does not see the modules beside the importer.
    folders = sorted(folders, key=is_regular_package)
    names = (".".join(imported.split(".")[:count]) for count in (2, 1))
    return next((folder for name in names for folder in folders if locate_in(folder, name)), None)
