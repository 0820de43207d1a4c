"""Imports a target, given as a module name or as a path."""
import ast
import importlib
import importlib.machinery
import importlib.util
import os
import sys
import traceback
from pathlib import Path
from types import ModuleType


class Failure(Exception):
    """A problem to show to the user as it is."""


def load(target: str) -> ModuleType:
    is_path = target.endswith(".py") or "/" in target or os.sep in target or target == "."
    start = os.getcwd()
    try:
        return load_path(Path(os.path.abspath(target))) if is_path else importlib.import_module(target)
    except Failure:
        raise
    except SyntaxError as error:
        raise Failure(f"syntax error in {error.filename or target}, line {error.lineno}: {error.msg}")
    except BaseException as error:
        raise Failure(f"cannot import {target}: {explain(error)}")
    finally:
        os.chdir(start)


def explain(error: BaseException) -> str:
    """The error, and the last place on its way that is neither ours nor Python's own."""
    folders = {"", *(os.path.dirname(file) for file in (__file__, importlib.__file__, os.__file__))}
    frames = [f for f in traceback.extract_tb(error.__traceback__) if os.path.dirname(f.filename) not in folders]
    place = f" ({frames[-1].filename}, line {frames[-1].lineno})" if frames else ""
    hint = "; check the name, or choose a Python with --python" if isinstance(error, ModuleNotFoundError) else ""
    return f"{type(error).__name__}: {str(error)[:200]}{place}{hint}"


def load_path(path: Path) -> ModuleType:
    """Imports the file as part of its package, so that its relative imports work."""
    file = path / "__init__.py" if path.is_dir() else path
    if not file.is_file():
        raise Failure(f"there is no file {file}; give a Python file or a module name")
    source = file.read_bytes()
    if b"\0" in source:
        raise Failure(f"{file} holds null bytes, which Python refuses; save it as UTF-8, not UTF-16")
    tree = ast.parse(source, str(file))
    # A namespace package has no __init__.py, so only the imports show how deep the file is.
    depth = max([node.level for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)], default=0)
    top = file
    while top.parent != top and (depth > 0 or (top.parent / "__init__.py").is_file()):
        top, depth = top.parent, depth - 1
    if str(top.parent) not in sys.path:
        sys.path.insert(0, str(top.parent))
    module = load_top(top)
    parts = [] if top == file else list(file.relative_to(top).with_suffix("").parts)
    inner = parts[:-1] if parts[-1:] == ["__init__"] else parts
    return importlib.import_module(".".join([module.__name__, *inner]))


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
    if source.is_file():
        spec.loader.exec_module(module)
    return module
