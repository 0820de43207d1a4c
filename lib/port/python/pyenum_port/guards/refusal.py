"""How the port gives up on something, rather than guess or let it do harm."""

import contextlib
from collections.abc import Iterator
from typing import NoReturn


class Refusal(BaseException):
    """It is no `Exception`, so that the project's own handlers let it pass."""

    def __init__(self, reason: str, is_missing: bool = False) -> None:
        super().__init__(reason)
        # It follows "it" or "which", as in "needs LIMIT, which is bound in more than one place".
        self.reason = reason
        # The cause is a package that is not at hand.
        self.is_missing = is_missing


raised: list[Refusal] = []


def refuse(refusal: Refusal) -> NoReturn:
    """Raises into the project's code, and keeps a record in case a bare `except` swallows it."""
    raised.append(refusal)
    raise refusal


@contextlib.contextmanager
def surfacing_refusals() -> Iterator[None]:
    """Raises the first refusal of the block when that ends, even if its code caught it."""
    start = len(raised)
    try:
        yield
    finally:
        if len(raised) > start:
            first = raised[start]
            del raised[start:]
            raise first
