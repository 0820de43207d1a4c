"""Prepares a statement to be run alone, so that it asks for no more names than it needs."""
import ast
import copy
from typing import Callable

from pyenum_syntax import MUTATORS, chain_of, last_name, names_inside

from .scopes import Binding

# The functions that the rewritten code calls. See `Names` in evaluate.py.
REACH, FILL, REFUSE = "__pyenum_reach__", "__pyenum_fill__", "__pyenum_refuse__"
# A dataclass looks for these in annotations.
FIELD_MARKS = ("ClassVar", "InitVar", "KW_ONLY")


def call(function: str, arguments: list[str], place: ast.AST) -> ast.expr:
    return ast.copy_location(ast.Call(ast.Name(function, ast.Load()), list(map(ast.Constant, arguments)), []), place)


class Rewriter(ast.NodeTransformer):
    def __init__(self, binding: Binding, node: ast.AST, is_at_hand: Callable[[ast.expr], bool]) -> None:
        self.binding = binding
        self.is_at_hand = is_at_hand
        # The names that may mean something else than the module's.
        self.local = names_inside(node) | set(binding.scope.bindings if binding.scope.owner else ())
        self.depth = 0

    def is_global(self, chain: list[str]) -> bool:
        return bool(chain) and chain[0] not in self.local and not any(part.startswith("__") for part in chain)

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        """`Order.Status` needs the inner class, and nothing else of the model around it."""
        if node.attr == "__subclasses__":
            return call(REFUSE, ["asks for a class's subclasses, which only an import would all define"], node)
        if isinstance(node.ctx, ast.Load) and self.is_global(chain_of(node)):
            return call(REACH, chain_of(node), node)
        return self.generic_visit(node)

    def visit_Subscript(self, node: ast.Subscript) -> ast.AST:
        """Code that only adds to a register does not depend on what else is in it."""
        if isinstance(node.ctx, ast.Store) and self.is_global(chain_of(node.value)):
            node.value = call(FILL, chain_of(node.value), node)
        return self.generic_visit(node)

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.AST:
        node.target, node.value = self.generic_visit(node.target), self.visit(node.value)
        return node

    def visit_Expr(self, node: ast.Expr) -> ast.AST:
        callee = getattr(node.value, "func", None)
        if isinstance(callee, ast.Attribute) and callee.attr in MUTATORS and self.is_global(chain_of(callee.value)):
            callee.value = call(FILL, chain_of(callee.value), node)
        return self.generic_visit(node)

    def visit_Call(self, node: ast.Call) -> ast.AST:
        if not self.depth and not node.args and chain_of(node.func) in (["vars"], ["locals"], ["dir"]):
            return call(REFUSE, [f"needs every name around it, for {node.func.id}()"], node)
        return self.generic_visit(node)

    def visit_match_case(self, node: ast.AST) -> ast.AST:
        """A pattern may hold dotted names, but no calls."""
        node.guard, node.body = node.guard and self.visit(node.guard), list(map(self.visit, node.body))
        return node

    def visit_ClassDef(self, node: ast.AST) -> ast.AST:
        self.depth += 1
        self.generic_visit(node)
        self.depth -= 1
        return node

    def visit_FunctionDef(self, node: ast.AST) -> ast.AST:
        node.returns = None
        return self.visit_ClassDef(node)

    visit_AsyncFunctionDef = visit_FunctionDef

    def visit_arg(self, node: ast.arg) -> ast.AST:
        node.annotation = None
        return node

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST:
        annotation = node.annotation
        head = annotation.value if isinstance(annotation, ast.Subscript) else annotation
        if last_name(head) in FIELD_MARKS:
            node.annotation = head
        elif self.binding.scope.module.has_text_annotations or not self.is_at_hand(annotation):
            text = ast.unparse(annotation)
            node.annotation = ast.copy_location(ast.Constant(text), annotation)
        node.value = node.value and self.visit(node.value)
        return node


def rewrite(
    binding: Binding, node: ast.AST, is_at_hand: Callable[[ast.expr], bool], is_shared: Callable[[Binding], bool]
) -> ast.AST:
    """`is_at_hand` tells which annotations need nothing run, and `is_shared` what is built on its own."""
    original, node = node, copy.deepcopy(node)
    if isinstance(node, ast.ClassDef):
        inner = {each.node: each for bindings in binding.inner.bindings.values() for each in bindings}
        for i, statement in enumerate(original.body):
            if statement in inner and is_shared(inner[statement]):
                value = call(FILL, inner[statement].path.split("."), statement)
                target = ast.Name(inner[statement].name, ast.Store())
                node.body[i] = ast.copy_location(ast.Assign([target], value), statement)
        if binding.scope.owner:
            name = ast.Assign([ast.Name("__qualname__", ast.Store())], ast.Constant(binding.path))
            node.body.insert(int(ast.get_docstring(node) is not None), name)
    return ast.fix_missing_locations(Rewriter(binding, original, is_at_hand).visit(node))
