"""What a family tells the engine about itself."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from importlib.resources import files
from typing import Any, NamedTuple

from numpy.typing import ArrayLike

from selector.catalog.columns import PartTable, part_table
from selector.families.application import Application
from selector.files.wording import Wording

_title, _noun = Wording("families").plain, Wording("sizing").plain


@dataclass(frozen=True)
class Duty:
    """What the mechanics make of an application, before any part is chosen.

    `values` are what the family's rule files declare as `given`; None is unknown. `labels` name the places
    on each of their axes. `details` gives what the JSON's duty holds beside the rules' values, and
    `model` is whatever the family's figures are drawn from.
    """

    values: Mapping[str, ArrayLike | Sequence[str] | None]
    labels: Mapping[str, Sequence[str]] = field(default_factory=dict)
    assumptions: Sequence[str] = ()
    details: Callable[[], Mapping[str, Any]] = dict
    model: Any = None


class Headline(NamedTuple):
    """A column of the short list: this check's value where a part has it, or else the first known term."""

    name: str  # in the wording
    check: str
    terms: tuple[str, ...]

    @property
    def label(self) -> str:
        return _title(self.name)


LIFE = Headline("life", "life", ("life_hours", "life"))
STATIC_SAFETY = Headline("static_safety", "static_safety", ("static_safety",))
DEFLECTION = Headline("deflection", "deflection", ("deflection",))


@dataclass(frozen=True)
class Family:
    """Its package also holds `starter.yaml`; its rules are in rules/<name>/.

    The engine knows a few rules by name: `life`, `static_safety` and `mass` to rank by, and `part_count`,
    `guide_count`, `guide_length` and `guide_diameter` for what to buy.
    """

    name: str
    application: type[Application]
    duty_of: Callable[[Any], Duty]
    size_order: tuple[str, ...]  # the columns that make one part smaller than another
    alike: tuple[str, ...]  # parts of a vendor that agree in these, and size the same, share a line
    part: str  # its noun's name in the wording
    guide: str = ""  # likewise, of what is bought by the metre
    headlines: tuple[Headline, ...] = (LIFE, STATIC_SAFETY)
    lists_every_size: bool = False  # in the short list, where otherwise a series has one line

    @property
    def title(self) -> str:
        return _title(self.name)

    @property
    def table(self) -> PartTable:
        return part_table(self.name)

    def starter(self) -> str:
        return (files(f"{__package__}.{self.name}") / "starter.yaml").read_text(encoding="utf-8")


def noun(name: str, count: int = 1) -> str:
    """Such as "block" or "rails"."""
    return _noun(name, count=count)
