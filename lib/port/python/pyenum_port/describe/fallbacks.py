"""Finds where an imported module made do without a missing package, and so may differ from elsewhere.

    try:
        from prices import LIMIT
    except ImportError:
        LIMIT = 0
"""
import ast
import functools
import sys
from pathlib import Path
from typing import Iterable, Optional

from pyenum_discover import file_of
from pyenum_docs import body_of
from pyenum_outline import outline_of
from pyenum_scan import locate
from pyenum_standard import is_standard_file, is_standard_name
from pyenum_syntax import DEFS, names_bound_by, parse, walk_now


def missing_in(node: ast.AST) -> Optional[str]:
    """The package that a `try` could not import."""
    for each in node.body if isinstance(node, ast.Try) else ():
        modules = [alias.name for alias in each.names] if isinstance(each, ast.Import) else []
        modules += [each.module] if isinstance(each, ast.ImportFrom) and not each.level else []
        for top in (module.partition(".")[0] for module in modules):
            if top not in sys.modules and not is_standard_name(top) and top != "typing_extensions":
                return top
    return None


def names_read(nodes: Iterable[ast.AST]) -> list[str]:
    return [each.id for each in nodes if isinstance(each, ast.Name) and isinstance(each.ctx, ast.Load)]


@functools.lru_cache(maxsize=None)
def statements_binding(file: Path) -> dict[str, list[ast.stmt]]:
    try:
        body = parse(file).body
    except (OSError, SyntaxError, ValueError):
        return {}
    found: dict[str, list[ast.stmt]] = {}
    for node in body:
        for name in {name for each in walk_now([node], (*DEFS, ast.ClassDef)) for name in names_bound_by(each)}:
            found.setdefault(name, []).append(node)
    return found


def package_behind(file: Optional[Path], names: Iterable[str]) -> Optional[str]:
    """Follows the names through imports, assignments and functions."""
    waiting, seen = [(file, name) for name in names if file], set()
    while waiting:
        home, name = place = waiting.pop()
        if place in seen or is_standard_file(str(home)) or "-packages" in str(home):
            continue
        seen.add(place)
        for each in outline_of(home).imports:
            source = each.bound_as == name and each.name and locate(home, each.module)
            waiting += [(source, each.name)] if source and source.is_file() else []
        for node in statements_binding(home).get(name, []):
            if missing_in(node):
                return missing_in(node)
            is_followed = isinstance(node, (ast.Assign, ast.AnnAssign, ast.If, *DEFS))
            parts = [node.value] if isinstance(node, ast.AnnAssign) and node.value else getattr(node, "body", [node])
            parts = [node] if isinstance(node, ast.If) else parts
            waiting += [(home, each) for each in names_read(walk_now(parts, ()))] if is_followed else []
    return None


def package_behind_members(cls: type) -> Optional[str]:
    body = body_of(cls)
    makers = [each for each in body if not isinstance(each, DEFS) or each.name in ("__new__", "__init__")]
    return package_behind(file_of(cls), names_read(walk_now(makers, ())))


def package_behind_property(item: object) -> Optional[str]:
    code = getattr(getattr(item, "fget", None) or getattr(item, "func", item), "__code__", None)
    return code and package_behind(Path(code.co_filename), code.co_names)
