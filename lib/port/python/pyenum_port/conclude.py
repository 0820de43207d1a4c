"""Weighs what went wrong in the stages against what they gave, and makes the report of both."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Optional

from .errors import Failure
from .files.paths import label_of
from .files.words import words_of
from .find.requirement import unmet_requirement
from .find.targets import Selected
from .load.project import Project
from .report import (
    EnumReport,
    ImportFailure,
    Lookalike,
    OldPython,
    Problem,
    ProjectReport,
    Request,
    UnknownOrder,
)

# What newer syntax, or a newer part of the standard library, looks like to an older Python.
SIGNS_OF_AGE = re.compile(
    r"syntax error|does not define|this Python lacks|\b(Attribute|Import|Name|Type)Error\b"
)


def conclude(
    request: Request, selected: list[Selected], projects: list[Project], described: list[EnumReport]
) -> ProjectReport:
    """There is a project for each group of modules."""
    failures = list(dict.fromkeys(each for one in projects for each in one.failures))
    problems = [each for one in projects for each in one.problems]
    problems = blame_missing_packages([*problems, *disputed(described)], failures)
    enums = each_once(described, problems, selected) if len(projects) > 1 else described
    incomplete = {
        *(each for one in projects for each in one.unsettled),
        *(each.file for each in problems),
        *files_with_unknowns(enums, selected),
    }
    failures = [replace(each, is_recovered=each.file not in incomplete) for each in failures]
    settled = {each.origin for each in (*enums, *problems)}
    lookalikes = {each for one in projects for each in one.lookalikes if each.origin not in settled}

    # A skipped folder, or a file that may have no enum, stops a run once the output has one of it.
    skipped = {each.label for each in selected if each.is_skipped or is_closed(each)}
    minor = [each for each in problems if each.file in skipped and not is_in_output(each, request)]
    lookalikes.update(Lookalike(each.origin, each.file, f"it {each.reason}") for each in minor)
    problems = [each for each in problems if each not in minor]

    reasons = [(each.file, each.reason) for each in (*problems, *sorted(lookalikes))]
    reasons += [(each.file, each.cause) for each in failures if not each.is_recovered or not enums]
    return ProjectReport(
        enums, failures, problems, sorted(lookalikes), old_python(reasons, selected)
    )


def disputed(enums: list[EnumReport]) -> Iterator[Problem]:
    """An enum that several services share may take its values from whichever imports it."""
    first: dict[str, list] = {}
    for each in enums:
        values = [(member.name, getattr(member, "value", None)) for member in each.members]
        if first.setdefault(each.origin, values) != values:
            yield Problem(each.origin, each.module, "has other values in each service that uses it")


def each_once(
    enums: list[EnumReport], problems: list[Problem], selected: list[Selected]
) -> list[EnumReport]:
    """Those that no group had a problem with, in the order that one group would give."""
    refused = {each.origin for each in problems}
    position = {each.module: i for i, each in enumerate(selected)}
    once = {each.origin: each for each in enums if each.origin not in refused}
    return sorted(once.values(), key=lambda each: (not each.named_as, position.get(each.module, 0)))


def is_closed(selected: Selected) -> bool:
    return bool(selected.file and not selected.is_target and words_of(selected.file).is_closed)


def closed_folders(
    folders: set[Path], request: Request, lacks_package: bool
) -> Iterator[Lookalike]:
    """One such as a database's volume stops a run only if the output may have an enum of it.

    `lacks_package` says that the output has an enum of a package that was not found at all.
    """
    for folder in sorted(folders):
        label = label_of(folder)
        advice = f"cannot be read; allow that, or leave it out with --exclude {label}"
        if lacks_package or request.expects_some_in(folder.name):
            raise Failure(f"the folder {label} {advice}")
        yield Lookalike(label, label, f"the folder {advice}")


def is_in_output(problem: Problem, request: Request) -> bool:
    return (request.expects_some_in if problem.is_module else request.expects)(problem.origin)


def blame_missing_packages(problems: list[Problem], failures: list[ImportFailure]) -> list[Problem]:
    """A module that lacks a package would be imported, and so ported, where that is installed."""
    lacking = {failure.file for failure in failures if failure.is_missing}
    blamed = (replace(each, is_missing=True) if each.file in lacking else each for each in problems)
    return list(dict.fromkeys(blamed))


def files_with_unknowns(enums: list[EnumReport], selected: list[Selected]) -> set[str]:
    """Those with an enum of which this machine could not evaluate a property, method or order."""
    modules = {
        each.module
        for each in enums
        if isinstance(each.order, UnknownOrder) or any(one.is_unknown for one in each.computed)
    }
    return {each.label for each in selected if each.module in modules}


def old_python(reasons: list[tuple[str, str]], selected: list[Selected]) -> Optional[OldPython]:
    """`reasons` tells of each file why something in it is not ported."""
    files = {each.label: each.file for each in selected}
    for label, reason in sorted(reasons, key=lambda each: not SIGNS_OF_AGE.search(each[1])):
        file = files.get(label)
        unmet = unmet_requirement(file) if file else None
        if unmet:
            return replace(unmet, is_likely_cause=bool(SIGNS_OF_AGE.search(reason)))
    return None
