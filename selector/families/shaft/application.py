"""A table on round shafts: what slide bushes and ball splines have in common."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from selector.errors import SelectorError, quoted
from selector.families.application import Length
from selector.families.axis.application import AxisApplication, Requirements
from selector.files.documents import plain_key
from selector.files.fields import BASIC, OneOf
from selector.files.sections import Mistake, Section
from selector.mechanics.beams import ENDS, Beam
from selector.mechanics.motion import stops
from selector.quantities.display import Quantity

_ALSO_CALLED = {"simply_supported": "pinned", "continuously_supported": "supported"}
_MEANINGS = {
    "pinned": "free to tilt at both ends",
    "clamped": "fixed at both ends",
    "cantilever": "fixed at one end",
    "supported": "along its whole length",
}


class Ends(OneOf):
    """By its letters `simply supported` is nearest to `supported`, which would hide the sag."""

    def read(self, value: object) -> str:
        try:
            return super().read(_ALSO_CALLED.get(plain_key(str(value)), value))
        except SelectorError:
            choices = "; ".join(f"{word} ({_MEANINGS[word]})" for word in self.words)
            raise SelectorError(f"{quoted(value)} is not a choice here. Give one of: {choices}.") from None


class Shaft(Section):
    """`span` is the free length between the supports, or from the clamp to the tip."""

    span: Length | None = Field(
        default=None,
        title="Span",
        description="The free length between the supports, or from the clamp to the tip.",
        examples=["800 mm"],
    )
    ends: Annotated[str, Ends(*ENDS)] = Field(
        title="Ends", description="Pinned or clamped at both ends, or a cantilever.", examples=["clamped"]
    )

    @property
    def beam(self) -> Beam | None:
        """None for a shaft that has no free length to bend."""
        return Beam(self.span, self.ends) if self.span and self.ends in ENDS else None

    def mistakes(self) -> Iterator[Mistake]:
        if not self.span and self.ends in ENDS:
            yield "span", "is missing. Add `span:` with the free length, such as 800 mm."


class ShaftRequirements(Requirements):
    deflection: Length | None = Field(
        default=None,
        title="Deflection",
        description="How far `point` may give, or else the shaft. Left out, a thousandth of the span.",
        examples=["0.2 mm"],
    )


class ShaftApplication(AxisApplication):
    shaft: Shaft | None = Field(
        default=None,
        title="Shaft",
        description="Its free length and supports. Left out, likely spans and ends are tried.",
        examples=[{"span": "800 mm", "ends": "clamped"}],
        json_schema_extra=BASIC,
    )
    require: ShaftRequirements = Field(
        default=ShaftRequirements.model_construct(),
        title="Required",
        description="What a part must reach to pass.",
        json_schema_extra=BASIC,
    )

    @property
    def is_arm(self) -> bool:
        """The parts stand still, and the shaft slides out through them."""
        return False

    def mistakes(self) -> Iterator[Mistake]:
        yield from super().mistakes()
        if self.is_arm and self.point and not self.point.moves:
            yield "point.x", "moves with the shaft. Give both its places, like [200 mm, 400 mm]."
        if not self.shaft:
            if self.require.deflection and not self.is_arm:
                yield "require.deflection", "needs the shaft. Add `shaft: {span: 800 mm, ends: pinned}`."
            return
        reached = stops(self.motion.cycle)
        swept = max(reached) - min(reached) + self.pattern.length
        if self.shaft.span and self.shaft.span <= swept:
            yield (
                "shaft.span",
                f"is too short: the stroke and the spacing take {Quantity(swept, 'mm').text()}, "
                "and the parts' own length comes on top. Lengthen the span, or shorten the stroke.",
            )
