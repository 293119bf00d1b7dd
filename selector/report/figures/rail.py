"""The figures in the report of an axis on rails."""

from selector.jobs.selection.selection import Selection
from selector.quantities.display import UnitSystem
from selector.report.exhibits import Exhibit
from selector.report.figures.axis import Shapes, axis_figures, dimension_of


def figures(selection: Selection, units: UnitSystem) -> list[Exhibit]:
    length, width, height, rail = (
        dimension_of(selection, name) for name in ("block_length", "block_width", "height", "rail_width")
    )
    return axis_figures(selection, units, Shapes(length, width, height, rail))
