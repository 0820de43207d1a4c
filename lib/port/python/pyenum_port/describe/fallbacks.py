"""Finds where an imported module made do without a missing package, and so may differ elsewhere:

try:
    from prices import LIMIT
except ImportError:
    LIMIT = 0
"""

import ast
import bisect
import functools
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Optional

from ..files.owners import is_installed_file, is_standard_file, is_standard_name
from ..files.paths import file_of
from ..guards.purity import getter_of
from ..index.names import Index
from ..index.scopes import Binding, Module
from ..index.source import body_of
from ..index.syntax import DEFS, assigned_value, is_read, is_within, start_of, walk


def package_behind_members(cls: type, index: Index) -> Optional[str]:
    makers = [
        each
        for each in body_of(cls)
        if not isinstance(each, DEFS) or each.name in ("__new__", "__init__")
    ]
    file = file_of(cls)
    return package_behind(index.module_at(file), names_read(makers), index) if file else None


def package_behind_property(item: object, index: Index) -> Optional[str]:
    code = getattr(getter_of(item), "__code__", None)
    return (
        package_behind(index.module_at(Path(code.co_filename)), code.co_names, index)
        if code
        else None
    )


def package_behind(start: Module, names: Iterable[str], index: Index) -> Optional[str]:
    """Follows the names through the project's imports, assignments and functions."""
    waiting, seen = [(start, name) for name in names], set()
    while waiting:
        module, name = step = waiting.pop()
        if step in seen or is_standard_file(module.place) or is_installed_file(module.place):
            continue
        seen.add(step)
        for binding in module.scope.bindings.get(name, []):
            statement = statement_around(binding.node, module)
            package = package_missing_in(statement)
            if package:
                return package
            waiting += needed_by(binding, statement, index)
    return None


@functools.cache
def starts_in(module: Module) -> list[tuple[int, int]]:
    return [start_of(each) for each in module.scope.body]


def statement_around(node: ast.AST, module: Module) -> ast.AST:
    """The one at the top of the module."""
    statement = module.scope.body[bisect.bisect(starts_in(module), start_of(node)) - 1]
    return statement if is_within(node, statement) else node


def needed_by(binding: Binding, statement: ast.AST, index: Index) -> Iterator[tuple[Module, str]]:
    """`statement` is the one at the top of the module that has the binding."""
    module, node = binding.scope.module, binding.node
    if binding.alias and isinstance(node, ast.ImportFrom):
        source = index.find_module(module, node.module or "", node.level)
        if isinstance(source, Module):
            yield source, binding.alias.name
    if isinstance(statement, DEFS):
        parts = statement.body
    else:
        parts = [statement if isinstance(statement, ast.If) else assigned_value(statement)]
    for name in names_read(filter(None, parts)):
        yield module, name


def package_missing_in(node: ast.AST) -> Optional[str]:
    """The package that a `try` could not import."""
    modules = []
    for each in node.body if isinstance(node, ast.Try) else ():
        if isinstance(each, ast.Import):
            modules += [alias.name for alias in each.names]
        elif isinstance(each, ast.ImportFrom) and each.module and not each.level:
            modules.append(each.module)
    for top in (module.partition(".")[0] for module in modules):
        if top not in sys.modules and not is_standard_name(top) and top != "typing_extensions":
            return top
    return None


def names_read(nodes: Iterable[ast.AST]) -> list[str]:
    return [each.id for each in walk(nodes) if isinstance(each, ast.Name) and is_read(each)]
