"""Runs single statements. A name that one of them uses is worked out at that moment, in the same way."""
import ast
import builtins
import functools
import sys
from types import BuiltinMethodType, FunctionType, MethodType, ModuleType
from typing import Callable, Optional, Union

from pyenum_load import explain
from pyenum_standard import is_standard_name
from pyenum_syntax import chain_of, walk_now

from .candidates import Candidates, Chance
from .changes import SETTINGS, Changes
from .confine import SOURCE_MARK, confined
from .project import Absent, Project, Real, Target, Unknown, module_in
from .refusal import Refusal, hand_out, watched
from .rewrite import FILL, REACH, REFUSE, rewrite
from .scopes import Binding, Module, Scope

# These read or write all of a module's names, of which few exist here.
SWEEPING = {"globals", "exec"}
# These modules and functions of the standard library take a module's `__dict__`, but do not go through it.
LOOKING_UP = {"dataclasses", "typing", "annotationlib", "get_annotations", "global_enum"}


def for_source(work: Callable[..., object]) -> Callable[..., object]:
    """For a function that the project's code calls."""

    def wrapper(*arguments: object, **keywords: object) -> object:
        try:
            return work(*arguments, **keywords)
        except Refusal as refusal:
            hand_out(refusal)

    return wrapper


class Shell(ModuleType):
    """Stands for a module that is not imported, and works out its attributes when they are read."""

    __slots__ = ("_evaluator", "_target")

    def __getattribute__(self, name: str) -> object:
        if name == "__dict__":
            caller = sys._getframe(1)
            if LOOKING_UP.isdisjoint((caller.f_globals.get("__name__"), caller.f_code.co_name)):
                hand_out(Refusal(f"needs every name in the module {self.__name__}"))
        return super().__getattribute__(name)

    @for_source
    def __getattr__(self, name: str) -> object:
        is_special = name.startswith("__") and not (
            isinstance(self._target, Module) and name in self._target.scope.bindings
        )
        if is_special:
            raise AttributeError(name)
        found = self._evaluator.project.attribute(self._target, name)
        if not found:
            raise Refusal(f"needs {name}, which no statement of {self.__name__} binds")
        return self._evaluator.value_of(found)


class Names(dict):
    """A module's `__builtins__`. Its globals stay empty, so Python asks here for every name."""

    def __init__(self, evaluator: "Evaluator", module: Module) -> None:
        self.evaluator, self.module = evaluator, module
        self["__build_class__"] = builtins.__build_class__
        self["__import__"] = self.import_module
        self[REACH] = for_source(lambda *chain: evaluator.reach(module, chain))
        self[FILL] = for_source(lambda *chain: evaluator.reach(module, chain, is_read=False))
        self[REFUSE] = lambda reason: hand_out(Refusal(reason))

    def __missing__(self, name: str) -> object:
        return self[REACH](name)

    @for_source
    def peek(self, name: str, inner: str = "") -> object:
        """The value of `name` or `name.inner`, if it exists already or is an enum. Nothing else is run."""
        project = self.evaluator.project
        target = project.lookup(self.module.scope, name) or Real(getattr(builtins, name, None))
        if inner:
            is_class = isinstance(target, Binding) or isinstance(target, Real) and not module_in(target)
            target = project.attribute(target, inner) if is_class else None
        options = target.options if isinstance(target, Unknown) else [target]
        if any(isinstance(each, Binding) and self.evaluator.candidates.chance_of(each) is Chance.YES for each in options):
            return self.evaluator.value_of(target)
        return target.value if isinstance(target, Real) else None

    @for_source
    def import_module(
        self, name: str, globals: object = None, locals: object = None, fromlist: tuple = (), level: int = 0
    ) -> object:
        project = self.evaluator.project
        target = project.find_module(self.module, name, level)
        if not fromlist and not isinstance(target, Unknown):
            # C code imports through here too, and then looks in `sys.modules`.
            self.evaluator.value_of(target)
            target = project.find_module(self.module, name.partition(".")[0])
        return self.evaluator.value_of(target)


class ClassNames(dict):
    """The locals of a statement in a class that is not run."""

    def __init__(self, evaluator: "Evaluator", scope: Scope, node: ast.AST) -> None:
        self.evaluator, self.scope, self.node = evaluator, scope, node

    @for_source
    def __missing__(self, name: str) -> object:
        target = self.evaluator.project.lookup(self.scope, name, self.node)
        if not target:
            raise KeyError(name)
        return self.evaluator.value_of(target)


class Evaluator:
    def __init__(self, project: Project) -> None:
        self.project = project
        self.candidates = Candidates(project)
        self.changes = Changes(project)
        self.shells: dict[object, Shell] = {}
        # The names that each statement has bound, or why it could not be run.
        self.results: dict[ast.AST, Union[dict[str, object], Refusal]] = {}
        self.changed_at: dict[object, Optional[str]] = {}
        self.running: list[tuple[Module, ast.AST]] = []

    def shell_of(self, target: Union[Module, Absent, Real]) -> Shell:
        if target not in self.shells:
            name = target.dotted if isinstance(target, Absent) else target.name
            is_source = isinstance(target, Module)
            while is_source and (name in sys.modules or is_standard_name(name)):
                name += "_"
            shell = self.shells[target] = Shell(name)
            shell._evaluator, shell._target = self, target
            if is_source:
                shell.__file__, shell.__package__ = str(target.place), target.package
                shell.__builtins__ = Names(self, target)
                shell.__doc__ = ast.get_docstring(ast.Module(target.scope.body, []), clean=False)
                setattr(shell, SOURCE_MARK, True)
                sys.modules[name] = shell
        return self.shells[target]

    def value_of(self, target: Target, is_read: bool = True) -> object:
        """`is_read` is false where what is in the value does not matter."""
        if isinstance(target, Unknown):
            raise target.refusal
        if isinstance(target, Absent):
            if not any(f"{name}.".startswith(f"{target.dotted}.") for name in self.project.stand_ins):
                raise target.refusal
            return self.shell_of(target)
        if isinstance(target, Module):
            return self.shell_of(target)
        if isinstance(target, Real) and (not target.name or module_in(target)):
            return self.shell_of(target) if target.name else target.value
        value = target.value if isinstance(target, Real) else self.run(target)
        key = (id(value), target.name) if isinstance(target, Real) else target
        if is_read and key not in self.changed_at:
            self.changed_at[key] = self.changes.find(target, value, self.running[-1][1] if self.running else None)
        if is_read and self.changed_at[key]:
            raise Refusal(f"needs {target.name}, which other code may change ({self.changed_at[key]})")
        return value

    def reach(self, module: Module, chain: tuple[str, ...], is_read: bool = True) -> object:
        """The value of a dotted name in the module, as of the statement that is running there."""
        before = next((node for each, node in reversed(self.running) if each is module), None)
        # A class that is being built takes its inner enums from here, before its own name is bound.
        target, rest = self.target_of(module, chain, before if is_read else None)
        value = self.value_of(target, is_read)
        if isinstance(target, Real) and not target.name:
            self.assert_unaffected(module, value, chain)
        return functools.reduce(getattr, rest, value)

    @functools.lru_cache(maxsize=None)
    def target_of(self, module: Module, chain: tuple[str, ...], before: Optional[ast.AST]) -> tuple[Target, list[str]]:
        """As far as the source leads, and the attributes that are left to read."""
        first, *rest = chain
        target = self.project.lookup(module.scope, first, before)
        if not target:
            if first in SWEEPING:
                raise Refusal(f"uses {first}()")
            if not hasattr(builtins, first):
                raise Refusal(f"needs {first}, which no statement before it binds")
            target = Real(getattr(builtins, first))
        while rest:
            inner = self.project.attribute(target, rest[0])
            if not inner or isinstance(target, Binding) and not self.is_built_alone(inner, target):
                break
            target, rest = inner, rest[1:]
        return target, rest

    def assert_unaffected(self, module: Module, value: object, chain: tuple[str, ...]) -> None:
        """By a setting of the standard library's, such as the environment, that the module makes."""
        owner = value.__self__ if isinstance(value, (MethodType, BuiltinMethodType)) else value
        library = (owner if isinstance(owner, (type, FunctionType)) else type(owner)).__module__
        place = library in SETTINGS and self.changes.setting_in(module, library)
        if place:
            raise Refusal(f"needs {'.'.join(chain)}, which other code may change ({place})")

    def is_built_alone(self, inner: Target, outer: Binding) -> bool:
        """An enum in a class is, so that it exists once whether or not that class can be built."""
        if self.candidates.is_enum(outer):
            return False
        if isinstance(inner, Unknown):
            return any(self.is_built_alone(each, outer) for each in inner.options)
        return isinstance(inner, Binding) and (self.candidates.is_enum(inner) or self.candidates.holds_enums(inner))

    def is_reached(self, binding: Binding) -> bool:
        """Whether an import would come to the statement."""
        if binding.scope.owner and not self.is_reached(binding.scope.owner):
            return False
        if not all(bool(self.execute(binding, test)) is outcome for test, outcome in binding.context.guards):
            return False
        if binding.context.obstacle:
            place = f"{binding.scope.module.label}, line {getattr(binding.node, 'lineno', '?')}"
            raise Refusal(f"needs {binding.name}, which is bound {binding.context.obstacle} ({place})")
        return True

    def run(self, binding: Binding) -> object:
        node = binding.node
        if node not in self.results:
            self.results[node] = Refusal(f"needs {binding.name}, which in turn needs itself")
            try:
                self.results[node] = self.execute(binding, node) if self.is_reached(binding) else {}
            except Refusal as refusal:
                self.results[node] = refusal
        result = self.results[node]
        if isinstance(result, Refusal):
            raise result
        if binding.name not in result:
            raise Refusal(f"needs {binding.name}, which is not bound on this machine")
        return result[binding.name]

    def execute(self, binding: Binding, node: ast.AST) -> object:
        """The value of an expression, or the names that a statement binds."""
        scope, module = binding.scope, binding.scope.module
        namespace = object.__getattribute__(self.shell_of(module), "__dict__")
        names = ClassNames(self, scope, node) if scope.owner else {}

        def is_at_hand(annotation: ast.expr) -> bool:
            parts = (each for each in walk_now([annotation], (ast.Attribute,)) if chain_of(each))
            return all(isinstance(self.project.resolve(scope, each), Real) for each in parts)

        self.running.append((module, node))
        try:
            tree = rewrite(binding, node, is_at_hand, lambda inner: self.is_built_alone(inner, binding))
            with watched(), confined():
                if isinstance(tree, ast.expr):
                    return eval(compile(ast.Expression(tree), str(module.place), "eval"), namespace, names)
                exec(compile(ast.Module([tree], []), str(module.place), "exec"), namespace, names)
            return dict(names)
        except (Exception, SystemExit) as error:
            # Python 3.11 wraps what a member's creation raises.
            cause = error.__cause__ if type(error) is RuntimeError and error.__cause__ else error
            raise Refusal(f"raises {explain(cause)}")
        finally:
            self.running.pop()
