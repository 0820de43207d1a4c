"""Which statements bind each name of a module or a class."""

import ast
import dataclasses
import functools
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Callable, NamedTuple, Optional

from ..files.paths import label_of, path_of, real_path
from ..files.words import words_of
from .source import Source, source_at
from .syntax import (
    BLOCKS,
    COMPREHENSIONS,
    DEFS,
    IMPORTS,
    chain_of,
    head_of,
    is_read,
    last_name,
    names_bound_by,
    targets_of,
    walk,
    words_in,
)

NAMESPACE_WORDS = ("global ", "globals(", "locals(", "vars()", "setattr(", "exec(")


class Context(NamedTuple):
    """What decides whether an import comes to a statement."""

    # The tests of the `if`s around it, each with the outcome that leads to it.
    conditions: tuple[tuple[ast.expr, bool], ...] = ()
    # Why the statement cannot be run alone, as in "in a loop".
    obstacle: str = ""


UNCONDITIONAL = Context()


@dataclasses.dataclass(eq=False)
class Binding:
    """A statement that gives a name its value."""

    name: str
    scope: "Scope"
    node: ast.AST
    context: Context = UNCONDITIONAL
    # Which of an import's names it is.
    alias: Optional[ast.alias] = None

    @property
    def path(self) -> str:
        """Its name, after those of the classes around it."""
        return f"{self.scope.owner.path}.{self.name}" if self.scope.owner else self.name

    @functools.cached_property
    def inner(self) -> "Scope":
        """The scope of a class. That of any other statement is empty."""
        body = self.node.body if isinstance(self.node, ast.ClassDef) else []
        return Scope(self.scope.module, body, self)


class Scope:
    def __init__(
        self, module: "Module", body: Sequence[ast.stmt], owner: Optional[Binding] = None
    ) -> None:
        self.module = module
        self.body = body
        # The class, if it is the scope of one.
        self.owner = owner
        self.statements = list(flatten(body))
        # In the order of the source. An `import *` is under "*".
        self.bindings: dict[str, list[Binding]] = {}
        # Code such as `globals().update(table)`, of which only running it tells the names.
        self.wildcards: list[ast.AST] = []
        for node, context in self.statements:
            for alias in node.names if isinstance(node, IMPORTS) else [None]:
                for name in names_bound_by(alias) if alias else names_of(node, module.has_walrus):
                    self.add(Binding(name, self, node, context, alias))

    def add(self, binding: Binding) -> None:
        self.bindings.setdefault(binding.name, []).append(binding)

    def all_bindings(self) -> list[Binding]:
        return [each for bindings in self.bindings.values() for each in bindings]

    def classes(self) -> Iterator[tuple[Binding, ast.ClassDef]]:
        """Its class statements, and those inside them."""
        for binding in self.all_bindings():
            if isinstance(binding.node, ast.ClassDef):
                yield binding, binding.node
                yield from binding.inner.classes()


class Module:
    """A source file, or the folder of a namespace package. It is parsed when its scope is read."""

    def __init__(self, place: Path, name: str, body_of: Callable[[Path], list[ast.stmt]]) -> None:
        """`body_of` chooses the statements that count."""
        self.place = place
        self.name = name
        self.body_of = body_of
        self.label = label_of(place)
        # Where its relative imports start.
        self.folder = place if place.is_dir() else place.parent
        self.is_package = self.folder is place or place.stem == "__init__"
        self.package = name if self.is_package else name.rpartition(".")[0]

    @functools.cached_property
    def root(self) -> Path:
        """The folder on Python's path from which its name leads to it."""
        steps = [".." for part in self.package.split(".") if part]
        return path_of(real_path(self.folder.joinpath(*steps)))

    @functools.cached_property
    def source(self) -> Source:
        return source_at(self.place)

    @functools.cached_property
    def has_walrus(self) -> bool:
        return ":=" in words_of(self.place).code

    @functools.cached_property
    def has_text_annotations(self) -> bool:
        return any(
            isinstance(each.node, ast.ImportFrom) and each.node.module == "__future__"
            for each in self.scope.bindings.get("annotations", [])
        )

    @functools.cached_property
    def scope(self) -> Scope:
        scope = Scope(self, self.body_of(self.place))
        if any(word in words_of(self.place).code for word in NAMESPACE_WORDS):
            add_indirect_bindings(scope)
        return scope

    @property
    def is_parsed(self) -> bool:
        return "scope" in vars(self)


def flatten(
    body: Sequence[ast.AST], context: Context = UNCONDITIONAL
) -> Iterator[tuple[ast.AST, Context]]:
    """Each statement of one scope. One that has blocks comes before what is in them."""
    for node in body:
        if isinstance(node, (ast.ClassDef, *DEFS)) or set(node._fields).isdisjoint(BLOCKS):
            yield node, context
        elif isinstance(node, ast.If):
            yield node, context._replace(obstacle="in a condition")
            for block, outcome in ((node.body, True), (node.orelse, False)):
                conditions = (*context.conditions, (node.test, outcome))
                yield from flatten(block, context._replace(conditions=conditions))
        elif isinstance(node, ast.Try):
            # Imports are taken to work, as they do where the packages are installed.
            reached = context
            for step in (*node.body, *node.orelse):
                yield from flatten([step], reached)
                if not isinstance(step, (*IMPORTS, ast.ClassDef, *DEFS)):
                    reached = context._replace(
                        obstacle="in a try statement, after code that may fail"
                    )
            yield from flatten(node.handlers, context._replace(obstacle="in an except clause"))
            yield from flatten(node.finalbody, context)
        else:
            is_loop = isinstance(node, (ast.For, ast.While))
            obstacle = context.obstacle or ("in a loop" if is_loop else "inside another statement")
            inside = context._replace(obstacle=obstacle)
            yield node, inside
            for block in BLOCKS:
                yield from flatten(getattr(node, block, []), inside)


def names_of(node: ast.AST, has_walrus: bool) -> list[str]:
    """Those that a statement binds in its own scope."""
    if isinstance(node, (ast.ClassDef, *DEFS)):
        return [node.name]
    if isinstance(node, ast.AnnAssign) and not node.value:
        return []
    # A value can be a huge table, and only `:=` binds a name inside one.
    skips_value = isinstance(node, (ast.Assign, ast.AnnAssign, ast.Expr)) and not has_walrus
    head = targets_of(node) if skips_value else head_of(node)
    parts = [node, *walk(head, (ast.Lambda, *COMPREHENSIONS))]
    names = [name for part in parts for name in names_bound_by(part)]
    for inner in walk(part for part in parts if isinstance(part, COMPREHENSIONS)):
        if isinstance(inner, ast.NamedExpr):
            names.append(inner.target.id)
    return list(dict.fromkeys(names))


def add_indirect_bindings(scope: Scope) -> None:
    """Those that are made by `global`, or through `globals()` and the like."""
    context = Context(obstacle="through the module's namespace")
    top_level = set(walk(scope.body, (*DEFS, ast.ClassDef)))
    for node in walk(scope.body):
        for name in node.names if isinstance(node, ast.Global) else ():
            scope.add(Binding(name, scope, node, context))
        for key in keys_set_by(node):
            # Within a function or class, `locals()` and `vars()` are not the module's.
            if node not in top_level and words_in(node).isdisjoint(("globals", "__name__")):
                continue
            if isinstance(key, ast.Constant) and str(key.value).isidentifier():
                scope.add(Binding(str(key.value), scope, node, context))
            # Exporting an enum's members under their own names is common, and replaces no constant.
            elif last_name(key) not in ("__members__", "name"):
                scope.wildcards.append(node)


def keys_set_by(node: ast.AST) -> Sequence[ast.AST]:
    """The expressions for the names that it binds through a namespace."""
    if isinstance(node, ast.Subscript) and not is_read(node) and is_namespace(node.value):
        return [node.slice]
    if not isinstance(node, ast.Call):
        return []
    callee = node.func
    if isinstance(callee, ast.Attribute) and callee.attr == "update" and is_namespace(callee.value):
        named = [ast.Constant(each.arg) if each.arg else each.value for each in node.keywords]
        return [*node.args, *named]
    if chain_of(callee) == ["setattr"] and node.args and "__name__" in words_in(node.args[0]):
        return node.args[1:2]
    return node.args if chain_of(callee) == ["exec"] and len(node.args) == 1 else []


def is_namespace(node: ast.AST) -> bool:
    """`globals()`, or the like."""
    if not isinstance(node, ast.Call) or node.args:
        return False
    return last_name(node.func) in ("globals", "locals", "vars")
