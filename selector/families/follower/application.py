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
    PerMinute,
    Reliability,
    RotationSpeed,
    Speed,
    Temperature,
    Travel,
)
from selector.families.cam.application import Cam
from selector.families.cam.segments import Push
from selector.families.follower.track import Track
from selector.families.life import LifeRequirement
from selector.files.fields import Flag, In, Measure, OneOf, OneOrMore, Text
from selector.files.sections import Mistake, Section

Load = Annotated[Measure, In("N", above=0)]


class Step(Section):
    """One part of a load spectrum."""

    name: Text = Field(
        "",
        title="Name",
        description="What to call this step in the report. Without it, the steps are numbered.",
    )
    load: Push = Field(
        title="Load",
        description="The radial load on all the followers together during this step.",
        examples=["6 kN"],
    )
    share: Annotated[Measure, In("%", above=0, at_most=100)] = Field(
        title="Share",
        description="Of the time if the steps have speeds, and else of the travel. All add up to 100 %.",
        examples=["50 %"],
    )
    speed: Annotated[Measure, In("m/s", at_least=0)] | None = Field(
        None,
        title="Speed",
        description="Along the track in this step; may be 0. Without speeds in the steps, `motion` applies.",
    )
    roller_speed: Annotated[Measure, In("rpm", at_least=0)] | None = Field(
        None,
        title="Roller speed",
        description="The roller's speed in this step, in place of `speed`; may be 0.",
    )


class Motion(Section):
    stroke: Travel | None = Field(
        None,
        title="Stroke",
        description="The travel one way, for a follower that runs out and back. "
        "Leave it out for steady running.",
        examples=["800 mm"],
        json_schema_extra={"x-basic": True},
    )
    swing: Annotated[Measure, In("deg", above=0)] | None = Field(
        None,
        title="Swing of the roller",
        description="The angle that the roller turns one way, in place of `stroke`.",
    )
    cycles_per_minute: PerMinute | None = Field(
        None,
        title="Cycles a minute",
        description="A cycle is out and back. Without it, life is in km only.",
        examples=[10],
        json_schema_extra={"x-basic": True},
    )
    speed: Speed | None = Field(
        None,
        title="Speed",
        description="Along the track. With a stroke it is the top speed; without it, up to twice the mean.",
        examples=["0.5 m/s"],
        json_schema_extra={"x-basic": True},
    )
    roller_speed: RotationSpeed | None = Field(
        None,
        title="Roller speed",
        description="In place of `speed`. With a swing it is the top speed; without it, up to twice the "
        "mean.",
    )
    cam_diameter: Length | None = Field(
        None,
        title="Cam diameter",
        description="The mean diameter of a rotating cam, with `cam_speed`, in place of the other motions.",
    )
    cam_speed: RotationSpeed | None = Field(
        None, title="Cam speed", description="The speed of the cam that `cam_diameter` describes."
    )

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
    load_factor: Factor | None = Field(
        None,
        title="Load factor",
        description="1 to 1.2 for smooth running, to 1.5 for normal, to 3 with heavy shocks. "
        "Without it, 1.5.",
    )
    reliability: Reliability | None = Field(
        None,
        title="Reliability",
        description="The share of parts that reach the life, 90 % to 99 %. Without it, 90 %.",
    )
    temperature: Temperature | None = Field(
        None, title="Temperature", description="Of the follower in service. Without it, 20 °C."
    )
    temperature_factor: Derating | None = Field(
        None,
        title="Temperature factor",
        description="From the vendor's graph. Without it, 1 up to 100 °C, and life is unverified above that.",
    )
    lubrication: Annotated[str, OneOf("grease", "oil")] | None = Field(
        None, title="Lubrication", description="It sets the speed limit. Without it, grease."
    )
    seals: Flag = Field(
        False,
        title="Seals",
        description="You will order the version with rubbing seals, which may be slower. "
        "Without it, as listed.",
    )


class Requirements(LifeRequirement):
    static_safety: Factor | None = Field(
        None,
        title="Required static safety",
        description="Static rating over the highest load. "
        "Without it, 2; with a load factor above 1.5, at least 3.",
    )


class FollowerApplication(Application):
    """Loads are those on all the followers together."""

    family: Annotated[str, OneOf("follower")] = Field(
        "follower", title="Family", description="The kind of part to select."
    )
    load: Load | None = Field(
        None,
        title="Load",
        description="One steady radial load on all the followers together. "
        "Leave it out for a `spectrum` or a `cam`.",
        examples=["6 kN"],
        json_schema_extra={"x-basic": True},
    )
    spectrum: Annotated[tuple[Step, ...], OneOrMore, Field(max_length=limits.LOADS)] = Field(
        (),
        title="Load spectrum",
        description="Steps of load, each with its share, in place of one steady `load`.",
    )
    cam: Cam | None = Field(
        None,
        title="Disc cam",
        description="The cam that the follower runs on, in place of `load` and `motion`.",
    )
    static_load: Load | None = Field(
        None,
        title="Load at standstill",
        description="The highest load at rest; it counts for strength, not life. "
        "Without it, the running load.",
    )
    followers: Annotated[int, In(at_least=1, at_most=1000, whole=True)] | None = Field(
        None,
        title="Followers",
        description="How many followers share the load. Without it, one.",
        examples=[4],
        json_schema_extra={"x-basic": True},
    )
    worst_share: Annotated[Measure, In("%", above=0, at_most=100)] | None = Field(
        None,
        title="Worst share",
        description="The share of the load on the most loaded follower. Without it, they share equally.",
        examples=["35 %"],
        json_schema_extra={"x-basic": True},
    )
    track: Track = Field(
        Track.model_construct(),
        title="Track",
        description="The surface that the roller runs on. Without its strength, every part is unverified.",
        json_schema_extra={"x-basic": True},
    )
    motion: Motion | None = Field(
        None,
        title="Motion",
        description="How the roller runs. Without it or a `cam`, only static checks are made.",
        json_schema_extra={"x-basic": True},
    )
    conditions: Conditions = Field(
        Conditions.model_construct(),
        title="Conditions",
        description="Shocks, temperature and lubrication. Without them, normal running in grease at 20 °C.",
    )
    require: Requirements = Field(
        Requirements.model_construct(),
        title="Requirements",
        description="The life and static safety that a part must reach. Without them, any life passes.",
        json_schema_extra={"x-basic": True},
    )

    @property
    def steps_have_speeds(self) -> bool:
        return any(step.speed is not None or step.roller_speed is not None for step in self.spectrum)

    @property
    def moves(self) -> bool | None:
        """A `static_load` alone stands still. Of any other load without a motion, it isn't known."""
        if self.motion or self.cam or self.steps_have_speeds:
            return True
        return None if self.load or self.spectrum else False

    @property
    def cycle_rate(self) -> float | None:
        """On a cam, a cycle is one turn of it."""
        if self.cam or not self.motion:
            return self.cam.speed if self.cam else None
        return self.motion.cycles_per_minute / 60 if self.motion.cycles_per_minute else self.motion.cam_speed

    @property
    def cycle_travel(self) -> float | None:
        return 2 * self.motion.stroke if self.motion and self.motion.stroke else None

    @property
    def life_target(self) -> tuple[float | None, float | None]:
        """As a distance, or else as a time."""
        cycles = self.require.cycles
        if cycles and self.cycle_travel:
            return cycles * self.cycle_travel, None
        if cycles and self.cycle_rate:
            return None, cycles / self.cycle_rate
        return self.require.distance, self.require.running_time

    def mistakes(self) -> Iterator[Mistake]:
        loads = [each for each in (self.load, self.spectrum, self.cam) if each]
        only_stands = self.static_load and not self.motion
        if len(loads) > 1 or not (loads or only_stands):
            yield "load", "give exactly one of `load`, a `spectrum` of loads, or a `cam`."
            return
        if self.worst_share and self.worst_share * (self.followers or 1) < 1 - 1e-3:
            yield "worst_share", "is less than an equal share. Raise it, or give the number of `followers`."
        if self.cam:
            yield from self._cam_mistakes(self.cam)
            return
        if self.spectrum:
            yield from self._spectrum_mistakes()
        if self.require.life and not self.moves:
            yield (
                "motion",
                "is missing, and a required life needs it. Give `stroke` and `cycles_per_minute`, "
                "or a `speed`.",
            )
        if self.require.cycles and not (self.cycle_rate or self.cycle_travel):
            yield (
                "require.life",
                "cycles need a `stroke`, or a `swing` and its rate. Or give hours.",
            )
        in_hours = self.require.running_time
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
