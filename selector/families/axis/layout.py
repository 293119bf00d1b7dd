"""Where the blocks of an axis are: in a regular pattern, or anywhere."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Annotated, Any, ClassVar

from pydantic import Field

from selector import limits
from selector.families.application import NO_OFFSET, Offset
from selector.files.fields import In, Measure, OneOf, OneOrMore, Reader
from selector.files.sections import Mistake, Section
from selector.mechanics.rigid_table import Places

TOUCHING = "touching"
_DIGITS = 7  # of a metre, so that 6 in and 152.4 mm are one place
_NEARLY = 1.1  # as `taken_as_touching` in rules/axis.yaml


class _Spacing(Reader):
    def read(self, value: object) -> float | str:
        if isinstance(value, str) and value.strip().isalpha():
            return OneOf(TOUCHING).read(value)
        return In("mm", above=0).read(value)

    def json_schema(self) -> dict[str, Any]:
        return {"type": "string", "examples": ["100 mm", TOUCHING]}


Spacing = Annotated[Measure | str, _Spacing()]
GuideCount = Annotated[int, In(at_least=1, at_most=limits.GUIDES, whole=True)]
BlockCount = Annotated[int, In(at_least=1, at_most=limits.BLOCKS_PER_GUIDE, whole=True)]


@dataclass(frozen=True)
class Pattern:
    """The blocks, in any family. Those with one y share a guide; at one place they touch."""

    blocks: Places

    @cached_property
    def on_guides(self) -> list[list[int]]:
        """The blocks' indexes: guide by guide from +y, and along each from −x."""
        guides: dict[float, list[int]] = {}
        for index in sorted(range(len(self.blocks)), key=lambda index: self.blocks[index][0]):
            guides.setdefault(self.blocks[index][1], []).append(index)
        return [guides[y] for y in sorted(guides, reverse=True)]

    @cached_property
    def rows(self) -> list[tuple[float, ...]]:
        """The blocks' x, in the same order."""
        return [tuple(self.blocks[index][0] for index in guide) for guide in self.on_guides]

    @property
    def guides(self) -> int:
        return len(self.on_guides)

    @cached_property
    def per_guide(self) -> int:
        """On the guide that has most."""
        return max(map(len, self.on_guides))

    @cached_property
    def guide_spacing(self) -> float | None:
        """Between the closest neighbours."""
        return min((b - a for a, b in pairwise(sorted({y for _, y in self.blocks}))), default=None)

    @cached_property
    def pitch(self) -> float:
        """Between the closest neighbours on a guide; 0 for single blocks, and for touching ones."""
        return min((b - a for row in self.rows for a, b in pairwise(row)), default=0.0)

    @property
    def touching(self) -> bool:
        return self.most_touching > 1

    @cached_property
    def most_touching(self) -> int:
        """The most blocks that act as one."""
        return max(map(self.blocks.count, set(self.blocks)))

    @cached_property
    def ends(self) -> tuple[float, float]:
        """The least and the greatest x."""
        return min(self.blocks)[0], max(self.blocks)[0]

    @property
    def middle(self) -> float:
        return sum(self.ends) / 2

    @property
    def length(self) -> float:
        return self.ends[1] - self.ends[0]

    @cached_property
    def longest_row(self) -> float:
        return max(row[-1] - row[0] for row in self.rows)

    @cached_property
    def equal_guides(self) -> int:
        """How many share a moment. Where their blocks differ, one may have to take it all."""
        return self.guides if len(set(self.rows)) == 1 else 1

    @cached_property
    def closed_up(self) -> "Pattern":
        """With those neighbours touching that a part short enough for the closest two could all but join."""
        blocks = list(self.blocks)
        for guide in self.on_guides:
            runs = [[guide[0]]]
            for before, index in pairwise(guide):
                if self.blocks[index][0] - self.blocks[before][0] > _NEARLY * self.pitch:
                    runs.append([])
                runs[-1].append(index)
            for run in runs:
                x = round(math.fsum(self.blocks[index][0] for index in run) / len(run), 12)
                for index in run:
                    blocks[index] = (x, blocks[index][1])
        return Pattern(tuple(blocks))

    def side_by_side(self, length: float) -> list[float]:
        """Each block's x where they are this long, so that touching ones don't lie in one place."""
        return [
            place[0] + (self.blocks[:index].count(place) - (self.blocks.count(place) - 1) / 2) * length
            for index, place in enumerate(self.blocks)
        ]


@lru_cache(maxsize=256)
def regular_pattern(guides: int, per_guide: int, guide_spacing: float, pitch: float) -> Pattern:
    """Centred on the origin."""
    along = [(n - (per_guide - 1) / 2) * pitch + 0.0 for n in range(per_guide)]
    across = [((guides - 1) / 2 - n) * guide_spacing + 0.0 for n in range(guides)]
    return Pattern(tuple((x, y) for y in across for x in along))


class Place(Section):
    x: Offset = Field(default=NO_OFFSET, title="x", description="Its centre, along the travel. Left out, 0.")
    y: Offset = Field(
        default=NO_OFFSET, title="y", description="Its guide; parts with the same y share one. Left out, 0."
    )


class AxisLayout(Section):
    """A family adds the keys of a regular pattern, in its own words."""

    # Of the number of guides, the parts on each, and the spacings across and along.
    regular_keys: ClassVar[tuple[str, str, str, str]]

    positions: Annotated[tuple[Place, ...], OneOrMore, Field(max_length=limits.BLOCKS)] = Field(
        default=(),
        title="Positions",
        description="In place of counts and spacings: where each part is, from the masses' origin.",
        examples=[[{"x": "-100 mm", "y": "150 mm"}, {"x": "100 mm", "y": "150 mm"}, {"y": "-150 mm"}]],
    )

    @property
    def pattern(self) -> Pattern:
        if self.positions:
            return Pattern(tuple((round(at.x, _DIGITS), round(at.y, _DIGITS)) for at in self.positions))
        guides, per_guide, across, along = (getattr(self, key) for key in self.regular_keys)
        return regular_pattern(guides, per_guide, across or 0.0, 0.0 if along == TOUCHING else along or 0.0)

    def mistakes(self) -> Iterator[Mistake]:
        return self._position_mistakes() if self.positions else self._regular_mistakes()

    def _regular_mistakes(self) -> Iterator[Mistake]:
        guides, per_guide, across, along = self.regular_keys
        for count, spacing, how in (
            (guides, across, "between neighbours, centre to centre"),
            (per_guide, along, "centre to centre, or `touching`"),
        ):
            if not getattr(self, count):
                yield count, f"is missing. Add `{count}:` with the number, or list the parts' `positions`."
            elif getattr(self, count) > 1 and not getattr(self, spacing):
                yield spacing, f"is missing. Give the distance {how}."

    def _position_mistakes(self) -> Iterator[Mistake]:
        for key in self.regular_keys:
            if key in self.model_fields_set:
                yield key, "follows from `positions`. Remove one or the other."
        pattern = self.pattern
        for index, place in enumerate(pattern.blocks):
            if place in pattern.blocks[:index]:
                yield f"positions[{index}]", "is where an earlier part is. Give each part's own centre."
        if pattern.guides > limits.GUIDES or pattern.per_guide > limits.BLOCKS_PER_GUIDE:
            most = f"{limits.GUIDES} guides with {limits.BLOCKS_PER_GUIDE} parts on each"
            yield "positions", f"are more than {most}. Give the parts on one guide the same y."
