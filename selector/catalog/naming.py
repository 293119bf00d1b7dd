"""From a name as shops and parts lists write it to a part, or to what is wrong with the name."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from selector.catalog.codes import say
from selector.catalog.codes.fields import bare
from selector.catalog.codes.grammar import Code
from selector.catalog.codes.lengths import STEEL_GRADE, without_length
from selector.catalog.likeness import numbers_like
from selector.catalog.lookup import full_name, how_it_was_read, is_vendor, matching_rows, needs_vendor
from selector.catalog.names import Names
from selector.catalog.parts import Parts
from selector.errors import SelectorError, quoted

_LONGEST = 120  # characters; no code is longer
_LISTED = 24
# Words that say what kind of thing it is, and never which.
_NOUNS = re.compile(
    r"(?i)(?<![^\s,(-])(?:linear|ball|slide|sliding|guide(?:way)?|rail|block|carriage|runner|bearing|bush(?:ing)?"
    r"|cam|follower|roller|spline|nut|shaft)(?:e?s)?(?![^\s,)-])"
)
_AND = re.compile(r"(?i)\s*[/+&]\s*|\s(?:with|on|and|mit|auf)\s")


@dataclass(frozen=True)
class Named:
    """A part, and what else its name said."""

    parts: Parts
    row: int
    code: Code | None = None
    doubts: tuple[str, ...] = ()
    typed: str | None = None  # where that was not the part's number

    @property
    def remarks(self) -> tuple[str, ...]:
        """What was understood, and what to doubt."""
        return (f"Read {quoted(self.typed)} as {self.in_words}.", *self.doubts) if self.typed else self.doubts

    @property
    def name(self) -> str:
        return full_name(self.parts, self.row)

    @property
    def in_words(self) -> str:
        """Such as "HIWIN:HGH20CA, preload Z0, accuracy C"."""
        return ", ".join([self.name, *(self.code.in_words() if self.code else ())])

    def as_coded(self, with_seals: bool = True) -> Parts:
        """The catalog, in which this part's row has what its code changes."""
        if self.code is None:
            return self.parts
        is_sealed = with_seals and self.code.sealed and "sealed" in self.parts.numbers
        return self.parts.altered(self.row, {**self.code.cells, **({"sealed": 1.0} if is_sealed else {})})


class _Typed(NamedTuple):
    text: str
    vendor: str | None
    number: str  # without the vendor and nouns

    def allows(self, vendor: str) -> bool:
        return self.vendor is None or is_vendor(self.vendor, vendor)


class Namer:
    def __init__(self, families: Sequence[Names]) -> None:
        self.families = families

    def named(self, text: str) -> Named | None:
        """None for a name that means nothing to us. One that means no single listed part is an error."""
        if found := self._by_number(text):
            return self._with_doubts(found, self._typed(text))
        if len(text) > _LONGEST:
            return None
        typed = self._typed(text)
        found = self._by_number(f"{typed.vendor}:{typed.number}" if typed.vendor else typed.number)
        if found := found or self._by_code(typed):
            return self._with_doubts(found, typed)
        self._refuse_a_size(typed)
        return None

    def hint(self, text: str) -> str:
        """For a name that means nothing to us: how far it reads, or what is really alike, if anything is."""
        typed = self._typed(text[:_LONGEST])
        if typed.vendor and (others := self._listed(typed._replace(vendor=None))):
            return f"It is listed for another vendor, as {others[0].name}."
        grade = STEEL_GRADE.search(typed.number)  # whose figure is no length
        for end in range(grade.start() if grade else len(typed.number) - 1, 2, -1):
            start, rest = typed.number[:end], typed.number[end:]
            splits_a_number = start[-1].isdigit() and rest[0].isdigit()
            if not splits_a_number and (found := self._listed(typed._replace(number=start))):
                return (
                    f"It starts as {found[0].name}, but {quoted(rest.strip())} is no suffix that we know, "
                    f"and may change the part. Did you mean {start.strip(' -+/,')}?"
                )
        return f"Did you mean {' or '.join(alike)}?" if (alike := self._alike(typed)) else ""

    def is_vendor(self, text: str) -> bool:
        return any(is_vendor(text, each) for each in self._vendors)

    def says_no_more(self, word: str) -> bool:
        """Than whose goods, or what kind of goods, a part is."""
        return bool(_NOUNS.fullmatch(word)) or self.is_vendor(word)

    def may_start(self, word: str) -> bool:
        """A quick test, which most words of a description fail."""
        return _start(word) in self._starts

    @cached_property
    def _starts(self) -> set[str]:
        columns = ("part_number", "cross_references")
        cells = (
            each.parts.words(name) for each in self.families for name in columns if name in each.parts.texts
        )
        words = (
            word for texts in (*cells, self._vendors) for text in texts for word in re.split("[;: ]", text)
        )
        return set(map(_start, words)) - {""}

    @cached_property
    def _vendors(self) -> list[str]:
        return list({word for each in self.families for word in each.parts.words("vendor")})

    def _typed(self, text: str) -> _Typed:
        text = " ".join(text.split())
        rest = " ".join(_NOUNS.sub(" ", text).split()).strip(" ,-")
        # The longest name first, so that a vendor of two words is taken whole.
        for gap in reversed(list(re.finditer(r"[\s:,_-]+", rest))):
            if self.is_vendor(rest[: gap.start()]):
                return _Typed(text, rest[: gap.start()], rest[gap.end() :])
        for gap in re.finditer(r"[\s,(_-]+", rest):
            if self.is_vendor(vendor := rest[gap.end() :].rstrip(")")):
                return _Typed(text, vendor, rest[: gap.start()])
        return _Typed(text, None, rest)

    def _by_number(self, text: str) -> Named | None:
        found = [Named(each.parts, row) for each in self.families for row in matching_rows(each.parts, text)]
        if len(found) > 1:
            raise _several(text, found)
        if not found:
            return None
        return replace(found[0], doubts=tuple(how_it_was_read(found[0].parts, found[0].row, text)))

    def _listed(self, typed: _Typed) -> list[Named]:
        """The parts that it names by their number, however hyphenated, or by a code."""
        found = {}
        for names in self.families:
            spelt = [(row, None) for row in names.by_bare_number.get(bare(typed.number), ())]
            matches = names.register.read(typed.number)
            coded = [(rows[0], code) for code, rows in matches if not code.is_guide and len(rows) == 1]
            for row, code in (*spelt, *reversed(coded)):
                if typed.allows(names.vendor(row)):
                    found[names, row] = Named(names.parts, row, code)
        return list(found.values())

    def _on_its_guide(self, typed: _Typed) -> list[Named]:
        """As in `HGR20-1000/HGH20CA`: the part, with what the code of its rail says."""
        halves = [
            (typed.number[: gap.start()], typed.number[gap.end() :]) for gap in _AND.finditer(typed.number)
        ]
        for part, guide in (pair for each in halves for pair in (each, each[::-1])):
            for found in self._listed(typed._replace(number=part)):
                for rail, rows in self._names_of(found).register.read(guide):
                    if found.code and rail.is_guide and found.row in rows:
                        own = found.code.fields
                        fields = {
                            **own,
                            **{name: each for name, each in rail.fields.items() if name not in own},
                        }
                        return [replace(found, code=replace(found.code, text=typed.number, fields=fields))]
        return []

    def _names_of(self, found: Named) -> Names:
        return next(each for each in self.families if each.parts is found.parts)

    def _by_code(self, typed: _Typed) -> Named | None:
        found, unlisted = self._listed(typed) or self._on_its_guide(typed), list(self._unlisted(typed))
        if not found:
            self._refuse_a_guide(typed)
        if not found and not unlisted:
            return None
        if not found:
            code, nearest = unlisted[0]
            raise SelectorError(
                f"{quoted(typed.text)} reads as {_described(code)}, which isn't listed. The nearest is "
                f"{nearest.name}, whose ratings may not hold for it. Name that part, or add yours."
            )
        if len({each.parts for each in found}) > 1:
            raise _several(typed.text, found)
        best, *others = sorted(found, key=_least_first)
        vendors = {each.parts.texts["vendor"].at(each.row) for each in found}
        for code, _ in unlisted:
            if code.grammar.vendor not in vendors and set(code.in_words()) - set(_words(best)):
                raise SelectorError(
                    f"{quoted(typed.text)} is either {best.in_words}, or {_described(code)}, which is not "
                    "in the catalog. Put the vendor's name in front."
                )
        remarks = [f"{each.name} goes by the same name, with its own ratings." for each in others]
        if best.code and (fault := best.code.fault):
            remarks.append(fault if best.code.is_sold else say.plain("check_the_code", fault=fault))
        return replace(best, doubts=tuple(remarks), typed=typed.text)

    def _unlisted(self, typed: _Typed) -> Iterator[tuple[Code, Named]]:
        """Codes whose letters make another part of a listed one, and that one."""
        for names in self.families:
            for code, rows in names.register.read(typed.number):
                if not rows and not code.is_guide and typed.allows(code.grammar.vendor):
                    nearest = names.register.nearest(code)
                    if nearest is not None:
                        yield code, Named(names.parts, nearest)

    def _refuse_a_guide(self, typed: _Typed) -> None:
        for names in self.families:
            for code, rows in names.register.read(typed.number):
                if code.is_guide and rows and typed.allows(code.grammar.vendor):
                    what = ", ".join([f"a {code.form} of {code.grammar.vendor}'s", *code.in_words()])
                    raise _choice(f"{quoted(typed.text)} is {what}. Name a part that runs on it", names, rows)

    def _refuse_a_size(self, typed: _Typed) -> None:
        for size in dict.fromkeys(map(bare, (typed.number, without_length(typed.number).name))):
            for names in self.families if re.fullmatch(r"[A-Z]{2,}\d+", size) else ():
                if rows := [row for row in names.of_size(size) if typed.allows(names.vendor(row))]:
                    raise _choice(f"{quoted(typed.text)} is a size. Name one of its parts", names, rows)

    def _with_doubts(self, found: Named, typed: _Typed) -> Named:
        if typed.vendor:
            return found
        names = self._names_of(found)
        grammar, remarks = found.code.grammar if found.code else names.grammar_of(found.row), found.doubts
        if grammar and grammar.many_makers:
            remarks += (
                f"Many makers use this name. The ratings are {grammar.vendor}'s, and another maker's "
                "part may be rated lower.",
            )
        # A hyphen is all that tells some inch parts from far smaller metric ones.
        if not found.code and bare(typed.number) != bare(names.number(found.row)):
            remarks += tuple(
                f"Without the hyphen it is {each.name}, another part." for each in self._listed(typed)[:1]
            )
        return replace(found, doubts=remarks)

    def _alike(self, typed: _Typed) -> list[str]:
        known = {word: each for each in self.families for word in each.by_bare_number}
        found = (
            full_name(known[each].parts, row) if typed.vendor else known[each].number(row)
            for each in numbers_like(bare(typed.number), known)
            for row in known[each].by_bare_number[each]
        )
        return list(dict.fromkeys(found))[:3]


def _start(word: str) -> str:
    return bare(word).lstrip("0123456789-")[:2]


def _least_first(found: Named) -> tuple[bool, float]:
    """Where makers share a name, the least rating is the one that can be relied on."""
    rating = found.parts.cells("C", found.row)[0] if "C" in found.parts.numbers else None
    return bool(needs_vendor(found.parts)[found.row]), rating or 0


def _words(found: Named) -> list[str]:
    return found.code.in_words() if found.code else []


def _described(code: Code) -> str:
    words = ", ".join(code.in_words())
    return f"{code.grammar.vendor}:{code.part}" + (f" ({words})" if words else "")


def _choice(lead: str, names: Names, rows: Sequence[int]) -> SelectorError:
    numbers = list(dict.fromkeys(map(names.number, rows)))
    more = f" and {len(numbers) - _LISTED} more" if len(numbers) > _LISTED else ""
    return SelectorError(f"{lead}: {', '.join(numbers[:_LISTED])}{more}.")


def _several(text: str, found: Sequence[Named]) -> SelectorError:
    names = [each.name for each in found]
    if len(set(names)) < len(names):
        families = " and a ".join(dict.fromkeys(each.parts.table.family for each in found))
        return SelectorError(f"{quoted(text)} is both a {families}. Name the family too.")
    return SelectorError(f"several parts are called {quoted(text)}. Write {' or '.join(names)}.")
