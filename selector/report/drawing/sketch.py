"""SVG in points, y downward: what drawings and charts are both made of.

Everything is styled by attribute, because the page's CSS doesn't reach into an SVG in a PDF.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from typing import NamedTuple, Self
from unicodedata import east_asian_width

Point = tuple[float, float]

BRAND = "#14558c"  # stands for the brand's colour, which the report puts in its place
INK, GREY, FAINT, PALE, WHITE = "#1c2430", "#667080", "#d5d9df", "#eef0f3", "#ffffff"
RED, GREEN, AMBER = "#b3261e", "#1e7a46", "#c77700"
FONTS = "Helvetica Neue, Helvetica, Arial, Liberation Sans, DejaVu Sans Condensed, DejaVu Sans"
PAGE_WIDTH = 490.0  # what fits between the margins of A4 and Letter
TEXT_SIZE = 7.5


class Style(NamedTuple):
    stroke: str = INK
    fill: str = "none"
    width: float = 0.7
    dash: str = ""
    opacity: float = 1.0  # of the fill

    @property
    def attributes(self) -> str:
        dash = f' stroke-dasharray="{escape(self.dash)}"' if self.dash else ""
        opacity = f' fill-opacity="{self.opacity:g}"' if self.opacity < 1 else ""
        colours = f'stroke="{escape(self.stroke)}" fill="{escape(self.fill)}"'
        return f'{colours} stroke-width="{self.width:g}"{dash}{opacity}'


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> Self:
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def meets(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom


def text_width(text: str, size: float = TEXT_SIZE) -> float:
    """A generous estimate, since the reader's font is not known."""

    def ems(letter: str) -> float:
        if east_asian_width(letter) in "WF" or letter in "MWmw%":
            return 1.0
        return 0.34 if letter in " .,:;'|()iljtfrI" else 0.72 if letter.isupper() else 0.6

    return size * sum(map(ems, text))


def shortened(text: str, width: float) -> str:
    if text_width(text) <= width:
        return text
    text = text[: int(width / 2)]
    while text and text_width(text + "…") > width:
        text = text[:-1]
    return text.rstrip() + "…"


def text_box(
    at: Point, text: str, anchor: str = "middle", size: float = TEXT_SIZE, turn: bool = False
) -> Box:
    (x, y), width = at, text_width(text, size)
    before = width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
    if turn:
        return Box(x - size * 0.6, y + before - width, x + size * 0.6, y + before)
    return Box(x - before, y - size * 0.6, x - before + width, y + size * 0.6)


class Sketch:
    """Its picture is as large as whatever is drawn, so nothing is clipped."""

    def __init__(self) -> None:
        self.elements: list[str] = []
        self.texts: list[Box] = []  # the places that its own lettering takes
        self._corners: list[Point] = []

    @property
    def extent(self) -> Box:
        return Box.around(self._corners or [(0.0, 0.0)])

    def include(self, box: Box) -> Box:
        self._corners += [(box.left, box.top), (box.right, box.bottom)]
        return box

    def path(self, points: Sequence[Point], style: Style, closed: bool = False) -> Box:
        steps = "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points) + ("Z" if closed else "")
        self.elements.append(f'<path d="{steps}" {style.attributes} stroke-linejoin="round"/>')
        return self.include(Box.around(points))

    def rect(self, box: Box, style: Style) -> Box:
        left, top, right, bottom = box
        return self.path([(left, top), (right, top), (right, bottom), (left, bottom)], style, closed=True)

    def circle(self, centre: Point, radius: float, style: Style) -> Box:
        x, y = centre
        self.elements.append(f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{radius:.2f}" {style.attributes}/>')
        return self.include(Box(x, y, x, y).grown(radius))

    def arrowhead(self, tail: Point, tip: Point, colour: str, size: float = 5.5) -> Box:
        angle = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
        barbs = [
            (tip[0] + size * math.cos(angle + side), tip[1] + size * math.sin(angle + side))
            for side in (-0.33, 0.33)
        ]
        return self.path([tip, *barbs], Style(colour, colour, 0.3), closed=True)

    def text(
        self,
        at: Point,
        text: str,
        anchor: str = "middle",
        colour: str = INK,
        *,
        bold: bool = False,
        turn: bool = False,
    ) -> Box:
        """`at` is at half the letters' height; turned text reads upward."""
        x, y = at
        turned = f' transform="rotate(-90 {x:.2f} {y:.2f})"' if turn else ""
        weight = ' font-weight="bold"' if bold else ""
        self.elements.append(
            f'<text x="{x:.2f}" y="{y + TEXT_SIZE * 0.35:.2f}" text-anchor="{anchor}" '
            f'font-size="{TEXT_SIZE:g}" fill="{escape(colour)}"{weight}{turned}>{escape(text)}</text>'
        )
        self.texts.append(text_box(at, text, anchor, TEXT_SIZE * (1.08 if bold else 1), turn))
        return self.include(self.texts[-1])

    def place(self, other: "Sketch", right: float, down: float) -> None:
        self.elements += [f'<g transform="translate({right:.2f} {down:.2f})">', *other.elements, "</g>"]
        box = other.extent
        self.include(Box(box.left + right, box.top + down, box.right + right, box.bottom + down))

    def svg(self) -> str:
        box = self.extent.grown(2)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{box.width:.0f}pt" height="{box.height:.0f}pt" '
            f'viewBox="{box.left:.1f} {box.top:.1f} {box.width:.1f} {box.height:.1f}" '
            f'font-family="{FONTS}, sans-serif">{"".join(self.elements)}</svg>'
        )


def finite_runs(points: Iterable[Point]) -> Iterator[list[Point]]:
    """The stretches of a line between its unknown or unlimited points."""
    run: list[Point] = []
    for point in [*points, (math.nan, math.nan)]:
        if math.isfinite(point[0]) and math.isfinite(point[1]):
            run.append(point)
        elif run:
            yield run
            run = []


def in_colour(svg: str, colour: str) -> str:
    """Text has its quotes escaped, so only attributes change."""
    return svg.replace(f'"{BRAND}"', f'"{colour}"')
