"""A parts list in a file, which comes back with its own cells intact."""

import re
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from selector import limits
from selector.errors import Problem, SelectorError
from selector.files.cells import Spread
from selector.files.notation import Exact
from selector.files.spreadsheets import write_table
from selector.files.tables import read_table
from selector.jobs.equivalents.bom import HEADINGS, ListLine
from selector.jobs.equivalents.bom_lines import may_be_a_name

# Headings of the columns that may name a part, the likeliest first.
_NAMING = (
    r"mpn|(?:manufacturer|maker|mfr|mfg|vendor|supplier)(?:s)?(?:part|pn|code|no|number).*"
    r"|order(?:ing)?(?:code|no|number)|bestell.*|model(?:no|number)?|型番|型式|型号",
    r"part(?:no|nr|number|code)?|pn|type?|code|article(?:no|number)?|artikel.*|sku|ref(?:erence)?|品番",
    r"description|designation|(?:part)?name|item|component|product|bezeichnung|benennung|品名|名称",
)
_OTHERS = r"qty|quantity|pcs|pos|position|vendor|manufacturer|maker|brand|supplier|hersteller|menge|数量"


class PartsList(NamedTuple):
    """`lines` has each row as text, with the cells that are likeliest to name a part first."""

    headings: list[str]
    rows: list[list[object]]
    lines: list[str]
    other_sheets: tuple[str, ...]
    titles: list[list[object]]  # the rows above the headings
    delimiter: str

    def write(self, path: Path, answers: list[ListLine]) -> None:
        headings, rows = self.answered(answers)
        if self.delimiter == ";" and path.suffix.casefold() == ".csv" and not self._has_decimal_points():
            # A spreadsheet that writes semicolons would read 41.5 as a date.
            rows = [
                [f"{each:.12g}".replace(".", ",") if isinstance(each, float) else each for each in row]
                for row in rows
            ]
        write_table(path, headings, rows, self.delimiter, self.titles)

    def _has_decimal_points(self) -> bool:
        return any(re.fullmatch(r"\d+\.\d\d", str(cell)) for row in self.rows for cell in row)

    def answered(self, answers: list[ListLine]) -> tuple[list[str], list[list[object]]]:
        """Our headings give way to the customer's."""
        taken = {each.casefold() for each in self.headings}
        ours = []
        for heading in HEADINGS:
            while heading in taken:
                heading = f"our_{heading}"
            ours.append(heading)
        rows = [[*row, *each.to_dict().values()] for row, each in zip(self.rows, answers, strict=True)]
        return [*self.headings, *ours], rows


def read_list(path: Path, encoding: str | None = None, sheet: str | None = None) -> PartsList:
    """A list need not have headings."""
    table = read_table(path, _is_heading, encoding=encoding, sheet=sheet, shared_encoding=True)
    by_line = {
        line: ["" if isinstance(cell, Spread) else cell for cell in cells]
        for line, cells in islice(table.every_row(), limits.TABLE_ROWS + 1)
    }
    if len(by_line) > limits.TABLE_ROWS:
        message = f"the list has more than the limit of {limits.TABLE_ROWS:,} rows. Split it up."
        raise SelectorError(Problem(message, file=table.name))
    width = max(map(len, by_line.values()))
    rows = {line: cells + [""] * (width - len(cells)) for line, cells in by_line.items()}
    titles = []
    if _are_headings(rows[table.heading_line]):
        titles = [rows.pop(line) for line in list(rows) if line < table.heading_line]
        headings = rows.pop(table.heading_line)
    else:
        headings = [f"column_{number}" for number in range(1, width + 1)]
    order = sorted(range(width), key=lambda column: _likelihood(headings[column]))
    return PartsList(
        headings,
        list(map(_as_written, rows.values())),
        ["\t".join(cells[column] for column in order) for cells in rows.values()],
        table.other_sheets,
        list(map(_as_written, titles)),
        ";" if table.delimiter == ";" else ",",
    )


def _as_written(cells: list[str]) -> list[object]:
    return [float(cell) if isinstance(cell, Exact) else cell for cell in cells]


def _are_headings(cells: list[str]) -> bool:
    """One such word beside a number may be an entry, such as "LM8UU, component"."""
    return sum(map(_is_heading, cells)) > any(map(may_be_a_name, cells))


def _likelihood(heading: str) -> int:
    letters = re.sub(r"[\W_]+", "", heading.casefold())
    patterns = (*_NAMING, _OTHERS)
    return next((rank for rank, each in enumerate(patterns) if re.fullmatch(each, letters)), len(patterns))


def _is_heading(text: str) -> bool:
    return _likelihood(text) <= len(_NAMING)
