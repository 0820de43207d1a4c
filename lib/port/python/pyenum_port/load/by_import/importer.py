"""Imports one module, by its name or from its file."""
import importlib
import importlib.machinery
import importlib.util
import os
import sys
import traceback
from pathlib import Path
from types import ModuleType
from typing import Optional

from pyenum_standard import is_standard_file


class Failure(Exception):
    """A problem to show to the user as it is."""


def label_of(file: Path) -> str:
    return str(file).removeprefix(os.getcwd() + os.sep)


def read_code(file: Path) -> bytes:
    code = file.read_bytes()
    if b"\0" in code:
        raise Failure("it holds null bytes, which Python refuses; save it as UTF-8, not UTF-16")
    return code


def cause_of(error: BaseException) -> str:
    if isinstance(error, Failure):
        return str(error)
    if isinstance(error, SyntaxError):
        return f"syntax error in {label_of(error.filename)}, line {error.lineno}: {error.msg}"
    return f"{type(error).__name__}: {str(error)[:200]}"


def place_of(error: BaseException) -> str:
    """The last place on the error's way that is neither ours nor Python's own."""
    ours = os.path.dirname(__file__)
    places = [(frame.f_code.co_filename, line) for frame, line in traceback.walk_tb(error.__traceback__)]
    theirs = [(file, line) for file, line in places if not file.startswith(("<", ours)) and not is_standard_file(file)]
    if not theirs or isinstance(error, (Failure, SyntaxError)):
        return ""
    return f" ({label_of(theirs[-1][0])}, line {theirs[-1][1]})"


def explain(error: BaseException) -> str:
    return cause_of(error) + place_of(error)


class Loader:
    """Never loads a file twice, which would make each of its enums twice."""

    def __init__(self) -> None:
        self.seen: set[str] = set()
        self.by_place: dict[str, ModuleType] = {}

    def find_loaded(self, place: Path) -> Optional[ModuleType]:
        """The module that was loaded from this file or folder, under whatever name."""
        if len(self.seen) != len(sys.modules):
            for name in sys.modules.keys() - self.seen:
                # Reading an attribute would wake a lazy module.
                fields = object.__getattribute__(sys.modules[name], "__dict__") if is_module(sys.modules[name]) else {}
                paths = fields.get("__path__")
                for path in (fields.get("__file__"), *(paths if isinstance(paths, list) else ())):
                    if isinstance(path, str):
                        self.by_place.setdefault(os.path.realpath(path), sys.modules[name])
            self.seen = set(sys.modules)
        return self.by_place.get(os.path.realpath(place))

    def load(self, name: str, file: Optional[Path], top: Optional[Path]) -> ModuleType:
        """Imports a file as part of the package `top`, so that its relative imports work."""
        if not top:
            return importlib.import_module(name)
        known = self.find_loaded(file)
        if known:
            return known
        read_code(file)
        if top == file:
            sys.path.insert(0, str(top.parent))
            return load_top(top)
        if str(top.parent) not in sys.path:
            sys.path.insert(0, str(top.parent))
        # In a plain folder it may be a script, which imports its neighbours by their bare names.
        if not (file.parent / "__init__.py").is_file() and str(file.parent) not in sys.path:
            sys.path.append(str(file.parent))
        package = self.find_loaded(top) or load_top(top)
        parts = file.relative_to(top).with_suffix("").parts
        inner = parts[:-1] if parts[-1] == "__init__" else parts
        return importlib.import_module(".".join([package.__name__, *inner]))


def is_module(value: object) -> bool:
    """Not counting what stands for one that is read from its source."""
    return issubclass(type(value), ModuleType) and not type(value).__module__.startswith("pyenum_")


def load_top(top: Path) -> ModuleType:
    """Imports a lone file or a top-level package, under another name if its own is taken."""
    name = (top.name if top.is_dir() else top.stem).replace(".", "_")
    while name in sys.modules:
        known = sys.modules[name]
        places = [getattr(known, "__file__", None), *getattr(known, "__path__", [])]
        if any(place and os.path.exists(place) and top.samefile(place) for place in places):
            return known
        name += "_"
    source = top / "__init__.py" if top.is_dir() else top
    if source.is_file():
        loader = importlib.machinery.SourceFileLoader(name, str(source))
        spec = importlib.util.spec_from_file_location(name, source, loader=loader)
    else:
        spec = importlib.machinery.ModuleSpec(name, None, is_package=True)
        spec.submodule_search_locations = [str(top)]
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    try:
        if source.is_file():
            spec.loader.exec_module(module)
    except BaseException:
        sys.modules.pop(name, None)
        raise
    return module
