"""What `--vary` asks for: a field, and the values to try."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from selector import limits
from selector.errors import Problem, SelectorError, at, quoted
from selector.families.editing.headings import Fields, Target
from selector.families.editing.overrides import REMOVE, plain, value_read
from selector.files.fields import Measure
from selector.jobs.exploration.trials import FieldPath
from selector.jobs.selection.request import Request
from selector.quantities.numbers import likely_scale, read_quantity, split_quantity, unit_in
from selector.quantities.thousands import beyond_doubt
from selector.quantities.units import normalise, read_unit

Vary = Mapping[str, object] | Sequence[str] | str

_RANGE = re.compile(r"(?P<low>.+?) ?\.{2,3} ?(?P<high>.+?)(?: (?:by|step) (?P<step>.+))?")
_SPLIT_NUMBER = re.compile(r"\d,0\d|\d,\d+ ?[^\d\s.,][^,]*, ?\d+,\d")  # 1,000 mm or 1,5 m,2,5 m
_DASHED = re.compile(r"([\d.]+) ?(?:-|to) ?([\d.]+(?: ?[^\d/,][^,]*)?)")
_MOST_STEPS = 100  # of a range whose step we choose
_USUAL_DESIGNS = 3_000  # that such ranges make together


class Variation(NamedTuple):
    field: str  # as it was typed
    path: FieldPath
    values: Sequence[str | None]  # as a file would give them; None leaves the field out


class _Range(NamedTuple):
    """In the unit that it was typed in."""

    low: float
    high: float
    step: float | None
    symbol: str
    own: float | None  # the file's value
    whole: bool

    def values(self, most: int) -> list[str | None]:
        """Round figures, with both ends and the file's own value."""
        if self.step:
            count = math.floor((self.high - self.low) / self.step + 1e-9) + 1
            _check_count(count)
            inside = [self.low + number * self.step for number in range(count)]
        else:
            inside = [self.low, self.high, *round_figures(self.low, self.high, most, self.whole)]
        if self.own is not None and self.low <= self.own <= self.high:
            inside.append(self.own)
        return [figure_text(each, self.symbol) for each in sorted({float(f"{each:.10g}") for each in inside})]


def figure_text(number: float, symbol: str) -> str:
    return f"{beyond_doubt(float(f'{number:.10g}'))} {symbol}".strip()


def round_figures(low: float, high: float, most: int, whole: bool = False) -> list[float]:
    """From low to high, the multiples of the finest step of 1, 2 or 5 that makes at most so many steps."""
    rough = (high - low) / most
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(each * power for each in (1, 2, 5, 10) if each * power >= rough * (1 - 1e-9))
    step = max(step, 1) if whole else step
    return [each * step for each in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def variations_of(vary: Vary, base: Request) -> list[Variation]:
    """Takes FIELD=VALUES texts, or a mapping from fields to such values or to lists."""
    asked = _pairs(vary)
    if not 1 <= len(asked) <= limits.VARIED_FIELDS:
        message = f"give 1 to {limits.VARIED_FIELDS} fields, such as 'layout.block_spacing=150..700 mm'."
        raise SelectorError(Problem(message, "vary"))
    fields = Fields(base.shelf.family, plain(base.application))
    read: dict[FieldPath, tuple[str, _Range | list[str | None]]] = {}
    problems: list[Problem] = []
    for field, values in asked:
        try:
            target = fields.target(field)
            if target.role != "field" or target.path in read:
                raise SelectorError("is no field, or is varied twice. Name each field once.")
            read[target.path] = (field, _values(values, target, value_read(base.application, target.path)))
        except SelectorError as error:
            problems += at(error, field=field)
    if problems:
        raise SelectorError(*problems)

    open_ranges = [each for _, each in read.values() if isinstance(each, _Range) and not each.step]
    fixed = math.prod(len(_listed(each, 1)) for _, each in read.values() if each not in open_ranges)
    most = min(_MOST_STEPS, max(4, int((_USUAL_DESIGNS / fixed) ** (1 / max(len(open_ranges), 1)))))
    variations = [Variation(field, path, _listed(values, most)) for path, (field, values) in read.items()]
    _check_count(math.prod(len(each.values) for each in variations))
    return variations


def _listed(values: _Range | list[str | None], most: int) -> list[str | None]:
    return values.values(most) if isinstance(values, _Range) else values


def _pairs(vary: Vary) -> list[tuple[str, object]]:
    if isinstance(vary, Mapping):
        return [(str(field).strip(), values) for field, values in vary.items()]
    pairs: list[tuple[str, object]] = []
    for text in map(str, vary) if isinstance(vary, list | tuple) else [str(vary)]:
        field, equals, values = text.partition("=")
        if not equals:
            message = f"{quoted(text)} has no '='. Write FIELD=FROM..TO or FIELD=A,B."
            raise SelectorError(Problem(message, "vary"))
        pairs.append((field.strip(), values))
    return pairs


def _values(typed: object, target: Target, own: object) -> _Range | list[str | None]:
    text = "" if isinstance(typed, list | tuple | range) else normalise(str(typed))
    if isinstance(typed, list | tuple | range):
        _check_count(len(typed))
        items = [REMOVE if each is None else str(each).strip() for each in typed]
    elif (match := _RANGE.fullmatch(text)) and not target.filters:
        return _range(match, target, own)
    else:
        # Semicolons leave the comma free to be a decimal mark.
        items = [each.strip() for each in text.split(";" if ";" in text else ",")]
        if target.holds_numbers and ";" not in text and _SPLIT_NUMBER.search(text):
            raise SelectorError("has a comma inside a number. Put semicolons between the values, as in A;B.")
        if target.holds_numbers and (dashed := _DASHED.fullmatch(text)):
            raise SelectorError(f"a range has two dots. Write {dashed[1]}..{dashed[2]}.")
    if not items or not all(items):
        raise SelectorError("a value is missing. Write FROM..TO, or A,B.")
    symbol = next(filter(None, map(_unit_of, reversed(items))), target.unit)
    return list(dict.fromkeys(_item(each, symbol, target) for each in items))


def _item(text: str, symbol: str, target: Target) -> str | None:
    if text.casefold() == REMOVE and REMOVE not in target.choices:
        return None
    is_bare = target.holds_numbers and re.fullmatch(r"[-+±]?[\d.,/ ]+", text)
    return f"{text} {symbol}".strip() if is_bare else text


def _unit_of(text: str) -> str:
    try:
        return unit_in(text)
    except SelectorError:
        return ""


def _range(match: re.Match[str], target: Target, own: object) -> _Range:
    if not target.holds_numbers:
        raise SelectorError("is no number, so it has no range. List its values, as in A,B.")
    symbol = next(filter(None, map(unit_in, filter(None, match.group("high", "low", "step")))), target.unit)
    if target.kind and not symbol:
        raise SelectorError(f"has no unit. Write it like {match['low']}..{match['high']} {target.kind}.")
    if target.kind:
        read_unit(symbol, target.kind)

    def number(text: str) -> float:
        if unit_in(text) in ("", symbol):
            return split_quantity(text, likely_scale(text, target.kind or symbol, symbol))[0]
        like = target.kind or symbol
        return read_unit(symbol, like).from_si(read_quantity(text, like))

    low, high, step = number(match["low"]), number(match["high"]), number(match["step"] or "1")
    if not (-limits.MAGNITUDE < low < high < limits.MAGNITUDE and step > 1 / limits.MAGNITUDE):
        raise SelectorError("runs backwards or stands still. Put the smaller end first, with a step above 0.")
    return _Range(low, high, step if match["step"] else None, symbol, _in_unit(own, symbol), target.whole)


def _in_unit(own: object, symbol: str) -> float | None:
    """None for a value of another kind, such as a life in hours beside a range in km."""
    if not isinstance(own, Measure) or not symbol:
        return own if isinstance(own, int | float) else None
    try:
        return read_unit(symbol, own.unit).from_si(own)
    except SelectorError:
        return None


def _check_count(count: int) -> None:
    if count > limits.DESIGNS:
        message = (
            f"this makes {count:,} designs, and the limit is {limits.DESIGNS:,}. "
            "Take larger steps, or vary fewer fields."
        )
        raise SelectorError(Problem(message, "vary"))
