"""Builds each definition and records what CPython does with it. The twin of observe.ts."""

# `see` calls each lambda at once, and oracle.mjs supplies INPUT.
# ruff: noqa: B023

import enum
import json
import operator
import sys

assert sys.version_info[:2] == (3, 14)

COMPARISONS = {"lt": operator.lt, "le": operator.le, "gt": operator.gt, "ge": operator.ge}
BITWISE = {"or": operator.or_, "and": operator.and_, "xor": operator.xor}


def by_value(compare):
    return lambda a, b: compare(a.value, b.value) if type(a) is type(b) else NotImplemented


class OrderedEnum(enum.Enum):
    __lt__, __le__, __gt__, __ge__ = map(by_value, COMPARISONS.values())


BASES = {**vars(enum), "OrderedEnum": OrderedEnum, "UniqueEnum": enum.Enum}
HOOKS = {
    "name": lambda name, start, count, last: f"{name}/{count}/{len(last)}",
    "count": lambda name, start, count, last: 2 ** ((start + count + len(name)) % 4),
    "last": lambda name, start, count, last: 2 ** len(set(last)),
}


def refuse(cls, value):
    raise KeyError("refused")


MISSING = {
    "first": lambda cls, value: next(iter(cls), None),
    "wrong": lambda cls, value: "x",
    "raise": refuse,
}


def decode(value):
    if isinstance(value, str):
        return value
    return int(value["int"]) if "int" in value else tuple(map(decode, value["tuple"]))


def encode(value):
    if isinstance(value, enum.Enum):
        return {
            "name": value.name,
            "value": encode(value.value),
            "str": str(value),
            "repr": repr(value),
        }
    if value is None or isinstance(value, (bool, str)):
        return value
    if isinstance(value, int):
        return {"int": str(value)}
    return [encode(item) for item in value]


def build(spec):
    base = BASES[spec["base"]]

    class Base(base):
        if spec["hook"]:
            _generate_next_value_ = staticmethod(HOOKS[spec["hook"]])
        if spec["missing"]:
            _missing_ = classmethod(MISSING[spec["missing"]])

    options = {"boundary": enum.FlagBoundary(spec["boundary"])} if spec["boundary"] else {}
    members = spec["members"]
    if spec["form"] == "names":
        return Base("E", " ".join(m["name"] for m in members), start=spec["start"], **options)
    if spec["form"] == "pairs":
        pairs = [(m["name"], decode(m["value"]) if "value" in m else enum.auto()) for m in members]
        return Base("E", pairs, **options)
    body = enum.EnumType.__prepare__("E", (Base,))
    for i, m in enumerate(members):

        def earlier(n):
            return body[members[n % i]["name"]]

        if "value" in m:
            body[m["name"]] = decode(m["value"])
        elif "alias" in m:
            body[m["name"]] = earlier(m["alias"])
        elif "union" in m:
            body[m["name"]] = earlier(m["union"][0]) | earlier(m["union"][1])
        else:
            body[m["name"]] = enum.auto()
    return enum.EnumType("E", (Base,), body, **options)


def observe(spec):
    seen = {}
    E = None
    declared = None

    def see(key, action):
        # Each answer starts from the declared members, whatever earlier ones left in the cache.
        if declared is not None:
            E._value2member_map_ = dict(declared)
        try:
            seen[key] = encode(action())
        except Exception as error:
            seen[key] = {"error": type(error).__name__, "message": str(error)}

    def define():
        nonlocal E
        made = build(spec)
        E = enum.unique(made) if spec["base"] == "UniqueEnum" else made

    see("define", define)
    if E is None:
        return seen
    if spec["check"]:
        name = spec["check"].upper().replace("-", "_")
        check = enum.unique if name == "@UNIQUE" else enum.verify(enum.EnumCheck[name])
        see("verify", lambda: check(E) is E)
    named = list(E.__members__.values())
    if named and spec["addAlias"] and spec["base"] != "UniqueEnum":
        see("addAlias", lambda: named[-1]._add_alias_(spec["addAlias"]))
    if named and spec["addValueAlias"] is not None:
        see("addValueAlias", lambda: named[-1]._add_value_alias_(decode(spec["addValueAlias"])))
    declared = dict(E._value2member_map_)

    see("members", lambda: list(E))
    see("entries", lambda: E.__members__.items())
    for name in ["A", "a", "NEW", "auto", "constructor"]:
        see(f"fromName {name}", lambda: E[name])
        see(f"hasName {name}", lambda: name in E.__members__)
    subjects = named[:4]
    probes = [decode(probe) for probe in spec["probes"]]
    for i, probe in enumerate(probes):
        see(f"has {i}", lambda: probe in E)
        see(f"fromValue {i}", lambda: E(probe))
        if issubclass(E, enum.Flag) and i < 2 and "repr" in seen[f"fromValue {i}"]:
            subjects.append(E(probe))
            declared.setdefault(subjects[-1].value, subjects[-1])

    other = (
        enum.IntEnum("Other", "X").X
        if spec["base"].startswith("Int")
        else BASES[spec["base"]]("Other", "X").X
    )
    for i, a in enumerate(subjects):
        if isinstance(a, (int, str)):
            see(f"json {i}", lambda: json.loads(json.dumps(a)))
        if isinstance(a, enum.Flag):
            see(f"not {i}", lambda: ~a)
            see(f"iterate {i}", lambda: list(a))
            see(f"size {i}", lambda: len(a))
            see(f"isEmpty {i}", lambda: not a)
        for j, b in enumerate([*subjects, *probes[:2], other]):
            see(f"equals {i} {j}", lambda: a == b)
            if spec["base"] in ("OrderedEnum", "IntEnum", "StrEnum", "IntFlag"):
                for name, compare in COMPARISONS.items():
                    see(f"{name} {i} {j}", lambda: compare(a, b))
            if j < len(subjects):
                see(f"is {i} {j}", lambda: a is b)
                see(f"< {i} {j}", lambda: a < b)
            if isinstance(a, enum.Flag):
                for name, combine in BITWISE.items():
                    see(f"{name} {i} {j}", lambda: combine(a, b))
                see(f"contains {i} {j}", lambda: b in a)
                if j < len(subjects):
                    see(f"without {i} {j}", lambda: E(a.value & ~b.value))
                    see(f"hasAny {i} {j}", lambda: bool(a.value & b.value))
    return seen


json.dumps([observe(spec) for spec in json.loads(INPUT)])  # noqa: F821
