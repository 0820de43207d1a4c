"""Names, values and texts that a careless port would get wrong."""

import collections
import dataclasses
import enum
import fractions
import functools

TEXT = "*/ \"'`${x}\\ \n\r\u2028\u2029\x00\ud800\u202e</script> 😀"


class Texts(str, enum.Enum):
    __doc__ = TEXT.replace("\ud800", "") + "\n@ts-expect-error"

    A = TEXT  # doc: @ts-expect-error */ throw 1 /*
    EMPTY = ""


Names = enum.Enum(
    "Renamed",
    [
        "auto",
        "auto_",
        "values",
        "constructor",
        "prototype",
        "class",
        "a b",
        "it's",
        "é",
        "𝒳",
        "length",
    ],
)
Digits = enum.Enum("Digits", [("B", 1), ("7", 2), ("3", 1)])


class Flag(enum.IntFlag):
    BOTH = 3
    A = 1
    B = 2
    NONE = 0
    HUGE = 2**70
    ALL = A | B | HUGE
    boundary = 4


class Symbol(enum.Enum):
    ONE = 1
    TRUE = True
    FALSE = False
    ZERO = 0.0
    PAIR = (1, 2)
    LIST = [1, 2]
    NAN = float("nan")
    INF = float("-inf")
    NONE = None
    BYTES = b"\x00\xff"
    SET = frozenset({"b", "a", 1})
    DICT = {"__proto__": [()], "a b": {1: "x", "y": 2}}
    OTHER = Flag.A | Flag.HUGE
    PRICE = fractions.Fraction(11, 10)


class Record(enum.Enum):
    def __init__(self, number):
        self.default = number == 1
        self.match = [number, {"a": None}] if number == 1 else ()
        self.tags = {number}
        self.callback = len
        if number == 1:
            setattr(self, "only one", Texts.A)

    A = 1
    B = 2


@functools.total_ordering
class Grade(enum.Enum):
    HIGH = 2
    LOW = 1

    def __lt__(self, other):
        return self.value < other.value


class Backwards(enum.Enum):
    A = 1
    B = 2

    def __lt__(self, other):
        return self.value > other.value


@dataclasses.dataclass(frozen=True)
class Body:
    legs: int


class Animal(enum.Enum):
    DOG = Body(4)


class Point(collections.namedtuple("XY", "x y"), enum.Enum):
    ORIGIN = 0, 0


if hasattr(enum, "EJECT"):

    class Loose(enum.Flag, boundary=enum.EJECT):
        A = 1
        B = 4
        AB = 5
