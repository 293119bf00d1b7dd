"""An axis on profile rails."""

from collections.abc import Iterator
from typing import Annotated, Any

from selector.families.application import Length
from selector.families.axis.application import (
    AxisApplication,
    BlockCount,
    Conditions,
    GuideCount,
    Pattern,
    Spacing,
)
from selector.files.fields import AnyOf, Flag, In, Measure, Mistake, OneOf, Reader, Section


class Layout(Section):
    rails: GuideCount
    blocks_per_rail: BlockCount
    rail_spacing: Length | None = None
    block_spacing: Spacing | None = None

    @property
    def pattern(self) -> Pattern:
        return Pattern(self.rails, self.blocks_per_rail, self.rail_spacing, self.block_spacing)

    def mistakes(self) -> Iterator[Mistake]:
        return self.pattern.mistakes("rail_spacing", "block_spacing")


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
    preload: Annotated[Measure | str, _Preload()] | None = None
    stop_strips: Flag | None = None


class RailApplication(AxisApplication):
    family: Annotated[str, OneOf("rail")] = "rail"
    layout: Layout
    conditions: RailConditions = RailConditions.model_construct()

    @property
    def pattern(self) -> Pattern:
        return self.layout.pattern
