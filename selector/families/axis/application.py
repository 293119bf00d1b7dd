"""A table that slides on guides: what rails, bushes and splines have in common."""

import math
from collections.abc import Iterator
from typing import Annotated, Any, NamedTuple

from pydantic import BeforeValidator, Field

from selector import limits
from selector.errors import SelectorError, suggestion
from selector.families.application import (
    NO_OFFSET,
    Angle,
    Application,
    Derating,
    Factor,
    Force,
    Life,
    Mass,
    Offset,
    Reliability,
    Temperature,
    Torque,
)
from selector.families.axis.motion import Motion
from selector.files.fields import In, Measure, Mistake, OneOf, OneOrMore, Reader, Section, Text, as_validator

TOUCHING = "touching"
MOUNTINGS = {"horizontal": (0, 0), "inverted": (180, 0), "wall": (90, 0), "vertical": (0, 90)}  # roll, pitch
OUT, BACK, REST = "out", "back", "rest"


class _Spacing(Reader):
    def read(self, value: object) -> float | str:
        if isinstance(value, str) and value.strip().isalpha():
            return OneOf(TOUCHING).read(value)
        return In("mm", above=0).read(value)

    def json_schema(self) -> dict[str, Any]:
        return {"type": "string", "examples": ["100 mm", TOUCHING]}


class _Position(Reader):
    """A coordinate, or its values at the start and the end of the out stroke."""

    def read(self, value: object) -> float | tuple[float, ...]:
        if not isinstance(value, list | tuple):
            return In("mm").read(value)
        if len(value) != 2:
            raise SelectorError("a moving load takes two positions. Write them like [200 mm, 400 mm].")
        return tuple(In("mm").read(each) for each in value)

    def json_schema(self) -> dict[str, Any]:
        length = In("mm").json_schema()
        return {"anyOf": [length, {"type": "array", "items": length, "minItems": 2, "maxItems": 2}]}


Spacing = Annotated[Measure | str, _Spacing()]
Position = Annotated[Measure | tuple[Measure, Measure], _Position()]
GuideCount = Annotated[int, In(at_least=1, at_most=limits.GUIDES, whole=True)]
BlockCount = Annotated[int, In(at_least=1, at_most=limits.BLOCKS_PER_GUIDE, whole=True)]


class Pattern(NamedTuple):
    """A layout, whatever its family calls the parts. Touching blocks have no spacing."""

    guides: int
    per_guide: int
    guide_spacing: float | None
    block_spacing: float | str | None

    @property
    def touching(self) -> bool:
        return self.per_guide > 1 and self.block_spacing == TOUCHING

    @property
    def pitch(self) -> float:
        """Between neighbours on one guide; 0 for one block, and for touching ones, which act as one."""
        return self.block_spacing if self.per_guide > 1 and isinstance(self.block_spacing, float) else 0.0

    def mistakes(self, guide_spacing: str, block_spacing: str) -> Iterator[Mistake]:
        """Takes the names that the layout has for the two spacings."""
        if self.guides > 1 and not self.guide_spacing:
            yield guide_spacing, "is missing. Give the distance between neighbours, centre to centre."
        if self.per_guide > 1 and not self.block_spacing:
            yield block_spacing, "is missing. Give the distance centre to centre, or `touching`."


class Tilt(Section):
    roll: Angle = Measure(0, "deg")
    pitch: Angle = Measure(0, "deg")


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
    y: Offset = NO_OFFSET
    z: Offset = NO_OFFSET


class Load(Section):
    name: Text = ""
    x: Position = NO_OFFSET
    y: Position = NO_OFFSET
    z: Position = NO_OFFSET
    during: Annotated[tuple[Text, ...], OneOrMore] = Field(
        (), description="out, back, rest, or a move's name."
    )

    @property
    def ends(self) -> list[tuple[float, float]]:
        """x, y and z, each at the start and the end of the out stroke."""
        return [each if isinstance(each, tuple) else (each, each) for each in (self.x, self.y, self.z)]


class PointMass(Load):
    mass: Mass


class AppliedForce(Load):
    """A force on the table, and perhaps pure moments about x, y and z."""

    fx: Force = Measure(0, "N")
    fy: Force = Measure(0, "N")
    fz: Force = Measure(0, "N")
    mx: Torque = Measure(0, "N·m")
    my: Torque = Measure(0, "N·m")
    mz: Torque = Measure(0, "N·m")

    def mistakes(self) -> Iterator[Mistake]:
        if not self.model_fields_set & {"fx", "fy", "fz", "mx", "my", "mz"}:
            yield "", "has no force. Give fx, fy or fz, such as `fz: -500 N`."


class Conditions(Section):
    load_factor: Factor | None = None
    temperature: Temperature | None = None
    reliability: Reliability | None = None
    hardness_factor: Derating | None = None
    temperature_factor: Derating | None = None


class Requirements(Section):
    life: Life | None = None
    static_safety: Factor | None = None


class AxisApplication(Application):
    mounting: Mounting = Tilt.model_construct()
    drive: Drive = Drive.model_construct()
    masses: Annotated[tuple[PointMass, ...], OneOrMore, Field(max_length=limits.LOADS)] = ()
    forces: Annotated[tuple[AppliedForce, ...], OneOrMore, Field(max_length=limits.LOADS)] = ()
    motion: Motion
    conditions: Conditions = Conditions.model_construct()
    require: Requirements = Requirements.model_construct()

    @property
    def pattern(self) -> Pattern:
        raise NotImplementedError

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
        if self.require.life and self.require.life.unit == "h" and not self.motion.cycle_rate:
            yield "require.life", "hours need a cycle rate. Add motion.cycles_per_minute, or give km."
        times = dict.fromkeys([OUT, BACK, REST, *(move.name.casefold() for move in self.motion.cycle)])
        for section, loads in (("masses", self.masses), ("forces", self.forces)):
            for index, load in enumerate(loads):
                for word in load.during:
                    if word.casefold() not in times:
                        message = f"{word!r} is no part of the cycle. {suggestion(word, times)}"
                        yield f"{section}[{index}].during", message
