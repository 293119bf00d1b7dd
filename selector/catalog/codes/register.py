"""Which of a family's parts a code names."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from selector.catalog.codes.grammar import Code, Grammar, Values
from selector.catalog.codes.lengths import SHORTEST_BARE, STEEL_GRADE, without_length


class Match(NamedTuple):
    """`parts` has the one that the code names, or all that run on its rail, or none that is listed."""

    code: Code
    parts: list[int]


class Register:
    """`numbers` gives a vendor's part numbers, each with whatever number its caller knows the part by."""

    def __init__(self, grammars: Sequence[Grammar], numbers: Callable[[str], Iterable[tuple[int, str]]]):
        self.grammars, self._numbers = grammars, numbers
        self._by_size: dict[Grammar, dict[str | None, list[tuple[int, Values]]]] = {}

    def read(self, text: str) -> list[Match]:
        """By each grammar that the text fits, with a length before or after it where a series has one."""
        return [each for each in self._matches(text) if not _has_a_grade_for_length(each.code)]

    def _matches(self, text: str) -> list[Match]:
        codes = [code for grammar in self.grammars if (code := grammar.read(text))]
        rest, length, is_evident = without_length(text)
        matches = [Match(code, self._parts(code)) for code in codes if length or not _ends_in_a_count(code)]
        if length is None or (any(each.parts for each in matches) and not is_evident):
            return matches
        shorter = (grammar.read(rest) for grammar in self.grammars if "length" in grammar.fields)
        measured = [
            Match(replace(code, text=text, fields={**code.fields, "length": str(length)}), self._parts(code))
            for code in shorter
            if code and code.length_mm is None
        ]
        return measured if is_evident and measured else matches + measured

    def nearest(self, code: Code) -> int | None:
        """The part that differs least from an unlisted one, and only in letters that may be left out."""
        fields = code.grammar.fields

        def differing(part: Values) -> list[str]:
            return [name for name, value in part.items() if code.fields.get(name, value) != value]

        alike = [
            (len(differing(part)), key)
            for key, part in self._of_its_size(code)
            if all(fields[name].blank is not None for name in differing(part))
        ]
        return min(alike)[1] if alike else None

    def _parts(self, code: Code) -> list[int]:
        fitting = {key: count for key, part in self._of_its_size(code) if (count := code.agreement(part))}
        most = max(fitting.values(), default=0)
        return [key for key, count in fitting.items() if count == most or code.is_guide]

    def _of_its_size(self, code: Code) -> list[tuple[int, Values]]:
        grammar = code.grammar
        if grammar not in self._by_size:
            by_size = defaultdict(list)
            for key, number in self._numbers(grammar.vendor):
                if (fields := grammar.fields_of(number)) is not None:
                    by_size[fields.get("size")].append((key, fields))
            self._by_size[grammar] = dict(by_size)
        return self._by_size[grammar].get(code.fields.get("size"), [])


def _ends_in_a_count(code: Code) -> bool:
    """`MGN12H 12` has the letters of a set's code, but is as likely twelve blocks."""
    only_length = code.fields.keys() - set(code.grammar.identity) == {"length"}
    return only_length and not code.is_guide and int(code.fields["length"]) < SHORTEST_BARE


def _has_a_grade_for_length(code: Code) -> bool:
    """`MGN12H 440C` has the letters of a set of 440 mm in class C, but names a steel."""
    grade = STEEL_GRADE.search(code.text)
    is_set_out = code.is_guide or "blocks" in code.fields
    return bool(grade and int(grade["figure"]) == code.length_mm) and not is_set_out
