"""Runs a project's code for its results, and tells why if there are none."""
import contextlib
import signal
import sys
from typing import Callable, Iterator, Optional

from pyenum_django import is_about_set_up
from pyenum_load import is_module
from pyenum_purity import Impure, Judge
from pyenum_source.confine import confined
from pyenum_source.refusal import Refusal, watched

# A result that changes is looked for in this many rounds.
ROUNDS = 4
SECONDS = 10


@contextlib.contextmanager
def time_limit() -> Iterator[None]:
    """Where the system has alarms."""
    if not hasattr(signal, "SIGALRM"):
        yield
        return

    def expire(*_: object) -> None:
        raise TimeoutError()

    signal.signal(signal.SIGALRM, expire)
    signal.alarm(SECONDS)
    try:
        yield
    finally:
        signal.alarm(0)


def is_from_source(cls: type) -> bool:
    return cls.__module__ in sys.modules and not is_module(sys.modules[cls.__module__])


@contextlib.contextmanager
def running(cls: type) -> Iterator[None]:
    """For any code of this enum's."""
    with watched(), confined() if is_from_source(cls) else contextlib.nullcontext():
        yield


def obstacle_in(error: BaseException) -> Optional[str]:
    """Why this machine could not find out, if it is this machine's doing."""
    if isinstance(error, Refusal):
        return error.reason
    if isinstance(error, ImportError):
        return f"needs {error.name or 'a module'}, which cannot be imported"
    return "needs Django's settings" if is_about_set_up(error) else None


def attempt(cls: type, calls: list[tuple[str, Callable[[], object]]], judge: Optional[Judge] = None) -> dict[str, object]:
    """The `results` of the calls, or else the `problem`. Each call comes with whom it is for."""
    rounds: list[list[object]] = []
    try:
        with time_limit(), running(cls):
            for _ in range(ROUNDS):
                rounds.append([])
                # What passed the judge once takes the same way again.
                with judge.watching() if judge and len(rounds) == 1 else contextlib.nullcontext():
                    for _, call in calls:
                        rounds[-1].append(call())
    except Impure:
        return {"isImpure": True}
    except BaseException as error:
        obstacle = obstacle_in(error)
        if obstacle:
            return {"problem": obstacle, "isUnknown": True}
        subject = calls[min(len(rounds[-1]), len(calls) - 1)][0]
        return {"problem": f"raises {type(error).__name__}{subject and f' for {subject}'}"}
    if any(results != rounds[0] for results in rounds):
        return {"problem": "changes between calls"}
    return {"results": rounds[0]}
