"""Imports one module, by its name or from its file."""

import importlib
import importlib.machinery
import importlib.util
import os
import sys
from pathlib import Path
from types import ModuleType
from typing import Optional

from ...files.owners import places_of
from ...files.paths import path_of, real_path
from ...find.targets import Selected
from ...index.source import read_code


class Importer:
    """Never loads a file twice, which would make each of its enums twice."""

    def __init__(self) -> None:
        self.seen: set[str] = set()
        self.by_place: dict[str, ModuleType] = {}

    def find_loaded(self, place: Path) -> Optional[ModuleType]:
        """The module that was imported from this file or folder, under whatever name."""
        if len(self.seen) != len(sys.modules):
            for name in sys.modules.keys() - self.seen:
                for path in places_of(sys.modules[name]):
                    self.by_place.setdefault(real_path(path_of(path)), sys.modules[name])
            self.seen = set(sys.modules)
        return self.by_place.get(real_path(place))

    def load(self, selected: Selected) -> ModuleType:
        """Imports a file as part of its package, so that its relative imports work."""
        file, top = selected.file, selected.top
        if not file or not top:
            return importlib.import_module(selected.module)
        known = self.find_loaded(file)
        if known:
            return known
        # Python's own message for a file in UTF-16 does not name the cause.
        read_code(file)
        if top == file:
            sys.path[:] = dict.fromkeys([str(top.parent), *sys.path])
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


def load_top(top: Path) -> ModuleType:
    """Imports a lone file or a top-level package, under another name if its own is taken."""
    name = (top.name if top.is_dir() else top.stem).replace(".", "_")
    known = sys.modules.get(name)
    places = [getattr(known, "__file__", None), *getattr(known, "__path__", [])]
    if known and any(place and os.path.exists(place) and top.samefile(place) for place in places):
        return known
    while name in sys.modules:
        name += "_"
    source = top / "__init__.py" if top.is_dir() else top
    if not source.is_file():
        namespace = importlib.machinery.ModuleSpec(name, None, is_package=True)
        namespace.submodule_search_locations = [str(top)]
        return sys.modules.setdefault(name, importlib.util.module_from_spec(namespace))
    loader = importlib.machinery.SourceFileLoader(name, str(source))
    spec = importlib.util.spec_from_file_location(name, source, loader=loader)
    assert spec, "a spec is always made when the loader is given"
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    try:
        loader.exec_module(module)
    except BaseException:
        sys.modules.pop(name, None)
        raise
    return module
