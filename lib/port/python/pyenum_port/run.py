"""One run, from the request to the report."""

import contextlib

from .conclude import conclude
from .describe.enums import describe_all
from .find.targets import select_modules
from .find.walk import Exclusions
from .guards.confine import confined
from .guards.time_limit import time_limit
from .index.likelihood import Likelihoods
from .index.names import Index
from .index.outline import OutlineIndex
from .load.project import load_project
from .report import ProjectReport, Request, ShowProgress


def run(request: Request, show: ShowProgress) -> ProjectReport:
    time_limit.start(show, request.timed_out)
    exclusions = Exclusions(request.exclude)
    selected, has_skipped_migrations = select_modules(request, exclusions)
    files = {each.file: each.imported_as for each in selected if each.file}
    likelihoods = Likelihoods(OutlineIndex(files))
    with contextlib.nullcontext() if request.may_import else confined(is_strict=True):
        project = load_project(request, selected, exclusions, likelihoods, show)
        enums, undescribed = describe_all(project.enums, Index(files), request)
    report = conclude(request, selected, project, enums, [*project.problems, *undescribed])
    report.has_skipped_migrations = has_skipped_migrations
    report.migrations = [each.module for each in selected if each.is_migration]
    report.idle_exclusions = exclusions.idle()
    return report
