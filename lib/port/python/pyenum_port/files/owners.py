"""What belongs to Python's standard library."""
import functools
import os
import sys
from importlib.machinery import PathFinder

LIBRARY = os.path.dirname(os.__file__)
STANDARD_PATH = [LIBRARY, *(path for path in sys.path if os.path.basename(path) in ("lib-dynload", "DLLs"))]


@functools.lru_cache(maxsize=None)
def is_standard_name(top: str) -> bool:
    if top in sys.builtin_module_names:
        return True
    spec = PathFinder.find_spec(top, STANDARD_PATH) if top.isidentifier() else None
    return bool(spec and spec.origin)


def is_standard_file(file: str) -> bool:
    is_inside = any(file.startswith(folder + os.sep) for folder in STANDARD_PATH)
    return is_inside and "-packages" + os.sep not in file[len(LIBRARY) :]


def is_standard_module(name: str) -> bool:
    """Of a module that is loaded."""
    file = getattr(sys.modules.get(name), "__file__", None)
    return is_standard_file(file) if file else name in sys.builtin_module_names
