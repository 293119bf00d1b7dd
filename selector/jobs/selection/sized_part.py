"""One part, sized for one application."""

import math
from collections.abc import Iterator
from functools import cached_property

from selector.catalog.offers import offers_of
from selector.families.family import LIFE, Headline
from selector.jobs.selection import say
from selector.jobs.selection.order import Needs, Order, needs_of, order_of
from selector.jobs.selection.purchase import Bill, Purchase, bill_of
from selector.jobs.selection.ranking import Line
from selector.jobs.selection.sizing import Chunk, Sizing
from selector.quantities.display import CENTURY, Quantity
from selector.rulebook import say as of_sizing
from selector.rulebook.checks import STATUSES, Check, messages
from selector.rulebook.evaluation import Evaluation
from selector.rulebook.explanation import Step, explain


class SizedPart:
    """`index` is its place in the chunk, and `row` that on the shelf."""

    def __init__(self, rank: int, sizing: Sizing, line: Line, chunk: Chunk, index: int) -> None:
        self.rank, self.status = rank, STATUSES[sizing.status[line.position]]
        self.shelf, self.chunk, self.index, self.row = chunk.shelf, chunk, index, int(chunk.rows[index])
        self.vendor, self.series, self.part_number = map(self.text, ("vendor", "series", "part_number"))
        self._variant_rows = [int(sizing.rows[position]) for position in line.variants]

    @property
    def name(self) -> str:
        return f"{self.vendor} {self.part_number}"

    @cached_property
    def evaluation(self) -> Evaluation:
        return self.chunk.verdicts.shown(self.index)

    def text(self, column: str) -> str:
        return self.shelf.text(column, self.row)

    def number(self, name: str) -> float:
        """Of a term that has one value a part."""
        return self.evaluation.number(name, self.index)

    def shown(self, name: str) -> Quantity | str:
        return self.evaluation.shown(name, self.number(name))

    def steps(self) -> list[Step]:
        return explain(self.evaluation, self.index)

    def headline(self, headline: Headline) -> Quantity | str:
        if headline is LIFE and self._lasts_ages():
            return of_sizing.plain("ages")
        for check in self.checks:
            if check.id == headline.check and check.value:
                return check.value._replace(digits=3)
        values = list(map(self.shown, headline.terms))
        known = next((each for each in values if isinstance(each, str) or not math.isnan(each.si)), values[0])
        return known if isinstance(known, str) else known._replace(digits=3)

    @cached_property
    def variants(self) -> tuple[str, ...]:
        return tuple(self.shelf.text("part_number", row) for row in self._variant_rows)

    @cached_property
    def values(self) -> dict[str, float | str | None]:
        return self.evaluation.keyed("result", self.index)

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return self.chunk.verdicts.checks(self.index)

    @cached_property
    def governing(self) -> Check | None:
        """A passing check of fit, such as the rail's length, would hide what limits the part."""
        fits = {rule.id or name for name, rule in self.chunk.method.checks.items() if rule.fit}

        def margin(check: Check) -> float:
            if check.status == "pass" and check.id in fits:
                return math.inf
            if check.margin is not None:
                return check.margin
            return -1.0 if check.status == "fail" else math.inf

        return min((check for check in self.checks if check.status == self.status), key=margin, default=None)

    @cached_property
    def _needs(self) -> Needs:
        return needs_of(self.chunk, self.index)

    @cached_property
    def _bill(self) -> Bill:
        return bill_of(self._needs, self.order, offers_of(self.shelf.parts, [self.row]).get(self.row, ()))

    @property
    def buy(self) -> tuple[Purchase, ...]:
        return tuple(self._bill.lines)

    @cached_property
    def order(self) -> Order:
        return order_of(self._needs)

    @cached_property
    def cost(self) -> float | None:
        return self._bill.cost

    @property
    def is_cost_borrowed(self) -> bool:
        """Whether a price in it is that of another code."""
        return self.cost is not None and bool(self._bill.doubts)

    @property
    def currency(self) -> str | None:
        return None if self.cost is None else self.buy[0].currency

    @property
    def source(self) -> str:
        return self.shelf.source(self.row)

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        on_record = self.shelf.warnings(self.row)
        return (*on_record, *self._notes("warnings"), *self._doubts_of_variants(), *self._on_the_order())

    @cached_property
    def assumptions(self) -> tuple[str, ...]:
        return (*self._notes("assumptions"), *self._lack_of_a_method())

    def _lasts_ages(self) -> bool:
        """Without a cycle rate, even if it never stops. A life that falls short is always shown as it is."""
        if any(check.id == LIFE.check and check.status != "pass" for check in self.checks):
            return False
        terms = self.chunk.method.terms
        seconds = self.number("life_hours") if "life_hours" in terms else math.nan
        if (
            math.isnan(seconds)
            and "speed" in terms
            and terms["life"].unit == "km"
            and self.number("speed") > 0
        ):
            seconds = self.number("life") / self.number("speed")
        return CENTURY < seconds < math.inf

    def _lack_of_a_method(self) -> Iterator[str]:
        """A user's row may spell its vendor in a way that no method knows."""
        book = self.shelf.rulebook
        if self.text("origin") and book.by_vendor and self.chunk.method is book.common:
            yield say("no_method", vendor=self.vendor)

    def _on_the_order(self) -> Iterator[str]:
        is_unsold = any(each.id == "sold" and each.status == "fail" for each in self.checks)
        if (self.status != "fail" or is_unsold) and self.order.doubt:
            yield self.order.doubt
        yield from self._bill.doubts
        currencies = sorted({line.currency for line in self.buy if line.currency})
        if len(currencies) > 1:
            yield say("two_currencies", one=currencies[0], other=currencies[1])
        yield from self._bill.shortages

    def _doubts_of_variants(self) -> Iterator[str]:
        known = ("", self.text("warning"))
        rows = [row for row in self._variant_rows if self.shelf.text("warning", row) not in known]
        if rows and self.status != "fail":
            first = self.shelf.text("part_number", rows[0])
            which = say("and_more", names=first, count=len(rows) - 1) if rows[1:] else first
            yield say("variants_in_doubt", parts=which)

    def _notes(self, section: str) -> tuple[str, ...]:
        general, notes = self.shelf.general_notes[section], self.chunk.method.notes(section)
        own = (note for name, note in notes.items() if name not in general)
        return tuple(messages(self.evaluation, own, self.index))
