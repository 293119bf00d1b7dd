"""Parts in tables: the short list, and a few side by side."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from selector.jobs.selection import wording
from selector.jobs.selection.selection import Selection
from selector.jobs.selection.sized_part import SizedPart
from selector.quantities.display import Quantity, UnitSystem, in_units
from selector.report.content import facts, sentences
from selector.rulebook.checks import Check


class Cell(NamedTuple):
    text: str
    order: float | None = None  # what it is sorted by, if not its text
    status: str = ""
    note: str = ""
    wraps: bool = False


class Line(NamedTuple):
    part: SizedPart
    key: str
    cells: Sequence[Cell]


def short_list(selection: Selection, units: UnitSystem) -> tuple[list[str], list[Line]]:
    """The headings of the cells that follow a part's name and status, and the lines."""
    family, buying = selection.family, wording.buying_columns(selection.parts, units)
    lines = []
    for at, part in enumerate(selection.parts):
        margin = part.governing.margin if part.governing else None
        cells = [_figure(part.headline(each), units) for each in family.headlines]
        cells.append(Cell(wording.governing_text(part), _sortable(margin), wraps=True))
        cells += [
            Cell(texts[at], _sortable(part.cost) if name == "Cost" else None)
            for name, texts in buying.items()
        ]
        lines.append(Line(part, f"{part.vendor}:{part.part_number}", cells))
    return [*wording.short_list_headings(family)[2:], *buying], lines


def side_by_side(checks: Sequence[Selection], units: UnitSystem) -> dict[str, dict[str, list[Cell]]]:
    """Rows by their labels, in sections. Each has a cell for every part."""
    sections: dict[str, dict[str, list[Cell]]] = {}
    for at, selection in enumerate(checks):
        for section, label, cell in _compared(selection.parts[0], units):
            sections.setdefault(section, {}).setdefault(label, [Cell("–")] * len(checks))[at] = cell
    return sections


def _compared(part: SizedPart, units: UnitSystem) -> Iterator[tuple[str, str, Cell]]:
    yield "", "Status", Cell(part.status, status=part.status, note=wording.governing_text(part))
    yield "", "Warnings", Cell("", note=" ".join(sentences(part.warnings, units)) or "None.")
    if part.status != "fail":
        codes = "\n".join(wording.codes_text([line]) for line in part.order.lines)
        yield "", "Buy", Cell(codes, note=in_units(wording.order_text(part), units))
    if part.cost is not None:
        yield "", "Cost", Cell(wording.money(part.cost, part.currency))
    for check in part.checks:
        yield "Checks", check.label, _finding(check, units)
    columns = part.shelf.family.table.columns
    names = [each.name for each in columns if each.unit and not each.axis]
    for fact in facts(part.evaluation, names, units, part.index):
        yield "Catalog data", fact.label, Cell(fact.value)


def _finding(check: Check, units: UnitSystem) -> Cell:
    verdict = f"{check.status} {wording.margin_text(check)}".strip()
    return Cell(verdict, status=check.status, note=in_units(check.message, units))


def _figure(value: Quantity | str, units: UnitSystem) -> Cell:
    return Cell(in_units(value, units), _sortable(value.si) if isinstance(value, Quantity) else None)


def _sortable(number: float | None) -> float:
    """The unknown is least, and the unlimited most."""
    return -1e300 if number is None or math.isnan(number) else max(-1e300, min(number, 1e300))
