"""A disc cam from its segments, as small as it may be unless its size is given."""

import math
from typing import Any

import numpy as np

from selector.families.cam.application import Cam
from selector.families.cam.duty import CamLayout, force_values
from selector.families.cam.segments import Segments
from selector.families.family import Duty
from selector.jobs.calculations import say
from selector.jobs.calculations.cam import EXPORTS, cam_duty, read_follower
from selector.jobs.calculations.geometry import Geometry
from selector.mechanics.disc_cam import disc_cam
from selector.mechanics.disc_cam_followers import Follower, mm
from selector.mechanics.disc_cam_sizing import base_radius_for_curvature, base_radius_for_pressure_angle
from selector.mechanics.geometry_error import GeometryError
from selector.quantities.display import Quantity

_STEP = 1e-3  # a base radius that we choose is a whole number of these
_MOST_TRIALS = 400


def _work_out(inputs: Any) -> Duty:
    cam, roller = read_follower(Cam, inputs)
    base_radius = cam.base_radius or _smallest_base_radius(cam, roller, inputs.curvature_limit or 0.0)
    if base_radius <= roller:
        raise GeometryError(
            f"is measured to the roller's centre, so it must be more than the roller's radius, {mm(roller)}. "
            "Add that to the cam's own least radius.",
            "base_radius",
        )
    guide = cam.guide_for(base_radius)
    shape = disc_cam(cam.motion, guide, base_radius - roller, roller)
    hollow = float(shape.least_concave_radius)
    values = force_values(cam, shape, roller) | {
        "least_concave_radius": hollow if hollow < math.inf else None,
        "least_base_radius": _least_for_pressure_angle(cam, guide),
    }
    chosen = say("base_radius", radius=Quantity(base_radius, "mm", 6))
    layout = CamLayout(cam, guide, roller, cam.motion, shape)
    return cam_duty(layout, values, [] if cam.base_radius else [chosen])


def _least_for_pressure_angle(cam: Cam, guide: Follower) -> float | None:
    """None where the pressure angle sets no least size, or where no size suits this lever."""
    try:
        return base_radius_for_pressure_angle(cam.motion, guide, *cam.limits) or None
    except GeometryError:
        return None


def _smallest_base_radius(cam: Cam, roller: float, curvature_limit: float) -> float:
    least = roller + (cam.shaft_diameter or 0.0) / 2
    if cam.pivot_distance and not cam.lever_length:
        return _smallest_with_any_lever(cam, roller, curvature_limit, least, cam.pivot_distance)
    guide = cam.guide()
    least = max(least, roller + base_radius_for_pressure_angle(cam.motion, guide, *cam.limits, roller))
    if not cam.motion.velocity_jumps:  # no size cures that, and a check says so
        least = max(least, roller + base_radius_for_curvature(cam.motion, guide, curvature_limit, roller))
    return _rounded_up(least)


def _smallest_with_any_lever(
    cam: Cam, roller: float, curvature_limit: float, least: float, most: float
) -> float:
    """The lever changes with the cam, so each size has to be tried."""
    moving = cam.motion.direction != 0
    limits = np.where(cam.motion.direction > 0, *cam.limits)
    for radius in sorted({_rounded_up(each) for each in np.linspace(least, most, _MOST_TRIALS)}):
        if least < radius < most:
            shape = disc_cam(cam.motion, cam.guide_for(radius), radius - roller, roller, mask_infeasible=True)
            gentle = cam.motion.velocity_jumps or shape.least_convex_radius > curvature_limit
            if gentle and (np.abs(shape.pressure_angle) <= limits)[moving].all():
                return radius
    raise GeometryError(
        "No cam within this distance keeps to the pressure angle limit without undercut. Move the pivot out, "
        "swing less, or give the rise and the return more cam angle.",
        "pivot_distance",
    )


def _rounded_up(length: float) -> float:
    """Always above, since a cam that is just at its limit has a sharp edge."""
    return (math.floor(length / _STEP + 1e-6) + 1) * _STEP


GEOMETRY = Geometry(_work_out, {"segments": Segments}, EXPORTS)
