"""An indexer's part of the report."""

import math
from collections.abc import Iterator
from itertools import zip_longest

import numpy as np

from selector.families.indexer.application import IndexerApplication
from selector.families.indexer.motion import Motion
from selector.jobs.selection.rating_table import REQUESTED
from selector.jobs.selection.selection import Selection
from selector.jobs.selection.sized_part import SizedPart
from selector.mechanics.cam_curves import curve_named
from selector.quantities.display import Quantity, UnitSystem, in_units
from selector.report.drawing.charts import Band, Plot, Scale, Series, line_chart, small_multiples
from selector.report.exhibits import DataTable, Exhibit, Figure
from selector.report.figures import say
from selector.report.figures.indexer_layout import layout
from selector.rulebook.evaluation import Evaluation
from selector.rulebook.method import label_of


def figures(selection: Selection, units: UnitSystem) -> list[Exhibit]:
    application, common = selection.request.application, selection.common
    assert isinstance(application, IndexerApplication)
    names = list(common.inputs.labels["body"])
    step = common.number("step") * common.number("ratio")
    return [
        *([] if selection.passes else [_request(selection, units)]),
        layout(application, names, step, units),
        _masses(common, names, units),
        _timing(common, application.motion, units),
        _torques(common, units),
        *(figure for first in selection.parts[:1] for figure in _rating(first, units)),
    ]


def _request(selection: Selection, units: UnitSystem) -> DataTable:
    common = selection.common
    rows = [
        [label_of(name, common.method.terms[name]), in_units(common.shown(name, common.number(name)), units)]
        for name in REQUESTED
        if common.number(name) > 0
    ]
    for first in selection.parts[:1]:
        for name in ("required_torque", "required_stop_rating"):
            if not math.isnan(first.number(name)):
                rows.append([say(name, part=first.part_number), in_units(first.shown(name), units)])
    # In two columns, to leave room for the drawing.
    half = math.ceil(len(rows) / 2)
    pairs = [[*left, *right] for left, right in zip_longest(rows[:half], rows[half:], fillvalue=["", ""])]
    return DataTable(say("quotation"), [say("quantity"), say("value")] * 2, pairs, say("quotation_caption"))


def _masses(common: Evaluation, names: list[str], units: UnitSystem) -> DataTable:
    shown = ("body_count", "body_mass", "body_radius", "body_inertia", "body_unbalance")
    terms = {name: common.method.terms[name] for name in shown}
    columns = [
        [Quantity(value, term.unit).number(units) for value in common.grid(name, ["body"]).tolist()]
        for name, term in terms.items()
    ]
    headings = [Scale(term.label, term.unit).heading(units) for term in terms.values()]
    rows = list(zip(names, *columns, strict=True))
    return DataTable(say("masses"), [say("mass"), *headings], rows, say("masses_caption"))


def _timing(common: Evaluation, motion: Motion, units: UnitSystem) -> Figure:
    index, dwell, step = (common.number(name) for name in ("index_time", "dwell_time", "step"))
    kind = "two_moves" if math.isnan(dwell) else "one_swing_cycle" if motion.swing else "two_cycles"
    caption = say(kind, moving=Quantity(index, "s"), resting=Quantity(dwell, "s"))
    dwell = 0.0 if math.isnan(dwell) else dwell
    period, share = index + dwell, np.linspace(0, 1, 101)
    first = curve_named(motion.curve).motion(share).S
    second = 1 - first if motion.swing else 1 + first
    time = np.concatenate([share * index, period + share * index, [2 * period]])
    position = step * np.concatenate([first, second, second[-1:]])
    bands = [Band(start + index, start + period, say("dwell")) for start in (0, period) if dwell]
    angle = Scale(say("output_angle"), "deg")
    plot = Plot(Scale(say("time"), "s"), angle, [Series(angle.title, time, position)], bands)
    return Figure(say("timing"), line_chart(plot, units, height=64), caption)


def _torques(common: Evaluation, units: UnitSystem) -> Figure:
    """Without a cam there is only the output's torque, against time."""
    torques, has_cam = {say("output_torque"): "output_torque_at"}, common.number("cam_chosen")
    if has_cam:
        scale, whole = Scale(say("cam_angle"), "deg"), common.number("cam_angle")
        torques[say("camshaft_torque")] = "camshaft_torque_at"
    else:
        scale, whole = Scale(say("time"), "s"), common.number("index_time")
    along = common.grid("T", ["instant"]) * whole
    plots = [
        Plot(scale, Scale(label, "N·m"), [Series(label, along, common.grid(name, ["instant"]))])
        for label, name in torques.items()
    ]
    caption = say.those({"over_one_index": True, "load_drives_motor": has_cam})
    title = say("torque_by_angle" if has_cam else "torque_by_time")
    return Figure(title, small_multiples(plots, units, height=80), caption)


def _rating(part: SizedPart, units: UnitSystem) -> Iterator[Figure]:
    """Nothing for a frame that has no rating for this cam."""
    speed, rating, needed = map(part.number, ("speed", "torque_rating", "required_torque"))
    if math.isnan(rating):
        return
    same, speeds, torques = np.broadcast_arrays(
        *(
            part.evaluation.grid(name, ["option"], part.index)
            for name in ("same_cam", "camshaft_speed", "dynamic_torque")
        )
    )
    rows = np.flatnonzero(same == 1)
    rows = rows[np.argsort(speeds[rows])]
    series = [
        Series(say("as_tabulated"), speeds[rows], torques[rows], markers=True),
        Series(say("as_used"), [speed], [rating]),
        Series(say("needed"), [0, max(speed, speeds[rows].max()) * 1.05], [needed, needed], dashed=True),
    ]
    plot = Plot(Scale(say("camshaft_speed"), "rpm"), Scale(say("dynamic_torque"), "N·m"), series)
    caption = say("rating_caption", speed=Quantity(speed, "rpm"))
    yield Figure(say("rating_of", part=part.part_number), line_chart(plot, units, height=80), caption)
