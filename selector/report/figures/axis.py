"""The report's figures for a linear axis, whatever its guides: layout, motion, and loads."""

import math
from collections.abc import Iterator

import numpy as np

from selector.families.axis.duty import Axis, phase_peaks
from selector.families.family import noun
from selector.jobs.selection.selection import Selection
from selector.mechanics.rigid_table import BlockLoads
from selector.quantities.arrays import Array
from selector.quantities.display import Quantity, UnitSystem
from selector.report.drawing.charts import Band, Plot, Scale, Series, line_chart
from selector.report.exhibits import DataTable, Exhibit, Figure
from selector.report.figures import say
from selector.report.figures.axis_layout import Shapes, layout_figure
from selector.rulebook.method import label_of

__all__ = ["Shapes", "axis_figures", "dimension_of"]

_MOST_BLOCKS, _MOST_PHASES, _MOST_COLUMNS, _MOST_MOTION_ROWS = 8, 12, 12, 24
_CYCLE = ("block", "phase", "instant")


def axis_figures(selection: Selection, units: UnitSystem, shapes: Shapes) -> list[Exhibit]:
    axis: Axis = selection.request.duty.model
    part = noun(selection.family.part)
    return [
        layout_figure(axis, shapes, part, units),
        *_speed_profile(axis, units),
        *([_motion_table(axis, units)] if axis.phases else []),
        *_loads(selection, axis, part, units),
    ]


def dimension_of(selection: Selection, name: str) -> float:
    """A term or catalog column of the first part, in SI; NaN where there is none."""
    return selection.first.number(name) if selection.first else math.nan


def _speed_profile(axis: Axis, units: UnitSystem) -> Iterator[Figure]:
    if not axis.phases or any(math.isnan(phase.duration) for phase in axis.phases):
        return
    points, bands, now = [(0.0, 0.0)], [], 0.0
    for phase, following in zip(axis.phases, [*axis.phases[1:], None], strict=True):
        points += [(now, phase.start_speed), (now + phase.duration, phase.end_speed)]
        now += phase.duration
        if following is None or following.move is not phase.move:
            points += [(now, 0.0), (now + phase.move.dwell, 0.0)]
            if phase.move.dwell:
                bands.append(Band(now, now + phase.move.dwell, say("dwell")))
            now += phase.move.dwell
    cycle = 1 / rate if (rate := axis.application.motion.cycle_rate) else now
    applies = {"out_is_positive": True, "moves_take": not bands, "moves_and_dwells_take": bands}
    applies["cycle_takes"] = cycle > now * 1.001
    caption = say.those(applies, time=Quantity(now, "s"), cycle=Quantity(cycle, "s"))
    times, speeds = np.transpose(points)
    speed = Scale(say("speed"), "m/s")
    plot = Plot(Scale(say("time"), "s"), speed, [Series(speed.title, times, speeds)], bands)
    yield Figure(say("speed_profile"), line_chart(plot, units, height=52), caption)


def _motion_table(axis: Axis, units: UnitSystem) -> DataTable:
    columns = {
        Scale(say("distance"), "mm"): axis.distances,
        Scale(say("time"), "s"): [phase.duration for phase in axis.phases] + [math.nan],
        Scale(say("acceleration"), "m/s2"): [phase.acceleration for phase in axis.phases] + [0.0],
        Scale(say("drive_force"), "N"): phase_peaks(axis.drive_force).tolist(),
    }
    rows = [
        [name, *(Quantity(values[phase], scale.unit).number(units) for scale, values in columns.items())]
        for phase, name in enumerate(_phase_names(axis))
    ]
    headings = [say("phase"), *(each.heading(units) for each in columns)]
    return DataTable(say("phases"), headings, rows).capped(_MOST_MOTION_ROWS)


def _loads(selection: Selection, axis: Axis, part: str, units: UnitSystem) -> Iterator[DataTable]:
    """A row for each phase; a column for each load and block, in as many tables as they need."""
    loads, means = _loads_as_used(selection)
    size = abs(loads[next(reversed(loads) if means is not None else iter(loads))])
    blocks = _largest(size.max(axis=1), _MOST_BLOCKS, means)
    phases, names = _largest(size.max(axis=0), _MOST_PHASES), _phase_names(axis)
    applies = {
        "load_signs": True,
        "moving_loads": axis.positions.shape[1] > 1,
        "reversing_loads": axis.reverses.any(),
        "some_blocks": len(blocks) < len(size),
        "some_phases": len(phases) < len(names),
    }
    counts = {"blocks": len(blocks), "all_blocks": len(size), "phases": len(phases), "all_phases": len(names)}

    def cells(values: Array, unit: str) -> list[str]:
        return [Quantity(float(values[block]), unit).number(units) for block in blocks]

    scales, abreast = list(loads), _MOST_COLUMNS // len(blocks)
    for first in range(0, len(scales), abreast):
        shown, is_last = scales[first : first + abreast], first + abreast >= len(scales)
        rows = [
            [names[phase], *(cell for each in shown for cell in cells(loads[each][:, phase], each.unit))]
            for phase in phases
        ]
        if is_last and means is not None:
            rows.append([say("mean_load"), *[""] * (len(rows[0]) - 1 - len(blocks)), *cells(means, "N")])
        yield DataTable(
            "" if first else say("loads_by_phase", part=part),
            [say("phase_and_part", part=part), *(str(block + 1) for _ in shown for block in blocks)],
            rows,
            say.those(applies, part=part, **counts) if is_last else "",
            has_total=is_last and means is not None,
            groups=[("", 1), *((each.heading(units), len(blocks)) for each in shown)],
        )


def _loads_as_used(selection: Selection) -> tuple[dict[Scale, Array], Array | None]:
    """Over block and phase; then as the first part's method combines them, and each block's mean."""
    first = selection.first
    evaluation, index = (first.evaluation, first.index) if first else (selection.common, 0)
    loads = {}
    for name in BlockLoads._fields:
        term, values = evaluation.method.terms[name], evaluation.grid(name, _CYCLE, index)
        if values.any() or name == "radial":
            loads[Scale(label_of(name, term), term.unit)] = phase_peaks(values)
    if math.isnan(dimension_of(selection, "mean_load")):
        return loads, None
    loads[Scale(say("equivalent_load"), "N")] = evaluation.grid("phase_load", _CYCLE[:2], index)
    return loads, evaluation.grid("block_mean_load", _CYCLE[:1], index)


def _phase_names(axis: Axis) -> list[str]:
    return [f"{number}. {name}" for number, name in enumerate(axis.names, 1)]


def _largest(sizes: Array, most: int, also: Array | None = None) -> list[int]:
    """The places of the largest sizes, in their own order; the largest of `also` is always among them."""
    order = [*([] if also is None else [int(also.argmax())]), *np.argsort(-sizes, kind="stable").tolist()]
    return sorted(list(dict.fromkeys(order))[:most])
