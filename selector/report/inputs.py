"""The inputs as they were understood, set out for reading: sections as facts, and lists as tables."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from selector.families.application import as_understood
from selector.families.axis.application import AxisApplication
from selector.files.sections import Section, field_at
from selector.quantities.display import Quantity, UnitSystem, in_units
from selector.report.exhibits import DataTable, say

_MOST_ITEMS = 40
_SHOWN_ELSEWHERE = ("family", "project")
_ITEM_FIELD = re.compile(r"(?P<list>[^\[]+)\[(?P<index>\d+)\]\.(?P<field>.+)")
_COLUMN_ORDER = ("name", "distance", "…", "fx", "fy", "fz", "mx", "my", "mz", "x", "y", "z", "during")
_LAST_SECTIONS = ("conditions", "require", "only")


class Fact(NamedTuple):
    label: str
    value: str


class InputGroup(NamedTuple):
    title: str
    facts: Sequence[Fact] = ()
    table: DataTable | None = None


def input_groups(inputs: Section, units: UnitSystem, labels: Mapping[str, str]) -> list[InputGroup]:
    """`labels` name fields better than their keys do. Fields outside any section come first, untitled."""
    sections: dict[str, dict[str, list[str]]] = {"": {}}
    lists: dict[str, dict[str, dict[str, list[str]]]] = {}
    order = {"": None}
    for path, value in as_understood(inputs):
        if path.partition(".")[0] in _SHOWN_ELSEWHERE:
            continue
        if item := _ITEM_FIELD.fullmatch(path):
            name, field = item["list"], item["field"]
            fields = lists.setdefault(name, {}).setdefault(item["index"], {})
        else:
            name, _, field = path.partition(".") if "." in path else ("", "", path)
            fields = sections.setdefault(name, {})
        order[name] = None
        fields.setdefault(re.sub(r"\[\d+\]", "", field), []).append(as_entered(value, units))

    if isinstance(inputs, AxisApplication) and inputs.mounting_name and "mounting" in sections:
        sections["mounting"] = {"": [inputs.mounting_name], **sections["mounting"]}

    def label(section: str, key: str = "") -> str:
        path = ".".join(filter(None, [section, key]))
        field = field_at(type(inputs), path.split("."))
        return labels.get(path) or (field and field.title) or _in_words(key or section)

    groups = []
    for name in sorted(order, key=lambda name: name in _LAST_SECTIONS):
        if fields := sections.get(name, {}):
            shown = [Fact(key and label(name, key), _listed(key, values)) for key, values in fields.items()]
            groups.append(InputGroup(label(name), shown))
        if name in lists:
            table = _table(label(name), list(lists[name].values()), partial(label, name))
            groups.append(InputGroup(label(name), table=table))
    return groups


def as_entered(value: Quantity | str, units: UnitSystem) -> str:
    """With every digit that someone typed, but without those that only a change of unit made."""
    if isinstance(value, Quantity) and value.number(units) != value._replace(digits=9).number(units):
        value = value._replace(digits=min(value.digits, 4))
    return in_units(value, units)


def _table(title: str, items: Sequence[Mapping[str, list[str]]], label: Callable[[str], str]) -> DataTable:
    keys = list(dict.fromkeys(key for item in items for key in item))
    keys.sort(key=lambda key: _COLUMN_ORDER.index(key if key in _COLUMN_ORDER else "…"))
    rows = [
        [str(number), *(_listed(key, item.get(key, [])) for key in keys)]
        for number, item in enumerate(items, 1)
    ]
    return DataTable(title, ["#", *map(label, keys)], rows).capped(_MOST_ITEMS)


def _listed(key: str, values: Sequence[str]) -> str:
    """Two values of a coordinate are those at the ends of the stroke."""
    if key in ("x", "y", "z") and len(values) == 2:
        return say("from_to", start=values[0], end=values[1])
    return "; ".join(values)


def _in_words(key: str) -> str:
    """For a key that has no label, such as a catalog's column. A coordinate keeps its case."""
    text = re.sub(r"[._]", " ", key)
    return text if len(text) == 1 else text[:1].upper() + text[1:]
