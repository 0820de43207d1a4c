"""Loads each module by import where that is allowed and works, and from its source otherwise."""

import enum
import functools
from collections.abc import Iterator
from typing import NamedTuple

from ..files.owners import is_standard_file
from ..files.paths import file_of
from ..find.targets import Selected, files_around, files_of
from ..find.walk import Exclusions
from ..index.likelihood import Likelihood, Likelihoods
from ..report import ImportFailure, Lookalike, Problem, Request, ShowProgress
from .by_import.django_setup import stop_translating
from .by_import.importer import Importer
from .by_import.modules import import_all
from .by_source.reader import Reader
from .by_source.runtime_index import RuntimeIndex
from .discover import Home, discover
from .lookalikes import lookalikes_in


class Project(NamedTuple):
    enums: dict[type[enum.Enum], Home]
    failures: list[ImportFailure]
    problems: list[Problem]
    lookalikes: list[Lookalike]
    # The files with a lookalike of which an import would tell more.
    unsettled: set[str]


def load_project(
    request: Request,
    selected: list[Selected],
    exclusions: Exclusions,
    likelihoods: Likelihoods,
    show: ShowProgress,
) -> Project:
    likelihood = {each: likelihood_of(each, likelihoods) for each in selected}

    importer = Importer()
    importable = {each: likelihood[each] for each in selected if may_import(each, request)}
    imported, failures = import_all(importable, importer, request.crashed, show)

    rest = {each: likelihood[each] for each in selected if each not in imported}
    wanted = [each for each in rest if is_wanted(each, likelihoods, request)]
    # Any file of a package may add to a table that one of its enums needs.
    files = {**files_around(wanted, exclusions), **files_of(selected)}
    reader = Reader(RuntimeIndex(files, importer.find_loaded), request, exclusions)
    stop_translating()
    loaded = {**imported, **reader.read(wanted, rest)}

    in_order = [loaded[each] for each in selected if each in loaded]
    names_of = functools.cache(reader.names_of)
    homes = not_excluded(discover(in_order, names_of, likelihoods.index), exclusions)
    problems = [
        *reader.problems.values(),
        *reader.missed_changes(homes, {each.file for each in failures if each.file}),
        *without_source(list(rest), failures),
    ]
    refused = {each.origin for each in problems}

    lookalikes = list(reader.lookalikes)
    for each in likelihood:
        lookalikes += lookalikes_in(
            each, imported.get(each), likelihood[each], likelihoods, names_of
        )
    return Project(
        enums={cls: home for cls, home in homes.items() if home.origin not in refused},
        failures=list(dict.fromkeys(failures.values())),
        problems=problems,
        lookalikes=[each for each in lookalikes if not exclusions.cover_enum(each.origin)],
        unsettled={
            each.file
            for each in reader.lookalikes
            if not each.is_unlikely and not exclusions.cover_enum(each.origin)
        },
    )


@functools.cache
def likelihood_of(selected: Selected, likelihoods: Likelihoods) -> Likelihood:
    if selected.is_target or not selected.file:
        return Likelihood.YES
    return likelihoods.of_module(likelihoods.index.module_at(selected.file))


def may_import(selected: Selected, request: Request) -> bool:
    """--no-import is about the project's code. The standard library may always be imported."""
    return request.may_import or bool(selected.file and is_standard_file(selected.file))


def is_wanted(selected: Selected, likelihoods: Likelihoods, request: Request) -> bool:
    """Whether it may have an enum, or a target names it, or the output file has an enum from it."""
    is_likely = bool(likelihood_of(selected, likelihoods))
    return is_likely or selected.is_named or request.expects_some_in(selected.module)


def not_excluded(
    homes: dict[type[enum.Enum], Home], exclusions: Exclusions
) -> dict[type[enum.Enum], Home]:
    return {
        cls: home
        for cls, home in homes.items()
        if not exclusions.cover_enum(home.origin, cls.__module__, file_of(cls))
    }


def without_source(
    modules: list[Selected], failures: dict[Selected, ImportFailure]
) -> Iterator[Problem]:
    for each in modules:
        # A namespace package has no file either, but its modules are selected in their own right.
        if not each.file and not each.is_namespace:
            failure = failures.get(each)
            reason = (
                "is no folder here, and no module with a source on Python's path; check the name"
            )
            if failure and not failure.cause.endswith(f"No module named '{each.module}'"):
                reason = f"cannot be imported: {failure.cause}"
            yield Problem(each.module, each.label, reason, is_module=True)
