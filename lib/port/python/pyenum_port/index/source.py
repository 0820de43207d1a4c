"""A file's whole syntax tree, which all stages share, and the way to it from a live object."""

import ast
import functools
import gc
from collections.abc import Iterator
from pathlib import Path
from types import CodeType
from typing import Optional, Union

from ..errors import Failure, explain
from ..files.paths import file_of
from .syntax import FUNCTIONS, Function, end_of, walk

Definition = Union[ast.ClassDef, ast.FunctionDef]


def read_code(file: Path) -> bytes:
    code = file.read_bytes()
    if b"\0" in code:
        raise Failure("it holds null bytes, which Python refuses; save it as UTF-8, not UTF-16")
    return code


def parse(code: Union[str, bytes], file: str = "<unknown>") -> list[ast.stmt]:
    """Trees are millions of small objects that stay in use, so no search for garbage sees them."""
    gc.disable()
    try:
        return ast.parse(code, file).body
    finally:
        # PyPy has no `freeze`.
        getattr(gc, "freeze", lambda: None)()
        gc.enable()


class Source:
    """A Python file, or the folder of a namespace package, which has no statements."""

    def __init__(self, place: Path) -> None:
        self.place = place
        self.code = b""
        self.body: list[ast.stmt] = []
        # Why the file cannot be read, such as a syntax error.
        self.flaw: Optional[str] = None
        try:
            if not place.is_dir():
                self.code = read_code(place)
                self.body = parse(self.code, str(place))
        except Exception as error:
            self.flaw = f"cannot be read: {explain(error)}"

    @functools.cached_property
    def outer_functions(self) -> list[Function]:
        return [node for node in walk(self.body, FUNCTIONS) if isinstance(node, FUNCTIONS)]

    @functools.cached_property
    def functions_by_line(self) -> dict[int, list[Function]]:
        """The outer functions that each line is part of."""
        found: dict[int, list[Function]] = {}
        for node in self.outer_functions:
            for line in range(first_line(node), end_of(node)[0] + 1):
                found.setdefault(line, []).append(node)
        return found

    def functions_named(self, name: str) -> list[Function]:
        return [each for each in self.outer_functions if getattr(each, "name", "") == name]


source_at = functools.cache(Source)


def first_line(node: Union[ast.stmt, Function]) -> int:
    return min(each.lineno for each in (node, *getattr(node, "decorator_list", ())))


@functools.cache
def function_at(file: str, line: int, name: str) -> Optional[Function]:
    around = source_at(Path(file)).functions_by_line.get(line, [])
    found = [
        node
        for node in walk(around)
        if isinstance(node, FUNCTIONS)
        if first_line(node) == line and getattr(node, "name", "<lambda>") == name
    ]
    return found[0] if len(found) == 1 else None


def definition_of(code: CodeType) -> Optional[Function]:
    """The source of a function, unless there is none or its line has several such."""
    return function_at(code.co_filename, code.co_firstlineno, code.co_name)


def statements_in(body: list[ast.stmt]) -> Iterator[tuple[ast.stmt, Optional[ast.stmt]]]:
    """Each statement with the one after it, looking into `if`, `try` and `with`."""
    for node, following in zip(body, [*body[1:], None]):
        yield node, following
        if isinstance(node, (ast.If, ast.Try, ast.With)):
            yield from statements_in(node.body)
            yield from statements_in(getattr(node, "orelse", []))


@functools.cache
def definitions_in(owner: Union[Source, Definition]) -> dict[str, Definition]:
    """Its classes and functions. Of those with one name, the last."""
    nodes = (node for node, _ in statements_in(owner.body))
    return {each.name: each for each in nodes if isinstance(each, (ast.ClassDef, ast.FunctionDef))}


def body_of(cls: type) -> list[ast.stmt]:
    """The body of the statement that made the class. Empty if there is none, or no source."""
    file = file_of(cls)
    found = source_at(file) if file else None
    for part in cls.__qualname__.replace(".<locals>", "").split("."):
        found = found and definitions_in(found).get(part)
    return found.body if found else []
