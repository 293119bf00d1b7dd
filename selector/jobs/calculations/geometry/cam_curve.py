"""A cam curve's peaks and its table."""

from typing import Any

import numpy as np

from selector.families.cam.curve import CurveName
from selector.families.family import Duty
from selector.jobs.calculations.geometry import Geometry
from selector.mechanics.cam_curves import curve_named

_DECIMALS = 10  # beyond these lies rounding noise, which would show as 1e-16 where the table means 0


def _work_out(inputs: Any) -> Duty:
    curve = curve_named(inputs.curve)
    times = np.append(np.arange(0, 1 - inputs.step * 1e-6, inputs.step), 1.0).round(_DECIMALS)
    columns = {name: each.round(_DECIMALS) + 0.0 for name, each in curve.motion(times)._asdict().items()}
    peaks = {"Vm": curve.Vm, "Am": curve.Am, "Jm": curve.Jm, "AVm": curve.AVm}
    return Duty(
        {"curve": curve.name, "full_name": curve.full_name, "T": times, **columns, **peaks},
        {"point": [f"T = {time:g}" for time in times]},
    )


GEOMETRY = Geometry(_work_out, fields={"curve": CurveName})
