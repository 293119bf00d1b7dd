"""What a form can be about: a family's application or a calculation's inputs, and examples of each."""

import shlex
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, Literal, NamedTuple

from selector import paths
from selector.families import FAMILY_NAMES, family_name, family_named
from selector.families.editing.shapes import Shape
from selector.families.family import Family
from selector.families.schema import Schema, application_schema, model_schema
from selector.families.sources import family_of, top_level
from selector.files.documents import Document, plain_key, read_document
from selector.jobs.calculations.sheet import Sheet, find_sheet
from selector.jobs.workspace import Workspace

Kind = Literal["family", "calc"]  # also the key by which a file names its subject

_FILTER_HELP = {
    "number": "Only parts with this value, or within a limit: `<= 30 mm`, `20..25`.",
    "text": "Only parts with this value. Set several apart with commas.",
    "flag": "Only parts of which this holds, or doesn't.",
}


class Example(NamedTuple):
    title: str
    data: Mapping[str, Any]


@dataclass(frozen=True)
class Subject:
    kind: Kind
    name: str
    title: str
    shape: Shape
    examples: Mapping[str, Example]


def subject_named(workspace: Workspace, kind: Kind, name: str) -> Subject:
    return _of_family(family_name(name)) if kind == "family" else _of_sheet(find_sheet(workspace.rules, name))


def subjects_of(workspace: Workspace, kind: Kind) -> list[Subject]:
    names = FAMILY_NAMES if kind == "family" else workspace.rules.calculations()
    return [subject_named(workspace, kind, name) for name in names]


def subject_of_file(workspace: Workspace, kind: Kind, document: Document, shown: str) -> Subject:
    """A calculation's file need not name it. It is then for the one that knows most of its keys."""
    if kind == "family":
        return _of_family(family_of(document).name)
    if named := top_level(document, kind):
        return subject_named(workspace, kind, str(named))
    keys = set(map(plain_key, document.data))
    return max(
        subjects_of(workspace, kind),
        key=lambda each: (len(keys & each.shape.keys.keys()), each.name == shown),
    )


@cache
def _of_family(name: str) -> Subject:
    family = family_named(name)
    schema = application_schema(family)
    fields = schema["properties"]
    del fields["family"]
    fields["only"] |= {"properties": _filters(family)}
    return Subject("family", name, family.title, _shape(schema), _examples(name))


@lru_cache(maxsize=64)
def _of_sheet(sheet: Sheet) -> Subject:
    """The inputs that its example gives are the basic ones."""
    example = dict(pair.partition("=")[::2] for pair in shlex.split(sheet.example))
    schema = model_schema(sheet.model)
    for key, field in schema["properties"].items():
        field["examples"] = [example[key]] if key in example else []
        field["x-basic"] = key in example or (not example and key != "project")
    examples = {sheet.name: Example(sheet.title, example)} if example else {}
    return Subject("calc", sheet.name, sheet.title, _shape(schema), examples)


def _shape(schema: Schema) -> Shape:
    return Shape(schema, schema.get("$defs", {}))


def _filters(family: Family) -> dict[str, Schema]:
    """`only` takes any column of the catalog, which its schema leaves open."""
    first = ("vendor", "series", family.size_order[0])
    return {
        column.name: {
            "title": column.label,
            "description": _FILTER_HELP.get(column.kind, _FILTER_HELP["number"]),
            "x-basic": column.name in first,
            "x-unit": column.unit,
            **({"type": "boolean"} if column.kind == "flag" else {"items": {}, "examples": column.choices}),
        }
        for column in family.table.columns
    }


def _examples(family: str) -> dict[str, Example]:
    documents = {path.stem: read_document(path) for path in sorted(paths.EXAMPLES.glob("*.yaml"))}
    return {
        name: Example((top_level(document, "project") or {}).get("title", name), document.data)
        for name, document in documents.items()
        if top_level(document, "family") == family
    }
