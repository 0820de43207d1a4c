"""Lets each group of modules start as a new Python would, as far as one process can."""

import contextlib
import os
import sys
from collections.abc import Iterator
from pathlib import Path

from ..files.owners import is_installed_file, is_standard_module, places_of
from ..files.paths import source_on_path


@contextlib.contextmanager
def isolated(path: list[str]) -> Iterator[None]:
    """The block has this as Python's path. What it imports or sets in the environment is undone."""
    old_path, old_modules, old_environment = sys.path[:], set(sys.modules), dict(os.environ)
    sys.path[:] = path
    source_on_path.cache_clear()
    yield
    sys.path[:] = old_path
    for name in os.environ.keys() - old_environment.keys():
        del os.environ[name]
    os.environ.update(old_environment)
    # Installed packages go too, since some hold a project's settings, as Django does.
    tops = {name: name.partition(".")[0] for name in sys.modules.keys() - old_modules}
    kept = {top for name, top in tops.items() if is_standard_module(top) or is_compiled(name)}
    for name, top in tops.items():
        if top not in kept:
            del sys.modules[name]


def is_compiled(name: str) -> bool:
    """An installed package with such a module may not survive a second import."""
    files = map(Path, places_of(sys.modules[name]))
    return any(each.suffix in (".so", ".pyd") and is_installed_file(each) for each in files)
