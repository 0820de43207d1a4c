"""Runs single statements. A name that one uses is worked out at that moment, in the same way."""

import ast
import builtins
import contextlib
import functools
import sys
from collections.abc import Iterator
from types import BuiltinMethodType, FunctionType, MethodType, ModuleType
from typing import Optional, Union

from ...errors import explain
from ...files.owners import is_standard_name
from ...guards.changes import Changes, setting_in
from ...guards.confine import SOURCE_MARK, confined
from ...guards.refusal import Refusal, refuse, surfacing_refusals
from ...guards.tracing import Place
from ...index.ancestry import constant_of_model
from ...index.likelihood import Likelihood, Likelihoods
from ...index.meanings import Live, Meaning, Missing, Unknown, options_of
from ...index.scopes import Binding, Module, Scope
from ...index.syntax import DEFS, chain_of, walk
from .rewrite import READ, REFER, REFUSE, rewrite
from .runtime_index import RuntimeIndex

# These read or write all of a module's names, of which few exist here.
NEEDING_ALL_NAMES = {"globals", "exec"}
# These standard modules and functions take a module's `__dict__`, but only look names up in it.
LOOKING_UP = {"dataclasses", "typing", "annotationlib", "get_annotations", "global_enum"}


class Evaluator:
    def __init__(self, index: RuntimeIndex) -> None:
        self.index = index
        # The reader sets this for each enum that it builds.
        self.needs_only_members = False
        self.likelihoods = Likelihoods(index)
        self.changes = Changes(index, index.find_loaded)
        self.modules: dict[Meaning, LazyModule] = {}
        # The names that each statement has bound, or why it could not be run.
        self.results: dict[ast.AST, Union[dict[str, object], Refusal]] = {}
        self.changed_at: dict[object, Optional[Place]] = {}
        # The statements that are running, each waiting for the next.
        self.running: list[Place] = []
        self.resolve_chain = functools.cache(self.resolve_chain)

    def lazy_module(self, meaning: Union[Module, Missing, Live]) -> "LazyModule":
        if meaning not in self.modules:
            name = meaning.dotted if isinstance(meaning, Missing) else meaning.name
            while isinstance(meaning, Module) and (name in sys.modules or is_standard_name(name)):
                name += "_"
            lazy = self.modules[meaning] = LazyModule(name, self, meaning)
            if isinstance(meaning, Module):
                docstring = ast.get_docstring(ast.Module(list(meaning.scope.body), []), clean=False)
                lazy.__file__, lazy.__package__ = str(meaning.place), meaning.package
                lazy.__doc__ = docstring
                globals_of(lazy).update({"__builtins__": Globals(self, meaning), SOURCE_MARK: True})
                sys.modules[name] = lazy
        return self.modules[meaning]

    def value_of(
        self, meaning: Meaning, is_read: bool = True, only_members: bool = False
    ) -> object:
        """`is_read` is false where what is in the value does not matter, so it may change.

        `only_members` says that of an enum, only the members' names and values matter.
        """
        if isinstance(meaning, Missing) and self.index.leads_to_stand_in(meaning):
            return self.lazy_module(meaning)
        if isinstance(meaning, (Missing, Unknown)):
            raise self.refusal_for(meaning)
        if isinstance(meaning, Live) and not meaning.name:
            return meaning.value
        if isinstance(meaning, Module) or (isinstance(meaning, Live) and meaning.as_module):
            return self.lazy_module(meaning)
        value = meaning.value if isinstance(meaning, Live) else self.run(meaning)
        if is_read:
            self.assert_unchanged(meaning, value, only_members)
        return value

    def refusal_for(self, meaning: Union[Missing, Unknown]) -> Refusal:
        """Where a name is bound twice, a missing package is the cause that the user can mend."""
        needed = options_of(meaning)
        for each in [each for each in needed if isinstance(each, Binding)]:
            parts = walk([each.node, *(test for test, _ in each.context.conditions)], DEFS)
            needed += filter(None, (self.index.resolve(each.scope, part) for part in parts))
        missing = [each for each in needed if isinstance(each, Missing)]
        if meaning.is_missing or not missing:
            return Refusal(meaning.reason, meaning.is_missing)
        return Refusal(f"{meaning.reason}, and {missing[0].reason}")

    def assert_unchanged(
        self, named: Union[Binding, Live], value: object, only_members: bool
    ) -> None:
        key = ((id(value), named.name) if isinstance(named, Live) else named, only_members)
        if key not in self.changed_at:
            user = self.running[-1].node if self.running else None
            self.changed_at[key] = self.changes.find(named, value, user, only_members)
        if self.changed_at[key]:
            raise Refusal(
                f"needs {named.name}, which other code may change ({self.changed_at[key]})"
            )

    def read(self, module: Module, chain: tuple[str, ...], is_read: bool = True) -> object:
        """The value of a dotted name in the module, as of the statement that is running there."""
        before = next((node for each, node in reversed(self.running) if each is module), None)
        # A class that is being built takes its inner enums from here, before its own name is bound.
        meaning, rest = self.resolve_chain(module, chain, before if is_read else None)
        # As in `Status.NEW.value`.
        only_members = self.needs_only_members and len(rest) == 2 and rest[1] in ("name", "value")
        value = self.value_of(meaning, is_read, only_members)
        if isinstance(meaning, Live) and not meaning.name:
            place = setting_in(module, library_of(value))
            if place:
                raise Refusal(f"needs {'.'.join(chain)}, which other code may change ({place})")
        return functools.reduce(getattr, rest, value)

    def resolve_chain(
        self, module: Module, chain: tuple[str, ...], before: Optional[ast.AST]
    ) -> tuple[Meaning, list[str]]:
        """As far as the source leads, and the attributes that are left to read."""
        first, *rest = chain
        meaning = self.index.lookup(module.scope, first, before)
        if not meaning:
            if first in NEEDING_ALL_NAMES:
                raise Refusal(f"uses {first}()")
            if not hasattr(builtins, first):
                raise Refusal(f"needs {first}, which no statement before it binds")
            meaning = Live(getattr(builtins, first))
        while rest:
            inner = self.index.attribute(meaning, rest[0])
            if isinstance(meaning, Binding) and not (inner and self.is_built_alone(inner, meaning)):
                inner = constant_of_model(meaning, rest[0], self.index)
            if not inner:
                break
            meaning, rest = inner, rest[1:]
        return meaning, rest

    def is_built_alone(self, inner: Meaning, outer: Binding) -> bool:
        """An enum in a class is, so that it exists once whether or not that class can be built."""
        if self.likelihoods.is_enum(outer):
            return False
        bindings = (each for each in options_of(inner) if isinstance(each, Binding))
        return any(
            self.likelihoods.is_enum(each) or self.likelihoods.holds_enums(each)
            for each in bindings
        )

    def is_reached(self, binding: Binding) -> bool:
        """Whether an import would come to the statement."""
        if binding.scope.owner and not self.is_reached(binding.scope.owner):
            return False
        for test, outcome in binding.context.conditions:
            if bool(self.execute(binding, test, self.locals_for(binding, test))) is not outcome:
                return False
        obstacle = binding.context.obstacle
        if obstacle:
            place = Place(binding.scope.module, binding.node)
            raise Refusal(f"needs {binding.name}, which is bound {obstacle} ({place})")
        return True

    def run(self, binding: Binding) -> object:
        """Runs its statement, unless that has been done, and gives the value."""
        node = binding.node
        if node not in self.results:
            self.results[node] = Refusal(f"needs {binding.name}, which in turn needs itself")
            try:
                names = self.locals_for(binding, node)
                if self.is_reached(binding):
                    self.execute(binding, node, names)
                self.results[node] = dict(names)
            except Refusal as refusal:
                self.results[node] = refusal
        result = self.results[node]
        if isinstance(result, Refusal):
            raise result
        if binding.name not in result:
            raise Refusal(f"needs {binding.name}, which is not bound on this machine")
        return result[binding.name]

    def locals_for(self, binding: Binding, node: ast.AST) -> dict[str, object]:
        return ClassLocals(self, binding.scope, node) if binding.scope.owner else {}

    def execute(self, binding: Binding, node: ast.AST, names: dict[str, object]) -> object:
        """Gives the value of an expression. A statement binds its names in `names`."""
        module = binding.scope.module

        def is_at_hand(annotation: ast.expr) -> bool:
            parts = (each for each in walk([annotation], (ast.Attribute,)) if chain_of(each))
            return all(isinstance(self.index.resolve(binding.scope, each), Live) for each in parts)

        namespace = globals_of(self.lazy_module(module))
        self.running.append(Place(module, node))
        try:
            tree = rewrite(
                binding, node, is_at_hand, lambda inner: self.is_built_alone(inner, binding)
            )
            mode = "eval" if isinstance(tree, ast.Expression) else "exec"
            with surfacing_refusals(), confined():
                return eval(compile(tree, str(module.place), mode), namespace, names)
        except (Exception, SystemExit) as error:
            # Python 3.11 wraps what a member's creation raises.
            cause = error.__cause__ if type(error) is RuntimeError and error.__cause__ else error
            raise Refusal(f"raises {explain(cause)}") from error
        finally:
            self.running.pop()


class LazyModule(ModuleType):
    """Stands for a module that is not imported, and works out its attributes when they are read."""

    __slots__ = ("_evaluator", "_meaning")

    def __init__(self, name: str, evaluator: Evaluator, meaning: Meaning) -> None:
        super().__init__(name)
        self._evaluator, self._meaning = evaluator, meaning

    def __getattribute__(self, name: str) -> object:
        if name == "__dict__":
            caller = sys._getframe(1)
            if LOOKING_UP.isdisjoint((caller.f_globals.get("__name__"), caller.f_code.co_name)):
                refuse(Refusal(f"needs every name in the module {self.__name__}"))
        return super().__getattribute__(name)

    def __getattr__(self, name: str) -> object:
        is_bound = isinstance(self._meaning, Module) and name in self._meaning.scope.bindings
        # From Python 3.15 on, a dataclass looks up each annotation that is a text. To answer would
        # run its definition, which may need a missing package, so the name counts as absent.
        is_annotation = sys._getframe(1).f_globals.get("__name__") == "dataclasses"
        if is_annotation or (name.startswith("__") and not is_bound):
            raise AttributeError(name)
        with called_by_source():
            found = self._evaluator.index.attribute(self._meaning, name)
            if not found:
                raise Refusal(f"needs {name}, which no statement of {self.__name__} binds")
            return self._evaluator.value_of(found)


class Globals(dict):
    """A lazy module's `__builtins__`. Its globals are empty, so Python asks here for each name."""

    def __init__(self, evaluator: Evaluator, module: Module) -> None:
        self.evaluator, self.index, self.module = evaluator, evaluator.index, module
        self["__build_class__"] = builtins.__build_class__
        self["__import__"] = self.import_module
        self[READ] = self.read
        self[REFER] = functools.partial(self.read, is_read=False)
        self[REFUSE] = lambda reason: refuse(Refusal(reason))

    def __missing__(self, name: str) -> object:
        return self.read(name)

    def read(self, *chain: str, is_read: bool = True) -> object:
        with called_by_source():
            return self.evaluator.read(self.module, chain, is_read)

    def peek(self, name: str, inner: str = "") -> object:
        """The value of `name` or `name.inner`, if it exists or is an enum. Nothing else is run."""
        meaning = self.index.lookup(self.module.scope, name) or Live(getattr(builtins, name, None))
        if inner:
            is_class = isinstance(meaning, Binding) or (
                isinstance(meaning, Live) and not meaning.as_module
            )
            meaning = self.index.attribute(meaning, inner) if is_class else None
        if isinstance(meaning, Live):
            return meaning.value
        bindings = (each for each in options_of(meaning) if isinstance(each, Binding))
        if meaning and any(
            self.evaluator.likelihoods.of(each) is Likelihood.YES for each in bindings
        ):
            with called_by_source():
                return self.evaluator.value_of(meaning)
        return None

    def import_module(
        self,
        name: str,
        globals: object = None,
        locals: object = None,
        fromlist: tuple = (),
        level: int = 0,
    ) -> object:
        with called_by_source():
            meaning = self.index.find_module(self.module, name, level)
            # Even for `import a.b`, which gives `a`: C code then looks for `a.b` in `sys.modules`.
            module = self.evaluator.value_of(meaning)
            if fromlist:
                return module
            return self.evaluator.value_of(
                self.index.find_module(self.module, name.partition(".")[0])
            )


class ClassLocals(dict):
    """The locals of a statement in a class that is not run."""

    def __init__(self, evaluator: Evaluator, scope: Scope, node: ast.AST) -> None:
        self.evaluator, self.scope, self.node = evaluator, scope, node

    def __missing__(self, name: str) -> object:
        meaning = self.evaluator.index.lookup(self.scope, name, self.node)
        if not meaning:
            raise KeyError(name)
        with called_by_source():
            return self.evaluator.value_of(meaning)


@contextlib.contextmanager
def called_by_source() -> Iterator[None]:
    """For what the project's code calls, since that code could swallow a refusal."""
    try:
        yield
    except Refusal as refusal:
        refuse(refusal)


def globals_of(module: LazyModule) -> dict[str, object]:
    return object.__getattribute__(module, "__dict__")


def library_of(value: object) -> str:
    """The module of a function or a class, or else of the class that the value belongs to."""
    owner = value.__self__ if isinstance(value, (MethodType, BuiltinMethodType)) else value
    return (owner if isinstance(owner, (type, FunctionType)) else type(owner)).__module__
