"""What an enum's own code defines besides its members."""
import enum
import types
from typing import Iterator

# What these packages put on an enum is their machinery, not its owner's code.
FRAMEWORKS = {"enum", "aenum", "builtins", "collections", "django", "functools", "strenum", "typing"}
MIXINS = (float, bytes, tuple, list, dict, frozenset)
# Of the names with underscores, only these change what a caller gets.
OPERATORS = """lt le gt ge eq bool call contains iter getitem getattr int float index
    add sub mul and or xor invert neg""".split()
NOTABLE = {"_missing_", *(f"__{name}__" for name in OPERATORS)}


def is_framework(item: object) -> bool:
    return (getattr(item, "__module__", None) or "").split(".")[0] in FRAMEWORKS


def definitions_of(cls: type) -> Iterator[tuple[str, str, object]]:
    """The name, kind and object of each public or notable thing, the nearest class's first."""
    seen = set(cls.__members__)
    for base in cls.__mro__:
        if base is not cls and is_framework(base):
            continue
        for name, item in vars(base).items():
            kind = kind_of(name, item)
            if kind and name not in seen:
                yield name, kind, item
            seen.add(name)


def kind_of(name: str, item: object) -> str:
    function = getattr(item, "__func__", item)
    if name.startswith("_"):
        # A dataclass's operators are generated, and have no file.
        is_written = isinstance(function, types.FunctionType) and not function.__code__.co_filename.startswith("<")
        if name not in NOTABLE or not is_written or is_framework(function):
            return ""
        return "hook" if name == "_missing_" else "method"
    if isinstance(item, type):
        return "" if isinstance(item, enum.EnumMeta) else "class"
    if callable(function):
        return "method"
    if isinstance(item, types.MemberDescriptorType) or name == "do_not_call_in_templates":
        return ""
    return "property" if hasattr(type(item), "__get__") else "class attribute"


def behaviour_of(cls: type, covered: set[str]) -> list[dict[str, str]]:
    """What is not data, and so is left to port by hand."""
    found = [(kind, name) for name, kind, _ in definitions_of(cls) if kind != "property" and name not in covered]
    found += [("mix-in", base.__name__) for base in cls.__mro__ if base in MIXINS]
    return [{"kind": kind, "name": name} for kind, name in found]
