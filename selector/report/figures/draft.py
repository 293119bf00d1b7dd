"""The layout of an axis that carries nothing yet."""

import math
from dataclasses import replace

from selector.families.axis.duty import Axis
from selector.families.family import noun
from selector.families.shaft.application import ShaftApplication
from selector.jobs.selection.request import Request
from selector.quantities.display import UnitSystem
from selector.report.exhibits import Figure
from selector.report.figures.axis_layout import Shapes, layout_figure


def bare_layout(request: Request, units: UnitSystem) -> Figure:
    """Without the request's masses, and with parts of no particular size."""
    axis: Axis = request.duty.model
    bare = replace(axis, application=axis.application.model_copy(update={"masses": ()}))
    shapes = Shapes(math.nan, math.nan, math.nan, math.nan, isinstance(axis.application, ShaftApplication))
    return layout_figure(bare, shapes, noun(request.shelf.family.part), units)
