"""Builds the enums of a module that is not imported, and tells which of them cannot be built."""
import ast
import enum
import sys
from pathlib import Path
from typing import Callable, Iterator, Optional

from pyenum_discover import Visit
from pyenum_findings import Doubt, Problem, imitation
from pyenum_plan import Step
from pyenum_scan import Verdict
from pyenum_syntax import DEFS, chain_of, last_name, walk_now, words_in

from .candidates import Chance, bases_of, is_inert, may_have_members
from .evaluate import Evaluator, Shell
from .project import Project, Real, Target, Unknown
from .refusal import Refusal
from .scopes import Binding, Module, Scope, head_of


def holder(name: str, module: str, names: dict[str, object]) -> type:
    """Stands for a class around some enums."""
    return type(name, (), {**names, "__module__": module})


def looks_like_constants(node: ast.ClassDef) -> bool:
    assigned = [each for each in node.body if not is_inert(each)]
    if not all(isinstance(each, ast.Assign) and last_name(each.targets[0]).isupper() for each in assigned):
        return False
    return any(isinstance(each.value, (ast.Constant, ast.Tuple)) or "auto" in words_in(each.value) for each in assigned)


class Reader:
    def __init__(self, project: Project, expected: set[str], is_wanted: Callable[[str, str, Path], bool]) -> None:
        """`expected` has the origins in the output file, which have been enums whatever they look like."""
        self.project = project
        self.expected = expected
        self.is_wanted = is_wanted
        self.evaluator = Evaluator(project)
        self.candidates = self.evaluator.candidates
        self.problems: dict[str, Problem] = {}
        self.doubts: list[Doubt] = []
        # What the output calls each module that is a step.
        self.steps: dict[Module, Step] = {}
        # The modules that enums of other modules give as their `__module__`, and the names in them.
        self.adopting: set[str] = set()
        self.gathered: dict[str, dict[str, object]] = {}

    def read(self, wanted: list[Step], unloaded: list[Step]) -> list[Visit]:
        """`unloaded` has all the steps that were not imported, the wanted ones among them."""
        self.steps = {self.project.module_at(step.file): step for step in reversed(unloaded)}
        visits = {step: self.visit(step, step.is_named and step.file.stem == "__init__") for step in wanted}
        for step in wanted:
            self.look_for_nameless(self.project.module_at(step.file), step)
        # An enum may call another module its own, one that imports it.
        for step in unloaded:
            if step.imported_as in self.adopting:
                visits[step] = self.visit(step, True)
                self.gathered[visits[step].name] = visits[step].names
        return list(visits.values())

    def visit(self, step: Step, with_imports: bool) -> Visit:
        module = self.project.module_at(step.file)
        names = self.classes_in(module.scope, step.is_named, with_imports)
        return Visit(step, self.evaluator.shell_of(module).__name__, names)

    def origin_of(self, binding: Binding) -> str:
        module = binding.scope.module
        return f"{self.steps[module].module if module in self.steps else module.name}.{binding.path}"

    def file_of(self, binding: Binding) -> str:
        module = binding.scope.module
        return self.steps[module].label if module in self.steps else module.label

    def classes_in(self, scope: Scope, is_named: bool, with_imports: bool = False) -> dict[str, object]:
        """In the order in which an import would bind them. The imports are those from its own package."""
        found = {}
        for binding in in_order(scope):
            for name, target in self.imported_by(binding) if binding.alias and with_imports else [(binding.name, binding)]:
                value = self.class_for(target, is_named) if name not in found else None
                if value is not None:
                    found[name] = value
        return found

    def imported_by(self, binding: Binding) -> Iterator[tuple[str, Target]]:
        source, package = self.project.follow(binding), binding.scope.module.folder
        names = self.names_from(source, set()) if binding.name == "*" else [binding.name]
        for name in names:
            target = self.project.lookup(binding.scope, name)
            for each in target.options if isinstance(target, Unknown) else [target]:
                if isinstance(each, Real) or isinstance(each, Binding) and package in each.scope.module.place.parents:
                    yield name, each

    def names_from(self, source: Target, seen: set[Module]) -> list[str]:
        """Those that `import *` may bring."""
        if isinstance(source, Real):
            return list(self.project.listed_by(source) or vars(source.value))
        if not isinstance(source, Module) or source in seen:
            return []
        seen.add(source)
        every = in_order(source.scope)
        lists = (self.names_from(self.project.follow(each), seen) if each.name == "*" else [each.name] for each in every)
        return self.project.listed_by(source) or [name for names in lists for name in names]

    def class_for(self, target: Target, is_named: bool) -> Optional[object]:
        if isinstance(target, Real):
            return target.value
        if target.alias:
            return None
        origin = self.origin_of(target)
        is_expected = origin in self.expected and self.candidates.chance_of(target) is Chance.UNKNOWN
        if self.candidates.is_enum(target) or is_expected:
            is_needed = may_have_members(target.node) or origin in self.expected
            return self.build(target, origin, is_needed) if is_needed or is_named else None
        if not isinstance(target.node, ast.ClassDef):
            return self.class_behind(target) if is_named else None
        self.explain_class(target)
        inner = self.classes_in(target.inner, is_named)
        return holder(target.name, self.evaluator.shell_of(target.scope.module).__name__, inner) if inner else None

    def explain_class(self, binding: Binding) -> None:
        """Tells why it is not ported, if it looks like an enum."""
        node, is_unknown = binding.node, self.candidates.chance_of(binding) is Chance.UNKNOWN
        if is_unknown and looks_like_constants(node):
            bases = ", ".join(map(ast.unparse, bases_of(node)))
            self.doubt(binding, f"only the package that has the base {bases} can tell whether that is an enum")
        elif any(isinstance(each, ast.Assign) and not last_name(each.targets[0]).startswith("_") for each in node.body):
            base = not is_unknown and self.candidates.imitated_base(binding)
            if base:
                self.doubt(binding, imitation(base))

    def class_behind(self, binding: Binding) -> Optional[object]:
        """The enum that `Name = Other` gives another name, by which a named module exports it."""
        if not isinstance(binding.node, ast.Assign) or self.candidates.chance_of(binding) is not Chance.YES:
            return None
        target = self.project.resolve(binding.scope, binding.node.value)
        is_ours = isinstance(target, Binding) and target.scope.module in self.steps and self.candidates.is_enum(target)
        return self.class_for(target, True) if is_ours or isinstance(target, Real) else None

    def doubt(self, binding: Binding, reason: str) -> None:
        self.doubts.append(Doubt(self.origin_of(binding), self.file_of(binding), reason))

    def build(self, binding: Binding, origin: str, is_needed: bool) -> Optional[object]:
        if not self.is_wanted(origin, binding.scope.module.name, binding.scope.module.place):
            return None
        try:
            if not self.evaluator.is_reached(binding):
                self.doubt(binding, "the condition around the definition is false on this machine")
                return None
            step: Optional[Binding] = binding
            while step:
                target = self.project.lookup(step.scope, step.name)
                if isinstance(target, Unknown):
                    raise target.refusal
                step = step.scope.owner
            value = self.evaluator.value_of(binding)
        except Refusal as refusal:
            if is_needed:
                is_certain = self.candidates.chance_of(binding) is Chance.YES
                reason = in_own_words(refusal.reason, binding.name)
                self.problems[origin] = Problem(origin, self.file_of(binding), reason, refusal.is_missing, is_certain)
            return None
        if isinstance(value, enum.EnumMeta) and value.__module__ != binding.scope.module.name:
            self.adopting.add(value.__module__)
        return value

    def look_for_nameless(self, module: Module, step: Step) -> None:
        """An enum that a loop or a call puts into the module has no statement of its own to run."""
        scope = module.scope
        reason = module.flaw and module.flaw.reason
        if reason and step.verdict is not Verdict.YES:
            self.doubts.append(Doubt(step.module, module.label, f"the file {reason}"))
            return
        for node, _ in scope.statements:
            reason = reason or self.nameless_in(scope, node, step.is_named)
        if reason:
            self.problems[step.module] = Problem(step.module, step.label, reason, is_module=True)

    def nameless_in(self, scope: Scope, node: ast.AST, is_named: bool) -> Optional[str]:
        targets = node.targets if isinstance(node, ast.Assign) else []
        is_stored = any(not isinstance(each, ast.Name) and not is_plain_item(each) for each in targets)
        if not isinstance(node, ast.Expr) and not (is_stored and not isinstance(targets[0], ast.Tuple)):
            return None
        for call in walk_now(head_of(node), DEFS):
            if not isinstance(call, ast.Call):
                continue
            if self.candidates.makes_enum(scope, call) and (is_stored or self.may_bind(scope, node.value)):
                return f"makes an enum that only an import can give a name (line {call.lineno})"
            if is_named and chain_of(call.func) == ["exec"]:
                return f"uses exec(), which may make an enum (line {call.lineno})"
        return None

    def may_bind(self, scope: Scope, call: ast.expr) -> bool:
        """Whether a call whose result is not used could add a name to a module."""
        callee = self.project.resolve(scope, getattr(call, "func", call))
        code = ast.unparse(call) + (ast.unparse(callee.node) if isinstance(callee, Binding) else "")
        return any(word in code for word in ("global", "setattr", "vars(", "locals(", "__dict__", "_convert_"))

    def calls_for_enum(self, step: Step) -> bool:
        """Whether the module, as it is imported, uses the functional API or a factory."""
        scope = self.project.module_at(step.file).scope
        calls = (each for each in walk_now(scope.body, (*DEFS, ast.Lambda)) if isinstance(each, ast.Call))
        return any(self.candidates.makes_enum(scope, each) for each in calls)

    def namespace_of(self, name: str) -> dict[str, object]:
        """The names of a module that is imported, or those that have been worked out of one that is not."""
        module = sys.modules.get(name)
        if type(module) is not Shell:
            return getattr(module, "__dict__", {})
        return {**self.built_in(module._target.scope, name), **self.gathered.get(name, {})}

    def built_in(self, scope: Scope, module: str) -> dict[str, object]:
        names = {}
        for name, (binding, *_) in scope.bindings.items():
            result = self.evaluator.results.get(binding.node)
            if isinstance(result, dict) and name in result:
                names[name] = result[name]
            elif "inner" in vars(binding):
                names[name] = holder(name, module, self.built_in(binding.inner, module))
        return names

    def change_to(self, cls: enum.EnumMeta, files: list[Path]) -> Optional[tuple[str, int]]:
        """Where one of these files, which could not be imported, would change an enum that was."""
        changes = self.evaluator.changes
        suspects = [file for file in changes.suspects(cls.__name__, cls) if file in files]
        place = changes.search(Real(cls, cls.__name__), cls, suspects)
        return place and (place[0].label, place[1].lineno)


def in_own_words(reason: str, name: str) -> str:
    """A reason is worded for whatever needs a name. Here that name may be the enum's own."""
    start = f"needs {name}, which "
    return reason.replace(f"{start}other code may change", "may be changed afterwards").replace(f"{start}is", "is")


def in_order(scope: Scope) -> list[Binding]:
    def position_of(binding: Binding) -> tuple[int, int, int]:
        node, alias = binding.node, binding.alias
        return getattr(node, "lineno", 0), getattr(node, "col_offset", 0), node.names.index(alias) if alias else 0

    return sorted((each for bindings in scope.bindings.values() for each in bindings), key=position_of)


def is_plain_item(target: ast.expr) -> bool:
    """`table[key]`, where an import would not look for enums either."""
    return isinstance(target, ast.Subscript) and isinstance(target.value, ast.Name)
