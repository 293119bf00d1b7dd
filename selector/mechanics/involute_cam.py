"""The rise on a flank that is the involute of the cam's base circle.

The normal at the contact always touches the base circle, like a string being unwound from it. A follower
that travels along that string rises by base radius × cam angle, with no pressure angle: a flat face, or a
roller whose offset is the base radius. Frames and signs are those of `disc_cam_followers`.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from selector.mechanics.cam_motion import TURN
from selector.mechanics.disc_cam_followers import (
    FlatFace,
    Follower,
    OscillatingRoller,
    Points,
    Roller,
    require_length,
    require_roller,
)
from selector.mechanics.geometry_error import GeometryError
from selector.quantities.arrays import Array

_SAMPLES = 721
_LONGEST_UNDER_A_FACE = 0.75 * TURN
_ZOOMS = 5  # each narrows the end of the rise by a factor of _SAMPLES


@dataclass(frozen=True, eq=False)
class InvoluteCam:
    """Samples over the rise, which starts where the follower leaves the base circle."""

    prime_radius: float
    angle: Array  # not evenly spaced, unless the rise is linear
    lift: Array  # in m, or the lever's swing in rad
    velocity: Array  # by cam angle
    pressure_angle: Array
    profile: Points  # the part of the flank that is touched, in the cam's frame
    pitch: Points  # the roller's centre, or the middle of a flat face


def involute_cam(
    base_radius: float, rise_angle: float, follower: Follower, roller_radius: float = 0.0
) -> InvoluteCam:
    """A roller of 0 is a knife edge."""
    require_length(base_radius, "base_radius")
    require_roller(follower, roller_radius)
    if not 0 < rise_angle < TURN:
        raise GeometryError("The rise needs a cam angle above 0° and below 360°.", "rise_angle")
    if isinstance(follower, FlatFace):
        if rise_angle > _LONGEST_UNDER_A_FACE + 1e-9:
            raise GeometryError(
                "A flank of more than 270° curls round and lifts a flat face before the rise starts. "
                "Shorten the rise, or use a roller.",
                "rise_angle",
            )
        angle = np.linspace(0, rise_angle, _SAMPLES)
        lift, zero = base_radius * angle, np.zeros_like(angle)
        face, to_cam = 1j * (base_radius + lift), np.exp(-1j * angle)
        profile, pitch = (base_radius + face) * to_cam, face * to_cam
        return InvoluteCam(base_radius, angle, lift, zero + base_radius, zero, profile, pitch)

    prime_radius = base_radius + roller_radius
    least, most = follower.prime_radius_range(0.0)
    if not least <= prime_radius < most:
        raise follower.out_of_reach(prime_radius, 0.0)

    flank = _Flank(base_radius, roller_radius, follower)
    # The string swings by less than a turn, which bounds the length that the rise unwinds.
    low, high = 0.0, min(base_radius * (rise_angle + TURN), flank.unwound_to(most))
    for _ in range(_ZOOMS):
        unwound = np.linspace(low, high, _SAMPLES)
        cam = flank.at(unwound)
        stops = (cam.angle[1:] >= rise_angle) | _jams(cam)[1:]
        last = stops.argmax() if stops.any() else _SAMPLES - 2
        low, high = unwound[last], unwound[last + 1]

    cam = flank.at(np.linspace(0, high, _SAMPLES))
    if _jams(cam).any():
        raise GeometryError(
            f"The pressure angle reaches 90° after {math.degrees(cam.angle[_jams(cam)][0]):.4g}° "
            "of the rise, so the follower jams. Bring its travel closer to a tangent of the base circle, "
            "or shorten the rise.",
            "lever_length" if isinstance(follower, OscillatingRoller) else "offset",
        )
    if not math.isclose(cam.angle[-1], rise_angle, abs_tol=1e-6):
        raise GeometryError(
            f"The lever is stretched out straight after {math.degrees(cam.angle[-1]):.4g}° of the rise. "
            "Shorten the rise, lengthen the lever or move its pivot out.",
            "rise_angle",
        )
    return cam


def _jams(cam: InvoluteCam) -> NDArray[np.bool_]:
    return np.asarray(np.cos(cam.pressure_angle) < 1e-9)


@dataclass(frozen=True)
class _Flank:
    """The roller's centre runs on an involute of the base circle too: it is the end of the string."""

    base_radius: float
    roller_radius: float
    follower: Roller

    @property
    def prime_radius(self) -> float:
        return self.base_radius + self.roller_radius

    @property
    def first_length(self) -> float:
        return math.sqrt(self.prime_radius**2 - self.base_radius**2)

    def unwound_to(self, radius: float) -> float:
        return math.sqrt(radius**2 - self.base_radius**2) - self.first_length

    def at(self, unwound: Array) -> InvoluteCam:
        """The cam with this much more string unwound than at the start."""
        # The start goes first, as the zero of angle and lift.
        length = self.first_length + np.append(0.0, unwound)
        radius = np.maximum(np.hypot(self.base_radius, length), self.prime_radius)
        centre, travel = self.follower.place(radius, 0.0)
        normal = centre / (length - 1j * self.base_radius)
        lean = normal * travel.conj()
        angle = np.angle(centre) + length / self.base_radius - np.arctan(length / self.base_radius)
        angle -= angle[0]
        position = (
            self.follower.lever_angle(radius) if isinstance(self.follower, OscillatingRoller) else centre.imag
        )
        with np.errstate(divide="ignore"):
            velocity = self.base_radius / lean.real
        profile, pitch = np.array([centre - self.roller_radius * normal, centre]) * np.exp(-1j * angle)
        lift = position - position[0]
        return InvoluteCam(
            self.prime_radius, angle[1:], lift[1:], velocity[1:], np.angle(lean[1:]), profile[1:], pitch[1:]
        )
