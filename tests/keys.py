"""The manual's page of application keys, written from the schema by `python -m tests.keys`."""

import re
from collections import defaultdict
from pathlib import Path

import selector
from selector.families import FAMILY_NAMES

PAGE = Path(__file__).parents[1] / "docs" / "keys.md"
_INTRODUCTION = """\
# Application keys

`make docs` writes this page from the [schema](library.md#json-schema). Headings name the `family`. A dot
leads into a section, `[]` marks a list, and a **bold** key is required in its section.

For the report, `project` takes `title`, `customer`, `author` and `reference`, and a list's items a `name`.
"""
_INTRODUCED = {"family", "project", "name"}
_FOLDERS = {"layout", "conditions", "require", "order"}  # their keys say all that there is to say
_DEFAULT = re.compile(r"(?<=\.) (?:Left out|Without it|Without them), ")


def _forms(field, models):
    """Each form that a field, or an item of it, may take."""
    yield field
    if "$ref" in field:
        yield models[field["$ref"].rpartition("/")[2]]
    if "items" in field:
        yield from _forms(field["items"], models)
    for each in field.get("anyOf", []):
        yield from _forms(each, models)


def _cells(field, forms):
    """The meaning, with the choices unless it names them all, and what holds if the key is left out."""
    description = field["description"]
    choices = [choice for form in forms for choice in form.get("enum", [])]
    meaning, *default = _DEFAULT.split(description, maxsplit=1)
    if not all(choice in description.casefold() for choice in choices):
        meaning = f"{', '.join(f'`{choice}`' for choice in choices)}. {meaning}"
    return meaning.removesuffix("."), "".join(default).removesuffix(".")


def _keys(model, models, section=""):
    for name, field in model["properties"].items():
        if name in _INTRODUCED:
            continue
        forms = list(_forms(field, models))
        key = f"`{section}{name}`"
        if name not in _FOLDERS:
            yield f"**{key}**" if name in model.get("required", []) else key, _cells(field, forms)
        listed = "[]" if any("items" in form for form in forms) else ""
        for form in forms:
            if "properties" in form:
                yield from _keys(form, models, f"{section}{name}{listed}.")


def page():
    """A table for each set of families that share keys. Keys of one meaning share a row."""
    owners = defaultdict(list)
    for family in FAMILY_NAMES:
        schema = selector.schema(family)
        for key in dict.fromkeys(_keys(schema, schema["$defs"])):
            owners[key].append(family)
    tables = defaultdict(lambda: defaultdict(list))
    for (key, cells), families in owners.items():
        tables[tuple(families)][cells].append(key)
    text = _INTRODUCTION
    for families in sorted(tables, key=lambda families: (-len(families), FAMILY_NAMES.index(families[0]))):
        text += f"\n## {', '.join(families).capitalize()}\n\n| Key | Meaning | Left out |\n|---|---|---|\n"
        for (meaning, default), keys in tables[families].items():
            text += f"| {', '.join(keys)} | {meaning} | {default} |\n"
    return text


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
