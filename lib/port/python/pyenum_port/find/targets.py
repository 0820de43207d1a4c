"""Turns the command's targets into the modules to import."""
import importlib.util
import os
import sys
from pathlib import Path
from typing import NamedTuple, Optional

from pyenum_layout import Layout, dotted_name
from pyenum_load import Failure, label_of
from pyenum_scan import Scanner, Verdict, locate_in
from pyenum_walk import Exclusions, expand, is_glob, walk


class Step(NamedTuple):
    # What messages call it.
    label: str
    # Its dotted name, the same from run to run.
    module: str
    # With `top`, it is imported from this file. Without, by its name.
    file: Optional[Path]
    top: Optional[Path]
    verdict: Verdict
    # It is the very module that a target names, and was not found by a walk.
    is_named: bool = False
    is_namespace: bool = False

    @property
    def imported_as(self) -> str:
        return dotted_name(self.file, self.top.parent) if self.top else self.module

    @property
    def top_package(self) -> Path:
        """The outermost package around its file, or else the file."""
        depth = self.module.count(".") + (self.file.stem == "__init__")
        return self.top or (self.file.parents[depth - 1] if depth else self.file)


def plan(targets: list[str], exclusions: Exclusions, may_import: bool) -> tuple[list[Step], Scanner]:
    source_folder = os.path.abspath("src")
    if os.path.isdir(source_folder):
        sys.path.append(source_folder)
    steps = [step for target in targets for step in steps_for(target, exclusions, may_import)]
    scanner = Scanner([step.file for step in steps if step.file])
    return [step if step.verdict else step._replace(verdict=scanner.verdict(step.file)) for step in steps], scanner


def steps_for(target: str, exclusions: Exclusions, may_import: bool) -> list[Step]:
    if is_glob(target):
        folder, files = expand(target, exclusions)
        if not files:
            raise Failure(f"no Python file matches {target}; check the pattern, and --exclude")
        return walked_steps(folder, files)
    path = Path(os.path.abspath(target))
    is_path = target.endswith(".py") or "/" in target or os.sep in target or target in (".", "..")
    if path.is_dir():
        files = list(walk(path, exclusions))
        if files:
            return walked_steps(path, files)
        if is_path:
            raise Failure(f"there is no Python file to port in {target}; check the path, and --exclude")
    if not is_path:
        return module_steps(target, exclusions, may_import)
    if not path.is_file():
        raise Failure(f"there is no file {path}; give a Python file, a folder or a module name")
    top = Layout([path]).top_of(path)
    return [Step(target, dotted_name(path, top.parent), path, top, Verdict.YES, True)]


def walked_steps(folder: Path, files: list[Path]) -> list[Step]:
    layout = Layout(files)
    tops = {file: layout.top_of(file) for file in files}
    # A folder of lone scripts comes last, so that a `types.py` in it hides nothing.
    for top in dict.fromkeys(tops.values()):
        if str(top.parent) not in sys.path:
            is_root = top.is_dir() or top.parent == folder
            sys.path.insert(0 if is_root else len(sys.path), str(top.parent))

    def step(file: Path, top: Path) -> Step:
        # A lone file is known by its folders too, since another may have its name.
        root = folder if top == file and file.parent.name != "src" else top.parent
        is_named = file == folder / "__init__.py"
        return Step(label_of(file), dotted_name(file, root), file, top, Verdict.NO, is_named)

    return [step(file, top) for file, top in tops.items()]


def module_steps(name: str, exclusions: Exclusions, may_import: bool) -> list[Step]:
    file, folders = find_module(name, may_import)
    steps = [Step(name, name, file, None, Verdict.YES, True, bool(folders) and not file)]
    for folder in folders:
        for file in walk(folder, exclusions):
            inner = dotted_name(file, folder)
            if inner:
                steps.append(Step(f"{name}.{inner}", f"{name}.{inner}", file, None, Verdict.NO))
    return steps


def find_module(name: str, may_import: bool) -> tuple[Optional[Path], list[Path]]:
    """Its source, and its folders if it is a package. Python would import the packages above it."""
    top, _, rest = name.partition(".")
    file, folders = ask_python(top)
    if not rest:
        return file, folders
    places = sorted(filter(None, (locate_in(folder, rest) for folder in folders)), key=Path.is_dir)
    if not places:
        return ask_python(name) if may_import else (None, [])
    if places[0].is_dir():
        return None, places
    return places[0], [places[0].parent] if places[0].stem == "__init__" else []


def ask_python(name: str) -> tuple[Optional[Path], list[Path]]:
    try:
        spec = importlib.util.find_spec(name)
    except BaseException:
        # Importing it will fail too, and say why.
        return None, []
    has_source = spec and spec.origin and spec.origin.endswith(".py")
    return Path(spec.origin) if has_source else None, list(map(Path, spec and spec.submodule_search_locations or []))
