"""Lists the Python files of a folder or a glob, without those that are no part of the program."""

import fnmatch
import glob
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Callable, Optional

from ..files.paths import is_regular_package, top_package_of

SKIPPED_FOLDERS = {"test", "tests", "migrations"}
FOREIGN_FOLDERS = {"__pycache__", "node_modules", "site-packages"}
# These hold copies of the source, unless they are packages of it.
OUTPUT_FOLDERS = {"build", "dist"}
SKIPPED_FILES = re.compile(r"(test_.*|.*_tests?|tests|conftest|__main__|setup|\..*)\.py")


class Exclusions:
    """The patterns of --exclude. Each may be a name, a path or a dotted module, with wildcards."""

    def __init__(self, patterns: list[str]) -> None:
        self.patterns = [self.normalise(pattern) for pattern in patterns]
        self.used: set[str] = set()
        # The folders that a walk has passed over because it may not read them.
        self.closed: set[Path] = set()

    def idle(self) -> list[str]:
        """The patterns that have fitted nothing, and name no file in a skipped folder either."""
        return [each for each in self.patterns if each not in self.used and not glob.glob(each)]

    def has_pattern(self, fits: Callable[[str], bool]) -> bool:
        fitting = set(filter(fits, self.patterns))
        self.used |= fitting
        return bool(fitting)

    @staticmethod
    def normalise(pattern: str) -> str:
        path = os.path.relpath(pattern) if os.path.isabs(pattern) else os.path.normpath(pattern)
        return re.sub(r"^(\*\*/)+", "", path.replace(os.sep, "/"))

    def cover(self, path: Path, top: Path) -> bool:
        """Whether a pattern fits the path, or one of its folders that lies below `top`."""
        if not self.patterns:
            return False
        names = set()
        for each in (path, *path.parents):
            if each != path and top not in each.parents:
                break
            names.add(Path(os.path.relpath(each)).as_posix())
            for start in range(1, len(each.parts)):
                tail = each.parts[start:]
                names.update(("/".join(tail), re.sub(r"\.py$", "", ".".join(tail))))
        return self.has_pattern(lambda each: any(self.fits(name, each) for name in names))

    def cover_enum(self, origin: str, module: str = "", file: Optional[Path] = None) -> bool:
        """Whether a pattern names the enum or its file. A package may import an excluded module."""
        if self.has_pattern(lambda each: "." in each and f".{origin}".endswith(f".{each}")):
            return True
        if not file:
            return False
        top = top_package_of(file, module)
        # The folders around the package may come first, as in `clone.shop.Status`.
        outer = ".".join(top.parent.parts)
        if self.has_pattern(
            lambda each: each.endswith(f".{origin}") and f"{outer}.{origin}".endswith(f".{each}")
        ):
            return True
        return self.cover(file, file.parent if top == file else top)

    @staticmethod
    def fits(name: str, pattern: str) -> bool:
        # With a wildcard, a pattern that spans no folders must not reach into those above.
        spans = "/" in pattern or "." in re.sub(r"\.py$", "", pattern)
        is_single = "/" not in name and "." not in re.sub(r"\.py$", "", name)
        return (spans or is_single or name == pattern) and fnmatch.fnmatchcase(name, pattern)


def is_source_file(name: str) -> bool:
    return name.endswith(".py") and not SKIPPED_FILES.fullmatch(name)


def is_skipped_folder(folder: Path) -> bool:
    is_output = folder.name in OUTPUT_FOLDERS and not is_regular_package(folder)
    return is_output or folder.name in SKIPPED_FOLDERS or is_foreign_folder(folder)


def is_foreign_folder(folder: Path) -> bool:
    """Whether its code is not the project's, even where the project imports it."""
    if folder.name in FOREIGN_FOLDERS or folder.name.startswith("."):
        return True
    return os.path.isfile(folder / "pyvenv.cfg") or os.path.isdir(folder / "conda-meta")


def walk(top: Path, exclusions: Exclusions) -> Iterator[Path]:
    """In the same order on every machine. A folder that links lead to twice is read once."""
    visited = set()
    steps = os.walk(
        top, onerror=lambda error: exclusions.closed.add(Path(error.filename)), followlinks=True
    )
    for folder, subfolders, names in steps:
        here = Path(folder)
        if os.path.realpath(folder) in visited:
            subfolders.clear()
            continue
        visited.add(os.path.realpath(folder))
        subfolders[:] = [
            name
            for name in sorted(subfolders)
            if not exclusions.cover(here / name, top) and not is_skipped_folder(here / name)
        ]
        for name in sorted(names):
            is_wanted = name.endswith(".py") and not exclusions.cover(here / name, top)
            if is_wanted and is_source_file(name):
                yield here / name


def is_glob(target: str) -> bool:
    return re.search(r"[*?[]", target) is not None and not os.path.exists(target)


def expand(pattern: str) -> tuple[Path, Callable[[Path], bool]]:
    """The folder before the first wildcard, and a test for the files that the glob matches."""
    top = Path(os.path.abspath(os.path.dirname(re.split(r"[*?[]", pattern)[0])))
    matches = {Path(os.path.abspath(match)) for match in glob.glob(pattern, recursive=True)}
    return top, lambda file: not matches.isdisjoint((file, *file.parents))
