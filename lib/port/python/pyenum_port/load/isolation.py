"""Lets each group of modules start as a new Python would, as far as one process can."""

import os
import sys
from collections.abc import Iterator
from pathlib import Path

from ..files.owners import is_installed_file, is_standard_module, places_of
from ..files.paths import source_on_path
from ..find.services import Group


def each_afresh(groups: list[Group], users_path: list[Path]) -> Iterator[Group]:
    """Sets Python's path for each group, and undoes what the one before it imported or set."""
    path, modules, environment = sys.path[:], set(sys.modules), dict(os.environ)
    for group in groups:
        for name in os.environ.keys() - environment.keys():
            del os.environ[name]
        os.environ.update(environment.items() - os.environ.items())
        forget(sys.modules.keys() - modules)
        sys.path[:] = group.path_within(path, users_path)
        source_on_path.cache_clear()
        yield group


def forget(modules: set[str]) -> None:
    """Installed packages go too, since some hold a project's settings, as Django does."""
    tops = {name: name.partition(".")[0] for name in modules}
    kept = {top for name, top in tops.items() if is_standard_module(top) or is_compiled(name)}
    for name in modules:
        if tops[name] not in kept:
            del sys.modules[name]


def is_compiled(name: str) -> bool:
    """An installed package with such a module may not survive a second import."""
    files = map(Path, places_of(sys.modules[name]))
    return any(each.suffix in (".so", ".pyd") and is_installed_file(each) for each in files)
