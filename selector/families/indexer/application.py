"""A dial, a conveyor or a geared load on a cam indexer."""

import math
from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field

from selector import limits
from selector.families.application import Application, Factor
from selector.families.indexer.loads import LOAD, Body, Conveyor, Efficiency, Friction, Gear, WorkLoad
from selector.families.indexer.motion import Motion
from selector.files.fields import Flag, In, Measure, Mistake, OneOf, OneOrMore, Reader, Section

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
    axis: Annotated[Measure | str, _Tilt()] | None = None
    own_bearings: Flag | None = None
    stiffness: Annotated[Measure, In("N·m/rad", above=0)] | None = None

    @property
    def tilt(self) -> float | None:
        return _TILTS[self.axis] if isinstance(self.axis, str) else self.axis


class Conditions(Section):
    service_factor: Factor | None = None
    camshaft_friction: Annotated[Measure, In("N·m", at_least=0)] | None = None
    drive_efficiency: Efficiency | None = None


class Requirements(Section):
    life: Annotated[Measure, In("h", above=0)] | None = None
    static_safety: Factor | None = None
    frequency_ratio: Factor | None = None


class IndexerApplication(Application):
    family: Annotated[str, OneOf("indexer")] = "indexer"
    motion: Motion
    output: Output = Output.model_construct()
    masses: Annotated[tuple[Body, ...], OneOrMore, Field(min_length=1, max_length=limits.LOADS)]
    forces: Annotated[tuple[WorkLoad, ...], OneOrMore, Field(max_length=limits.LOADS)] = ()
    friction: Friction = Friction.model_construct()
    conveyor: Conveyor | None = None
    gear: Gear | None = None
    conditions: Conditions = Conditions.model_construct()
    require: Requirements = Requirements.model_construct()

    def mistakes(self) -> Iterator[Mistake]:
        if self.gear and self.output.own_bearings is False:
            yield "output.own_bearings", "a geared load always has its own bearings. Remove this key."
        for index, body in enumerate(self.masses):
            if self.friction.coefficient and body.shaft == LOAD and body.form == "given" and not body.mass:
                yield f"masses[{index}].mass", "is missing, and friction needs the weight. Add it."
