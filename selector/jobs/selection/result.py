"""What a selection gives back."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from selector.catalog import Source
from selector.families.application import Application
from selector.jobs.selection.candidate import Candidate, Workings, general_notes
from selector.jobs.selection.ranking import Line, nearest_miss
from selector.jobs.selection.sizing import FAIL, UNVERIFIED, Sizing
from selector.rulebook.evaluation import Evaluation
from selector.rulebook.verdicts import STATUSES, messages

FORMAT = 1


class Shortfall(NamedTuple):
    """How many parts a check failed, or left unverified. A part can count under several checks."""

    id: str
    label: str
    parts: int


class Job(NamedTuple):
    """What a result was made from: for the terminal and the report, not for the public."""

    application: Application
    sizing: Sizing
    ranking: str | None  # None for the check of one part
    sources: Mapping[str, Source]
    templates: Path | None
    files: Sequence[Path] = ()  # that the run read, and that no output may replace
    caveats: Sequence[str] = ()  # the warnings that could change the verdict, and so stand under it

    @property
    def duty(self) -> Evaluation:
        """Of the rules that no part changes."""
        return Evaluation(self.sizing.shelf.rulebook.common, self.sizing.inputs)


class Reportable:
    """A result that can be written as a report. `units` is si, us or kgf."""

    _job: Any  # each kind of result has its own, with `templates` and `files`

    def write_report(self, path: str | PathLike[str], *, units: str = "si") -> None:
        """A PDF or one self-contained HTML file, by the path's ending."""
        from selector.report import write_report

        write_report(self, Path(path), units)

    def report_bytes(self, format: str = "pdf", *, units: str = "si") -> bytes:
        """The report as "pdf" or "html"."""
        from selector.report import report_bytes

        return report_bytes(self, format, units)


@dataclass(frozen=True, eq=False)
class Result(Reportable):
    family: str
    counts: dict[str, int]
    candidates: tuple[Candidate, ...]
    nearest_miss: Candidate | None
    warnings: tuple[str, ...]
    _job: Job = field(repr=False)

    @property
    def best(self) -> Candidate | None:
        """The first candidate if it passes. An unverified or failing part is never the best."""
        return self.candidates[0] if self.candidates and self.candidates[0].status == "pass" else None

    @property
    def failures(self) -> tuple[Shortfall, ...]:
        return self._shortfalls(FAIL)

    @property
    def unverified(self) -> tuple[Shortfall, ...]:
        return self._shortfalls(UNVERIFIED)

    @cached_property
    def duty(self) -> dict[str, Any]:
        """What doesn't depend on the part."""
        return self._job.duty.keyed("duty") | dict(self._job.sizing.duty.details())

    @cached_property
    def assumptions(self) -> tuple[str, ...]:
        """Every default that was used, those of the first candidate too."""
        sizing = self._job.sizing
        general = messages(self._job.duty, general_notes(sizing.shelf.methods, "assumptions"))
        first = self.candidates[0].assumptions if self.candidates else ()
        return (*sizing.duty.assumptions, *general, *first)

    def to_dict(self) -> dict[str, Any]:
        """Strict JSON: what is unknown or unlimited is None."""
        data = {
            "format": FORMAT,
            "family": self.family,
            "counts": dict(self.counts),
            "duty": self.duty,
            "assumptions": list(map(str, self.assumptions)),
            "warnings": list(map(str, self.warnings)),
            "candidates": [candidate.to_dict() for candidate in self.candidates],
            "failures": [each._asdict() for each in self.failures],
            "unverified": [each._asdict() for each in self.unverified],
            "nearest_miss": self.nearest_miss and self.nearest_miss.to_dict(),
        }
        if self._job.ranking is None:
            data["steps"] = [step.to_dict() for step in self.candidates[0]._workings.steps()]
        return data

    def _shortfalls(self, status: int) -> tuple[Shortfall, ...]:
        return tuple(
            Shortfall(*check, parts) for check, parts in self._job.sizing.tally[status].most_common()
        )


def result_of(job: Job, lines: Sequence[Line], warnings: Sequence[str] = ()) -> Result:
    sizing, shelf = job.sizing, job.sizing.shelf
    miss = None if job.ranking is None else nearest_miss(sizing)
    counts = np.bincount(sizing.status, minlength=len(STATUSES)).tolist()
    ranks = list(range(1, len(lines) + 1))
    if miss is not None:
        ahead = int(np.count_nonzero(sizing.closeness > sizing.closeness[miss]))
        lines, ranks = [*lines, Line(miss, sizing.rows[:0])], [*ranks, ahead + 1]
    chunks = sizing.chunks_of(np.array([line.position for line in lines], dtype=np.intp))
    candidates = []
    for rank, line, (chunk, index) in zip(ranks, lines, chunks, strict=True):
        workings = Workings(chunk, index, job.sources)
        candidates.append(
            Candidate(
                rank,
                workings.text("vendor"),
                workings.text("series"),
                workings.text("part_number"),
                STATUSES[sizing.status[line.position]],
                workings,
                sizing.rows[line.variants].tolist(),
            )
        )
    missed = None if miss is None else candidates.pop()
    general = messages(job.duty, general_notes(shelf.methods, "warnings"))
    return Result(
        shelf.family.name,
        dict(zip(STATUSES, counts, strict=True)),
        tuple(candidates),
        missed,
        (*general, *warnings, *shelf.parts.notices),
        job,
    )
