"""One run, from the request to the report."""

import contextlib
import dataclasses

from .describe.enums import describe_all
from .find.targets import select_modules
from .find.walk import Exclusions
from .guards.confine import confined
from .index.likelihood import Likelihoods
from .index.names import Index
from .index.outline import OutlineIndex
from .load.project import load_project
from .report import (
    EnumReport,
    ImportFailure,
    Lookalike,
    Problem,
    ProjectReport,
    Request,
    ShowProgress,
)


def run(request: Request, show: ShowProgress) -> ProjectReport:
    exclusions = Exclusions(request.exclude)
    selected = select_modules(request.targets, exclusions, request.may_import)
    files = {each.file: each.imported_as for each in selected if each.file}
    likelihoods = Likelihoods(OutlineIndex(files))
    with contextlib.nullcontext() if request.may_import else confined(is_strict=True):
        project = load_project(request, selected, exclusions, likelihoods, show)
        enums, undescribed = describe_all(project.enums, Index(files))
    problems = blame_missing_packages([*project.problems, *undescribed], project.failures)
    lookalikes = unexplained(project.lookalikes, enums, problems)
    return ProjectReport(enums, project.failures, problems, lookalikes)


def blame_missing_packages(problems: list[Problem], failures: list[ImportFailure]) -> list[Problem]:
    """A module that lacks a package would be imported, and so ported, where that is installed."""
    lacking = {failure.file for failure in failures if failure.is_missing}
    blamed = (
        dataclasses.replace(each, is_missing=True) if each.file in lacking else each
        for each in problems
    )
    return list(dict.fromkeys(blamed))


def unexplained(
    lookalikes: list[Lookalike], enums: list[EnumReport], problems: list[Problem]
) -> list[Lookalike]:
    """Those that are about neither a ported enum nor a refused one."""
    settled = {each.origin for each in (*enums, *problems)}
    return sorted({each for each in lookalikes if each.origin not in settled})
