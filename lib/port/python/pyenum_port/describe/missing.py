"""A `_missing_` that answers every unknown value with the same member."""

import ast
import enum
from typing import Optional

from ..guards.purity import Purity, function_of
from ..guards.tables import Tables
from ..index.source import definition_of
from ..index.syntax import DEFS, words_in
from ..values import Origins
from .behaviour import definitions_of
from .results import Call, results_of


def member_for_missing(cls: type[enum.Enum], ported: Origins, tables: Tables) -> Optional[str]:
    """That member's name. None if the hook does anything else, or the enum is a flag."""
    hook = next((each.item for each in definitions_of(cls) if each.kind == "hook"), None)
    function = function_of(hook)
    node = function and definition_of(function.__code__)
    if issubclass(cls, enum.Flag) or not isinstance(node, DEFS):
        return None
    parameters = [each.arg for each in ast.walk(node.args) if isinstance(each, ast.arg)]
    given = parameters[1:] if isinstance(hook, classmethod) else parameters
    # `del value` only marks the parameter as unused.
    body = node.body[ast.get_docstring(node) is not None :]
    body = [each for each in body if not isinstance(each, ast.Delete)]
    if (
        len(body) != 1
        or not isinstance(body[0], ast.Return)
        or words_in(body[0]).intersection(given)
    ):
        return None
    call = Call("", lambda: cls._missing_(None))
    member, *_ = results_of(cls, [call], Purity(cls, ported, tables)).results or [None]
    return member._name_ if isinstance(member, cls) else None
