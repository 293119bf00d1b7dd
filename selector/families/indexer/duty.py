"""An application under the names that the rules know it by. The rules do the mechanics."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from selector.families.family import Duty
from selector.families.indexer.application import Conditions, IndexerApplication
from selector.families.indexer.loads import LOAD, Body, Conveyor, Friction, Gear, WorkLoad
from selector.families.places import place_named
from selector.files.sections import Section
from selector.mechanics.cam_curves import CamCurve, curve_named
from selector.quantities.arrays import Array

_STEPS = 400  # over one index: they catch the peak torque of every curve to 1e-4
_IDLE = WorkLoad.model_construct()  # an axis can't be empty


def indexer_duty(application: IndexerApplication) -> Duty:
    motion, curve = application.motion, curve_named(application.motion.curve)
    bodies, forces = application.masses, application.forces or (_IDLE,)
    time, velocity, acceleration = _over_the_index(curve)
    require = application.require
    values = {
        "stop_count": motion.stops,
        "swing_angle": motion.swing,
        "cam_angle": motion.index_angle,
        "cam_curve": curve.name,
        "dwell_count_entered": motion.cam_dwells,
        "speed_entered": motion.camshaft_speed,
        "index_time_entered": motion.index_time,
        "dwell_time_entered": motion.dwell_time,
        "cycle_rate_entered": motion.cycle_rate,
        "stop_time": motion.emergency_stop_time,
        **{"Vm": curve.Vm, "Am": curve.Am, "Jm": curve.Jm, "T": time, "V": velocity, "A": acceleration},
        **_bodies(bodies),
        **_forces(forces),
        "tilt_entered": application.output.tilt,
        "own_bearings_entered": application.output.own_bearings,
        "output_stiffness_entered": application.output.stiffness,
        **_numbers(Friction, application.friction, "support_{}"),
        **_numbers(Conveyor, application.conveyor, "conveyor_{}"),
        **_numbers(Gear, application.gear, "gear_{}"),
        **_numbers(Conditions, application.conditions, "{}_entered"),
        "life_entered": require.running_time,
        "life_cycles_entered": require.cycles,
        "static_safety_entered": require.static_safety,
        "frequency_ratio_entered": require.frequency_ratio,
    }
    labels = {
        "body": [body.name or place_named("mass", number=n) for n, body in enumerate(bodies, 1)],
        "force": [force.name or place_named("force", number=n) for n, force in enumerate(forces, 1)],
        "instant": [_instant(each, motion.index_angle) for each in time],
    }
    return Duty(values, labels, list(require.assumptions()))


def _instant(share: float, index_angle: float | None) -> str:
    if index_angle:
        return place_named("cam_at", angle=math.degrees(share * index_angle))
    return place_named("into_the_index", percent=100 * share)


def _over_the_index(curve: CamCurve) -> tuple[Array, Array, Array]:
    """T, V and A. Each stretch has both its ends, so that a peak just before a jump is not missed."""
    pieces = []
    for stretch in curve.stretches:
        along = np.linspace(0, 1, math.ceil(stretch.length * _STEPS) + 1)
        points = stretch.at(along)
        pieces.append([stretch.start + stretch.length * along, points.V, points.A])
    time, velocity, acceleration = np.hstack(pieces)
    return time, velocity, acceleration


def _numbers(model: type[Section], section: Section | None, name: str) -> dict[str, Any]:
    """Those of a section that was left out are unknown."""
    return {name.format(key): getattr(section, key) if section else None for key in model.model_fields}


def _column(items: Sequence[Section], key: str, absent: float = math.nan) -> Array:
    return np.array([absent if getattr(item, key) is None else getattr(item, key) for item in items], float)


def _bodies(bodies: Sequence[Body]) -> dict[str, Any]:
    sizes = ("diameter", "bore", "length", "width", "thickness", "density")
    return {
        **{f"body_{key}": _column(bodies, key) for key in (*sizes, "count", "angle", "overhang")},
        "body_shape": [body.form for body in bodies],
        "body_mass_entered": _column(bodies, "mass"),
        "body_inertia_entered": _column(bodies, "inertia"),
        "body_radius": _column(bodies, "radius", 0),
        "body_has_radius": [body.radius is not None for body in bodies],
        "body_may_be_absent": _column(bodies, "may_be_absent"),
        "body_on_load": [body.shaft == LOAD for body in bodies],
    }


def _forces(forces: Sequence[WorkLoad]) -> dict[str, Any]:
    amounts = ("torque", "tangential", "radial", "axial", "radius")
    return {
        **{f"force_{key}": abs(_column(forces, key, 0)) for key in amounts},
        "force_overhang": _column(forces, "overhang"),
        "force_in_index": [force.during != "dwell" for force in forces],
        "force_in_dwell": [force.during != "index" for force in forces],
        "force_on_load": [force.shaft == LOAD for force in forces],
    }
