"""How a rigid table gives on elastic supports, by virtual work.

A compliance turns a wrench into the table's shift and turn at the origin. It is an influence value: it comes
multiplied by the blocks' stiffness or the shafts' EI, so one solution serves every part. The drive is rigid.
"""

import numpy as np

from selector.mechanics.beams import Beam
from selector.mechanics.rigid_table import BlockLoads, Places, unit_shares, wrenches
from selector.quantities.arrays import Array

_SLACK = 1e-10  # of span³: settles loads that the shafts' bending leaves open, as between touching parts


def unit_wrenches(points: Array, drive: tuple[float, float]) -> Array:
    """Of a unit force along x, y and z at each point. They also turn the table's motion into the point's."""
    forces, places = np.broadcast_arrays(np.eye(3), points[..., None, :])
    return wrenches(forces, places, drive)


def on_springs(blocks: Places) -> Array:
    """Each block is a spring, as stiff sideways as radially. The moments that blocks hold don't count."""
    shares = BlockLoads(*unit_shares(blocks))
    return np.asarray(shares.radial.T @ shares.radial + shares.lateral.T @ shares.lateral)


def on_beams(blocks: Places, beam: Beam, origins: Array, down: Array) -> tuple[Array, Array]:
    """With the origin at each of some places on the shafts: the compliance, and the motion under a unit
    weight of the shafts along `down`.

    A part holds its shaft's slope only where the pattern leaves it a moment to hold.
    """
    x, y = np.transpose(blocks)
    at = (origins[:, None] + x).clip(0, beam.span)
    flexibility = _flexibility(beam, at) * np.tile(y[:, None] == y, (2, 2))
    sag = np.concatenate(beam.under_own_weight(at)[:2], axis=-1)
    shares, compliance, by_weight = BlockLoads(*unit_shares(blocks)), 0.0, 0.0
    for forces, couples, across, weight in (
        (shares.radial, shares.pitch, y, -down[2]),
        (shares.lateral, shares.yaw, 0 * y, down[1]),
    ):
        # The table keeps the parts in one plane, by further loads that balance each other.
        loads, free = np.vstack([forces, couples]), _balanced(x, across, bool(couples.any()))
        resisted = free.T @ flexibility
        slack = _SLACK * beam.span**3 * np.eye(free.shape[1])
        loads = loads - free @ np.linalg.solve(resisted @ free + slack, resisted @ loads)
        compliance = compliance + loads.swapaxes(1, 2) @ flexibility @ loads
        by_weight = by_weight + weight * (sag[:, None] @ loads)[:, 0]
    return np.asarray(compliance), np.asarray(by_weight)


def _flexibility(beam: Beam, at: Array) -> Array:
    """The deflections and then the slopes at the parts, under a unit force and then a unit couple at each."""
    unit_loads = ([1.0], [0.0]), ([0.0], [1.0])
    bent = [beam.under_loads(at[:, :, None], [at[:, None]], *load) for load in unit_loads]
    return np.block([[each.deflection for each in bent], [each.slope for each in bent]])


def _balanced(x: Array, y: Array, with_couples: bool) -> Array:
    """A basis, in columns, of the forces and couples on the parts that add up to nothing."""
    ones, zeros = np.ones(len(x)), np.zeros(len(x))
    sums = np.block([[ones, zeros], [x, ones], [y, zeros]])
    if not with_couples:
        sums = np.vstack([sums, np.eye(2 * len(x))[len(x) :]])
    return np.asarray(np.linalg.svd(sums)[2][np.linalg.matrix_rank(sums) :].T)
