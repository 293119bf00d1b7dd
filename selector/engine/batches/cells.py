"""A cell as an application file would give it: with its unit, and knowing how its table writes numbers."""

import re
from contextlib import suppress
from dataclasses import replace

from selector.catalog.filters import RANGE_MARK
from selector.errors import SelectorError, quoted
from selector.families.editing.headings import Target
from selector.families.editing.overrides import REMOVE
from selector.files.notation import Exact, Notation
from selector.files.spreadsheets import plain_text
from selector.quantities.numbers import likely_scale, unit_in
from selector.quantities.thousands import Marks, written
from selector.quantities.units import normalise

_COMPARISON = re.compile(rf"({RANGE_MARK}|^(?:<=|>=|[<>≤≥]|==?) ?)")


def cleaned(cell: str) -> str:
    return cell if isinstance(cell, Exact) else plain_text(cell)


def field_value(cell: str, target: Target, notation: Notation) -> object:
    """Of a cell that is not empty."""
    if cell.casefold() == REMOVE and REMOVE not in target.choices:
        return None
    items = _items(cell, target)
    if target.holds_numbers:
        marks = Marks(".") if isinstance(cell, Exact) else replace(notation, source="batch")
        read = _condition if target.filters else _quantity
        items = [written(read(each, target.unit), marks) for each in items]
    return items[0] if len(items) == 1 else items


def as_given(cell: str, target: Target, notation: Notation) -> str | float | None:
    """For the results, in which a bare number is a number that can be plotted."""
    if target.holds_numbers:
        with suppress(SelectorError):
            number, symbol = replace(notation, source="batch").split(cell, likely_scale(cell, target.unit))
            return cell if symbol else number
    return str(cell) or None


def _items(cell: str, target: Target) -> list[str]:
    """A comma may be a decimal mark, so between numbers it divides only in brackets and before a space."""
    if not target.takes_list or isinstance(cell, Exact):
        return [cell]
    bracketed = cell.startswith("[") and cell.endswith("]")
    comma = ",|、" if not target.holds_numbers else ", " if bracketed else r"(?<![\d ]), ?"
    items = re.split(rf"[;|]|{comma}", cell[1:-1] if bracketed else cell)
    if bracketed and target.holds_numbers and len(items) == 1 and "," in cell:
        raise SelectorError(f"can't tell the numbers in {quoted(cell)} apart. Put a semicolon between them.")
    return [each.strip() for each in items if each.strip()] or [cell]


def _quantity(cell: str, bare: str) -> str:
    if cell[:1].isalpha():  # a word that the field may take, such as `touching`
        return cell
    if not re.search(r"\d", normalise(cell)) or cell.startswith("#"):
        raise SelectorError(
            f"{quoted(cell)} is no number. An empty cell keeps the base's value, and `{REMOVE}` removes it."
        )
    if isinstance(cell, Exact) and bare == "%" and 0 < (number := float(cell)) < 1:
        raise SelectorError(
            f"{cell} could mean {cell} % or, formatted as a percentage, {number * 100:g} %. "
            "Format the cell as text, and write it with its % sign."
        )
    return cell if unit_in(cell) else f"{cell} {bare}".strip()


def _condition(cell: str, bare: str) -> str:
    """Such as `<= 30` or `20 .. 30 mm`, where the unit at the end serves both numbers."""
    pieces = [cell] if isinstance(cell, Exact) else _COMPARISON.split(cell)
    last = len(pieces) - 1
    return "".join(
        each if at % 2 or not each else _quantity(each, bare if at == last else "")
        for at, each in enumerate(pieces)
    )
