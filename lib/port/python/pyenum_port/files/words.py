"""Cheap tests on the words of a file, which spare most files of a project from being parsed.

They also work on a file with a syntax error. None of them tells what a name stands for.
"""

import functools
import os
import re
from collections.abc import Iterator
from pathlib import Path

TEXT_OR_COMMENT = re.compile(
    r"#.*"
    r'|"""(?:[^"\\]+|\\[\s\S]|"(?!""))*(?:"""|\Z)'
    r"|'''(?:[^'\\]+|\\[\s\S]|'(?!''))*(?:'''|\Z)"
    r'|"(?:[^"\\\n]+|\\[\s\S])*"?'
    r"|'(?:[^'\\\n]+|\\[\s\S])*'?"
)
# A function's head, and the lines below it that are blank, further in, or close its brackets.
FUNCTION = re.compile(
    r"^(?P<indent>[ \t]*)(?:async[ \t]+)?def[ \t]+(?P<name>\w+)"
    r".*(?:\n(?:(?P=indent)[ \t)\]].*|[ \t]*$))*",
    re.M,
)
CALL_BASE_OR_DECORATOR = re.compile(r"[\w\]] ?\((?!\): pass)|@")
IMPORT = re.compile(r"import\b[ \t]*(\([^)]*\)|[^\n;]*)")
BEFORE_IMPORT = re.compile(r"(?:^|[;:])[ \t]*(?:from[ \t]+([\w.]+)[ \t]+)?$")
IMPORTED_NAME = re.compile(r"([\w.*]+)(?:\s+as\s+\w+)?")


class Words:
    def __init__(self, file: Path) -> None:
        try:
            source, self.is_closed = file.read_bytes(), False
        except OSError:
            source, self.is_closed = b"", not os.path.isdir(file)
        is_wide = source.startswith((b"\xff\xfe", b"\xfe\xff"))
        text = source.decode("utf-16" if is_wide else "utf-8-sig", "replace")
        text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\f", "")
        text = TEXT_OR_COMMENT.sub(emptied, text)
        # The source without comments, and with its strings emptied.
        self.code = text.replace("\\\n", " ") + "\n"

    @functools.cached_property
    def top_level(self) -> str:
        """What runs on import: the code with every function emptied."""
        return FUNCTION.sub(r"\g<indent>def \g<name>(): pass", self.code)

    @functools.cached_property
    def functions(self) -> dict[str, list[str]]:
        """By name, the code of the functions that `top_level` has emptied."""
        found: dict[str, list[str]] = {}
        for match in FUNCTION.finditer(self.code):
            found.setdefault(match["name"], []).append(match[0])
        return found

    def lines_with(self, word: str) -> Iterator[str]:
        end = 0
        while (found := self.code.find(word, end)) >= 0:
            end = self.code.find("\n", found)
            yield self.code[self.code.rfind("\n", 0, found) + 1 : end]

    @property
    def may_make_class(self) -> bool:
        """An enum is made by a class statement with bases, by a call or by a decorator."""
        return CALL_BASE_OR_DECORATOR.search(self.top_level) is not None

    @functools.cached_property
    def imports(self) -> list[str]:
        """As dotted names: `from ..shop import orders` gives "..shop.orders"."""
        found = []
        # A pattern that starts with a word is found much sooner than one that starts with a line.
        for match in IMPORT.finditer(self.code):
            line_start = self.code.rfind("\n", 0, match.start()) + 1
            before = BEFORE_IMPORT.search(self.code[line_start : match.start()])
            if before:
                module = before[1] or ""
                prefix = f"{module}." if module.strip(".") else module
                found += [prefix + name for name in IMPORTED_NAME.findall(match[1])]
        return found


words_of = functools.cache(Words)


def emptied(match: re.Match) -> str:
    """A string that is one name stays, as `__all__` has such."""
    if match[0][0] == "#":
        return ""
    inside = match[0][1:-1]
    return f"'{inside}'" if inside.isidentifier() and inside.isascii() else "''"


def level_of(imported: str) -> int:
    """How many dots a relative import starts with."""
    return len(imported) - len(imported.lstrip("."))
