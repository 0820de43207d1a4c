"""The process: reads the request, runs it, and writes the progress and the report."""

import json
import os
from pathlib import Path
from typing import NoReturn

from .errors import Failure
from .guards.parent import end_with_parent
from .report import ErrorReport, Progress, Request, to_json
from .run import run


def main(request_path: str, report_path: str, progress_path: str) -> NoReturn:
    request = Request.from_json(json.loads(Path(request_path).read_text("utf-8")))
    end_with_parent(Path(request_path).parent)
    # It is opened now, since --no-import lets nothing be opened for writing.
    with open(progress_path, "wb", buffering=0) as progress_file:

        def show(progress: Progress) -> None:
            # Spaces cover the rest of what was there, which is quicker than cutting the file.
            text = to_json(progress).encode().ljust(progress_file.tell())
            progress_file.seek(0)
            progress_file.write(text)

        try:
            report = run(request, show)
        except Failure as failure:
            report = ErrorReport(str(failure))
        except Exception as error:
            report = ErrorReport(f"cannot read the enums: {type(error).__name__}: {error}")
    Path(report_path).write_text(to_json(report))
    # Threads that a module started must not keep the command waiting.
    os._exit(0)
