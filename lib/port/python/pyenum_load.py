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


class Failure(Exception):
    """A problem to show to the user as it is."""


def explain(error: BaseException) -> str:
    """The error, and the last place on its way that is neither ours nor Python's own."""
    if isinstance(error, Failure):
        return str(error)
    if isinstance(error, SyntaxError):
        return f"syntax error in {error.filename}, line {error.lineno}: {error.msg}"
    folders = {"", *(os.path.dirname(file) for file in (__file__, importlib.__file__, os.__file__))}
    frames = [f for f in traceback.extract_tb(error.__traceback__) if os.path.dirname(f.filename) not in folders]
    place = f" ({frames[-1].filename}, line {frames[-1].lineno})" if frames else ""
    hint = "; install it, or choose a Python with --python" if isinstance(error, ModuleNotFoundError) else ""
    return f"{type(error).__name__}: {str(error)[:200]}{place}{hint}"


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
        if b"\0" in file.read_bytes():
            raise Failure("it holds null bytes, which Python refuses; save it as UTF-8, not UTF-16")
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
    return issubclass(type(value), ModuleType)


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
