"""Builds the enums of the modules that are not imported, and tells which cannot be built."""

import ast
import enum
import re
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Optional

from ...files.paths import file_of
from ...files.words import words_of
from ...find.targets import Selected
from ...find.walk import Exclusions
from ...guards.refusal import Refusal
from ...index.ancestry import ancestors_of
from ...index.likelihood import Likelihood, declares_no_member
from ...index.meanings import Live, Meaning, Missing, Unknown, options_of
from ...index.scopes import Binding, Module, Scope
from ...index.syntax import IMPORTS, bases_of, last_name, start_of, words_in
from ...report import Lookalike, Problem, Request
from ..discover import Home
from ..loaded import Loaded
from .evaluator import Evaluator, LazyModule
from .nameless import nameless_enum_in
from .runtime_index import RuntimeIndex

SUGGESTS_ENUM = re.compile("enum|flag|choice", re.I)


class Reader:
    def __init__(self, index: RuntimeIndex, request: Request, exclusions: Exclusions) -> None:
        self.index = index
        self.request = request
        self.exclusions = exclusions
        self.evaluator = Evaluator(index)
        self.likelihoods = self.evaluator.likelihoods
        self.problems: dict[str, Problem] = {}
        self.lookalikes: list[Lookalike] = []
        self.selected: dict[Module, Selected] = {}
        # An enum may give another module as its `__module__`: one that imports it, for the public.
        self.claimed_modules: set[str] = set()
        self.public_names: dict[str, Mapping[str, object]] = {}

    def read(
        self, wanted: list[Selected], unimported: dict[Selected, Likelihood]
    ) -> dict[Selected, Loaded]:
        """The wanted modules are among the unimported ones."""
        modules = {each: self.index.module_at(each.file) for each in unimported if each.file}
        self.selected = {module: each for each, module in reversed(modules.items())}
        loaded = {}
        for each in filter(modules.__contains__, wanted):
            with_imports = each.is_named and modules[each].is_package
            loaded[each] = self.load(each, modules[each], with_imports)
        for each in loaded:
            self.check_whole(each, modules[each], unimported[each])
        for each, module in modules.items():
            if each.imported_as in self.claimed_modules:
                loaded[each] = self.load(each, module, with_imports=True)
                self.public_names[loaded[each].name] = loaded[each].names
        return loaded

    def load(self, selected: Selected, module: Module, with_imports: bool) -> Loaded:
        names = self.classes_in(module.scope, selected.is_named, with_imports)
        return Loaded(selected, self.evaluator.lazy_module(module).__name__, names)

    def check_whole(self, selected: Selected, module: Module, likelihood: Likelihood) -> None:
        """Reports a module that may have enums which no statement of it shows."""
        flaw = module.source.flaw
        if flaw and likelihood < Likelihood.LIKELY and not words_of(module.place).is_closed:
            self.lookalikes.append(Lookalike(selected.module, selected.label, f"the file {flaw}"))
            return
        reason = flaw or nameless_enum_in(module.scope, self.likelihoods, selected.is_named)
        if reason:
            self.problems[selected.module] = Problem(
                selected.module, selected.label, reason, is_module=True
            )

    def classes_in(
        self, scope: Scope, is_named: bool, with_imports: bool = False
    ) -> dict[str, object]:
        """Its enums and the classes that hold some, in the order in which an import binds them."""
        found = {}
        for binding in in_order(scope):
            is_followed = binding.alias and with_imports
            for name, meaning in (
                self.imported_by(binding) if is_followed else [(binding.name, binding)]
            ):
                value = None if name in found else self.class_for(meaning, is_named)
                if value is not None:
                    found[name] = value
        return found

    def imported_by(self, binding: Binding) -> Iterator[tuple[str, Meaning]]:
        """What an import brings from its module's own package, or from an imported module."""
        package = binding.scope.module.folder
        names = self.starred_names(binding, set()) if binding.name == "*" else [binding.name]
        for name in names:
            for each in options_of(self.index.lookup(binding.scope, name)):
                is_own = isinstance(each, Binding) and package in each.scope.module.place.parents
                if is_own or isinstance(each, Live):
                    yield name, each

    def starred_names(self, star: Binding, seen: set[Module]) -> list[str]:
        """Those that an `import *` may bring."""
        source = self.index.follow(star)
        if isinstance(source, Live):
            return list(self.index.listed_by(source) or vars(source.value))
        if not isinstance(source, Module) or source in seen:
            return []
        seen.add(source)
        names = []
        for each in in_order(source.scope):
            names += self.starred_names(each, seen) if each.name == "*" else [each.name]
        return self.index.listed_by(source) or names

    def class_for(self, meaning: Optional[Meaning], is_named: bool) -> Optional[object]:
        if isinstance(meaning, Live):
            return meaning.value
        if not isinstance(meaning, Binding) or meaning.alias:
            return None
        is_expected = self.request.expects(self.whereabouts(meaning)[0])
        is_unknown = self.likelihoods.of(meaning) is Likelihood.UNKNOWN
        if self.likelihoods.is_enum(meaning) or (is_expected and is_unknown):
            is_needed = is_expected or may_have_members(meaning.node)
            return self.build(meaning, is_needed) if is_needed or is_named else None
        if not isinstance(meaning.node, ast.ClassDef):
            return self.class_behind(meaning) if is_named else None
        if is_unknown and looks_like_constants(meaning.node):
            self.explain_unknown_base(meaning, meaning.node)
        inner = self.classes_in(meaning.inner, is_named)
        if not inner:
            return None
        return holder(
            meaning.name, self.evaluator.lazy_module(meaning.scope.module).__name__, inner
        )

    def class_behind(self, binding: Binding) -> Optional[object]:
        """The enum that `Name = Other` gives another name, by which a named module exports it."""
        if (
            not isinstance(binding.node, ast.Assign)
            or self.likelihoods.of(binding) is not Likelihood.YES
        ):
            return None
        other = self.index.resolve(binding.scope, binding.node.value)
        is_ours = (
            isinstance(other, Binding)
            and other.scope.module in self.selected
            and self.likelihoods.is_enum(other)
        )
        return self.class_for(other, is_named=True) if is_ours or isinstance(other, Live) else None

    def build(self, binding: Binding, is_needed: bool) -> Optional[object]:
        """None if it cannot be built, which is a problem only for one that is needed."""
        module, (origin, file) = binding.scope.module, self.whereabouts(binding)
        if self.exclusions.cover_enum(origin, module.name, module.place):
            return None
        only_members = self.evaluator.needs_only_members = self.request.needs_only_members(origin)
        try:
            if not self.evaluator.is_reached(binding):
                self.explain(
                    binding, "the condition around the definition is false on this machine"
                )
                return None
            self.assert_bound_once(binding)
            value = self.evaluator.value_of(binding, only_members=only_members)
        except Refusal as refusal:
            if is_needed:
                is_certain = self.likelihoods.of(binding) is Likelihood.YES
                reason = about_itself(refusal.reason, binding.name)
                self.problems[origin] = Problem(
                    origin, file, reason, refusal.is_missing, is_certain
                )
            return None
        if isinstance(value, enum.EnumMeta) and value.__module__ != module.name:
            self.claimed_modules.add(value.__module__)
        return value

    def assert_bound_once(self, binding: Binding) -> None:
        """Its name, and those of the classes around it."""
        meaning = self.index.lookup(binding.scope, binding.name)
        if isinstance(meaning, Unknown):
            raise self.evaluator.refusal_for(meaning)
        if binding.scope.owner:
            self.assert_bound_once(binding.scope.owner)

    def whereabouts(self, binding: Binding) -> tuple[str, str]:
        """Its origin, and what messages call its file."""
        module = binding.scope.module
        selected = self.selected.get(module)
        name, label = (selected.module, selected.label) if selected else (module.name, module.label)
        return f"{name}.{binding.path}", label

    def explain(self, binding: Binding, reason: str) -> None:
        self.lookalikes.append(Lookalike(*self.whereabouts(binding), reason))

    def explain_unknown_base(self, binding: Binding, node: ast.ClassDef) -> None:
        bases = ", ".join(map(ast.unparse, bases_of(node)))
        reason = f"only the package that has the base {bases} can tell whether that is an enum"
        missing = (
            each.dotted for each in ancestors_of(binding, self.index) if isinstance(each, Missing)
        )
        is_unlikely = not SUGGESTS_ENUM.search(" ".join([bases, *missing]))
        self.lookalikes.append(Lookalike(*self.whereabouts(binding), reason, is_unlikely))

    def names_of(self, name: str) -> Mapping[str, object]:
        """The names in an imported module, or those that have been worked out of any other."""
        module = sys.modules.get(name)
        if type(module) is not LazyModule or not isinstance(module._meaning, Module):
            return getattr(module, "__dict__", {})
        return {**self.evaluated_in(module._meaning.scope, name), **self.public_names.get(name, {})}

    def evaluated_in(self, scope: Scope, module: str) -> dict[str, object]:
        names = {}
        for name, (binding, *_) in scope.bindings.items():
            result = self.evaluator.results.get(binding.node)
            if isinstance(result, dict) and name in result:
                names[name] = result[name]
            elif isinstance(binding.node, ast.ClassDef):
                inner = self.evaluated_in(binding.inner, module)
                if inner:
                    names[name] = holder(name, module, inner)
        return names

    def missed_changes(
        self, homes: dict[type[enum.Enum], Home], failed: set[Path]
    ) -> Iterator[Problem]:
        """Imported enums that one of the failed files would have changed, had it been imported."""
        changes = self.evaluator.changes
        for cls, home in homes.items() if failed else ():
            file = file_of(cls)
            if not file or not self.index.find_loaded(file):
                continue
            named, only_members = (
                Live(cls, cls.__name__),
                self.request.needs_only_members(home.origin),
            )
            suspects = [each for each in changes.suspects(named, cls) if each in failed]
            place = changes.search(named, cls, suspects, only_members)
            if place:
                yield Problem(
                    home.origin, place.module.label, f"may be changed afterwards ({place})"
                )


def holder(name: str, module: str, names: dict[str, object]) -> type:
    """Stands for a class around some enums."""
    return type(name, (), {**names, "__module__": module})


def may_have_members(node: ast.AST) -> bool:
    """A metaclass or a decorator may bring members to an empty body."""
    if not isinstance(node, ast.ClassDef):
        return True
    return bool(node.keywords or node.decorator_list) or not all(map(declares_no_member, node.body))


def looks_like_constants(node: ast.ClassDef) -> bool:
    """Whether its body is that of a typical enum: capital names, and some plain values."""
    statements = [each for each in node.body if not declares_no_member(each)]
    values = [
        each.value
        for each in statements
        if isinstance(each, ast.Assign) and last_name(each.targets[0]).isupper()
    ]
    if len(values) < len(statements):
        return False
    return any(
        isinstance(each, (ast.Constant, ast.Tuple)) or "auto" in words_in(each) for each in values
    )


def about_itself(reason: str, name: str) -> str:
    """A reason is worded for whatever needs a name. Here that name may be the enum's own."""
    start = f"needs {name}, which "
    reason = reason.replace(f"{start}other code may change", "may be changed afterwards")
    return reason.replace(f"{start}is", "is")


def in_order(scope: Scope) -> list[Binding]:
    def position_of(binding: Binding) -> tuple[tuple[int, int], int]:
        node, alias = binding.node, binding.alias
        return start_of(node), node.names.index(alias) if alias and isinstance(node, IMPORTS) else 0

    return sorted(scope.all_bindings(), key=position_of)
