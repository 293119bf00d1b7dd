"""A table that slides on guides: what rails, bushes and splines have in common."""

import math
from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from selector import limits
from selector.errors import SelectorError, suggestion
from selector.families.application import (
    COORDINATE,
    NO_OFFSET,
    Angle,
    Application,
    Derating,
    Factor,
    Length,
    Mass,
    Offset,
    Reliability,
    Temperature,
)
from selector.families.axis.layout import AxisLayout, Pattern
from selector.families.axis.motion import STANDSTILL, Motion
from selector.families.life import LifeRequirement
from selector.files.fields import (
    BASIC,
    EitherWay,
    Measure,
    Mistake,
    OneOf,
    OneOrMore,
    Reader,
    Reversible,
    Section,
    Text,
    as_validator,
)

MOUNTINGS = {"horizontal": (0, 0), "inverted": (180, 0), "wall": (90, 0), "vertical": (0, 90)}  # roll, pitch
OUT, BACK, REST = "out", "back", "rest"


class _Position(Reader):
    """A coordinate, or its values at the start and the end of the out stroke."""

    def read(self, value: object) -> float | tuple[float, ...]:
        if not isinstance(value, list | tuple):
            return COORDINATE.read(value)
        if len(value) != 2:
            raise SelectorError("a moving load takes two positions. Write them like [200 mm, 400 mm].")
        return tuple(COORDINATE.read(each) for each in value)

    def json_schema(self) -> dict[str, Any]:
        length = COORDINATE.json_schema()
        return {"anyOf": [length, {"type": "array", "items": length, "minItems": 2, "maxItems": 2}]}


Position = Annotated[Measure | tuple[Measure, Measure], _Position()]
Force = Annotated[Measure, Reversible("N")]
Torque = Annotated[Measure, Reversible("N·m")]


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


class _Placed(Section):
    """Something on the table, which may move along it with the stroke."""

    @property
    def ends(self) -> list[tuple[float, float]]:
        """x, y and z, each at the start and the end of the out stroke."""
        places = (getattr(self, coordinate) for coordinate in "xyz")
        return [each if isinstance(each, tuple) else (each, each) for each in places]

    @property
    def moves(self) -> bool:
        return any(start != end for start, end in self.ends)


class WorkPoint(_Placed):
    x: Position = Field(
        default=NO_OFFSET,
        title="x",
        description="Its place along the travel; two values if it moves. Left out, 0, the origin.",
    )
    y: Position = Field(
        default=NO_OFFSET, title="y", description="Its place across the guides. Left out, 0, the origin."
    )
    z: Position = Field(
        default=NO_OFFSET,
        title="z",
        description="Its height above the guides, toward the table. Left out, 0.",
    )


class Load(_Placed):
    name: Text = Field(
        default="",
        title="Name",
        description="What the report calls this load.",
        examples=["table"],
        json_schema_extra=BASIC,
    )
    x: Position = Field(
        default=NO_OFFSET,
        title="x",
        description="Its place along the travel; two values if it moves. Left out, 0, the origin.",
        examples=["50 mm"],
        json_schema_extra=BASIC,
    )
    y: Position = Field(
        default=NO_OFFSET,
        title="y",
        description="Its place across the guides. Left out, 0, the origin.",
        examples=["30 mm"],
        json_schema_extra=BASIC,
    )
    z: Position = Field(
        default=NO_OFFSET,
        title="z",
        description="Its height above the guides, toward the table. Left out, 0, with a warning.",
        examples=["80 mm"],
        json_schema_extra=BASIC,
    )
    during: Annotated[tuple[Text, ...], OneOrMore] = Field(
        default=(),
        title="During",
        description="When it acts: out, back, rest or a move's name. Left out, always.",
        examples=["out"],
    )


class PointMass(Load):
    mass: Mass = Field(
        title="Mass",
        description="Acts at its centre of gravity, with its weight and its inertia.",
        examples=["40 kg"],
    )


class AppliedForce(Load):
    """A force on the table, and perhaps pure moments about x, y and z."""

    fx: Force = Field(
        default=Measure(0, "N"),
        title="Fx",
        description="Force along the travel, positive out; ± if it acts either way. Left out, 0.",
        examples=["200 N"],
        json_schema_extra=BASIC,
    )
    fy: Force = Field(
        default=Measure(0, "N"),
        title="Fy",
        description="Force across the guides; ± if it acts either way. Left out, 0.",
        examples=["100 N"],
        json_schema_extra=BASIC,
    )
    fz: Force = Field(
        default=Measure(0, "N"),
        title="Fz",
        description="Force square to the table: negative presses it down, ± acts either way. Left out, 0.",
        examples=["-500 N"],
        json_schema_extra=BASIC,
    )
    mx: Torque = Field(
        default=Measure(0, "N·m"),
        title="Mx",
        description="Pure moment about x, which rolls the table. Left out, 0.",
    )
    my: Torque = Field(
        default=Measure(0, "N·m"),
        title="My",
        description="Pure moment about y, which pitches the table. Left out, 0.",
    )
    mz: Torque = Field(
        default=Measure(0, "N·m"),
        title="Mz",
        description="Pure moment about z, which yaws the table. Left out, 0.",
    )

    @property
    def parts(self) -> tuple[Measure, ...]:
        return self.fx, self.fy, self.fz, self.mx, self.my, self.mz

    @property
    def reverses(self) -> bool:
        return any(isinstance(each, EitherWay) for each in self.parts)

    def mistakes(self) -> Iterator[Mistake]:
        if not self.model_fields_set & {"fx", "fy", "fz", "mx", "my", "mz"}:
            yield "", "has no force. Give fx, fy or fz, such as `fz: -500 N`."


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
