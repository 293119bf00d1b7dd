"""Plots as SVG. Values are given in SI; a `Scale` names the unit that they are best read in.

plot = Plot(Scale("Time", "s"), Scale("Speed", "m/s"), [Series("Table", times, speeds)])
Figure("Speed profile", line_chart(plot, units))
"""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from selector.quantities.display import Quantity, UnitSystem, rounded, shown_unit
from selector.report.drawing.sketch import (
    AMBER,
    BRAND,
    FAINT,
    GREEN,
    GREY,
    INK,
    PAGE_WIDTH,
    RED,
    Box,
    Point,
    Sketch,
    Style,
    finite_runs,
    shortened,
    text_width,
)

COLOURS = (BRAND, AMBER, "#8a4f9e", "#8793a3", "#5fb0c9", RED, GREEN, "#d9c34a")
_GUTTER = 52.0  # for the numbers and the title of the upright axis
_MOST_POINTS = 1500


class Scale(NamedTuple):
    title: str
    unit: str = ""

    def heading(self, units: UnitSystem) -> str:
        symbol = shown_unit(self.unit, units)
        symbol = "°" if symbol == "deg" else symbol
        return f"{self.title} ({symbol})" if self.title and symbol else self.title or symbol

    def shown(self, values: ArrayLike, units: UnitSystem) -> list[float]:
        zero, one = (Quantity(si, self.unit).value(units) for si in (0.0, 1.0))
        return [zero + (one - zero) * value for value in np.ravel(np.asarray(values, dtype=float)).tolist()]


class Series(NamedTuple):
    name: str
    x: ArrayLike
    y: ArrayLike
    dashed: bool = False  # for a limit
    markers: bool = False


class Band(NamedTuple):
    """A shaded stretch of x."""

    start: float
    end: float
    name: str = ""


class Plot(NamedTuple):
    x: Scale
    y: Scale
    series: Sequence[Series]
    bands: Sequence[Band] = ()


class Bars(NamedTuple):
    """One bar in each group."""

    name: str
    values: ArrayLike


def line_chart(plot: Plot, units: UnitSystem, height: float = 140) -> str:
    return _lines(plot, units, PAGE_WIDTH, height).svg()


def small_multiples(plots: Sequence[Plot], units: UnitSystem, columns: int = 2, height: float = 100) -> str:
    sheet, width = Sketch(), (PAGE_WIDTH + 12) / columns
    for first in range(0, len(plots), columns):
        row = Sketch()
        for column, plot in enumerate(plots[first : first + columns]):
            row.place(_lines(plot, units, width - 12, height), column * width, 0)
        sheet.place(row, 0, sheet.extent.bottom + 8 * bool(first) - row.extent.top)
    return sheet.svg()


def bar_chart(
    groups: Sequence[str], bars: Sequence[Bars], y: Scale, units: UnitSystem, height: float = 130
) -> str:
    sketch, width = Sketch(), PAGE_WIDTH - _GUTTER
    values = [y.shown(each.values, units) for each in bars]
    down = _upright_axis(sketch, y.heading(units), (v for each in values for v in each), width, height)
    pitch = width / max(len(groups), 1)
    thickness = min(pitch * 0.78 / max(len(bars), 1), 26)
    every = math.ceil(min(max(map(text_width, groups), default=0) + 4, 30) / pitch) or 1
    for group, name in enumerate(groups):
        middle = (group + 0.5) * pitch
        if group % every == 0:
            room = pitch * every - 1
            lines = [name] if text_width(name) <= room else name.rsplit(" ", 1)
            for row, line in enumerate(lines):
                sketch.text((middle, height + 9 + 9 * row), shortened(line, room))
        present = [index for index, each in enumerate(values) if math.isfinite(each[group])]
        for place, index in enumerate(present):
            left = middle + (place - len(present) / 2) * thickness
            bar = Box.around([(left, down(0)), (left + thickness * 0.9, down(values[index][group]))])
            sketch.rect(bar, Style("none", _colour(index)))
    sketch.path([(0, down(0)), (width, down(0))], Style(GREY, width=0.6))
    if len(bars) > 1:
        legend(sketch, [(each.name, Style(_colour(n), width=6)) for n, each in enumerate(bars)], width)
    return sketch.svg()


def ticks(low: float, high: float, most: int = 6, steps: Sequence[float] = (1, 2, 2.5, 5, 10)) -> list[float]:
    """Round numbers from at or below `low` to at or above `high`."""
    if high - low <= 1e-9 * max(abs(low), abs(high)) or high - low < 1e-200:
        low, high = (min(low, 0), max(high, 0)) if abs(high) > 1e-200 else (0, 1)
    rough = (high - low) / most
    power = 10 ** math.floor(math.log10(rough))
    step = next(each * power for each in steps if each * power >= rough * (1 - 1e-9))
    return [n * step for n in range(math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6) + 1)]


def _colour(index: int) -> str:
    return COLOURS[index % len(COLOURS)]


def _lines(plot: Plot, units: UnitSystem, width: float, height: float) -> Sketch:
    sketch, width = Sketch(), width - _GUTTER
    curves = [
        list(finite_runs(zip(plot.x.shown(each.x, units), plot.y.shown(each.y, units), strict=True)))
        for each in plot.series
    ]
    points = [point for runs in curves for run in runs for point in run]
    across = _level_axis(sketch, plot.x, units, [x for x, _ in points], width, height)
    for band in plot.bands:
        left, right = (min(max(across(x), 0), width) for x in plot.x.shown(band[:2], units))
        sketch.rect(Box(left, 0, right, height), Style("none", GREY, opacity=0.1))
        if band.name and text_width(band.name) < right - left:
            sketch.text(((left + right) / 2, -6), band.name, colour=GREY)
    down = _upright_axis(sketch, plot.y.heading(units), (y for _, y in points), width, height)
    styles = [
        Style(_colour(n), width=1.3, dash="4 2.5" if each.dashed else "")
        for n, each in enumerate(plot.series)
    ]
    for series, runs, style in zip(plot.series, curves, styles, strict=True):
        for run in runs:
            line = [(across(x), down(y)) for x, y in _thinned(run)]
            sketch.path(line, style)
            for point in line if series.markers or len(line) == 1 else ():
                sketch.circle(point, 1.8, Style(style.stroke, style.stroke))
    if len(plot.series) > 1 and all(each.name for each in plot.series):
        legend(sketch, [(each.name, style) for each, style in zip(plot.series, styles, strict=True)], width)
    return sketch


def _thinned(run: list[Point]) -> list[Point]:
    """Keeps the highest and lowest point of each short stretch, so no peak is lost."""
    if len(run) <= _MOST_POINTS:
        return run
    size, kept = math.ceil(2 * len(run) / _MOST_POINTS), {0, len(run) - 1}
    for first in range(0, len(run), size):
        stretch = range(first, min(first + size, len(run)))
        kept |= {pick(stretch, key=lambda index: run[index][1]) for pick in (min, max)}
    return [run[index] for index in sorted(kept)]


def _level_axis(
    sketch: Sketch, scale: Scale, units: UnitSystem, values: Sequence[float], width: float, height: float
) -> Callable[[float], float]:
    low, high = min(values, default=0.0), max(values, default=1.0)
    in_degrees = scale.unit == "deg" and high - low >= 90
    marks = ticks(
        low, high, max(int(width / 42), 4), (1, 1.5, 3, 4.5, 6, 9, 10) if in_degrees else (1, 2, 5, 10)
    )
    if high - low < (marks[1] - marks[0]) / 2:
        low, high = marks[0], marks[-1]

    def across(value: float) -> float:
        return (value - low) / (high - low) * width

    for mark in marks:
        if -0.5 <= across(mark) <= width + 0.5:
            sketch.path([(across(mark), height), (across(mark), height + 3)], Style(GREY, width=0.5))
            sketch.text((across(mark), height + 9.5), rounded(mark, 6), colour=GREY)
    sketch.text((width / 2, height + 21), scale.heading(units))
    return across


def _upright_axis(
    sketch: Sketch, heading: str, values: Iterable[float], width: float, height: float
) -> Callable[[float], float]:
    """Always takes in zero, so that heights can be compared."""
    known = [0.0, *filter(math.isfinite, values)]
    marks = ticks(min(known), max(known), max(int(height / 24), 2))

    def down(value: float) -> float:
        return height * (marks[-1] - value) / (marks[-1] - marks[0])

    left = -_GUTTER + 18
    for mark in marks:
        sketch.path([(0, down(mark)), (width, down(mark))], Style(GREY if mark == 0 else FAINT, width=0.45))
        left = min(left, sketch.text((-4, down(mark)), rounded(mark, 6), "end", GREY).left)
    sketch.text((left - 8, height / 2), heading, colour=INK, turn=True)
    return down


def legend(sketch: Sketch, entries: Sequence[tuple[str, Style]], width: float) -> None:
    x, y = 0.0, sketch.extent.bottom + 9
    for name, style in entries:
        name = shortened(name, width - 20)
        if x and x + 16 + text_width(name) > width:
            x, y = 0.0, y + 11
        sketch.path([(x, y), (x + 12, y)], style)
        x = sketch.text((x + 16, y), name, "start").right + 10
