"""Turns the command's targets into the modules that they select."""

import importlib.util
import os
import sys
from pathlib import Path
from typing import NamedTuple, Optional

from ..errors import Failure
from ..files.paths import dotted_name, label_of, locate_in, top_package_of
from ..report import Request
from .layout import Layout
from .migrations import skipped_migrations
from .skipped import imported_though_skipped
from .walk import Exclusions, expand, is_glob, is_skipped_folder, is_source_file, walk


class Selected(NamedTuple):
    """A module that a target names, or that the walk through a target comes to."""

    # What messages call it.
    label: str
    # Its dotted name in origins, the same from run to run.
    module: str
    file: Optional[Path]
    # Its top-level package, or the file if it has none. Without this, it is imported by its name.
    top: Optional[Path]
    # A target is its very name or file, so it is loaded whatever its source looks like.
    is_target: bool = False
    # The same, or it is the `__init__.py` of a target folder. Its names for enums are kept.
    is_named: bool = False
    is_namespace: bool = False
    # The walk skips it, as it does all of `build`, but the project imports it.
    is_skipped: bool = False
    # It is one of Alembic's migrations, and is selected only because the request needs it.
    is_migration: bool = False
    # `module` without the folders that tell it from others, if there are others of that name.
    short_name: str = ""

    @property
    def imported_as(self) -> str:
        return dotted_name(self.file, self.top.parent) if self.file and self.top else self.module


def select_modules(request: Request, exclusions: Exclusions) -> tuple[list[Selected], bool]:
    """The modules, and whether any migration was skipped. Their folders go on Python's path."""
    if os.path.isdir("src"):
        sys.path.append(os.path.abspath("src"))
    selected, found = [], 0
    for target in request.targets:
        modules = select(target, exclusions, request.may_import)
        found += len(modules)
        migrations = skipped_migrations([each.file for each in modules if each.file])
        for each in modules:
            if each.file not in migrations:
                selected.append(each)
            # An enum that the output file already has stays in it.
            elif request.with_migrations or request.expects_some_in(each.module):
                selected.append(each._replace(is_migration=True))
    return selected, len(selected) < found


def select(target: str, exclusions: Exclusions, may_import: bool) -> list[Selected]:
    if is_glob(target):
        folder, is_match = expand(target)
        walked = list(walk(folder, exclusions))
        files = list(filter(is_match, walked))
        skipped = list(filter(is_match, imported_though_skipped(folder, walked, exclusions)))
        if not files and not skipped:
            raise Failure(f"no Python file matches {target}; check the pattern, and --exclude")
        return select_walked(folder, files, skipped)
    path = Path(os.path.abspath(target))
    is_path = target.endswith(".py") or "/" in target or os.sep in target or target in (".", "..")
    if path.is_dir():
        files = list(walk(path, exclusions))
        if files:
            return select_walked(path, files, imported_though_skipped(path, files, exclusions))
        if is_path:
            raise Failure(
                f"there is no Python file to port in {target}; check the path, and --exclude"
            )
    if not is_path:
        return select_by_name(target, exclusions, may_import)
    if not path.is_file():
        raise Failure(f"there is no file {path}; give a Python file, a folder or a module name")
    top = Layout([path]).top_of(path)
    return [
        Selected(target, dotted_name(path, top.parent), path, top, is_target=True, is_named=True)
    ]


def select_walked(folder: Path, files: list[Path], skipped: list[Path]) -> list[Selected]:
    layout = Layout(files)
    tops = {file: layout.top_of(file) for file in files}
    tops.update({file: top_of_skipped(file, folder, layout) for file in skipped})
    # A folder of lone scripts comes last, so that a `types.py` in it hides nothing.
    for top in dict.fromkeys(tops.values()):
        if str(top.parent) not in sys.path:
            is_root = top.is_dir() or top.parent == folder
            sys.path.insert(0 if is_root else len(sys.path), str(top.parent))

    def selected(file: Path, top: Path) -> Selected:
        # A lone file is known by its folders too, since another may have its name.
        root = folder if top == file and file.parent.name != "src" else top.parent
        is_named = file == folder / "__init__.py"
        return Selected(
            label_of(file),
            dotted_name(file, root),
            file,
            top,
            is_named=is_named,
            is_skipped=file in skipped,
        )

    return [selected(file, top) for file, top in tops.items()]


def top_of_skipped(file: Path, target: Path, layout: Layout) -> Path:
    """A skipped folder that is imported is a package, with an `__init__.py` or without."""
    for folder in reversed(file.parents):
        if target in folder.parents and is_skipped_folder(folder):
            return layout.outermost_package(folder.parent) or folder
    return layout.top_of(file)


def select_by_name(name: str, exclusions: Exclusions, may_import: bool) -> list[Selected]:
    file, folders = find_module(name, may_import)
    is_namespace = bool(folders) and not file
    found = [
        Selected(name, name, file, None, is_target=True, is_named=True, is_namespace=is_namespace)
    ]
    for folder in folders:
        walked = list(walk(folder, exclusions))
        skipped = imported_though_skipped(folder, walked, exclusions)
        for file in (*walked, *skipped):
            inner = dotted_name(file, folder)
            if inner:
                dotted = f"{name}.{inner}"
                found.append(Selected(dotted, dotted, file, None, is_skipped=file in skipped))
    return found


def find_module(name: str, may_import: bool) -> tuple[Optional[Path], list[Path]]:
    """Its source, and its folders if it is a package."""
    # Asking Python for a dotted name would import the packages above it, so that comes last.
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
        spec = None
    if not spec:
        return None, []
    source = Path(spec.origin) if spec.origin and spec.origin.endswith(".py") else None
    return source, [Path(folder) for folder in spec.submodule_search_locations or []]


def files_of(modules: list[Selected]) -> dict[Path, str]:
    return {each.file: each.imported_as for each in modules if each.file}


def files_around(modules: list[Selected], exclusions: Exclusions) -> dict[Path, str]:
    """The other files of their packages, or beside them if they have none, with dotted names."""
    tops = {each.top or top_package_of(each.file, each.module) for each in modules if each.file}
    names = {}
    for folder in sorted({top.parent for top in tops if not top.is_dir()}):
        for file in folder.iterdir():
            if is_source_file(file.name) and not exclusions.cover(file, folder):
                names[file] = dotted_name(file, folder)
    for package in sorted(filter(Path.is_dir, tops)):
        names.update(
            {file: dotted_name(file, package.parent) for file in walk(package, exclusions)}
        )
    return dict(sorted(names.items()))
