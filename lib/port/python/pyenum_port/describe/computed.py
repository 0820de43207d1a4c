"""Evaluates properties, `__str__` and methods without arguments for each member, which makes them data."""
import enum
import functools
import inspect
import itertools
import operator
from typing import Callable, Iterator, NamedTuple, Optional

from pyenum_attempt import attempt, is_from_source
from pyenum_behaviour import definitions_of, is_borrowed
from pyenum_fallbacks import package_behind_property
from pyenum_purity import Judge, function_of
from pyenum_values import try_encode

# Up to this many flags, their combinations are evaluated too.
MAX_COMBINED = 5


class Computation(NamedTuple):
    name: str
    # "property", "method" or "class method".
    kind: str
    compute: Callable[[object], object]
    # What the class has under that name.
    item: object
    # It runs only as far as it is seen to have no effects.
    is_judged: bool = False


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


def takes_no_arguments(item: object) -> bool:
    code = getattr(function_of(item), "__code__", None)
    unusual = inspect.CO_VARARGS | inspect.CO_VARKEYWORDS | inspect.CO_COROUTINE | inspect.CO_ASYNC_GENERATOR
    given = 0 if isinstance(item, staticmethod) else 1
    return bool(code) and code.co_argcount + code.co_kwonlyargcount == given and not code.co_flags & unusual


def computations_of(cls: type, covered: set[str]) -> Iterator[Computation]:
    own = [(name, kind, item) for name, kind, item in definitions_of(cls) if name not in covered]
    for name, kind, item in own:
        if kind == "property":
            # Asking a cached property again would hide that it changes.
            is_cached = isinstance(item, functools.cached_property)
            yield Computation(name, kind, item.func if is_cached else operator.attrgetter(name), item)
    if getattr(cls.__str__, "__module__", None) != "enum" or is_borrowed(cls, "__str__"):
        yield Computation("__str__", "method", str, cls.__str__)
    for name, kind, item in own:
        if kind == "method" and not name.startswith("_") and takes_no_arguments(item):
            is_static = isinstance(item, (classmethod, staticmethod))
            # A cache would hide the function from the judge.
            compute = (lambda _, call=function_of(item): call()) if isinstance(item, staticmethod) else function_of(item)
            yield Computation(name, "class method" if is_static else "method", compute, item, True)


def computed_of(
    cls: type, members: list[enum.Enum], base: str, covered: set[str], ported: dict[type, str]
) -> list[dict[str, object]]:
    """See ComputedReport in ../run/report.ts."""
    computations = list(computations_of(cls, covered)) if members else []
    if not computations:
        return []
    subjects, is_complete = subjects_of(cls, members)
    judge = Judge(cls, ported) if any(each.is_judged for each in computations) else None

    def evaluate(each: Computation, tried: list[object]) -> dict[str, object]:
        def call(subject: object) -> object:
            return try_encode(each.compute(subject), ported)

        calls = [("" if one is cls else str(one._name_ or one._value_), functools.partial(call, one)) for one in tried]
        return attempt(cls, calls, judge if each.is_judged else None)

    def key_of(subject: enum.Enum) -> object:
        return try_encode(subject._value_, ported) if issubclass(cls, enum.Flag) else subject._name_

    def report(each: Computation) -> Optional[dict[str, object]]:
        is_static = each.kind == "class method"
        tried, is_whole = ([cls], True) if is_static else (subjects, is_complete)
        outcome = evaluate(each, tried)
        if "results" not in outcome and not outcome.get("isUnknown") and len(tried) > len(members):
            tried, is_whole = members, False
            outcome = evaluate(each, tried)
        # A method that gives nothing is there to be overridden, or for its checks.
        needless = [None if each.is_judged else built_in_result(each.name, base, one, ported) for one in tried]
        if outcome.get("isImpure") or outcome.get("results") == needless:
            return None
        package = not each.is_judged and not is_from_source(cls) and package_behind_property(each.item)
        if package:
            outcome = {**outcome, "problem": f"makes do without the missing package {package}", "isUnknown": True}
        keys = [] if is_static else list(map(key_of, tried))
        is_new = each.is_judged or each.name == "__str__" and getattr(each.item, "__module__", None) == "enum"
        return {"name": each.name, "kind": each.kind, "keys": keys, "isComplete": is_whole, "isNew": is_new, **outcome}

    return list(filter(None, map(report, computations)))


def built_in_result(name: str, base: str, member: enum.Enum, ported: dict[type, str]) -> object:
    """What the ported member gives for this name anyway."""
    if name == "__str__":
        is_raw = base.startswith(("Int", "Str"))
        return format(member._value_) if is_raw else f"{type(member).__name__}.{member._name_}"
    if name == "value":
        return try_encode(member._value_, ported)
    return member._name_ if name == "name" else NotImplemented
