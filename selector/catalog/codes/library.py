"""The files that declare codes: FAMILY/codes/VENDOR.yaml, in the shipped catalog or in a user's folder."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

from selector import paths
from selector.catalog.codes.fields import Field, bare
from selector.catalog.codes.grammar import BLANK, FORM, Change, Grammar, Limit
from selector.catalog.columns import Column, PartTable, part_table
from selector.errors import Problem, SelectorError, quoted, suggestion
from selector.files.documents import read_document
from selector.quantities.units import unit

_SERIES_KEYS = ("source", "part", "fields", "forms", "typed", "limits", "changes", "many_makers")
_FIELD_KEYS = ("choices", "default", "unwritten", "means", "joined_by", "variant")
_NUMBER = "number"
_WORDS = {"length": "length # mm", "blocks": "# on each rail or shaft", "rails": "# matched rails"}
_TEMPLATE = re.compile(r"(?:[^{}\[\]]|\{[a-z_]+\}|\[(?:[^{}\[\]]|\{[a-z_]+\})+\])+")


class Codes:
    """The grammars in the user's `folders`, then the shipped ones. A file is read when it is first needed."""

    def __init__(self, folders: Sequence[Path] = ()) -> None:
        self._folders = tuple(dict.fromkeys([*folders, paths.CATALOG]))

    def files(self, family: str) -> list[Path]:
        return [path for each in self._folders for path in sorted((each / family / "codes").glob("*.yaml"))]

    def grammars(self, family: str, vendor: str | None = None) -> list[Grammar]:
        names = {bare(each) for each in [vendor, *vendor.split()]} if vendor else None
        files = [path for path in self.files(family) if names is None or bare(path.stem) in names]
        return [each for path in files for each in _grammars(path, path.stat().st_mtime_ns)]

    def of_part(self, family: str, vendor: str, part_number: str) -> Grammar | None:
        """None where we know no code. For many parts of one vendor, search `grammars` yourself."""
        fitting = (each for each in self.grammars(family, vendor) if each.fields_of(part_number) is not None)
        return next(fitting, None)


@lru_cache(maxsize=256)
def _grammars(path: Path, _changed: int) -> tuple[Grammar, ...]:
    document, table = read_document(path), part_table(path.parents[1].name)
    with document.locating():
        shared = _mapping(document.data, "", ("vendor", "series", *_SERIES_KEYS))
        vendor = _text(shared.get("vendor"), "vendor")
        fields = _fields(shared, "")
        return tuple(
            _grammar(vendor, table, shared, fields, _mapping(own, at := f"series.{name}", _SERIES_KEYS), at)
            for name, own in _mapping(shared.get("series"), "series").items()
        )


def _grammar(
    vendor: str,
    table: PartTable,
    shared: Mapping[str, Any],
    shared_fields: dict[str, Field],
    own: Mapping[str, Any],
    at: str,
) -> Grammar:
    """A series adds to the file's fields, limits and changes, and replaces whatever else it gives."""

    def chosen(key: str) -> tuple[Any, str]:
        return (shared[key], key) if key in shared and key not in own else (own.get(key), f"{at}.{key}")

    def entries(key: str) -> Iterator[tuple[str, Any, str]]:
        value, place = chosen(key)
        return ((name, each, f"{place}.{name}") for name, each in _mapping(value or {}, place).items())

    def added(key: str) -> Iterator[tuple[Any, str]]:
        for layer, place in layers:
            yield from ((each, f"{place}{key}[{n}]") for n, each in enumerate(_list(layer.get(key, []))))

    layers = ((shared, ""), (own, f"{at}."))
    fields = shared_fields | _fields(own, f"{at}.")
    forms = {name: _template(each, place, fields) for name, each, place in entries("forms")}
    typed = [
        (name, _template(each, place, fields))
        for name, all_, place in entries("typed")
        for each in _list(all_)
    ]
    limits = [_limit(each, place, fields) for each, place in added("limits")]
    changes = [_change(each, place, fields, table) for each, place in added("changes")]
    part = _template(*chosen("part"), fields)
    source = str(chosen("source")[0] or "")
    many_makers = chosen("many_makers")[0] == "true"
    return Grammar(vendor, source, part, fields, forms, typed, limits, changes, many_makers)


def _fields(layer: Mapping[str, Any], at: str) -> dict[str, Field]:
    given = _mapping(layer.get("fields", {}), f"{at}fields")
    return {name: _field(name, each, f"{at}fields.{name}") for name, each in given.items()}


def _field(name: str, given: object, at: str) -> Field:
    if given == _NUMBER or isinstance(given, list):
        given = {"choices": given}
    keys = _mapping(given, at, _FIELD_KEYS)
    choices: dict[str, tuple[str, ...]] = {}
    for each in [] if keys.get("choices") == _NUMBER else _list(keys.get("choices")):
        for value, spellings in each.items() if isinstance(each, Mapping) else [(_text(each, at), each)]:
            choices[value] = tuple(_text(letters, at) for letters in _list(spellings))
    texts = {
        key: _text(keys[key], f"{at}.{key}") for key in ("default", "unwritten", "joined_by") if key in keys
    }
    field = Field(
        name,
        choices,
        texts.get("default"),
        texts.get("unwritten"),
        _WORDS.get(name, f"{name.replace('_', ' ')} #"),
        {value: _text(each, at) for value, each in _mapping(keys.get("means", {}), f"{at}.means").items()},
        texts.get("joined_by"),
        keys.get("variant") == "true",
    )
    if choices and field.default not in (None, *choices):
        raise _mistake(f"{at}.default", f"is none of the choices. {suggestion('', choices)}")
    return field


def _limit(given: object, at: str, fields: Mapping[str, Field]) -> Limit:
    keys = _mapping(given, at, ("when", "only"))
    when, only = (_values(keys.get(key, {}), f"{at}.{key}", (FORM, *fields)) for key in ("when", "only"))
    return Limit(when, only)


def _change(given: object, at: str, fields: Mapping[str, Field], table: PartTable) -> Change:
    keys = _mapping(given, at, ("when", "cells"))
    columns = {each.heading: each for each in table.columns if not each.axis}
    cells = {
        columns[heading].name: _cell(columns[heading], _text(each, at), f"{at}.cells.{heading}")
        for heading, each in _mapping(keys.get("cells"), f"{at}.cells", list(columns)).items()
    }
    return Change(_values(keys.get("when", {}), f"{at}.when", list(fields)), cells)


def _cell(column: Column, text: str, at: str) -> float | str:
    if column.kind == "text":
        return text
    if not text:
        return math.nan
    if column.kind == "flag" and text in ("true", "false"):
        return float(text == "true")
    if column.kind == "number" and re.fullmatch(r"\d+(\.\d+)?", text):
        return float(text) * unit(column.unit).factor
    wanted = "true or false" if column.kind == "flag" else "a plain number"
    raise _mistake(at, f'give {wanted}, or "" if it is unknown.')


def _values(given: object, at: str, names: Sequence[str]) -> dict[str, list[str]]:
    listed = _mapping(given, at, names).items()
    return {name: [_text(each, at) for each in _list(values)] for name, values in listed}


def _template(given: object, at: str, fields: Mapping[str, Field]) -> str:
    text = _text(given, at)
    names = BLANK.findall(text)
    if not _TEMPLATE.fullmatch(text) or len(set(names)) < len(names):
        raise _mistake(at, "write letters and {fields}, each field once, and [brackets] in unnested pairs.")
    if unknown := [name for name in names if name not in fields]:
        raise _mistake(at, f"{quoted(unknown[0])} is not in `fields`. {suggestion(unknown[0], fields)}")
    return text


def _mapping(given: object, at: str, keys: Sequence[str] | None = None) -> Mapping[str, Any]:
    if not isinstance(given, Mapping):
        raise _mistake(at, "give `key: value` lines.")
    if keys and (unknown := [key for key in given if key not in keys]):
        raise _mistake(f"{at}.{unknown[0]}".lstrip("."), f"unknown key. {suggestion(unknown[0], keys)}")
    return given


def _text(given: object, at: str) -> str:
    if not isinstance(given, str):
        raise _mistake(at, 'give a text. Put it in quotes if it starts with { or [, and write "" for none.')
    return str(given)


def _list(given: object) -> list[Any]:
    return given if isinstance(given, list) else [given]


def _mistake(at: str, message: str) -> SelectorError:
    return SelectorError(Problem(message, at))
