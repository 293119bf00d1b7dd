"""The report's figures for a linear axis, whatever its guides: layout, motion, and loads."""

import math
from collections.abc import Iterator

import numpy as np

from selector.families.axis.duty import Axis, phase_peaks
from selector.jobs.selection.selection import Selection
from selector.quantities.arrays import Array
from selector.quantities.display import Quantity, UnitSystem
from selector.report.drawing.charts import Band, Bars, Plot, Scale, Series, bar_chart, line_chart
from selector.report.exhibits import DataTable, Exhibit, Figure
from selector.report.figures.axis_layout import Shapes, layout_figure
from selector.rulebook.method import label_of

__all__ = ["Shapes", "axis_figures", "dimension_of"]

_MOST_BLOCKS, _MOST_PHASES, _MOST_MOTION_ROWS = 8, 12, 24


def axis_figures(selection: Selection, units: UnitSystem, shapes: Shapes) -> list[Exhibit]:
    axis: Axis = selection.request.duty.model
    noun = selection.family.part_nouns[0]
    return [
        layout_figure(axis, shapes, noun, units),
        *_speed_profile(axis, units),
        _motion_table(axis, units),
        *_loads(selection, axis, noun, units),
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
                bands.append(Band(now, now + phase.move.dwell, "dwell"))
            now += phase.move.dwell
    caption = f"Out is positive. The moves{' and dwells' if bands else ''} take {Quantity(now, 's').text()}"
    if (rate := axis.application.motion.cycle_rate) and 1 / rate > now * 1.001:
        caption += f" of a cycle of {Quantity(1 / rate, 's').text()}"
    times, speeds = np.transpose(points)
    plot = Plot(Scale("Time", "s"), Scale("Speed", "m/s"), [Series("Speed", times, speeds)], bands)
    yield Figure("Speed profile", line_chart(plot, units, height=96), caption + ".")


def _motion_table(axis: Axis, units: UnitSystem) -> DataTable:
    columns = {
        Scale("Distance", "mm"): axis.distances,
        Scale("Time", "s"): [phase.duration for phase in axis.phases] + [math.nan],
        Scale("Acceleration", "m/s2"): [phase.acceleration for phase in axis.phases] + [0.0],
        Scale("Drive force", "N"): phase_peaks(axis.drive_force).tolist(),
    }
    rows = [
        [name, *(Quantity(values[phase], scale.unit).number(units) for scale, values in columns.items())]
        for phase, name in enumerate(_phase_names(axis))
    ]
    headings = ["Phase", *(each.heading(units) for each in columns)]
    return DataTable("Phases of the cycle", headings, rows).capped(_MOST_MOTION_ROWS)


def _loads(selection: Selection, axis: Axis, noun: str, units: UnitSystem) -> Iterator[Exhibit]:
    """From the mechanics, then as the first part's method combines them, if it can."""
    terms = selection.common.method.terms

    def scale(name: str) -> Scale:
        return Scale(label_of(name, terms[name]), terms[name].unit)

    loads = {scale(name): phase_peaks(each) for name, each in axis.loads._asdict().items()}
    loads = {key: each for key, each in loads.items() if each.any()} or {
        scale("radial"): loads[scale("radial")]
    }
    charted, means = next(iter(loads)), None
    if not math.isnan(dimension_of(selection, "mean_load")):
        part = selection.parts[0]
        charted = Scale("Equivalent load", "N")
        loads[charted] = part.evaluation.grid("phase_load", ["block", "phase"], part.index)
        means = part.evaluation.grid("block_mean_load", ["block"], part.index)

    size = abs(loads[charted])
    blocks = _largest(size.max(axis=1), _MOST_BLOCKS, means)
    phases = _largest(size.max(axis=0), _MOST_PHASES)
    names, headings = _phase_names(axis), [f"{noun.capitalize()} {block + 1}" for block in blocks]

    def numbers(values: Array, unit: str) -> list[str]:
        return [Quantity(float(values[block]), unit).number(units) for block in blocks]

    rows = [
        [key.heading(units) if phase == phases[0] else "", names[phase], *numbers(values[:, phase], key.unit)]
        for key, values in loads.items()
        for phase in phases
    ]
    if means is not None:
        rows.append([Scale("Mean load", "N").heading(units), "whole cycle", *numbers(means, "N")])
    picked = [
        f"{len(some)} most loaded of {total:,} {what}"
        for some, total, what in zip(
            (blocks, phases), size.shape, (f"{noun} positions", "phases"), strict=True
        )
        if len(some) < total
    ]
    cut = f"Only the {' and the '.join(picked)} are shown." if picked else ""
    bars = [Bars(name, loads[charted][block, phases]) for name, block in zip(headings, blocks, strict=True)]
    chart = bar_chart([names[phase] for phase in phases], bars, charted, units, height=96)
    yield Figure(f"{charted.title} by {noun} and phase", chart, cut)
    notes = [f"A positive radial load presses the {noun} toward −z; a positive lateral load acts along +y."]
    if axis.positions.shape[1] > 1:
        notes.append("Where a load moves, forces and moments are the largest in the phase.")
    if axis.reverses.any():
        notes.append("Each figure takes the ± loads in the way that makes it largest.")
    caption = " ".join([*notes, cut]).strip()
    yield DataTable(f"Loads by {noun} and phase", ["Load", "Phase", *headings], rows, caption)


def _phase_names(axis: Axis) -> list[str]:
    return [f"{number}. {name}" for number, name in enumerate(axis.names, 1)]


def _largest(sizes: Array, most: int, also: Array | None = None) -> list[int]:
    """The places of the largest sizes, in their own order; the largest of `also` is always among them."""
    order = [*([] if also is None else [int(also.argmax())]), *np.argsort(-sizes, kind="stable").tolist()]
    return sorted(list(dict.fromkeys(order))[:most])
