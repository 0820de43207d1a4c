"""What both ways of loading give."""

from collections.abc import Mapping
from typing import NamedTuple

from ..find.targets import Selected


class Loaded(NamedTuple):
    """A loaded module. One that is read from source has only its enums, and their holders."""

    selected: Selected
    # Its `__name__`, which is also the `__module__` of its classes.
    name: str
    names: Mapping[str, object]
