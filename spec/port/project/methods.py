"""Methods, orders, decimals and dates: what format 3 ports and format 2 could not."""

import datetime
import decimal
import enum
import functools


class Stage(enum.Enum):
    """Where a parcel is."""

    NEW = "new"  # doc: Not packed yet.
    PACKED = "packed"
    DELIVERED = "delivered"
    LOST = "lost"

    @property
    def title(self):
        return self.name.title()

    def is_final(self) -> bool:
        return self in (Stage.DELIVERED, Stage.LOST)

    def following(self):
        return None if self.is_final() else list(Stage)[self._position() + 1]

    def _position(self):
        return list(type(self)).index(self)

    @classmethod
    def active_stages(cls):
        active = []
        for stage in cls:
            if not stage.is_final():
                active.append(stage)
        return active

    @classmethod
    def values(cls):
        return {stage.value: stage.title for stage in cls}

    @staticmethod
    def default():
        return Stage.NEW

    def clone(self):
        return self.value * 2


@functools.total_ordering
class Fit(enum.Enum):
    SMALL = "s"
    MEDIUM = "m"
    LARGE = "l"

    def __lt__(self, other):
        if self.__class__ is not other.__class__:
            return NotImplemented
        return list(Fit).index(self) < list(Fit).index(other)


class Urgency(str, enum.Enum):
    LOW = "low"
    HIGH = "high"

    def __lt__(self, other):
        return (self.value, other) == ("low", "high")


class Level(enum.IntEnum):
    TOP = 255

    __str__ = enum.Enum.__str__


class Rate(decimal.Decimal, enum.Enum):
    FULL = "0.250"


class Holiday(datetime.date, enum.Enum):
    NEW_YEAR = 2025, 1, 1


class Fee(enum.Enum):
    def __init__(self, cents):
        self.amount = decimal.Decimal(cents).scaleb(-2)

    POST = 450
