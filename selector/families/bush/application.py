"""An axis on slide bushes."""

from collections.abc import Iterator
from typing import Annotated

from selector.families.application import Length, Rockwell
from selector.families.axis.application import BlockCount, Conditions, GuideCount, Pattern, Spacing
from selector.families.shaft.application import Ends, Shaft, ShaftApplication
from selector.files.fields import Mistake, OneOf, Section
from selector.mechanics.beams import ENDS


class BushLayout(Section):
    shafts: GuideCount
    bushes_per_shaft: BlockCount
    shaft_spacing: Length | None = None
    bush_spacing: Spacing | None = None

    @property
    def pattern(self) -> Pattern:
        return Pattern(self.shafts, self.bushes_per_shaft, self.shaft_spacing, self.bush_spacing)

    def mistakes(self) -> Iterator[Mistake]:
        return self.pattern.mistakes("shaft_spacing", "bush_spacing")


class BushShaft(Shaft):
    """A round shaft may also be `supported` along its whole length."""

    ends: Annotated[str, Ends(*ENDS, "supported")]


class BushConditions(Conditions):
    shaft_hardness: Rockwell | None = None
    orientation: Annotated[str, OneOf("any", "between_rows")] | None = None

    def mistakes(self) -> Iterator[Mistake]:
        if self.shaft_hardness and self.hardness_factor:
            yield "shaft_hardness", "says the same as `hardness_factor`. Give one of the two."


class BushApplication(ShaftApplication):
    family: Annotated[str, OneOf("bush")] = "bush"
    layout: BushLayout
    shaft: BushShaft | None = None
    conditions: BushConditions = BushConditions.model_construct()

    @property
    def pattern(self) -> Pattern:
        return self.layout.pattern
