"""The profile of a disc cam, with its pressure angle and curvature, from the follower's motion.

Frames, signs and the names of the radii are those of `disc_cam_followers`. The cam's frame turns with the
cam, and is the fixed frame at cam angle 0.
"""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike, NDArray

from selector.mechanics.cam_motion import Motion
from selector.mechanics.disc_cam_followers import (
    FlatFace,
    Follower,
    Points,
    Roller,
    TranslatingRoller,
    require_length,
    require_roller,
)
from selector.quantities.arrays import Array


@dataclass(frozen=True, eq=False)
class DiscCam:
    """Arrays over the motion's samples: shaped (angle,) for one cam, (angle, candidate) for several.

    Curvature is in 1/m and positive where convex. The properties reduce over the angle.
    """

    feasible: NDArray[np.bool_]  # by candidate; all else is NaN where this is False
    prime_radius: Array  # by candidate
    pitch: Points  # x + iy in the cam's frame: the roller's centre, or the middle of a flat face
    profile: Points
    pressure_angle: Array  # positive with the normal turned counter-clockwise from the travel, as in a rise
    pitch_curvature: Array
    profile_curvature: Array  # +inf where undercut, so that no finite contact stress comes of it
    profile_radius: Array  # of curvature, where convex; 0 or less where undercut, inf elsewhere
    surface_rate: Array  # in m/rad: speed of the roller's rim about its stud, or of sliding on a flat face

    @property
    def least_convex_radius(self) -> Array:
        """The profile's least radius of curvature. If 0 or less, the cam is undercut by that much."""
        return np.asarray(self.profile_radius.min(axis=0))

    @property
    def least_concave_radius(self) -> Array:
        """The radius of the largest cutter that fits the profile's hollows; inf if it has none."""
        with np.errstate(divide="ignore"):
            return np.asarray(1 / np.abs(np.minimum(self.profile_curvature.min(axis=0), 0)))

    @property
    def undercut(self) -> NDArray[np.bool_]:
        """True also for a sharp edge, and for a candidate that is not feasible.

        This goes by curvature alone. At pressure angles near 90° the roller can also cut through the neck
        of a narrow lobe, so check the pressure angle as well.
        """
        return np.asarray(~(self.least_convex_radius > 0))

    @property
    def outer_radius(self) -> Array:
        """The radius that the cam sweeps."""
        return np.asarray(np.abs(self.profile).max(axis=0))


def disc_cam(
    motion: Motion,
    follower: Follower,
    base_radius: ArrayLike,
    roller_radius: ArrayLike = 0.0,
    *,
    mask_infeasible: bool = False,
) -> DiscCam:
    """The cam that gives this motion. A roller radius of 0 is a knife edge.

    Either radius may be a row of candidates. One that the follower cannot reach raises GeometryError, or
    with `mask_infeasible` gets `feasible` False and NaN for its values. Undercut raises nothing.
    """
    base, roller = np.broadcast_arrays(np.asarray(base_radius, float), np.asarray(roller_radius, float))
    if isinstance(follower, FlatFace) and roller.any():
        require_roller(follower, roller[roller != 0][0])
    guide = TranslatingRoller() if isinstance(follower, FlatFace) else follower
    least, most = guide.prime_radius_range(motion.stroke)
    feasible = (base > 0) & (roller >= 0) & (least < base + roller) & (base + roller < most)
    if not mask_infeasible and not feasible.all():
        first_base, first_roller = base[~feasible][0], roller[~feasible][0]
        require_length(first_base, "base_radius")
        require_roller(follower, first_roller)
        raise guide.out_of_reach(first_base + first_roller, motion.stroke)

    prime = np.where(feasible, base + roller, np.nan)
    # Straight stretches and corners divide by zero on purpose, and masked candidates carry NaN.
    with np.errstate(divide="ignore", invalid="ignore"):
        cam = _roller_cam(motion, guide, prime, roller)
        return _flatten(cam, motion) if isinstance(follower, FlatFace) else cam


def _columns(motion: Motion, candidates: Array) -> list[Array]:
    """Angle, lift, velocity and acceleration, shaped to broadcast against the candidates."""
    rows = motion.angle, motion.lift, motion.velocity, motion.acceleration
    return [row.reshape(-1, *[1] * candidates.ndim) for row in rows]


def _roller_cam(motion: Motion, follower: Roller, prime: Array, roller: Array) -> DiscCam:
    angle, lift, velocity, acceleration = _columns(motion, prime)
    centre, travel = follower.place(prime, lift)
    turn_rate = follower.turning * velocity

    # The pitch curve's first and second derivative, seen in the fixed frame. The follower's acceleration
    # is kept out of the second, because it may be infinite.
    tangent = travel * velocity - 1j * centre
    bend = 1j * (turn_rate - 2) * velocity * travel - centre
    pitch_rate = np.abs(tangent)
    normal = 1j * tangent / pitch_rate
    lean = normal * travel.conj()
    pitch_curvature = -((bend * normal.conj()).real + acceleration * lean.real) / pitch_rate**2
    pressure_angle = np.angle(lean)

    radius = 1 / pitch_curvature - roller
    convex = pitch_curvature > 0
    to_cam = np.exp(-1j * angle)
    return DiscCam(
        feasible=np.isfinite(prime),
        prime_radius=prime,
        pitch=centre * to_cam,
        profile=(centre - roller * normal) * to_cam,
        pressure_angle=pressure_angle,
        pitch_curvature=pitch_curvature,
        # A knife edge in a hollow corner has a radius of −0, which rightly gives −inf.
        profile_curvature=np.where(convex & (radius <= 0), np.inf, 1 / radius),
        profile_radius=np.where(pitch_curvature <= 0, np.inf, radius),
        surface_rate=pitch_rate - roller * (1 - turn_rate),
    )


def _flatten(knife_edge: DiscCam, motion: Motion) -> DiscCam:
    """A flat face shares its pitch curve with a knife edge, and touches the cam off to one side."""
    angle, lift, velocity, acceleration = _columns(motion, knife_edge.prime_radius)
    height = knife_edge.prime_radius + lift
    radius = height + acceleration
    zero = 0 * height
    return replace(
        knife_edge,
        profile=(velocity + 1j * height) * np.exp(-1j * angle),
        pressure_angle=zero,
        profile_curvature=np.where(radius <= 0, np.inf, 1 / radius),
        profile_radius=radius,
        surface_rate=height,
    )
