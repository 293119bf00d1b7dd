"""The eccentric circle: a cam whose shape is given, and whose motion follows from it.

Frames, signs and the names of the radii are those of `disc_cam_followers`.
"""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from selector.mechanics.cam_motion import TURN, Motion, Samples, join, simpson_grid
from selector.mechanics.disc_cam import DiscCam, disc_cam
from selector.mechanics.disc_cam_followers import (
    FlatFace,
    Follower,
    OscillatingRoller,
    Points,
    Roller,
    TranslatingRoller,
    mm,
    require_length,
    require_roller,
)
from selector.mechanics.geometry_error import GeometryError
from selector.quantities.arrays import Array


@dataclass(frozen=True, eq=False)
class EccentricCam:
    """Cam angle 0 is the follower's lowest position."""

    motion: Motion  # its stroke is in m, or the lever's swing in rad
    geometry: DiscCam  # pressure angle, profile and the rest


def eccentric_cam(
    radius: float, eccentricity: float, follower: Follower, roller_radius: float = 0.0
) -> EccentricCam:
    """A circle that turns about a point `eccentricity` off its centre. A roller of 0 is a knife edge."""
    require_length(radius, "radius")
    require_length(eccentricity, "eccentricity")
    require_roller(follower, roller_radius)
    if eccentricity >= radius:
        raise GeometryError(
            f"An eccentricity of {mm(eccentricity)} leaves the camshaft's axis outside the disc. "
            f"Keep it below the radius, {mm(radius)}.",
            "eccentricity",
        )
    base_radius = radius - eccentricity
    prime_radius = base_radius + roller_radius
    guide = TranslatingRoller() if isinstance(follower, FlatFace) else follower
    _check_reach(guide, prime_radius, prime_radius + 2 * eccentricity)

    # At both ends of the stroke, the camshaft, the disc's centre and the roller are in line.
    lowest, highest = (
        complex(guide.place(r, 0.0)[0]) for r in (prime_radius, prime_radius + 2 * eccentricity)
    )
    rise_angle = math.pi + cmath.phase(highest / lowest)
    parts = []
    for direction, start, span in ((1, 0.0, rise_angle), (-1, rise_angle, TURN - rise_angle)):
        fraction, weight = simpson_grid(span)
        angle = start + span * fraction
        disc = -eccentricity * lowest / prime_radius * np.exp(1j * angle)
        if isinstance(follower, FlatFace):
            moves = eccentricity + disc.imag, disc.real, -disc.imag
        else:
            lift = _lift(follower, disc, radius + roller_radius, prime_radius)
            moves = lift, *_derivatives(follower, disc, prime_radius, lift)
        parts.append(Samples(angle, weight, np.full_like(angle, direction), *moves))
    motion = join(parts)
    geometry = disc_cam(motion, follower, base_radius, roller_radius)
    return EccentricCam(motion, geometry)


def _check_reach(follower: Roller, prime_radius: float, top_radius: float) -> None:
    least, most = follower.prime_radius_range(0.0)
    if top_radius >= most:
        raise GeometryError(
            f"The cam pushes the roller's centre out to {mm(top_radius)}, and the lever reaches only "
            f"{mm(most)}. Lengthen the lever or move its pivot out.",
            "lever_length",
        )
    if prime_radius <= least:
        raise follower.out_of_reach(prime_radius, 0.0)


def _lift(follower: Roller, disc: Points, spacing: float, prime_radius: float) -> Array:
    """The lift that puts the roller's centre `spacing` from the disc's centre."""
    if isinstance(follower, OscillatingRoller):
        along, lever = follower.pivot_distance + follower.turning * disc.real, follower.lever_length
        distance = np.hypot(along, disc.imag)
        opening = np.arccos(np.clip((distance**2 + lever**2 - spacing**2) / (2 * distance * lever), -1, 1))
        return np.asarray(np.arctan2(disc.imag, along) + opening - follower.lever_angle(prime_radius))
    height = disc.imag + np.sqrt(spacing**2 - (follower.offset - disc.real) ** 2)
    return np.asarray(height - math.sqrt(prime_radius**2 - follower.offset**2))


def _derivatives(follower: Roller, disc: Points, prime_radius: float, lift: Array) -> tuple[Array, Array]:
    """The link from the disc's centre to the roller's keeps its length: differentiate that twice."""
    centre, travel = follower.place(prime_radius, lift)
    turn = 1j * follower.turning
    link = centre - disc
    drive = _dot(link, travel)

    velocity = _dot(link, 1j * disc) / drive
    first = travel * velocity - 1j * disc
    known = turn * travel * velocity**2 + disc
    acceleration = -(_dot(first, first) + _dot(link, known)) / drive
    return velocity, acceleration


def _dot(a: Points, b: Points) -> Array:
    return a.real * b.real + a.imag * b.imag
