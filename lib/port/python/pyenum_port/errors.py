"""Puts an exception into words for the user."""

import traceback

from .files.owners import is_our_file, is_standard_file
from .files.paths import label_of


class Failure(Exception):
    """A problem to show to the user as it is."""


def cause_of(error: BaseException) -> str:
    if isinstance(error, Failure):
        return str(error)
    if isinstance(error, SyntaxError):
        return f"syntax error in {label_of(error.filename or '')}, line {error.lineno}: {error.msg}"
    return f"{type(error).__name__}: {str(error)[:200]}"


def place_of(error: BaseException) -> str:
    """The last place in the traceback that is neither ours nor Python's own."""
    if isinstance(error, (Failure, SyntaxError)):
        return ""
    for frame, line in reversed(list(traceback.walk_tb(error.__traceback__))):
        file = frame.f_code.co_filename
        if not file.startswith("<") and not is_our_file(file) and not is_standard_file(file):
            return f" ({label_of(file)}, line {line})"
    return ""


def explain(error: BaseException) -> str:
    return cause_of(error) + place_of(error)
