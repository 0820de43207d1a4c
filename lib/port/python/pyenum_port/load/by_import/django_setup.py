"""Sets up a Django project, so that its models can be imported."""

import contextlib
import importlib
import os
import re
import sys
from pathlib import Path
from typing import Optional

from ...errors import explain
from ...files.owners import is_imported_module
from ...files.paths import manage_file

SETTINGS = re.compile(r"""DJANGO_SETTINGS_MODULE['"]\s*(?:,|\]\s*=)\s*['"]([\w.]+)['"]""")


class Django:
    def __init__(self) -> None:
        self.has_tried = False
        # Why models cannot be imported, if they cannot.
        self.problem = "set DJANGO_SETTINGS_MODULE, as no manage.py names the settings"
        self.is_missing = False

    def set_up(self, near: Optional[Path]) -> bool:
        """Tries once, as soon as there are settings. Tells whether this call did it."""
        if self.has_tried:
            return False
        manage = manage_file(near and near.parent)
        named = manage and SETTINGS.search(manage.read_text("utf-8", "replace"))
        settings = os.environ.get("DJANGO_SETTINGS_MODULE") or (named and named[1])
        if not settings:
            # Choices need no settings, as long as nothing is translated.
            with contextlib.suppress(ImportError):
                importlib.import_module("django.utils.translation")
            stop_translating()
            return False
        self.has_tried = True
        os.environ["DJANGO_SETTINGS_MODULE"] = settings
        if manage:
            sys.path.insert(0, str(manage.parent))
        try:
            importlib.import_module("django.utils.translation")
            stop_translating()
            importlib.import_module("django").setup()
        except BaseException as error:
            self.problem = f"Django could not be set up with {settings}: {explain(error)}"
            self.is_missing = isinstance(error, ModuleNotFoundError)
            return False
        self.problem = ""
        return True


def is_about_set_up(error: BaseException) -> bool:
    return type(error).__name__ in ("AppRegistryNotReady", "ImproperlyConfigured")


def stop_translating() -> None:
    """Has Django's translations give their source text, with or without settings."""
    translation = sys.modules.get("django.utils.translation")
    if translation and is_imported_module(translation):
        trans_null = importlib.import_module("django.utils.translation.trans_null")
        for name in ("gettext", "gettext_noop", "ngettext", "pgettext", "npgettext"):
            setattr(translation._trans, name, getattr(trans_null, name))
