"""What an application's fields take, as its JSON Schema tells. That way no family needs code here."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from selector.families.family import Family
from selector.families.schema import Schema, application_schema


@dataclass(frozen=True)
class Shape:
    node: Schema
    definitions: Mapping[str, Schema]

    @classmethod
    def of_family(cls, family: Family) -> "Shape":
        root = application_schema(family)
        return cls(root, root.get("$defs", {}))

    def said(self, keyword: str) -> Any:
        """What the schema says under this keyword, such as "title"; None if nothing."""
        return next((each[keyword] for each in self.forms if keyword in each), None)

    @cached_property
    def keys(self) -> dict[str, "Shape"]:
        """Of a section."""
        properties: Schema = next((each["properties"] for each in self.forms if "properties" in each), {})
        return {key: Shape(node, self.definitions) for key, node in properties.items()}

    @cached_property
    def item(self) -> "Shape | None":
        """Of a list."""
        return next((Shape(each["items"], self.definitions) for each in self.forms if "items" in each), None)

    @cached_property
    def choices(self) -> list[str]:
        return [str(word).casefold() for each in self.forms for word in each.get("enum", ())]

    @cached_property
    def unit(self) -> str | None:
        return next((each["x-unit"] for each in self.forms if "x-unit" in each), None)

    @cached_property
    def holds_numbers(self) -> bool:
        """Text such as a reference 0012 is not a number, and stays as it was typed."""
        return any(map(_is_numeric, self.forms)) or bool(self.item and self.item.holds_numbers)

    @property
    def is_whole(self) -> bool:
        return any("integer" in each.get("type", ()) for each in self.forms)

    @property
    def fits_a_cell(self) -> bool:
        """Sections, and lists of them, don't. A mounting does, since it may be a word."""
        return bool(self.choices) or not (self.keys or (self.item and self.item.keys))

    def paths(self, prefix: str = "") -> Iterator[str]:
        """Of every field inside that a cell can give."""
        inner = (self.item if self.item else self).keys
        for key, shape in inner.items():
            path = f"{prefix}[0].{key}" if self.item else f"{prefix}.{key}".lstrip(".")
            if shape.fits_a_cell:
                yield path
            yield from shape.paths(path)

    @cached_property
    def forms(self) -> list[Schema]:
        """The node, and all that it refers to or offers as alternatives."""
        forms = [self.node]
        for each in forms:
            forms += each.get("anyOf", []) + each.get("oneOf", [])
            if "$ref" in each:
                forms.append(self.definitions[each["$ref"].rpartition("/")[2]])
        return forms


def _is_numeric(node: Schema) -> bool:
    kinds = node.get("type", [])
    if {"number", "integer"}.intersection([kinds] if isinstance(kinds, str) else kinds):
        return True
    return any(re.fullmatch(r"-?[\d.]+ \S+", str(each)) for each in node.get("examples", ()))
