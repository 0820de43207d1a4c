"""Recognises the statements that only put a message together and log it."""

import ast
from pathlib import Path
from typing import Optional

from .names import Index
from .scopes import Binding, Scope
from .syntax import IMPORTS, assigned_value, callee_of, last_name, targets_of, walk

LEVELS = {"debug", "info", "warn", "warning", "error", "exception", "critical", "log"}
FUNCTIONS = {"warnings.warn", *(f"logging.{each}" for each in LEVELS)}
FORMATTERS = {"str", "repr", "ascii", "format", "hex", "type", "join", "getLogger"}


def only_logs(statements: list[ast.stmt], file: Path, index: Index) -> bool:
    """They are of a function in this file, and may call `logging` and `warnings`."""
    module = index.module_at(file)
    local = Scope(module, statements, Binding("", module.scope, ast.Pass()))

    def standard_name(scope: Scope, node: Optional[ast.AST]) -> str:
        return getattr(index.resolve(scope, node), "standard_name", "")

    def is_log(callee: ast.AST) -> bool:
        if standard_name(local, callee) in FUNCTIONS:
            return True
        scope, logger = local, getattr(callee, "value", None)
        named = index.resolve(local, logger)
        if isinstance(named, Binding):
            scope, logger = named.scope, assigned_value(named.node)
        maker = standard_name(scope, logger and callee_of(logger))
        return last_name(callee) in LEVELS and maker == "logging.getLogger"

    calls = (each.func for each in walk(statements) if isinstance(each, ast.Call))
    return (
        all(isinstance(each, (ast.Expr, ast.Assign, *IMPORTS)) for each in statements)
        and all(isinstance(name, ast.Name) for each in statements for name in targets_of(each))
        and all(last_name(each) in FORMATTERS or is_log(each) for each in calls)
    )
