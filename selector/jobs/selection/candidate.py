"""One part, sized for one application."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from selector.catalog import Source
from selector.catalog.plausibility import doubts_about
from selector.catalog.sources import cited
from selector.families.family import Headline
from selector.jobs.selection.purchase import Purchase, purchases, total_cost
from selector.jobs.selection.shelf import Shelf
from selector.jobs.selection.sizing import Chunk
from selector.quantities.display import Quantity
from selector.rulebook.evaluation import Evaluation
from selector.rulebook.explanation import Step, explain
from selector.rulebook.method import Method
from selector.rulebook.schema import Note
from selector.rulebook.verdicts import Check, Status, messages


class Workings(NamedTuple):
    """Where a candidate's figures come from: for the terminal and the report, not for the public."""

    chunk: Chunk
    part: int  # its index in the chunk
    sources: Mapping[str, Source]

    @property
    def evaluation(self) -> Evaluation:
        return self.chunk.verdicts.shown(self.part)

    @property
    def row(self) -> int:
        return int(self.chunk.rows[self.part])

    def text(self, column: str) -> str:
        return self.chunk.shelf.text(column, self.row)

    def shown(self, name: str) -> Quantity | str:
        """A term that has one value a part."""
        evaluation = self.evaluation
        return evaluation.shown(name, evaluation.number(name, self.part))

    def steps(self) -> list[Step]:
        return explain(self.evaluation, self.part)


@dataclass(frozen=True, eq=False)
class Candidate:
    rank: int
    vendor: str
    series: str
    part_number: str
    status: Status
    _workings: Workings = field(repr=False)
    _variant_rows: Sequence[int] = field(repr=False)

    @cached_property
    def variants(self) -> tuple[str, ...]:
        """The part numbers that differ from it only in shape or material, and size alike."""
        return tuple(self._workings.chunk.shelf.text("part_number", row) for row in self._variant_rows)

    @cached_property
    def values(self) -> dict[str, float | str | None]:
        """By keys that end in their unit. What is unknown or unlimited is None."""
        return self._workings.evaluation.keyed("result", self._workings.part)

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        """Those that apply."""
        return self._workings.chunk.verdicts.checks(self._workings.part)

    @property
    def governing(self) -> Check | None:
        """The check that fails by most, or else the first that is unverified, or else the tightest.

        A passing check of fit, such as the rail's length, would hide what limits the part.
        """
        rules = self._workings.chunk.method.checks
        fits = {rule.id or name for name, rule in rules.items() if rule.fit}

        def margin(check: Check) -> float:
            if check.status == "pass" and check.id in fits:
                return math.inf
            if check.margin is not None:
                return check.margin
            return -1.0 if check.status == "fail" else math.inf

        return min((check for check in self.checks if check.status == self.status), key=margin, default=None)

    @cached_property
    def buy(self) -> tuple[Purchase, ...]:
        return purchases(self._workings.chunk, self._workings.part)

    @property
    def cost(self) -> float | None:
        """Of all that must be bought, in `currency`; None unless all of it is priced in that currency."""
        return total_cost(self.buy)

    @property
    def currency(self) -> str | None:
        return None if self.cost is None else self.buy[0].currency

    @property
    def source(self) -> str:
        """The publication and edition of the ratings, or the user's file that gave them."""
        return cited_source(self._workings.chunk.shelf, self._workings.row, self._workings.sources)

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        on_record = catalog_warnings(self._workings.chunk.shelf, self._workings.row)
        return (*on_record, *self._notes("warnings"), *self._doubts_of_variants(), *self._on_the_order())

    @cached_property
    def assumptions(self) -> tuple[str, ...]:
        """Those that hold for this part, beyond the result's own."""
        return (*self._notes("assumptions"), *self._lack_of_a_method())

    def to_dict(self) -> dict[str, Any]:
        return {
            "rank": self.rank,
            "vendor": self.vendor,
            "series": self.series,
            "part_number": self.part_number,
            "status": self.status,
            "values": dict(self.values),
            "checks": [check.to_dict() for check in self.checks],
            "governing": self.governing and self.governing.id,
            "warnings": list(map(str, self.warnings)),
            "assumptions": list(map(str, self.assumptions)),
            "variants": list(self.variants),
            "buy": [line.to_dict() for line in self.buy],
            "cost": self.cost,
            "currency": self.currency,
            "method": self._workings.chunk.method.name,
            "source": self.source,
        }

    def _lack_of_a_method(self) -> Iterator[str]:
        """A user's row may spell its vendor in a way that no method knows."""
        chunk = self._workings.chunk
        book = chunk.shelf.rulebook
        if self._workings.text("origin") and book.by_vendor and chunk.method is book.common:
            yield f"The vendor {self.vendor} has no method of its own on record: the common one is used."

    def _on_the_order(self) -> Iterator[str]:
        currencies = sorted({line.currency for line in self.buy if line.currency})
        if len(currencies) > 1:
            yield f"It is priced partly in {' and partly in '.join(currencies)}, so there is no total."
        parts = self.buy[0]
        if parts.stock == 0:
            yield "Not in stock."
        elif parts.stock and parts.stock < parts.count:
            yield f"Only {parts.stock:g} of the {parts.count} {parts.item} are in stock."

    def _doubts_of_variants(self) -> Iterator[str]:
        shelf, known = self._workings.chunk.shelf, ("", self._workings.text("warning"))
        rows = [row for row in self._variant_rows if shelf.text("warning", row) not in known]
        if rows and self.status != "fail":
            first = shelf.text("part_number", rows[0]) + f" and {len(rows) - 1} more" * (len(rows) > 1)
            yield f"Of the parts that size alike, there is a warning on {first}. Check before ordering."

    def _notes(self, section: str) -> tuple[str, ...]:
        evaluation = self._workings.evaluation
        general = set(map(id, general_notes(self._workings.chunk.shelf.methods, section)))
        own = [note for note in getattr(evaluation.method, section).values() if id(note) not in general]
        return tuple(messages(evaluation, own, self._workings.part))


def cited_source(shelf: Shelf, row: int, sources: Mapping[str, Source]) -> str:
    source = ",".join(filter(None, cited(shelf.text("source", row), sources)))
    origin = shelf.text("origin", row)
    return f"{source} (from {origin})" if source and origin else source or origin


def catalog_warnings(shelf: Shelf, row: int) -> list[str]:
    """What there is to say about a part's row, whatever the duty."""
    own = [shelf.text("warning", row)]
    if shelf.parts.numbers["replaces"][row] == 1:
        own.append(f"Your row from {shelf.text('origin', row)} replaces shipped ratings of this part.")
    if shelf.text("origin", row):
        own += doubts_about(shelf.parts, row)
    return list(filter(None, own))


def general_notes(methods: list[Method], section: str) -> list[Note]:
    """The warnings or assumptions that every method has, and that depend on no part."""
    return [
        note
        for name, note in getattr(methods[0], section).items()
        if all(
            getattr(each, section)[name] is note and id(note) not in each.notes_on_parts for each in methods
        )
    ]


def headline_value(candidate: Candidate, headline: Headline) -> Quantity | str:
    for check in candidate.checks:
        if check.id == headline.check and check.value:
            return check.value._replace(digits=3)
    values = [candidate._workings.shown(name) for name in headline.terms]
    known = next((each for each in values if isinstance(each, str) or not math.isnan(each.si)), values[0])
    return known if isinstance(known, str) else known._replace(digits=3)
