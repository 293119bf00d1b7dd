"""An axis on slide bushes."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from selector.families.application import Length, Rockwell
from selector.families.axis.application import Conditions
from selector.families.axis.layout import AxisLayout, BlockCount, GuideCount, Spacing
from selector.families.axis.order import Order, order_field
from selector.families.shaft.application import Ends, Shaft, ShaftApplication
from selector.files.fields import BASIC, OneOf
from selector.files.sections import Mistake
from selector.mechanics.beams import ENDS


class BushLayout(AxisLayout):
    regular_keys = ("shafts", "bushes_per_shaft", "shaft_spacing", "bush_spacing")

    shafts: GuideCount | None = Field(
        default=None,
        title="Shafts",
        description="How many shafts lie side by side.",
        examples=[2],
        json_schema_extra=BASIC,
    )
    bushes_per_shaft: BlockCount | None = Field(
        default=None,
        title="Bushes per shaft",
        description="How many bushes run on each shaft.",
        examples=[2],
        json_schema_extra=BASIC,
    )
    shaft_spacing: Length | None = Field(
        default=None,
        title="Shaft spacing",
        description="Between neighbouring shafts, centre to centre. One shaft needs none.",
        examples=["200 mm"],
        json_schema_extra=BASIC,
    )
    bush_spacing: Spacing | None = Field(
        default=None,
        title="Bush spacing",
        description="Between neighbours on a shaft, centre to centre, or `touching`. One bush needs none.",
        examples=["150 mm"],
        json_schema_extra=BASIC,
    )


class BushShaft(Shaft):
    """A round shaft may also be `supported` along its whole length."""

    ends: Annotated[str, Ends(*ENDS, "supported")] = Field(
        title="Ends",
        description="Pinned or clamped at both ends, a cantilever, or supported along its whole length.",
        examples=["clamped"],
    )


class BushConditions(Conditions):
    shaft_hardness: Rockwell | None = Field(
        default=None,
        title="Shaft hardness",
        description="Of the surface; a soft shaft derates the bush. Left out, fully hardened.",
    )
    orientation: Annotated[str, OneOf("any", "between_rows")] | None = Field(
        default=None,
        title="Ball rows",
        description="`between_rows` if each bush is turned so that two rows share the load. Left out, any.",
    )

    def mistakes(self) -> Iterator[Mistake]:
        if self.shaft_hardness and self.hardness_factor:
            yield "shaft_hardness", "says the same as `hardness_factor`. Give one of the two."


class BushApplication(ShaftApplication):
    family: Annotated[str, OneOf("bush")] = Field(
        default="bush", title="Family", description="The kind of component to select."
    )
    layout: BushLayout = Field(
        title="Layout", description="How many shafts and bushes carry the table, and where."
    )
    shaft: BushShaft | None = Field(
        default=None,
        title="Shaft",
        description="Its free length and supports. Left out, likely spans and ends are tried.",
        examples=[{"span": "800 mm", "ends": "clamped"}],
        json_schema_extra=BASIC,
    )
    conditions: BushConditions = Field(
        default=BushConditions.model_construct(),
        title="Conditions",
        description="Factors and surroundings. Left out, a machine at room temperature.",
    )
    order: Order = order_field(Order)
