"""Small questions about syntax trees."""
import ast
import functools
from pathlib import Path
from types import CodeType
from typing import Iterable, Iterator, Optional, Union

Function = Union[ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda]
DEFS = (ast.FunctionDef, ast.AsyncFunctionDef)
COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
# The methods by which a list, set, dict or deque is changed.
MUTATORS = set(
    """append appendleft extend extendleft insert remove pop popleft popitem clear sort reverse rotate add discard
    update setdefault move_to_end difference_update intersection_update symmetric_difference_update
    __setitem__ __delitem__""".split()
)


def parse(file: Path) -> ast.Module:
    return ast.parse(file.read_bytes(), str(file))


def chain_of(node: ast.AST) -> list[str]:
    """The parts of `a.b.c`. Empty for any other expression."""
    parts = []
    while isinstance(node, ast.Attribute):
        parts.append(node.attr)
        node = node.value
    return [node.id, *reversed(parts)] if isinstance(node, ast.Name) else []


def last_name(node: ast.AST) -> str:
    return node.id if isinstance(node, ast.Name) else getattr(node, "attr", "")


def walk_now(nodes: Iterable[ast.AST], closed: tuple[type, ...] = DEFS) -> Iterator[ast.AST]:
    """The nodes and all that is in them, but for the bodies of those that are `closed`."""
    waiting = list(nodes)[::-1]
    while waiting:
        node = waiting.pop()
        yield node
        if isinstance(node, closed):
            waiting += getattr(node, "decorator_list", ())
        else:
            waiting += list(ast.iter_child_nodes(node))[::-1]


def names_bound_by(node: ast.AST) -> list[str]:
    """By this very node, not by those in it."""
    if isinstance(node, ast.Name):
        return [] if isinstance(node.ctx, ast.Load) else [node.id]
    if isinstance(node, ast.arg):
        return [node.arg]
    if isinstance(node, ast.alias):
        return [node.asname or node.name.partition(".")[0]]
    # Definitions, handlers and the patterns of `match`.
    name = getattr(node, "name", None) or getattr(node, "rest", None)
    return [name] if isinstance(name, str) else []


@functools.lru_cache(maxsize=None)
def names_inside(node: ast.AST) -> frozenset[str]:
    """The names that are bound anywhere within a function or other statement."""
    inner = [each for each in ast.walk(node) if each is not node]
    declared = {name for each in inner if isinstance(each, ast.Global) for name in each.names}
    return frozenset(name for each in inner for name in names_bound_by(each)) - declared


@functools.lru_cache(maxsize=None)
def words_in(node: ast.AST) -> frozenset[str]:
    """Every name and attribute."""
    return frozenset(map(last_name, ast.walk(node))) - {""}


@functools.lru_cache(maxsize=None)
def functions_in(file: str) -> list[Function]:
    try:
        tree = parse(Path(file))
    except (OSError, SyntaxError, ValueError):
        return []
    return [node for node in walk_now([tree], (*DEFS, ast.Lambda)) if isinstance(node, (*DEFS, ast.Lambda))]


def first_line(node: Function) -> int:
    return min(each.lineno for each in (node, *getattr(node, "decorator_list", ())))


@functools.lru_cache(maxsize=None)
def definition_at(file: str, line: int, name: str) -> Optional[Function]:
    around = [node for node in functions_in(file) if first_line(node) <= line <= node.end_lineno]
    inner = [each for node in around for each in ast.walk(node) if isinstance(each, (*DEFS, ast.Lambda))]
    found = [node for node in inner if first_line(node) == line and getattr(node, "name", "<lambda>") == name]
    return found[0] if len(found) == 1 else None


def definition_of(code: CodeType) -> Optional[Function]:
    """The source of a function, if there is no doubt about which it is."""
    return definition_at(code.co_filename, code.co_firstlineno, code.co_name)
