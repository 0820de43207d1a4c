"""Python's half of the limit on a property or a method that does not come back.

Windows and Pyodide have no alarms, so the command keeps the time. It sees in the progress which
evaluation is running, ends Python if that lasts too long, and names it in the next try's request.
"""

import collections
import contextlib
import sys
from collections.abc import Iterator
from typing import Callable

from ..report import Progress, ShowProgress
from ..values import full_name


class TimedOut(Exception):
    """The evaluation took too long in an earlier try. The message is the member that it was at."""


class TimeLimit:
    def start(self, show: ShowProgress, timed_out: dict[str, str]) -> None:
        self.show, self.timed_out = show, timed_out
        self.counts: collections.Counter[str] = collections.Counter()

    @contextlib.contextmanager
    def watching(self, cls: type) -> Iterator[Callable[[str], None]]:
        """The block is one evaluation. It calls the result with each member that it comes to."""
        # Every try evaluates an enum's code in the same order, so a count identifies the block.
        self.counts[full_name(cls)] += 1
        name = f"{full_name(cls)} {self.counts[full_name(cls)]}"
        if name in self.timed_out:
            raise TimedOut(self.timed_out[name])

        def announce(subject: str) -> None:
            # The check for purity is a profile function, and is not meant for this code.
            check = sys.getprofile()
            sys.setprofile(None)
            self.show(Progress(evaluation=name, subject=subject))
            sys.setprofile(check)

        try:
            yield announce
        finally:
            self.show(Progress())


time_limit = TimeLimit()
