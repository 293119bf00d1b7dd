"""Named sentences with named blanks, from the files in report_templates/wording/."""

import re
from collections.abc import Mapping
from functools import cache
from typing import TypeVar

import yaml

from selector import paths
from selector.quantities.display import Message, Quantity

_BLANK = re.compile(r"\{(\w+)\}")
Blank = TypeVar("Blank")


class Wording:
    """`say = Wording("report")`, then `say("no_total")`. The file is read when it is first needed.

    Where the blank `count` is 1, a sentence named KEY_one stands in for KEY.
    """

    def __init__(self, topic: str) -> None:
        self.topic = topic

    def __call__(self, key: str, /, **blanks: str | int | Quantity) -> Message:
        """A quantity in a blank can still be written in other units."""
        filled = self.pieces(key, **blanks)
        return Message(*[f"{each:,}" if isinstance(each, int) else each for each in filled])

    def those(self, applies: Mapping[str, object], /, **blanks: str | int | Quantity) -> Message:
        """The sentences that apply, one after another."""
        return Message.joined(self(key, **blanks) for key, holds in applies.items() if holds)

    def plain(self, key: str, /, **blanks: object) -> str:
        """Quick enough for thousands of labels. A blank may have a format, as in `{angle:.1f}`."""
        return self._written(key, blanks).format_map(blanks)

    def pieces(self, key: str, /, **blanks: Blank) -> list[str | Blank]:
        """For blanks that are more than text, such as a coloured word or a term of a formula."""
        return [blanks[each] if is_blank else each for each, is_blank in _split(self._written(key, blanks))]

    def _written(self, key: str, blanks: Mapping[str, object]) -> str:
        sentences = _sentences(self.topic)
        return (blanks.get("count") == 1 and sentences.get(f"{key}_one")) or sentences[key]


@cache
def _sentences(topic: str) -> Mapping[str, str]:
    path = paths.TEMPLATES / "wording" / f"{topic}.yaml"
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # takes everything as text
    return dict(yaml.load(path.read_text(encoding="utf-8"), loader))


@cache
def _split(sentence: str) -> list[tuple[str, bool]]:
    """Its words and the names of its blanks, each with whether it is a blank."""
    return [(each, index % 2 == 1) for index, each in enumerate(_BLANK.split(sentence)) if each]
