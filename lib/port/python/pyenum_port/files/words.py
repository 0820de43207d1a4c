"""What a file binds and calls, read without running it.

Patterns do this, not `ast`: they are many times faster, which counts in a large project, and
they also read a file with a syntax error, or in the syntax of a later Python.
"""
import functools
import re
from pathlib import Path
from typing import Iterator, NamedTuple

TEXTS_AND_COMMENTS = re.compile(
    r'''#.*|"""(?:[^"\\]+|\\[\s\S]|"(?!""))*(?:"""|\Z)|\'\'\'(?:[^'\\]+|\\[\s\S]|'(?!''))*(?:\'\'\'|\Z)'''
    r"""|"(?:[^"\\\n]+|\\[\s\S])*"?|'(?:[^'\\\n]+|\\[\s\S])*'?"""
)
# A statement's head, and the lines below it that are blank, further in, or close its brackets.
BLOCK = r"^(?P<indent>[ \t]*){head}(?P<body>.*(?:\n(?:(?P=indent)[ \t)\]].*|[ \t]*$))*)"
FUNCTION = re.compile(BLOCK.format(head=r"(?:async[ \t]+)?def[ \t]+(?P<name>\w+)"), re.M)
CLASS_BLOCK = re.compile(BLOCK.format(head=""), re.M)
CLASS = re.compile(r"^[ \t]*class[ \t]+(\w+)\s*(?:\[[^\]]*\]\s*)?(?:\(([\s\S]*?)\)\s*)?:", re.M)
ASSIGNMENT = re.compile(r"(?:^|:)[ \t]*\w+(?:[ \t]*,[ \t]*\w+)*[ \t]*(?::[^=\n]+)?=(?!=)", re.M)
PUBLIC_ASSIGNMENT = re.compile(r"(?:^|:)[ \t]*[^\W_]\w*(?:[ \t]*,[ \t]*\w+)*[ \t]*=(?!=)", re.M)
ALIAS = re.compile(r"^[ \t]*(\w+)[ \t]*(?::[^=\n]+)?=[ \t]*([A-Za-z_].*)$", re.M)
IMPORT = re.compile(r"import\b[ \t]*(\([^)]*\)|[^\n;]*)")
BEFORE_IMPORT = re.compile(r"(?:^|[;:])[ \t]*(?:from[ \t]+([\w.]+)[ \t]+)?$")
CALL = re.compile(r"(?<![\w.])([A-Za-z_][\w.]*)\(|@([\w.]+)")
DOTTED = re.compile(r"[^\W\d][\w.]*")


class ClassDef(NamedTuple):
    name: str
    # Dotted names, the metaclass among them. One that is called ends in "(".
    bases: list[str]
    has_assignments: bool
    # One of them is to a name without a leading underscore, as a member's is.
    has_public_names: bool


class Import(NamedTuple):
    # With the dots of a relative import.
    module: str
    # Empty for `import module`.
    name: str
    bound_as: str


def classes_in(code: str) -> Iterator[ClassDef]:
    for match in CLASS.finditer(code):
        arguments = re.sub(r"\[[^\]]*\]|\b(?!metaclass\b)\w+\s*=\s*[\w.]*|\bmetaclass\s*=", "", match[2] or "")
        body = code[match.end() - 1 : CLASS_BLOCK.match(code, match.start()).end()]
        bases, has_assignments = re.findall(DOTTED.pattern + r"\(?", arguments), bool(ASSIGNMENT.search(body))
        yield ClassDef(match[1], bases, has_assignments, has_assignments and bool(PUBLIC_ASSIGNMENT.search(body)))


def calls_in(code: str) -> Iterator[tuple[str, bool]]:
    """What is called or decorates, and whether it gets several arguments, as the functional API does."""
    code = CLASS.sub("", code)
    for match in CALL.finditer(code):
        arguments = re.sub(r"\([^()]*\)", "", code[match.end() : match.end() + 200]).split(")")[0]
        yield match[1] or match[2], bool(match[1]) and re.search(r",\s*\S|\*", arguments) is not None


class Outline:
    def __init__(self, file: Path) -> None:
        self.file = file
        try:
            source = file.read_bytes()
        except OSError:
            source = b""
        is_wide = source.startswith((b"\xff\xfe", b"\xfe\xff"))
        text = source.decode("utf-16" if is_wide else "utf-8-sig", "replace")
        text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\f", "")
        self.code = TEXTS_AND_COMMENTS.sub(self.blank, text).replace("\\\n", " ")

    @staticmethod
    def blank(match: re.Match) -> str:
        return "" if match[0][0] == "#" else "''"

    @functools.cached_property
    def top_level(self) -> str:
        """What runs on import: the code without its functions."""
        return FUNCTION.sub("", self.code)

    @functools.cached_property
    def functions(self) -> dict[str, str]:
        return {match["name"]: match["body"] for match in FUNCTION.finditer(self.code)}

    @functools.cached_property
    def classes(self) -> list[ClassDef]:
        return list(classes_in(self.top_level))

    @functools.cached_property
    def aliases(self) -> list[tuple[str, str]]:
        """Each `name = expression` that starts with a name."""
        return ALIAS.findall(self.top_level)

    @functools.cached_property
    def imports(self) -> list[Import]:
        found = []
        # A pattern that starts with a word is found much sooner than one that starts with a line.
        for match in IMPORT.finditer(self.code):
            before = BEFORE_IMPORT.search(self.code[self.code.rfind("\n", 0, match.start()) + 1 : match.start()])
            for name, alias in re.findall(r"([\w.*]+)(?:\s+as\s+(\w+))?", match[1]) if before else ():
                module = before[1]
                found.append(Import(module, name, alias or name) if module else Import(name, "", alias))
        return found


outline_of = functools.lru_cache(maxsize=None)(Outline)
