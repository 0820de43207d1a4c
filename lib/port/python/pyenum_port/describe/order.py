"""The order that an enum's own `<` gives its members."""
import enum
import itertools
import operator
from typing import Callable, Optional

from pyenum_attempt import attempt, obstacle_in, running
from pyenum_behaviour import definitions_of
from pyenum_purity import Judge
from pyenum_source.refusal import Refusal

OTHER_COMPARISONS = {"__le__": operator.le, "__gt__": operator.gt, "__ge__": operator.ge}
COMPARISONS = {"__lt__", *OTHER_COMPARISONS}
# Every pair is tried, which for more members would take too long.
MAX_RANKED = 300


def is_ordered_by_value(members: list[enum.Enum]) -> bool:
    """Tries the class's own `<`, rather than trust that it compares values."""
    if not all(isinstance(member._value_, (int, float, str, tuple)) for member in members):
        return False
    ranked = sorted_by_value(members)
    return len(ranked) > 1 and all(a < b and not b < a for a, b in zip(ranked, ranked[1:]))


def sorted_by_value(members: list[enum.Enum]) -> list[enum.Enum]:
    try:
        return sorted(members, key=lambda member: member._value_)
    except Exception:
        return []


def order_by_value(cls: type, members: list[enum.Enum]) -> tuple[bool, Optional[str]]:
    """Whether it has that order, and why this machine cannot tell if it cannot."""
    try:
        with running(cls):
            return is_ordered_by_value(members), None
    except (Exception, Refusal) as error:
        return False, obstacle_in(error)


def other_order(cls: type, members: list[enum.Enum], ported: dict[type, str]) -> Optional[dict[str, object]]:
    """See OrderReport in ../run/report.ts. None unless `__lt__` is pure and ranks all the members."""
    has_own = any(name in COMPARISONS for name, _, _ in definitions_of(cls))
    if not has_own or issubclass(cls, enum.Flag) or not 1 < len(members) <= MAX_RANKED:
        return None
    judge, pairs = Judge(cls, ported), list(itertools.product(members, repeat=2))

    def table(compare: Callable[[object, object], object]) -> dict[str, object]:
        return attempt(cls, [("", lambda: [bool(compare(a, b)) for a, b in pairs])], judge)

    outcome = table(operator.lt)
    if "results" not in outcome:
        return {"problem": outcome["problem"]} if outcome.get("isUnknown") else None
    ranks = dict.fromkeys(map(id, members), 0)
    for (_, greater), is_less in zip(pairs, outcome["results"][0]):
        ranks[id(greater)] += is_less

    def by_rank(compare: Callable[[object, object], object]) -> list[list[bool]]:
        return [[compare(ranks[id(a)], ranks[id(b)]) for a, b in pairs]]

    if len(set(ranks.values())) < len(members) or outcome["results"] != by_rank(operator.lt):
        return None
    # A mix-in such as `str` keeps its own `>`, which `total_ordering` does not replace.
    defined = [each for each in OTHER_COMPARISONS.items() if getattr(cls, each[0]) is not getattr(object, each[0])]
    return {
        "names": [member._name_ for member in sorted(members, key=lambda member: ranks[id(member)])],
        "differing": [name for name, compare in defined if table(compare).get("results") != by_rank(compare)],
    }
