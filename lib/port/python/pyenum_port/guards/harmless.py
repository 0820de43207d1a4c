"""Changes to an enum that cannot touch a member's name, value or doc comment, as in:

for each in Codes:
    setattr(Codes, each.name.lower(), int(each))

Plain output has nothing else of the enum, so it is ported in spite of them.
"""

import ast
import re

from ..files.words import words_of
from ..index.meanings import as_enum
from ..index.scopes import Module
from ..index.syntax import last_name, words_in
from .state import is_fixed
from .tracing import Relation, Tracer, Variables, own_classes

# What the port reads of an enum and its members, and the ways around setting that by name.
PROTECTED = {
    *("_name_", "_value_", "_member_map_", "_member_names_", "_value2member_map_", "__members__"),
    *("__doc__", "__module__", "__qualname__", "__class__", "__dict__", "vars"),
}
# Finds a protected name as a text, or a use of the member table. In a module that has either, any
# computed name may be a protected one, and any variable may be that table.
REACHES_PROTECTED = re.compile(rf"'({'|'.join(PROTECTED - {'vars'})})'|\._member_(map|names)_")
# Of the calls that set or delete an attribute of their first argument.
ARGUMENT_COUNTS = {"setattr": 3, "__setattr__": 3, "delattr": 2}


class MemberTracer(Tracer):
    """Traces an enum, and passes over such changes."""

    def is_change(self, module: Module, node: ast.AST, variables: Variables) -> bool:
        if not super().is_change(module, node, variables):
            return False
        cls = as_enum(self.value)
        # `owner` is the `a` of `a.b = c`, `a[b] = c`, `a.append(c)` or `setattr(a, b, c)`.
        owner, target = getattr(node, "value", node), node
        if isinstance(node, ast.Call):
            if ARGUMENT_COUNTS.get(last_name(node.func)) != len(node.args):
                return True
            owner = target = node.args[0]
        if cls is None or has_own_setter(cls) or not PROTECTED.isdisjoint(words_in(target)):
            return True
        if any(REACHES_PROTECTED.search(words_of(each.place).code) for each in self.searched):
            return True
        is_class = self.relation(module, owner, variables) is Relation.WHOLE
        if is_class or last_name(owner) in cls.__members__:
            return False
        # Any other owner may be a member's value, or a part of one.
        return not all(is_fixed(each._value_) for each in cls.__members__.values())


def has_own_setter(cls: type) -> bool:
    """Then setting an attribute runs code that may do more."""
    items = [pair for each in own_classes(cls) for pair in vars(each).items()]
    # Asking any other object for `fset` could run code too.
    properties = (item for _, item in items if hasattr(type(item), "__set__"))
    return "__setattr__" in dict(items) or any(getattr(each, "fset", None) for each in properties)
