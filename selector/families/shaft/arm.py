"""A shaft that slides out through parts that stand still. Places on it count from the centre of the parts."""

from typing import Any, NamedTuple

import numpy as np

from selector.families.axis.duty import Axis
from selector.mechanics.beams import Overhung, Values
from selector.mechanics.reversing import plane_signs
from selector.mechanics.rigid_table import BlockLoads, Places, share_load, wrenches
from selector.quantities.arrays import Array

_STEPS = 40  # along the shaft


class ArmBending(NamedTuple):
    """Over shaft, phase, end and place, which repeats for ± loads. Deflections are multiplied by EI."""

    places: Array
    loads: Values
    weight: Array


def arm_beam(axis: Axis, positions: Values) -> Overhung:
    """The shortest shaft that reaches its loads and stays in its parts, at these positions of the stroke."""
    pattern, grip = axis.application.pattern, axis.application.pattern.length
    ends = np.array([load.ends[0] for load in axis.owners]) - pattern.middle
    moved = ends[:, 1] - ends[:, 0]
    places = ends[:, 0] + moved * positions[..., None] / axis.stroke
    ahead = positions if max(moved, key=abs) > 0 else axis.stroke - positions
    return Overhung(
        np.minimum(places.min(-1), ahead - axis.stroke - grip / 2),
        np.maximum(places.max(-1), ahead + grip / 2),
        grip,
    )


def shaft_places(axis: Axis) -> Places:
    """The shafts as a pattern of their own, in any one section across them."""
    pattern = axis.application.pattern
    return tuple((0.0, pattern.blocks[guide[0]][1]) for guide in pattern.on_guides)


def arm_loads(axis: Axis) -> tuple[Array, Values, Values]:
    """Each load's place; and over the shafts too, its forces and couples. A last axis is 1 long.

    Each shaft takes its share of a load at the load's own x, and the drive's answer to it there too.
    """
    drive = axis.application.drive
    across = wrenches(axis.pushes, axis.points * [0, 1, 1], (drive.y, drive.z), axis.couples)
    shared = on_shaft(axis, share_load(shaft_places(axis), across))
    forces, couples = (each.swapaxes(0, 1)[..., None] for each in shared)
    return axis.points[..., :1] - axis.application.pattern.middle, forces, couples


def bend_arm(axis: Axis) -> ArmBending:
    at, forces, couples = arm_loads(axis)
    beam = arm_beam(axis, axis.positions[..., None])
    places = beam.start + (beam.end - beam.start) * np.linspace(0, 1, _STEPS + 1)
    # Rounding must not leave a load just beyond the end.
    at = at.clip(beam.start, beam.end)

    def deflection(loads: Any) -> Values:
        return beam.under_loads(places, at[loads], forces[loads], couples[loads]).deflection

    steady = deflection(~axis.reverses)
    swings = np.array([deflection([load]) for load in np.flatnonzero(axis.reverses)])
    sums = [steady + (signs * swings).sum(axis=0) for signs in plane_signs(swings)] or [steady]
    weight = beam.under_own_weight(places).deflection
    return ArmBending(
        *np.broadcast_arrays(np.tile(places, len(sums)), np.concatenate(sums, -1), np.tile(weight, len(sums)))
    )


def on_shaft(axis: Axis, loads: BlockLoads) -> tuple[Values, Values]:
    """The forces and the couples as complex numbers, whose real parts act along gravity."""
    down = complex(*axis.gravity[1:]) or -1j  # in the plane y + iz
    turn = abs(down) / down
    return (loads.lateral - 1j * loads.radial) * turn, (loads.yaw - 1j * loads.pitch) * turn
