"""Cam followers that run on a track or on a cam."""

import math
from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from selector import limits
from selector.families.application import (
    Application,
    Derating,
    Factor,
    Length,
    Life,
    PerMinute,
    Reliability,
    Rockwell,
    RotationSpeed,
    Speed,
    Temperature,
)
from selector.families.cam.application import Cam
from selector.families.cam.segments import Push
from selector.files.fields import Flag, In, Measure, Mistake, OneOf, OneOrMore, Section, Text

Load = Annotated[Measure, In("N", above=0)]


class Step(Section):
    """One part of a load spectrum."""

    name: Text = ""
    load: Push
    share: Annotated[Measure, In("%", above=0, at_most=100)] = Field(
        description="Of the time where the steps have speeds, and else of the travel."
    )
    speed: Annotated[Measure, In("m/s", at_least=0)] | None = None
    roller_speed: Annotated[Measure, In("rpm", at_least=0)] | None = None


class Track(Section):
    hardness_hrc: Rockwell | None = None
    allowable_stress: Annotated[Measure, In("MPa", above=0)] | None = None
    radius: Length | None = Field(None, description="The least radius of a convex track.")
    width: Length | None = None


class Motion(Section):
    stroke: Length | None = None
    swing: Annotated[Measure, In("deg", above=0)] | None = Field(None, description="Of the roller, one way.")
    cycles_per_minute: PerMinute | None = None
    speed: Speed | None = Field(None, description="Along the track; with a stroke, the top speed.")
    roller_speed: RotationSpeed | None = Field(None, description="With a swing, the top speed.")
    cam_diameter: Length | None = Field(None, description="The mean diameter of a rotating cam.")
    cam_speed: RotationSpeed | None = None

    @property
    def reverses(self) -> bool:
        return bool(self.stroke or self.swing)

    def mistakes(self) -> Iterator[Mistake]:
        given = self.model_fields_set
        if not any(needed <= given <= needed | optional for needed, optional in _WAYS_TO_MOVE):
            yield (
                "",
                "give one of: `stroke` or `swing` with `cycles_per_minute`; `speed`; `roller_speed`; "
                "or `cam_diameter` with `cam_speed`.",
            )
            return
        turns = self.swing and self.swing / math.tau
        for name, travel in (("speed", self.stroke), ("roller_speed", turns)):
            top = getattr(self, name)
            mean = 2 * (travel or 0) * (self.cycles_per_minute or 0) / 60
            if top and mean > top * limits.CYCLE_ROUNDING:
                yield name, "is too slow for this many cycles. Raise it, or lower cycles_per_minute."


# The keys that each way needs, and those that it may have.
_WAYS_TO_MOVE: tuple[tuple[set[str], set[str]], ...] = (
    ({"stroke"}, {"cycles_per_minute", "speed"}),
    ({"swing"}, {"cycles_per_minute", "roller_speed"}),
    ({"speed"}, set()),
    ({"roller_speed"}, set()),
    ({"cam_diameter", "cam_speed"}, set()),
)


class Conditions(Section):
    load_factor: Factor | None = None
    reliability: Reliability | None = None
    temperature: Temperature | None = None
    temperature_factor: Derating | None = None
    lubrication: Annotated[str, OneOf("grease", "oil")] | None = None
    seals: Flag = Field(False, description="You will order the version with rubbing seals.")


class Requirements(Section):
    life: Life | None = None
    static_safety: Factor | None = None


class FollowerApplication(Application):
    """Loads are those on all the followers together."""

    family: Annotated[str, OneOf("follower")] = "follower"
    load: Load | None = None
    spectrum: Annotated[tuple[Step, ...], OneOrMore, Field(max_length=limits.LOADS)] = ()
    cam: Cam | None = None
    static_load: Load | None = Field(None, description="The highest load at standstill.")
    followers: Annotated[int, In(at_least=1, at_most=1000, whole=True)] | None = None
    worst_share: Annotated[Measure, In("%", above=0, at_most=100)] | None = Field(
        None, description="The share of the load that the most loaded follower takes."
    )
    track: Track = Track.model_construct()
    motion: Motion | None = None
    conditions: Conditions = Conditions.model_construct()
    require: Requirements = Requirements.model_construct()

    @property
    def steps_have_speeds(self) -> bool:
        return any(step.speed is not None or step.roller_speed is not None for step in self.spectrum)

    def mistakes(self) -> Iterator[Mistake]:
        if sum(map(bool, (self.load, self.spectrum, self.cam))) != 1:
            yield "load", "give exactly one of `load`, a `spectrum` of loads, or a `cam`."
            return
        if self.worst_share and self.worst_share * (self.followers or 1) < 1 - 1e-3:
            yield "worst_share", "is less than an equal share. Raise it, or give the number of `followers`."
        if self.cam:
            yield from self._cam_mistakes(self.cam)
            return
        if self.spectrum:
            yield from self._spectrum_mistakes()
        if not self.motion and not self.steps_have_speeds:
            yield "motion", "is missing. Give `stroke` and `cycles_per_minute`, or a `speed`."
        in_hours = self.require.life and self.require.life.unit == "h"
        if in_hours and self.motion and self.motion.reverses and not self.motion.cycles_per_minute:
            yield "require.life", "hours need a cycle rate. Add motion.cycles_per_minute, or give km."

    def _spectrum_mistakes(self) -> Iterator[Mistake]:
        total = sum(step.share for step in self.spectrum)
        if abs(total - 1) > 0.005:
            yield "spectrum", f"the shares add up to {total * 100:.4g} %. Make them 100 %."
        running = self.spectrum
        if self.steps_have_speeds:
            running = tuple(step for step in self.spectrum if step.speed or step.roller_speed)
            if self.motion:
                yield "motion", "the steps of the spectrum have their own speeds. Remove one or the other."
            for index, step in enumerate(self.spectrum):
                if (step.speed is None) == (step.roller_speed is None):
                    yield f"spectrum[{index}]", "give every step either `speed` or `roller_speed`, or none."
        if not any(step.load for step in running):
            yield "spectrum", "no step runs under load. Give one a load and a speed above 0."

    def _cam_mistakes(self, cam: Cam) -> Iterator[Mistake]:
        settled = {"motion": self.motion, "track.radius": self.track.radius}
        for name in filter(settled.get, settled):
            yield name, "follows from the cam. Remove it."
        if self.static_load:
            yield "static_load", "can't go with a cam. Give it as the `load` of one of the cam's segments."
        if (self.followers or 1) > 1:
            yield (
                "followers",
                "a cam has one follower. Remove this, and give one follower's masses and loads.",
            )
        if cam.follower == "flat":
            yield "cam.follower", "a flat face has no roller to select. Use `selector calc disc-cam`."
        if not cam.base_radius:
            yield (
                "cam.base_radius",
                "is missing. Add it; `selector calc disc-cam` finds the least that will do.",
            )
        if not cam.is_loaded:
            yield "cam.mass", "is missing. Give the mass that moves, and the cam's `speed`."
        if cam.motion.velocity_jumps:
            yield (
                "cam.segments",
                "constant velocity starts and stops with a blow, for which no follower can be sized. "
                "Use a curve that starts and ends at rest, such as MCV50.",
            )
