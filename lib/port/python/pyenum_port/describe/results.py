"""Runs an enum's own code for its results, under the guards, and tells why if there are none."""

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Callable, Generic, Optional, TypeVar

from ..files.owners import is_from_source
from ..guards.confine import confined
from ..guards.purity import Impure, Purity
from ..guards.refusal import Refusal, surfacing_refusals
from ..guards.time_limit import TimedOut, time_limit
from ..load.by_import.django_setup import is_about_set_up

# Each call is made this often, to see whether its result changes.
ROUNDS = 4

Result = TypeVar("Result")


@dataclass
class Call(Generic[Result]):
    # The member that it is for, if it is for one.
    subject: str
    run: Callable[[], Result]


@dataclass
class Outcome(Generic[Result]):
    """It has results or a problem, or neither if the code may have effects and was not run."""

    results: Optional[list[Result]] = None
    problem: Optional[str] = None
    # The problem is this machine's, as a missing package is.
    is_unknown: bool = False


@contextlib.contextmanager
def guarded(cls: type) -> Iterator[None]:
    """For any code of this enum's. An imported enum has run freely already, and is not confined."""
    with surfacing_refusals(), confined() if is_from_source(cls) else contextlib.nullcontext():
        yield


def results_of(
    cls: type, calls: Sequence[Call[Result]], purity: Optional[Purity] = None
) -> Outcome[Result]:
    """With `purity`, the calls go only as far as they are seen to have no effects."""
    subject = calls[0].subject

    def run_all(announce: Callable[[str], None] = lambda _: None) -> list[Result]:
        nonlocal subject
        results = []
        for call in calls:
            subject = call.subject
            announce(subject)
            results.append(call.run())
        return results

    try:
        with time_limit.watching(cls) as announce, guarded(cls):
            with purity.enforced() if purity else contextlib.nullcontext():
                results = run_all(announce)
            # The code was found to be pure, so further calls are safe without the check.
            repeats = [run_all() for _ in range(ROUNDS - 1)]
    except Impure:
        return Outcome()
    except TimedOut as late:
        return raising("TimeoutError", str(late))
    except BaseException as error:
        obstacle = obstacle_in(error)
        if obstacle:
            return Outcome(problem=obstacle, is_unknown=True)
        return raising(type(error).__name__, subject)
    if any(each != results for each in repeats):
        return Outcome(problem="changes between calls")
    return Outcome(results)


def raising(error: str, subject: str) -> Outcome:
    return Outcome(problem=f"raises {error}{subject and f' for {subject}'}")


def obstacle_in(error: BaseException) -> Optional[str]:
    """What this machine lacks, if that is the cause of the error."""
    if isinstance(error, Refusal):
        return error.reason
    if isinstance(error, ImportError):
        return f"needs {error.name or 'a module'}, which cannot be imported"
    return "needs Django's settings" if is_about_set_up(error) else None
