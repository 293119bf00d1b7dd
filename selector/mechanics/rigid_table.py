"""How a rigid table shares a load among equally stiff blocks.

x runs along the travel and z from the guide to the table. The blocks lie anywhere in the plane z = 0.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from selector.quantities.arrays import Array
from selector.quantities.units import GRAVITY

Places = tuple[tuple[float, float], ...]  # x and y of each block
FX, FY, FZ, ROLL, PITCH, YAW = range(6)  # the parts of a wrench: a force, and its moment about the origin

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
    return np.array([GRAVITY * _net(each, 1.0) for each in direction])


def wrenches(forces: Array, points: Array, drive: tuple[float, float], couples: Array | float = 0.0) -> Array:
    """Of `forces` at their `points`, with pure `couples`. The last axis is xyz in these, and six long here.

    `drive` is the y and z of the line that takes all force along x, so that force's lever is from there.
    """
    fx, fy, fz = forces[..., 0], forces[..., 1], forces[..., 2]
    x, y, z = points[..., 0], points[..., 1], points[..., 2]
    turning = np.empty((3, *points.shape))
    turning[0, ..., 0], turning[1, ..., 0] = y * fz, -z * fy
    turning[0, ..., 1], turning[1, ..., 1] = (z - drive[1]) * fx, -x * fz
    turning[0, ..., 2], turning[1, ..., 2] = x * fy, (drive[0] - y) * fx
    turning[2] = couples
    whole = np.empty((*points.shape[:-1], 6))
    whole[..., :ROLL], whole[..., ROLL:] = forces, total(turning)
    return whole


def total(terms: Array) -> Array:
    """Over the first axis; exactly zero where the terms cancel, so no rounding error passes for a load."""
    return _cancelled(terms.sum(axis=0), np.abs(terms).sum(axis=0))


def share_load(blocks: Places, wrench: Array) -> BlockLoads:
    """`wrench` is over any load cases. The drive takes its force along x."""
    shares, flat = unit_shares(blocks), wrench.reshape(-1, 6).T
    loads = _cancelled(shares @ flat, np.abs(shares) @ np.abs(flat))
    return BlockLoads(*loads.reshape(*shares.shape[:2], *wrench.shape[:-1]))


@lru_cache(maxsize=256)
def unit_shares(blocks: Places) -> Array:
    """The loads under each unit of a wrench: over the fields of `BlockLoads`, block, and the wrench's parts.

    The forces change linearly across the pattern. Blocks in one line, or at one point, can't turn every
    moment into forces, and hold what is left in equal shares.
    """
    count = len(blocks)
    (centre_x, along), (centre_y, across) = map(_centred, zip(*blocks, strict=True))
    unit = np.eye(6)
    # About the centroid. The tilting moments are those that press down the blocks at +x and at +y.
    tilting = np.array([unit[PITCH] + centre_x * unit[FZ], centre_y * unit[FZ] - unit[ROLL]])
    yawing = unit[YAW] - centre_x * unit[FY]

    xx, xy, yy = (math.fsum(each) for each in (along * along, along * across, across * across))
    if _net(xx * yy - xy * xy, xx * yy):
        levers, left = np.array([[yy, -xy], [-xy, xx]]) / (xx * yy - xy * xy), np.zeros((2, 2))
    elif xx + yy:
        line = np.array([[xx, xy], [xy, yy]]) / (xx + yy)
        levers, left = line / (xx + yy), np.eye(2) - line
    else:
        levers, left = np.zeros((2, 2)), np.eye(2)

    shares = np.zeros((len(BlockLoads._fields), count, 6))
    radial, lateral, roll, pitch, yaw = shares
    by_moment = np.column_stack([along, across]) @ levers @ tilting
    radial[:] = total(np.array(np.broadcast_arrays(by_moment, -unit[FZ] / count)))
    lateral[:] = unit[FY] / count + (np.outer(along / xx, yawing) if xx else 0)
    pitch[:], roll[:] = left[0] @ tilting / count, -left[1] @ tilting / count
    yaw[:] = 0 if xx else yawing / count
    shares.flags.writeable = False
    return shares


def _centred(places: tuple[float, ...]) -> tuple[float, Array]:
    """Their mean, and each one's offset from it."""
    size = max(map(abs, places))
    centre = _net(math.fsum(places) / len(places), size)
    return centre, np.array([_net(each - centre, size) for each in places])


def _net(value: float, size: float) -> float:
    return value if abs(value) > _ROUNDING * size else 0.0


def _cancelled(net: Array, size: Array) -> Array:
    return np.where(np.abs(net) > _ROUNDING * size, net, 0.0)
