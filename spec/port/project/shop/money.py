import enum


class Currency(str, enum.Enum):
    EUR = "€"
    SEK = "kr"
