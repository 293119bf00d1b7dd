"""An indexer's part of the report."""

import math
from collections.abc import Iterator

import numpy as np

from selector.families.indexer.application import IndexerApplication
from selector.jobs.selection.selection import Selection
from selector.jobs.selection.sized_part import SizedPart
from selector.mechanics.cam_curves import curve_named
from selector.quantities.display import Quantity, UnitSystem, in_units
from selector.report.drawing.charts import Band, Plot, Scale, Series, line_chart, small_multiples
from selector.report.exhibits import DataTable, Exhibit, Figure
from selector.report.figures.indexer_layout import layout
from selector.rulebook.evaluation import Evaluation
from selector.rulebook.method import label_of

_REQUESTED = (
    *("stop_count", "cam_angle", "cam_curve", "dwell_count", "speed", "design_torque", "running_hours"),
    *("required_static_torque", "axial_load", "radial_load", "tilting_moment", "inertia", "table_diameter"),
)


def figures(selection: Selection, units: UnitSystem) -> list[Exhibit]:
    application, common = selection.request.application, selection.common
    assert isinstance(application, IndexerApplication)
    names = list(common.inputs.labels["body"])
    step = common.number("step") * common.number("ratio")
    return [
        *([] if selection.passes else [_request(selection, units)]),
        layout(application, names, step, units),
        _masses(common, names, units),
        _timing(common, application.motion.curve, units),
        _torques(common, units),
        *(figure for first in selection.parts[:1] for figure in _rating(first, units)),
    ]


def _request(selection: Selection, units: UnitSystem) -> DataTable:
    common = selection.common
    rows = [
        [label_of(name, common.method.terms[name]), in_units(common.shown(name, common.number(name)), units)]
        for name in _REQUESTED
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


def _timing(common: Evaluation, curve: str, units: UnitSystem) -> Figure:
    index, dwell, step = (common.number(name) for name in ("index_time", "dwell_time", "step"))
    cycle, share = index + dwell, np.linspace(0, 1, 101)
    lift = curve_named(curve).motion(share).S
    time = np.concatenate([share * index, cycle + share * index, [2 * cycle]])
    position = step * np.concatenate([lift, 1 + lift, [2]])
    bands = [Band(start + index, start + cycle, "dwell") for start in (0, cycle) if dwell]
    plot = Plot(Scale("Time", "s"), Scale("Output angle", "deg"), [Series("Output", time, position)], bands)
    moving, resting = (Quantity(each, "s").text() for each in (index, dwell))
    caption = f"Two cycles: each indexes for {moving} and dwells for {resting}."
    return Figure("Timing", line_chart(plot, units, height=100), caption)


def _torques(common: Evaluation, units: UnitSystem) -> Figure:
    angle = common.grid("T", ["instant"]) * common.number("cam_angle")
    plots = [
        Plot(
            Scale("Cam angle", "deg"),
            Scale(title, "N·m"),
            [Series(title, angle, common.grid(name, ["instant"]))],
        )
        for name, title in (("output_torque_at", "Output torque"), ("camshaft_torque_at", "Camshaft torque"))
    ]
    caption = (
        "Over one index, with the service factor and without the indexer's own inertia. "
        "Where the camshaft torque is negative, the load drives the motor."
    )
    return Figure("Torque against cam angle", small_multiples(plots, units, height=115), caption)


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
