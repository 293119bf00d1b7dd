"""An indexer's part of the report."""

import math
from collections.abc import Iterator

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
        if (needed := in_units(first.shown("required_torque"), units)) != "unknown":
            rows.append([f"Least torque rating of a {first.part_number}", needed])
    caption = (
        "The design torque includes the service factor. "
        "The rating must also cover the inertia of the indexer's own output, which grows with its size."
    )
    return DataTable("For the vendor's quotation", ["Quantity", "Value"], rows, caption)


def _masses(common: Evaluation, names: list[str], units: UnitSystem) -> DataTable:
    shown = ("body_count", "body_mass", "body_radius", "body_inertia", "body_unbalance")
    terms = {name: common.method.terms[name] for name in shown}
    columns = [
        [Quantity(value, term.unit).number(units) for value in common.grid(name, ["body"]).tolist()]
        for name, term in terms.items()
    ]
    headings = [Scale(term.label, term.unit).heading(units) for term in terms.values()]
    caption = "Inertia and unbalance are of all in a row, about their own shaft."
    return DataTable("Masses", ["Mass", *headings], list(zip(names, *columns, strict=True)), caption)


def _timing(common: Evaluation, motion: Motion, units: UnitSystem) -> Figure:
    index, dwell, step = (common.number(name) for name in ("index_time", "dwell_time", "step"))
    moving, resting = (Quantity(each, "s").text() for each in (index, dwell))
    if math.isnan(dwell):
        dwell, caption = 0.0, f"Two moves of {moving} each. The dwell between them is not known."
    elif motion.swing:
        caption = f"One cycle: each swing takes {moving}, and a dwell of {resting} follows it."
    else:
        caption = f"Two cycles: each indexes for {moving} and dwells for {resting}."
    period, share = index + dwell, np.linspace(0, 1, 101)
    first = curve_named(motion.curve).motion(share).S
    second = 1 - first if motion.swing else 1 + first
    time = np.concatenate([share * index, period + share * index, [2 * period]])
    position = step * np.concatenate([first, second, second[-1:]])
    bands = [Band(start + index, start + period, "dwell") for start in (0, period) if dwell]
    plot = Plot(Scale("Time", "s"), Scale("Output angle", "deg"), [Series("Output", time, position)], bands)
    return Figure("Timing", line_chart(plot, units, height=100), caption)


def _torques(common: Evaluation, units: UnitSystem) -> Figure:
    """Without a cam there is only the output's torque, against time."""
    torques = {"Output torque": "output_torque_at"}
    caption = "Over one index, with the service factor and without the indexer's own inertia."
    if common.number("cam_chosen"):
        scale, whole = Scale("Cam angle", "deg"), common.number("cam_angle")
        torques["Camshaft torque"] = "camshaft_torque_at"
        caption += " Where the camshaft torque is negative, the load drives the motor."
        title = "Torque against cam angle"
    else:
        scale, whole = Scale("Time", "s"), common.number("index_time")
        title = "Torque against time"
    along = common.grid("T", ["instant"]) * whole
    plots = [
        Plot(scale, Scale(label, "N·m"), [Series(label, along, common.grid(name, ["instant"]))])
        for label, name in torques.items()
    ]
    return Figure(title, small_multiples(plots, units, height=115), caption)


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
        Series("As tabulated", speeds[rows], torques[rows], markers=True),
        Series("As used", [speed], [rating]),
        Series("Needed", [0, max(speed, speeds[rows].max()) * 1.05], [needed, needed], dashed=True),
    ]
    plot = Plot(Scale("Camshaft speed", "rpm"), Scale("Dynamic torque", "N·m"), series)
    caption = f"For this cam only. The torque needed is that at {Quantity(speed, 'rpm').text()}."
    yield Figure(f"Rating of {part.part_number}", line_chart(plot, units, height=100), caption)
