"""A shaft that slides out through parts that stand still. Places on it count from the centre of the parts."""

from typing import NamedTuple

import numpy as np

from selector.families.axis.duty import Axis
from selector.mechanics.beams import Overhung, Values
from selector.mechanics.rigid_table import BlockLoads, share_load
from selector.quantities.arrays import Array

_STEPS = 40  # along the shaft


class ArmBending(NamedTuple):
    """Over shaft, phase, instant and place. Deflections are multiplied by EI."""

    places: Array
    loads: Values
    weight: Array


def arm_beam(axis: Axis, positions: Values) -> Overhung:
    """The shortest shaft that reaches its loads and stays in its parts, at these positions of the stroke."""
    application, grip = axis.application, float(np.ptp(axis.blocks[:, 0]))
    ends = np.array([load.ends[0] for load in (*application.masses, *application.applied)])
    moved = ends[:, 1] - ends[:, 0]
    places = ends[:, 0] + moved * positions[..., None] / axis.stroke
    ahead = positions if max(moved, key=abs) > 0 else axis.stroke - positions
    return Overhung(
        np.minimum(places.min(-1), ahead - axis.stroke - grip / 2),
        np.maximum(places.max(-1), ahead + grip / 2),
        grip,
    )


def bend_arm(axis: Axis) -> ArmBending:
    """Each shaft takes its share of a load at the load's own x, and the drive's answer to it there too."""
    drive = axis.application.drive
    shafts = np.array([(0.0, y) for y in dict.fromkeys(axis.blocks[:, 1])])
    shared, _ = share_load(
        shafts, axis.pushes[None], axis.points[None] * [0, 1, 1], (drive.y, drive.z), axis.couples[None]
    )
    forces, couples = (each.swapaxes(0, 1)[..., None] for each in on_shaft(axis, shared))
    beam = arm_beam(axis, axis.positions[..., None])
    places = beam.start + (beam.end - beam.start) * np.linspace(0, 1, _STEPS + 1)
    # Rounding must not leave a load just beyond the end.
    loads = beam.under_loads(places, axis.points[..., :1].clip(beam.start, beam.end), forces, couples)
    return ArmBending(
        *np.broadcast_arrays(places, loads.deflection, beam.under_own_weight(places).deflection)
    )


def on_shaft(axis: Axis, loads: BlockLoads) -> tuple[Values, Values]:
    """The forces and the couples as complex numbers, whose real parts act along gravity."""
    down = complex(*axis.gravity[1:]) or -1j  # in the plane y + iz
    turn = abs(down) / down
    return (loads.lateral - 1j * loads.radial) * turn, (loads.yaw - 1j * loads.pitch) * turn
