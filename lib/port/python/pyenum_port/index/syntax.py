"""Small questions about syntax trees."""

import ast
import functools
from collections.abc import Iterable, Iterator
from typing import Optional, Union

Def = Union[ast.FunctionDef, ast.AsyncFunctionDef]
Function = Union[Def, ast.Lambda]
DEFS = (ast.FunctionDef, ast.AsyncFunctionDef)
FUNCTIONS = (*DEFS, ast.Lambda)
IMPORTS = (ast.Import, ast.ImportFrom)
COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
BLOCKS = ("body", "orelse", "handlers", "finalbody", "cases")
# The methods by which a list, set, dict or deque is changed.
MUTATORS = {
    *("append", "appendleft", "extend", "extendleft", "insert", "add", "update", "setdefault"),
    *("remove", "discard", "pop", "popleft", "popitem", "clear", "__setitem__", "__delitem__"),
    *("sort", "reverse", "rotate", "move_to_end"),
    *("difference_update", "intersection_update", "symmetric_difference_update"),
}


def line_of(node: ast.AST) -> int:
    """0 for the few kinds of node that have no position, such as a `case`."""
    return getattr(node, "lineno", 0)


def start_of(node: ast.AST) -> tuple[int, int]:
    return line_of(node), getattr(node, "col_offset", 0)


def end_of(node: ast.AST) -> tuple[int, int]:
    return getattr(node, "end_lineno", 0), getattr(node, "end_col_offset", 0)


def is_within(inner: ast.AST, outer: ast.AST) -> bool:
    return start_of(outer) <= start_of(inner) < end_of(outer)


def chain_of(node: Optional[ast.AST]) -> list[str]:
    """The parts of `a.b.c`. Empty for any other expression."""
    parts = []
    while isinstance(node, ast.Attribute):
        parts.append(node.attr)
        node = node.value
    return [node.id, *reversed(parts)] if isinstance(node, ast.Name) else []


def last_name(node: Optional[ast.AST]) -> str:
    """The `c` of `c` or `a.b.c`. Empty for any other expression."""
    return node.id if isinstance(node, ast.Name) else getattr(node, "attr", "")


def callee_of(node: ast.AST) -> ast.AST:
    """What a call calls. Any other node, such as a bare decorator, stands for itself."""
    return node.func if isinstance(node, ast.Call) else node


def is_read(node: ast.AST) -> bool:
    """Whether it is a name, an attribute or an item that is read, and not set or deleted."""
    return isinstance(getattr(node, "ctx", None), ast.Load)


def targets_of(node: ast.AST) -> list[ast.expr]:
    """What an assignment of any kind, or a loop, assigns to."""
    if isinstance(node, ast.Assign):
        return node.targets
    target = getattr(node, "target", None)
    return [target] if target else []


def assigned_value(node: ast.AST) -> Optional[ast.expr]:
    """The right side of `a = b` or `a: T = b`."""
    return node.value if isinstance(node, (ast.Assign, ast.AnnAssign)) else None


def bases_of(node: ast.ClassDef) -> list[ast.expr]:
    """The metaclass counts as one."""
    return [*node.bases, *(each.value for each in node.keywords if each.arg == "metaclass")]


def is_decorated(node: Def, decorator: str) -> bool:
    return any(last_name(each) == decorator for each in node.decorator_list)


def walk(nodes: Iterable[ast.AST], closed: tuple[type, ...] = ()) -> Iterator[ast.AST]:
    """The nodes and all that is in them, in order. Of a `closed` kind, only the decorators."""
    waiting = list(nodes)[::-1]
    while waiting:
        node = waiting.pop()
        yield node
        if isinstance(node, closed):
            waiting += getattr(node, "decorator_list", ())
        elif not isinstance(node, (ast.Name, ast.Constant)):
            # Much of a run is spent here, and `ast.iter_child_nodes` would take twice as long.
            for field in reversed(node._fields):
                child = getattr(node, field, None)
                if isinstance(child, list):
                    waiting += [each for each in reversed(child) if isinstance(each, ast.AST)]
                elif isinstance(child, ast.AST) and field != "ctx":
                    waiting.append(child)


def head_of(node: ast.AST) -> list[ast.AST]:
    """A statement's parts without its blocks."""
    parts = [value for field, value in ast.iter_fields(node) if field not in BLOCKS]
    flat = [each for part in parts for each in (part if isinstance(part, list) else [part])]
    return [each for each in flat if isinstance(each, ast.AST)]


def names_bound_by(node: ast.AST) -> list[str]:
    """By this very node, not by those in it."""
    if isinstance(node, ast.Name):
        return [] if is_read(node) else [node.id]
    if isinstance(node, ast.arg):
        return [node.arg]
    if isinstance(node, ast.alias):
        return [node.asname or node.name.partition(".")[0]]
    # Definitions, handlers and the patterns of `match`.
    name = getattr(node, "name", None) or getattr(node, "rest", None)
    return [name] if isinstance(name, str) else []


@functools.cache
def names_inside(node: ast.AST) -> frozenset[str]:
    """The names that are bound anywhere within a function or other statement."""
    inner = list(walk(ast.iter_child_nodes(node)))
    declared = {name for each in inner if isinstance(each, ast.Global) for name in each.names}
    return frozenset(name for each in inner for name in names_bound_by(each)) - declared


@functools.cache
def words_in(node: ast.AST) -> frozenset[str]:
    """Every name and attribute."""
    return frozenset(map(last_name, walk([node]))) - {""}
