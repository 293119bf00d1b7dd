"""The report's figure of a shaft that slides out through its nuts."""

import numpy as np

from selector.families.axis.duty import Axis
from selector.families.shaft.arm import bend_arm
from selector.jobs.selection.selection import Selection
from selector.quantities.display import Quantity, UnitSystem, rounded
from selector.report.drawing.svg import CENTRE_LINE, GREY, PART, RED, Canvas, Style
from selector.report.exhibits import Figure
from selector.report.figures import say
from selector.report.figures.axis import dimension_of

_WIDTH, _SAG, _NUT = 400.0, 34.0, 11.0  # points on paper


def arm_figure(selection: Selection, units: UnitSystem) -> Figure:
    """The first part's shaft in its worst case, in the plane of its largest deflection."""
    axis: Axis = selection.request.duty.model
    bend = "shaft_deflection" if axis.application.point else "deflection"
    weight, largest, length, carriage = (
        dimension_of(selection, name) for name in ("shaft_weight", bend, "part_length", "carriage_length")
    )
    arm = bend_arm(axis)
    bent = arm.loads + weight * arm.weight
    worst = np.unravel_index(np.abs(bent).argmax(), bent.shape)
    x, place = arm.places[worst[:-1]], float(arm.places[worst])
    canvas = Canvas(_WIDTH / float(np.ptp(x)))
    sag = _SAG / canvas.scale

    def mm(value: float) -> str:
        return Quantity(value, "mm").text(units)

    canvas.line((x[0], 0), (x[-1], 0), CENTRE_LINE)
    canvas.polyline(zip(x, -sag * (bent[worst[:-1]] / bent[worst]).real, strict=True), Style(GREY, width=2.2))
    if length > 0:
        outer = (carriage - length) / 2
        for centre in np.linspace(-outer, outer, axis.application.pattern.per_guide):
            canvas.rect((centre, 0), length, _NUT / canvas.scale, PART)
    canvas.arrow((place, 0), (place, -sag))
    canvas.text(canvas.beside((place, 0), 0, 8), mm(largest), colour=RED, bold=True)
    canvas.dimension((0, 0), (place, -sag), mm(abs(place)))
    caption = say(
        "deflected_caption",
        shaft=int(worst[0]) + 1,
        part=selection.parts[0].part_number,
        phase=axis.names[worst[1]],
        times=rounded(sag / largest, 2),
    )
    return Figure(say("deflected"), canvas.svg(), caption)
