"""An application in whatever form the caller has it."""

from collections.abc import Mapping
from os import PathLike
from typing import Any

from selector.errors import Problem, SelectorError, at, quoted
from selector.families import FAMILY_NAMES, family_named
from selector.families.application import Application
from selector.families.family import Family
from selector.files.documents import Document, plain_key, read_document
from selector.files.sections import validated

ApplicationSource = str | PathLike[str] | Mapping[str, Any] | Application | Document


def as_document(source: ApplicationSource) -> Document:
    if isinstance(source, Document):
        return source
    if isinstance(source, Application):
        return Document(
            {"family": source.family} | {key: getattr(source, key) for key in source.model_fields_set}
        )
    if isinstance(source, Mapping):
        return Document(source)
    if isinstance(source, str | PathLike):
        return read_document(source)
    raise SelectorError(f"{quoted(source)} is not an application. Give a file's path, a dict or a model.")


def top_level(document: Document, key: str) -> Any:
    return next((value for typed, value in document.data.items() if plain_key(str(typed)) == key), None)


def family_of(document: Document) -> Family:
    name = top_level(document, "family")
    if name is None:
        raise SelectorError(
            Problem(f"is missing. Add `family:` with one of {', '.join(FAMILY_NAMES)}.", "family")
        )
    try:
        return family_named(name)
    except SelectorError as error:
        raise SelectorError(*at(error, field="family")) from None


def read_application(document: Document, of: Family) -> Application:
    return validated(of.application, {str(key): value for key, value in document.data.items()})
