"""A `_missing_` that treats every unknown value alike, apart from what it logs."""

import ast
import enum
import functools
from pathlib import Path

from ..guards.purity import Purity, function_of
from ..guards.tables import Tables
from ..index.logs import only_logs
from ..index.source import definition_of
from ..index.syntax import DEFS, callee_of, last_name, names_inside, words_in
from ..report import EnumReport
from ..values import Origins
from .behaviour import definitions_of
from .results import Call, results_of


def describe_missing(
    cls: type[enum.Enum], report: EnumReport, ported: Origins, tables: Tables
) -> None:
    """Adds the member that it returns. A flag's hook makes its combinations, and is left out."""
    hook = next((each.item for each in definitions_of(cls) if each.kind == "hook"), None)
    function = function_of(hook)
    node = function and definition_of(function.__code__)
    if issubclass(cls, enum.Flag) or not function or not isinstance(node, DEFS):
        return
    # `del value` only marks the parameter as unused.
    body = node.body[ast.get_docstring(node) is not None :]
    *logs, last = [each for each in body if not isinstance(each, ast.Delete)] or [ast.Pass()]
    if not only_logs(logs, Path(function.__code__.co_filename), tables.index):
        return
    parameters = [each.arg for each in ast.walk(node.args) if isinstance(each, ast.arg)]
    owner = parameters[0] if parameters and isinstance(hook, classmethod) else "_"
    variables = (set(parameters) - {owner}).union(*map(names_inside, logs))
    if isinstance(last, ast.Return) and last.value and words_in(last).isdisjoint(variables):
        purity, answer = Purity(cls, ported, tables), functools.partial(cls._missing_, None)
        if logs:
            source = f"lambda {owner}: {ast.unparse(last.value)}"
            answer = functools.partial(purity.compile(source, function), cls)
        member, *_ = results_of(cls, [Call("", answer)], purity).results or [None]
        report.missing = member._name_ if isinstance(member, cls) else None
        report.missing_logs = bool(logs)
    # The ported enum throws that by itself.
    only_raises = (
        isinstance(last, ast.Raise) and last_name(callee_of(last.exc or last)) == "ValueError"
    )
    if report.missing or only_raises:
        report.behaviour = [each for each in report.behaviour if each.kind != "hook"]
