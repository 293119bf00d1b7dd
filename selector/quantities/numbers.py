"""Numbers and quantities, as people type them."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from numbers import Real

from selector import limits
from selector.errors import SelectorError, quoted
from selector.quantities.display import Quantity
from selector.quantities.echoes import echo
from selector.quantities.thousands import COUNTED, DOUBTFUL, UNKNOWN_SCALE, Scale, marks_of, scale_of, written
from selector.quantities.units import PLAIN, is_by_weight, normalise, offer, read_unit, unit

_FRACTION = r"(?:(?P<whole>\d+)[ -]+)?(?P<above>\d+) ?/ ?(?P<below>\d+)"
_DIGITS = r"(?P<digits>[.,]?\d+(?:[.,]\d+|[ ']\d{3}(?!\d))*\.?)(?:[eE](?P<exponent>[+-]?\d+))?"
_EITHER_WAY = re.compile(r"(?:±|\+ ?/? ?-) ?")
_SIGN = rf"(?:(?P<either_way>{_EITHER_WAY.pattern})|(?P<sign>[+-]?) ?)"
_QUANTITY = re.compile(rf"{_SIGN}(?:{_FRACTION}|{_DIGITS}) *(?P<unit>.*)", re.ASCII | re.DOTALL)


class MissingUnit(SelectorError):
    def __init__(self, number: float, like: str, likely: Sequence[str] = ()) -> None:
        examples = " or ".join(f"'{number:g} {symbol}'" for symbol in likely or [like])
        super().__init__(f"{number:g} has no unit: write it like {examples}. {offer(like)}")
        self.number, self.args = number, (number, like, likely)


def unit_in(text: str) -> str:
    """What follows the number."""
    return _parts(text)["unit"]


def without_either_way(text: str) -> str | None:
    """What follows `±`, `+-` or `+/-`; None if the text has none of them."""
    plain = normalise(text)
    sign = _EITHER_WAY.match(plain)
    return written(plain[sign.end() :], marks_of(text)) if sign else None


def split_quantity(text: str, scale: Scale = UNKNOWN_SCALE) -> tuple[float, str]:
    """The number in `text`, and what follows it. `scale` helps to tell thousands from decimals."""
    match = _parts(text)
    if match["either_way"]:
        raise SelectorError(
            f"{quoted(text)} has two signs, which only a force on an axis may. Give one value."
        )
    if digits := match["digits"]:
        decimal = marks_of(text).decimal_in(
            digits, match["unit"], Scale(most=0) if match["exponent"] else scale
        )
        number = float(f"{_with_decimal_point(digits, decimal)}e{match['exponent'] or 0}")
    elif int(match["below"]) == 0:
        raise SelectorError(f"{quoted(text)} divides by zero. Correct the fraction.")
    else:
        number = int(match["whole"] or 0) + int(match["above"]) / int(match["below"])
    return -number if match["sign"] == "-" else number, match["unit"]


def likely_scale(text: str, like: str, bare: str | None = None) -> Scale:
    """Of the number in `text`, in a field whose unit is `like`."""
    doubtful = DOUBTFUL.search(normalise(text))
    if not doubtful:
        return UNKNOWN_SCALE
    if symbol := unit_in(text) or bare or like:
        return scale_of(symbol, like)
    # A plain number such as 1.414 or 2.000 is a factor, but 20.000 may be a count.
    return UNKNOWN_SCALE if re.fullmatch(r"\d\d+[.,]\d00", doubtful[0]) else Scale(most=0)


def read_quantity(
    value: object, like: str, *, bare: str | None = None, at_most: float = math.inf, whole: bool = False
) -> float:
    """`value` in SI, as the same kind as the unit `like`.

    A number without a unit is in the unit `bare`. Without one only 0 and plain numbers may go bare.
    `at_most` and `whole` are what the field takes; here they only tell thousands from decimals.
    """
    if isinstance(value, str):
        scale = COUNTED if whole else likely_scale(value, like, bare)
        most = read_unit(unit_in(value) or bare or like, like).tidy(unit(like).to_si(at_most))
        number, typed_unit = split_quantity(value, scale._replace(most=min(scale.most, most)))
    elif isinstance(value, Real) and not isinstance(value, bool):
        too_large = isinstance(value, int) and abs(value) > 1e300
        number, typed_unit = math.inf if too_large else float(value), ""
    else:
        found = "an empty value" if value is None else quoted(value)
        raise SelectorError(f"{found} is not a number. Write it like {f'12.5 {like}'.strip()}.")
    own = unit(like)
    if typed_unit or bare is not None:
        si = read_unit(typed_unit or bare or "", like).to_si(number)
        if is_by_weight(typed_unit or bare or "", like):
            echo(as_weighed(f"{number:g} {typed_unit or bare}", si, like))
    elif own.dimension == PLAIN or (number == 0 and not own.dimension.temperature):
        si = number
    else:
        raise MissingUnit(number, like)
    if not (si == 0 or 1 / limits.MAGNITUDE <= abs(si) <= limits.MAGNITUDE):
        raise SelectorError(f"{quoted(value)} is out of any machine's range. Check the number and its unit.")
    return si


def without_nominal_unit(text: str, column: str) -> str:
    """A size is a name, though it is about so many millimetres and people write it so."""
    if column != "size" or not re.search(r"(?i)\d ?mm\b", normalise(text)):
        return text
    plain = re.sub(r"(?i)(?<=\d) ?mm\b", "", normalise(text))
    echo(f"{quoted(text)} is read as the nominal size {plain}.")
    return plain


def as_weighed(typed: str, si: float, like: str) -> str:
    return f"{quoted(typed)} is read by weight, as {Quantity(si, like).text()}."


@lru_cache(maxsize=4096)
def _parts(text: str) -> re.Match[str]:
    match = _QUANTITY.fullmatch(normalise(text)) if len(text) <= limits.QUANTITY_LENGTH else None
    if not match or re.match(r"[\d.,^]|/ ?\d", re.sub(r"^1 ?/ ?(?=\D)", "", match["unit"])):
        raise SelectorError(f"can't read {quoted(text)} as a number. Write it like 12.5 or 1 1/2.")
    return match


def _with_decimal_point(digits: str, decimal: str | None) -> str:
    marks = re.findall(r"[.,]", digits)
    if decimal is None and marks:
        decimal = marks[-1] if marks.count(marks[-1]) == 1 else None
    whole, _, fraction = digits.partition(decimal) if decimal else (digits, "", "")
    grouped = re.fullmatch(r"\d*|[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3})*", whole)
    if not grouped or not re.fullmatch(r"[\d ]*", fraction):
        mark = {",": " with a decimal comma", ".": " with a decimal point"}.get(decimal or "", "")
        raise SelectorError(f"can't read {digits!r} as a number{mark}. Leave out thousands separators.")
    return re.sub(r"\D", "", whole) + "." + fraction.replace(" ", "")
