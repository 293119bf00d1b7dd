"""The page for the drawing office: the part's outline, and what the rule files list under `drawing`."""

import math
from collections.abc import Iterator, Sequence

from selector.jobs.selection.sized_part import SizedPart
from selector.quantities.display import UnitSystem, in_units
from selector.report.content import DrawingOffice
from selector.report.exhibits import say
from selector.report.figures.registry import OUTLINE_OF_FAMILY
from selector.report.inputs import Fact, InputGroup
from selector.rulebook.evaluation import of_part
from selector.rulebook.method import label_of
from selector.rulebook.schema import Rule


def drawing_office(part: SizedPart, units: UnitSystem) -> DrawingOffice | None:
    """Nothing for a part that fails, which nobody should draw in."""
    listed = part.evaluation.method.drawing
    if part.status == "fail" or not listed:
        return None
    groups = (InputGroup(title, list(_facts(part, names, units))) for title, names in listed.items())
    outlines = OUTLINE_OF_FAMILY.get(part.shelf.family.name)
    return DrawingOffice(
        list(outlines(part, units)) if outlines else [], [each for each in groups if each.facts]
    )


def _facts(part: SizedPart, names: Sequence[str], units: UnitSystem) -> Iterator[Fact]:
    """A rule whose `when` doesn't hold is left out; any other that is unknown is said to be."""
    for name in names:
        term = part.evaluation.method.terms.get(name)
        if term is None:
            continue  # another vendor's method has it
        if (
            isinstance(term, Rule)
            and term.when
            and of_part(part.evaluation.value(term.when), part.index) == 0
        ):
            continue
        value = say("not_on_record") if math.isnan(part.number(name)) else part.shown(name)
        yield Fact(label_of(name, term), in_units(value, units))
