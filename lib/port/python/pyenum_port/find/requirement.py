"""Finds the version of Python that a project asks for."""

import functools
import re
import sys
from pathlib import Path
from typing import Optional

from ..files.paths import label_of
from ..report import OldPython

# Python 3.9 and 3.10 have no reader of TOML, and one line is all that is needed.
DECLARATIONS = (
    ("pyproject.toml", r"""^\s*requires-python\s*=\s*["'](.+?)["']"""),
    (
        "pyproject.toml",
        r"""^\[tool\.poetry\.dependencies\](?:\n(?!\[).*)*?\npython\s*=\s*["'](.+?)["']""",
    ),
    ("setup.cfg", r"^python_requires\s*=[ \t]*(.*\S)"),
    ("setup.py", r"""\bpython_requires\s*=\s*["'](.+?)["']"""),
    (".python-version", r"\A(\d\S*)"),
)
# A version that no `<`, `<=` or `!=` comes before.
LOWER_BOUND = re.compile(r"(?:^|,)\s*(?:[>~=]=|[>^~]|===)?\s*(\d+)\.(\d+)")


def unmet_requirement(file: Path) -> Optional[OldPython]:
    """Of the nearest project around the file, if this Python is older than that."""
    for folder in file.parents:
        for name, pattern in DECLARATIONS:
            match = re.search(pattern, text_of(folder / name), re.M)
            if not match:
                continue
            bounds = [(int(major), int(minor)) for major, minor in LOWER_BOUND.findall(match[1])]
            if sys.version_info[:2] >= max(bounds, default=(0, 0)):
                return None
            running = ".".join(map(str, sys.version_info[:3]))
            return OldPython(running, match[1], label_of(folder / name))
    return None


@functools.cache
def text_of(file: Path) -> str:
    try:
        return file.read_text("utf-8-sig", "replace")
    except OSError:
        return ""
