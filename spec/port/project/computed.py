"""Properties, `__str__` and named tuples, beside private things that deserve no note."""

import enum
import functools
import itertools
import random
import typing

TICKETS = itertools.count()


class Heading(enum.Enum):
    NORTH = "n"
    SOUTH = "s"
    __slots__ = ()

    def __init__(self, _):
        self._callback = len

    def __str__(self):
        return f"to the {self.name.lower()}"

    def __repr__(self):
        return self.name

    def _helper(self):
        pass

    def turn(self):
        pass

    @property
    def degrees(self):
        return 0 if self is Heading.NORTH else 180

    @property
    def opposite(self):
        return Heading.SOUTH if self is Heading.NORTH else Heading.NORTH

    @property
    def access(self):
        return Access.R

    @functools.cached_property
    def cached(self):
        return [self.value]

    @property
    def ticket(self):
        return next(TICKETS)

    @functools.cached_property
    def drawn(self):
        return random.random()

    @property
    def ratio(self):
        return 1 / self.degrees

    @property
    def repr(self):
        return self.value


Heading.NORTH.twin, Heading.SOUTH.twin = Heading.SOUTH, Heading.NORTH


class Access(enum.Flag):
    R = 1
    W = 2

    @property
    def can_write(self):
        return Access.W in self

    def __str__(self):
        return "r" * (Access.R in self) + "w" * self.can_write


class Many(enum.IntFlag):
    A, B, C, D, E, F = 1, 2, 4, 8, 16, 32

    @property
    def is_odd(self):
        return self.value % 2 == 1


class Spot(typing.NamedTuple):
    x: int
    name: str


class Place(enum.Enum):
    HOME = Spot(1, "home")

    def __init__(self, *_):
        self.clone, self._id = True, 7


class Wrapped(enum.IntFlag):
    TOP = -(2**31)
