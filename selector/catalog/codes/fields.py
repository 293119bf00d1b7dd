"""One field of an order code, and the spelling in which codes are compared."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

NO_SEALS = "none"
SEALED = "sealed"  # asks for the plainest seals that there are
_PLAIN = ("standard", "normal")  # these ask for a field's default
_DIGITS = {"blocks": "1,2", "length": "2,6"}  # so that neither is taken for the other

_SEPARATORS = re.compile(r"[\W_]+")
_NEEDLESS = re.compile(r"(?<!\d)-|-(?!\d)|(?<!\d)0+(?=\d)")


def bare(text: str) -> str:
    """In capitals, without leading zeros, spaces or punctuation, except a hyphen between two numbers."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text)
    return _NEEDLESS.sub("", _SEPARATORS.sub("-", text.upper()))


@dataclass(frozen=True)
class Field:
    """`choices` has the spellings of each value, the first to be written. With none, it is a number."""

    name: str
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    default: str | None = None
    unwritten: str | None = None  # the number that is left out
    wording: str = "#"  # of a value that `means` lacks, with # in its place
    means: Mapping[str, str] = field(default_factory=dict)
    joined_by: str | None = None  # it takes several values, which a space separates and this joins
    variant: bool = False  # a part whose number leaves it out stands for all its values

    @cached_property
    def blank(self) -> str | None:
        """The value that no letters stand for."""
        return "" if self.joined_by is not None else self._by_letters.get("", self.unwritten)

    @cached_property
    def pattern(self) -> str:
        if not self.choices:
            return rf"\d{{{_DIGITS.get(self.name, '1,9')}}}(?!\d)"
        one = "|".join(sorted(filter(None, self._by_letters), key=len, reverse=True)) or "(?!)"
        return one if self.joined_by is None else f"(?:(?:{one})-?)+"

    @property
    def plainest_first(self) -> list[str]:
        usual = [self.default, self.unwritten if self.joined_by is None else ""]
        return [each for each in (*usual, *self.choices) if each is not None]

    def read(self, letters: str) -> str:
        if self.joined_by is None:
            return self._by_letters.get(letters, letters)
        each = re.findall("|".join(sorted(self._by_letters, key=len, reverse=True)), letters)
        return " ".join(map(self._by_letters.__getitem__, each))

    def write(self, value: str) -> str:
        if not self.choices:
            return "" if value == self.unwritten else value
        if self.joined_by is None:
            return self.choices[value][0]
        return self.joined_by.join(self.choices[each][0] for each in value.split())

    def value_of(self, asked: str) -> str | None:
        """What someone means by a value, its letters or a plain word. None if there is no such value."""
        if not self.choices:
            return str(int(asked)) if asked.isdecimal() else None
        if self.joined_by is not None:
            several = [self._called.get(bare(each), "") for each in asked.split()]
            return " ".join(several) if all(several) else None
        if asked == SEALED:
            return next((each for each in self.plainest_first if each != NO_SEALS), None)
        return self._called.get(bare(asked), self.plainest_first[0] if asked.lower() in _PLAIN else None)

    def in_words(self, value: str) -> str:
        """Such as "preload ZA", or "length 400 mm"."""
        if self.joined_by is None:
            return self.means.get(value) or self.wording.replace("#", value)
        return ", ".join(self.means.get(each, f"option {each}") for each in value.split())

    @cached_property
    def _by_letters(self) -> dict[str, str]:
        return {bare(letters): value for value, spellings in self.choices.items() for letters in spellings}

    @cached_property
    def _called(self) -> dict[str, str]:
        return self._by_letters | {bare(value): value for value in self.choices}
