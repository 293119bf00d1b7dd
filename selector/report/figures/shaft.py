"""The report's figures for an axis on round shafts: their supports, and their worst deflection."""

import math
from collections.abc import Iterator

import numpy as np

from selector.families.axis.duty import Axis
from selector.families.bush.application import BushApplication
from selector.families.shaft.application import ShaftApplication
from selector.families.shaft.duty import bend, travel_start
from selector.jobs.selection.selection import Selection
from selector.mechanics.beams import Beam
from selector.quantities.arrays import Array
from selector.quantities.display import Quantity, UnitSystem, rounded
from selector.report.drawing.svg import (
    BRAND,
    CENTRE_LINE,
    GREY,
    HIDDEN,
    PART,
    RED,
    SOLID,
    WHITE,
    Canvas,
    Style,
)
from selector.report.exhibits import Exhibit, Figure
from selector.report.figures import say
from selector.report.figures.arm import arm_figure
from selector.report.figures.axis import Shapes, axis_figures, dimension_of
from selector.report.figures.open_bush import open_bush_figure

_WIDTH, _HEIGHT, _SAG, _SUPPORT = 400.0, 70.0, 26.0, 9.0  # points on paper
_BLANK = Style("none", WHITE)


def figures(selection: Selection, units: UnitSystem) -> list[Exhibit]:
    length, width, diameter = (
        dimension_of(selection, name) for name in ("part_length", "part_width", "shaft_diameter")
    )
    shapes = Shapes(length, width, width, diameter, round=True)
    layout, *others = axis_figures(selection, units, shapes)
    return [layout, *_shaft_figures(selection, shapes, units), *others]


def _shaft_figures(selection: Selection, shapes: Shapes, units: UnitSystem) -> Iterator[Figure]:
    axis: Axis = selection.request.duty.model
    assert isinstance(axis.application, ShaftApplication)
    if isinstance(axis.application, BushApplication) and dimension_of(selection, "is_open") > 0:
        yield open_bush_figure(selection)
    sag = "shaft_deflection" if axis.application.point else "deflection"
    if axis.application.is_arm and dimension_of(selection, sag) > 0:
        yield arm_figure(selection, units)
    if not ((shaft := axis.application.shaft) and shaft.span):
        return
    drawing = _Drawing(axis, Beam(shaft.span, shaft.ends), shapes, units)
    caption = say.those({f"ends_{shaft.ends}": True, "travel_ends": True})
    yield Figure(say("shafts"), drawing.plan().svg(), caption)
    if shaft.beam and dimension_of(selection, sag) > 0:
        yield drawing.deflected(selection, shaft.beam)


class _Drawing:
    def __init__(self, axis: Axis, shaft: Beam, shapes: Shapes, units: UnitSystem) -> None:
        self.axis, self.shaft, self.units = axis, shaft, units
        pattern = axis.application.pattern
        self.length, self.width, self.diameter = (
            size if size > 0 else shaft.span / nominal
            for size, nominal in ((shapes.length, 25), (shapes.width, 30), (shapes.guide_width, 60))
        )
        self.style = PART if math.isfinite(shapes.length + shapes.width) else PART._replace(dash="2.5 2")
        # The mechanics put touching parts at one point; the drawing sets them side by side.
        self.along = np.array(pattern.side_by_side(self.length))
        self.guides = pattern.on_guides

    def plan(self) -> Canvas:
        axis, span = self.axis, self.shaft.span
        levels = [float(axis.blocks[guide[0], 1]) for guide in self.guides]
        canvas = Canvas(min(_WIDTH / span, _HEIGHT / (levels[0] - levels[-1] + self.width)))
        start = travel_start(axis, self.shaft)
        along = start + self.along
        if self.shaft.ends == "cantilever":  # the mechanics go on to the very tip, which no part can reach
            along -= along.max() + axis.stroke + self.length / 2 - span
        for y, guide in zip(levels, self.guides, strict=True):
            if self.shaft.ends == "supported":
                canvas.rect((span / 2, y), span, 2 * self.diameter, SOLID._replace(fill=WHITE))
            canvas.rect((span / 2, y), span, self.diameter, SOLID)
            self._supports(canvas, y, self.diameter / 2)
            for x in along[guide]:
                canvas.rect((x + axis.stroke, y), self.length, self.width, HIDDEN._replace(stroke=BRAND))
                canvas.rect((x, y), self.length, self.width, _BLANK)
                canvas.rect((x, y), self.length, self.width, self.style)
        top, bottom = (along[self.guides[0][-1]], levels[0]), levels[-1]
        canvas.dimension(
            top, (top[0] + axis.stroke, top[1]), say("stroke", length=self._mm(axis.stroke)), "above"
        )
        canvas.dimension((0, bottom), (span, bottom), say("span", length=self._mm(span)))
        return canvas

    def deflected(self, selection: Selection, beam: Beam) -> Figure:
        """The first part's shaft in its worst case, in the plane of its largest deflection."""
        part, bending = selection.parts[0], bend(self.axis, beam)
        sags = part.evaluation.grid("station_deflection", ["station"], part.index)
        worst = int(sags.argmax())
        case, place = bending.cases[worst], float(bending.places[worst])
        weight, largest = dimension_of(selection, "shaft_weight"), float(sags[worst])
        toward = bending.loads.deflection[worst] + weight * bending.weight.deflection[worst]
        canvas = Canvas(_WIDTH / beam.span)
        sag = _SAG / canvas.scale

        def drawn(x: Array) -> Array:
            loaded = beam.under_loads(x, case.at, case.forces, case.couples).deflection
            return np.asarray(-sag * ((loaded + weight * beam.under_own_weight(x).deflection) / toward).real)

        canvas.line((0, 0), (beam.span, 0), CENTRE_LINE)
        self._supports(canvas, 0, 0)
        x = np.linspace(0, beam.span, 121)
        canvas.polyline(zip(x, drawn(x), strict=True), Style(GREY, width=2.2))
        own = self.guides[int(case.shaft)]
        places, spread = case.at[: len(own)], self.along[own] - self.axis.blocks[own, 0]
        for at, y in zip(places + spread, drawn(places), strict=True):
            canvas.rect((at, y), self.length, 9 / canvas.scale, self.style)
        canvas.arrow((place, 0), (place, -sag))
        canvas.text(canvas.beside((place, 0), 0, 8), self._mm(largest), colour=RED, bold=True)
        if place < beam.span * 0.999:
            canvas.dimension((0, 0), (place, -sag), self._mm(place))
        caption = say(
            "deflected_caption",
            shaft=int(case.shaft) + 1,
            part=part.part_number,
            phase=str(case.phase),
            times=rounded(sag / largest, 2),
        )
        return Figure(say("deflected"), canvas.svg(), caption)

    def _supports(self, canvas: Canvas, y: float, radius: float) -> None:
        size, ends = _SUPPORT / canvas.scale, self.shaft.ends
        for x, outward in ((0.0, -1), (self.shaft.span, 1)):
            if ends == "pinned":
                foot = y - radius - size
                canvas.polygon([(x, y - radius), (x - 0.6 * size, foot), (x + 0.6 * size, foot)], SOLID)
            elif ends == "clamped" or (ends == "cantilever" and outward < 0):
                canvas.rect((x + outward * size / 2, y), size, 2 * (radius + size), SOLID._replace(fill=GREY))

    def _mm(self, length: float) -> str:
        return Quantity(length, "mm").text(self.units)
