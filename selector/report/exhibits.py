"""What a family or a calculation adds to its report."""

from collections.abc import Sequence
from typing import NamedTuple

from selector.files.wording import Wording

say = Wording("report")


class Figure(NamedTuple):
    """`svg` comes from `svg.Canvas` or `charts`, which escape their text. Title and caption are plain."""

    title: str
    svg: str
    caption: str = ""


class DataTable(NamedTuple):
    """Cells are plain text, already rounded. The report aligns numbers, and shortens a very long table."""

    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    caption: str = ""
    has_total: bool = False  # in its last row
    groups: Sequence[tuple[str, int]] = ()  # headings above the headings, each over so many columns

    def capped(self, most: int) -> "DataTable":
        if len(self.rows) <= most:
            return self
        note = say("first_rows", shown=most, count=len(self.rows))
        return self._replace(rows=self.rows[:most], caption=f"{self.caption} {note}".strip())


Exhibit = Figure | DataTable
