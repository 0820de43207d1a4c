"""Reads the documentation of an enum and its members."""
import ast
import functools
import inspect
import sys
import tokenize
from typing import Iterator, Optional


def class_doc(cls: type) -> Optional[str]:
    """The docstring, unless Python made it up."""
    doc = vars(cls).get("__doc__")
    stock = ["An enumeration.", *(base.__doc__ for base in cls.__mro__[1:])]
    return inspect.cleandoc(doc) if isinstance(doc, str) and doc not in stock else None


def statements(body: list[ast.stmt]) -> Iterator[tuple[ast.stmt, Optional[ast.stmt]]]:
    """Each statement with the one after it, looking into `if`, `try` and `with`."""
    for node, following in zip(body, [*body[1:], None]):
        yield node, following
        if isinstance(node, (ast.If, ast.Try, ast.With)):
            yield from statements(node.body)
            yield from statements(getattr(node, "orelse", []))


def read_lines(path: str) -> list[str]:
    """Python lets a comment hold bytes that are not UTF-8. A line with such is read as Latin-1."""
    with open(path, "rb") as file:
        raw = file.read().splitlines()
    ascii_head = (line.decode("ascii", "ignore").encode() for line in raw[:2])
    encoding, _ = tokenize.detect_encoding(ascii_head.__next__)

    def decode(line: bytes) -> str:
        try:
            return line.decode(encoding)
        except UnicodeDecodeError:
            return line.decode("latin-1")

    return [decode(line).lstrip("\ufeff") + "\n" for line in raw]


@functools.lru_cache(maxsize=None)
def read_source(module_name: str) -> tuple[list[ast.stmt], dict[int, tuple[str, bool]]]:
    """The module's statements, and for each line its comment and whether that stands alone."""
    try:
        lines = read_lines(sys.modules[module_name].__file__)
        has_marks = any("#:" in line or "# doc:" in line for line in lines)
        tokens = tokenize.generate_tokens(iter(lines).__next__) if has_marks else []
        comments = {
            token.start[0]: (token.string, not token.line[: token.start[1]].strip())
            for token in tokens
            if token.type == tokenize.COMMENT
        }
        return ast.parse("".join(lines)).body, comments
    except (AttributeError, KeyError, OSError, SyntaxError, TypeError, ValueError, tokenize.TokenError):
        # A compiled or frozen module has no source, and so no comments.
        return [], {}


def body_of(cls: type) -> list[ast.stmt]:
    """Empty if the class has no statement."""
    body, _ = read_source(cls.__module__)
    for part in cls.__qualname__.replace(".<locals>", "").split("."):
        scopes = [n for n, _ in statements(body) if isinstance(n, (ast.ClassDef, ast.FunctionDef)) and n.name == part]
        body = scopes[-1].body if scopes else []
    return body


def member_docs(cls: type) -> dict[str, str]:
    """By name: `#:` lines before, `# doc:` or `#:` after, and a string below."""
    body, comments = body_of(cls), read_source(cls.__module__)[1]

    def marked(line: int, step: int, mark: str) -> list[str]:
        """The run of comments that stand alone and start with the mark."""
        texts = []
        while line in comments and comments[line][1] and comments[line][0].startswith(mark):
            texts.append(comments[line][0][len(mark) :].strip())
            line += step
        return texts[::step]

    docs = {}
    for node, following in statements(body):
        if not isinstance(node, (ast.Assign, ast.AnnAssign)):
            continue
        target = node.targets[0] if isinstance(node, ast.Assign) else node.target
        lines = marked(node.lineno - 1, -1, "#:")
        beside = comments.get(node.end_lineno, ("", False))[0]
        lines += [beside[len(mark) :].strip() for mark in ("# doc:", "#:") if beside.startswith(mark)]
        lines += marked(node.end_lineno + 1, 1, "# doc:")
        below = following.value if isinstance(following, ast.Expr) else None
        if isinstance(below, ast.Constant) and isinstance(below.value, str):
            lines.append(inspect.cleandoc(below.value))
        if lines and isinstance(target, ast.Name):
            docs[target.id] = "\n".join(lines)
    return docs
