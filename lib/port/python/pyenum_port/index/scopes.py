"""Which statements bind each name of a module or a class."""
import ast
import dataclasses
import functools
import re
from pathlib import Path
from typing import Iterator, NamedTuple, Optional

from pyenum_load import explain, label_of, read_code
from pyenum_syntax import COMPREHENSIONS, DEFS, chain_of, last_name, names_bound_by, walk_now, words_in

from .branches import prune
from .refusal import Refusal

IMPORTS = (ast.Import, ast.ImportFrom)
BLOCKS = ("body", "orelse", "handlers", "finalbody", "cases")
REACHES_NAMESPACE = re.compile(rb"global|locals\(|vars\(\)|setattr\(|exec\(")


class Context(NamedTuple):
    # The tests of the `if`s around a statement, each with the outcome that leads to it.
    guards: tuple[tuple[ast.expr, bool], ...] = ()
    # Why the statement cannot be run alone, as in "in a loop".
    obstacle: str = ""


@dataclasses.dataclass(eq=False)
class Binding:
    name: str
    scope: "Scope"
    node: ast.AST
    context: Context
    # Which of an import's names it is.
    alias: Optional[ast.alias] = None

    @property
    def path(self) -> str:
        return f"{self.scope.owner.path}.{self.name}" if self.scope.owner else self.name

    @functools.cached_property
    def inner(self) -> "Scope":
        """The scope of a class."""
        return Scope(self.scope.module, self.node.body, self)


def flatten(body: list[ast.AST], context: Context = Context()) -> Iterator[tuple[ast.AST, Context]]:
    """Each statement of one scope. One that has blocks comes before what is in them."""
    for node in body:
        if isinstance(node, (ast.ClassDef, *DEFS)) or not any(hasattr(node, block) for block in BLOCKS):
            yield node, context
        elif isinstance(node, ast.If):
            yield node, context._replace(obstacle="in a condition")
            for block, outcome in ((node.body, True), (node.orelse, False)):
                yield from flatten(block, context._replace(guards=(*context.guards, (node.test, outcome))))
        elif isinstance(node, ast.Try):
            # Imports are taken to work, as they do where the packages are installed.
            reached = context
            for step in (*node.body, *node.orelse):
                yield from flatten([step], reached)
                if not isinstance(step, (*IMPORTS, ast.ClassDef, *DEFS)):
                    reached = context._replace(obstacle="in a try statement, after code that may fail")
            yield from flatten(node.handlers, context._replace(obstacle="in an except clause"))
            yield from flatten(node.finalbody, context)
        else:
            is_loop = isinstance(node, (ast.For, ast.While))
            inside = context._replace(obstacle=context.obstacle or ("in a loop" if is_loop else "inside another statement"))
            yield node, inside
            for block in BLOCKS:
                yield from flatten(getattr(node, block, []), inside)


def head_of(node: ast.AST) -> list[ast.AST]:
    """A statement's parts without its blocks."""
    parts = [value for field, value in ast.iter_fields(node) if field not in BLOCKS]
    flat = [each for part in parts for each in (part if isinstance(part, list) else [part])]
    return [each for each in flat if isinstance(each, ast.AST)]


def names_of(node: ast.AST) -> list[str]:
    """Those that a statement binds in its own scope."""
    if isinstance(node, (ast.ClassDef, *DEFS)):
        return [node.name]
    if isinstance(node, ast.AnnAssign) and not node.value:
        return []
    parts = [node, *walk_now(head_of(node), (ast.Lambda, *COMPREHENSIONS))]
    names = [name for part in parts for name in names_bound_by(part)]
    for part in parts:
        if isinstance(part, COMPREHENSIONS):
            names += [each.target.id for each in ast.walk(part) if isinstance(each, ast.NamedExpr)]
    return list(dict.fromkeys(names))


def is_namespace(node: ast.AST) -> bool:
    """`globals()`, or the like."""
    return isinstance(node, ast.Call) and not node.args and last_name(node.func) in ("globals", "locals", "vars")


def keys_set_by(node: ast.AST) -> list[ast.AST]:
    """The expressions for the names that it binds through the module's namespace."""
    if isinstance(node, ast.Subscript) and not isinstance(node.ctx, ast.Load) and is_namespace(node.value):
        return [node.slice]
    if not isinstance(node, ast.Call):
        return []
    if last_name(node.func) == "update" and is_namespace(getattr(node.func, "value", node)):
        return [*node.args, *(ast.Constant(each.arg) if each.arg else each.value for each in node.keywords)]
    if chain_of(node.func) == ["setattr"] and node.args and "__name__" in words_in(node.args[0]):
        return node.args[1:2]
    return node.args[:1] if chain_of(node.func) == ["exec"] and len(node.args) == 1 else []


class Scope:
    def __init__(self, module: "Module", body: list[ast.stmt], owner: Optional[Binding] = None) -> None:
        self.module = module
        self.body = body
        # The class, if it is the scope of one.
        self.owner = owner
        self.statements = list(flatten(body))
        # In the order of the source. Imports of everything are under "*".
        self.bindings: dict[str, list[Binding]] = {}
        # What binds names that only running it would tell.
        self.sweeps: list[ast.AST] = []
        for node, context in self.statements:
            for alias in node.names if isinstance(node, IMPORTS) else [None]:
                for name in names_bound_by(alias) if alias else names_of(node):
                    self.add(Binding(name, self, node, context, alias))

    def add(self, binding: Binding) -> None:
        self.bindings.setdefault(binding.name, []).append(binding)


class Module:
    """A source file, or the folder of a namespace package."""

    def __init__(self, place: Path, name: str) -> None:
        self.place = place
        self.name = name
        self.label = label_of(place)
        self.is_package = place.is_dir() or place.stem == "__init__"
        # Where its relative imports start.
        self.folder = place if place.is_dir() else place.parent
        self.package = name if self.is_package else name.rpartition(".")[0]
        # The folder on the path from which its name leads to it.
        self.root = self.folder.joinpath(*[".." for part in self.package.split(".") if part]).resolve()
        self.has_text_annotations = False
        # Why the file cannot be read. Set together with `scope`.
        self.flaw: Optional[Refusal] = None

    @functools.cached_property
    def scope(self) -> Scope:
        try:
            code = b"" if self.place.is_dir() else read_code(self.place)
            body = prune(ast.parse(code, str(self.place)).body)
        except Exception as error:
            self.flaw = Refusal(f"cannot be read: {explain(error)}")
            return Scope(self, [])
        scope = Scope(self, body)
        futures = [node for node in body if isinstance(node, ast.ImportFrom) and node.module == "__future__"]
        self.has_text_annotations = any(alias.name == "annotations" for node in futures for alias in node.names)
        if REACHES_NAMESPACE.search(code):
            add_indirect_bindings(scope)
        return scope


def add_indirect_bindings(scope: Scope) -> None:
    context = Context(obstacle="through the module's namespace")
    for node in walk_now(scope.body, ()):
        for name in node.names if isinstance(node, ast.Global) else ():
            scope.add(Binding(name, scope, node, context))
    outside = set(walk_now(scope.body, (*DEFS, ast.ClassDef)))
    for node in walk_now(scope.body, ()):
        # Within a function or class, only `globals()` is the module's.
        for key in keys_set_by(node) if isinstance(node, ast.expr) else ():
            if node not in outside and words_in(node).isdisjoint(("globals", "__name__")):
                continue
            if isinstance(key, ast.Constant) and str(key.value).isidentifier():
                scope.add(Binding(key.value, scope, node, context))
            # Exporting an enum's members under their own names is common, and replaces no constant.
            elif last_name(key) not in ("__members__", "name"):
                scope.sweeps.append(node)
