"""Tells how likely a name, a statement or a module is to give an enum, without running it."""

import ast
import enum
import re
from collections.abc import Iterable
from typing import Callable, Optional

from ..files.owners import is_installed_file
from ..files.words import words_of
from .meanings import Live, Meaning, Missing, Unknown, options_of
from .names import Index
from .packages import is_imitation
from .scopes import Binding, Module, Scope
from .syntax import (
    DEFS,
    FUNCTIONS,
    IMPORTS,
    assigned_value,
    bases_of,
    callee_of,
    chain_of,
    is_decorated,
    last_name,
    names_inside,
    targets_of,
    walk,
    words_in,
)

SOUNDS_LIKE_ENUM = re.compile(r"(Enum|Flags?|Choices|EnumMeta|EnumType)$")
MENTIONS_ENUM = re.compile(r"Enum|Flag|Choices")
# The standard library's decorator that turns a plain class into an enum, from Python 3.11 on.
SIMPLE_ENUM = getattr(enum, "_simple_enum", object())


class Likelihood(enum.IntEnum):
    """That something is an enum, a base for enums or their metaclass. The highest option counts."""

    NO = 0
    # It is the result of a call, and nothing in the source points to an enum.
    UNLIKELY = 1
    # It comes from something that cannot be looked into, such as a missing package.
    UNKNOWN = 2
    # The same, and that has a name like `Enum`.
    LIKELY = 3
    YES = 4


def highest(likelihoods: Iterable[Likelihood]) -> Likelihood:
    return max(likelihoods, default=Likelihood.NO)


class Likelihoods:
    def __init__(self, index: Index) -> None:
        self.index = index
        self.of_bindings: dict[Binding, Likelihood] = {}
        self.of_factories: dict[Binding, Likelihood] = {}

    def of_module(self, module: Module) -> Likelihood:
        """That importing the module makes an enum."""
        if words_of(module.place).is_closed:
            return Likelihood.UNKNOWN
        if not words_of(module.place).may_make_class:
            return Likelihood.NO
        found = Likelihood.NO
        for binding, node in module.scope.classes():
            likelihood = self.of(binding)
            if assignments_in(node):
                found = max(found, likelihood)
            elif likelihood >= Likelihood.LIKELY:
                # It is probably a base, but its metaclass could bring members.
                found = max(found, Likelihood.UNKNOWN)
        return found if found is Likelihood.YES else max(found, self.of_calls_in(module))

    def of_calls_in(self, module: Module) -> Likelihood:
        """That a call which runs on import makes an enum."""
        calls = (each for each in walk(module.scope.body, FUNCTIONS) if isinstance(each, ast.Call))
        return highest(self.of_call(module.scope, each) for each in calls)

    def of(self, meaning: Optional[Meaning]) -> Likelihood:
        if isinstance(meaning, Live):
            cls = meaning.as_class
            is_enum = cls is not None and issubclass(cls, (enum.Enum, enum.EnumMeta))
            return Likelihood.YES if is_enum else Likelihood.NO
        if is_imitation(meaning):
            return Likelihood.NO
        if isinstance(meaning, Missing):
            return (
                Likelihood.LIKELY if SOUNDS_LIKE_ENUM.search(meaning.dotted) else Likelihood.UNKNOWN
            )
        if isinstance(meaning, Unknown):
            return highest(map(self.of, meaning.options)) if meaning.options else Likelihood.UNKNOWN
        if isinstance(meaning, Binding):
            return remembered(self.of_bindings, meaning, self.of_statement)
        return Likelihood.NO

    def of_statement(self, binding: Binding) -> Likelihood:
        scope, node = binding.scope, binding.node
        if isinstance(node, ast.ClassDef):
            decorators = (
                self.index.resolve(scope, callee_of(each)) for each in node.decorator_list
            )
            if any(self.of_factory(each) is Likelihood.YES for each in decorators):
                return Likelihood.YES
            return highest(self.of_base(scope, base) for base in bases_of(node))
        value = assigned_value(node)
        return (
            self.of_value(scope, value, last_name(targets_of(node)[0])) if value else Likelihood.NO
        )

    def of_base(self, scope: Scope, base: ast.expr) -> Likelihood:
        if isinstance(base, ast.Call):
            return highest(self.of_value(scope, each) for each in (base, *base.args))
        if isinstance(base, (ast.Subscript, ast.Starred)):
            base = base.value
        likelihood = self.of_value(scope, base)
        if chain_of(base) and SOUNDS_LIKE_ENUM.search(last_name(base)):
            return (
                likelihood
                if is_known(self.index.resolve(scope, base))
                else max(likelihood, Likelihood.LIKELY)
            )
        return likelihood

    def of_value(self, scope: Scope, node: ast.expr, name: str = "") -> Likelihood:
        """`name` is the one that the value is assigned to."""
        if isinstance(node, ast.IfExp):
            return highest(self.of_value(scope, each, name) for each in (node.body, node.orelse))
        if isinstance(node, (ast.BoolOp, ast.Tuple)):
            parts = node.values if isinstance(node, ast.BoolOp) else node.elts
            return highest(self.of_value(scope, each, name) for each in parts)
        if not isinstance(node, ast.Call):
            return self.of(self.index.resolve(scope, node))
        if self.of_call(scope, node) is Likelihood.YES:
            return Likelihood.YES
        # As in `unique(Enum("Size", "S M L"))`.
        inner_calls = (each for each in node.args if isinstance(each, ast.Call))
        wrapped = highest(self.of_value(scope, each, name) for each in inner_calls)
        callee = self.index.resolve(scope, node.func)
        if callee is None or is_known(callee):
            return wrapped if wrapped >= Likelihood.LIKELY else Likelihood.UNLIKELY
        # The functional API is given the name that the enum gets. The `Choices` of model_utils
        # and the like are not.
        is_named = any(
            isinstance(each, ast.Constant) and each.value == name for each in node.args[:1]
        )
        if is_named and SOUNDS_LIKE_ENUM.search(last_name(node.func)):
            return Likelihood.LIKELY
        return (
            Likelihood.LIKELY
            if wrapped is Likelihood.YES and not scope.owner
            else Likelihood.UNKNOWN
        )

    def of_call(self, scope: Scope, call: ast.Call) -> Likelihood:
        """That it makes an enum: by the functional API, or by a function that uses that."""
        name = last_name(call.func)
        if name == "_convert_":
            return Likelihood.YES
        callee = self.index.resolve(scope, call.func)
        is_spread = any(isinstance(each, ast.Starred) for each in call.args)
        has_several = is_spread or len(call.args) + len(call.keywords) > 1
        if self.is_empty_base(callee):
            return Likelihood.YES if has_several else Likelihood.NO
        if has_several and self.of(callee) is Likelihood.LIKELY:
            return Likelihood.LIKELY
        is_function = isinstance(callee, Binding) and isinstance(callee.node, DEFS)
        if is_function or name == "new_class" or (name == "type" and len(call.args) == 3):
            given = [part for each in call.args for part in getattr(each, "elts", [each])]
            given += [keyword.value for keyword in call.keywords]
            if any(self.is_empty_base(self.index.resolve(scope, each)) for each in given):
                return Likelihood.YES
        # A class that `types.new_class` makes can have any bases.
        return Likelihood.UNKNOWN if name == "new_class" else self.of_factory(callee)

    def is_empty_base(self, meaning: Optional[Meaning]) -> bool:
        """Calling such a base makes an enum. Calling one that has members only looks one up."""
        if self.of(meaning) is not Likelihood.YES:
            return False
        if isinstance(meaning, Live):
            return not isinstance(meaning.value, enum.EnumMeta) or not meaning.value.__members__
        if not isinstance(meaning, Binding):
            return any(map(self.is_empty_base, options_of(meaning)))
        if isinstance(meaning.node, ast.ClassDef):
            return all(map(declares_no_member, meaning.node.body))
        value = assigned_value(meaning.node)
        named = self.index.resolve(meaning.scope, value)
        return self.is_empty_base(named) if named else not isinstance(value, ast.Call)

    def of_factory(self, meaning: Optional[Meaning]) -> Likelihood:
        """That it is a function which makes an enum."""
        if isinstance(meaning, Live):
            if meaning.value is SIMPLE_ENUM:
                return Likelihood.YES
            meaning = self.index.source_of(meaning.value) if meaning.name else None
        if isinstance(meaning, Unknown):
            return highest(map(self.of_factory, meaning.options))
        if isinstance(meaning, Binding):
            return remembered(self.of_factories, meaning, self.of_factory_statement)
        return Likelihood.NO

    def of_factory_statement(self, binding: Binding) -> Likelihood:
        scope, node = binding.scope.module.scope, binding.node
        value = node.value if isinstance(node, ast.Assign) else None
        if isinstance(node, DEFS) or isinstance(value, ast.Lambda):
            return highest(self.of_function(scope, each) for each in self.index.in_full(binding))
        if isinstance(value, ast.Call) and last_name(value.func) == "partial" and value.args:
            callee = self.index.resolve(scope, value.args[0])
            return Likelihood.YES if self.is_empty_base(callee) else self.of_factory(callee)
        return self.of_factory(self.index.resolve(scope, value))

    def of_function(self, scope: Scope, node: ast.AST) -> Likelihood:
        # Following every call of another package's function would read most of that package.
        is_foreign = is_installed_file(scope.module.place) and not self.index.is_in_project(
            scope.module
        )
        if is_foreign and not MENTIONS_ENUM.search(" ".join(words_in(node))):
            return Likelihood.NO
        parts = list(walk([node]))
        imports = [each for each in parts if isinstance(each, IMPORTS)]
        local = Scope(scope.module, imports, Binding("", scope, node))
        variables = names_inside(node) - set(local.bindings)
        found = Likelihood.NO
        for each in parts:
            if isinstance(each, ast.ClassDef):
                found = max(found, self.of_statement(Binding(each.name, local, each)))
            elif isinstance(each, ast.Call) and variables.isdisjoint(chain_of(each.func)[:1]):
                found = max(found, self.of_call(local, each))
            if found is Likelihood.YES:
                break
        return found if found >= Likelihood.LIKELY else Likelihood.NO

    def is_enum(self, binding: Binding) -> bool:
        """Whether this very statement makes one, rather than give one another name."""
        if binding.alias or self.of(binding) < Likelihood.LIKELY:
            return False
        return any(isinstance(each, (ast.ClassDef, ast.Call)) for each in walk([binding.node]))

    def holds_enums(self, binding: Binding) -> bool:
        """Whether it is a class with an enum somewhere inside."""
        return any(
            self.is_enum(each) or self.holds_enums(each) for each in binding.inner.all_bindings()
        )


def is_known(meaning: Optional[Meaning]) -> bool:
    """Whether there is more to go by than its name."""
    return isinstance(meaning, (Binding, Module, Live)) or is_imitation(meaning)


def remembered(
    known: dict[Binding, Likelihood],
    binding: Binding,
    work_out: Callable[[Binding], Likelihood],
) -> Likelihood:
    if binding not in known:
        # A name that leads back to itself adds nothing.
        known[binding] = Likelihood.NO
        known[binding] = work_out(binding)
    return known[binding]


def assignments_in(node: ast.ClassDef) -> list[ast.AST]:
    """Those of its body and of the classes in that."""
    statements = walk(node.body, (*DEFS, ast.expr))
    return [each for each in statements if assigned_value(each)]


def declares_no_member(statement: ast.stmt) -> bool:
    """Whether that is sure of a statement in an enum's body."""
    if isinstance(statement, DEFS):
        return not is_decorated(statement, "member")
    if isinstance(statement, ast.Assign):
        value = statement.value
        if isinstance(value, ast.Call) and last_name(value.func) in ("nonmember", "property"):
            return True
        return all(last_name(each)[:1] == last_name(each)[-1:] == "_" for each in statement.targets)
    if isinstance(statement, ast.Expr):
        return isinstance(statement.value, ast.Constant)
    if isinstance(statement, ast.AnnAssign):
        return not statement.value
    return isinstance(statement, ast.Pass)
