"""Named sentences with named blanks, from the files in report_templates/wording/."""

import re
from collections.abc import Mapping
from functools import cached_property

import yaml

from selector import paths
from selector.quantities.display import Message, Quantity

_BLANK = re.compile(r"\{(\w+)\}")


class Wording:
    """`say = Wording("report")`, then `say("no_total")`. The file is read when it is first needed."""

    def __init__(self, topic: str) -> None:
        self.path = paths.TEMPLATES / "wording" / f"{topic}.yaml"

    def __call__(self, key: str, /, **blanks: str | int | Quantity) -> Message:
        """A quantity in a blank can still be written in other units."""
        pieces = self._sentences[key]
        filled = (blanks[each] if index % 2 else each for index, each in enumerate(pieces))
        return Message(*(f"{each:,}" if isinstance(each, int) else each for each in filled))

    def those(self, applies: Mapping[str, object], /, **blanks: str | int | Quantity) -> Message:
        """The sentences that apply, one after another."""
        said = (self(key, **blanks) for key, holds in applies.items() if holds)
        return Message(*[piece for sentence in said for piece in (" ", sentence)][1:])

    def plain(self, key: str, /, **blanks: object) -> str:
        """Quick enough for thousands of labels. A blank may have a format, as in `{angle:.1f}`."""
        return self._written[key].format_map(blanks)

    @cached_property
    def _sentences(self) -> Mapping[str, list[str]]:
        """Words and the names of blanks, in turn."""
        return {key: _BLANK.split(sentence) for key, sentence in self._written.items()}

    @cached_property
    def _written(self) -> Mapping[str, str]:
        loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # takes everything as text
        return dict(yaml.load(self.path.read_text(encoding="utf-8"), loader))
