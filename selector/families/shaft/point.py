"""How far `point` gives as the shafts sag and the table tilts. rules/shaft_point.yaml declares the values."""

import math
from typing import Any, NamedTuple

import numpy as np

from selector.families.axis.point import STEPS, at_worst_signs, by_direction, point_at, poses_of
from selector.families.axis.solving import Axis
from selector.families.places import place_named
from selector.families.shaft.arm import arm_beam, arm_loads, on_shaft, shaft_places
from selector.mechanics.beams import Beam, Bending, governing
from selector.mechanics.compliance import on_beams, unit_wrenches
from selector.mechanics.rigid_table import share_load
from selector.quantities.arrays import Array, Rows

_POSES = 8  # filled up to a multiple of this, since duties of one shape are sized together
NO_POINT = dict.fromkeys(
    [f"{name}_{direction}" for name in ("give", "give_weight", "compliance") for direction in "xyz"]
    + ["twist_moves_point"]
)


class Giving(NamedTuple):
    """Over pose; the first four then over xyz. Deflections are multiplied by EI."""

    terms: Array  # over the steady loads and each one that reverses, before the poses
    by_weight: Array  # under a weight of the shafts of 1 per unit length
    compliances: Array
    unit_wrenches: Array
    phases: Rows
    positions: Array


def on_span(axis: Axis, beam: Beam, start: float) -> Giving:
    """`start` is where the origin is on the shafts, at the inner end of the stroke."""
    poses, across = poses_of(axis, STEPS), math.hypot(*axis.gravity[1:])
    places, place = np.unique(poses.positions, return_inverse=True)
    solved = on_beams(axis.application.pattern.blocks, beam, start + places, axis.gravity / (across or 1.0))
    compliance, sag = (each[place] for each in solved)
    by_weight = (poses.unit_wrenches @ sag[..., None])[..., 0]
    gives, compliances = poses.gives(compliance), poses.compliances(compliance)
    return Giving(gives, by_weight, compliances, poses.unit_wrenches, poses.phases, poses.positions)


def on_arm(axis: Axis) -> Giving:
    """The point is fixed to the shafts at its own x, or to their ends if it lies beyond them."""
    application, positions = axis.application, axis.positions.reshape(-1, 1)
    beam, middle = arm_beam(axis, positions), application.pattern.middle
    point = point_at(axis, positions[:, 0])
    place = (point[:, :1] - middle).clip(beam.start, beam.end)
    point[:, :1] -= middle + place
    units = unit_wrenches(point, (application.drive.y, application.drive.z))
    force, couple = on_shaft(axis, share_load(shaft_places(axis), units))  # over shaft, pose and xyz

    def give(bent: Bending) -> Array:
        return np.asarray((force.conj() * bent.deflection + couple.conj() * bent.slope).real.sum(axis=0))

    at, forces, couples = (each.reshape(*each.shape[:-3], -1, 1) for each in arm_loads(axis))
    terms = [
        give(beam.under_loads(place, at[loads].clip(beam.start, beam.end), forces[loads], couples[loads]))
        for loads in [np.flatnonzero(~axis.reverses), *np.argwhere(axis.reverses)]
    ]
    compliances = give(beam.under_loads(place, [place], [force], [couple]))
    phases = np.indices(axis.positions.shape)[0].ravel()
    return Giving(
        np.array(terms), give(beam.under_own_weight(place)), compliances, units, phases, positions[:, 0]
    )


def point_values(axis: Axis, giving: Giving) -> tuple[dict[str, Any], list[str]]:
    """At the poses that can govern, whatever a shaft weighs; and the names of those."""
    gives, at = at_worst_signs(giving.terms)
    weight = giving.by_weight[at]
    # In the plane of the two vectors, the one lies along the real axis.
    size = np.linalg.norm(weight, axis=-1)
    along = (gives * weight).sum(axis=-1) / np.where(size, size, 1)
    square = np.sqrt(np.maximum((gives**2).sum(axis=-1) - along**2, 0))
    kept = np.unique(governing(np.vstack([gives.T, along + 1j * square]), np.vstack([weight.T, size])))
    kept = np.resize(kept, _POSES * math.ceil(len(kept) / _POSES))

    twists = share_load(axis.application.pattern.blocks, giving.unit_wrenches).roll.any(axis=(0, 1))
    values = {
        **by_direction("give", gives[kept].T),
        **by_direction("give_weight", weight[kept].T),
        **by_direction("compliance", np.where(twists, np.nan, giving.compliances.max(axis=0))),
        "twist_moves_point": bool(twists.any()),
    }
    shares = giving.positions / (axis.stroke or 1.0)
    names = [
        place_named("on_the_stroke", phase=axis.names[giving.phases[pose]], share=shares[pose])
        for pose in at[kept]
    ]
    return values, names
