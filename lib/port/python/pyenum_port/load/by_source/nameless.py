"""Finds an enum that a loop or a call puts into a module, and so has no statement to be run."""

import ast
from typing import Optional

from ...index.likelihood import Likelihood, Likelihoods
from ...index.scopes import Binding, Scope
from ...index.syntax import DEFS, callee_of, chain_of, walk

# Code without any of these cannot add a name to a module.
BINDING_WORDS = ("global", "setattr", "vars(", "locals(", "__dict__", "_convert_")


def nameless_enum_in(scope: Scope, likelihoods: Likelihoods, is_named: bool) -> Optional[str]:
    """The reason to refuse the module. `exec` counts only in a module that a target names."""
    for node, _ in scope.statements:
        if not isinstance(node, ast.Expr) and not is_stored_indirectly(node):
            continue
        for call in walk([node], DEFS):
            if not isinstance(call, ast.Call):
                continue
            makes_enum = likelihoods.of_call(scope, call) is Likelihood.YES
            if makes_enum and may_bind(scope, node, likelihoods):
                return f"makes an enum that only an import can give a name (line {call.lineno})"
            if is_named and chain_of(call.func) == ["exec"]:
                return f"uses exec(), which may make an enum (line {call.lineno})"
    return None


def is_stored_indirectly(node: ast.AST) -> bool:
    """As in `globals()[name] = ...`. An import would not look for enums in `table[key]` either."""
    if not isinstance(node, ast.Assign) or isinstance(node.targets[0], ast.Tuple):
        return False
    owners = (each.value if isinstance(each, ast.Subscript) else each for each in node.targets)
    return any(not isinstance(each, ast.Name) for each in owners)


def may_bind(scope: Scope, node: ast.AST, likelihoods: Likelihoods) -> bool:
    """Whether the statement, or the function that it calls, could add a name to a module."""
    if not isinstance(node, ast.Expr):
        return True
    callee = likelihoods.index.resolve(scope, callee_of(node.value))
    code = ast.unparse(node) + (ast.unparse(callee.node) if isinstance(callee, Binding) else "")
    return any(word in code for word in BINDING_WORDS)
