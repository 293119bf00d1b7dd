"""A cam laid out, and what the rules of cams are given about it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from selector.families.cam.application import Cam, Linkage
from selector.families.cam.segments import completed
from selector.families.places import place_named
from selector.files.wording import Wording
from selector.mechanics.cam_motion import Motion
from selector.mechanics.disc_cam import DiscCam
from selector.mechanics.disc_cam_followers import (
    FlatFace,
    Follower,
    OscillatingRoller,
    Points,
)
from selector.mechanics.involute_cam import InvoluteCam
from selector.quantities.arrays import Array
from selector.quantities.display import Quantity

say = Wording("duty")
POSITION = "position"  # the rules' axis


@dataclass(frozen=True, eq=False)
class CamLayout:
    """An involute is one flank, and has no more than a rise."""

    linkage: Linkage
    guide: Follower
    roller_radius: float
    motion: Motion | InvoluteCam
    shape: DiscCam | InvoluteCam

    @property
    def base_radius(self) -> float:
        return float(self.shape.prime_radius)

    @property
    def is_closed(self) -> bool:
        return isinstance(self.motion, Motion)

    @property
    def profile(self) -> Points:
        return self.as_seen(self.shape.profile)

    @property
    def pitch(self) -> Points:
        return self.as_seen(self.shape.pitch)

    def as_seen(self, points: ArrayLike) -> Points:
        """The mechanics turn every cam counter-clockwise. A clockwise one is its mirror image."""
        turned: Points = np.asarray(points, dtype=complex)
        return -turned.conj() if self.linkage.rotation == "cw" else turned

    def labels(self) -> dict[str, list[str]]:
        return {
            POSITION: [place_named("cam_at", angle=angle) for angle in np.degrees(self.motion.angle).tolist()]
        }

    def values(self) -> dict[str, Any]:
        linkage, motion = self.linkage, self.motion
        lever = self.guide.lever_length if isinstance(self.guide, OscillatingRoller) else None
        arm = lever or 1.0  # turns a lever's swing into the arc that its roller travels
        return {
            "base_radius": self.base_radius,
            "roller_radius": self.roller_radius,
            "flat_face": isinstance(self.guide, FlatFace),
            "lever_length": lever,
            "pivot_distance": linkage.pivot_distance,
            "pivot_diameter": linkage.pivot_diameter,
            "shaft_diameter": linkage.shaft_diameter,
            "cam_speed": linkage.speed,
            "rise_limit": linkage.limits[0],
            "return_limit": linkage.limits[1],
            "greatest_cam_radius": np.abs(self.profile).max(),
            "cam_angle": motion.angle,
            "direction": motion.direction if isinstance(motion, Motion) else 1.0,
            "lift": arm * _without_noise(motion.lift),
            "lift_rate": arm * _without_noise(motion.velocity),
            "lift_acceleration": arm * _without_noise(motion.acceleration)
            if isinstance(motion, Motion)
            else None,
            "pressure_angle": _without_noise(self.shape.pressure_angle),
        }

    def assumptions(self) -> Iterator[str]:
        linkage, given = self.linkage, self.linkage.model_fields_set
        if "follower" not in given:
            yield say("no_follower")
        if linkage.follower == "translating" and linkage.offset is None:
            yield say("no_offset")
        if isinstance(self.guide, OscillatingRoller) and not linkage.lever_length:
            yield say("no_lever_length", length=Quantity(self.guide.lever_length, "mm", 6))
        if linkage.has_lever and "swings_with_cam" not in given:
            yield say("lever_against_cam")
        if linkage.follower != "flat" and not linkage.pressure_angle_limit:
            limit = Quantity(linkage.limits[0], "deg")
            yield say("no_angle_limit", limit=limit)
        if "rotation" not in given:
            yield say("no_rotation")


def force_values(cam: Cam, shape: DiscCam, roller_radius: float) -> dict[str, Any]:
    flat, segment = cam.follower == "flat", _segment_at_each_angle(cam)
    segment_load = np.array([each.pressing_load or 0.0 for each in cam.segments])[segment]
    return {
        "loaded": cam.is_loaded and not cam.motion.velocity_jumps,
        "blow_angle": next(iter(cam.motion.velocity_jumps), None),
        "path_curvature": shape.profile_curvature if flat else shape.pitch_curvature,
        "least_path_radius": shape.least_convex_radius + roller_radius,
        "mass_entered": cam.mass or 0.0,
        "has_mass": cam.mass is not None,
        "inertia": cam.inertia,
        "gravity": cam.gravity,
        "working_load": (cam.load or 0.0) + segment_load,
        "segment_load": segment_load,
        "return_load": np.array([each.doubtful_load for each in cam.segments])[segment],
        "friction": cam.friction,
        "spring_rate": cam.spring_rate,
        "spring_preload": cam.spring_preload,
    }


def _without_noise(values: Array) -> Array:
    """Such as 10⁻¹⁸ m where a move ends. Adding 0 clears the sign of −0."""
    return np.round(values, 13) + 0.0


def _segment_at_each_angle(cam: Cam) -> NDArray[np.intp]:
    angle = cam.motion.angle
    # The angle at which two segments meet comes twice, once for each of them.
    starts_a_part = np.diff(angle, prepend=angle[0]) < 1e-12
    inside = angle + np.where(starts_a_part, 1e-11, -1e-11)
    ends = np.cumsum([segment.angle for segment in completed(cam.segments)])
    return np.searchsorted(ends[:-1], inside)
