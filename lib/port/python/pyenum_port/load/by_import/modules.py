"""Imports the modules of a plan, and tells what became of each."""
import os
from types import ModuleType
from typing import Callable

from pyenum_django import Django, is_about_set_up
from pyenum_findings import ImportFailure
from pyenum_load import Loader, cause_of, place_of
from pyenum_outline import outline_of
from pyenum_plan import Step

Progress = Callable[[dict[str, object]], None]


def import_all(
    steps: list[Step], loader: Loader, crashed: dict[str, str], progress: Progress
) -> tuple[dict[Step, ModuleType], dict[Step, ImportFailure]]:
    """The modules that are loaded, and the failures. `crashed` has those that ended an earlier try."""
    django = Django()
    wanted = [step for step in steps if step.verdict]
    modules, failures = {}, {}
    for done, step in enumerate(wanted):
        progress({"module": step.label, "done": done, "total": len(wanted)})
        if step.label in crashed:
            failures[step] = ImportFailure(step.label, crashed[step.label])
            continue
        try:
            modules[step] = load_step(step, loader, django)
        except BaseException as error:
            failures[step] = failure_of(step, error, django)

    # Looking into a module that another one has imported costs nothing, whatever its source suggested.
    pairs = [(step, modules.get(step) or (step.file and loader.find_loaded(step.file))) for step in steps]
    loaded = {step: module for step, module in pairs if module}
    return loaded, {step: failure for step, failure in failures.items() if step not in loaded}


def failure_of(step: Step, error: BaseException, django: Django) -> ImportFailure:
    if django.problem and (is_about_set_up(error) or cause_of(error) in django.problem):
        cause = django.problem if django.has_tried else f"{cause_of(error)}; {django.problem}"
        return ImportFailure(step.label, cause, is_missing=django.is_missing)
    return ImportFailure(step.label, cause_of(error), place_of(error), isinstance(error, ModuleNotFoundError))


def load_step(step: Step, loader: Loader, django: Django) -> ModuleType:
    start = os.getcwd()
    try:
        if step.file and any(each.module.startswith("django") for each in outline_of(step.file).imports):
            django.set_up(step.file)
        try:
            return loader.load(step.module, step.file, step.top)
        except Exception as error:
            if not (is_about_set_up(error) and django.set_up(step.file)):
                raise
        return loader.load(step.module, step.file, step.top)
    finally:
        os.chdir(start)
