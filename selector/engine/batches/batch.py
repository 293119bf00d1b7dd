"""A batch as programs get it. Every name here is released."""

from collections.abc import Iterable, Iterator
from os import PathLike
from pathlib import Path

from selector.engine.batches.row import BatchRow
from selector.engine.batches.run import BatchRun


class Batch:
    """A table that is ready to run. Iterating over it sizes its rows some at a time, and keeps none."""

    def __init__(self, run: BatchRun) -> None:
        self._run = run
        self.family, self.warnings = run.family.name, run.warnings

    def __len__(self) -> int:
        return self._run.count

    def __iter__(self) -> Iterator[BatchRow]:
        return (answer.row for answer in self._run)

    def write(self, path: str | PathLike[str], rows: Iterable[BatchRow] | None = None) -> dict[str, int]:
        """Runs the batch into an .xlsx, .csv or .tsv file, and counts its rows by status.

        Give `rows` to write rows that you have already, or to watch them go by.
        """
        return self._run.write(Path(path), self if rows is None else rows)
