"""The duty of a linear axis. rules/axis.yaml declares its values."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from selector.families.axis.application import AxisApplication
from selector.families.axis.solving import Axis, solve_axis
from selector.families.family import Duty
from selector.families.places import place_named
from selector.files.wording import Wording
from selector.quantities.arrays import Array
from selector.quantities.display import Quantity

say = Wording("duty")
__all__ = ["Axis", "axis_duty", "phase_peaks", "solve_axis"]


def axis_duty(axis: Axis, part: str, **family_values: Any) -> Duty:
    application = axis.application
    pattern, motion, conditions = application.pattern, application.motion, application.conditions
    speeds = [move.speed for move in motion.as_written]
    require, distances, instants = application.require, axis.distances, _instants(axis)
    loads_move = axis.positions.shape[1] > 1
    values = {
        **axis.loads._asdict(),
        **{
            f"{name}_touching": load for name, load in axis.touching_loads._asdict().items() if name != "roll"
        },
        "distance": distances,
        "direction": [1 if phase.end > phase.start else -1 for phase in axis.phases]
        + [0] * (len(axis.names) - len(axis.phases)),
        "drive_force": axis.drive_force,
        "acceleration": max(abs(phase.acceleration) for phase in axis.phases) if axis.phases else 0.0,
        "ramps_left_out": motion.ramps_left_out,
        "cycle_overrun": motion.overrun,
        "in_thirds": motion.in_thirds,
        "speed_left_out": motion.speed_left_out,
        "fills_cycle": motion.fills_cycle,
        "peak_of_short_move": motion.peak_of_short_move,
        "travels": bool(axis.phases),
        "loads_move": loads_move,
        "at_end": [loads_move and 2 * n >= len(instants) for n in range(len(instants))],
        "signs_exact": axis.signs_exact,
        "overhead": bool(axis.gravity[2] > 0),
        "heights_left_out": _heights_left_out(axis),
        "unloaded_without_heights": _unloaded_without_heights(axis),
        "stroke": axis.stroke,
        "cycle_rate": motion.cycle_rate,
        "speed_entered": max(filter(None, speeds), default=None),
        "peak_speed": max(filter(None, (move.speed for move in motion.cycle)), default=None),
        "moving_mass": sum(mass.mass for mass in application.masses),
        "guide_count": pattern.guides,
        "per_guide": pattern.per_guide,
        "touching": pattern.most_touching,
        "could_touch": pattern.closed_up.most_touching,
        "block_count": len(pattern.blocks),
        "pattern_length": pattern.longest_row,
        "guide_spacing": pattern.guide_spacing,
        "block_spacing": pattern.pitch or None,
        "load_factor_entered": conditions.load_factor,
        "temperature_entered": conditions.temperature,
        "reliability_entered": conditions.reliability,
        "hardness_factor_entered": conditions.hardness_factor,
        "temperature_factor_entered": conditions.temperature_factor,
        "has_point": application.point is not None,
        "force_off_point": _force_off_point(application),
        "point_height_left_out": bool(application.point and "z" not in application.point.model_fields_set),
        "has_forces": bool(application.forces),
        "allowed_deflection": require.deflection,
        "static_safety_entered": require.static_safety,
        "required_distance": require.cycles * sum(distances) if require.cycles else require.distance,
        "required_hours": require.running_time,
        **family_values,
    }
    labels = {
        "block": [
            place_named(f"numbered_{part}", number=number) for number in range(1, len(axis.blocks) + 1)
        ],
        "phase": axis.names,
        "instant": instants,
    }
    return Duty(values, labels, list(_assumptions(application)), details=lambda: _details(axis), model=axis)


def _heights_left_out(axis: Axis) -> bool:
    """Of loads that push along or across the table, so that their height above the guides is a lever."""
    pairs = zip(axis.owners, axis.pushes, strict=True)
    return any("z" not in load.model_fields_set and push[..., :2].any() for load, push in pairs)


def _force_off_point(application: AxisApplication) -> bool:
    """Whether one would have another lever if what it leaves out of its place were the point's."""
    levers = [n for n, ends in enumerate(application.point.ends) if any(ends)] if application.point else []
    return any(
        "xyz"[n] not in force.model_fields_set and any(force.parts[:n] + force.parts[n + 1 : 3])
        for force in application.forces
        for n in levers
    )


def _unloaded_without_heights(axis: Axis) -> bool:
    """As on a lift, whose masses hang on the drive: their load comes from the place that is missing."""
    given = [mass.model_fields_set for mass in axis.application.masses]
    if given and not axis.gravity[1:].any() and all(keys.isdisjoint("yz") for keys in given):
        return True
    return any("z" not in keys for keys in given) and not any(each.any() for each in axis.loads)


def _instants(axis: Axis) -> list[str]:
    ends = ("at_the_start", "at_the_end")[: axis.positions.shape[1]]
    cases = axis.wrench.shape[1] // len(ends)
    if cases == 1:
        return list(map(place_named, ends))
    names = [place_named(f"worst_signs_{end}" if len(ends) > 1 else "worst_signs") for end in ends]
    return [name for name in names for _ in range(cases)]


def _assumptions(application: AxisApplication) -> Iterator[str]:
    given, motion = application.model_fields_set, application.motion
    if "mounting" not in given:
        yield say("no_mounting")
    if "drive" not in given and application.layout.positions:
        yield say("drive_at_origin")
    elif "drive" not in given:
        yield say("drive_at_centre")
    if any(
        not {"x", "y", "z"} <= load.model_fields_set for load in (*application.masses, *application.forces)
    ):
        yield say("load_coordinate")
    if application.point and not {"x", "y", "z"} <= application.point.model_fields_set:
        yield say("point_coordinate")
    if motion.ramps_mirrored:
        yield say("ramps_mirrored")
    if motion.runs_on:
        yield say("runs_on")
    yield from application.require.assumptions()
    if any(force.reverses for force in application.forces):
        yield say("worst_sign")


def phase_peaks(values: Array) -> Array:
    """At the instant of each phase at which it is largest."""
    return np.take_along_axis(values, abs(values).argmax(-1)[..., None], -1)[..., 0]


def _details(axis: Axis) -> dict[str, Any]:
    """A load that changes within a phase is given where it is largest."""
    units = {"radial_N": "N", "lateral_N": "N", "roll_Nm": "N·m", "pitch_Nm": "N·m", "yaw_Nm": "N·m"}
    peaks = [phase_peaks(each) for each in axis.loads]
    accelerations = [phase.acceleration for phase in axis.phases] + [0.0]
    return {
        "blocks": [{"x_mm": _json(x, "mm"), "y_mm": _json(y, "mm")} for x, y in axis.blocks],
        "phases": [
            {
                "name": name,
                "distance_mm": _json(distance, "mm"),
                "acceleration_m_per_s2": _json(accelerations[phase], "m/s2"),
            }
            | {
                key: [_json(value, unit) for value in peak[:, phase]]
                for (key, unit), peak in zip(units.items(), peaks, strict=True)
            }
            for phase, (name, distance) in enumerate(zip(axis.names, axis.distances, strict=True))
        ],
    }


def _json(si: float, unit: str) -> float | None:
    return Quantity(si + 0.0, unit).to_json()
