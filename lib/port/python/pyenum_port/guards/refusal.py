"""How the reader of source gives up, rather than guess."""
import contextlib
from typing import Iterator, NoReturn


class Refusal(BaseException):
    """It is no `Exception`, so the project's own handlers let it pass."""

    def __init__(self, reason: str, is_missing: bool = False) -> None:
        super().__init__(reason)
        # It follows "it" or "which", as in "needs LIMIT, which is bound in more than one place".
        self.reason = reason
        # The cause is a package that is not at hand.
        self.is_missing = is_missing


handed_out: list[Refusal] = []


def hand_out(refusal: Refusal) -> NoReturn:
    """Raises into the project's code, where a bare `except` could hide it from `watched`."""
    handed_out.append(refusal)
    raise refusal


@contextlib.contextmanager
def watched() -> Iterator[None]:
    """Ends with the first refusal that was handed out, whatever became of it."""
    start = len(handed_out)
    try:
        yield
    finally:
        if len(handed_out) > start:
            first = handed_out[start]
            del handed_out[start:]
            raise first
