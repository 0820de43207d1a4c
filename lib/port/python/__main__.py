"""Imports the targets and reports their enums: python <this folder> request.json report.json.

The report goes to a file, so nothing that a target prints can spoil it. See ../report.ts.
"""
import json
import os
import sys

from pyenum_describe import describe
from pyenum_discover import find_enums, select
from pyenum_load import Failure, load


def report(request):
    found = {}
    for target in request["targets"]:
        for path, cls in find_enums(load(target)):
            found.setdefault(cls, path)
    chosen = select(found, request["targets"], request["only"])
    return {"enums": [describe(cls, name, chosen) for cls, name in chosen.items()]}


def main():
    request_path, report_path = sys.argv[1:]
    with open(request_path, encoding="utf-8") as file:
        request = json.load(file)
    # A target sees what `python -c "import target"` would show it.
    sys.argv[:] = [""]
    sys.path[0] = os.getcwd()
    try:
        result = report(request)
    except Failure as failure:
        result = {"error": str(failure)}
    except Exception as error:
        result = {"error": f"cannot read the enums: {type(error).__name__}: {error}"}
    with open(report_path, "w", encoding="utf-8") as file:
        json.dump(result, file)
    # Threads that a target started must not keep the command waiting.
    os._exit(0)


main()
