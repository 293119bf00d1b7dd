"""How a rigid table shares a load among equally stiff blocks.

x runs along the travel and z from the guide to the table; the origin is the centre of the pattern.
"""

import math
from typing import NamedTuple

import numpy as np

from selector.quantities.arrays import Array
from selector.quantities.units import GRAVITY

_ROUNDING = 1e-12  # of the loads that went in: what is left below this has cancelled


class BlockLoads(NamedTuple):
    """What the table puts on each block. The first axis is the block; the others are the load cases'."""

    radial: Array  # along −z, so positive presses the block onto its guide
    lateral: Array  # along +y
    roll: Array  # the moments about x, y and z that the pattern can't turn into forces
    pitch: Array
    yaw: Array


def gravity(roll: float, pitch: float) -> Array:
    direction = [-math.sin(pitch), -math.cos(pitch) * math.sin(roll), -math.cos(pitch) * math.cos(roll)]
    return GRAVITY * np.where(np.abs(direction) < _ROUNDING, 0.0, direction)


def block_positions(guides: int, per_guide: int, guide_spacing: float, block_spacing: float) -> Array:
    """x and y of each block: guide by guide from +y, and along each from −x."""
    along = (np.arange(per_guide) - (per_guide - 1) / 2) * block_spacing
    across = ((guides - 1) / 2 - np.arange(guides)) * guide_spacing
    return np.array([(x + 0.0, y + 0.0) for y in across for x in along])


def share_load(
    blocks: Array, forces: Array, points: Array, drive: tuple[float, float], couples: Array | float = 0.0
) -> tuple[BlockLoads, Array]:
    """The loads on the blocks, and the force along x that the drive must give.

    `forces`, their `points` of action and pure `couples` are arrays over load, any load cases, and xyz.
    `drive` is the y and z of the line that takes all force along x.
    """
    fx, fy, fz = np.moveaxis(forces, -1, 0)
    x, y, z = np.moveaxis(points, -1, 0)
    mx, my, mz = np.moveaxis(np.broadcast_to(couples, forces.shape), -1, 0)
    roll = _total(y * fz, -z * fy, mx)
    pitch = _total((z - drive[1]) * fx, -x * fz, my)
    yaw = _total(x * fy, -(y - drive[0]) * fx, mz)

    count = len(blocks)
    along, across = (blocks[:, axis].reshape(count, *(1,) * roll.ndim) for axis in (0, 1))
    each = np.full_like(along, 1 / count)
    lever_x, left_x = _levers(along)
    lever_y, left_y = _levers(across)
    loads = BlockLoads(
        radial=_net(-_total(fz) * each, -roll * lever_y, pitch * lever_x),
        lateral=_net(_total(fy) * each, yaw * lever_x),
        roll=roll * left_y,
        pitch=pitch * left_x,
        yaw=yaw * left_x,
    )
    return loads, -_total(fx)


def _levers(offsets: Array) -> tuple[Array, Array]:
    """Each block's force for a unit moment, and its share of the moment where the pattern has no extent."""
    spread = float(np.sum(offsets**2))
    if spread > 0:
        return offsets / spread, np.zeros_like(offsets)
    return np.zeros_like(offsets), np.full_like(offsets, 1 / len(offsets))


def _total(*terms: Array) -> Array:
    """The sum over all loads."""
    return _net(*np.concatenate(np.broadcast_arrays(*terms)))


def _net(*terms: Array) -> Array:
    """A sum that is exactly zero where its terms cancel, so that no rounding error passes for a load."""
    stacked = np.array(np.broadcast_arrays(*terms))
    net = stacked.sum(axis=0)
    return np.where(np.abs(net) <= _ROUNDING * np.abs(stacked).sum(axis=0), 0.0, net)
