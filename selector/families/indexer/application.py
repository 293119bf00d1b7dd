"""A dial, a conveyor or a geared load on a cam indexer."""

import math
from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field

from selector import limits
from selector.families.application import Application, Factor
from selector.families.indexer.loads import LOAD, Body, Conveyor, Efficiency, Friction, Gear, WorkLoad
from selector.families.indexer.motion import Motion
from selector.families.life import LifeRequirement
from selector.files.fields import Flag, In, Measure, OneOf, OneOrMore, Reader
from selector.files.sections import Mistake, Section

_TILTS = {"vertical": 0.0, "horizontal": math.pi / 2}


class _Tilt(Reader):
    """A word, or the angle from the vertical."""

    def read(self, value: object) -> float | str:
        if isinstance(value, str) and value.strip().isalpha():
            return OneOf(*_TILTS).read(value)
        return In("deg", at_least=0, at_most=90).read(value)

    def json_schema(self) -> dict[str, Any]:
        return {"anyOf": [{"type": "string"}, {"const": 0}], "examples": [*_TILTS, "30 deg"]}


class Output(Section):
    axis: Annotated[Measure | str, _Tilt()] | None = Field(
        None,
        title="Output axis",
        description="Vertical, horizontal or the tilt from the vertical. "
        "Without it, vertical; a conveyor's is horizontal.",
        examples=["vertical"],
        json_schema_extra={"x-basic": True},
    )
    own_bearings: Flag | None = Field(
        None,
        title="Load has its own bearings",
        description="Other bearings carry the load and the indexer only turns it. "
        "Without it, the indexer carries it.",
    )
    stiffness: Annotated[Measure, In("N·m/rad", above=0)] | None = Field(
        None,
        title="Stiffness to the load",
        description="Of the coupling, shaft or gears, as the output feels it. Without it, they are rigid.",
    )

    @property
    def tilt(self) -> float | None:
        return _TILTS[self.axis] if isinstance(self.axis, str) else self.axis


class Conditions(Section):
    service_factor: Factor | None = Field(
        None,
        title="Service factor",
        description="Multiplies the peak torque; usually 1.5 to 2. "
        "Without it, 2, or 2.2 for an index angle under 120°.",
    )
    camshaft_friction: Annotated[Measure, In("N·m", at_least=0)] | None = Field(
        None,
        title="Camshaft friction",
        description="The indexer's own friction torque, from the vendor. "
        "Without it, camshaft torque and power leave it out.",
    )
    drive_efficiency: Efficiency | None = Field(
        None,
        title="Drive efficiency",
        description="From the motor to the cam, for the motor's power. Without it, 60 %.",
    )


class Requirements(LifeRequirement):
    static_safety: Factor | None = Field(
        None,
        title="Required static safety",
        description="Static torque rating over the torque in the dwell or an emergency stop. "
        "Without it, the service factor.",
    )
    frequency_ratio: Factor | None = Field(
        None,
        title="Required frequency ratio",
        description="Natural vibrations of the load in one index. Without it, 8.",
    )

    def mistakes(self) -> Iterator[Mistake]:
        yield from super().mistakes()
        if self.distance:
            yield "life", "is a distance, which an indexer doesn't travel. Give hours, years or cycles."


class IndexerApplication(Application):
    family: Annotated[str, OneOf("indexer")] = Field(
        "indexer", title="Family", description="The kind of part to select."
    )
    motion: Motion = Field(title="Motion", description="The cam, and how fast and how often it indexes.")
    output: Output = Field(
        Output.model_construct(),
        title="Output",
        description="How the output lies and what it carries. Without it, the indexer carries a level dial.",
    )
    masses: Annotated[tuple[Body, ...], OneOrMore, Field(min_length=1, max_length=limits.LOADS)] = Field(
        title="Masses", description="All that turns: the dial, fixtures, workpieces, sprockets and gears."
    )
    forces: Annotated[tuple[WorkLoad, ...], OneOrMore, Field(max_length=limits.LOADS)] = Field(
        (),
        title="Work loads",
        description="Forces and torques from outside, such as a press. Without them, none act.",
    )
    friction: Friction = Field(
        Friction.model_construct(),
        title="Friction",
        description="Of the load's support. Without it, the load turns freely.",
    )
    conveyor: Conveyor | None = Field(
        None,
        title="Conveyor",
        description="A chain or belt that the indexer drives. Leave it out for a dial.",
    )
    gear: Gear | None = Field(
        None,
        title="Gears",
        description="A pair of gears between the indexer and the load. Without it, the drive is direct.",
    )
    conditions: Conditions = Field(
        Conditions.model_construct(),
        title="Conditions",
        description="The service factor and the drive's losses. Without them, the usual figures are taken.",
    )
    require: Requirements = Field(
        Requirements.model_construct(),
        title="Requirements",
        description="The life, static safety and stiffness that an indexer must reach. "
        "Without them, any life passes.",
        json_schema_extra={"x-basic": True},
    )

    def mistakes(self) -> Iterator[Mistake]:
        if self.gear and self.output.own_bearings is False:
            yield "output.own_bearings", "a geared load always has its own bearings. Remove this key."
        for index, body in enumerate(self.masses):
            if self.friction.coefficient and body.shaft == LOAD and body.form == "given" and not body.mass:
                yield f"masses[{index}].mass", "is missing, and friction needs the weight. Add it."
