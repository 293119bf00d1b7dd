"""An axis on profile rails."""

from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field

from selector.families.application import Length
from selector.families.axis.application import AxisApplication, Conditions
from selector.families.axis.layout import AxisLayout, BlockCount, GuideCount, Spacing
from selector.families.axis.order import GradedOrder, order_field
from selector.files.fields import BASIC, AnyOf, Flag, In, Measure, OneOf, Reader
from selector.files.sections import Mistake


class Layout(AxisLayout):
    regular_keys = ("rails", "blocks_per_rail", "rail_spacing", "block_spacing")

    rails: GuideCount | None = Field(
        default=None,
        title="Rails",
        description="How many rails lie side by side.",
        examples=[2],
        json_schema_extra=BASIC,
    )
    blocks_per_rail: BlockCount | None = Field(
        default=None,
        title="Blocks per rail",
        description="How many blocks run on each rail.",
        examples=[2],
        json_schema_extra=BASIC,
    )
    rail_spacing: Length | None = Field(
        default=None,
        title="Rail spacing",
        description="Between neighbouring rails, centre to centre. One rail needs none.",
        examples=["300 mm"],
        json_schema_extra=BASIC,
    )
    block_spacing: Spacing | None = Field(
        default=None,
        title="Block spacing",
        description="Between neighbours on a rail, centre to centre, or `touching`. One block needs none.",
        examples=["200 mm"],
        json_schema_extra=BASIC,
    )


class _Preload(Reader):
    _AMOUNT = AnyOf(
        "a force (500 N), a share of C (5 %) or a vendor's class (ZA)",
        In("N", at_least=0),
        In("%", at_least=0, at_most=50),
    )

    def read(self, value: object) -> float | str:
        is_class = isinstance(value, str) and value.strip()[:1].isalpha() and value.strip().isalnum()
        return str(value).strip() if is_class else self._AMOUNT.read(value)

    def json_schema(self) -> dict[str, Any]:
        return {"type": ["string", "number"], "examples": ["500 N", "5 %", "ZA"]}


class RailConditions(Conditions):
    preload: Annotated[Measure | str, _Preload()] | None = Field(
        default=None,
        title="Preload",
        description="A vendor's class, a force or a share of C. Left out, that of a plain order.",
    )
    block_stiffness: Annotated[Measure, In("N/μm", above=0)] | None = Field(
        default=None,
        title="Block stiffness",
        description="Of one block, where none is on record. Left out, such a part's deflection is unknown.",
        examples=["500 N/μm"],
    )
    stop_strips: Flag | None = Field(
        default=None,
        title="Stop strips",
        description="Whether shoulders or strips take the side load. Left out, the screws' friction must.",
    )


class RailOrder(GradedOrder):
    joints: Flag = Field(
        default=True,
        title="Jointed rails",
        description="Whether a rail beyond the longest piece may be jointed. Left out, it may.",
    )

    def given(self) -> dict[str, Any]:
        return super().given() | {"joints_allowed": self.joints}


class RailApplication(AxisApplication):
    family: Annotated[str, OneOf("rail")] = Field(
        default="rail", title="Family", description="The kind of component to select."
    )
    layout: Layout = Field(
        title="Layout", description="How many rails and blocks carry the table, and where."
    )
    conditions: RailConditions = Field(
        default=RailConditions.model_construct(),
        title="Conditions",
        description="Factors and surroundings. Left out, a machine at room temperature.",
    )
    order: RailOrder = order_field(RailOrder)

    def mistakes(self) -> Iterator[Mistake]:
        yield from super().mistakes()
        if self.require.deflection and not self.point:
            yield "require.deflection", "needs the place that may give. Add it, like `point: {z: 200 mm}`."
