"""The steps of a calculation, typeset, with their sources numbered."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from markupsafe import Markup

from selector.catalog import Source
from selector.catalog.sources import cited
from selector.quantities.display import UnitSystem, in_units
from selector.report.inputs import Fact
from selector.rulebook.explanation import Step
from selector.rulebook.typeset import Box, as_html, as_text

_ONE_LINE = 62  # letters of an equation that fit beside its label
Item = TypeVar("Item")


class GivenValue(NamedTuple):
    label: str
    place: str
    symbol: Markup
    value: str


class Equation(NamedTuple):
    """Each of `lines` follows an equals sign; so does the result, on the last of them."""

    label: str
    place: str
    source: str
    symbol: Markup
    lines: Sequence[Markup]
    result: str


class Workings:
    def __init__(
        self,
        steps: Sequence[Step],
        sources: Mapping[str, Source],
        units: UnitSystem,
        catalog_data: Mapping[str, Fact] | None = None,
    ) -> None:
        """`catalog_data` is by the names of its columns, and has a table of its own."""
        self._known, self._units = sources, units
        self.sources: list[str] = []
        columns, symbols = catalog_data or {}, {step.name: self._symbol(step) for step in steps}
        self.catalog_data = [
            GivenValue(fact.label, "", symbols.get(name, Markup()), fact.value)
            for name, fact in columns.items()
        ]
        # A value that varies is listed where it is first used. The steps show it at the other places.
        given = _first_of_each((step for step in steps if step.formula is None), lambda step: step.name)
        self.given = [
            GivenValue(step.label, step.place, self._symbol(step), in_units(step.result, units))
            for step in sorted(given, key=lambda step: step.place)
            if step.name not in columns
        ]
        equations = (self._equation(step) for step in steps if step.formula is not None)
        self.equations = _first_of_each(equations, lambda each: (each.label, *each.lines, each.result))

    def cite(self, source: str, derived: bool) -> str:
        """Such as "[2] p. 23". The number is the publication's place in `sources`."""
        citation, page = cited(source, self._known)
        if citation and citation not in self.sources:
            self.sources.append(citation)
        mark = f"[{self.sources.index(citation) + 1}]{page}" if citation else ""
        return ", ".join(filter(None, [mark, "derived" if derived else ""]))

    def _equation(self, step: Step) -> Equation:
        result = in_units(step.result, self._units)
        sides = {
            as_text(box, self._units): box for box in (step.formula, step.substituted) if box is not None
        }
        lines = [self._html(box) for text, box in sides.items() if text not in (result, as_text(step.symbol))]
        if len(lines) > 1 and sum(map(len, sides)) + len(result) <= _ONE_LINE:
            lines = [Markup(" = ").join(lines)]
        source = self.cite(step.source, step.derived)
        return Equation(step.label, step.place, source, self._html(step.symbol), lines, result)

    def _symbol(self, step: Step) -> Markup:
        """A text, such as a series' name, has no symbol."""
        return Markup() if isinstance(step.result, str) else self._html(step.symbol)

    def _html(self, box: Box) -> Markup:
        return Markup(as_html(box, self._units))


def _first_of_each(items: Iterable[Item], key: Callable[[Item], Hashable]) -> list[Item]:
    first: dict[Hashable, Item] = {}
    for item in items:
        first.setdefault(key(item), item)
    return list(first.values())
