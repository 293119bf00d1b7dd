"""How a table writes its numbers."""

import re
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from selector.quantities.numbers import split_quantity
from selector.quantities.thousands import DOUBTFUL, UNKNOWN_SCALE, Marks, Scale, written

_PLAIN_CELLS = {".": re.compile(r"[0-9.eE+-]*"), ",": re.compile(r"[0-9,eE+-]*"), None: re.compile(r"[0-9]*")}


class Exact(str):
    """A workbook's number as text. Its point is decimal, whatever the cells of text around it use."""

    __slots__ = ()


class Notation(Marks):
    """Reads the cells of one table."""

    @classmethod
    def shown_by(cls, cells: Iterable[str], point_is_usual: bool) -> "Notation":
        """From cells that hold numbers."""
        return cls.proved_by((cell for cell in cells if not isinstance(cell, Exact)), point_is_usual)

    def split(self, cell: str, scale: Scale = UNKNOWN_SCALE) -> tuple[float, str]:
        """The number in a cell, and the unit that follows it."""
        if isinstance(cell, Exact):
            return float(cell), ""
        return split_quantity(written(cell, self), scale)

    def plain_numbers(self, cells: Sequence[str], scale: Scale = UNKNOWN_SCALE) -> NDArray[np.float64] | None:
        """All the cells of a catalog's column at once, NaN for an empty one, if they are bare numbers."""
        mark = self.decimal or ("." if self.point_is_usual else None)
        if not _PLAIN_CELLS[mark].fullmatch("".join(cells)):
            return None
        if not scale.three_decimals and DOUBTFUL.search(" ".join(cells)):
            return None
        if mark == ",":
            if re.search(r",(?!\d)", " ".join(cells)):
                return None
            cells = [cell.replace(",", ".") for cell in cells]
        try:
            return np.array([cell or "nan" for cell in cells], dtype=np.float64)
        except ValueError:
            return None
