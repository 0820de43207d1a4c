"""The order that an enum's own `<` gives its members."""

import enum
import itertools
import operator
from typing import Any, Callable, Union

from ..guards.purity import Purity
from ..guards.refusal import Refusal
from ..guards.tables import Tables
from ..report import KnownOrder, UnknownOrder
from ..values import Origins
from .behaviour import definitions_of
from .results import Call, Outcome, guarded, obstacle_in, results_of

OTHER_COMPARISONS = {"__le__": operator.le, "__gt__": operator.gt, "__ge__": operator.ge}
COMPARISONS = {"__lt__", *OTHER_COMPARISONS}
# Every pair is tried, which for more members would take too long.
MAX_RANKED = 300

Comparison = Callable[[Any, Any], object]


def is_ordered_by_value(cls: type, members: list[Any]) -> Union[bool, UnknownOrder]:
    """Tries the class's own `<`, rather than trust that it compares values."""
    if len(members) < 2 or not all(
        isinstance(each._value_, (int, float, str, tuple)) for each in members
    ):
        return False
    try:
        with guarded(cls):
            ranked = sorted(members, key=lambda member: member._value_)
            return all(a < b and not b < a for a, b in zip(ranked, ranked[1:]))
    except (Exception, Refusal) as error:
        obstacle = obstacle_in(error)
        return UnknownOrder(obstacle) if obstacle else False


def other_order(
    cls: type[enum.Enum], members: list[enum.Enum], ported: Origins, tables: Tables
) -> Union[KnownOrder, UnknownOrder, None]:
    """None unless `__lt__` is pure and ranks all the members."""
    has_own = any(each.name in COMPARISONS for each in definitions_of(cls))
    if not has_own or issubclass(cls, enum.Flag) or not 1 < len(members) <= MAX_RANKED:
        return None
    purity, pairs = Purity(cls, ported, tables), list(itertools.product(members, repeat=2))

    def in_python(compare: Comparison) -> Outcome[list[bool]]:
        return results_of(cls, [Call("", lambda: [bool(compare(a, b)) for a, b in pairs])], purity)

    less = in_python(operator.lt)
    is_beyond_format_3 = purity.is_beyond_format_3
    if less.results is None:
        return UnknownOrder(less.problem) if less.problem and less.is_unknown else None
    # A member's rank is the number of those that are less.
    ranks = dict.fromkeys(map(id, members), 0)
    for (_, greater), is_less in zip(pairs, less.results[0]):
        ranks[id(greater)] += is_less

    def by_rank(compare: Comparison) -> list[list[object]]:
        return [[compare(ranks[id(a)], ranks[id(b)]) for a, b in pairs]]

    if len(set(ranks.values())) < len(members) or less.results != by_rank(operator.lt):
        return None
    # A mix-in such as `str` keeps its own `>`, which `total_ordering` does not replace.
    differing = [
        name
        for name, compare in OTHER_COMPARISONS.items()
        if getattr(cls, name) is not getattr(object, name)
        if in_python(compare).results != by_rank(compare)
    ]
    ranked = sorted(members, key=lambda member: ranks[id(member)])
    return KnownOrder([member._name_ for member in ranked], differing, is_beyond_format_3)
