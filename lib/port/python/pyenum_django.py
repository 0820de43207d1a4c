"""Sets up a Django project, so that its models can be imported."""
import os
import re
import sys
from pathlib import Path
from typing import Optional

from pyenum_load import explain

SETTINGS = re.compile(r"""DJANGO_SETTINGS_MODULE['"]\s*(?:,|\]\s*=)\s*['"]([\w.]+)['"]""")


class Django:
    def __init__(self) -> None:
        self.has_tried = False
        # Why models cannot be imported, if they cannot.
        self.problem = "set DJANGO_SETTINGS_MODULE, as no manage.py names the settings"

    def set_up(self, near: Optional[Path]) -> bool:
        """Tries once, as soon as there are settings. Tells whether this call did it."""
        if self.has_tried:
            return False
        folders = [*(near.parents if near else []), Path.cwd(), *Path.cwd().parents]
        manage = next((folder / "manage.py" for folder in folders if (folder / "manage.py").is_file()), None)
        named = manage and SETTINGS.search(manage.read_text("utf-8", "replace"))
        settings = os.environ.get("DJANGO_SETTINGS_MODULE") or (named and named[1])
        if not settings:
            return False
        self.has_tried = True
        os.environ["DJANGO_SETTINGS_MODULE"] = settings
        if manage:
            sys.path.insert(0, str(manage.parent))
        try:
            import django.utils.translation

            stop_translating()
            django.setup()
        except BaseException as error:
            self.problem = f"Django could not be set up with {settings}: {explain(error)}"
            return False
        self.problem = ""
        return True


def is_about_set_up(error: BaseException) -> bool:
    return type(error).__name__ in ("AppRegistryNotReady", "ImproperlyConfigured")


def stop_translating() -> None:
    """Has Django's translations give their source text, with or without settings."""
    translation = sys.modules.get("django.utils.translation")
    if translation:
        from django.utils.translation import trans_null

        for name in ("gettext", "ngettext", "pgettext", "npgettext"):
            setattr(translation._trans, name, getattr(trans_null, name))
