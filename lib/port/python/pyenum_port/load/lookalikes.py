"""Explains what seemed to be an enum and gave none."""
import enum
from typing import Iterator, Optional

from pyenum_discover import Visit
from pyenum_findings import Doubt, imitation
from pyenum_outline import ClassDef, outline_of
from pyenum_plan import Step
from pyenum_scan import IMITATES_ENUM, Kind, Scanner, Verdict
from pyenum_source.read import Reader
from pyenum_standard import is_standard_file

Imported = dict[Step, tuple[Visit, list[tuple[str, type]]]]


def doubts_about(steps: list[Step], imported: Imported, scanner: Scanner, reader: Reader) -> Iterator[Doubt]:
    for step in steps:
        if not step.file or is_standard_file(str(step.file)):
            continue
        outline = outline_of(step.file)
        visit, enums = imported.get(step, (None, []))
        classes = classes_in(visit) if visit and step.verdict else {}
        for definition in outline.classes:
            if not definition.has_public_names:
                continue
            base = scanner.imitated_base(outline, definition)
            reason = base and imitation(base)
            if not reason and visit and step.verdict:
                reason = reason_for(definition, classes.get(definition.name), scanner.kind_of_class(outline, definition))
            if reason:
                yield Doubt(f"{step.module}.{definition.name}", step.label, reason)
        if visit and not enums and step.verdict is Verdict.YES and reader.calls_for_enum(step):
            yield Doubt(step.module, step.label, "a call makes an enum, but no name in the module holds it")


def classes_in(visit: Visit) -> dict[str, type]:
    """By the name of their statement, those inside the module's own classes too."""
    found, seen, waiting = {}, set(), [visit.names]
    while waiting:
        for name, cls in list(waiting.pop().items()):
            if issubclass(type(cls), type):
                for each in (name, cls.__name__):
                    if not isinstance(found.get(each), enum.EnumMeta):
                        found[each] = cls
                waiting += [vars(cls)] if cls.__module__ == visit.name and id(cls) not in seen else []
                seen.add(id(cls))
    return found


def reason_for(definition: ClassDef, cls: Optional[type], kind: Kind) -> Optional[str]:
    if cls is None:
        return "the module has no such class once it is imported" if kind is Kind.ENUM else None
    if isinstance(cls, enum.EnumMeta):
        is_unused = not cls.__members__ and not cls.__subclasses__()
        return "there are no members" if is_unused and not IMITATES_ENUM.search(definition.name) else None
    if issubclass(cls, enum.EnumMeta):
        return None
    bases = [base.__name__ for base in cls.__mro__[1:] if IMITATES_ENUM.search(base.__name__)]
    return imitation(bases[0]) if bases else None
