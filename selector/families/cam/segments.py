"""A cam's rises, dwells and returns, as mappings or as text like `rise 20mm 120deg MS; dwell`."""

import re
from collections.abc import Iterator, Sequence
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from selector import limits
from selector.errors import SelectorError, quoted
from selector.families.application import Force
from selector.families.cam.curve import CurveReader
from selector.files.fields import AnyOf, In, Measure, OneOf
from selector.files.sections import Mistake, Section, as_validator
from selector.mechanics.cam_curves import curve_named
from selector.mechanics.cam_motion import SEGMENT_CURVES, TURN, Segment
from selector.mechanics.geometry_error import GeometryError

_QUANTITY = re.compile(r'\s*(-?[\d.][\d.,]*\s*(?:[^\W\d]+|[°"]))')
_LOAD_WORD = re.compile(r"\s(against|toward[ _]cam|away[ _]from[ _]cam)\s", re.IGNORECASE)
_LIFT = AnyOf(
    "a length such as 20 mm, or a lever's swing such as 15 deg", In("mm", above=0), In("deg", above=0)
)


Push = Annotated[Measure, In("N", at_least=0)]


class CamSegment(Section):
    kind: Annotated[Literal["rise", "dwell", "return"], OneOf("rise", "dwell", "return")] = Field(
        title="Kind", description="A rise, a dwell or a return.", examples=["rise"]
    )
    lift: Annotated[Measure, _LIFT] | None = Field(
        None,
        title="Lift",
        description="The travel, or a lever's swing. A rise needs it; without it, a return goes all the way.",
        examples=["20 mm"],
        json_schema_extra={"x-basic": True},
    )
    angle: Annotated[Measure, In("deg", above=0, at_most=360)] | None = Field(
        None,
        title="Cam angle",
        description="That the segment takes. One segment may leave it out, and takes the rest of the turn.",
        examples=["120 deg"],
        json_schema_extra={"x-basic": True},
    )
    curve: Annotated[str, CurveReader(SEGMENT_CURVES)] | None = Field(
        None,
        title="Curve",
        description="The motion law of a rise or return, such as MS. A dwell has none.",
        examples=["MS"],
        json_schema_extra={"x-basic": True},
    )
    load: Force | None = Field(
        None,
        title="Load",
        description="Presses the follower on the cam during this segment only. Without it, none.",
    )
    toward_cam: Push | None = Field(
        None,
        title="Load toward the cam",
        description="The same as `load`, under a name that can't be misread. Without it, none.",
    )
    away_from_cam: Push | None = Field(
        None,
        title="Load away from the cam",
        description="Draws the follower off the cam during this segment only. Without it, none.",
    )

    @property
    def pressing_load(self) -> float | None:
        """All its loads together, positive toward the cam."""
        if self.load is None and self.toward_cam is None and self.away_from_cam is None:
            return None
        return (self.load or 0.0) + (self.toward_cam or 0.0) - (self.away_from_cam or 0.0)

    @property
    def doubtful_load(self) -> float:
        """A load against a return helps it, and people may mean that it resists."""
        return max(self.load or 0.0, 0.0) if self.kind == "return" else 0.0

    def mistakes(self) -> Iterator[Mistake]:
        if self.kind == "dwell":
            for name in ("lift", "curve"):
                if getattr(self, name):
                    yield name, f"a dwell has no {name}. Leave it out, or make this a rise."
            return
        if not self.curve:
            yield "curve", f"a {self.kind} needs a curve. Add one, such as MS."
        if self.kind == "rise" and not self.lift:
            yield "lift", "a rise needs its lift, and then its cam angle: `rise 20mm 120deg MS`."


def _from_text(value: object) -> object:
    """KIND [LIFT] [ANGLE] [CURVE] [against FORCE | toward_cam FORCE | away_from_cam FORCE]"""
    if not isinstance(value, str):
        return value
    text, *loading = _LOAD_WORD.split(value, maxsplit=1)
    kind, _, rest = text.strip().partition(" ")
    quantities = []
    while match := _QUANTITY.match(rest):
        quantities.append(match[1])
        rest = rest[match.end() :]
    if len(quantities) > 2 or re.match(r"\s*[\d.,]+(\s|$)", rest):
        raise SelectorError(
            f"can't read {quoted(value.strip())}. "
            "Write it like `rise 20mm 120deg MS`, each number with its unit."
        )
    # A lone quantity is the cam angle, except in a rise, which can't do without its lift.
    names = ("lift", "angle") if len(quantities) == 2 or kind.casefold() == "rise" else ("angle",)
    read = {"kind": kind, "curve": rest.strip() or None} | dict(zip(names, quantities, strict=False))
    if loading:
        word, force = loading
        read["load" if word.casefold() == "against" else word.casefold().replace(" ", "_")] = force
    return read


def _split(value: object) -> object:
    return [each for each in re.split(r"[;\n]", value) if each.strip()] if isinstance(value, str) else value


_Item = Annotated[
    CamSegment, BeforeValidator(as_validator(_from_text), json_schema_input_type=str | CamSegment)
]
Segments = Annotated[
    tuple[_Item, ...],
    Field(min_length=1, max_length=limits.CAM_SEGMENTS),
    BeforeValidator(_split, json_schema_input_type=str | tuple[_Item, ...]),
]


def completed(segments: Sequence[CamSegment]) -> list[Segment]:
    """With the angle and the lifts that were left out."""
    rest = TURN - sum(segment.angle or 0.0 for segment in segments)
    open_ended = [str(number) for number, each in enumerate(segments, 1) if not each.angle]
    if len(open_ended) > 1:
        message = f"Segments {' and '.join(open_ended)} have no cam angle. Only one may leave it out."
        raise GeometryError(message, "segments")
    if open_ended and rest < 1e-9:
        message = f"The others leave no cam angle for segment {open_ended[0]}. Shorten them, or remove it."
        raise GeometryError(message, "segments")
    whole, height = [], 0.0
    for each in segments:
        lift = each.lift or (height if each.kind == "return" else 0.0)
        height += -lift if each.kind == "return" else lift
        curve = curve_named(each.curve, SEGMENT_CURVES) if each.curve else None
        whole.append(Segment(each.kind, each.angle or rest, lift, curve))
    return whole
