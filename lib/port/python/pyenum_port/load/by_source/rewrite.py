"""Prepares a statement to be run alone, so that it asks for no more names than it needs."""

import ast
import copy
from typing import Any, Callable, Union

from ...index.scopes import Binding
from ...index.syntax import MUTATORS, Def, callee_of, chain_of, is_read, last_name, names_inside

# The functions that the rewritten code calls. See `Globals` in evaluator.py.
# Gives the value of a dotted name.
READ = "__pyenum_read__"
# The same, where it does not matter that other code changes what is in the value.
REFER = "__pyenum_refer__"
REFUSE = "__pyenum_refuse__"
# A dataclass looks for these in annotations.
FIELD_MARKS = ("ClassVar", "InitVar", "KW_ONLY")


def rewrite(
    binding: Binding,
    node: ast.AST,
    is_at_hand: Callable[[ast.expr], bool],
    is_built_alone: Callable[[Binding], bool],
) -> Union[ast.Module, ast.Expression]:
    """`is_at_hand` tells which annotations can be evaluated without running anything else."""
    tree = copy.deepcopy(node)
    if isinstance(node, ast.ClassDef) and isinstance(tree, ast.ClassDef):
        inner = {each.node: each for each in binding.inner.all_bindings()}
        for i, statement in enumerate(node.body):
            if statement in inner and is_built_alone(inner[statement]):
                value = call(REFER, inner[statement].path.split("."), statement)
                tree.body[i] = ast.copy_location(assign(inner[statement].name, value), statement)
        if binding.scope.owner:
            after_docstring = int(ast.get_docstring(tree) is not None)
            tree.body.insert(after_docstring, assign("__qualname__", ast.Constant(binding.path)))
    rewritten = ast.fix_missing_locations(Rewriter(binding, node, is_at_hand).visit(tree))
    return (
        ast.Expression(rewritten)
        if isinstance(rewritten, ast.expr)
        else ast.Module([rewritten], [])
    )


def call(function: str, arguments: list[str], place: ast.AST) -> ast.expr:
    node = ast.Call(ast.Name(function, ast.Load()), [ast.Constant(each) for each in arguments], [])
    return ast.copy_location(node, place)


def assign(name: str, value: ast.expr) -> ast.stmt:
    return ast.Assign([ast.Name(name, ast.Store())], value)


class Rewriter(ast.NodeTransformer):
    def __init__(
        self, binding: Binding, node: ast.AST, is_at_hand: Callable[[ast.expr], bool]
    ) -> None:
        self.binding = binding
        self.is_at_hand = is_at_hand
        # The names that may mean something else than the module's.
        self.local = names_inside(node) | set(binding.scope.bindings if binding.scope.owner else ())
        # How many classes and functions are around the node that is visited.
        self.depth = 0

    def is_global(self, node: ast.AST) -> bool:
        chain = chain_of(node)
        return (
            bool(chain)
            and chain[0] not in self.local
            and not any(part.startswith("__") for part in chain)
        )

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        """`Order.Status` needs the inner class, and nothing else of the model around it."""
        if node.attr == "__subclasses__":
            return call(
                REFUSE,
                ["asks for a class's subclasses, which only an import would all define"],
                node,
            )
        if is_read(node) and self.is_global(node):
            return call(READ, chain_of(node), node)
        return self.generic_visit(node)

    def visit_Subscript(self, node: ast.Subscript) -> ast.AST:
        """Code that only adds to a register does not depend on what else is in it."""
        if isinstance(node.ctx, ast.Store) and self.is_global(node.value):
            node.value = call(REFER, chain_of(node.value), node)
        return self.generic_visit(node)

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.AST:
        """`counts[key] += 1` does depend on it, so the target itself is not visited."""
        self.generic_visit(node.target)
        node.value = self.visit(node.value)
        return node

    def visit_Expr(self, node: ast.Expr) -> ast.AST:
        """A bare `register.append(item)` only adds, too."""
        callee = callee_of(node.value)
        if (
            isinstance(callee, ast.Attribute)
            and callee.attr in MUTATORS
            and self.is_global(callee.value)
        ):
            callee.value = call(REFER, chain_of(callee.value), node)
        return self.generic_visit(node)

    def visit_Call(self, node: ast.Call) -> ast.AST:
        if (
            not self.depth
            and not node.args
            and chain_of(node.func) in (["vars"], ["locals"], ["dir"])
        ):
            return call(REFUSE, [f"needs every name around it, for {last_name(node.func)}()"], node)
        return self.generic_visit(node)

    def visit_match_case(self, node: Any) -> ast.AST:
        """A pattern may hold dotted names, but no calls. Python 3.9 has no type for this node."""
        node.guard = node.guard and self.visit(node.guard)
        node.body = [self.visit(each) for each in node.body]
        return node

    def visit_ClassDef(self, node: ast.AST) -> ast.AST:
        self.depth += 1
        self.generic_visit(node)
        self.depth -= 1
        return node

    def visit_FunctionDef(self, node: Def) -> ast.AST:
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
            node.annotation = ast.copy_location(ast.Constant(ast.unparse(annotation)), annotation)
        node.value = node.value and self.visit(node.value)
        return node
