"""Traces one object through some code, to find a statement that could change it."""
import ast
import enum
from typing import Callable, Iterator, Optional

from pyenum_standard import is_standard_module
from pyenum_syntax import COMPREHENSIONS, DEFS, MUTATORS, Function, definition_of, last_name, names_inside, walk_now

from .project import Absent, Project, Real
from .scopes import Binding, Module

# These change their first argument.
SETTERS = {"setattr", "delattr", "__setattr__", "__delattr__", "extend_enum", "setitem", "delitem"}
ENUM_MUTATORS = {"_add_alias_", "_add_value_alias_", "_add_member_"}
# These give a new container of what was in their arguments.
COPIERS = {"list", "tuple", "set", "frozenset", "dict", "sorted", "reversed", "zip", "enumerate", "iter", "filter"}
PICKERS = {"getattr", "vars", "next", "min", "max", "type"}
# These leave their arguments as they are, though nobody uses their result.
ONLOOKERS = {"print", "pprint", "debug", "info", "warning", "warn", "error", "unique"}


class Relation(enum.IntEnum):
    """What an expression is to the traced object."""

    NONE = 0
    # A new container that holds it, or parts of it.
    HOLDER = 1
    PART = 2
    WHOLE = 3


Known = dict[str, Relation]
Place = tuple[Module, ast.AST]


def own_classes(value: object) -> list[type]:
    """The classes outside the standard library whose methods can be called on it."""
    classes = [*(value.__mro__ if issubclass(type(value), type) else ()), *type(value).__mro__]
    return [cls for cls in classes if not is_standard_module(cls.__module__) and not cls.__module__.startswith("pyenum_")]


def is_static(method: Function) -> bool:
    return any(last_name(each) == "staticmethod" for each in method.decorator_list)


def methods_named(project: Project, value: object, name: str) -> Iterator[tuple[Module, Function]]:
    for cls in own_classes(value):
        item = vars(cls).get(name)
        code = getattr(getattr(item, "__func__", item), "__code__", None)
        node = code and definition_of(code)
        if isinstance(node, DEFS):
            yield project.module_of(code, cls.__module__), node


class Tracer:
    def __init__(self, project: Project, value: object, is_it: Callable[[Module, ast.AST], bool]) -> None:
        """`is_it` recognises the object's own name."""
        self.project = project
        self.value = value
        self.is_it = is_it
        self.is_enum = isinstance(value, enum.EnumMeta)
        self.entered: set[tuple[ast.AST, tuple]] = set()

    def relation(self, module: Module, node: ast.AST, known: Known) -> Relation:
        def nearest(*parts: Optional[ast.AST]) -> Relation:
            return max((self.relation(module, part, known) for part in parts if part), default=Relation.NONE)

        def as_if(relation: Relation, *parts: Optional[ast.AST]) -> Relation:
            return relation if nearest(*parts) else Relation.NONE

        if isinstance(node, (ast.Name, ast.Attribute)) and self.is_it(module, node):
            return Relation.WHOLE
        if isinstance(node, ast.Name):
            return known.get(node.id, Relation.NONE)
        if isinstance(node, (ast.Attribute, ast.Subscript, ast.Starred)):
            return as_if(Relation.PART, node.value)
        if isinstance(node, ast.IfExp):
            return nearest(node.body, node.orelse)
        if isinstance(node, ast.BoolOp):
            return nearest(*node.values)
        if isinstance(node, (ast.List, ast.Tuple, ast.Set)):
            return as_if(Relation.HOLDER, *node.elts)
        if isinstance(node, ast.Dict):
            return as_if(Relation.HOLDER, *node.keys, *node.values)
        if isinstance(node, COMPREHENSIONS):
            return as_if(Relation.HOLDER, *(getattr(node, field, None) for field in ("elt", "key", "value")))
        if not isinstance(node, ast.Call):
            return Relation.NONE
        name = last_name(node.func)
        if isinstance(node.func, ast.Name) and name in COPIERS | PICKERS:
            return as_if(Relation.HOLDER if name in COPIERS else Relation.PART, *node.args)
        # An instance of a class that is no enum is a thing of its own.
        if not self.is_enum and isinstance(self.value, type) and nearest(node.func) is Relation.WHOLE:
            return Relation.NONE
        return as_if(Relation.HOLDER if name == "copy" else Relation.PART, node.func)

    def with_aliases(self, module: Module, nodes: list[ast.AST], known: Known) -> Known:
        known, before = dict(known), None
        while known != before:
            before = dict(known)
            for node in nodes:
                is_loop = isinstance(node, (ast.For, ast.comprehension))
                if not is_loop and not isinstance(node, (ast.Assign, ast.AnnAssign, ast.NamedExpr)):
                    continue
                relation = self.relation(module, node.iter if is_loop else node.value, known)
                for target in (getattr(node, "targets", None) or [node.target]) if relation else ():
                    taken = relation if isinstance(target, ast.Name) and not is_loop else Relation.PART
                    for each in walk_now([target], (ast.Attribute, ast.Subscript)):
                        if isinstance(each, ast.Name):
                            known[each.id] = max(taken, known.get(each.id, Relation.NONE))
        return known

    def search(self, module: Module, body: list[ast.AST], known: Known, is_wary: bool) -> Optional[Place]:
        """With `is_wary`, handing the object to an unknown function just for its effect counts too."""
        nodes = list(walk_now(body))
        known = self.with_aliases(module, nodes, known)
        for node in nodes:
            found = None
            if isinstance(node, DEFS):
                found = self.enter(module, node, {}, False, known)
            elif self.is_change(module, node, known) or is_wary and self.is_handed_over(module, node, known):
                found = module, node
            elif isinstance(node, ast.Call):
                found = self.follow_call(module, node, known, is_wary)
            for decorator in getattr(node, "decorator_list", ()):
                found = found or self.follow_call(module, ast.Call(decorator, [], []), known, is_wary)
            if found:
                return found
        return None

    def is_change(self, module: Module, node: ast.AST, known: Known) -> bool:
        def is_ours(part: ast.AST) -> bool:
            return self.relation(module, part, known) >= Relation.PART

        def is_our_container(part: ast.AST) -> bool:
            # A plain name for something from an enum is a member, or a list that was made for the caller.
            is_inner = isinstance(part, (ast.Attribute, ast.Subscript)) or last_name(getattr(part, "func", part)) == "vars"
            return is_ours(part) and (is_inner or not self.is_enum)

        if isinstance(node, ast.Attribute) and not isinstance(node.ctx, ast.Load):
            return is_ours(node.value) or self.is_it(module, node)
        if isinstance(node, ast.Attribute) and node.attr in MUTATORS:
            return is_our_container(node.value)
        if isinstance(node, ast.Subscript) and not isinstance(node.ctx, ast.Load):
            return is_our_container(node.value)
        if isinstance(node, ast.AugAssign):
            return not self.is_enum and self.relation(module, node.target, known) is Relation.WHOLE
        if not isinstance(node, ast.Call):
            return False
        name = last_name(node.func)
        if name in SETTERS and node.args and is_ours(node.args[0]):
            return True
        return isinstance(node.func, ast.Attribute) and name in ENUM_MUTATORS | SETTERS and is_ours(node.func.value)

    def is_handed_over(self, module: Module, node: ast.AST, known: Known) -> bool:
        call = node.value if isinstance(node, ast.Expr) else None
        if not isinstance(call, ast.Call) or last_name(call.func) in ONLOOKERS:
            return False
        # Another container's `append` takes it in, and leaves it as it is.
        if last_name(call.func) in MUTATORS and not isinstance(self.project.resolve(module.scope, call.func), Absent):
            return False
        is_given = any(self.relation(module, each, known) is Relation.WHOLE for each in call.args)
        return is_given and not self.function_behind(module, call.func)

    def function_behind(self, module: Module, callee: ast.expr) -> Optional[tuple[Module, Function, int]]:
        """Its source, and how many of its parameters the call leaves out."""
        target = self.project.resolve(module.scope, callee)
        target = self.project.source_of(target.value) if isinstance(target, Real) and target.name else target
        if not isinstance(target, Binding):
            return None
        is_class = isinstance(target.node, ast.ClassDef)
        target = target.inner.bindings.get("__init__", [target])[-1] if is_class else target
        if not isinstance(target.node, DEFS):
            return None
        is_bound = is_class or any(last_name(each) == "classmethod" for each in target.node.decorator_list)
        return target.scope.module, target.node, int(is_bound)

    def follow_call(self, module: Module, call: ast.Call, known: Known, is_wary: bool) -> Optional[Place]:
        is_method = isinstance(call.func, ast.Attribute) and not self.is_it(module, call.func)
        receiver = self.relation(module, call.func.value if is_method else call.func, known)
        if receiver >= Relation.PART and (is_method or not isinstance(self.value, type)):
            for home, method in methods_named(self.project, self.value, call.func.attr if is_method else "__call__"):
                first = [*method.args.posonlyargs, *method.args.args][: not is_static(method)]
                found = self.enter(home, method, {each.arg: receiver for each in first}, is_wary)
                if found:
                    return found
        given = [self.relation(module, each, known) for each in call.args]
        named = {each.arg: self.relation(module, each.value, known) for each in call.keywords}
        function = any([*given, *named.values()]) and self.function_behind(module, call.func)
        if not function:
            return None
        home, node, skipped = function
        names = [each.arg for each in (*node.args.posonlyargs, *node.args.args)][skipped:]
        rest = {each.arg: Relation.HOLDER for each in (node.args.vararg, node.args.kwarg) if each}
        return self.enter(home, node, {**rest, **dict(zip(names, given)), **named}, is_wary)

    def enter(
        self, module: Module, function: Function, given: Known, is_wary: bool, around: Optional[Known] = None
    ) -> Optional[Place]:
        key = (function, (is_wary, *given.items()))
        if key in self.entered:
            return None
        self.entered.add(key)
        own = names_inside(function)
        imported = {each.asname or each.name for each in ast.walk(function) if isinstance(each, ast.alias)}
        outer = {name: relation for name, relation in (around or {}).items() if name not in own}
        is_it = self.is_it
        self.is_it = lambda home, node: is_it(home, node) and not (
            home is module and isinstance(node, ast.Name) and node.id in own - imported
        )
        try:
            return self.search(module, function.body, {**outer, **given}, is_wary)
        finally:
            self.is_it = is_it
