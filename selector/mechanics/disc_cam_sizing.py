"""How small a disc cam may be, and how long its lever.

A base radius is that of the cam itself. A result of 0 means that the limit does not size the cam. With a
lever, larger is not always better: check the radius that is finally chosen with `disc_cam`.
"""

import math

import numpy as np

from selector.mechanics.cam_motion import Motion
from selector.mechanics.disc_cam import disc_cam
from selector.mechanics.disc_cam_followers import (
    FlatFace,
    Follower,
    OscillatingRoller,
    mm,
    require_length,
    require_roller,
)
from selector.mechanics.geometry_error import GeometryError
from selector.quantities.arrays import Array


def base_radius_for_pressure_angle(
    motion: Motion, follower: Follower, rise_limit: float, return_limit: float, roller_radius: float = 0.0
) -> float:
    """The smallest base radius that keeps the pressure angle's magnitude within both limits."""
    require_roller(follower, roller_radius)
    for field, value in (("rise_limit", rise_limit), ("return_limit", return_limit)):
        if not 0 < value < math.pi / 2:
            raise GeometryError("A pressure angle limit must be above 0° and below 90°.", field)
    if isinstance(follower, FlatFace):
        return 0.0
    # A dwell has the pressure angle with which the move before it ends.
    moving = motion.direction != 0
    lift, velocity = motion.lift[moving], motion.velocity[moving]
    limit = np.where(motion.direction[moving] > 0, rise_limit, return_limit)
    if isinstance(follower, OscillatingRoller):
        prime_radius = _lever_prime_radius(follower, lift, velocity, limit, roller_radius)
    else:
        # tan(pressure angle) = (velocity − offset) / (height at rest + lift)
        height = (np.abs(velocity - follower.offset) / np.tan(limit) - lift).max()
        prime_radius = math.hypot(max(height, 0), follower.offset)
    return max(prime_radius - roller_radius, 0.0)


def _lever_prime_radius(
    follower: OscillatingRoller, lift: Array, velocity: Array, limit: Array, roller_radius: float
) -> float:
    # With the lever at ψ, |tan(pressure angle)| = |l·(1 ∓ ψ′) − c·cos ψ| / (c·sin ψ). Each sample thus
    # allows ψ within its limit of a middle value, and the angle at rest has to suit them all.
    ratio = follower.lever_length / follower.pivot_distance
    cosine = ratio * (1 - follower.turning * velocity) * np.cos(limit)
    if np.abs(cosine).max() <= 1:
        middle = np.arccos(cosine)
        lowest = (np.abs(middle - limit) - lift).max()
        highest = (math.pi - np.abs(math.pi - middle - limit) - lift).min()
        if lowest <= highest and follower.radius_at(highest) > roller_radius:
            return follower.radius_at(lowest)
    raise GeometryError(
        "No base circle keeps the pressure angle within its limits with this lever. Change the lever length "
        "or the pivot distance, swing less, or give the rise and the return more cam angle.",
        "lever_length",
    )


def base_radius_for_curvature(
    motion: Motion, follower: Follower, least_radius: float = 0.0, roller_radius: float = 0.0
) -> float:
    """The smallest base radius at which no convex part of the profile is sharper than `least_radius`.

    With a least radius of 0, this is where undercut sets in.
    """
    require_length(least_radius, "least_radius", or_zero=True)
    require_roller(follower, roller_radius)
    if motion.velocity_jumps:
        raise GeometryError(
            f"The velocity jumps at {math.degrees(motion.velocity_jumps[0]):.4g}°, which leaves a sharp edge "
            "on a cam of any size. Use a curve that starts and ends at rest, such as MCV50.",
            "segments",
        )
    if isinstance(follower, FlatFace):
        return max(float((least_radius - motion.lift - motion.acceleration).max()), 0.0)

    least, most = follower.prime_radius_range(motion.stroke)
    if most <= max(least, roller_radius):
        raise follower.out_of_reach(roller_radius, motion.stroke)
    if math.isinf(most):
        # Well past the size at which the pitch curve is a circle with a ripple on it.
        most = 4 * (least + roller_radius + least_radius + motion.stroke + np.abs(motion.acceleration).max())

    # The radius of curvature need not grow with the cam, so scan for the first that will do, and zoom in.
    low, high = max(least - roller_radius, 0.0), most - roller_radius
    found = None
    for steps in (256, 32, 32, 32, 32):
        radii = np.linspace(low, high, steps + 1)
        cams = disc_cam(motion, follower, radii[1:], roller_radius, mask_infeasible=True)
        passing = np.flatnonzero(cams.least_convex_radius > least_radius)
        if not passing.size:
            break
        low, high = radii[passing[0]], radii[passing[0] + 1]
        found = float(high) if low else 0.0
    if found is None:
        raise GeometryError(
            "No base circle within the follower's reach keeps the radius of curvature above "
            f"{mm(least_radius)}. Use a smaller roller, move the pivot further out, "
            "or give the rise and the return more cam angle.",
            "roller_radius",
        )
    return found


def radial_lever_length(pivot_distance: float, prime_radius: float, swing: float) -> float:
    """The lever whose roller starts and ends its swing on one ray from the camshaft.

    That keeps the pressure angle near its least. It solves l² = c² − r₀·rₕ with rₕ = r₀ + 2·l·sin(swing/2).
    """
    require_length(pivot_distance, "pivot_distance")
    require_length(prime_radius, "prime_radius")
    if not 0 < swing < math.pi:
        raise GeometryError("The lever's swing must be above 0° and below 180°.", "segments")
    if pivot_distance <= prime_radius:
        raise GeometryError(
            f"The pivot, {mm(pivot_distance)} from the camshaft, lies within the roller's path. "
            f"Move it out beyond {mm(prime_radius)}, or make the cam smaller.",
            "pivot_distance",
        )
    along, across = prime_radius * math.sin(swing / 2), prime_radius * math.cos(swing / 2)
    return math.sqrt(pivot_distance**2 - across**2) - along
