"""Traces one object through some code, to find a statement that could change it."""

import ast
import enum
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Callable, NamedTuple, Optional

from ..files.owners import OUR_PACKAGE, is_standard_module, package_of
from ..index.meanings import Live, Missing, as_class, as_enum
from ..index.names import Index
from ..index.scopes import Binding, Module
from ..index.source import definition_of
from ..index.syntax import (
    COMPREHENSIONS,
    DEFS,
    MUTATORS,
    Def,
    callee_of,
    is_decorated,
    is_read,
    last_name,
    line_of,
    names_inside,
    targets_of,
    walk,
)
from ..values import DICT_NAMES
from .set_later import attribute_written_by, may_set

# These change their first argument.
SETTERS = {"setattr", "delattr", "__setattr__", "__delattr__", "extend_enum", "setitem", "delitem"}
ENUM_MUTATORS = {"_add_alias_", "_add_value_alias_", "_add_member_"}
# These give a new container of what was in their arguments.
COPIERS = {
    *("list", "tuple", "set", "frozenset", *DICT_NAMES),
    *("sorted", "reversed", "zip", "enumerate", "iter", "filter"),
}
# These give something that is in their arguments.
PICKERS = {"getattr", "vars", "next", "min", "max", "type"}
# These leave their arguments as they are, though nobody uses their result.
READERS = {"print", "pprint", "debug", "info", "warning", "warn", "error", "unique"}


class Relation(enum.IntEnum):
    """What an expression is to the traced object."""

    NONE = 0
    # A new container that holds it, or parts of it.
    HOLDER = 1
    PART = 2
    WHOLE = 3


Variables = dict[str, Relation]


class Place(NamedTuple):
    module: Module
    node: ast.AST

    def __str__(self) -> str:
        return f"{self.module.label}, line {line_of(self.node)}"


class Callee(NamedTuple):
    module: Module
    function: Def
    # Its first parameter is `self` or `cls`, which the call does not give.
    is_bound: bool


class Tracer:
    def __init__(
        self,
        index: Index,
        value: object,
        is_it: Callable[[Module, ast.AST], bool],
    ) -> None:
        """`is_it` recognises the object's own name."""
        self.index = index
        self.value = value
        self.is_it = is_it
        self.searched: set[Module] = set()
        self.is_enum = isinstance(value, enum.EnumMeta)
        self.entered: set[tuple[ast.AST, tuple]] = set()
        # The class attributes that the code gives an enum.
        self.attributes: dict[str, Place] = {}

    def search(
        self, module: Module, body: Sequence[ast.stmt], variables: Variables, is_wary: bool
    ) -> Optional[Place]:
        """With `is_wary`, handing the object to an unknown function just for its effect counts."""
        self.searched.add(module)
        nodes, before = list(walk(body, DEFS)), None
        while variables != before:
            before, variables = variables, self.with_assigned(module, nodes, variables)
        for node in nodes:
            if self.sets_attribute(module, node, variables):
                continue
            if self.is_change(module, node, variables):
                return Place(module, node)
            if is_wary and self.is_handed_over(module, node, variables):
                return Place(module, node)
            found = None
            if isinstance(node, DEFS):
                found = self.enter(module, node, {}, is_wary=False, around=variables)
            elif isinstance(node, ast.Call):
                found = self.follow_call(module, node, variables, is_wary)
            for decorator in getattr(node, "decorator_list", ()):
                found = found or self.follow_call(
                    module, ast.Call(decorator, [], []), variables, is_wary
                )
            if found:
                return found
        return None

    def enter(
        self,
        module: Module,
        function: Def,
        given: Variables,
        is_wary: bool,
        around: Optional[Variables] = None,
    ) -> Optional[Place]:
        """Searches a function, with what its parameters are given and the variables around it."""
        own = names_inside(function)
        outer = {name: relation for name, relation in (around or {}).items() if name not in own}
        key = (function, (is_wary, *outer.items(), *given.items()))
        if key in self.entered:
            return None
        self.entered.add(key)
        imported = {
            each.asname or each.name for each in walk([function]) if isinstance(each, ast.alias)
        }
        is_it = self.is_it

        def is_it_unless_hidden(home: Module, node: ast.AST) -> bool:
            is_own = home is module and isinstance(node, ast.Name) and node.id in own
            return (not is_own or last_name(node) in imported) and is_it(home, node)

        self.is_it = is_it_unless_hidden
        try:
            return self.search(module, function.body, {**outer, **given}, is_wary)
        finally:
            self.is_it = is_it

    def relation(self, module: Module, node: Optional[ast.AST], variables: Variables) -> Relation:
        def closest(*parts: Optional[ast.AST]) -> Relation:
            return max(
                (self.relation(module, part, variables) for part in parts), default=Relation.NONE
            )

        def if_related(relation: Relation, *parts: Optional[ast.AST]) -> Relation:
            return relation if closest(*parts) else Relation.NONE

        if isinstance(node, (ast.Name, ast.Attribute)) and self.is_it(module, node):
            return Relation.WHOLE
        if isinstance(node, ast.Name):
            return variables.get(node.id, Relation.NONE)
        if isinstance(node, (ast.Attribute, ast.Subscript, ast.Starred)):
            return if_related(Relation.PART, node.value)
        if isinstance(node, ast.IfExp):
            return closest(node.body, node.orelse)
        if isinstance(node, ast.BoolOp):
            return closest(*node.values)
        if isinstance(node, (ast.List, ast.Tuple, ast.Set)):
            return if_related(Relation.HOLDER, *node.elts)
        if isinstance(node, ast.Dict):
            return if_related(Relation.HOLDER, *node.keys, *node.values)
        if isinstance(node, COMPREHENSIONS):
            items = (getattr(node, field, None) for field in ("elt", "key", "value"))
            return if_related(Relation.HOLDER, *items)
        if not isinstance(node, ast.Call):
            return Relation.NONE
        name = last_name(node.func)
        if isinstance(node.func, ast.Name) and (name in COPIERS or name in PICKERS):
            return if_related(Relation.HOLDER if name in COPIERS else Relation.PART, *node.args)
        callee = closest(node.func)
        # An instance of a class that is no enum is a thing of its own.
        makes_instance = (
            callee is Relation.WHOLE and isinstance(self.value, type) and not self.is_enum
        )
        if not callee or makes_instance:
            return Relation.NONE
        return Relation.HOLDER if name == "copy" else Relation.PART

    def with_assigned(
        self, module: Module, nodes: list[ast.AST], variables: Variables
    ) -> Variables:
        """Adds the variables that get the object, or something from it, in any of the nodes."""
        flows = [
            (node.iter, node, True)
            for node in nodes
            if isinstance(node, (ast.For, ast.comprehension))
        ]
        assignments = (ast.Assign, ast.AnnAssign, ast.NamedExpr)
        flows += [(node.value, node, False) for node in nodes if isinstance(node, assignments)]
        variables = dict(variables)
        for value, node, is_loop in flows:
            relation = self.relation(module, value, variables)
            for target in targets_of(node) if relation else ():
                is_unpacked = is_loop or not isinstance(target, ast.Name)
                taken = Relation.PART if is_unpacked else relation
                for each in walk([target], (ast.Attribute, ast.Subscript)):
                    if isinstance(each, ast.Name):
                        variables[each.id] = max(taken, variables.get(each.id, Relation.NONE))
        return variables

    def sets_attribute(self, module: Module, node: ast.AST, variables: Variables) -> bool:
        """Whether the node only gives an enum a class attribute. If so, that is recorded."""
        cls, (owner, name) = as_enum(self.value), attribute_written_by(node)
        if (
            cls is None
            or self.relation(module, owner, variables) is not Relation.WHOLE
            or not may_set(cls, name)
        ):
            return False
        self.attributes.setdefault(name, Place(module, node))
        return True

    def is_change(self, module: Module, node: ast.AST, variables: Variables) -> bool:
        if not isinstance(node, (ast.Attribute, ast.Subscript, ast.AugAssign, ast.Call)):
            return False

        def is_ours(part: ast.AST) -> bool:
            return self.relation(module, part, variables) >= Relation.PART

        def is_our_container(part: ast.AST) -> bool:
            # A plain name for something from an enum is a member, or a list made for the caller.
            is_inner = (
                isinstance(part, (ast.Attribute, ast.Subscript))
                or last_name(callee_of(part)) == "vars"
            )
            return (is_inner or not self.is_enum) and is_ours(part)

        if isinstance(node, ast.Attribute):
            if is_read(node):
                return node.attr in MUTATORS and is_our_container(node.value)
            return is_ours(node.value) or self.is_it(module, node)
        if isinstance(node, ast.Subscript):
            return not is_read(node) and is_our_container(node.value)
        if isinstance(node, ast.AugAssign):
            return (
                not self.is_enum and self.relation(module, node.target, variables) is Relation.WHOLE
            )
        name = last_name(node.func)
        if name in SETTERS and node.args and is_ours(node.args[0]):
            return True
        is_changing = name in SETTERS or name in ENUM_MUTATORS
        return is_changing and isinstance(node.func, ast.Attribute) and is_ours(node.func.value)

    def is_handed_over(self, module: Module, node: ast.AST, variables: Variables) -> bool:
        """Whether it is a bare call, as in `register(Status)`, of a function without source."""
        call = node.value if isinstance(node, ast.Expr) else None
        # `is_change` decides on the setters.
        if not isinstance(call, ast.Call) or last_name(call.func) in READERS | SETTERS:
            return False
        if all(self.relation(module, each, variables) is not Relation.WHOLE for each in call.args):
            return False
        if last_name(call.func) in MUTATORS:
            # Another container's `append` takes it in, and leaves it as it is.
            return isinstance(self.index.resolve(module.scope, call.func), Missing)
        return not self.callee_behind(module, call.func)

    def callee_behind(self, module: Module, name: ast.expr) -> Optional[Callee]:
        """The source of a function, or of a class's `__init__`."""
        meaning = self.index.resolve(module.scope, name)
        if isinstance(meaning, Live) and meaning.name:
            meaning = self.index.source_of(meaning.value)
        if not isinstance(meaning, Binding):
            return None
        node = meaning.inner.bindings.get("__init__", [meaning])[-1].node
        if not isinstance(node, DEFS):
            return None
        is_bound = isinstance(meaning.node, ast.ClassDef) or is_decorated(node, "classmethod")
        return Callee(meaning.scope.module, node, is_bound)

    def follow_call(
        self, module: Module, call: ast.Call, variables: Variables, is_wary: bool
    ) -> Optional[Place]:
        """Into a method of the object, or into a function that is given something of it."""
        found = self.follow_method(module, call.func, variables, is_wary)
        if found:
            return found
        given = [self.relation(module, each, variables) for each in call.args]
        named = {
            each.arg or "": self.relation(module, each.value, variables) for each in call.keywords
        }
        callee = self.callee_behind(module, call.func) if any([*given, *named.values()]) else None
        if not callee:
            return None
        arguments = callee.function.args
        names = parameters_of(callee.function)[callee.is_bound :]
        rest = {each.arg: Relation.HOLDER for each in (arguments.vararg, arguments.kwarg) if each}
        return self.enter(
            callee.module, callee.function, {**rest, **dict(zip(names, given)), **named}, is_wary
        )

    def follow_method(
        self, module: Module, callee: ast.expr, variables: Variables, is_wary: bool
    ) -> Optional[Place]:
        if isinstance(callee, ast.Attribute) and not self.is_it(module, callee):
            name, receiver = callee.attr, self.relation(module, callee.value, variables)
        elif not isinstance(self.value, type):
            name, receiver = "__call__", self.relation(module, callee, variables)
        else:
            return None
        if receiver < Relation.PART:
            return None
        for home, method in methods_named(self.index, self.value, name):
            first = [] if is_decorated(method, "staticmethod") else parameters_of(method)[:1]
            found = self.enter(home, method, dict.fromkeys(first, receiver), is_wary)
            if found:
                return found
        return None


def parameters_of(function: Def) -> list[str]:
    return [each.arg for each in (*function.args.posonlyargs, *function.args.args)]


def own_classes(value: object) -> list[type]:
    """The classes outside the standard library whose methods can be called on it."""
    cls = as_class(value)
    classes = [*(() if cls is None else cls.__mro__), *type(value).__mro__]
    return [
        each
        for each in classes
        if not is_standard_module(each.__module__) and package_of(each) != OUR_PACKAGE
    ]


def methods_named(index: Index, value: object, name: str) -> Iterator[tuple[Module, Def]]:
    for cls in own_classes(value):
        item = vars(cls).get(name)
        code = getattr(getattr(item, "__func__", item), "__code__", None)
        node = code and definition_of(code)
        if code and isinstance(node, DEFS):
            yield index.module_at(Path(code.co_filename), cls.__module__), node
