"""One run, from the request to the report."""

import contextlib
import sys

from .conclude import closed_folders, conclude
from .describe.enums import describe_all
from .files.paths import path_of
from .find.origins import add_former_modules, successors_of, told_apart
from .find.services import groups_of
from .find.targets import files_of, select_modules
from .find.walk import Exclusions
from .guards.confine import confined
from .guards.time_limit import time_limit
from .index.likelihood import Likelihoods
from .index.names import Index
from .index.outline import OutlineIndex
from .load.isolation import each_afresh
from .load.project import is_wanted, load_project
from .report import ProjectReport, Request, ShowProgress


def run(request: Request, show: ShowProgress) -> ProjectReport:
    time_limit.start(show, request.timed_out)
    exclusions = Exclusions(request.exclude)
    users_path = list(map(path_of, sys.path))
    found, has_skipped_migrations = select_modules(request, exclusions)
    selected = told_apart(found)
    successors = successors_of(request.expected, selected)
    lacks_package = any(each not in successors for each in request.expected)
    closed = list(closed_folders(exclusions.closed, request, lacks_package))
    request = request._replace(expected=list({*request.expected}.union(*successors.values())))
    likelihoods = Likelihoods(OutlineIndex(files_of(selected)))
    groups = groups_of(selected, lambda each: is_wanted(each, likelihoods, request), users_path)
    position = {each: i for i, each in enumerate(dict.fromkeys(selected))}
    projects, enums = [], []
    with contextlib.nullcontext() if request.may_import else confined(is_strict=True):
        for group in each_afresh(groups, users_path):
            modules = sorted(group.modules, key=position.__getitem__)
            project = load_project(request, modules, exclusions, likelihoods, show)
            described, problems = describe_all(project.enums, Index(files_of(modules)), request)
            projects.append(project._replace(problems=[*project.problems, *problems]))
            enums += described
    report = conclude(request, selected, projects, enums)
    add_former_modules(report.enums, selected)
    report.enums = [
        each
        for each in report.enums
        if not (each.former_module and exclusions.cover_enum(f"{each.former_module}.{each.path}"))
    ]
    report.lookalikes += closed
    report.successors = successors
    report.has_skipped_migrations = has_skipped_migrations
    report.migrations = [each.module for each in selected if each.is_migration]
    report.idle_exclusions = exclusions.idle()
    return report
