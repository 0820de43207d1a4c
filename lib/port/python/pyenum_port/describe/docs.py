"""Reads the documentation of an enum and its members."""

import ast
import functools
import inspect
import tokenize
from pathlib import Path
from typing import NamedTuple, Optional

from ..files.paths import file_of
from ..index.source import body_of, source_at, statements_in
from ..index.syntax import end_of, targets_of

# From what "surrogateescape" makes of a byte, to the Latin-1 letter of that byte.
ESCAPED_BYTES = {0xDC00 + byte: byte for byte in range(0x80, 0x100)}


class Comment(NamedTuple):
    text: str
    # No code is before it on its line.
    stands_alone: bool


def class_doc(cls: type) -> Optional[str]:
    """The docstring, unless Python made it up."""
    doc = vars(cls).get("__doc__")
    stock = ["An enumeration.", *(base.__doc__ for base in cls.__mro__[1:])]
    return inspect.cleandoc(doc) if isinstance(doc, str) and doc not in stock else None


def member_docs(cls: type) -> dict[str, str]:
    """By name: `#:` lines before, `# doc:` or `#:` after, and a string below."""
    file, body = file_of(cls), body_of(cls)
    comments = comments_in(file) if file and body else {}

    def marked(line: int, step: int, mark: str) -> list[str]:
        """From this line up or down, the comments that stand alone and start with the mark."""
        texts = []
        while (
            line in comments
            and comments[line].stands_alone
            and comments[line].text.startswith(mark)
        ):
            texts.append(comments[line].text.removeprefix(mark).strip())
            line += step
        return texts[::step]

    docs = {}
    for node, following in statements_in(body):
        if not isinstance(node, (ast.Assign, ast.AnnAssign)):
            continue
        target, (last_line, _) = targets_of(node)[0], end_of(node)
        lines = marked(node.lineno - 1, -1, "#:")
        beside = comments[last_line].text if last_line in comments else ""
        lines += [
            beside.removeprefix(mark).strip()
            for mark in ("# doc:", "#:")
            if beside.startswith(mark)
        ]
        lines += marked(last_line + 1, 1, "# doc:")
        below = following.value if isinstance(following, ast.Expr) else None
        if isinstance(below, ast.Constant) and isinstance(below.value, str):
            lines.append(inspect.cleandoc(below.value))
        if lines and isinstance(target, ast.Name):
            docs[target.id] = "\n".join(lines)
    return docs


@functools.cache
def comments_in(file: Path) -> dict[int, Comment]:
    """By line. A syntax tree has no comments."""
    code = source_at(file).code
    if b"#:" not in code and b"# doc:" not in code:
        return {}
    return {
        token.start[0]: Comment(token.string, not token.line[: token.start[1]].strip())
        for token in tokenize.generate_tokens(iter(decoded_lines(code)).__next__)
        if token.type == tokenize.COMMENT
    }


def decoded_lines(code: bytes) -> list[str]:
    """Python lets a comment hold bytes that are not UTF-8. Only those are read as Latin-1."""
    raw = code.splitlines()
    ascii_head = (line.decode("ascii", "ignore").encode() for line in raw[:2])
    encoding, _ = tokenize.detect_encoding(ascii_head.__next__)
    lines = (line.decode(encoding, "surrogateescape").translate(ESCAPED_BYTES) for line in raw)
    return [line.lstrip("\ufeff") + "\n" for line in lines]
