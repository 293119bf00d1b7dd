"""Drawings to scale. Points are in the model's units with y upward; sizes on paper are in points.

    canvas = Canvas(scale_to_fit(outline, 300, 200), title="From above")
    canvas.polygon(outline, PART)
    canvas.dimension((0, 0), (0.2, 0), "200 mm", side="below")
    canvas.label((0.1, 0.05), "Table")
    Figure("Layout", canvas.svg())

Dimensions and labels are set last, clear of the shapes and of each other. `BRAND` is the brand's colour.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import count, pairwise
from typing import Literal, NamedTuple

import numpy as np

from selector.report.drawing.sketch import (
    BRAND,
    GREY,
    INK,
    PAGE_WIDTH,
    PALE,
    RED,
    WHITE,
    Box,
    Point,
    Sketch,
    Style,
    finite_runs,
    shortened,
    text_box,
    text_width,
)

__all__ = ["BRAND", "GREY", "INK", "RED", "WHITE", "Canvas", "Point", "Style", "scale_to_fit", "side_by_side"]

Side = Literal["below", "above", "left", "right"]

OUTLINE = Style()
THIN = Style(GREY, width=0.4)
CENTRE_LINE = Style(GREY, width=0.4, dash="7 2 1.5 2")
HIDDEN = Style(GREY, width=0.5, dash="2.5 2")
SOLID = Style(GREY, PALE, 0.6)  # what surrounds the part
PART = Style(BRAND, BRAND, 0.9, opacity=0.16)  # what is being sized
LOAD = Style(RED, width=1.2)

_LANE = 14.0  # between one dimension line and the next
_LEADER_FROM = 13.0
_HEMMED_IN = 80.0  # a label that finds no place nearer may lead across other text
_DIRECTIONS = (45, 135, -45, -135, 0, 180, 90, -90, 20, 160, -20, -160, 68, 112, -68, -112)


class _Dimension(NamedTuple):
    start: Point
    end: Point
    text: str
    side: Side


def scale_to_fit(points: Iterable[Point], width: float = 380, height: float = 220) -> float:
    """Points on paper for each unit of the model."""
    box = Box.around(points)
    scales = [room / size for room, size in ((width, box.width), (height, box.height)) if size > 0]
    return min(scales, default=1.0)


class Canvas:
    def __init__(self, scale: float, title: str = "") -> None:
        self.scale = scale
        self.title = title
        self._sketch = Sketch()
        self._taken: list[Box] = []
        self._dimensions: list[_Dimension] = []
        self._labels: list[tuple[Point, str, str]] = []

    def line(self, start: Point, end: Point, style: Style = OUTLINE) -> None:
        self.polyline([start, end], style)

    def polyline(self, points: Iterable[Point], style: Style = OUTLINE) -> None:
        for run in finite_runs(map(self._on_paper, points)):
            self._stroke(run, style)

    def polygon(self, points: Iterable[Point], style: Style = OUTLINE) -> None:
        if corners := [point for run in finite_runs(map(self._on_paper, points)) for point in run]:
            self._sketch.path(corners, style, closed=True)
            self._keep_clear([*corners, corners[0]])

    def rect(self, centre: Point, width: float, height: float, style: Style = OUTLINE) -> None:
        signs = ((-1, -1), (1, -1), (1, 1), (-1, 1))
        corners = [(centre[0] + dx * width / 2, centre[1] + dy * height / 2) for dx, dy in signs]
        self.polygon(corners, style)

    def circle(self, centre: Point, radius: float, style: Style = OUTLINE) -> None:
        (x, y), radius = self._on_paper(centre), radius * self.scale
        self._sketch.circle((x, y), radius, style)
        turn = [math.tau * step / 24 for step in range(25)]
        self._keep_clear([(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in turn])

    def dot(self, at: Point, radius: float = 2, style: Style = Style(INK, INK)) -> None:  # noqa: B008
        """A mark whose radius is in points."""
        self._taken.append(self._sketch.circle(self._on_paper(at), radius, style))

    def arrow(self, tail: Point, tip: Point, style: Style = LOAD) -> None:
        start, end = self._on_paper(tail), self._on_paper(tip)
        length = math.dist(start, end)
        if length > 0:
            self._stroke([start, _between(end, start, min(3 / length, 1))], style)
            self._taken.append(self._sketch.arrowhead(start, end, style.stroke, 4.5 + 1.5 * style.width))

    def beside(self, at: Point, right: float, up: float) -> Point:
        """The model's point that lies so many points from `at` on paper: for arrows of a fixed length."""
        return at[0] + right / self.scale, at[1] + up / self.scale

    def text(
        self, at: Point, text: str, anchor: str = "middle", colour: str = INK, bold: bool = False
    ) -> None:
        """Exactly here. `anchor` is start, middle or end."""
        self._taken.append(self._sketch.text(self._on_paper(at), text, anchor, colour, bold=bold))

    def label(self, at: Point, text: str, colour: str = INK) -> None:
        """In the nearest free place, with a leader if that is some way off."""
        self._labels.append((self._on_paper(at), shortened(text, 150), colour))

    def dimension(self, start: Point, end: Point, text: str, side: Side = "below") -> None:
        """The horizontal distance (below, above) or the vertical one (left, right), outside the drawing."""
        if all(map(math.isfinite, (*start, *end))):
            self._dimensions.append(_Dimension(self._on_paper(start), self._on_paper(end), text, side))

    def finished(self) -> Sketch:
        """With dimensions, labels and title. The canvas itself stays as it is."""
        sketch, taken, shapes = Sketch(), list(self._taken), self._sketch.extent
        sketch.place(self._sketch, 0, 0)
        lanes: list[Box] = []
        lettering = Sketch()  # goes over every line
        for dimension in sorted(self._dimensions, key=lambda each: abs(_span(each)[1] - _span(each)[0])):
            taken += _set_dimension(sketch, lettering, dimension, shapes, lanes)
        for at, text, colour in self._labels:
            taken += _set_label(lettering, at, text, colour, taken)
        if lettering.elements:
            sketch.place(lettering, 0, 0)
        if self.title:
            box = sketch.extent
            sketch.text(
                ((shapes.left + shapes.right) / 2, box.bottom + 11), self.title, colour=GREY, bold=True
            )
        return sketch

    def svg(self) -> str:
        return self.finished().svg()

    def _on_paper(self, point: Point) -> Point:
        return float(point[0]) * self.scale, -float(point[1]) * self.scale

    def _stroke(self, points: Sequence[Point], style: Style) -> None:
        self._sketch.path(points, style)
        self._keep_clear(points)

    def _keep_clear(self, points: Sequence[Point]) -> None:
        self._taken += _boxes_along(points)


def side_by_side(views: Sequence[Canvas], gap: float = 22) -> str:
    """In rows as wide as the page; the views of a row have y = 0 at one height."""
    sheet, row, left = Sketch(), Sketch(), 0.0
    rows = [row]
    for view in (each.finished() for each in views):
        if left and left + view.extent.width > PAGE_WIDTH * 1.15:
            row, left = Sketch(), 0.0
            rows.append(row)
        row.place(view, left - view.extent.left, 0)
        left += view.extent.width + gap
    for row in rows:
        top = sheet.extent.bottom + gap / 2 if sheet.elements else 0
        sheet.place(row, -row.extent.width / 2, top - row.extent.top)
    return sheet.svg()


def _between(start: Point, end: Point, share: float) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def _boxes_along(points: Sequence[Point]) -> Iterator[Box]:
    for start, end in pairwise(points):
        slant = min(abs(end[0] - start[0]), abs(end[1] - start[1]))
        pieces = min(int(slant / 4) + 1, 100)
        marks = [_between(start, end, step / pieces) for step in range(pieces + 1)]
        yield from (Box.around(pair).grown(0.5) for pair in pairwise(marks))


def _span(dimension: _Dimension) -> Point:
    along = dimension.side in ("left", "right")
    low, high = sorted((dimension.start[along], dimension.end[along]))
    return low, high


def _set_dimension(
    sketch: Sketch, lettering: Sketch, dimension: _Dimension, shapes: Box, lanes: list[Box]
) -> list[Box]:
    """Takes the first lane beyond the shapes that is free over its length."""
    upright = dimension.side in ("left", "right")
    edge = dict(zip(("left", "above", "right", "below"), shapes, strict=True))[dimension.side]
    outward = 1 if dimension.side in ("below", "right") else -1
    (low, high), width = _span(dimension), text_width(dimension.text)
    middle = (low + high) / 2 if high - low > width + 4 else high + 4 + width / 2

    def point(along: float, across: float) -> Point:
        return (across, along) if upright else (along, across)

    for lane in count(1):
        level = edge + outward * _LANE * lane + (3 if outward > 0 else 6)
        room = Box.around([point(low + 0.1, level - 10), point(max(high - 0.1, middle + width / 2), level)])
        if not any(room.meets(other) for other in lanes):
            break
    lanes.append(room)
    ends = point(low, level), point(high, level)
    boxes = [room, sketch.path([ends[0], point(max(high, middle + width / 2), level)], THIN)]
    if high - low > 9:
        boxes += [sketch.arrowhead(*ends, GREY, 4), sketch.arrowhead(ends[1], ends[0], GREY, 4)]
    for end in (dimension.start, dimension.end):
        boxes.append(sketch.path([end, point(end[upright], level + outward * 2)], THIN._replace(width=0.25)))
    where = point(middle, level - 5.5)
    lettering.rect(text_box(where, dimension.text, turn=upright).grown(-0.5), Style("none", WHITE))
    lettering.text(where, dimension.text, turn=upright)
    return [box.grown(0.3) for box in boxes]


def _set_label(sketch: Sketch, at: Point, text: str, colour: str, taken: Sequence[Box]) -> list[Box]:
    left, top, right, bottom = np.reshape(taken, (-1, 4)).T  # a cam's outline takes thousands of boxes
    for reach in count(7, 6):
        for angle in map(math.radians, _DIRECTIONS):
            dx, dy = math.cos(angle), -math.sin(angle)
            foot = at[0] + reach * dx, at[1] + reach * dy
            anchor = "start" if dx > 0.1 else "end" if dx < -0.1 else "middle"
            where = foot[0] + 1.5 * dx, foot[1] + 4 * dy
            box = text_box(where, text, anchor).grown(1)
            if np.any((left < box.right) & (box.left < right) & (top < box.bottom) & (box.top < bottom)):
                continue
            leader = list(_boxes_along([at, foot])) if reach >= _LEADER_FROM else []
            if reach < _HEMMED_IN and any(piece.meets(other) for piece in leader for other in sketch.texts):
                continue
            sketch.text(where, text, anchor, colour)
            if leader:
                sketch.path([at, foot], Style(colour, width=0.3))
            return [box, *leader]
    raise AssertionError("unreachable: there is always room further out")
