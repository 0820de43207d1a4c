"""Explains the classes that look like enums and gave none, such as imitations of `Enum`."""

import ast
import enum
import re
from collections.abc import Iterator
from typing import Optional

from ..files.owners import is_standard_file
from ..files.words import words_of
from ..find.targets import Selected
from ..index.ancestry import ancestors_of
from ..index.likelihood import Likelihood, Likelihoods, assignments_in
from ..index.meanings import Missing, as_class
from ..index.scopes import Binding
from ..index.syntax import last_name
from ..report import Lookalike
from .discover import NamesOf, enums_in
from .loaded import Loaded

NAMED_LIKE_A_BASE = re.compile(r"Enum(eration|Base|Meta|Type)?$|Choices$|IntFlag$")
NAMED_LIKE_A_FLAG = re.compile(r"Flags?(Base|Meta|Type)?$")


def lookalikes_in(
    selected: Selected,
    imported: Optional[Loaded],
    likelihood: Likelihood,
    likelihoods: Likelihoods,
    names_of: NamesOf,
) -> Iterator[Lookalike]:
    """`imported` is the module, if it was imported. Ported enums may be among the results."""
    file = selected.file
    if not file or is_standard_file(file) or not words_of(file).may_make_class:
        return
    module = likelihoods.index.module_at(file)
    classes = classes_in(imported) if imported and likelihood else None
    for binding, node in module.scope.classes():
        reason = has_public_constants(node) and reason_for(binding, classes, likelihoods)
        if reason:
            yield Lookalike(f"{selected.module}.{binding.path}", selected.label, reason)
    is_empty = imported and likelihood is Likelihood.YES and not any(enums_in(imported, names_of))
    if is_empty and likelihoods.of_calls_in(module) is Likelihood.YES:
        reason = "a call makes an enum, but no name in the module holds it"
        yield Lookalike(selected.module, selected.label, reason)


def reason_for(
    binding: Binding, classes: Optional[dict[str, type]], likelihoods: Likelihoods
) -> Optional[str]:
    """`classes` are those that an import of the module gave."""
    cls = classes.get(binding.name) if classes else None
    if isinstance(cls, enum.EnumMeta):
        is_unused = not cls.__members__ and not cls.__subclasses__()
        return (
            "there are no members"
            if is_unused and not NAMED_LIKE_A_BASE.search(binding.name)
            else None
        )
    base = imitated_base(binding, cls, likelihoods)
    if base:
        return f"the base {base} does not extend Python's enum.Enum"
    if classes is not None and cls is None and likelihoods.of(binding) >= Likelihood.LIKELY:
        return "the module has no such class once it is imported"
    return None


def imitated_base(binding: Binding, cls: Optional[type], likelihoods: Likelihoods) -> Optional[str]:
    """The nearest base that has a name like `Enum`, and is known to be none of Python's."""
    names = []
    if likelihoods.of(binding) is not Likelihood.UNKNOWN:
        for each in ancestors_of(binding, likelihoods.index):
            if isinstance(each, (Binding, Missing)) and likelihoods.of(each) is Likelihood.NO:
                names.append(each.name)
    if cls is not None and not issubclass(cls, enum.EnumMeta):
        names += [each.__name__ for each in cls.__mro__[1:]]
    # Feature flags and command-line flags are classes too, but have no constants in capitals.
    is_like_flag = any(name.isupper() for name in binding.inner.bindings)
    flags = filter(NAMED_LIKE_A_FLAG.search, names if is_like_flag else ())
    return next(filter(NAMED_LIKE_A_BASE.search, names), None) or next(flags, None)


def has_public_constants(node: ast.ClassDef) -> bool:
    assignments = (each for each in assignments_in(node) if isinstance(each, ast.Assign))
    return any(not last_name(each.targets[0]).startswith("_") for each in assignments)


def classes_in(module: Loaded) -> dict[str, type]:
    """By the name of their statement, those inside the module's own classes too."""
    found: dict[str, type] = {}
    seen, waiting = set(), [module.names]
    while waiting:
        for name, value in list(waiting.pop().items()):
            cls = as_class(value)
            if cls is None:
                continue
            for each in (name, cls.__name__):
                if not isinstance(found.get(each), enum.EnumMeta):
                    found[each] = cls
            if cls.__module__ == module.name and id(cls) not in seen:
                seen.add(id(cls))
                waiting.append(vars(cls))
    return found
