"""A disc cam and what follows it: the same words in the cam calculations and in a follower's application.

The base radius is the least radius of the pitch curve, on which the roller's centre runs: the cam's own
least radius plus the roller's radius. The mechanics call it the prime radius.
"""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Annotated

from pydantic import Field

from selector.families.application import Force, Length, Offset, RotationSpeed
from selector.families.cam.segments import Push, Segments, completed
from selector.files.fields import Flag, In, Measure, OneOf
from selector.files.sections import Mistake, Section
from selector.mechanics.cam_motion import Motion, follower_motion
from selector.mechanics.disc_cam_followers import FlatFace, Follower, OscillatingRoller, TranslatingRoller
from selector.mechanics.disc_cam_sizing import radial_lever_length
from selector.mechanics.geometry_error import GeometryError

PressureAngle = Annotated[Measure, In("deg", above=0, at_most=89)]

_ONLY_FOR = {
    "translating": ("offset",),
    "oscillating": ("pivot_distance", "lever_length", "swings_with_cam", "pivot_diameter", "inertia"),
}
_LOADING = ("mass", "inertia", "load", "friction", "gravity", "spring_rate", "spring_preload")


class Linkage(Section):
    """How the follower is guided."""

    follower: Annotated[str, OneOf("translating", "oscillating", "flat")] = Field(
        "translating",
        title="Kind of follower",
        description="A roller that slides in a line, a roller on a lever, or a flat face. "
        "Without it, translating.",
    )
    offset: Offset | None = Field(
        None,
        title="Offset",
        description="Of the follower's line from the camshaft; a positive one eases the rise. Without it, 0.",
    )
    pivot_distance: Length | None = Field(
        None,
        title="Pivot distance",
        description="From the camshaft to the lever's pivot. An oscillating follower needs it.",
    )
    lever_length: Length | None = Field(
        None,
        title="Lever length",
        description="From the pivot to the roller. "
        "Without it, the swing starts and ends on one ray from the camshaft.",
    )
    swings_with_cam: Flag = Field(
        False,
        title="Swings with the cam",
        description="In a rise the lever turns the same way as the cam. Without it, the other way.",
    )
    pivot_diameter: Length | None = Field(
        None,
        title="Pivot diameter",
        description="Of the lever's hub, which the cam must clear. "
        "Without it, only the pivot's centre must be clear.",
    )
    shaft_diameter: Length | None = Field(
        None,
        title="Shaft diameter",
        description="Of the camshaft or hub, which must fit inside the cam. Without it, that is not checked.",
    )
    pressure_angle_limit: PressureAngle | None = Field(
        None,
        title="Pressure angle limit",
        description="The most that is allowed. Without it, 30°, or 45° for a lever.",
    )
    return_pressure_angle_limit: PressureAngle | None = Field(
        None,
        title="Pressure angle limit in a return",
        description="The most that is allowed in a return. Without it, the same as in a rise.",
    )
    rotation: Annotated[str, OneOf("ccw", "cw")] = Field(
        "ccw",
        title="Rotation",
        description="The way the cam turns, seen with the follower on top. Without it, counter-clockwise.",
    )
    speed: RotationSpeed | None = Field(
        None,
        title="Cam speed",
        description="The camshaft's steady speed. Forces need it.",
        examples=["120 rpm"],
        json_schema_extra={"x-basic": True},
    )

    @property
    def has_lever(self) -> bool:
        return self.follower == "oscillating"

    @property
    def limits(self) -> tuple[float, float]:
        """Of the pressure angle, in a rise and in a return."""
        rise = self.pressure_angle_limit or math.radians(45 if self.has_lever else 30)
        return rise, self.return_pressure_angle_limit or rise

    def guide(self) -> Follower:
        if self.follower == "flat":
            return FlatFace()
        if not self.has_lever:
            return TranslatingRoller(self.offset or 0.0)
        if not self.lever_length:
            raise GeometryError("is missing. Give the length from the pivot to the roller.", "lever_length")
        return OscillatingRoller(self.pivot_distance or 0.0, self.lever_length, self.swings_with_cam)

    def mistakes(self) -> Iterator[Mistake]:
        for follower, names in _ONLY_FOR.items():
            for name in names:
                if self.follower != follower and getattr(self, name, None):
                    yield name, f"only a follower that is {follower} has this. Set `follower`, or remove it."
        if self.has_lever and not self.pivot_distance:
            yield "pivot_distance", "is missing. Give the distance from the camshaft to the lever's pivot."


class Cam(Linkage):
    """Masses and forces count at the roller's centre, along its travel."""

    segments: Segments = Field(
        title="Segments",
        description="The rises, dwells and returns of one turn, in order.",
        examples=["rise 20mm 120deg MS; dwell 60deg; return 120deg MS; dwell"],
    )
    base_radius: Length | None = Field(
        None,
        title="Base radius",
        description="The least radius of the path of the roller's centre. Selecting a follower needs it.",
        examples=["60 mm"],
        json_schema_extra={"x-basic": True},
    )
    mass: Annotated[Measure, In("kg", at_least=0)] | None = Field(
        None,
        title="Moving mass",
        description="All that moves with the follower, taken at the roller. Forces need this or `inertia`.",
        examples=["3 kg"],
        json_schema_extra={"x-basic": True},
    )
    inertia: Annotated[Measure, In("kg·m2", at_least=0)] | None = Field(
        None,
        title="Lever inertia",
        description="Of the lever and its load, about the pivot. Without it, only `mass` counts.",
    )
    gravity: Annotated[str, OneOf("toward_cam", "away_from_cam", "across")] | None = Field(
        None,
        title="Gravity",
        description="The way the follower's weight acts. Without it, a part must pass the worst way.",
        examples=["toward_cam"],
        json_schema_extra={"x-basic": True},
    )
    load: Force | None = Field(
        None,
        title="Steady load",
        description="Presses the follower on the cam all the time. Without it, none.",
    )
    friction: Push | None = Field(
        None,
        title="Friction",
        description="The force of the follower's guide against its motion. Without it, none.",
    )
    spring_rate: Annotated[Measure, In("N/mm", at_least=0)] | None = Field(
        None,
        title="Spring rate",
        description="Of the spring that holds the follower on the cam, taken at the roller. Without it, 0.",
        examples=["5 N/mm"],
        json_schema_extra={"x-basic": True},
    )
    spring_preload: Push | None = Field(
        None,
        title="Spring preload",
        description="The spring's force at the lowest position. Without it, 0.",
        examples=["150 N"],
        json_schema_extra={"x-basic": True},
    )

    @cached_property
    def motion(self) -> Motion:
        return follower_motion(completed(self.segments))

    @property
    def is_loaded(self) -> bool:
        loads = [getattr(self, name) for name in _LOADING] + [each.pressing_load for each in self.segments]
        return any(each is not None for each in loads)

    def guide_for(self, base_radius: float) -> Follower:
        """A lever without a length gets the one that suits this cam."""
        if not self.pivot_distance or self.lever_length:
            return self.guide()
        length = radial_lever_length(self.pivot_distance, base_radius, self.motion.stroke)
        return OscillatingRoller(self.pivot_distance, length, self.swings_with_cam)

    def mistakes(self) -> Iterator[Mistake]:
        yield from super().mistakes()
        if self.is_loaded and not self.speed:
            yield "speed", "is missing, and forces depend on it. Give the cam's speed, such as 120 rpm."
        if self.is_loaded and self.mass is None and self.inertia is None:
            yield "mass", "is missing, and forces depend on it. Give the mass that moves with the follower."
        for index, segment in enumerate(self.segments):
            if segment.lift and (segment.lift.unit == "deg") != self.has_lever:
                wanted = "its swing, such as 15 deg" if self.has_lever else "a length, such as 20 mm"
                yield f"segments[{index}].lift", f"the follower is {self.follower}, so give {wanted}."
                return
        try:
            _ = self.motion
        except GeometryError as error:
            yield "segments", error.problems[0].message
