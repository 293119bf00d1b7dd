"""The smallest size that passes: a chart against one varied figure, or a map over two."""

import math
from collections.abc import Sequence

import numpy as np

from selector.families.editing.overrides import REMOVE
from selector.files.fields import Measure
from selector.jobs.exploration.search import Survey
from selector.jobs.exploration.trials import size_text, sizes_on
from selector.jobs.exploration.wording import field_label
from selector.jobs.selection.sizing import PASS
from selector.quantities.arrays import Array
from selector.quantities.display import UnitSystem, in_units
from selector.report.drawing.charts import Plot, Scale, Series, legend, line_chart
from selector.report.drawing.sketch import GREY, INK, PAGE_WIDTH, PALE, WHITE, Box, Sketch, Style, text_width
from selector.report.exhibits import Figure
from selector.report.figures import say

_MAP_WIDTH, _MAP_HEIGHT, _ROW_HEIGHT = PAGE_WIDTH - 80, 170.0, 22.0
_SHADES = ((199, 233, 180), (65, 182, 196), (34, 94, 168), (8, 29, 88))
_BUILT_BUT_FAILS, _NOT_BUILT = Style("none", PALE), Style("none", WHITE)


def figure(survey: Survey, units: UnitSystem) -> Figure:
    numbers = [each for each in survey.read[0] if each is not None]
    is_a_range = len(numbers) > 2 and all(isinstance(each, int | float) for each in numbers)
    return _chart(survey, units) if len(survey.variations) == 1 and is_a_range else _map(survey, units)


def _chart(survey: Survey, units: UnitSystem) -> Figure:
    today, variation = survey.today, survey.variations[0]
    shelf, own = today.request.shelf, survey.own_value(variation)
    column = shelf.family.table.by_name[shelf.family.size_order[0]]
    x = np.array([each if isinstance(each, int | float) else math.nan for each in survey.read[0]])
    y, order = np.where(survey.smallest < 1e300, survey.smallest, math.nan), np.argsort(x)
    series = [Series(say("smallest_size"), x[order], y[order], markers=len(x) <= 60)]
    if isinstance(own, int | float) and today.first and today.passes:
        smallest = sizes_on(shelf)[today.sizing.rows[today.sizing.status == PASS]].min()
        series.append(Series(say("as_in_the_file"), [own, own], [0, smallest], dashed=True))
    elif isinstance(own, int | float):
        series.append(
            Series(say("as_in_the_file"), [own, own], [0, np.fmax.reduce(y, initial=0)], dashed=True)
        )
    unit = next((each.unit for each in survey.read[0] if isinstance(each, Measure)), "")
    plot = Plot(Scale(field_label(variation), unit), Scale(column.label, column.unit), series)
    return Figure(say("smallest_that_passes"), line_chart(plot, units, height=120), say("gap_in_line"))


def _map(survey: Survey, units: UnitSystem) -> Figure:
    """The two fields with most values, and the best that any value of a third gives."""
    order = sorted(range(len(survey.variations)), key=lambda index: -len(survey.variations[index].values))
    grid = survey.smallest.transpose(order)
    grid = np.fmin.reduce(grid.reshape(len(grid), grid.shape[1] if order[1:] else 1, -1), axis=2)
    cell = (_MAP_WIDTH / grid.shape[0], min(_ROW_HEIGHT, _MAP_HEIGHT / grid.shape[1]))
    sizes = np.unique(grid[np.isfinite(grid)]).tolist()
    sketch = Sketch()
    _cells(sketch, grid, sizes, cell)
    _scales(sketch, survey, order[:2], cell)
    places = [_own_place(survey, index) for index in order[:2]]
    if has_ring := all(map(math.isfinite, places)):
        across, up = [*places, 0][:2]
        sketch.circle(((across + 0.5) * cell[0], -(up + 0.5) * cell[1]), 3.5, Style(INK, WHITE, width=1.2))
    applies = {
        "grey_cells": np.isinf(grid).any(),
        "white_cells": np.isnan(grid).any(),
        "ring": has_ring,
        "best_of_third": order[2:],
    }
    caption = say.those(applies, field=survey.variations[order[-1]].field)
    names = (in_units(size_text(survey.today.request.shelf, size), units) for size in sizes)
    legend(
        sketch,
        [(name, Style(_colour(place, len(sizes)), width=6)) for place, name in enumerate(names)],
        _MAP_WIDTH,
    )
    return Figure(say("smallest_that_passes"), sketch.svg(), caption)


def _cells(sketch: Sketch, grid: Array, sizes: Sequence[float], cell: tuple[float, float]) -> None:
    """Neighbours of one size make one bar."""
    width, height = cell
    for row, line in enumerate(np.nan_to_num(grid.T, nan=-1, posinf=math.inf)):
        starts = [0, *(np.flatnonzero(line[1:] != line[:-1]) + 1).tolist()]
        for start, end in zip(starts, [*starts[1:], len(line)], strict=True):
            size = line[start]
            style = (
                Style("none", _colour(sizes.index(size), len(sizes))) if size in sizes else _BUILT_BUT_FAILS
            )
            box = Box(start * width, -(row + 1) * height, end * width, -row * height + 0.2)
            sketch.rect(box, _NOT_BUILT if size < 0 else style)
    sketch.rect(Box(0, -grid.shape[1] * height, _MAP_WIDTH, 0), Style(GREY, width=0.5))


def _scales(sketch: Sketch, survey: Survey, shown: Sequence[int], cell: tuple[float, float]) -> None:
    across = survey.variations[shown[0]]
    every = math.ceil((max(text_width(str(each)) for each in across.values) + 8) / cell[0])
    for place in range(0, len(across.values), every):
        sketch.text(((place + 0.5) * cell[0], 8), across.values[place] or REMOVE, colour=GREY)
    sketch.text((_MAP_WIDTH / 2, 20), field_label(across))
    for up in (survey.variations[index] for index in shown[1:]):
        places = range(0, len(up.values), math.ceil(11 / cell[1]))
        left = min(
            sketch.text((-4, -(each + 0.5) * cell[1]), up.values[each] or REMOVE, "end", GREY).left
            for each in places
        )
        sketch.text((left - 8, -len(up.values) * cell[1] / 2), field_label(up), turn=True)


def _own_place(survey: Survey, index: int) -> float:
    """Of the file's value among those that were tried; unknown if it is none of them."""
    own = survey.own_value(survey.variations[index])
    for place, each in enumerate(survey.read[index]):
        if math.isclose(each, own) if isinstance(each, float) and isinstance(own, float) else each == own:
            return place
    return math.nan


def _colour(place: int, count: int) -> str:
    """From light for the smallest size to dark for the largest."""
    along = np.linspace(0, 1, len(_SHADES))
    shade = (np.interp(place / max(count - 1, 1), along, channel) for channel in np.transpose(_SHADES))
    return "#" + "".join(f"{round(each):02x}" for each in shade)
