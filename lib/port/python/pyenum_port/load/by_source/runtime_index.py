"""The index as the statements that are run must see it."""

import ast
import importlib
import sys
import typing
from pathlib import Path
from types import ModuleType
from typing import Callable, Optional

from ...index.meanings import Live, Meaning, Missing, Unknown
from ...index.names import Index
from ...index.scopes import Module, Scope
from . import django_stand_in, strawberry_stand_in
from .branches import prune


class RuntimeIndex(Index):
    """Has the modules that were imported, stand-ins for some packages, and no dead branches."""

    def __init__(
        self, project: dict[Path, str], find_loaded: Callable[[Path], Optional[ModuleType]]
    ) -> None:
        super().__init__(project)
        self.find_loaded = find_loaded
        # By module, what can be had of a package that is missing, or whose source is not followed.
        self.stand_ins = {
            **django_names(),
            "typing_extensions": {"override": lambda method: method, **vars(typing)},
            "strawberry": strawberry_stand_in.NAMES,
        }

    def body_of(self, place: Path) -> list[ast.stmt]:
        return prune(super().body_of(place))

    def open(self, place: Path, name: str) -> Meaning:
        """A module that has been imported is used as it is, or its enums would exist twice."""
        loaded = self.find_loaded(place)
        return Live(loaded, name) if loaded and place.is_file() else super().open(place, name)

    def find_module(self, importer: Module, dotted: str, level: int = 0) -> Meaning:
        if not level and dotted.partition(".")[0] in ("django", "typing_extensions"):
            return Missing(dotted)
        found = super().find_module(importer, dotted, level)
        # Strawberry's own source cannot be run piece by piece.
        if dotted == "strawberry" and isinstance(found, Module) and found.is_package and not level:
            return Missing(dotted) if "enum_value" in found.scope.bindings else found
        return found

    def attribute(self, owner: Meaning, name: str) -> Optional[Meaning]:
        if isinstance(owner, Missing) and name in self.stand_ins.get(owner.dotted, ()):
            return Live(self.stand_ins[owner.dotted][name])
        return super().attribute(owner, name)

    def lookup(
        self, scope: Scope, name: str, before: Optional[ast.AST] = None
    ) -> Optional[Meaning]:
        flaw = scope.module.source.flaw
        if flaw:
            return Unknown(f"needs {scope.module.label}, which {flaw}")
        return super().lookup(scope, name, before)

    def leads_to_stand_in(self, missing: Missing) -> bool:
        return any(f"{name}.".startswith(f"{missing.dotted}.") for name in self.stand_ins)


def django_names() -> dict[str, dict[str, object]]:
    """The stand-ins, or Django's own where it is loaded: its choices know only its own texts."""
    django_stand_in.follow_installed_version()
    if "django" not in sys.modules:
        return django_stand_in.MODULES
    try:
        modules = {name: importlib.import_module(name) for name in django_stand_in.MODULES}
    except Exception:
        return django_stand_in.MODULES
    return {
        dotted: {name: getattr(modules[dotted], name, stand_in) for name, stand_in in names.items()}
        for dotted, names in django_stand_in.MODULES.items()
    }
