"""Turns properties, `__str__` and methods without arguments into data: a result for each member."""

import enum
import functools
import inspect
import itertools
import operator
from collections.abc import Iterator, Sequence
from typing import Any, Callable, NamedTuple, Optional

from ..files.owners import is_from_source
from ..guards.purity import Purity, function_of
from ..guards.tables import Tables
from ..load.by_source.django_stand_in import Choices, text_of_value
from ..report import ComputedReport, Value
from ..values import Origins, try_encode
from .attributes import members_of
from .behaviour import definitions_of, is_borrowed
from .fallbacks import package_behind_property
from .results import Call, Outcome, results_of

# Up to this many flags, their combinations are evaluated too.
MAX_COMBINED = 5


class Computation(NamedTuple):
    name: str
    # "property", "method" or "class method".
    kind: str
    # It is given a member, or the class.
    compute: Callable[[Any], object]
    # What the class has under that name.
    item: object
    # A method could have effects. A property and `__str__` are taken to have none.
    must_be_pure: bool = False


class Computer:
    """Evaluates the computations of one enum."""

    def __init__(self, cls: type[enum.Enum], base: str, ported: Origins, tables: Tables) -> None:
        self.cls, self.base, self.ported, self.tables = cls, base, ported, tables
        self.members = members_of(cls)

    def reports(
        self, attributes: set[str], is_needed: Callable[[str], bool]
    ) -> list[ComputedReport]:
        """`attributes` are ported as fields already."""
        found = computations_of(self.cls, attributes) if self.members else ()
        computations = [each for each in found if is_needed(each.name)]
        if not computations:
            return []
        subjects = all_values_of(self.cls, self.members)
        purity = (
            Purity(self.cls, self.ported, self.tables)
            if any(each.must_be_pure for each in computations)
            else None
        )
        reports = (
            self.report(each, subjects, purity if each.must_be_pure else None)
            for each in computations
        )
        return [each for each in reports if each]

    def report(
        self,
        computation: Computation,
        all_values: Optional[list[enum.Enum]],
        purity: Optional[Purity],
    ) -> Optional[ComputedReport]:
        """None if it may have effects, or gives nothing that the ported enum would not."""
        name, kind, _, item, must_be_pure = computation
        is_static = kind == "class method"
        subjects = [] if is_static else all_values or self.members
        is_complete = is_static or all_values is not None
        outcome = self.evaluate(computation, subjects, purity)
        if outcome.results is None and not outcome.is_unknown and len(subjects) > len(self.members):
            # It may be meant for single flags only.
            subjects, is_complete = self.members, False
            outcome = self.evaluate(computation, subjects, purity)
        if self.is_needless(computation, subjects, outcome):
            return None
        if not must_be_pure and not is_from_source(self.cls):
            package = package_behind_property(item, self.tables.index)
            if package:
                outcome = Outcome(
                    outcome.results, f"makes do without the missing package {package}", True
                )
        return ComputedReport(
            name=name,
            kind=kind,
            keys=[self.key_of(each) for each in subjects],
            is_complete=is_complete,
            beyond_format2=must_be_pure
            or (name == "__str__" and getattr(item, "__module__", None) == "enum"),
            beyond_format3=bool(purity and purity.is_beyond_format_3),
            results=outcome.results,
            problem=outcome.problem,
            is_unknown=outcome.is_unknown or None,
            is_of_old_django=computation.compute is text_of_value or None,
        )

    def evaluate(
        self, computation: Computation, subjects: Sequence[enum.Enum], purity: Optional[Purity]
    ) -> Outcome[Value]:
        """For the class, if there are no subjects."""

        def call(label: str, subject: object) -> Call[Value]:
            return Call(label, lambda: try_encode(computation.compute(subject), self.ported))

        calls = [call(str(each._name_ or each._value_), each) for each in subjects]
        return results_of(self.cls, calls or [call("", self.cls)], purity)

    def is_needless(
        self, computation: Computation, subjects: Sequence[enum.Enum], outcome: Outcome[Value]
    ) -> bool:
        if outcome.results is None:
            return not outcome.problem
        if computation.must_be_pure:
            # A method that gives nothing is there to be overridden, or for its checks.
            return all(each is None for each in outcome.results)
        return outcome.results == [
            self.built_in_result(computation.name, each) for each in subjects
        ]

    def built_in_result(self, name: str, member: enum.Enum) -> object:
        """What the ported member gives for this name anyway."""
        if name == "__str__":
            is_raw = self.base.startswith(("Int", "Str"))
            return format(member._value_) if is_raw else f"{type(member).__name__}.{member._name_}"
        if name == "value":
            return try_encode(member._value_, self.ported)
        return member._name_ if name == "name" else NotImplemented

    def key_of(self, member: enum.Enum) -> Value:
        return (
            try_encode(member._value_, self.ported)
            if isinstance(member, enum.Flag)
            else member._name_
        )


def computations_of(cls: type[enum.Enum], attributes: set[str]) -> Iterator[Computation]:
    own = [each for each in definitions_of(cls) if each.name not in attributes]
    for name, kind, item in own:
        if kind == "property":
            # Asking a cached property again would hide that it changes.
            is_cached = isinstance(item, functools.cached_property)
            yield Computation(
                name, kind, item.func if is_cached else operator.attrgetter(name), item
            )
    if getattr(cls.__str__, "__module__", None) != "enum" or is_borrowed(cls, "__str__"):
        yield Computation("__str__", "method", str, cls.__str__)
    elif issubclass(cls, Choices):
        yield Computation("__str__", "method", text_of_value, None)
    for name, kind, item in own:
        # This goes past any cache, which would keep the function from being checked.
        function = function_of(item)
        if kind != "method" or name.startswith("_") or not function:
            continue
        if isinstance(item, staticmethod):
            if takes_only(function, 0):
                yield Computation(name, "class method", lambda _, call=function: call(), item, True)
        elif takes_only(function, 1):
            yield Computation(
                name,
                "class method" if isinstance(item, classmethod) else kind,
                function,
                item,
                True,
            )


def takes_only(function: Callable[..., object], count: int) -> bool:
    """Whether it has exactly so many parameters, and is not `async`."""
    code = function.__code__
    unusual = (
        inspect.CO_VARARGS
        | inspect.CO_VARKEYWORDS
        | inspect.CO_COROUTINE
        | inspect.CO_ASYNC_GENERATOR
    )
    return code.co_argcount + code.co_kwonlyargcount == count and not code.co_flags & unusual


def all_values_of(cls: type[enum.Enum], members: list[enum.Enum]) -> Optional[list[enum.Enum]]:
    """The members, with a flag's combinations. None if those are too many, or cannot be made."""
    if not issubclass(cls, enum.Flag):
        return members
    values = (member._value_ for member in members)
    bits = [
        each for each in values if isinstance(each, int) and each > 0 and bin(each).count("1") == 1
    ]
    if len(bits) > MAX_COMBINED:
        return None
    subsets = (
        parts for size in range(len(bits) + 1) for parts in itertools.combinations(bits, size)
    )
    try:
        combinations = [cls(functools.reduce(operator.or_, parts, 0)) for parts in subsets]
    except Exception:
        return None
    return list({id(flag): flag for flag in (*members, *combinations)}.values())
