"""What the geometry modules of the cam calculations share: reading the follower, and exports."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from selector.families.cam.application import Linkage
from selector.families.cam.duty import CamLayout
from selector.families.family import Duty
from selector.files.dxf import Outline, dxf_bytes
from selector.files.sections import validated
from selector.files.spreadsheets import csv_text
from selector.jobs.calculations import say
from selector.mechanics.geometry_error import GeometryError

if TYPE_CHECKING:
    from selector.jobs.calculations.worked_sheet import WorkedSheet

Model = TypeVar("Model", bound=Linkage)


def read_follower(model: type[Model], inputs: Any) -> tuple[Model, float]:
    """Those of a sheet's inputs that this model has, and the roller's radius."""
    given = inputs.model_fields_set & model.model_fields.keys()
    linkage = validated(model, {name: getattr(inputs, name) for name in given})
    if linkage.follower == "flat" and inputs.roller_radius:
        raise GeometryError("a flat face has no roller. Leave this out.", "roller_radius")
    if linkage.follower != "flat" and inputs.roller_radius is None:
        raise GeometryError("is missing. Give it, 0 for a knife edge, or follower=flat.", "roller_radius")
    return linkage, inputs.roller_radius or 0.0


def cam_duty(layout: CamLayout, values: Mapping[str, Any], assumptions: Iterable[str] = ()) -> Duty:
    profile, pitch = layout.profile, layout.pitch
    values = {
        **layout.values(),
        **{"x": profile.real, "y": profile.imag, "pitch_x": pitch.real, "pitch_y": pitch.imag},
        # A flat face touches the cam as far to one side as the lift grows by cam angle.
        "contact_offset": layout.motion.velocity,
        **values,
    }
    return Duty(values, layout.labels(), (*assumptions, *layout.assumptions()), model=layout)


def _distinct(layout: CamLayout) -> NDArray[np.bool_]:
    """Where two smooth parts meet, the table has a row for each. CAD wants each point once."""
    return np.asarray(np.diff(layout.motion.angle, prepend=-1.0) > 1e-12)


def _as_csv(worked: "WorkedSheet") -> bytes:
    headings, rows = worked.rows()
    kept = _distinct(worked.duty.model)
    return csv_text(headings, (row for row, keep in zip(rows, kept, strict=True) if keep)).encode()


def _as_dxf(worked: "WorkedSheet") -> bytes:
    layout: CamLayout = worked.duty.model
    kept, closed = _distinct(layout), layout.is_closed
    kept[-1] = not closed
    curves = {"PROFILE": layout.profile} | ({"PITCH": layout.pitch} if layout.roller_radius else {})
    outlines = [Outline(layer, points[kept].tolist(), closed) for layer, points in curves.items()]
    failed = [check.label.lower() for check in worked.checks if check.status == "fail"]
    turns = "turns_cw" if layout.linkage.rotation == "cw" else "turns_ccw"
    note = say.those({turns: True, "fails_on": failed}, checks=", ".join(failed))
    size = float(np.abs(layout.pitch).max())
    return dxf_bytes(outlines, note, complex(-size, -1.2 * size), size / 20)


EXPORTS = {".csv": _as_csv, ".dxf": _as_dxf}
