"""The load, seen along the axis."""

import math
from collections.abc import Iterator

from selector.families.indexer.application import IndexerApplication
from selector.families.indexer.loads import LOAD, Body, Conveyor
from selector.quantities.display import Quantity, UnitSystem
from selector.report.drawing.svg import (
    CENTRE_LINE,
    HIDDEN,
    OUTLINE,
    PART,
    RED,
    SOLID,
    Canvas,
    Point,
    scale_to_fit,
)
from selector.report.exhibits import Figure
from selector.report.figures import say

_ORIGIN = (0.0, 0.0)
_MOST_DRAWN = 72  # of one kind of mass
_MOST_LABELLED = 12
_CONVEYOR_SPAN = 7  # in sprocket radii


def layout(application: IndexerApplication, names: list[str], step: float, units: UnitSystem) -> Figure:
    """`step` is the load's turn in one index."""
    gear, conveyor = application.gear, application.conveyor
    sprocket = conveyor.sprocket_diameter / 2 if conveyor else 0.0
    reach = max(sprocket, *map(_reach, application.masses)) or 1.0
    pinion = (gear.pitch_diameter or 0) / 2 if gear else 0.0
    wheel = pinion * gear.load_teeth / gear.indexer_teeth if gear else 0.0
    indexer = (-pinion - wheel, 0.0)
    extent = [(-reach, -reach), (max(reach, sprocket * _CONVEYOR_SPAN), reach), (indexer[0] - pinion, wheel)]
    canvas = Canvas(scale_to_fit(extent, 360, 150))

    bodies = sorted(zip(application.masses, names, strict=True), key=lambda each: bool(each[0].radius))
    for number, (body, name) in enumerate(bodies):
        mark = _draw_body(canvas, body, _ORIGIN if body.shaft == LOAD else indexer, number)
        if number < _MOST_LABELLED:
            canvas.label(mark, f"{body.count} × {name}" if body.count > 1 else name)
    if conveyor:
        _draw_conveyor(canvas, conveyor, step, units)
    if pinion:
        canvas.circle(indexer, pinion, CENTRE_LINE)
        canvas.circle(_ORIGIN, wheel, CENTRE_LINE)
    if pinion or not gear:
        canvas.dot(indexer, 5, PART)
        canvas.label(indexer, say("indexer"), PART.stroke)
    if sprocket or any(map(_reach, application.masses)):
        if all((body.diameter or 0) < 2 * reach for body in application.masses) and sprocket < reach:
            canvas.circle(_ORIGIN, reach, CENTRE_LINE)  # what is swept, or the dimension would span nothing
        size = Quantity(2 * reach, "mm").text(units)
        canvas.dimension((0, -reach), (0, reach), f"Ø {size}", side="left")
    _draw_step(canvas, reach + 9 / canvas.scale, step, swings=bool(application.motion.swing))
    applies = {"along_the_shaft": True, "conveyor_not_to_scale": conveyor, "angle_left_out": not conveyor}
    return Figure(say("layout"), canvas.svg(), say.those(applies))


def _polar(centre: Point, radius: float, angle: float) -> Point:
    return centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)


def _reach(body: Body) -> float:
    return (body.radius or 0) + (body.diameter or math.hypot(body.length or 0, body.width or 0)) / 2


def _places(body: Body) -> Iterator[float]:
    drawn = min(body.count, _MOST_DRAWN) if body.radius else 1
    return ((body.angle or 0) + math.tau * each / drawn for each in range(drawn))


def _draw_body(canvas: Canvas, body: Body, axis: Point, number: int) -> Point:
    """Gives a point on it for its label: another for each body, so that the labels spread out."""
    centres = []
    for angle in _places(body):
        centres.append(centre := _polar(axis, body.radius or 0, angle))
        if body.length and body.width:
            half, corner = math.hypot(body.length, body.width) / 2, math.atan2(body.width, body.length)
            turns = (corner, math.pi - corner, math.pi + corner, -corner)
            canvas.polygon([_polar(centre, half, angle + turn) for turn in turns], SOLID)
        elif body.diameter:
            style = HIDDEN if body.inertia else OUTLINE
            for diameter in filter(None, (body.diameter, body.bore)):
                canvas.circle(centre, diameter / 2, style)
        else:
            canvas.dot(centre, 2.5)
    if body.radius:
        return centres[-number % len(centres)]
    return _polar(axis, (body.diameter or body.width or 0) / 2, math.radians(235 + 25 * number))


def _draw_conveyor(canvas: Canvas, conveyor: Conveyor, step: float, units: UnitSystem) -> None:
    radius, slope = conveyor.sprocket_diameter / 2, conveyor.slope or 0.0
    # Drawn with the drive at the head, so an uphill conveyor falls away from it.
    tail = _polar(_ORIGIN, radius * _CONVEYOR_SPAN, -slope)
    up = math.pi / 2 - slope
    canvas.circle(_ORIGIN, radius, OUTLINE)
    canvas.circle(tail, radius, HIDDEN)
    for side in (radius, -radius):
        canvas.line(_polar(_ORIGIN, side, up), _polar(tail, side, up))
    tip = _polar(_polar(_ORIGIN, radius * 1.3, up), 2.5 * radius, -slope)
    start = _polar(tip, step * radius, -slope)
    canvas.arrow(start, tip)
    canvas.label(start, say("feed", length=Quantity(step * radius, "mm").text(units)), RED)


def _draw_step(canvas: Canvas, radius: float, step: float, swings: bool) -> None:
    sweep = min(step, math.tau * 0.97)
    arc = [_polar(_ORIGIN, radius, math.pi / 4 + sweep * each / 48) for each in range(49)]
    canvas.polyline(arc[:-1], OUTLINE._replace(stroke=RED))
    canvas.arrow(arc[-3], arc[-1])
    if swings:
        canvas.arrow(arc[2], arc[0])
    canvas.label(arc[24], say("swing_of" if swings else "step_of", angle=Quantity(step, "deg")), RED)
