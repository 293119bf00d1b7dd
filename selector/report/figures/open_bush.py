"""The report's figure of an open bush: which way its loads act, beside its opening."""

import math

import numpy as np

from selector.families.axis.duty import Axis
from selector.jobs.selection.selection import Selection
from selector.quantities.display import rounded
from selector.report.drawing.svg import HIDDEN, PART, SOLID, Canvas, Point
from selector.report.exhibits import Figure
from selector.report.figures import say
from selector.report.figures.axis import dimension_of

_SHAFT, _BUSH, _ARROW = 14.0, 23.0, 34.0  # points on paper
_OPENING, _SECTOR = math.radians(35), math.radians(10)


def open_bush_figure(selection: Selection) -> Figure:
    axis: Axis = selection.request.duty.model
    canvas = Canvas(1.0)
    around = np.linspace(_OPENING - math.pi, math.pi - _OPENING, 49)
    canvas.polygon([*(_at(_BUSH, a) for a in around), *(_at(_SHAFT, a) for a in around[::-1])], PART)
    canvas.circle((0, 0), _SHAFT, SOLID)
    canvas.text((0, -_SHAFT - 5), "−z")
    lean, outer = math.atan(dimension_of(selection, "open_side_share")), _BUSH + _ARROW + 4
    canvas.polyline(
        [_at(_BUSH, -lean), *(_at(outer, a) for a in np.linspace(-lean, lean, 17)), _at(_BUSH, lean)], HIDDEN
    )
    canvas.text((0, outer + 7), say("full_rating"))

    # The largest load of each sector, as an arrow that pushes on the bush.
    loads = (axis.loads.radial - 1j * axis.loads.lateral).ravel()
    loads = loads[np.argsort(np.abs(loads))]
    for load in {round(np.angle(each) / _SECTOR): each for each in loads[loads != 0]}.values():
        length, angle = _ARROW * max(abs(load / loads[-1]), 0.25), float(np.angle(load))
        canvas.arrow(_at(_BUSH + length, angle), _at(_BUSH, angle))

    factor = dimension_of(selection, "open_factor")
    applies = {"open_bush_caption": True, "derated_outside": factor > 0, "unrated_outside": not factor > 0}
    return Figure(say("open_bush"), canvas.svg(), say.those(applies, factor=rounded(factor, 2)))


def _at(radius: float, from_top: float) -> Point:
    return radius * math.sin(from_top), radius * math.cos(from_top)
