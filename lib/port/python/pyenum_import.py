"""Imports the modules of a plan, and tells what became of each."""
import os
from types import ModuleType
from typing import Callable

from pyenum_django import Django, is_about_set_up
from pyenum_load import Loader, explain
from pyenum_outline import outline_of
from pyenum_plan import Step
from pyenum_scan import Verdict

Progress = Callable[[dict[str, object]], None]


def import_all(
    steps: list[Step], crashed: dict[str, str], progress: Progress
) -> tuple[list[tuple[Step, ModuleType]], list[dict[str, object]]]:
    """The modules that are loaded, and the failures. `crashed` has those that ended an earlier try."""
    loader, django = Loader(), Django()
    wanted = [step for step in steps if step.verdict]
    modules, failures = {}, []
    for done, step in enumerate(wanted):
        is_required = step.verdict is Verdict.YES
        progress({"module": step.label, "done": done, "total": len(wanted), "isRequired": is_required})
        cause = crashed.get(step.label)
        try:
            if not cause:
                modules[step] = load_step(step, loader, django)
        except BaseException as error:
            is_related = django.problem and (django.has_tried or is_about_set_up(error))
            cause = f"{explain(error)}; {django.problem}" if is_related else explain(error)
        if cause:
            failures.append({"module": step.label, "cause": cause, "isRequired": is_required, "isNamed": step.is_named})

    # Looking into a module that another one has imported costs nothing, whatever its source suggested.
    pairs = [(step, modules.get(step) or (step.file and loader.find_loaded(step.file))) for step in steps]
    return [(step, module) for step, module in pairs if module], failures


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
