"""Works out the name under which a project imports each of its files."""

import functools
import glob
from pathlib import Path
from typing import Optional

from ..files.paths import folders_around, is_regular_package
from ..files.words import level_of, words_of


class Layout:
    """A folder without `__init__.py` may be on the path, as `src` is, or a namespace package.

    Only the project's own imports can tell which.
    """

    def __init__(self, files: list[Path]) -> None:
        self.files = files
        self.outermost_package = functools.cache(self.outermost_package)
        self.is_imported = functools.cache(self.is_imported)

    @functools.cached_property
    def reached_by_dots(self) -> set[Path]:
        """The folders that relative imports show to be packages."""
        folders = set()
        for file in self.files:
            for imported in filter(level_of, words_of(file).imports):
                way = folders_around(file.parent)[: level_of(imported)]
                # A stray import that leads nowhere shows nothing.
                if may_hold(way[-1], imported.lstrip(".").partition(".")[0]):
                    folders.update(way)
        return folders

    @functools.cached_property
    def imported_pairs(self) -> set[tuple[str, ...]]:
        """The first two parts of each absolute import."""
        imports = (each for file in self.files for each in words_of(file).imports)
        return {tuple(f"{each}.".split(".")[:2]) for each in imports}

    def top_of(self, file: Path) -> Path:
        """The top-level package that the file is in, or else the file."""
        return self.outermost_package(file.parent) or file

    def outermost_package(self, start: Path) -> Optional[Path]:
        top, is_unbroken = None, True
        for folder in folders_around(start):
            if folder == folder.parent:
                break
            # An `__init__.py` in `src` is often a stray one.
            is_regular = is_regular_package(folder) and (folder.name != "src" or folder == start)
            # An `__init__.py` above a plain folder makes that a namespace inside the package.
            is_evident = (
                (is_unbroken or top is None) if is_regular else folder in self.reached_by_dots
            )
            if is_evident or self.is_imported(folder):
                top = folder
            elif not folder.name.isidentifier():
                break
            is_unbroken = top == folder
        return top

    def is_imported(self, folder: Path) -> bool:
        """Whether some import names the folder as a top-level package, with something in it."""
        children = [pair[1] for pair in self.imported_pairs if pair[0] == folder.name and pair[1]]

        def count(package: Path) -> int:
            return sum(has_module(package, child) for child in children)

        # A clone often has the name of the package in it, and some folders of the same names.
        inner = (
            *folder.glob(glob.escape(folder.name)),
            *folder.glob(f"*/{glob.escape(folder.name)}"),
        )
        return count(folder) > 0 and all(count(folder) > count(each) for each in inner)


@functools.cache
def may_hold(folder: Path, name: str) -> bool:
    """As a module, compiled or not, or as a name in its `__init__.py`."""
    modules = (
        each for suffix in ("*so", "*pyd") for each in folder.glob(f"{glob.escape(name)}.{suffix}")
    )
    return is_regular_package(folder) or has_module(folder, name) or any(modules)


def has_module(package: Path, name: str) -> bool:
    return (package / f"{name}.py").is_file() or any((package / name).rglob("*.py"))
