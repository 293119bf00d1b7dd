"""What is placed on the table: masses, forces and the tool point."""

from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field

from selector.errors import SelectorError
from selector.families.application import COORDINATE, NO_OFFSET, Mass
from selector.files.fields import BASIC, EitherWay, Measure, OneOrMore, Reader, Reversible, Text
from selector.files.sections import Mistake, Section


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
