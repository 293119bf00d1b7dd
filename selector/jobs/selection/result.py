"""A selection as programs get it. Every name here is released, so it shows no more than they need."""

from collections.abc import Callable
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

from selector.jobs.reportable import Renderer, Reportable
from selector.jobs.selection.as_json import candidate_json, result_json
from selector.jobs.selection.order import OrderLine
from selector.jobs.selection.purchase import Purchase
from selector.jobs.selection.selection import Selection, Shortfall
from selector.jobs.selection.sized_part import SizedPart
from selector.rulebook.checks import Check, Status


@dataclass(frozen=True)
class Advice:
    """`changes` are by field, as a batch names them, and None takes one away. The part passes with them."""

    text: str
    changes: dict[str, str | None]
    vendor: str
    part_number: str


Advise = Callable[[], tuple[Advice, ...]]


@dataclass(frozen=True, eq=False)
class Candidate:
    rank: int
    vendor: str
    series: str
    part_number: str
    status: Status
    _part: SizedPart = field(repr=False)

    @property
    def variants(self) -> tuple[str, ...]:
        """The part numbers that differ from it only in shape or material, and size alike."""
        return self._part.variants

    @property
    def values(self) -> dict[str, float | str | None]:
        """By keys that end in their unit. What is unknown or unlimited is None."""
        return self._part.values

    @property
    def checks(self) -> tuple[Check, ...]:
        """Those that apply."""
        return self._part.checks

    @property
    def governing(self) -> Check | None:
        """The check that fails by most, or else the first that is unverified, or else the tightest."""
        return self._part.governing

    @property
    def buy(self) -> tuple[Purchase, ...]:
        return self._part.buy

    @property
    def order(self) -> tuple[OrderLine, ...]:
        """Each with a `code` and a `count`, parts first. Empty where no code is known."""
        return self._part.order.lines

    @property
    def cost(self) -> float | None:
        """Of all that must be bought, in `currency`; None unless all of it is priced in that currency."""
        return self._part.cost

    @property
    def currency(self) -> str | None:
        return self._part.currency

    @property
    def source(self) -> str:
        """The publication and edition of the ratings, or the user's file that gave them."""
        return self._part.source

    @property
    def warnings(self) -> tuple[str, ...]:
        return self._part.warnings

    @property
    def assumptions(self) -> tuple[str, ...]:
        """Those that hold for this part, beyond the result's own."""
        return self._part.assumptions

    def to_dict(self) -> dict[str, Any]:
        return dict(candidate_json(self._part))


@dataclass(frozen=True, eq=False)
class Result(Reportable):
    family: str
    counts: dict[str, int]
    candidates: tuple[Candidate, ...]
    nearest_miss: Candidate | None
    warnings: tuple[str, ...]
    _selection: Selection = field(repr=False)
    _renderer: Renderer = field(repr=False)
    _advise: Advise = field(repr=False)

    @property
    def best(self) -> Candidate | None:
        """The first candidate if it passes. An unverified or failing part is never the best."""
        return self.candidates[0] if self._selection.passes else None

    @property
    def failures(self) -> tuple[Shortfall, ...]:
        return self._selection.failures

    @property
    def unverified(self) -> tuple[Shortfall, ...]:
        return self._selection.unverified

    @property
    def duty(self) -> dict[str, Any]:
        """What doesn't depend on the part."""
        return self._selection.duty_values

    @property
    def assumptions(self) -> tuple[str, ...]:
        """Every default that was used, those of the first candidate too."""
        return self._selection.assumptions

    @property
    def advice(self) -> tuple[Advice, ...]:
        """Up to three lines, worked out when first asked for."""
        return self._advise()

    def to_dict(self) -> dict[str, Any]:
        """Strict JSON: what is unknown or unlimited is None."""
        return dict(result_json(self._selection))

    def write_request(self, path: str | PathLike[str]) -> None:
        """For an indexer: a new .xlsx, .csv or .tsv table of ratings for the vendor to fill in."""
        from selector.jobs.selection.rating_table import write_request  # it loads the indexers

        write_request(self._selection, Path(path))


def candidate_of(part: SizedPart) -> Candidate:
    return Candidate(part.rank, part.vendor, part.series, part.part_number, part.status, part)


def result_of(selection: Selection, renderer: Renderer, advise: Advise) -> Result:
    return Result(
        selection.family.name,
        selection.counts,
        tuple(map(candidate_of, selection.parts)),
        candidate_of(selection.nearest_miss) if selection.nearest_miss else None,
        selection.warnings,
        selection,
        renderer,
        advise,
    )
