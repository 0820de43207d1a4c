"""Tells which statements make an enum, without running them."""
import ast
import enum
import functools
from typing import Iterable, Optional

from pyenum_scan import IMITATES_ENUM, MENTIONS_ENUM, SOUNDS_LIKE_ENUM
from pyenum_syntax import DEFS, chain_of, last_name, names_inside, walk_now, words_in

from .project import Absent, Project, Real, Target, Unknown
from .scopes import IMPORTS, Binding, Context, Scope


class Chance(enum.IntEnum):
    NO = 0
    # It comes from something that cannot be looked into.
    UNKNOWN = 1
    # Likewise, and that has the name of a base for enums.
    LIKELY = 2
    YES = 3


def highest(chances: Iterable[Chance]) -> Chance:
    return max(chances, default=Chance.NO)


def bases_of(node: ast.ClassDef) -> list[ast.expr]:
    return [*node.bases, *(keyword.value for keyword in node.keywords if keyword.arg == "metaclass")]


def is_inert(statement: ast.stmt) -> bool:
    """Whether a statement of an enum's body is sure to declare no member."""
    if isinstance(statement, DEFS):
        return not any(last_name(each) == "member" for each in statement.decorator_list)
    if isinstance(statement, ast.Assign):
        if isinstance(statement.value, ast.Call) and last_name(statement.value.func) in ("nonmember", "property"):
            return True
        return all(last_name(each)[:1] == last_name(each)[-1:] == "_" for each in statement.targets)
    if isinstance(statement, ast.Expr):
        return isinstance(statement.value, ast.Constant)
    return isinstance(statement, ast.Pass) or isinstance(statement, ast.AnnAssign) and not statement.value


def may_have_members(node: ast.AST) -> bool:
    """A metaclass or a decorator may bring members to an empty body."""
    if not isinstance(node, ast.ClassDef):
        return True
    return bool(node.keywords or node.decorator_list) or not all(map(is_inert, node.body))


class Candidates:
    def __init__(self, project: Project) -> None:
        self.project = project
        self.chances: dict[Binding, Chance] = {}
        self.factories: dict[Binding, bool] = {}

    def chance_of(self, target: Optional[Target]) -> Chance:
        """That it is an enum, a base for enums or their metaclass."""
        if isinstance(target, Real):
            is_class = issubclass(type(target.value), type)
            return Chance.YES if is_class and issubclass(target.value, (enum.Enum, enum.EnumMeta)) else Chance.NO
        if isinstance(target, Absent):
            return Chance.LIKELY if SOUNDS_LIKE_ENUM.search(target.dotted) else Chance.UNKNOWN
        if isinstance(target, Unknown):
            return highest(map(self.chance_of, target.options)) if target.options else Chance.UNKNOWN
        if not isinstance(target, Binding):
            return Chance.NO
        if target not in self.chances:
            # A name that leads back to itself adds nothing.
            self.chances[target] = Chance.NO
            self.chances[target] = self.chance_of_statement(target.scope, target.node)
        return self.chances[target]

    def chance_of_statement(self, scope: Scope, node: ast.AST) -> Chance:
        if isinstance(node, ast.ClassDef):
            decorators = (getattr(each, "func", each) for each in node.decorator_list)
            if any(self.is_factory(self.project.resolve(scope, each)) for each in decorators):
                return Chance.YES
            return highest(self.chance_of_base(scope, base) for base in bases_of(node))
        if isinstance(node, (ast.Assign, ast.AnnAssign)):
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            return self.chance_of_value(scope, node.value, last_name(targets[0]))
        return Chance.NO

    def chance_of_base(self, scope: Scope, base: ast.expr) -> Chance:
        if isinstance(base, ast.Call):
            named = (self.chance_of_value(scope, each) for each in base.args)
            return highest([self.chance_of_value(scope, base), *named])
        plain = base.value if isinstance(base, (ast.Subscript, ast.Starred)) else base
        chance = self.chance_of_value(scope, plain)
        is_lost = chain_of(plain) and not isinstance(self.project.resolve(scope, plain), (Binding, Real))
        return max(chance, Chance.LIKELY) if is_lost and SOUNDS_LIKE_ENUM.search(last_name(plain)) else chance

    def chance_of_value(self, scope: Scope, node: ast.expr, name: str = "") -> Chance:
        if isinstance(node, ast.IfExp):
            return highest(self.chance_of_value(scope, each, name) for each in (node.body, node.orelse))
        if isinstance(node, (ast.BoolOp, ast.Tuple)):
            parts = node.values if isinstance(node, ast.BoolOp) else node.elts
            return highest(self.chance_of_value(scope, each, name) for each in parts)
        if not isinstance(node, ast.Call):
            return self.chance_of(self.project.resolve(scope, node))
        if self.makes_enum(scope, node):
            return Chance.YES
        callee = self.project.resolve(scope, node.func)
        wrapped = highest(self.chance_of_value(scope, each, name) for each in node.args if isinstance(each, ast.Call))
        if not isinstance(callee, (Absent, Unknown)):
            return wrapped if wrapped >= Chance.LIKELY else Chance.NO
        # SQLAlchemy's `Enum` and the `Choices` of model_utils are not given the name that they get.
        is_named = node.args and isinstance(node.args[0], ast.Constant) and node.args[0].value == name
        sounds_so = is_named and SOUNDS_LIKE_ENUM.search(last_name(node.func))
        return Chance.LIKELY if sounds_so or (wrapped is Chance.YES and not scope.owner) else Chance.UNKNOWN

    def makes_enum(self, scope: Scope, call: ast.Call) -> bool:
        """The functional API, or a function that uses it."""
        if last_name(call.func) == "_convert_":
            return True
        callee = self.project.resolve(scope, call.func)
        if self.is_empty_base(callee):
            is_spread = any(isinstance(each, ast.Starred) for each in call.args)
            return is_spread or len(call.args) + len(call.keywords) > 1
        if self.is_factory(callee):
            return True
        is_function = isinstance(callee, Binding) and isinstance(callee.node, DEFS)
        makes_class = last_name(call.func) == "new_class" or last_name(call.func) == "type" and len(call.args) == 3
        if not is_function and not makes_class:
            return False
        given = [part for each in call.args for part in getattr(each, "elts", [each])]
        given += [keyword.value for keyword in call.keywords]
        return any(self.is_empty_base(self.project.resolve(scope, each)) for each in given)

    def is_empty_base(self, target: Optional[Target]) -> bool:
        """Calling an enum that has members only looks one up."""
        if self.chance_of(target) is not Chance.YES:
            return False
        if isinstance(target, Real):
            return not isinstance(target.value, enum.EnumMeta) or not target.value.__members__
        if isinstance(target, Unknown):
            return any(map(self.is_empty_base, target.options))
        if isinstance(target.node, ast.ClassDef):
            return all(map(is_inert, target.node.body))
        named = self.project.resolve(target.scope, target.node.value)
        return self.is_empty_base(named) if named else not isinstance(target.node.value, ast.Call)

    def is_factory(self, target: Optional[Target]) -> bool:
        if isinstance(target, Real):
            source = self.project.source_of(target.value) if target.name else None
            return self.is_factory(source) if source else target.value is getattr(enum, "_simple_enum", self)
        if isinstance(target, Unknown):
            return any(map(self.is_factory, target.options))
        if not isinstance(target, Binding):
            return False
        if target not in self.factories:
            self.factories[target] = False
            self.factories[target] = self.is_factory_statement(target.scope.module.scope, target.node)
        return self.factories[target]

    def is_factory_statement(self, scope: Scope, node: ast.AST) -> bool:
        if isinstance(node, ast.Assign):
            is_partial = isinstance(node.value, ast.Call) and last_name(node.value.func) == "partial"
            if is_partial:
                callee = self.project.resolve(scope, node.value.args[0]) if node.value.args else None
                return self.is_empty_base(callee) or self.is_factory(callee)
            if not isinstance(node.value, ast.Lambda):
                return self.is_factory(self.project.resolve(scope, node.value))
        elif not isinstance(node, DEFS):
            return False
        # Following every call of another package's function would read most of that package.
        if "-packages" in str(scope.module.place) and not MENTIONS_ENUM.search(" ".join(words_in(node))):
            return False
        imports = [each for each in ast.walk(node) if isinstance(each, IMPORTS)]
        local = Scope(scope.module, imports, Binding("", scope, node, Context()))
        hidden = names_inside(node) - set(local.bindings)
        for each in walk_now([node], ()):
            if isinstance(each, ast.ClassDef) and self.chance_of_statement(local, each) is Chance.YES:
                return True
            if isinstance(each, ast.Call) and hidden.isdisjoint(chain_of(each.func)[:1]) and self.makes_enum(local, each):
                return True
        return False

    @functools.lru_cache(maxsize=None)
    def is_enum(self, binding: Binding) -> bool:
        """Whether this very statement makes one, rather than give one another name."""
        is_made_here = isinstance(binding.node, ast.ClassDef) or any(
            isinstance(each, ast.Call) for each in ast.walk(binding.node)
        )
        return not binding.alias and is_made_here and self.chance_of(binding) >= Chance.LIKELY

    def imitated_base(self, binding: Binding) -> Optional[str]:
        """Of a class that is no enum: the one among its bases that has a name like `Enum`."""
        classes = [binding]
        for cls in classes:
            for base in (self.project.resolve(cls.scope, each) for each in bases_of(cls.node)):
                if isinstance(base, Binding) and isinstance(base.node, ast.ClassDef) and base not in classes:
                    classes.append(base)
        return next((cls.name for cls in classes[1:] if IMITATES_ENUM.search(cls.name)), None)

    def holds_enums(self, binding: Binding) -> bool:
        """Whether it is a class with an enum somewhere inside."""
        inner = binding.inner.bindings.values() if isinstance(binding.node, ast.ClassDef) else ()
        return any(self.is_enum(each) or self.holds_enums(each) for bindings in inner for each in bindings)
