import enum
import sys

from .money import Currency

print("noise on stdout")
print("noise on stderr", file=sys.stderr)


class Status(enum.Enum):
    """Where an order is.

    It only moves forward.
    """

    #: Placed,
    #: not paid.
    NEW = enum.auto()
    PAID = enum.auto()  # doc: The money is in.
    SENT = 2 * 5
    """On its way."""
    SHIPPED = SENT

    def is_final(self):
        return self is Status.SENT

    @classmethod
    def _missing_(cls, value):
        return cls.NEW


class Perm(enum.Flag):
    R = enum.auto()
    W = enum.auto()
    RW = R | W


class Plan(int, enum.Enum):
    def __new__(cls, code, price, currency):
        member = int.__new__(cls, code)
        member._value_ = code
        member.price, member.currency = price, currency
        cls._value2member_map_[f"plan-{code}"] = member
        return member

    FREE = 1, None, Currency.EUR
    VAST = 2**64, 9.5, Currency.SEK


class Choices(str, enum.Enum):
    def __new__(cls, value, label):
        member = str.__new__(cls, value)
        member._value_, member._label_ = value, label
        return member

    @property
    def label(self):
        return self._label_


class Order:
    class Size(Choices):
        S = "s", "Small"
