"""Goes from a module's name to its file, and back."""

import functools
import os
import sys
from pathlib import Path
from typing import Optional, Union

path_of = functools.cache(Path)


def label_of(file: Union[str, Path]) -> str:
    """What messages call the file."""
    return str(file).removeprefix(os.getcwd() + os.sep)


@functools.cache
def real_path(file: Path) -> str:
    """The same for every way to the file, through whatever links."""
    return os.path.realpath(file)


@functools.cache
def folders_around(folder: Path) -> list[Path]:
    """Itself and those above it. `pathlib` is slow to make them, and a run asks very often."""
    return [folder] if folder == folder.parent else [folder, *folders_around(folder.parent)]


def file_of(cls: type) -> Optional[Path]:
    file = getattr(sys.modules.get(cls.__module__), "__file__", None)
    return Path(os.path.abspath(file)) if file else None


def dotted_name(file: Path, root: Path) -> str:
    """The name by which the file is imported when `root` is on Python's path."""
    folders = file.parts[len(root.parts) : -1]
    return ".".join(folders if file.stem == "__init__" else (*folders, file.stem))


def top_package_of(file: Path, module: str) -> Path:
    """The outermost package that the dotted name puts around the file, or else the file."""
    depth = module.count(".") + (file.stem == "__init__")
    return [file, *file.parents][: depth + 1][-1]


@functools.cache
def locate_in(folder: Path, module: str) -> Optional[Path]:
    """The module's source, or the folder of a namespace package. Nothing is imported."""
    path = os.path.join(folder, *module.split("."))
    for file in (os.path.join(path, "__init__.py"), f"{path}.py"):
        if os.path.isfile(file):
            return Path(file)
    return Path(path) if os.path.isdir(path) else None


@functools.cache
def source_on_path(module: str) -> Optional[Path]:
    places = (locate_in(path_of(folder), module) for folder in sys.path)
    return next((place for place in places if place and place.is_file()), None)


@functools.cache
def manage_file(folder: Optional[Path]) -> Optional[Path]:
    """The nearest `manage.py`, which marks the root of a Django project."""
    folders = [*(folders_around(folder) if folder else []), *folders_around(Path.cwd())]
    return next((each / "manage.py" for each in folders if has_file(each, "manage.py")), None)


@functools.cache
def has_file(folder: Path, name: str) -> bool:
    return os.path.isfile(folder / name)


def is_regular_package(folder: Path) -> bool:
    return has_file(folder, "__init__.py")
