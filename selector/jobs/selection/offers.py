"""The codes in which a shelf's parts are sold. The answers are kept, since a batch asks the same again."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from selector.catalog.codes.grammar import RAIL, SET, Code, Grammar, NotSold
from selector.catalog.codes.library import Codes
from selector.catalog.parts import Parts
from selector.quantities.arrays import Array, Rows
from selector.rulebook.evaluation import Evaluation

CHOICE_TERMS = ("class_used", "accuracy_asked", "seals_asked")
_UNASKED = -1.0


class Choice(NamedTuple):
    """Named as the fields of a code. None takes the plainest."""

    preload: str | None
    accuracy: str | None
    seals: str | None


class Options(NamedTuple):
    """What the code of a checked part has, and no application can ask for. Its order repeats them."""

    form: str = ""
    fields: Mapping[str, str] = {}


NO_OPTIONS = Options()


def choice_of(evaluation: Evaluation, codes: Sequence[float]) -> Choice:
    """From the values of CHOICE_TERMS."""
    preload, accuracy, seals = (
        str(evaluation.shown(name, code)) if code > 0 else None
        for name, code in zip(CHOICE_TERMS, codes, strict=True)
    )
    return Choice(preload, accuracy, None if seals and seals.casefold() == "standard" else seals)


class Offers:
    def __init__(self, family: str, parts: Parts, codes: Codes, options: Mapping[int, Options] = {}) -> None:
        self._family, self._parts, self._codes, self._options = family, parts, codes, options
        self._of_vendor: dict[str, list[Grammar]] = {}
        self._of_row: dict[int, Grammar | None] = {}
        self._sold: dict[Choice, Array] = {}
        self.codes = lru_cache(maxsize=1024)(self._written)

    def grammar(self, row: int) -> Grammar | None:
        """None where no code can be written."""
        if row not in self._of_row:
            vendor, number = self._parts.texts["vendor"].at(row), self._number(row)
            if vendor not in self._of_vendor:
                self._of_vendor[vendor] = self._codes.grammars(self._family, vendor)
            fitting = (each for each in self._of_vendor[vendor] if each.fields_of(number) is not None)
            self._of_row[row] = next((each for each in fitting if each.forms), None)
        return self._of_row[row]

    def _written(self, row: int, choice: Choice, **guide: object) -> Sequence[Code]:
        """Loose parts where the choice is sold so, or else a set. Raises NotSold.

        `guide` has the fields that tell of the rail or shaft. A code takes those that it has room for.
        """
        grammar, number = self.grammar(row), self._number(row)
        if grammar is None:
            return []
        options = self._options.get(row, NO_OPTIONS)
        sized = {name: each for name, each in guide.items() if name in grammar.fields} | choice._asdict()
        asked = {**options.fields, **{name: each for name, each in sized.items() if each is not None}}
        if options.fields and options.form == SET and SET in grammar.forms:
            return [grammar.write(number, SET, asked)]  # the loose parts' codes may have no room for them

        def loose(form: str) -> list[Code]:
            part = grammar.write(number, form, asked)
            if RAIL not in grammar.forms:
                return [part]
            return [part, grammar.write(number, RAIL, asked | {"accuracy": part.fields.get("accuracy")})]

        form = next((each for each in grammar.forms if each not in (SET, RAIL)), None)
        if form and SET not in grammar.forms:
            return loose(form)
        with suppress(NotSold):
            if form:
                return loose(form)
        return [grammar.write(number, SET, asked)]

    def sold(self, evaluation: Evaluation, rows: Rows) -> Array:
        """The rules' `choice_sold`, for the parts and cases of an evaluation."""
        terms = evaluation.method.terms
        choices = [np.nan_to_num(evaluation[name]) if name in terms else 0.0 for name in CHOICE_TERMS]
        *codes, rows = np.broadcast_arrays(*choices, rows)
        sold = np.empty(rows.shape)
        for kind in product(*(np.unique(each).tolist() for each in choices)):
            where = np.all([each == code for each, code in zip(codes, kind, strict=True)], axis=0)
            sold[where] = self._sold_as(choice_of(evaluation, kind), rows[where])
        return sold

    def _sold_as(self, choice: Choice, rows: Rows) -> Array:
        known = self._sold.setdefault(choice, np.full(self._parts.count, _UNASKED))
        for row in np.unique(rows[known[rows] == _UNASKED]).tolist():
            known[row] = self._is_sold(row, choice)
        return known[rows]

    def _is_sold(self, row: int, choice: Choice) -> float:
        """Unknown where the code has no field for what is asked."""
        grammar = self.grammar(row)
        if grammar is None or any(
            each and name not in grammar.fields for name, each in choice._asdict().items()
        ):
            return math.nan
        if choice.preload and grammar.fields["preload"].value_of(choice.preload) is None:
            return math.nan  # a class that is made on request
        try:
            self.codes(row, choice, blocks=1, length=100)
        except NotSold:
            return 0.0
        return 1.0

    def _number(self, row: int) -> str:
        return self._parts.texts["part_number"].at(row)
