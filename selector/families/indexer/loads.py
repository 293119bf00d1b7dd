"""What an indexer moves, and what resists it."""

from collections.abc import Iterator
from typing import Annotated

from selector.families.application import Angle, Force, Length, Mass, Torque
from selector.files.fields import Flag, In, Measure, Mistake, OneOf, Section, Text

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

    name: Text = ""
    shape: Annotated[str, OneOf("disc", "ring", "block", "point")] | None = None
    mass: Mass | None = None
    inertia: Annotated[Measure, In("kg·m2", above=0)] | None = None
    diameter: Length | None = None
    bore: Length | None = None
    length: Length | None = None
    width: Length | None = None
    thickness: Length | None = None
    density: Annotated[Measure, In("kg/m3", at_least=25, at_most=25_000)] | None = None
    count: Count = 1
    radius: Distance | None = None
    angle: Angle | None = None
    overhang: Distance | None = None
    may_be_absent: Flag = False
    shaft: Shaft = LOAD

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

    name: Text = ""
    torque: Torque | None = None
    tangential: Force | None = None
    radial: Force | None = None
    axial: Force | None = None
    radius: Distance | None = None
    overhang: Distance | None = None
    during: Annotated[str, OneOf("index", "dwell", "both")] = "both"
    shaft: Shaft = LOAD

    def mistakes(self) -> Iterator[Mistake]:
        if not self.model_fields_set & {"torque", "tangential", "radial", "axial"}:
            yield "", "has no force. Give torque, tangential, radial or axial, such as `axial: 500 N`."
        if (self.tangential or self.axial) and self.radius is None:
            yield "radius", "is missing. Give the force's distance from the axis; 0 if it acts on the axis."


class Friction(Section):
    """Of the load's support: a coefficient on a radius, a measured torque, or both."""

    coefficient: Coefficient | None = None
    radius: Length | None = None
    torque: Annotated[Measure, In("N·m", at_least=0)] | None = None

    def mistakes(self) -> Iterator[Mistake]:
        if self.coefficient and not self.radius:
            yield "radius", "is missing. Give the radius on which the load is supported."
        if self.radius and self.coefficient is None:
            yield "coefficient", "is missing, and `radius` needs it. Add it."


class Conveyor(Section):
    """The chain, with all that goes round with it, balances itself on a slope; the load doesn't."""

    sprocket_diameter: Length
    chain_mass: Mass
    load_mass: Annotated[Measure, In("kg", at_least=0)]
    friction_coefficient: Coefficient
    slope: Annotated[Measure, In("deg", at_least=-90, at_most=90)] | None = None
    force: Force | None = None
    tension: Annotated[Measure, In("N", at_least=0)] | None = None
    overhang: Distance | None = None


class Gear(Section):
    """Teeth, not a ratio, which people write either way up. The sizes are of the gear on the indexer."""

    indexer_teeth: Count
    load_teeth: Count
    efficiency: Efficiency
    pitch_diameter: Length | None = None
    overhang: Distance | None = None
