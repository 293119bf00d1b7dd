"""An axis on ball splines."""

import cmath
import math
from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from selector.families.application import NO_OFFSET, Length, RotationSpeed
from selector.families.axis.layout import AxisLayout, BlockCount, GuideCount, Spacing
from selector.families.axis.loads import AppliedForce
from selector.families.axis.order import GradedOrder, order_field
from selector.families.places import place_named
from selector.families.shaft.application import ShaftApplication
from selector.files.fields import BASIC, EitherWay, In, Measure, OneOf
from selector.files.sections import Mistake
from selector.mechanics.motion import stops
from selector.mechanics.rigid_table import gravity


class SplineLayout(AxisLayout):
    """`nuts` counts those on one shaft."""

    regular_keys = ("shafts", "nuts", "shaft_spacing", "nut_spacing")

    nuts: BlockCount | None = Field(
        default=None,
        title="Nuts per shaft",
        description="How many nuts run on each shaft.",
        examples=[2],
        json_schema_extra=BASIC,
    )
    nut_spacing: Spacing | None = Field(
        default=None,
        title="Nut spacing",
        description="Between neighbours on a shaft, centre to centre, or `touching`. One nut needs none.",
        examples=["150 mm"],
        json_schema_extra=BASIC,
    )
    shafts: GuideCount = Field(
        default=1, title="Shafts", description="How many shafts lie side by side. Left out, one."
    )
    shaft_spacing: Length | None = Field(
        default=None,
        title="Shaft spacing",
        description="Between neighbouring shafts, centre to centre. One shaft needs none.",
        examples=["200 mm"],
    )


class SplineApplication(ShaftApplication):
    """`torque` is what each shaft transmits. It has no sign, so it never relieves the loads' own torque."""

    family: Annotated[str, OneOf("spline")] = Field(
        default="spline", title="Family", description="The kind of component to select."
    )
    layout: SplineLayout = Field(
        title="Layout", description="How many spline shafts and nuts carry the load, and where."
    )
    torque: Annotated[Measure, In("N·m", at_least=0)] | None = Field(
        default=None,
        title="Torque",
        description="What each shaft transmits, on top of the loads' own torque. Left out, none.",
        examples=["10 N·m"],
        json_schema_extra=BASIC,
    )
    shaft_speed: RotationSpeed | None = Field(
        default=None,
        title="Shaft speed",
        description="How fast the shaft spins, for its critical speed. Left out, it doesn't spin.",
        examples=["300 rpm"],
        json_schema_extra=BASIC,
    )
    order: GradedOrder = order_field(GradedOrder)

    def mistakes(self) -> Iterator[Mistake]:
        yield from super().mistakes()
        if self.is_arm and self.pattern.equal_guides < self.pattern.guides:
            yield "layout.positions", "shafts that slide out need their nuts level. Give each the same x."

    @property
    def load_travel(self) -> float:
        """The most that a mass or force moves along the shaft."""
        places = [load.ends[0] for load in (*self.masses, *self.forces)]
        return max((abs(end - start) for start, end in places), default=0.0)

    @property
    def slides_out(self) -> bool:
        reached = stops(self.motion.cycle)
        return self.load_travel >= (max(reached) - min(reached)) / 2 > 0

    @property
    def is_arm(self) -> bool:
        return not self.shaft and self.slides_out

    @property
    def applied(self) -> tuple[AppliedForce, ...]:
        """The rules add `torque` themselves. Where it is the only load, the table carries a force of 0."""
        only_torque = self.torque and not self.masses and not self.forces
        return (
            (AppliedForce.model_construct(name="torque"),)
            if only_torque
            else self.forces + self.centrifugal_forces
        )

    @property
    def centrifugal_forces(self) -> tuple[AppliedForce, ...]:
        """Of the masses off a single shaft's axis, turned so that they add to the other loads."""
        if not self.shaft_speed or self.pattern.guides > 1:
            return ()
        # A force or a place across the shaft is y + iz.
        spin, shaft = (math.tau * self.shaft_speed) ** 2, self.pattern.blocks[0][1]
        pulls = [
            each.mass * spin * max((at - shaft for at in map(complex, *each.ends[1:])), key=abs)
            for each in self.masses
        ]
        if not any(pulls):
            return ()
        down = complex(*gravity(self.mounting.roll, self.mounting.pitch)[1:])
        steady = down * sum(each.mass for each in self.masses) + sum(
            complex(each.fy, each.fz) for each in self.forces
        )
        turn = cmath.rect(1, cmath.phase(steady / (sum(pulls) or max(pulls, key=abs))))
        reversing = any(each.reverses for each in self.forces)
        return tuple(
            AppliedForce.model_construct(
                name=place_named(
                    "centrifugal_force_of" if each.name else "centrifugal_force", mass=each.name
                ),
                x=each.x,
                y=Measure(shaft, "mm"),
                z=NO_OFFSET,
                during=each.during,
                # Beside loads that reverse no one direction is the worst, so these cover them all.
                fy=EitherWay(abs(pull), "N") if reversing else Measure(round((pull * turn).real, 9), "N"),
                fz=EitherWay(abs(pull), "N") if reversing else Measure(round((pull * turn).imag, 9), "N"),
            )
            for each, pull in zip(self.masses, pulls, strict=True)
            if pull
        )
