"""What a class statement inherits from, as far as the source shows."""

import ast
import functools
from collections.abc import Iterator
from typing import Optional

from .meanings import Meaning, options_of
from .names import Index
from .packages import is_of_model
from .scopes import Binding
from .syntax import assigned_value, bases_of


def ancestors_of(binding: Binding, index: Index) -> Iterator[Meaning]:
    """All that it may extend, the nearest first. Only those with a class statement lead further."""
    classes = [binding]
    for cls in classes:
        for base in bases_of(cls.node) if isinstance(cls.node, ast.ClassDef) else ():
            plain = base.value if isinstance(base, ast.Subscript) else base
            for each in options_of(index.resolve(cls.scope, plain)):
                if not isinstance(each, Binding):
                    yield each
                elif isinstance(each.node, ast.ClassDef) and each not in classes:
                    classes.append(each)
                    yield each


@functools.cache
def is_model(binding: Binding, index: Index) -> bool:
    """Whether it is a database model. Its fields tell, where its base is another package's."""
    values = (assigned_value(each.node) for each in binding.inner.all_bindings())
    fields = [
        index.resolve(binding.inner, each.func) for each in values if isinstance(each, ast.Call)
    ]
    return any(map(is_of_model, (*ancestors_of(binding, index), *fields)))


def constant_of_model(model: Binding, name: str, index: Index) -> Optional[Meaning]:
    """The assignment behind `Job.LOW`, which can be run where the model `Job` cannot be built."""
    if not is_model(model, index):
        return None
    owners = [model]
    if name not in model.inner.bindings:
        bases = (each for each in ancestors_of(model, index) if isinstance(each, Binding))
        owners = [each for each in bases if name in each.inner.bindings]
    # Of several bases that have it, only building the class would tell which comes first.
    found = index.attribute(owners[0], name) if len(owners) == 1 else None
    return None if isinstance(found, Binding) and not assigned_value(found.node) else found
