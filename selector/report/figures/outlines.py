"""A part's outline with its mounting dimensions. What the catalog doesn't hold is not drawn."""

import math
from collections.abc import Iterator

from selector.jobs.selection.sized_part import SizedPart
from selector.quantities.display import Quantity, UnitSystem
from selector.report.drawing.svg import (
    CENTRE_LINE,
    HIDDEN,
    OUTLINE,
    PART,
    SOLID,
    WHITE,
    Canvas,
    Point,
    Side,
    scale_to_fit,
    side_by_side,
)
from selector.report.exhibits import Figure
from selector.report.figures import say

_VIEW = (120.0, 56.0)  # points for the shapes of one view
_HOLE, _RAIL_LENGTH, _RAIL_WIDTH = 2.2, 420.0, 13.0  # points on paper
_END_HOLES = 3  # that are drawn at each end of a long rail
_OPEN = OUTLINE._replace(fill=WHITE)


class _View(Canvas):
    def __init__(self, scale: float, title: str, units: UnitSystem) -> None:
        super().__init__(scale, title)
        self.units = units

    def size(self, length: float) -> str:
        return Quantity(length, "mm", 5).text(self.units)

    def across(self, length: float, y: float, side: Side, mark: str = "") -> None:
        """The dimension of a shape that is centred on x = 0."""
        if length > 0:
            self.dimension((-length / 2, y), (length / 2, y), mark + self.size(length), side)

    def upright(self, length: float, x: float, side: Side, mark: str = "") -> None:
        if length > 0:
            self.dimension((x, -length / 2), (x, length / 2), mark + self.size(length), side)

    def bolt_pattern(self, along: float, across: float) -> Point | None:
        """The outer holes, of which one is returned for a label."""
        if math.isnan(along + across):
            return None
        for x in {-along / 2, along / 2}:
            for y in {-across / 2, across / 2}:
                self.dot((x, y), _HOLE, _OPEN)
        self.across(along, across / 2, "above")
        self.upright(across, along / 2, "right")
        return -along / 2, across / 2


def rail(part: SizedPart, units: UnitSystem) -> Iterator[Figure]:
    length, width, height = map(part.number, ("block_length", "block_width", "height"))
    if math.isfinite(length + width + height):
        scale = scale_to_fit([(0, 0), (length, max(width, height))], *_VIEW)
        plan, end = _View(scale, say("from_above"), units), _View(scale, say("from_the_end"), units)
        plan.rect((0, 0), length, width, PART)
        plan.across(length, -width / 2, "below")
        hole = plan.bolt_pattern(part.number("hole_spacing_along"), part.number("hole_spacing_across"))
        if hole and (thread := part.text("block_thread")):
            plan.label(hole, thread)
        elif hole and (bolt := part.text("block_bolt_below")):
            plan.label(hole, say("bolt_from_below", bolt=bolt))
        _block_on_its_rail(end, width, height, part.number("rail_width"), part.number("rail_height"))
        yield Figure(say("block"), side_by_side([plan, end], gap=36), say("block_caption"))
    if math.isfinite(part.number("guide_length")):
        yield _rail(part, units)


def _block_on_its_rail(view: _View, width: float, height: float, rail: float, rail_height: float) -> None:
    top, bottom = height / 2, -height / 2
    view.rect((0, 0.1 * height), width, 0.8 * height, PART)
    view.across(width, top, "above")
    view.upright(height, width / 2, "right")
    if rail > 0:
        drawn = rail_height if rail_height > 0 else height / 2
        view.rect((0, bottom + drawn / 2), rail, drawn, SOLID if rail_height > 0 else HIDDEN)
        view.across(rail, bottom, "below")
        view.dimension((-rail / 2, bottom), (-rail / 2, bottom + rail_height), view.size(rail_height), "left")


def _rail(part: SizedPart, units: UnitSystem) -> Figure:
    """In points on paper, and with its middle left out, so that the ends can be read."""
    length, pitch, holes, end = map(
        part.number, ("guide_length", "rail_hole_pitch", "rail_holes", "end_distance")
    )
    view = _View(1.0, "", units)
    view.rect((0, 0), _RAIL_LENGTH, _RAIL_WIDTH, SOLID)
    view.line((-_RAIL_LENGTH / 2, 0), (_RAIL_LENGTH / 2, 0), CENTRE_LINE)
    view.dimension((-_RAIL_LENGTH / 2, 0), (_RAIL_LENGTH / 2, 0), view.size(length))
    if not (holes > 1 and end >= 0):
        return Figure(say("rail"), view.svg(), say("rail_without_holes"))
    first, count = 42 - _RAIL_LENGTH / 2, int(holes)
    cut_short = count > 2 * _END_HOLES
    step = 50 if cut_short else -2 * first / (count - 1)
    for x in (first + n * step for n in range(_END_HOLES if cut_short else count)):
        view.dot((x, 0), 1.4 * _HOLE, _OPEN)
        view.dot((-x, 0), 1.4 * _HOLE, _OPEN)
    for x in (-3, 3) if cut_short else ():
        view.line((x - 3, -0.8 * _RAIL_WIDTH), (x + 3, 0.8 * _RAIL_WIDTH))
    view.dimension((-_RAIL_LENGTH / 2, 0), (first, 0), view.size(end), "above")
    view.dimension((first, 0), (-first, 0), f"{count - 1} × {view.size(pitch)}", "above")
    view.dimension((-first, 0), (_RAIL_LENGTH / 2, 0), view.size(end), "above")
    return Figure(say("rail"), view.svg(), say("rail_caption", holes=count))


def bush(part: SizedPart, units: UnitSystem) -> Iterator[Figure]:
    if part.number("housing_width") > 0 and part.number("housing_height") > 0:
        yield from _housing(part, units)
        return
    diameter, length, bore = map(part.number, ("outer_diameter", "length", "shaft_diameter"))
    flange, thickness, circle = map(
        part.number, ("flange_diameter", "flange_thickness", "flange_bolt_circle")
    )
    if views := _sleeve(diameter, length, bore, units, widest=flange):
        side, end = views
        if flange > 0 and thickness > 0:
            x = 0 if part.text("flange_position").startswith("cent") else (thickness - length) / 2
            side.rect((x, 0), thickness, flange, PART)
            side.dimension((x - thickness / 2, 0), (x + thickness / 2, 0), side.size(thickness), "above")
            side.upright(flange, x, "left", "Ø ")
        if circle > 0:
            end.circle((0, 0), circle / 2, CENTRE_LINE)
            end.across(circle, 0, "above", "Ø ")
        yield Figure(say("bush"), side_by_side(views, gap=36), say("sleeve_caption"))


def nut(part: SizedPart, units: UnitSystem) -> Iterator[Figure]:
    diameter, length, bore = map(part.number, ("nut_outer_diameter", "nut_length", "shaft_diameter"))
    if views := _sleeve(diameter, length, bore, units):
        yield Figure(say("nut"), side_by_side(views, gap=36), say("nut_caption"))


def roller(part: SizedPart, units: UnitSystem) -> Iterator[Figure]:
    diameter, width, pin = map(part.number, ("outer_diameter", "width", "stud_or_bore"))
    if views := _sleeve(diameter, width, pin, units):
        if thread := part.text("stud_thread"):
            views[1].label((0, 0), say("stud_thread", thread=thread))
        caption = say.those({"to_scale": True, "stud_length": part.text("kind") == "stud"})
        yield Figure(say("roller"), side_by_side(views, gap=36), caption)


def _sleeve(diameter: float, length: float, bore: float, units: UnitSystem, widest: float = 0) -> list[_View]:
    """From the side and from the end."""
    if math.isnan(diameter + length):
        return []
    scale = scale_to_fit([(0, 0), (length, widest if widest > diameter else diameter)], *_VIEW)
    side, end = _View(scale, say("from_the_side"), units), _View(scale, say("from_the_end"), units)
    side.rect((0, 0), length, diameter, PART)
    side.across(length, -diameter / 2, "below")
    side.upright(diameter, length / 2, "right", "Ø ")
    end.circle((0, 0), diameter / 2, PART)
    if bore > 0:
        side.rect((0, 0), length, bore, HIDDEN)
        end.circle((0, 0), bore / 2, SOLID)
        end.across(bore, 0, "below", "Ø ")
    return [side, end]


def _housing(part: SizedPart, units: UnitSystem) -> Iterator[Figure]:
    names = ("length", "housing_width", "housing_height", "centre_height", "shaft_diameter")
    length, width, height, centre, bore = map(part.number, names)
    if math.isnan(length):
        return
    scale = scale_to_fit([(0, 0), (length, max(width, height))], *_VIEW)
    plan, end = _View(scale, say("from_above"), units), _View(scale, say("from_the_end"), units)
    plan.rect((0, 0), length, width, PART)
    plan.across(length, -width / 2, "below")
    hole = plan.bolt_pattern(part.number("hole_spacing_along"), part.number("hole_spacing_across"))
    if hole and (thread := part.text("mounting_thread")):
        plan.label(hole, thread)
    end.rect((0, 0), width, height, PART)
    end.across(width, height / 2, "above")
    end.upright(height, width / 2, "right")
    if centre > 0 and bore > 0:
        end.circle((0, height / 2 - centre), bore / 2, SOLID)
        end.across(bore, height / 2 - centre, "below", "Ø ")
        end.dimension((-width / 2, height / 2), (0, height / 2 - centre), end.size(centre), "left")
    yield Figure(say("housing"), side_by_side([plan, end], gap=36), say("housing_caption"))
