"""Finds and describes a project's enums: python <this folder> request.json report.json progress.json.

The report goes to a file, so nothing that a module prints can spoil it. See ../run/report.ts.
"""
import json
import os
import sys
from pathlib import Path

from pyenum_describe import describe_all
from pyenum_discover import discover
from pyenum_django import stop_translating
from pyenum_import import Progress, import_all
from pyenum_load import Failure
from pyenum_plan import plan
from pyenum_walk import Exclusions


def is_excluded(cls: type, exclusions: Exclusions) -> bool:
    """An excluded module's enums can still turn up, in a package that imports them."""
    file = getattr(sys.modules.get(cls.__module__), "__file__", None)
    if not file:
        return False
    path = Path(os.path.abspath(file))
    depth = cls.__module__.count(".") + (path.stem == "__init__")
    return exclusions.cover(path, list(path.parents)[:depth][-1] if depth else path.parent)


def report(request: dict, progress: Progress) -> dict[str, object]:
    exclusions = Exclusions(request["exclude"])
    modules, failures = import_all(plan(request["targets"], exclusions), request["crashed"], progress)
    progress({})
    stop_translating()
    found = {cls: place for cls, place in discover(modules).items() if not is_excluded(cls, exclusions)}
    return {"enums": describe_all(found), "failures": failures}


def main() -> None:
    request_path, report_path, progress_path = map(Path, sys.argv[1:])
    request = json.loads(request_path.read_text("utf-8"))
    # A module sees what `python -c "import module"` would show it.
    sys.argv[:] = [""]
    sys.path[0] = os.getcwd()
    try:
        result = report(request, lambda state: progress_path.write_text(json.dumps(state)))
    except Failure as failure:
        result = {"error": str(failure)}
    except Exception as error:
        result = {"error": f"cannot read the enums: {type(error).__name__}: {error}"}
    report_path.write_text(json.dumps(result))
    # Threads that a module started must not keep the command waiting.
    os._exit(0)


main()
