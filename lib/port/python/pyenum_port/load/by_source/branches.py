"""Takes out the branches that no import on this Python would run, whatever is installed."""
import ast
import importlib
import sys
from typing import Optional

from pyenum_standard import is_standard_name
from pyenum_syntax import chain_of, last_name, words_in

VERSION_WORDS = {"sys", "version_info", "major", "minor"}


def outcome_of(test: ast.expr) -> Optional[bool]:
    if last_name(test) == "TYPE_CHECKING":
        return False
    if isinstance(test, ast.UnaryOp) and isinstance(test.op, ast.Not):
        inner = outcome_of(test.operand)
        return None if inner is None else not inner
    if not isinstance(test, ast.Compare):
        return None
    if ast.unparse(test) == "__name__ == '__main__'":
        return False
    if {"sys", "version_info"} <= words_in(test) <= VERSION_WORDS:
        return bool(eval(compile(ast.Expression(test), "<test>", "eval"), {"sys": sys}))
    return None


def standard_import_works(node: ast.stmt) -> Optional[bool]:
    """None for any statement but `from` a module of the standard library `import` some names."""
    if not isinstance(node, ast.ImportFrom) or node.level or not is_standard_name(node.module.partition(".")[0]):
        return None
    try:
        module = importlib.import_module(node.module)
    except ImportError:
        return None
    return all(hasattr(module, alias.name) for alias in node.names)


def live_part(node: ast.stmt) -> Optional[list[ast.stmt]]:
    if isinstance(node, ast.If):
        outcome = outcome_of(node.test)
        return None if outcome is None else node.body if outcome else node.orelse
    if isinstance(node, ast.Try) and len(node.body) == len(node.handlers) == 1:
        works = standard_import_works(node.body[0])
        if works:
            return [*node.body, *node.orelse, *node.finalbody]
        if works is False and chain_of(node.handlers[0].type) == ["ImportError"]:
            return [*node.handlers[0].body, *node.finalbody]
    return None


def prune(body: list[ast.stmt]) -> list[ast.stmt]:
    kept = []
    for node in body:
        live = live_part(node)
        if live is None and isinstance(node, (ast.If, ast.Try)):
            node.body, node.orelse = prune(node.body), prune(node.orelse)
        kept += [node] if live is None else prune(live)
    return kept
