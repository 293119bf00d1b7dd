"""One series' order code, read and written."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from selector.catalog.codes import say
from selector.catalog.codes.fields import NO_SEALS, Field, bare
from selector.errors import SelectorError, quoted

FORM = "form"  # what a limit calls the form, beside the fields
RAIL, SET = "rail", "set"  # the forms of a loose rail, and of a guide with its parts on it
_GUIDES = (RAIL, "shaft")  # the forms that name no part, but what parts run on
BLANK = re.compile(r"\{(\w+)\}")
_TOKEN = re.compile(r"\{\w+\}|[\[\]]|[^{\[\]]+")

_OF_THE_LAYOUT = ("rails", "pieces")  # choices that are counted, not chosen

Values = Mapping[str, str]
Cells = Mapping[str, float | str]  # of a catalog's row: SI numbers and texts, with NaN and "" for unknown


class NotSold(SelectorError):
    """The vendor's code has no such value, or no such combination of values."""


class Limit(NamedTuple):
    """Where every field of `when` has one of its values, those of `only` must too."""

    when: Mapping[str, Sequence[str]]
    only: Mapping[str, Sequence[str]]

    def broken(self, values: Values) -> str | None:
        """The field at fault. One that has no value yet breaks nothing."""
        if not _meets(values, self.when):
            return None
        return next((name for name, only in self.only.items() if _beyond(values.get(name, ""), only)), None)


def _beyond(value: str, allowed: Sequence[str]) -> list[str]:
    """A field that takes several values needs each to be allowed."""
    return [] if value in allowed else [each for each in value.split() if each not in allowed]


class Change(NamedTuple):
    """Where every field of `when` has one of its values, the part has these cells and not its row's."""

    when: Mapping[str, Sequence[str]]
    cells: Cells


def _meets(values: Values, when: Mapping[str, Sequence[str]]) -> bool:
    """A field that takes several values needs one of them."""
    return all(
        name in values and not {values[name], *values[name].split()}.isdisjoint(allowed)
        for name, allowed in when.items()
    )


@dataclass(frozen=True, eq=False)
class Code:
    """A code and what it says. `fields` has no key for what a shortened code leaves open."""

    text: str
    grammar: "Grammar"
    form: str
    fields: Values

    @property
    def is_guide(self) -> bool:
        return self.form in _GUIDES

    @property
    def length_mm(self) -> int | None:
        return int(self.fields["length"]) if "length" in self.fields else None

    @property
    def is_assembly(self) -> bool:
        """Whether it orders more than one loose part."""
        return self.length_mm is not None or self.fields.get("blocks", "1") != "1"

    @property
    def sealed(self) -> bool | None:
        return self.fields["seals"] != NO_SEALS if "seals" in self.fields else None

    @property
    def part(self) -> str:
        """The part number, as far as the code spells it."""
        known = {name: value for name, value in self.fields.items() if name in self.grammar.identity}
        return self.grammar.spell(self.grammar.part, known)

    @property
    def rail(self) -> "Code | None":
        """The loose rail that is like a set's, if one is sold."""
        with suppress(NotSold):
            names = BLANK.findall(self.grammar.forms.get(RAIL, ""))
            return self.grammar.write(self.part, RAIL, {name: self.fields.get(name) for name in names})
        return None

    @cached_property
    def unusual(self) -> dict[str, str]:
        """The choices in which it differs from the plainest order of its part."""
        grammar, values = self.grammar, {FORM: self.form, **self.fields}
        return {
            name: value
            for name, value in self.fields.items()
            if name not in (*grammar.identity, *_OF_THE_LAYOUT) and grammar.fields[name].choices
            if value != grammar.plainest(name, values)
        }

    @property
    def is_sold(self) -> bool:
        """In its own form, or else in a set."""
        forms = {self.form, *self.grammar.forms.keys() & {SET}}
        return any(not self.grammar.unsold({FORM: form, **self.fields}) for form in forms)

    @property
    def fault(self) -> str:
        """Why it can't be ordered as it stands, if it can't."""
        return self.grammar.refusal(self.part, {FORM: self.form, **self.fields})

    @property
    def cells(self) -> Cells:
        """In which the part differs from its row in the catalog."""
        changes = (each for each in self.grammar.changes if _meets(self.fields, each.when))
        return {name: value for each in changes for name, value in each.cells.items()}

    def in_words(self) -> list[str]:
        """What it says beyond a plain part number."""
        fields, identity = self.grammar.fields, self.grammar.identity
        return [
            fields[name].in_words(value)
            for name, value in self.fields.items()
            if value != fields[name].blank or (value in fields[name].means and name in self.unusual)
            if len(fields[name].choices) != 1
            if name not in identity or value in fields[name].means
        ]

    def beyond_the_part(self, with_seals: bool) -> list[str]:
        """In words, all that it orders and its part's number doesn't say."""
        fields = {name: value for name, value in self.fields.items() if name not in self.grammar.identity}
        if not with_seals:
            fields.pop("seals", None)
        return replace(self, fields=fields).in_words()

    def agreement(self, part: Values) -> int | None:
        """In how many fields it names a part with these, or None if it names another."""
        shared = [name for name in part if name in self.fields]
        return len(shared) if all(self.fields[name] == part[name] for name in shared) else None


@dataclass(frozen=True, eq=False)
class Grammar:
    """Templates are literal text and {fields}. What stands in [brackets] may be left out when typed."""

    vendor: str
    source: str
    part: str  # the template of the catalog's part numbers
    fields: Mapping[str, Field]
    forms: Mapping[str, str]  # read and written
    typed: Sequence[tuple[str, str]]  # forms and spellings that are only read
    limits: Sequence[Limit]
    changes: Sequence[Change]
    many_makers: bool

    @cached_property
    def identity(self) -> tuple[str, ...]:
        """The fields that tell one part from another."""
        return tuple(name for name in BLANK.findall(self.part) if not self.fields[name].variant)

    def fields_of(self, part_number: str) -> Values | None:
        """What a part's number fixes. None for a part of another series."""
        match = self._part_pattern.fullmatch(bare(part_number))
        if match is None:
            return None
        blanks = self._blanks(self.identity)
        return blanks | self._found(match)

    def read(self, text: str) -> Code | None:
        """The first form that the whole text fits. Whether the part exists is the catalog's to say."""
        letters = bare(text)
        for form, template, pattern in self._patterns:
            if match := pattern.fullmatch(letters):
                names, found = BLANK.findall(template), self._found(match)
                whole = self._blanks(names) | found
                # Only in a whole code does a gap stand for a value. In a shortened one it is a gap.
                if len(whole) < len(names):
                    whole = self._blanks([name for name in names if name in self.identity]) | found
                if form not in _GUIDES:
                    whole = self._blanks(self.identity) | whole
                order = dict.fromkeys([*names, *whole])
                return Code(text, self, form, {name: whole[name] for name in order if name in whole})
        return None

    def write(self, part_number: str, form: str, asked: Mapping[str, object] = {}) -> Code:
        """The code of a part, with the plainest value that is sold in each field not asked for.

        A value of None is not asked for. A field of another form is ignored; one that the grammar lacks
        raises NotSold, as does a value or a combination that the vendor doesn't list.
        """
        own = self.fields_of(part_number)
        if own is None or form not in self.forms:
            raise NotSold(f"No code is on record for {self.vendor} {part_number} as a {form}.")
        wanted = dict(self._values(part_number, asked))
        if clash := [name for name in own if wanted.get(name, own[name]) != own[name]]:
            raise NotSold(self._not_listed(part_number, self._named(clash[0], wanted[clash[0]])))
        names = BLANK.findall(self.forms[form])
        values = {FORM: form, **{name: wanted[name] for name in names if name in wanted}, **own}
        for name in names:
            if name not in values:
                values[name] = self.plainest(name, values)
        if fault := self.refusal(part_number, values):
            raise NotSold(fault)
        fields = {name: values[name] for name in names}
        return Code(self.spell(self.forms[form], fields), self, form, fields)

    def unsold(self, values: Values) -> str | None:
        """The field whose value isn't sold together with the others."""
        return next(filter(None, (limit.broken(values) for limit in self.limits)), None)

    def refusal(self, part: str, values: Values) -> str:
        """In words, the choice that isn't sold. Empty if all are."""
        in_a_set = {**values, FORM: SET} if SET in self.forms else values
        if not self.unsold(values):
            return ""
        broken = (
            (each, name) for case in (in_a_set, values) for each in self.limits if (name := each.broken(case))
        )
        limit, name = next(broken)
        if name == FORM:
            return say.plain("not_as", vendor=self.vendor, part=part, form=values[FORM])
        field = self.fields[name]
        several = field.joined_by is not None
        what = self._named(
            name, " ".join(_beyond(values[name], limit.only[name])) if several else values[name]
        )
        # The part's own size or model is no choice: the fault is in what was chosen with it.
        if chosen := [
            self._named(each, values[each]) for each in limit.when if each not in (FORM, *self.identity)
        ]:
            what = " and ".join(chosen if name in self.identity else [*chosen, what])
        if not self.unsold(in_a_set):
            return say.plain("only_as", vendor=self.vendor, part=part, what=what, form=SET)
        return self._not_listed(part, what)

    def spell(self, template: str, values: Values) -> str:
        def letters(match: re.Match[str]) -> str:
            return self.fields[match[1]].write(values[match[1]]) if match[1] in values else ""

        text = BLANK.sub(letters, re.sub(r"[\[\]]", "", template))
        # A sign goes with what follows it.
        return re.sub(r"(?<=[-+/ ])[+/ ]+", "", text).rstrip("-+/ ")

    def _values(self, part_number: str, asked: Mapping[str, object]) -> Iterator[tuple[str, str]]:
        for name, each in asked.items():
            if each is not None:
                value = self.fields[name].value_of(str(each)) if name in self.fields else None
                if value is None:
                    raise self._no_such_value(part_number, name, str(each))
                yield name, value

    def plainest(self, name: str, values: Values) -> str:
        choices = self.fields[name].plainest_first
        if not choices:
            raise NotSold(f"{self.vendor}'s code for a {values[FORM]} needs the field `{name}`.")
        return next((each for each in choices if not self.unsold({**values, name: each})), choices[0])

    def _named(self, name: str, value: str) -> str:
        """Such as "preload ZB", or "mounting U (rail with larger holes)"."""
        field, plain = self.fields[name], f"{name.replace('_', ' ')} {value}"
        if field.joined_by is not None:
            return f"{value} ({field.in_words(value)})"
        return f"{plain} ({field.means[value].partition(' (')[0]})" if value in field.means else plain

    def _not_listed(self, part: str, what: str) -> str:
        return say.plain("not_listed", vendor=self.vendor, part=part, what=what)

    def _no_such_value(self, part: str, name: str, value: str) -> NotSold:
        """With the values that the part is sold in, and the field that has this one."""
        said = [say.plain("no_such_value", vendor=self.vendor, part=part, name=name, value=quoted(value))]
        own, field = self.fields_of(part) or {}, self.fields.get(name, Field(name))
        if sold := [each for each in field.choices if not self.unsold({**own, name: each})]:
            choices = (
                field.means[each] if f"({each})" in field.means.get(each, "") else each for each in sold
            )
            said.append(say.plain("choices", choices=", ".join(choices)))
        for other in self.fields.values():
            if (
                other.joined_by is not None
                and (option := other.value_of(value))
                and not self.unsold({**own, other.name: option})
            ):
                said.append(say.plain("of_another_field", value=option, name=other.name.replace("_", " ")))
                break
        return NotSold(" ".join(said))

    def _blanks(self, names: Sequence[str]) -> dict[str, str]:
        return {name: blank for name in names if (blank := self.fields[name].blank) is not None}

    def _found(self, match: re.Match[str]) -> dict[str, str]:
        return {name: self.fields[name].read(text) for name, text in match.groupdict().items() if text}

    @cached_property
    def _part_pattern(self) -> re.Pattern[str]:
        return self._compiled(self.part)

    @cached_property
    def _patterns(self) -> list[tuple[str, str, re.Pattern[str]]]:
        return [(form, each, self._compiled(each)) for form, each in (*self.forms.items(), *self.typed)]

    def _compiled(self, template: str) -> re.Pattern[str]:
        return re.compile("".join(map(self._piece, _TOKEN.findall(template))))

    def _piece(self, token: str) -> str:
        if token in ("[", "]"):
            return "(?:" if token == "[" else ")?"
        if not token.startswith("{"):
            return f"-?{bare(token)}" if bare(token) else ""
        field = self.fields[token[1:-1]]
        needed = field.blank is None and (field.name in self.identity or not field.choices)
        return f"(?:-?(?P<{field.name}>{field.pattern})){'' if needed else '?'}"
