"""The steps of a calculation, typeset in their sections, with their sources numbered."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from markupsafe import Markup

from selector.catalog.sources import Source, cited
from selector.quantities.display import Quantity, UnitSystem, in_units
from selector.report.drawing.charts import Scale
from selector.report.exhibits import DataTable, say
from selector.report.inputs import Fact
from selector.rulebook.explanation import Step
from selector.rulebook.outline import Chapter
from selector.rulebook.typeset import Box, Symbol, as_html, as_text


class GivenValue(NamedTuple):
    label: str
    place: str
    symbol: Markup
    value: str
    source: str = ""


class Equation(NamedTuple):
    """Each of `lines` follows an equals sign; so does the result, on the last of them."""

    label: str
    place: str
    source: str
    symbol: Markup
    lines: Sequence[Markup]
    result: str


class Section(NamedTuple):
    title: str
    tables: Sequence[DataTable]  # that its values are read from
    given: Sequence[GivenValue]
    equations: Sequence[Equation]
    repeats: DataTable | None
    last_values: Sequence[GivenValue]  # that no equation uses


def symbol_heading(symbol: Symbol, unit: str, units: UnitSystem) -> Markup:
    shown = Scale("", unit).heading(units)
    return Markup(as_html([symbol, f" ({shown})" if shown else ""]))


class Workings:
    catalog_data: list[GivenValue]
    sections: list[Section]
    given: list[GivenValue]  # of all sections
    equations: list[Equation]  # likewise
    sources: list[str]

    def __init__(
        self,
        chapters: Sequence[Chapter],
        sources: Mapping[str, Source],
        units: UnitSystem,
        catalog_data: Mapping[str, Fact] | None = None,
        tables: Mapping[str, DataTable] | None = None,
    ) -> None:
        """`catalog_data` is by the names of its columns; `tables` by the step that each stands before."""
        self._known, self._units, self._columns = sources, units, catalog_data or {}
        self.sources = []
        values = (step for chapter in chapters for step in (*chapter.values, *chapter.last_values))
        symbols = {step.name: self._symbol(step) for step in values}
        self.catalog_data = [
            GivenValue(fact.label, "", symbols.get(name, Markup()), fact.value)
            for name, fact in self._columns.items()
        ]
        sections = (self._section(chapter, tables or {}) for chapter in chapters)
        self.sections = [each for each in sections if each.given or each.equations or each.last_values]
        self.given = [each for section in self.sections for each in (*section.given, *section.last_values)]
        self.equations = [each for section in self.sections for each in section.equations]

    def cite(self, source: str, derived: bool) -> str:
        """Such as "[2] p. 23". The number is the publication's place in `sources`."""
        citation, page = cited(source, self._known)
        if citation and citation not in self.sources:
            self.sources.append(citation)
        mark = f"[{self.sources.index(citation) + 1}]{page}" if citation else ""
        return ", ".join(filter(None, [mark, say("derived") if derived else ""]))

    def _section(self, chapter: Chapter, tables: Mapping[str, DataTable]) -> Section:
        return Section(
            chapter.title,
            [tables[step.name] for step in chapter.equations if step.name in tables],
            self._values(chapter.values),
            list(map(self._equation, chapter.equations)),
            self._repeats(chapter),
            self._values(chapter.last_values),
        )

    def _values(self, steps: Sequence[Step]) -> list[GivenValue]:
        """But for the catalog's, which stand before all sections."""
        return [self._given(step) for step in steps if step.name not in self._columns]

    def _given(self, step: Step) -> GivenValue:
        value, source = in_units(step.result, self._units), self.cite(step.source, derived=False)
        return GivenValue(step.label, step.place, self._symbol(step), value, source)

    def _equation(self, step: Step) -> Equation:
        result = in_units(step.result, self._units)
        sides = {
            as_text(box, self._units): box for box in (step.formula, step.substituted) if box is not None
        }
        lines = [self._html(box) for text, box in sides.items() if text not in (result, as_text(step.symbol))]
        source = self.cite(step.source, step.derived)
        return Equation(step.label, step.place, source, self._html(step.symbol), lines, result)

    def _repeats(self, chapter: Chapter) -> DataTable | None:
        """A row for each other place where a step comes out differently, and a column for each term."""
        shown = {step.name: in_units(step.result, self._units) for step in chapter.equations}
        worked = (step for step in chapter.repeats if step.name in shown and step.formula is not None)
        differing = (step for step in worked if in_units(step.result, self._units) != shown[step.name])
        places = {step.place: dict[str, str]() for step in differing}
        headings: dict[str, str] = {}
        for step in chapter.repeats:
            if step.place in places and isinstance(step.result, Quantity):
                places[step.place][step.name] = step.result.number(self._units)
                headings[step.name] = symbol_heading(step.symbol, step.result.unit, self._units)
        rows = [[place, *(found.get(name, "") for name in headings)] for place, found in places.items()]
        return DataTable("", [say("elsewhere"), *headings.values()], rows) if rows else None

    def _symbol(self, step: Step) -> Markup:
        """A text, such as a series' name, has no symbol."""
        return Markup() if isinstance(step.result, str) else self._html(step.symbol)

    def _html(self, box: Box) -> Markup:
        return Markup(as_html(box, self._units))
