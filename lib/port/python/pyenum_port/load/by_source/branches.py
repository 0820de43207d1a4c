"""Takes out the branches that no import on this Python would run, whatever is installed."""

import ast
import copy
import sys
from typing import Optional

from ...files.owners import import_standard, is_standard_name
from ...index.syntax import chain_of, last_name, words_in

VERSION_WORDS = {"sys", "version_info", "major", "minor"}


def prune(body: list[ast.stmt]) -> list[ast.stmt]:
    kept = []
    for node in body:
        taken = branch_taken(node)
        if taken is not None:
            kept += prune(taken)
        elif isinstance(node, (ast.If, ast.Try)):
            # The other stages share the tree, so it stays as it is.
            pruned = copy.copy(node)
            pruned.body, pruned.orelse = prune(node.body), prune(node.orelse)
            kept.append(pruned)
        else:
            kept.append(node)
    return kept


def branch_taken(node: ast.stmt) -> Optional[list[ast.stmt]]:
    """Of an `if` or a `try` whose outcome is certain."""
    if isinstance(node, ast.If):
        outcome = outcome_of(node.test)
        if outcome is not None:
            return node.body if outcome else node.orelse
    if isinstance(node, ast.Try) and len(node.body) == len(node.handlers) == 1:
        works = standard_import_works(node.body[0])
        if works:
            return [*node.body, *node.orelse, *node.finalbody]
        if works is False and chain_of(node.handlers[0].type) == ["ImportError"]:
            return [*node.handlers[0].body, *node.finalbody]
    return None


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
    if not isinstance(node, ast.ImportFrom) or node.level or not node.module:
        return None
    if not is_standard_name(node.module.partition(".")[0]):
        return None
    try:
        module = import_standard(node.module)
    except ImportError:
        return None
    return all(hasattr(module, alias.name) for alias in node.names)
