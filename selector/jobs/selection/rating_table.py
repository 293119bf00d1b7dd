"""The request to an indexer's vendor, as a table that they fill in and that `--catalog` reads back."""

import math
from collections.abc import Iterator
from pathlib import Path

from selector.errors import Problem, SelectorError
from selector.families.indexer.application import IndexerApplication
from selector.files.spreadsheets import write_table
from selector.files.wording import Wording
from selector.jobs.selection.selection import Selection
from selector.jobs.selection.sized_part import SizedPart
from selector.quantities.display import Quantity
from selector.quantities.units import unit
from selector.rulebook.method import label_of

say = Wording("request")

# The rules whose values a vendor needs for a quotation.
REQUESTED = (
    *("stop_count", "swing_angle", "cam_angle", "cam_curve", "dwell_count", "speed", "index_time"),
    *("cycle_rate", "design_torque", "required_hours", "running_hours", "stop_time"),
    *("required_static_torque", "axial_load", "radial_load", "tilting_moment", "inertia", "table_diameter"),
)
_LEAST_RATINGS = ("required_torque", "required_stop_rating")
_OF_THE_FRAME = (
    *("centre_distance", "table_diameter_ratio", "max_axial", "max_radial", "max_tilting_moment"),
    *("max_input_torque", "output_inertia", "output_stiffness"),
)


def write_request(selection: Selection, path: Path) -> None:
    application = selection.request.application
    if not isinstance(application, IndexerApplication):
        raise SelectorError("only an indexer has ratings to ask for. Leave out the request.")
    if path.exists():
        message = "this file exists, and a vendor may have filled it in. Give another name, or remove it."
        raise SelectorError(Problem(message, file=str(path)))
    parts = [part for part in selection.parts if part.status == "unverified"]
    cam = _cam(selection, application)
    names = [(part.vendor, part.part_number) for part in parts] or [("", "")]
    rows: list[list[object]] = [[*name, *cam.values()] for name in names]
    remarks = [[f"# {remark}"] for remark in _remarks(selection, parts)]
    write_table(path, ["Vendor", "Model", *cam], [*rows, [], *remarks])


def _cam(selection: Selection, application: IndexerApplication) -> dict[str, object]:
    """By heading, what we know of the rating that we need, and None for what the vendor fills in."""
    motion, speed = application.motion, selection.common.number("speed")
    columns = selection.family.table.by_name

    def cells(**values: float | str | None) -> Iterator[tuple[str, object]]:
        for name, value in values.items():
            column = columns[name]
            heading = f"{column.label} ({column.unit})" if column.unit else column.label
            yield heading, column.from_si(value) if isinstance(value, float) else value

    step = {"swing": motion.swing} if motion.swing else {"stops": motion.stops}
    known = cells(**step, index_angle=motion.index_angle, curve=motion.curve)
    # Under its speed a rating may stay empty, for a size that the vendor doesn't offer.
    rating = (
        cells(camshaft_speed=None, dynamic_torque=None)
        if math.isnan(speed)
        else [(f"Dynamic torque at {_rounded_up(unit('rpm').tidy(speed))} rpm (N·m)", None)]
    )
    rest = cells(**dict.fromkeys(("rated_life", "static_torque", *_OF_THE_FRAME)))
    dwells = () if motion.swing else cells(cam_dwells=motion.cam_dwells or 1)
    return dict([*known, *dwells, *rating, *rest])


def _rounded_up(rpm: float) -> str:
    """So that the duty doesn't lie above the table."""
    return f"{math.ceil(rpm * 100) / 100:g}"


def _remarks(selection: Selection, parts: list[SizedPart]) -> Iterator[str]:
    common = selection.common
    yield say("fill_in")
    yield say("other_units")
    for name in REQUESTED:
        if common.number(name) > 0:
            shown = common.shown(name, common.number(name))
            yield say("figure", label=label_of(name, common.method.terms[name]), value=shown)
    for part in parts:
        for name in _LEAST_RATINGS:
            if not math.isnan(needed := part.number(name)):
                yield say(name, part=part.name, torque=Quantity(needed, "N·m"))
