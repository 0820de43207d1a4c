"""Imports the modules that may define an enum, and tells what became of each."""

import os
from types import ModuleType

from ...errors import cause_of, place_of
from ...files.words import words_of
from ...find.targets import Selected
from ...index.likelihood import Likelihood
from ...report import ImportFailure, Progress, ShowProgress
from ..loaded import Loaded
from .django_setup import Django, is_about_set_up
from .importer import Importer


def import_all(
    modules: dict[Selected, Likelihood],
    importer: Importer,
    crashed: dict[str, str],
    show: ShowProgress,
) -> tuple[dict[Selected, Loaded], dict[Selected, ImportFailure]]:
    """`crashed` has the modules that ended Python in an earlier try."""
    django = Django()
    wanted = [each for each, likelihood in modules.items() if likelihood]
    imported: dict[Selected, ModuleType] = {}
    failures: dict[Selected, ImportFailure] = {}
    for done, each in enumerate(wanted):
        show(Progress(each.label, done, len(wanted)))
        if each.label in crashed:
            failures[each] = ImportFailure(each.label, crashed[each.label])
            continue
        try:
            imported[each] = import_one(each, importer, django)
        except BaseException as error:
            failures[each] = failure_of(each, error, django)
    show(Progress())

    loaded = {}
    for each in modules:
        # A module that another one has imported is at hand, whatever its source suggested.
        module = imported.get(each) or (each.file and importer.find_loaded(each.file))
        if module:
            loaded[each] = Loaded(each, module.__name__, vars(module))
            failures.pop(each, None)
    return loaded, failures


def import_one(selected: Selected, importer: Importer, django: Django) -> ModuleType:
    file, start = selected.file, os.getcwd()
    try:
        if file and any(name.startswith("django") for name in words_of(file).imports):
            django.set_up(file)
        try:
            return importer.load(selected)
        except Exception as error:
            if not (is_about_set_up(error) and django.set_up(file)):
                raise
        return importer.load(selected)
    finally:
        os.chdir(start)


def failure_of(selected: Selected, error: BaseException, django: Django) -> ImportFailure:
    cause = cause_of(error)
    if django.problem and (is_about_set_up(error) or cause in django.problem):
        cause = django.problem if django.has_tried else f"{cause}; {django.problem}"
        return ImportFailure(selected.label, cause, is_missing=django.is_missing)
    return ImportFailure(
        selected.label, cause, place_of(error), isinstance(error, ModuleNotFoundError)
    )
