"""What is known of a few popular packages, so that they need not be installed."""

from typing import Optional

from .meanings import Meaning, Missing

# Each has a class called `Enum` that does not extend Python's.
IMITATING = {"graphene", "marshmallow", "sqlalchemy", "sqlmodel", "traitlets"}
# Their models are no enums, and leave a plain constant in the class's body as it is.
SQLALCHEMY_MODELS = {"sqlalchemy.orm.DeclarativeBase", "sqlalchemy.orm.decl_api.DeclarativeBase"}


def is_imitation(meaning: Optional[Meaning]) -> bool:
    if not isinstance(meaning, Missing):
        return False
    return meaning.dotted.partition(".")[0] in IMITATING and meaning.dotted.endswith("Enum")


def is_of_model(meaning: Optional[Meaning]) -> bool:
    """Whether a class with this base, or this kind of field, is a database model."""
    if not isinstance(meaning, Missing):
        return False
    parts = meaning.dotted.split(".")
    is_django = parts[0] == "django" and "models" in parts and "forms" not in parts
    return is_django or meaning.dotted in SQLALCHEMY_MODELS
