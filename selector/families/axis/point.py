"""How far `point` gives, whatever the part. rules/rail/stiffness.yaml declares the values on blocks."""

from typing import Any, NamedTuple

import numpy as np

from selector.families.axis.solving import Axis
from selector.mechanics.compliance import on_springs, unit_wrenches
from selector.mechanics.reversing import corners
from selector.mechanics.rigid_table import share_load, total
from selector.quantities.arrays import Array, Rows

STEPS = 40  # along the stroke: a peak between two is missed by about 0.1 %
_MOST_CORNERS = 512
_NO_POINT = dict.fromkeys(
    [
        "give",
        "give_phase",
        "give_by_moments",
        *(f"{name}_{to}" for name in ("give", "compliance") for to in "xyz"),
    ]
)


class Poses(NamedTuple):
    """The table at places along the stroke, in each phase."""

    phases: Rows
    positions: Array
    wrenches: Array  # over term, pose and part: the steady loads, then each one that reverses
    unit_wrenches: Array  # over pose, the direction of a unit force at the point, and part

    def gives(self, compliance: Array) -> Array:
        """Over term, pose and xyz."""
        return np.asarray((self.unit_wrenches @ compliance @ self.wrenches[..., None])[..., 0])

    def compliances(self, compliance: Array) -> Array:
        """Over pose and xyz: how far the point gives along a unit force."""
        return np.asarray((self.unit_wrenches @ compliance * self.unit_wrenches).sum(axis=-1))


def values_on_blocks(axis: Axis) -> dict[str, Any]:
    point, blocks = axis.application.point, axis.application.pattern.blocks
    if not point:
        return _NO_POINT
    # At a point that stays where it is, the give changes linearly within a phase.
    poses, compliance = poses_of(axis, STEPS if point.moves else 1), on_springs(blocks)
    gives, at = at_worst_signs(poses.gives(compliance))
    sizes = np.linalg.norm(gives, axis=-1)
    by_moments = np.any(share_load(blocks, poses.unit_wrenches)[2:], axis=(0, 1, 2))
    return {
        **by_direction("give", np.abs(gives).max(axis=0)),
        "give": sizes.max(),
        "give_phase": axis.names[poses.phases[at[sizes.argmax()]]],
        "give_by_moments": bool(np.any(axis.loads[2:])),
        **by_direction("compliance", np.where(by_moments, np.nan, poses.compliances(compliance).max(axis=0))),
    }


def worst_on_blocks(axis: Axis) -> tuple[int, float, Array]:
    """Where `give` is reached: the phase, the position on the stroke, and the wrench."""
    assert axis.application.point
    poses = poses_of(axis, STEPS if axis.application.point.moves else 1)
    terms = poses.gives(on_springs(axis.application.pattern.blocks))
    gives, at = at_worst_signs(terms)
    worst = np.linalg.norm(gives, axis=-1).argmax()
    pose = at[worst]
    # There, each load that reverses adds to the give.
    signs = np.array([1.0, *np.where(terms[1:, pose] @ gives[worst] < 0, -1.0, 1.0)])
    return int(poses.phases[pose]), poses.positions[pose], total(signs[:, None] * poses.wrenches[:, pose])


def poses_of(axis: Axis, steps: int) -> Poses:
    positions, share = axis.along_phases(steps)
    terms = np.array([total(axis.wrenches[~axis.reverses]), *axis.wrenches[axis.reverses]])
    wrenches = terms[:, :, :1] + (terms[:, :, -1:] - terms[:, :, :1]) * share[..., None]
    distinct = np.diff(positions, prepend=np.nan) != 0
    drive = axis.application.drive
    units = unit_wrenches(point_at(axis, positions[distinct]), (drive.y, drive.z))
    return Poses(distinct.nonzero()[0], positions[distinct], wrenches[:, distinct], units)


def point_at(axis: Axis, positions: Array) -> Array:
    """Its x, y and z with the table at these positions of the stroke."""
    assert axis.application.point
    start, end = np.transpose(axis.application.point.ends)
    return np.asarray(start + (end - start) * positions[..., None] / (axis.stroke or 1.0))


def at_worst_signs(terms: Array) -> tuple[Array, Rows]:
    """From terms over pose and xyz: their sums that can be the worst, and the pose of each."""
    steady, swings = terms[0], terms[1:].swapaxes(0, 1)
    if len(terms) == 1:
        return steady, np.arange(len(steady))
    distinct = {each.tobytes(): each for each in swings}
    found = {key: corners(each, [np.eye(3)], _MOST_CORNERS)[0] for key, each in distinct.items()}
    sums = [found[each.tobytes()] for each in swings]
    at = np.repeat(np.arange(len(sums)), list(map(len, sums)))
    return steady[at] + np.vstack(sums), at


def by_direction(name: str, values: Array) -> dict[str, Any]:
    return {f"{name}_{direction}": value for direction, value in zip("xyz", values, strict=True)}
