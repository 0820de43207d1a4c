"""Parts the modules into groups that can be imported side by side.

The services of a monorepo often have one name, such as `app` or `settings`, for modules of their
own. Python keeps one module of each name, so such services are loaded one after the other.
"""

import collections
import functools
import os
import sys
from pathlib import Path
from typing import Callable, NamedTuple

from ..files.paths import is_regular_package, manage_file, path_of, real_path
from ..files.words import level_of, words_of
from .skipped import files_run_by, root_of, sounds_skipped
from .targets import Selected


class Group(NamedTuple):
    """Some roots, which are the folders from which the selected modules are imported."""

    # Their own modules, and those that they import from other roots.
    modules: set[Selected]
    # The folders that their imports must lead to, and their `manage.py`.
    needed: set[Path]
    # Those that would answer with something else.
    rivals: set[Path]

    def admits(self, other: "Group") -> bool:
        return self.needed.isdisjoint(other.rivals) and self.rivals.isdisjoint(other.needed)

    def path_within(self, path: list[str], users_path: list[Path]) -> list[str]:
        """Python's path without the rivals. One that is needed, or is the user's, comes last."""
        unneeded = self.rivals.difference(self.needed, users_path)
        kept = (each for each in path if path_of(each) not in unneeded)
        return sorted(kept, key=lambda each: path_of(each) in self.rivals)


def groups_of(
    selected: list[Selected], is_loaded: Callable[[Selected], bool], users_path: list[Path]
) -> list[Group]:
    """`is_loaded` tells which modules will run. A module that several groups import is in each.

    `users_path` is Python's path before the targets added to it.
    """
    by_root = collections.defaultdict(list)
    for each in selected:
        by_root[each.top and each.top.parent].append(each)
    named = by_root.pop(None, [])
    if len(by_root) < 2:
        return [Group(set(selected), set(), set())]
    imports, groups = Imports(selected, users_path), []
    for root, modules in by_root.items():
        new = imports.group_for(root, list(filter(is_loaded, modules)))
        group = next(filter(new.admits, groups), new)
        if group is new:
            groups.append(new)
        group.modules.update(new.modules, modules, named)
        group.needed.update(new.needed)
        group.rivals.update(new.rivals)
    return groups


class Imports:
    """Follows the import statements from file to file."""

    def __init__(self, selected: list[Selected], users_path: list[Path]) -> None:
        self.users_path = users_path
        self.by_file = {real_path(each.file): each for each in selected if each.file}
        parents = dict.fromkeys(each.file.parent for each in selected if each.file)
        self.manage_files = set(filter(None, map(manage_file, parents)))
        roots = {each.top.parent for each in selected if each.top} | {Path.cwd()}
        # A script imports its neighbours by their bare names.
        roots.update(each for each in parents if not is_regular_package(each))
        rank = {path_of(each): i for i, each in enumerate(sys.path)}
        self.by_name = collections.defaultdict(list)
        for root in sorted(roots, key=lambda each: (rank.get(each, len(rank)), each)):
            for name in names_in(root):
                self.by_name[name].append(root)
        self.holders_of = functools.cache(self.holders_of)

    def holders_of(self, imported: str) -> list[Path]:
        """The roots in which an absolute import finds a file, in the order of Python's path."""
        top = imported.partition(".")[0]
        roots = [] if top in sys.modules else self.by_name.get(top, [])
        return [each for each in roots if files_run_by(each, imported)]

    def group_for(self, root: Path, loaded: list[Selected]) -> Group:
        group = Group(set(), {root}, set())
        waiting = [file for each in loaded for file in files_run_by(root, each.imported_as)]
        seen = set()
        while waiting:
            file = waiting.pop()
            if file not in seen:
                seen.add(file)
                for imported in words_of(file).imports:
                    waiting += self.follow(imported, file, root, group)
        group.modules.update(filter(None, map(self.by_file.get, map(real_path, seen))))
        # An installed package or `import_module` may ask for any of its modules but the scripts.
        scripts = {each.imported_as for each in loaded if each.top == each.file}
        for name in names_in(root) - scripts if loaded else ():
            if not sounds_skipped(name) and files_run_by(root, name):
                group.rivals.update(set(self.holders_of(name)) - {root})
        # Django is set up only once, with the settings of one project.
        manage = set(filter(None, (manage_file(each.file.parent) for each in loaded if each.file)))
        group.needed.update(manage)
        group.rivals.update(self.manage_files - manage if manage else ())
        return group

    def follow(self, imported: str, importer: Path, root: Path, group: Group) -> list[Path]:
        """The files that an import runs when the root's project does. Notes where it must lead."""
        if level_of(imported):
            return files_run_by(root_of(importer, imported), imported)
        holders = self.holders_of(imported)
        if not holders:
            return []
        chosen = root if files_run_by(root, imported) else self.likeliest(root, holders)
        group.needed.add(chosen)
        group.rivals.update(set(holders) - {chosen})
        files = files_run_by(chosen, imported)
        if len(files) < imported.count("."):
            # With `pkgutil.extend_path`, a package takes what it lacks from its namesakes.
            group.needed.update(
                each for each in holders if files_run_by(each, imported)[len(files) :]
            )
        return files

    def likeliest(self, root: Path, folders: list[Path]) -> Path:
        """The nearest around the root, else the first on the user's path, else the nearest."""
        known = [each for each in (*root.parents, *self.users_path) if each in folders]
        return max(
            known[:1] or folders,
            key=lambda each: len(os.path.commonprefix([each.parts, root.parts])),
        )


def names_in(root: Path) -> set[str]:
    names = os.listdir(root) if os.access(root, os.R_OK) else ()
    return {each.removesuffix(".py") for each in names}
