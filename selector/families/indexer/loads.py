"""What an indexer moves, and what resists it."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from selector.families.application import Angle, Force, Length, Mass, Torque
from selector.files.fields import Flag, In, Measure, OneOf, Text
from selector.files.sections import Mistake, Section

LOAD, INDEXER = "load", "indexer"

Distance = Annotated[Measure, In("mm", at_least=0)]
Count = Annotated[int, In(at_least=1, whole=True)]
Coefficient = Annotated[Measure, In(at_least=0, at_most=2)]
Efficiency = Annotated[Measure, In("%", at_least=5, at_most=100)]
Shaft = Annotated[str, OneOf(LOAD, INDEXER)]

_SIZES = ("diameter", "bore", "length", "width", "thickness", "density", "inertia")
# What each shape needs, and what else it may have. Any of them may have a mass.
_SHAPES = {
    "disc": (("diameter",), ("thickness", "density")),
    "ring": (("diameter", "bore"), ("thickness", "density")),
    "block": (("length", "width"), ("thickness", "density")),
    "point": (("mass", "radius"), ()),
    "given": (("inertia",), ("diameter",)),
}


class Body(Section):
    """`count` of them stand evenly spaced, each with its centre `radius` from the axis."""

    name: Text = Field(
        "",
        title="Name",
        description="What to call this mass in the report. Without it, the masses are numbered.",
        examples=["dial"],
        json_schema_extra={"x-basic": True},
    )
    shape: Annotated[str, OneOf("disc", "ring", "block", "point")] | None = Field(
        None,
        title="Shape",
        description="It sets the inertia. Without it, this is a `mass` on a `radius`, or a given `inertia`.",
        examples=["disc"],
        json_schema_extra={"x-basic": True},
    )
    mass: Mass | None = Field(
        None,
        title="Mass",
        description="Of one. A shape may have `thickness` and `density` in its place.",
        examples=["8.5 kg"],
        json_schema_extra={"x-basic": True},
    )
    inertia: Annotated[Measure, In("kg·m2", above=0)] | None = Field(
        None,
        title="Inertia",
        description="Of one, about its own centre, in place of a `shape`. A `radius` adds m·r² to it.",
    )
    diameter: Length | None = Field(
        None,
        title="Diameter",
        description="The outer diameter of a disc or ring. "
        "With a given `inertia`, it serves the table check.",
        examples=["500 mm"],
        json_schema_extra={"x-basic": True},
    )
    bore: Length | None = Field(None, title="Bore", description="The inner diameter. Only a ring has it.")
    length: Length | None = Field(
        None, title="Length", description="One side of a block, across the axis. Only a block has it."
    )
    width: Length | None = Field(
        None, title="Width", description="The other side of a block, across the axis. Only a block has it."
    )
    thickness: Length | None = Field(
        None,
        title="Thickness",
        description="Along the axis. With `density` it gives the mass; leave it out if you give `mass`.",
    )
    density: Annotated[Measure, In("kg/m3", at_least=25, at_most=25_000)] | None = Field(
        None,
        title="Density",
        description="With `thickness` it gives the mass; leave it out if you give `mass`.",
    )
    count: Count = Field(
        1,
        title="Count",
        description="How many stand evenly spaced round the axis. Without it, one.",
        examples=[1],
        json_schema_extra={"x-basic": True},
    )
    radius: Distance | None = Field(
        None,
        title="Radius",
        description="From the axis to the centre of gravity. Without it, a shape is centred on the axis.",
        examples=["0 mm"],
        json_schema_extra={"x-basic": True},
    )
    angle: Angle | None = Field(
        None,
        title="Angle on the table",
        description="Where a single mass lies, so that a counterweight counts. "
        "Without it, all lie on one side.",
    )
    overhang: Distance | None = Field(
        None,
        title="Overhang",
        description="From the output's face to the centre of gravity. "
        "Without it, a tilting moment may be unverified.",
    )
    may_be_absent: Flag = Field(
        False,
        title="May be absent",
        description="For workpieces: a half-filled table is then out of balance. "
        "Without it, all are always there.",
    )
    shaft: Shaft = Field(
        LOAD,
        title="Shaft",
        description="`indexer` if it sits on the output, ahead of gears or other bearings. "
        "Without it, `load`.",
    )

    @property
    def form(self) -> str:
        return self.shape or ("given" if self.inertia else "point")

    def mistakes(self) -> Iterator[Mistake]:
        needed, optional = _SHAPES[self.form]
        strays = [name for name in _SIZES if getattr(self, name) and name not in (*needed, *optional)]
        if strays and not self.shape and not self.inertia:
            yield "shape", f"is missing, and `{strays[0]}` needs it. Give disc, ring or block."
            return
        what = (
            f"a {self.shape}" if self.shape else "a given inertia" if self.inertia else "a mass on a radius"
        )
        for name in strays:
            yield name, f"doesn't describe {what}. Remove it, or change `shape`."
        for name in needed:
            if getattr(self, name) is None:
                yield name, f"is missing, and {what} needs it. Add it, or give `shape` or `inertia`."
        if "density" in optional:
            if self.mass and self.density:
                yield "density", "says the same as `mass`. Give one of the two."
            elif not self.mass and not (self.density and self.thickness):
                yield "mass", "is missing. Give it, or both `thickness` and `density`."
        if self.bore and self.diameter and self.bore >= self.diameter:
            yield "bore", "leaves no ring. Make it smaller than `diameter`."
        if self.inertia and self.radius and not self.mass:
            yield "mass", "is missing, and an inertia that stands on a radius needs it. Add it."
        if self.angle is not None and (self.count > 1 or not self.radius):
            yield "angle", "places one mass on its radius. Remove it, or give a `radius` and no `count`."


class WorkLoad(Section):
    """A force or torque from outside. Signs don't count: each is taken to act the worst way."""

    name: Text = Field(
        "",
        title="Name",
        description="What to call this force in the report. Without it, the forces are numbered.",
        examples=["press"],
        json_schema_extra={"x-basic": True},
    )
    torque: Torque | None = Field(None, title="Torque", description="About the axis. Without it, none.")
    tangential: Force | None = Field(
        None,
        title="Tangential force",
        description="Along the way that the table turns, at `radius`. Without it, none.",
    )
    radial: Force | None = Field(
        None, title="Radial force", description="Toward or away from the axis. Without it, none."
    )
    axial: Force | None = Field(
        None,
        title="Axial force",
        description="Along the axis, at `radius`. Without it, none.",
        examples=["400 N"],
        json_schema_extra={"x-basic": True},
    )
    radius: Distance | None = Field(
        None,
        title="Radius",
        description="From the axis to where the force acts. A tangential or axial force needs it.",
        examples=["200 mm"],
        json_schema_extra={"x-basic": True},
    )
    overhang: Distance | None = Field(
        None,
        title="Overhang",
        description="From the output's face to a force across the axis. "
        "Without it, the tilting moment is unverified.",
    )
    during: Annotated[str, OneOf("index", "dwell", "both")] = Field(
        "both",
        title="Acts during",
        description="The index, the dwell or both. Without it, both.",
        examples=["dwell"],
        json_schema_extra={"x-basic": True},
    )
    shaft: Shaft = Field(
        LOAD,
        title="Shaft",
        description="`indexer` if it acts on the output, ahead of gears or other bearings. "
        "Without it, `load`.",
    )

    def mistakes(self) -> Iterator[Mistake]:
        if not self.model_fields_set & {"torque", "tangential", "radial", "axial"}:
            yield "", "has no force. Give torque, tangential, radial or axial, such as `axial: 500 N`."
        if (self.tangential or self.axial) and self.radius is None:
            yield "radius", "is missing. Give the force's distance from the axis; 0 if it acts on the axis."


class Friction(Section):
    """Of the load's support: a coefficient on a radius, a measured torque, or both."""

    coefficient: Coefficient | None = Field(
        None,
        title="Friction coefficient",
        description="Of the support that carries the load, with its `radius`. "
        "Without it, only `torque` counts.",
    )
    radius: Length | None = Field(
        None,
        title="Support radius",
        description="The radius on which the load is supported. Only `coefficient` needs it.",
    )
    torque: Annotated[Measure, In("N·m", at_least=0)] | None = Field(
        None,
        title="Friction torque",
        description="As measured at the load's shaft. It adds to that from `coefficient`; without it, none.",
    )

    def mistakes(self) -> Iterator[Mistake]:
        if self.coefficient and not self.radius:
            yield "radius", "is missing. Give the radius on which the load is supported."
        if self.radius and self.coefficient is None:
            yield "coefficient", "is missing, and `radius` needs it. Add it."


class Conveyor(Section):
    """The chain, with all that goes round with it, balances itself on a slope; the load doesn't."""

    sprocket_diameter: Length = Field(
        title="Sprocket diameter",
        description="The pitch diameter of the driving sprocket or pulley.",
        examples=["200 mm"],
    )
    chain_mass: Mass = Field(
        title="Chain mass", description="All that goes round: chain or belt, and pallets.", examples=["20 kg"]
    )
    load_mass: Annotated[Measure, In("kg", at_least=0)] = Field(
        title="Load mass", description="All that the conveyor carries at one time.", examples=["30 kg"]
    )
    friction_coefficient: Coefficient = Field(
        title="Friction coefficient", description="Of the chain on its guides.", examples=[0.2]
    )
    slope: Annotated[Measure, In("deg", at_least=-90, at_most=90)] | None = Field(
        None,
        title="Slope",
        description="From the horizontal; downhill counts as uphill. Without it, the conveyor is level.",
    )
    force: Force | None = Field(
        None, title="Force along it", description="A work force along the conveyor. Without it, none."
    )
    tension: Annotated[Measure, In("N", at_least=0)] | None = Field(
        None,
        title="Chain tension",
        description="The take-up tension in each strand. "
        "Without it, the load on the indexer's bearings is unverified.",
    )
    overhang: Distance | None = Field(
        None,
        title="Overhang",
        description="From the output's face to the sprocket. Without it, the tilting moment is unverified.",
    )


class Gear(Section):
    """Teeth, not a ratio, which people write either way up. The sizes are of the gear on the indexer."""

    indexer_teeth: Count = Field(
        title="Teeth on the indexer", description="Of the gear on the indexer's output.", examples=[30]
    )
    load_teeth: Count = Field(
        title="Teeth on the load", description="Of the gear on the load's shaft.", examples=[60]
    )
    efficiency: Efficiency = Field(title="Efficiency", description="Of the pair of gears.", examples=["95 %"])
    pitch_diameter: Length | None = Field(
        None,
        title="Pitch diameter",
        description="Of the gear on the indexer. Without it, the radial load is unverified.",
    )
    overhang: Distance | None = Field(
        None,
        title="Overhang",
        description="From the output's face to its gear. Without it, the tilting moment is unverified.",
    )
