"""What a run reports besides its enums. See ProjectReport in ../run/report.ts."""
from typing import NamedTuple


class ImportFailure(NamedTuple):
    file: str
    cause: str
    # Where it was raised, as " (file, line n)", if that is known.
    place: str = ""
    is_missing: bool = False


class Problem(NamedTuple):
    """An enum that cannot be ported."""

    origin: str
    file: str
    reason: str
    # It could be ported where the packages are installed.
    is_missing: bool = False
    # False if it only has a base with a name like `Enum`.
    is_certain: bool = True
    # `origin` is a whole module, whose enums are not known.
    is_module: bool = False


class Doubt(NamedTuple):
    """Something that seems to be an enum, and is not ported."""

    origin: str
    file: str
    reason: str


def imitation(base: str) -> str:
    """The reason for a doubt."""
    return f"the base {base} does not extend Python's enum.Enum"


def as_json(finding: NamedTuple) -> dict[str, object]:
    def camel_case(name: str) -> str:
        first, *rest = name.split("_")
        return first + "".join(word.title() for word in rest)

    return {camel_case(name): value for name, value in finding._asdict().items()}
