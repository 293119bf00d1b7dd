"""A table that slides on guides: what rails, bushes and splines have in common."""

import math
from collections.abc import Iterator
from typing import Annotated

from pydantic import BeforeValidator, Field

from selector import limits
from selector.errors import suggestion
from selector.families.application import (
    NO_OFFSET,
    Angle,
    Application,
    Derating,
    Factor,
    Length,
    Offset,
    Reliability,
    Temperature,
)
from selector.families.axis.layout import AxisLayout, Pattern
from selector.families.axis.loads import AppliedForce, PointMass, WorkPoint
from selector.families.axis.motion import STANDSTILL, Motion
from selector.families.life import LifeRequirement
from selector.files.fields import BASIC, Measure, OneOf, OneOrMore
from selector.files.sections import Mistake, Section, as_validator

MOUNTINGS = {"horizontal": (0, 0), "inverted": (180, 0), "wall": (90, 0), "vertical": (0, 90)}  # roll, pitch
OUT, BACK, REST = "out", "back", "rest"


class Tilt(Section):
    roll: Angle = Field(
        default=Measure(0, "deg"),
        title="Roll",
        description="Tilt about the direction of travel: 90° is on a wall. Left out, 0.",
    )
    pitch: Angle = Field(
        default=Measure(0, "deg"),
        title="Pitch",
        description="Slope of the travel: at 90°, out is up. Left out, 0.",
    )


def _named_tilt(value: object) -> object:
    if not isinstance(value, str):
        return value
    roll, pitch = MOUNTINGS[OneOf(*MOUNTINGS).read(value)]
    return {"roll": Measure(math.radians(roll), "deg"), "pitch": Measure(math.radians(pitch), "deg")}


Mounting = Annotated[
    Tilt,
    BeforeValidator(
        as_validator(_named_tilt), json_schema_input_type=Annotated[str, OneOf(*MOUNTINGS)] | Tilt
    ),
]


class Drive(Section):
    y: Offset = Field(
        default=NO_OFFSET,
        title="y",
        description="How far the screw or belt lies to the side of the origin. Left out, 0.",
    )
    z: Offset = Field(
        default=NO_OFFSET,
        title="z",
        description="How far the screw or belt lies above the guides. Left out, 0.",
    )


class Conditions(Section):
    load_factor: Factor | None = Field(
        default=None,
        title="Load factor",
        description="Allows for shock and vibration; 1 is none. Left out, it follows from the speed.",
        examples=[1.5],
    )
    temperature: Temperature | None = Field(
        default=None,
        title="Temperature",
        description="At the guides, in service. Left out, 20 °C.",
        examples=["40 °C"],
    )
    reliability: Reliability | None = Field(
        default=None,
        title="Reliability",
        description="The share of parts that must reach the life, up to 99 %. Left out, 90 %.",
    )
    hardness_factor: Derating | None = Field(
        default=None,
        title="Hardness factor",
        description="Derates for a soft raceway, from the vendor's graph. Left out, full hardness.",
    )
    temperature_factor: Derating | None = Field(
        default=None,
        title="Temperature factor",
        description="Derates above 100 °C, from the vendor's graph. Left out, a hot part is unverified.",
    )


class Requirements(LifeRequirement):
    static_safety: Factor | None = Field(
        default=None,
        title="Static safety",
        description="The least ratio of static rating to peak load. Left out, what the vendor asks for.",
        examples=[3],
    )
    deflection: Length | None = Field(
        default=None,
        title="Deflection",
        description="How far `point` may give under all the loads. Left out, stiffness is not checked.",
        examples=["10 μm"],
    )


class AxisApplication(Application):
    layout: AxisLayout
    mounting: Mounting = Field(
        default=Tilt.model_construct(),
        title="Mounting",
        description="How the axis lies to gravity. Left out, horizontal with the table on top.",
        examples=["horizontal"],
        json_schema_extra=BASIC,
    )
    drive: Drive = Field(
        default=Drive.model_construct(),
        title="Drive",
        description="The line of the screw or belt. Left out, it runs through the origin.",
    )
    masses: Annotated[tuple[PointMass, ...], OneOrMore, Field(max_length=limits.LOADS)] = Field(
        default=(),
        title="Masses",
        description="Everything that the guides carry, the table included.",
        examples=[[{"mass": "40 kg", "z": "80 mm"}]],
        json_schema_extra=BASIC,
    )
    forces: Annotated[tuple[AppliedForce, ...], OneOrMore, Field(max_length=limits.LOADS)] = Field(
        default=(),
        title="Forces",
        description="Cutting, pressing and other forces from outside; not weight or inertia.",
        examples=[[{"fz": "-500 N", "z": "120 mm"}]],
        json_schema_extra=BASIC,
    )
    point: WorkPoint | None = Field(
        default=None,
        title="Tool point",
        description="The tool or work point, whose deflection and stiffness are worked out. Left out, none.",
        examples=[{"y": "100 mm", "z": "200 mm"}],
    )
    motion: Motion = Field(
        default=STANDSTILL,
        title="Motion",
        description="How far, how fast and how often the table moves. Left out, only static checks are made.",
        json_schema_extra=BASIC,
    )
    conditions: Conditions = Field(
        default=Conditions.model_construct(),
        title="Conditions",
        description="Factors and surroundings. Left out, a machine at room temperature.",
    )
    require: Requirements = Field(
        default=Requirements.model_construct(),
        title="Required",
        description="What a part must reach to pass.",
        json_schema_extra=BASIC,
    )

    @property
    def pattern(self) -> Pattern:
        return self.layout.pattern

    @property
    def applied(self) -> tuple[AppliedForce, ...]:
        """Every force and moment from outside. A family may add its own to those under `forces`."""
        return self.forces

    @property
    def mounting_name(self) -> str | None:
        angles = tuple(round(math.degrees(angle), 9) for angle in (self.mounting.roll, self.mounting.pitch))
        return next((name for name, own in MOUNTINGS.items() if own == angles), None)

    def mistakes(self) -> Iterator[Mistake]:
        if not self.masses and not self.applied:
            yield "masses", "nothing loads the guide. List `masses`, `forces` or both."
        cycle = self.motion.cycle
        if self.require.life and not cycle:
            yield "require.life", "needs a motion. Add `motion` with its stroke, or remove the life."
        elif self.require.running_time and not self.motion.cycle_rate:
            yield "require.life", "hours need a cycle rate. Add motion.cycles_per_minute, or give km."
        if self.point and self.point.moves and not cycle:
            yield "point", "moves with the stroke. Add `motion`, or give it one place."
        times = dict.fromkeys(
            [OUT, BACK, REST, *(move.name.casefold() for move in cycle)] if cycle else [REST]
        )
        for section, loads in (("masses", self.masses), ("forces", self.forces)):
            for index, load in enumerate(loads):
                if not cycle and load.moves:
                    yield f"{section}[{index}]", "moves with the stroke. Add `motion`, or give it one place."
                for word in load.during:
                    if word.casefold() not in times:
                        message = f"{word!r} is no part of the cycle. {suggestion(word, times)}"
                        yield f"{section}[{index}].during", message
