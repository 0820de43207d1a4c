"""Evaluates properties and `__str__` for each member, which makes them data."""
import contextlib
import enum
import functools
import itertools
import operator
import signal
from typing import Callable, Iterator

from pyenum_behaviour import definitions_of
from pyenum_values import try_encode

# A result that changes is looked for in this many rounds.
ROUNDS = 4
SECONDS = 10
# Up to this many flags, their combinations are evaluated too.
MAX_COMBINED = 5


def subjects_of(cls: type, members: list[enum.Enum]) -> tuple[list[enum.Enum], bool]:
    """The members and a small flag's combinations, and whether those are all that there are."""
    if not issubclass(cls, enum.Flag):
        return members, True
    singles = [m for m in members if isinstance(m._value_, int) and m._value_ > 0 and bin(m._value_).count("1") == 1]
    if len(singles) > MAX_COMBINED:
        return members, False
    subsets = (parts for size in range(len(singles) + 1) for parts in itertools.combinations(singles, size))
    try:
        combinations = [cls(functools.reduce(operator.or_, (m._value_ for m in parts), 0)) for parts in subsets]
    except Exception:
        return members, False
    return list({id(flag): flag for flag in (*members, *combinations)}.values()), True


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


def evaluate(
    compute: Callable[[enum.Enum], object], subjects: list[enum.Enum], ported: dict[type, str]
) -> dict[str, object]:
    """The result for each subject, or the problem that keeps it from being data."""
    rounds = []
    try:
        with time_limit():
            for _ in range(ROUNDS):
                rounds.append([])
                for subject in subjects:
                    rounds[-1].append(try_encode(compute(subject), ported))
    except BaseException as error:
        subject = subjects[min(len(rounds[-1]), len(subjects) - 1)]
        return {"problem": f"raises {type(error).__name__} for {subject._name_ or subject._value_}"}
    if any(results != rounds[0] for results in rounds):
        return {"problem": "changes between calls"}
    return {"results": rounds[0]}


def computed_of(
    cls: type, members: list[enum.Enum], base: str, covered: set[str], ported: dict[type, str]
) -> list[dict[str, object]]:
    """See ComputedReport in ../run/report.ts."""
    functions = {
        # Asking a cached property again would hide that it changes.
        name: item.func if isinstance(item, functools.cached_property) else operator.attrgetter(name)
        for name, kind, item in definitions_of(cls)
        if kind == "property" and name not in covered
    }
    if getattr(cls.__str__, "__module__", None) != "enum":
        functions["__str__"] = str
    if not functions or not members:
        return []

    subjects, is_complete = subjects_of(cls, members)
    is_flag = issubclass(cls, enum.Flag)
    reports = []
    for name, compute in functions.items():
        tried, is_whole = subjects, is_complete
        outcome = evaluate(compute, tried, ported)
        if "problem" in outcome and len(tried) > len(members):
            tried, is_whole = members, False
            outcome = evaluate(compute, tried, ported)
        if outcome.get("results") == [built_in_result(name, base, subject, ported) for subject in tried]:
            continue
        keys = [try_encode(subject._value_, ported) if is_flag else subject._name_ for subject in tried]
        reports.append({"name": name, "keys": keys, "isComplete": is_whole, **outcome})
    return reports


def built_in_result(name: str, base: str, member: enum.Enum, ported: dict[type, str]) -> object:
    """What the ported member gives for this name anyway."""
    if name == "__str__":
        is_raw = base.startswith(("Int", "Str"))
        return format(member._value_) if is_raw else f"{type(member).__name__}.{member._name_}"
    if name == "value":
        return try_encode(member._value_, ported)
    return member._name_ if name == "name" else NotImplemented
