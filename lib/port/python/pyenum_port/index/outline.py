"""A quick view of the index, for the search through every file of a project.

Most of a file is the bodies of its functions, which do not run on import. So only the rest, its
outline, is parsed at first, and a function when something calls it. That also gets past most
syntax that is too new for this Python.
"""

import ast
import re
import textwrap
from pathlib import Path
from typing import Optional

from ..files.words import words_of
from .names import Index
from .scopes import Binding
from .source import parse, source_at
from .syntax import DEFS

STATEMENT_START = re.compile(r"\n(?=[^\s)\]}])(?!(?:else|elif|except|finally)\b)")
CLASS_HEAD = re.compile(r"\bclass[ \t]+(\w+)\s*(?:\[[^\]]*\]\s*)?(\([\s\S]*?\))\s*:")


class OutlineIndex(Index):
    def body_of(self, place: Path) -> list[ast.stmt]:
        outline = words_of(place).top_level
        body = try_parse(outline)
        if body is not None:
            return body
        # Either the file has a flaw, or its layout has misled the patterns that made the outline.
        source = source_at(place)
        return salvage(outline) if source.flaw else source.body

    def in_full(self, binding: Binding) -> list[ast.AST]:
        if not isinstance(binding.node, DEFS):
            return [binding.node]
        place, found = binding.scope.module.place, []
        for text in words_of(place).functions.get(binding.name, []):
            found += try_parse(textwrap.dedent(text)) or source_at(place).functions_named(
                binding.name
            )
        return found or [binding.node]


def try_parse(text: str) -> Optional[list[ast.stmt]]:
    try:
        return parse(text)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None


def salvage(outline: str) -> list[ast.stmt]:
    """The statements that can be parsed, and of the others the heads of their classes.

    That is enough to tell whether enums are lost with the file.
    """
    body = []
    for text in STATEMENT_START.split(outline):
        inside = "A = 0" if "=" in text else "pass"
        heads = [f"class {name}{bases}: {inside}" for name, bases in CLASS_HEAD.findall(text)]
        body += try_parse(text) or try_parse("\n".join(heads)) or []
    return body
