"""The records that pass between TypeScript and Python. ../../run/report.ts has their twins."""

import dataclasses
import functools
import json
import re
from dataclasses import dataclass
from typing import Callable, NamedTuple, Optional, Union

# A Python value in the form that values.py gives it.
Value = Union[None, bool, str, dict[str, object]]


class Request(NamedTuple):
    targets: list[str]
    exclude: list[str]
    may_import: bool
    # With --plain, only the members' names, values and doc comments are ported.
    plain: bool
    # With --labels, a plain file has each member's `label` too.
    labels: bool
    # Alembic's migrations are ported too.
    with_migrations: bool
    # The origins of the enums that a plain run must refuse wherever a run for classes would.
    judged_as_classes: list[str]
    # The origins in the output file. These have been enums, whatever their source looks like.
    expected: list[str]
    # The modules whose import ended Python in an earlier try, each with how it ended.
    crashed: dict[str, str]
    # The evaluations that took too long in an earlier try, each with the member that it was at.
    timed_out: dict[str, str]

    @classmethod
    def from_json(cls, fields: dict) -> "Request":
        return cls(*(fields[camel_case(name)] for name in cls._fields))

    def needs_only_members(self, origin: str) -> bool:
        """A label may be made of any attribute, so then every change to an enum matters."""
        return self.plain and not self.labels and origin not in self.judged_as_classes

    def needs(self, name: str) -> bool:
        """Whether the output may have the results of the property or method of this name."""
        return not self.plain or (self.labels and name == "label")

    def expects(self, origin: str) -> bool:
        """An origin in an older output file may start with the folders around the package."""
        ending = f".{origin}"
        return origin in self.expected or any(each.endswith(ending) for each in self.expected)

    def expects_some_in(self, module: str) -> bool:
        return any(f".{module}." in f".{each}" for each in self.expected)


@dataclass
class Progress:
    """The module that is being imported, or the evaluation that is running, or neither."""

    module: Optional[str] = None
    done: Optional[int] = None
    total: Optional[int] = None
    evaluation: Optional[str] = None
    # The member that the evaluation has come to.
    subject: Optional[str] = None


ShowProgress = Callable[[Progress], None]


@dataclass
class MemberReport:
    name: str
    doc: Optional[str]
    value: Value
    value_aliases: list[Value]
    attributes: list[tuple[str, Value]]


@dataclass
class AliasReport:
    name: str
    doc: Optional[str]
    alias_of: str


@dataclass
class ComputedReport:
    """A property, `__str__` or a method without arguments, evaluated for each member."""

    name: str
    # "property", "method" or "class method".
    kind: str
    # Whom the results are for: members' names or, in a flag, values. A class method has none.
    keys: list[Value]
    # False if a flag has combinations that it was not evaluated for.
    is_complete: bool
    # Formats 1 and 2 could not have it.
    beyond_format2: bool
    # Nor could format 3.
    beyond_format3: bool
    results: Optional[list[Value]] = None
    # Why there are no results, such as "changes between calls".
    problem: Optional[str] = None
    # The problem is this machine's, as a missing package is. Another may get other results.
    is_unknown: Optional[bool] = None
    # Only Django before version 5 has it, and Django is not at hand. A file that has it keeps it.
    is_of_old_django: Optional[bool] = None


@dataclass
class KnownOrder:
    # From the least member up.
    names: list[str]
    # The other comparisons, such as `__gt__`, that disagree with that.
    differing: list[str]
    beyond_format3: bool


@dataclass
class UnknownOrder:
    # Why this machine could not evaluate `__lt__`.
    problem: str


@dataclass
class Behaviour:
    """Something that is code and not data, and so is left to port by hand."""

    kind: str
    name: str
    # For a function with a source, its head and its place: `def fits(self, size) in a.py, line 7`.
    source: Optional[str] = None


@dataclass
class LateAttribute:
    """A class attribute that is set outside the class, by code that was not run."""

    name: str
    place: str


@dataclass(frozen=True)
class LocalValue:
    """A member whose value, or whether it exists, depends on where the port runs."""

    # As `Outer.Enum.NAME`, or the enum's own if it is about all members.
    path: str
    # What it reads, such as "the environment".
    source: str
    # That is a fact of Pyodide's platform, on which no application runs.
    is_of_pyodide: bool


@dataclass
class EnumReport:
    # `module` and `path` together, after any folders that tell its service from another.
    origin: str
    module: str
    path: str
    named_as: Optional[str]
    # Its `__name__`, which the functional API lets differ from the name in the module.
    shown_as: str
    base: str
    boundary: Optional[str]
    doc: Optional[str]
    members: list[Union[MemberReport, AliasReport]]
    # The names of the members' attributes, and those that a file in format 1 cannot have.
    attributes: list[str]
    beyond_format1: list[str]
    statics: list[tuple[str, Value]]
    computed: list[ComputedReport]
    order: Union[KnownOrder, UnknownOrder, None]
    # A missing package for which the imported module had a fallback, on which the members depend.
    made_without: Optional[str]
    local_values: list[LocalValue]
    # If it is Strawberry's: for each member's name, the one that GraphQL sends.
    graphql_names: list[tuple[str, str]]
    behaviour: list[Behaviour]
    # The member that `_missing_` returns for any value.
    missing: Optional[str]
    set_later: list[LateAttribute]
    # The project imports it from a place that the walk skips, so a file in format 3 may lack it.
    beyond_format3: bool
    # What earlier releases had for `module`, if another service has an enum of its dotted name.
    former_module: Optional[str] = None
    # `_missing_` logs before it returns, so earlier releases left it out.
    missing_logs: Optional[bool] = None


@dataclass(frozen=True)
class ImportFailure:
    file: str
    cause: str
    # Where it was raised, as " (file, line n)", if that is known.
    place: str = ""
    # The cause is a package that is not installed.
    is_missing: bool = False
    # The source gave all that the import would have.
    is_recovered: bool = False


@dataclass(frozen=True)
class Problem:
    """An enum that cannot be ported. The command makes an error of it."""

    origin: str
    file: str
    # It follows "it", as in "needs LIMIT, which is bound in more than one place".
    reason: str
    # It could be ported where the packages are installed.
    is_missing: bool = False
    # False if it only has a base with a name like `Enum`.
    is_certain: bool = True
    # `origin` is a whole module, whose enums are not known.
    is_module: bool = False


@dataclass(frozen=True, order=True)
class Lookalike:
    """Something that looks like an enum, and gave none. The command makes a warning of it."""

    origin: str
    file: str
    reason: str
    # It has constants and a base from a missing package, and nothing else points to an enum.
    is_unlikely: bool = False


@dataclass
class OldPython:
    running: str
    # As `file` has it, such as ">=3.12".
    required: str
    file: str
    # What went wrong looks like the work of newer syntax, or of a newer standard library.
    is_likely_cause: bool = False


@dataclass
class ProjectReport:
    enums: list[EnumReport]
    failures: list[ImportFailure]
    problems: list[Problem]
    lookalikes: list[Lookalike]
    # Only if something is not ported, and this Python is older than its project asks for.
    old_python: Optional[OldPython]
    has_skipped_migrations: bool = False
    # The modules of the migrations that were read only because the request needs them.
    migrations: list[str] = dataclasses.field(default_factory=list)
    # The patterns of --exclude that fit nothing.
    idle_exclusions: list[str] = dataclasses.field(default_factory=list)
    # For origins in the output file, what each may be now.
    successors: dict[str, list[str]] = dataclasses.field(default_factory=dict)


@dataclass
class ErrorReport:
    """Takes the place of the project's report when the run cannot go on."""

    error: str


@functools.cache
def camel_case(name: str) -> str:
    return re.sub(r"_(\w)", lambda match: match[1].upper(), name)


def to_json(record: Union[Progress, ProjectReport, ErrorReport]) -> str:
    """A field whose default is None is optional in TypeScript, and is left out while it is None."""

    def fields_of(each: object) -> dict[str, object]:
        assert dataclasses.is_dataclass(each)
        return {
            camel_case(field.name): getattr(each, field.name)
            for field in dataclasses.fields(each)
            if getattr(each, field.name) is not None or field.default is not None
        }

    return json.dumps(record, default=fields_of)
