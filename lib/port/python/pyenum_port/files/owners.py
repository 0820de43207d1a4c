"""Whose code a file or a module is, if not the project's: Python's, a framework's or ours."""

import functools
import importlib
import os
import sys
from importlib.machinery import PathFinder
from pathlib import Path
from types import ModuleType
from typing import Union

OUR_PACKAGE = __name__.partition(".")[0]
OUR_FOLDER = os.path.dirname(os.path.dirname(__file__))
LIBRARY = os.path.dirname(os.__file__)
STANDARD_PATH = [
    LIBRARY,
    *(path for path in sys.path if os.path.basename(path) in ("lib-dynload", "DLLs")),
]
# What these packages put on an enum is their machinery, not its owner's code.
FRAMEWORKS = {
    *("enum", "builtins", "collections", "functools", "typing"),
    *("aenum", "django", "strenum", OUR_PACKAGE),
}


@functools.cache
def is_standard_name(top: str) -> bool:
    """Whether the standard library has a top-level module of this name."""
    if top in sys.builtin_module_names:
        return True
    spec = PathFinder.find_spec(top, STANDARD_PATH) if top.isidentifier() else None
    return bool(spec and spec.origin)


def is_standard_file(file: Union[str, Path]) -> bool:
    is_inside = any(str(file).startswith(folder + os.sep) for folder in STANDARD_PATH)
    return is_inside and "-packages" + os.sep not in str(file)[len(LIBRARY) :]


def is_standard_module(name: str) -> bool:
    """Whether the module that is loaded under this name is the standard library's."""
    file = getattr(sys.modules.get(name), "__file__", None)
    return is_standard_file(file) if file else name in sys.builtin_module_names


def import_standard(name: str) -> ModuleType:
    """Imports from the standard library alone, even if the project has files of the same names."""
    before, sys.path = sys.path, STANDARD_PATH
    try:
        return importlib.import_module(name)
    finally:
        sys.path = before


def is_installed_file(file: Path) -> bool:
    """Whether it is in `site-packages` or `dist-packages`."""
    return "site-packages" in file.parts or "dist-packages" in file.parts


def is_our_file(file: str) -> bool:
    return file.startswith(OUR_FOLDER)


def package_of(item: object) -> str:
    """The top-level package that defines a class or a function."""
    return (getattr(item, "__module__", None) or "").partition(".")[0]


def is_framework(item: object) -> bool:
    return package_of(item) in FRAMEWORKS


def is_imported_module(value: object) -> bool:
    """Not counting the object of ours that stands for a module which is read from source."""
    return issubclass(type(value), ModuleType) and package_of(type(value)) != OUR_PACKAGE


def places_of(module: object) -> list[str]:
    """Its file, and its folders if it is a regular package."""
    if not is_imported_module(module):
        return []
    # Reading an attribute would wake a lazy module.
    fields = object.__getattribute__(module, "__dict__")
    folders = fields.get("__path__")
    places = (fields.get("__file__"), *(folders if isinstance(folders, list) else ()))
    return [each for each in places if isinstance(each, str)]


def is_from_source(cls: type) -> bool:
    """Whether the class was built without importing its module."""
    return cls.__module__ in sys.modules and not is_imported_module(sys.modules[cls.__module__])
