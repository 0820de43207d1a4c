"""Tells which of a module's names are constant tables, which a pure method may read."""

import ast
import functools
from pathlib import Path

from ..index.names import Index
from ..index.scopes import UNCONDITIONAL, Binding
from ..index.syntax import assigned_value, chain_of, walk
from ..values import DICT_NAMES
from .changes import Changes

DISPLAYS = (ast.Tuple, ast.List, ast.Set, ast.Dict)
MAKERS = ("frozenset", "set", "tuple", "list", *DICT_NAMES)


class Tables:
    """It goes by the source alone, so that the answer is the same with and without an import."""

    def __init__(self, index: Index) -> None:
        self.index = index
        # An import has made the changes of the top level, but not those that a function may make.
        self.changes = Changes(index, has_run=lambda _: False)
        self.has = functools.cache(self.has)

    def has(self, file: str, name: str) -> bool:
        """As for `OPEN = frozenset({Status.NEW})`, if nothing binds it again or changes it."""
        binding = self.index.lookup(self.index.module_at(Path(file)).scope, name)
        if not isinstance(binding, Binding) or binding.context != UNCONDITIONAL:
            return False
        value = assigned_value(binding.node)
        if not isinstance(value, (*DISPLAYS, ast.Call, ast.BinOp)):
            return False
        calls = (each for each in walk([value]) if isinstance(each, ast.Call))
        if not all(".".join(chain_of(call.func)) in MAKERS for call in calls):
            return False
        # The value is not known yet, so the search is the one for a value that can change.
        return not self.changes.find(binding, [], None)
