"""Leaves out Alembic's migrations, which hold old copies of enums in a folder of any name."""

import re
from pathlib import Path

from ..files.words import words_of

MARKS = [re.compile(rf"^{name}[ \t]*(:[^=\n]+)?=", re.M) for name in ("revision", "down_revision")]


def is_migration(file: Path) -> bool:
    code = words_of(file).code
    return "down_revision" in code and all(mark.search(code) for mark in MARKS)


def skipped_migrations(files: list[Path]) -> set[Path]:
    """The migrations among the files, except those that a file of the application imports.

    The set is empty if the target has only migrations, since the user then means them.
    """
    migrations = set(filter(is_migration, files))
    others = [each for each in files if each not in migrations]
    if not migrations or all(each.stem == "__init__" for each in others):
        return set()
    imports = {name for each in others for name in words_of(each).imports}
    imported = {part for name in imports for part in name.split(".")[-2:]}
    return {each for each in migrations if each.stem not in imported}
