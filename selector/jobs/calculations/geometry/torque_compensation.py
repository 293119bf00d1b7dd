"""A cam curve's velocity and acceleration through one index."""

from typing import Any

import numpy as np

from selector.families.cam.curve import CurveName
from selector.families.family import Duty
from selector.jobs.calculations import say
from selector.jobs.calculations.geometry import Geometry
from selector.mechanics.cam_curves import curve_named

_STEPS = 400
_JUST_BEFORE = 1 - 1e-14  # where acceleration turns to braking in a step, the torque peaks on the near side


def _work_out(inputs: Any) -> Duty:
    curve, progress = curve_named(inputs.curve), np.linspace(0, 1, _STEPS + 1)
    points = curve.motion(progress * _JUST_BEFORE)
    V, A = np.round([points.V, points.A], 10)
    return Duty(
        {"progress": progress, "V": V, "A": A, "Vm": curve.Vm, "AVm": curve.AVm},
        {"point": [f"T = {each:g}" for each in progress]},
        [say("curve_steps", curve=curve.name, steps=_STEPS)],
    )


GEOMETRY = Geometry(_work_out, {"curve": CurveName})
