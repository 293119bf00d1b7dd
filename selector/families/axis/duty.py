"""The duty of a linear axis: the load on every block in every phase. rules/axis.yaml declares its values."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from selector.families.application import life_target
from selector.families.axis.application import BACK, OUT, REST, AxisApplication, Load
from selector.families.family import Duty
from selector.mechanics.motion import Phase, phases_of, stops
from selector.mechanics.rigid_table import BlockLoads, block_positions, gravity, share_load
from selector.quantities.arrays import Array
from selector.quantities.display import Quantity

AT_REST = "at rest"


@dataclass(frozen=True)
class Axis:
    """Loads are over block, phase and instant. Where loads come and go, a last phase is the standstill.

    A phase has two instants, its start and its end, where some load moves; otherwise one.
    """

    application: AxisApplication
    stroke: float
    phases: list[Phase]
    names: list[str]
    blocks: Array
    gravity: Array
    positions: Array  # of the table along the stroke, over phase and instant
    loads: BlockLoads
    drive_force: Array
    touching_loads: BlockLoads  # if the parts on each guide act as one
    pushes: Array  # the force of each mass and applied force, over load, phase, instant and xyz
    points: Array  # where they act
    couples: Array  # their pure moments, which broadcast with those

    @property
    def distances(self) -> list[float]:
        travelled = [abs(phase.end - phase.start) for phase in self.phases]
        return travelled + [0.0] * (len(self.names) - len(self.phases))


def solve_axis(application: AxisApplication) -> Axis:
    pattern, cycle = application.pattern, application.motion.cycle
    masses, forces = application.masses, application.applied
    loads: list[Load] = [*masses, *forces]
    phases, stroke = phases_of(cycle), max(stops(cycle)) - min(stops(cycle))
    rests = any(load.during for load in loads)

    ends = np.array([load.ends for load in loads])
    moving = bool(np.any(ends[..., 0] != ends[..., 1]))
    positions = np.array([(phase.start, phase.end) for phase in phases] + [(0.0, stroke)] * rests)
    positions = positions[:, : 1 + moving]
    start, end = ends[:, None, None, :, 0], ends[:, None, None, :, 1]
    points = start + (end - start) * positions[None, :, :, None] / stroke

    down = gravity(application.mounting.roll, application.mounting.pitch)
    felt = down - np.outer([phase.acceleration for phase in phases] + [0.0] * rests, [1, 0, 0])
    pushes = [mass.mass * felt for mass in masses]
    pushes += [np.broadcast_to([force.fx, force.fy, force.fz], felt.shape) for force in forces]
    couples = np.array([(0.0, 0.0, 0.0)] * len(masses) + [(each.mx, each.my, each.mz) for each in forces])
    acting = np.array([_acts(load, phases, rests) for load in loads])[:, :, None, None]

    blocks = block_positions(pattern.guides, pattern.per_guide, pattern.guide_spacing or 0.0, pattern.pitch)
    pushing = np.broadcast_to(np.array(pushes)[:, :, None, :] * acting, points.shape)
    drive = (application.drive.y, application.drive.z)
    turning = couples[:, None, None, :] * acting
    shared = share_load(blocks, pushing, points, drive, turning)
    touching = share_load(blocks * [0, 1], pushing, points, drive, turning)[0] if pattern.pitch else shared[0]
    names = [phase.name for phase in phases] + [AT_REST] * rests
    return Axis(
        application,
        stroke,
        phases,
        names,
        blocks,
        down,
        positions,
        *shared,
        touching,
        pushing,
        points,
        turning,
    )


def axis_duty(axis: Axis, part_noun: str, **family_values: Any) -> Duty:
    application = axis.application
    pattern, motion, conditions = application.pattern, application.motion, application.conditions
    speeds = [move.speed for move in motion.as_written]
    instants, target = axis.positions.shape[1], life_target(application.require.life)
    values = {
        **axis.loads._asdict(),
        **{
            f"{name}_touching": load for name, load in axis.touching_loads._asdict().items() if name != "roll"
        },
        "distance": axis.distances,
        "drive_force": axis.drive_force,
        "acceleration": max(abs(phase.acceleration) for phase in axis.phases),
        "ramps_left_out": motion.ramps_left_out,
        "cycle_overrun": motion.overrun,
        "loads_move": instants > 1,
        "overhead": bool(axis.gravity[2] > 0),
        "heights_left_out": any("z" not in load.model_fields_set for load in _loads_tilting_by_height(axis)),
        "stroke": axis.stroke,
        "cycle_rate": motion.cycle_rate,
        "speed_entered": max(filter(None, speeds), default=None),
        "moving_mass": sum(mass.mass for mass in application.masses),
        "guide_count": pattern.guides,
        "per_guide": pattern.per_guide,
        "touching": pattern.per_guide if pattern.touching else 1,
        "guide_spacing": pattern.guide_spacing if pattern.guides > 1 else None,
        "block_spacing": pattern.pitch or None,
        "load_factor_entered": conditions.load_factor,
        "temperature_entered": conditions.temperature,
        "reliability_entered": conditions.reliability,
        "hardness_factor_entered": conditions.hardness_factor,
        "temperature_factor_entered": conditions.temperature_factor,
        "static_safety_entered": application.require.static_safety,
        "required_distance": target["required_life"],
        "required_hours": target["required_hours"],
        **family_values,
    }
    labels = {
        "block": [f"{part_noun} {number}" for number in range(1, len(axis.blocks) + 1)],
        "phase": axis.names,
        "instant": ["at its start", "at its end"][:instants],
    }
    return Duty(values, labels, list(_assumptions(application)), details=lambda: _details(axis), model=axis)


def _acts(load: Load, phases: list[Phase], rests: bool) -> list[bool]:
    during = {word.casefold() for word in load.during}
    moves = [{OUT if phase.move.distance > 0 else BACK, phase.move.name.casefold()} for phase in phases]
    return [not during or bool(during & times) for times in moves + [{REST}] * rests]


def _loads_tilting_by_height(axis: Axis) -> list[Load]:
    """Those that push along or across the table, so that their height above the guides is a lever."""
    loads: list[Load] = [*axis.application.masses, *axis.application.applied]
    return [load for load, push in zip(loads, axis.pushes, strict=True) if push[..., :2].any()]


def _assumptions(application: AxisApplication) -> Iterator[str]:
    given, motion = application.model_fields_set, application.motion
    if "mounting" not in given:
        yield "No mounting is given: the axis is horizontal, with the table on top."
    if "drive" not in given:
        yield "No drive is given: it acts on the centre line of the guides, at y = 0 and z = 0."
    if any(
        not {"x", "y", "z"} <= load.model_fields_set for load in (*application.masses, *application.forces)
    ):
        yield "A coordinate that a mass or force leaves out is 0."
    if motion.ramps_mirrored:
        yield "Braking takes as long as speeding up."
    if motion.cycle_rate and not motion.cycles_per_minute:
        yield "No cycle rate is given: one cycle follows another without a pause."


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
