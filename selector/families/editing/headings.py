"""Which field a heading overrides, and in what unit: `motion.stroke [mm]`, `masses.work.mass (kg)`."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Literal

from selector.catalog.headings import Headings
from selector.errors import SelectorError, nearest, quoted, suggestion
from selector.families.editing.overrides import Key, NewItem, items_of, value_at
from selector.families.editing.shapes import Shape
from selector.families.family import Family
from selector.files.documents import plain_key
from selector.files.keys import key_meant
from selector.quantities.text import squashed
from selector.quantities.units import normalise, read_unit

_NAMES = ("name", "id", "axis", "no", "number", "tag", "item", "pos")
_REMARKS = ("note", "notes", "comment", "comments", "remark", "remarks", "description")
_PARTS = ("part", "partnumber", "partno")
_UNIT = re.compile(r"(.*?) ?[(\[](?!\d+\])([^()\[\]]*)[)\]]")
_LONGEST = 200


@dataclass(frozen=True)
class Target:
    """What a column is for. A remark is only carried through to the results."""

    role: Literal["field", "name", "part", "remark"]
    path: tuple[Key, ...] = ()
    unit: str = ""  # of its bare numbers
    holds_numbers: bool = False
    takes_list: bool = False
    choices: Sequence[str] = ()
    kind: str = ""  # a unit of the one kind that the field takes
    whole: bool = False

    @property
    def filters(self) -> bool:
        return self.path[:1] == ("only",)


class Fields:
    """The fields of one base application, by the headings that name them."""

    def __init__(self, family: Family, base: Mapping[str, Any], of_columns: bool = False) -> None:
        self.table, self.base, self._of_columns = family.table, base, of_columns
        self.root = Shape.of_family(family)
        self._columns = Headings(self.table.by_name.values())

    def knows(self, heading: str) -> bool:
        """Whether it starts as a heading does, which is enough to find the row of headings."""
        start = re.split(r"[.\[(]", normalise(heading[:_LONGEST]))[0]
        return plain_key(start) in self.root.keys or squashed(start) in (*_NAMES, *_REMARKS, *_PARTS)

    def target(self, heading: str) -> Target:
        text = normalise(heading[:_LONGEST]).rstrip(":* ")
        word = squashed(text)
        if word in _NAMES or word in _PARTS or word in _REMARKS or text == "#":
            return Target("part" if word in _PARTS else "remark" if word in _REMARKS else "name")
        first, dot, rest = text.partition(".")
        if plain_key(first) == "only" and dot:
            return self._filter(rest)
        if plain_key(text) == "family":
            raise SelectorError("a batch has one family, that of its base. Remove this column.")
        bracketed = _UNIT.fullmatch(text)
        text, symbol = (bracketed[1], bracketed[2].strip().strip("-")) if bracketed else (text, "")
        return self._field(re.findall(r"\[\d+\]|[^.\[]+", text), symbol, text)

    def filter_name(self, key: str) -> str:
        """The same for `height`, `Height` and `height_mm`."""
        heading = self._columns.match(key)
        return heading.column.name if heading else plain_key(key)

    def _filter(self, key: str) -> Target:
        if heading := self._columns.match(key):
            column = heading.column
            if heading.unit and column.unit:
                read_unit(heading.unit, column.unit)
            symbol = heading.unit if heading.unit and column.unit else ""
            return Target("field", ("only", column.name), symbol, column.kind in ("number", "list"), True)
        flags = list(self.table.shorthands)
        for name in flags:
            if squashed(name) == squashed(key):
                return Target("field", ("only", name))
        raise SelectorError(f"parts have no {quoted(key)}. {suggestion(key, [*self.table.by_name, *flags])}")

    def _field(self, steps: list[str], symbol: str, typed: str) -> Target:
        shape, path = self.root, tuple[Key, ...]()
        for at, step in enumerate(steps):
            if shape.item and shape.item.keys:
                if at + 1 == len(steps) and plain_key(step) in shape.item.keys:
                    raise SelectorError(
                        f"say which of the {path[-1]}, as in {path[-1]}[0].{plain_key(step)}."
                    )
                shape, path = shape.item, (*path, self._item(path, step))
                continue
            key = plain_key(step)
            if key not in shape.keys and at + 1 == len(steps) and not symbol:
                key, symbol = _with_unit(step, shape)
            if key not in shape.keys:
                raise SelectorError(self._no_field(typed))
            shape, path = shape.keys[key], (*path, key)
        if not path or not shape.fits_a_cell or path == ("only",):
            example = next(shape.paths(typed), "only.vendor")
            raise SelectorError(f"this holds several fields. Give each a column, such as {example}.")
        if symbol and shape.unit:
            read_unit(symbol, shape.unit)
        return Target(
            "field",
            path,
            symbol,
            shape.holds_numbers,
            shape.item is not None,
            shape.choices,
            shape.unit or "",
            shape.is_whole,
        )

    def _item(self, path: tuple[Key, ...], step: str) -> int | str:
        """An item of the base, by number or name. Only a list that the base leaves out gets new ones.

        Otherwise a misspelt name, or counting from 1, would add a load and leave the intended one as it was.
        """
        word = step.strip("[] ")
        items = items_of(value_at(self.base, path))
        if not items:
            return NewItem(plain_key(word))
        names = [str(value_at(item, ("name",)) or "") for item in items]
        found = [at for at, name in enumerate(names) if plain_key(name) == plain_key(word)]
        if word.isascii() and word.isdigit() and (step.startswith("[") or not found):
            found = [at for at in range(len(items)) if at == int(word)]
        if len(found) == 1:
            return found[0]
        there = ", ".join(f"{path[-1]}[{at}] {name}".strip() for at, name in enumerate(names[:10]))
        fault = "several items called" if found else "no item"
        raise SelectorError(f"the base has {fault} {quoted(word)} in `{path[-1]}`. Name one of: {there}.")

    def _no_field(self, typed: str) -> str:
        paths = [each for each in self.root.paths() if each not in ("family", "only")]
        last = plain_key(typed.rpartition(".")[2])
        ends = {each.rpartition(".")[2]: each for each in reversed(paths)}
        close = nearest(typed, paths) if "." in typed else []
        close = close or [ends[each] for each in nearest(last, ends)]
        hint = f"`selector new {self.table.family}` shows the fields."
        if last.endswith("_time") and last not in ends:
            meant, hint = key_meant(last, [each for each in ends if re.search("_time|_minute", each)])
            close = [ends[meant]] if meant else []
        if close:
            hint = f"Did you mean {close[0]!r}?"
        if self._of_columns:
            hint += f" To carry a column through unread, use --map {quoted(typed + '=')}."
        return f"this is no field of a {self.table.family} application. {hint}"


def _with_unit(step: str, section: Shape) -> tuple[str, str]:
    """`stroke_mm` and `stroke mm` are the key `stroke` and its unit."""
    for gap in reversed(list(re.finditer(r"[ _,/]+", step))):
        key, symbol = plain_key(step[: gap.start()]), step[gap.end() :].replace("_", " ")
        if key in section.keys and section.keys[key].holds_numbers:
            with suppress(SelectorError):
                read_unit(symbol, section.keys[key].unit or symbol)
                return key, symbol
    return step, ""
