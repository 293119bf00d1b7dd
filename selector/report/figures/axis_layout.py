"""An axis drawn to scale in three views: guides, numbered parts, masses, forces, drive and gravity."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from selector.families.axis.duty import Axis
from selector.families.axis.loads import AppliedForce, Load, PointMass
from selector.files.fields import EitherWay
from selector.quantities.arrays import Array
from selector.quantities.display import Quantity, UnitSystem
from selector.report.drawing.sketch import GREEN, Sketch, shortened, text_width
from selector.report.drawing.svg import (
    BRAND,
    CENTRE_LINE,
    GREY,
    HIDDEN,
    INK,
    LOAD,
    PART,
    RED,
    SOLID,
    THIN,
    WHITE,
    Canvas,
    Point,
    Side,
    Style,
)
from selector.report.exhibits import Figure
from selector.report.figures import say

X, Y, Z = range(3)
_ROOM_ACROSS, _ROOM_DOWN = 270.0, 170.0  # points for the shapes of two views together
_MOST_NAMED, _MOST_DIMENSIONED = 10, 3
_ARROW = 24.0
# An arrow's tail, middle and head, in shares of its length from the place that it marks.
_TOWARD, _THROUGH, _AWAY = (-1.0, -0.5, 0.0), (-0.4, 0.0, 0.4), (0.0, 0.4, 0.8)
_PARTS = {"Fx": "N", "Fy": "N", "Fz": "N", "Mx": "N·m", "My": "N·m", "Mz": "N·m"}
_DRIVE = CENTRE_LINE._replace(stroke=GREEN, width=0.9)


class Shapes(NamedTuple):
    """In metres, NaN where unknown. A `round` guide is a shaft with its part around it."""

    length: float
    width: float
    height: float
    guide_width: float
    round: bool = False


class _View(NamedTuple):
    name: str
    right: int
    up: int
    toward_viewer: tuple[int, int, int]

    def of(self, point: Sequence[float] | Array) -> Point:
        return float(point[self.right]), float(point[self.up])


_PLAN = _View("plan_view", X, Y, (0, 0, 1))
_SIDE = _View("side_view", X, Z, (0, -1, 0))
_END = _View("end_view", Y, Z, (1, 0, 0))


def layout_figure(axis: Axis, shapes: Shapes, noun: str, units: UnitSystem) -> Figure:
    drawing = _Drawing(axis, shapes, units)
    plan, side, end = (drawing.view(view).finished() for view in (_PLAN, _SIDE, _END))
    key, sheet = drawing.key(), Sketch()
    column = max(plan.extent.right, side.extent.right) + 14
    row = (
        max(plan.extent.bottom, plan.extent.top + key.extent.height)
        + 16
        - min(side.extent.top, end.extent.top)
    )
    sheet.place(plan, 0, 0)
    sheet.place(key, column + 14 - key.extent.left, plan.extent.top - key.extent.top)
    sheet.place(side, 0, row)
    sheet.place(end, column - end.extent.left, row)
    return Figure(say("layout"), sheet.svg(), drawing.caption(noun))


class _Drawing:
    def __init__(self, axis: Axis, shapes: Shapes, units: UnitSystem) -> None:
        application = axis.application
        self.axis, self.units, self.pattern = axis, units, application.pattern
        self.loads: dict[str, Load] = {f"m{n}": each for n, each in enumerate(application.masses, 1)}
        self.loads |= {f"F{n}": each for n, each in enumerate(application.applied, 1)}
        self.named = sorted(self.loads, key=lambda name: int(name[1:]))[:_MOST_NAMED]
        self.drive = (0.0, application.drive.y, application.drive.z)
        self.point = np.transpose(application.point.ends) if application.point else np.empty((0, 3))
        places = np.vstack([*(np.transpose(load.ends) for load in self.loads.values()), self.point])

        self.known = all(map(math.isfinite, shapes[:2]))
        self.shapes = self._completed(shapes, float(abs(places).max(initial=0)))
        self.size = np.array(self.shapes[:3])
        self.blocks = np.column_stack([axis.blocks, np.zeros(len(axis.blocks))])
        self.blocks[:, X] = self.pattern.side_by_side(self.shapes.length)
        # A block straddles the top of its rail; a bush surrounds its shaft.
        self.blocks[:, Z] = 0 if shapes.round else self.shapes.height * 0.2
        reach = self.size * (0.9, 0.5, 0.5)
        corners = np.vstack([self.blocks - reach, self.blocks + reach, places, self.drive, (0, 0, 0)])
        self.low, self.high = corners.min(axis=0), corners.max(axis=0)
        self.guide_length = float(np.ptp(self.blocks[:, X]) + 2 * reach[X])
        span = self.high - self.low
        self.scale = float(min(_ROOM_ACROSS / (span[X] + span[Y]), _ROOM_DOWN / (span[Y] + span[Z])))

    def view(self, view: _View) -> Canvas:
        canvas = Canvas(self.scale, say(view.name))
        self._guides(canvas, view)
        self._drive(canvas, view)
        self._parts(canvas, view)
        marks = self._loads(canvas, view) + self._point(canvas, view)
        self._compass(canvas, view)
        self._dimensions(canvas, view)
        if view is _PLAN:
            self._numbers(canvas, marks)
        return canvas

    def key(self) -> Sketch:
        sketch = Sketch()
        down = 0
        for name in (each for each in self.loads if each in self.named):
            load = self.loads[name]
            words = list(filter(None, [shortened(load.name, 80), *self._amounts(load)]))
            sketch.text((0, down), name, "start", _colour(load), bold=True)
            for first in range(0, len(words) or 1, 3):
                sketch.text((22, down), ", ".join(words[first : first + 3]), "start")
                down += 11
        if len(self.point):
            sketch.text((0, down), "P", "start", BRAND, bold=True)
            sketch.text((22, down), say("tool_point"), "start")
        return sketch

    def caption(self, noun: str) -> str:
        application, loads = self.axis.application, self.loads.values()
        applies = {
            "mounting_named": application.mounting_name,
            "mounting_angles": not application.mounting_name,
            "from_the_origin": application.layout.positions,
            "from_the_centre": not application.layout.positions,
            "guides_cut_short": True,
            "size_unknown": not self.known,
            "hollow_load": any(load.moves for load in loads),
            "arrows": any(isinstance(load, AppliedForce) for load in loads),
            "either_way": any(force.reverses for force in application.applied),
            "some_named": len(loads) > len(self.named),
        }
        return say.those(
            applies,
            mounting=application.mounting_name or "",
            roll=Quantity(application.mounting.roll, "deg"),
            pitch=Quantity(application.mounting.pitch, "deg"),
            part=noun,
            named=len(self.named),
            count=len(loads),
        )

    def _completed(self, shapes: Shapes, farthest: float) -> Shapes:
        """Unknown sizes get proportions that suit the layout."""
        spacings = [self.pattern.pitch, self.pattern.guide_spacing]
        nominal = 0.35 * min(filter(None, spacings), default=farthest or 0.1)
        length = shapes.length if shapes.length > 0 else nominal
        width = shapes.width if shapes.width > 0 else 0.7 * length
        height = shapes.height if shapes.height > 0 else width if shapes.round else 0.6 * width
        guide = shapes.guide_width if shapes.guide_width > 0 else 0.45 * width
        return Shapes(length, width, height, guide, shapes.round)

    def _body(self, canvas: Canvas, view: _View, centre: Point, size: Point, style: Style) -> None:
        if view is _END and self.shapes.round and math.isclose(*size):
            canvas.circle(centre, size[0] / 2, style)
        else:
            canvas.rect(centre, *size, style)

    def _guides(self, canvas: Canvas, view: _View) -> None:
        shapes = self.shapes
        size = (
            self.guide_length,
            shapes.guide_width,
            shapes.guide_width if shapes.round else 0.6 * shapes.height,
        )
        for centre in dict.fromkeys(view.of((self.pattern.middle, y, 0)) for y in self.blocks[:, Y]):
            self._body(canvas, view, centre, view.of(size), SOLID)

    def _parts(self, canvas: Canvas, view: _View) -> None:
        style = PART if self.known else PART._replace(dash="2.5 2")
        for centre in dict.fromkeys(map(view.of, self.blocks)):
            if view is not _END:
                self._body(canvas, view, centre, view.of(self.size), Style("none", WHITE))
            self._body(canvas, view, centre, view.of(self.size), style)

    def _drive(self, canvas: Canvas, view: _View) -> None:
        at = view.of(self.drive)
        if view is _END:
            canvas.dot(at, 2.6, Style(GREEN, WHITE, 1))
        else:
            end = self.guide_length / 2 + 6 / self.scale
            middle = self.pattern.middle
            end = -end if self.high[X] + self.low[X] >= 2 * middle else end  # the one with fewer loads
            at = (middle + end, at[1])
            canvas.line((middle - end, at[1]), at, _DRIVE)
        if view is not _SIDE:
            canvas.label(at, say("drive"), GREEN)

    def _loads(self, canvas: Canvas, view: _View) -> list[Point]:
        """Gives the places that their marks take. Loads that coincide in this view share a label."""
        marks: list[Point] = []
        together: dict[tuple[int, int, str], tuple[Point, list[str]]] = {}
        for name, load in self.loads.items():
            start, end = map(view.of, np.transpose(load.ends))
            colour = _colour(load)
            if start != end:
                canvas.line(start, end, HIDDEN._replace(stroke=colour))
                canvas.dot(end, 2.6, Style(colour, WHITE))
            if isinstance(load, AppliedForce):
                for push, shares in _arrows(load):
                    marks += _direction(canvas, view, start, push, LOAD, shares)
            else:
                canvas.dot(start, 2.8)
            marks += [start, end]
            if name in self.named:
                spot = (round(start[0] * self.scale / 3), round(start[1] * self.scale / 3), colour)
                together.setdefault(spot, (start, []))[1].append(name)
        for (_, _, colour), (at, names) in together.items():
            canvas.label(at, ", ".join(names), colour)
        return marks

    def _point(self, canvas: Canvas, view: _View) -> list[Point]:
        """A diamond, wide enough to go round a load's mark."""
        ends = list(dict.fromkeys(map(view.of, self.point)))
        for at in ends:
            tips = [canvas.beside(at, *each) for each in ((10, 0), (0, 10), (-10, 0), (0, -10), (10, 0))]
            for start, end in pairwise(tips):
                canvas.line(start, end, Style(BRAND, width=0.9))
        if ends:
            canvas.label(ends[0], "P", BRAND)
        return ends

    def _numbers(self, canvas: Canvas, marks: Sequence[Point]) -> None:
        """Inside each part where there is room; of many small ones, only the corners."""
        count, guides = len(self.blocks), self.pattern.on_guides
        outermost = {guides[side][end] for side in (0, -1) for end in (0, -1)}
        length, width = self.size[:2] * self.scale
        shift = (9 - length / 2, width / 2 - 7) if min(length, width) > 26 else (0, 0)
        for index, centre in enumerate(map(_PLAN.of, self.blocks)):
            number, inside = str(index + 1), canvas.beside(centre, *shift)
            clear = all(math.dist(inside, mark) * self.scale > 9 for mark in marks)
            if clear and length > text_width(number) + 2 and width > 7.5:
                canvas.text(inside, number, colour=BRAND, bold=True)
                marks = [*marks, inside]  # parts that overlap would hide each other's numbers
            elif count <= 12 or index in outermost:
                outward = 1 if centre[1] >= 0 else -1
                canvas.label((centre[0], centre[1] + outward * self.shapes.width / 2), number, BRAND)

    def _compass(self, canvas: Canvas, view: _View) -> None:
        """The origin; and beside the view, its axes and gravity."""
        for right, up in ((4, 0), (0, 4)):
            canvas.line(canvas.beside((0, 0), -right, -up), canvas.beside((0, 0), right, up), THIN)
        corner = canvas.beside(view.of(self.low), -44 if view is _END else -66, 0)
        for (right, up), letter in zip(((1, 0), (0, 1)), view.of(range(3)), strict=True):
            canvas.arrow(corner, canvas.beside(corner, 15 * right, 15 * up), THIN)
            canvas.text(canvas.beside(corner, 19 * right, 21 * up), "xyz"[int(letter)], colour=GREY)
        centre = canvas.beside(corner, 8, 42)
        _direction(canvas, view, centre, self.axis.gravity, Style(INK, width=1), _THROUGH)
        canvas.label(centre, "g")

    def _dimensions(self, canvas: Canvas, view: _View) -> None:
        def measure(start: Point, end: Point, side: Side) -> None:
            upright = side in ("left", "right")
            if length := abs(end[upright] - start[upright]):
                canvas.dimension(start, end, Quantity(length, "mm").text(self.units), side)

        def from_origin(points: Sequence[Point], side: Side) -> None:
            upright = side in ("left", "right")
            offsets = {point[upright]: point for point in points if point[upright]}
            for offset in sorted(offsets, key=abs)[-_MOST_DIMENSIONED:]:
                measure((0, 0), offsets[offset], side)

        points = [view.of(end) for name in self.named for end in np.transpose(self.loads[name].ends)]
        points += map(view.of, self.point)
        if view is _PLAN:
            from_origin([*points, view.of(self.drive)], "right")
            from_origin(points, "above")
        elif view is _END:
            from_origin([*points, view.of(self.drive)], "right")
        floor = self.blocks[0, Z] - self.shapes.height / 2
        if view is not _PLAN:
            for start, end in self._spacings(view):
                measure((start, floor), (end, floor), "below")

    def _spacings(self, view: _View) -> list[tuple[float, float]]:
        """One gap of a regular pattern; of any other, the first few and its distance from the origin."""
        places = np.unique(self.axis.blocks[:, view.right]).tolist()
        if self.axis.application.layout.positions:
            gaps = list(pairwise(places))[: 2 * _MOST_DIMENSIONED]
            return gaps if math.isclose(places[0], -places[-1]) else [*gaps, (0.0, min(places, key=abs))]
        if view is _SIDE and len(places) == 1 and self.known:
            half = self.shapes.length * self.pattern.per_guide / 2
            return [(-half, half)]
        return list(pairwise(places if view is _SIDE else places[::-1]))[:1]

    def _amounts(self, load: Load) -> list[str]:
        """A force that reverses has no one size, so it is given part by part."""
        if isinstance(load, PointMass):
            return [Quantity(load.mass, "kg").text(self.units)]
        assert isinstance(load, AppliedForce)
        if load.reverses:
            return [
                f"{name} {'±' * isinstance(part, EitherWay)}{Quantity(part, unit).text(self.units)}"
                for (name, unit), part in zip(_PARTS.items(), load.parts, strict=True)
                if part
            ]
        force = Quantity(math.hypot(load.fx, load.fy, load.fz), "N")
        moment = Quantity(math.hypot(load.mx, load.my, load.mz), "N·m")
        return [each.text(self.units) for each in (force, moment) if each.si]


def _arrows(force: AppliedForce) -> list[tuple[Array, Sequence[float]]]:
    """The steady force, and a double arrow for each part that reverses."""
    parts = force.parts[:3]
    reverses = np.array([isinstance(each, EitherWay) for each in parts])
    steady, swings = np.where(reverses, 0.0, parts), np.diag(parts)[reverses]
    both_ways = [(each, _AWAY) for each in (*swings, *-swings)]
    return [(steady, _TOWARD), *both_ways] if steady.any() or not reverses.any() else [*both_ways]


def _colour(load: Load) -> str:
    return RED if isinstance(load, AppliedForce) else INK


def _direction(
    canvas: Canvas, view: _View, at: Point, vector: Array, style: Style, shares: Sequence[float]
) -> list[Point]:
    """An arrow, or a ringed dot or cross for out of the paper or into it. Gives the places it takes."""
    right, up = view.of(vector)
    in_view, depth = math.hypot(right, up), float(vector @ view.toward_viewer)
    if in_view > 0.05 * abs(depth):
        line = [
            canvas.beside(at, *(_ARROW * share * each / in_view for each in (right, up))) for share in shares
        ]
        canvas.arrow(line[0], line[-1], style)
        return line
    thin = style._replace(width=0.8)
    canvas.dot(at, 4, thin)
    if depth > 0:
        canvas.dot(at, 1, Style(style.stroke, style.stroke))
    elif depth < 0:
        for slope in (2.8, -2.8):
            canvas.line(canvas.beside(at, -2.8, -slope), canvas.beside(at, 2.8, slope), thin)
    return [at]
