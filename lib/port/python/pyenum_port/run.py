"""One pass over the targets: import what can be imported, read the rest, and describe the enums."""
import contextlib
import os
from pathlib import Path
from typing import Optional

from pyenum_describe import describe_all
from pyenum_discover import Found, Visit, discover, file_of, find_enums
from pyenum_django import stop_translating
from pyenum_doubts import doubts_about
from pyenum_findings import ImportFailure, Problem, as_json
from pyenum_import import Progress, import_all
from pyenum_layout import dotted_name
from pyenum_load import Loader
from pyenum_plan import Step, plan
from pyenum_scan import Scanner
from pyenum_source.confine import confined
from pyenum_source.project import Project
from pyenum_source.read import Reader
from pyenum_standard import is_standard_file
from pyenum_walk import Exclusions, is_source_file, walk


def survey(request: dict, progress: Progress) -> dict[str, object]:
    """See Request in ../arguments.ts and ProjectReport in ../run/report.ts."""
    exclusions = Exclusions(request["exclude"])
    steps, scanner = plan(request["targets"], exclusions, request["mayImport"])
    with contextlib.nullcontext() if request["mayImport"] else confined(is_strict=True):
        return Survey(request, exclusions, steps, scanner).report(progress)


class Survey:
    def __init__(self, request: dict, exclusions: Exclusions, steps: list[Step], scanner: Scanner) -> None:
        self.request, self.exclusions, self.steps, self.scanner = request, exclusions, steps, scanner
        self.loader = Loader()

    def is_wanted(self, origin: str, module: str = "", file: Optional[Path] = None) -> bool:
        """An excluded module's enums can still turn up, in a package that imports them."""
        if any("." in pattern and f".{origin}".endswith(f".{pattern}") for pattern in self.exclusions.patterns):
            return False
        if not file:
            return True
        depth = module.count(".") + (file.stem == "__init__")
        return not self.exclusions.cover(file, list(file.parents)[:depth][-1] if depth else file.parent)

    def report(self, progress: Progress) -> dict[str, object]:
        may_import = self.request["mayImport"]
        importable = [step for step in self.steps if may_import or step.file and is_standard_file(str(step.file))]
        modules, failures = import_all(importable, self.loader, self.request["crashed"], progress)
        progress({})

        unloaded = [step for step in self.steps if step not in modules]
        reader, read = self.read_source([step for step in unloaded if step.file])
        visits = {step: Visit(step, module.__name__, vars(module)) for step, module in modules.items()}
        visits.update({visit.step: visit for visit in read})

        in_order = [visits[step] for step in self.steps if step in visits]
        sightings = [(visit, list(find_enums(visit, reader.namespace_of))) for visit in in_order]
        found = discover(sightings, reader.namespace_of)
        found = {cls: place for cls, place in found.items() if self.is_wanted(place.origin, cls.__module__, file_of(cls))}
        problems = list(reader.problems.values())
        problems += self.changed_by_failed(found, reader, [step.file for step in failures if step.file])
        refused = {each.origin for each in problems}
        enums, undescribed = describe_all({cls: place for cls, place in found.items() if place.origin not in refused})

        blocked = {step.label for step, failure in failures.items() if failure.is_missing}
        problems = [each._replace(is_missing=each.is_missing or each.file in blocked) for each in (*problems, *undescribed)]
        problems += self.without_source(unloaded, failures)
        imported = {visit.step: (visit, pairs) for visit, pairs in sightings if visit.step in modules}
        doubts = [*reader.doubts, *doubts_about(self.steps, imported, self.scanner, reader)]
        settled = {each["origin"] for each in enums} | {each.origin for each in problems}
        doubts = [each for each in sorted(doubts) if each.origin not in settled and self.is_wanted(each.origin)]
        findings = {"failures": failures.values(), "problems": problems, "doubts": doubts}
        return {"enums": enums, **{key: list(map(as_json, dict.fromkeys(items))) for key, items in findings.items()}}

    def read_source(self, unloaded: list[Step]) -> tuple[Reader, list[Visit]]:
        expected = set(self.request["expected"])
        homes = {origin[:i] for origin in expected for i, letter in enumerate(origin) if letter == "."}
        wanted = [step for step in unloaded if step.verdict or step.is_named or step.module in homes]
        names = {**self.files_around(wanted), **{step.file: step.imported_as for step in self.steps if step.file}}
        reader = Reader(Project(names, self.loader.find_loaded), expected, self.is_wanted)
        stop_translating()
        return reader, reader.read(wanted, unloaded)

    def files_around(self, steps: list[Step]) -> dict[Path, str]:
        """The rest of their packages, with its dotted names. Any of it may add to a table that an enum needs."""
        names = {}
        # Lone files in one folder have the same neighbours.
        tops = {top if top.is_dir() else top.parent / "*": top for top in (step.top_package for step in steps)}
        for top in tops.values():
            files = walk(top, self.exclusions) if top.is_dir() else self.neighbours_of(top)
            names.update({file: dotted_name(file, top.parent) for file in files})
        return dict(sorted(names.items()))

    def neighbours_of(self, file: Path) -> list[Path]:
        files = (each for each in file.parent.iterdir() if is_source_file(each.name))
        return [each for each in files if not self.exclusions.cover(each, file.parent)]

    @staticmethod
    def without_source(unloaded: list[Step], failures: dict[Step, ImportFailure]) -> list[Problem]:
        """A namespace package has no file either, but then other steps have its modules."""
        reasons = {step: f"cannot be imported: {failure.cause}" for step, failure in failures.items()}
        return [
            Problem(step.module, step.label, reasons.get(step, "has no source on Python's path"), is_module=True)
            for step in unloaded
            if not step.file and not step.is_namespace
        ]

    @staticmethod
    def changed_by_failed(found: dict[type, Found], reader: Reader, failed: list[Path]) -> list[Problem]:
        """Imported enums that a module would have changed, had it been imported too."""
        imported = (cls for cls in found if failed and reader.project.find_loaded(file_of(cls) or Path(os.devnull)))
        changes = ((cls, reader.change_to(cls, failed)) for cls in imported)
        return [
            Problem(found[cls].origin, change[0], f"may be changed afterwards ({change[0]}, line {change[1]})")
            for cls, change in changes
            if change
        ]
