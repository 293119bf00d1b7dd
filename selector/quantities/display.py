"""Quantities as people read them: rounded, and in the units that they asked for."""

import math
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple, Self, get_args

from selector.errors import SelectorError, quoted, suggestion
from selector.quantities.units import normalise, unit

UnitSystem = Literal["si", "us", "kgf"]

_INSTEAD: dict[str, dict[str, str]] = {
    "si": {},
    "us": {
        **{"μm": "thou", "mm": "in", "m": "ft", "km": "mi", "1/mm": "1/in"},
        **{"mm2": "in2", "mm3": "in3", "mm4": "in4", "mm/s": "in/s", "m/s": "in/s", "m/min": "ft/min"},
        **{"m/s2": "in/s2", "m/s3": "in/s3", "mm/rad": "in/rad", "mm/rad2": "in/rad2", "deg/m": "deg/ft"},
        **{"kg": "lb", "kg/m": "lb/ft", "kg/m3": "lb/in3", "g/cm3": "lb/in3", "kg·m2": "lb·in2"},
        **{"N": "lbf", "kN": "lbf", "N·m": "lbf·in", "N/mm": "lbf/in", "N/m": "lbf/ft"},
        **{"N·m/rad": "lbf·in/rad", "N·m2": "lbf·in2", "N/μm": "lbf/thou", "MPa": "ksi", "GPa": "ksi"},
        **{"W": "hp", "kW": "hp", "J": "ft·lbf", "°C": "°F"},
    },
    "kgf": {
        **{"N": "kgf", "kN": "kgf", "N·m": "kgf·m", "N/mm": "kgf/mm", "N/m": "kgf/m"},
        **{"N·m/rad": "kgf·m/rad", "N·m2": "kgf·m2", "N/μm": "kgf/μm", "MPa": "kgf/mm2", "GPa": "kgf/mm2"},
    },
}
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def unit_system(name: str) -> UnitSystem:
    for system in get_args(UnitSystem):
        if system == str(name).casefold():
            return system  # type: ignore[no-any-return]
    raise SelectorError(f"unknown units {quoted(name)}. {suggestion(str(name), get_args(UnitSystem))}")


@lru_cache(maxsize=512)
def shown_unit(symbol: str, units: UnitSystem = "si") -> str:
    """The unit that stands for `symbol` in this system, with real superscripts."""
    symbol = normalise(symbol)
    symbol = _INSTEAD[units].get(symbol, symbol).replace("^", "")
    return symbol[:1] + symbol[1:].translate(_SUPERSCRIPT) if symbol[-1:].isdigit() else symbol


@lru_cache(maxsize=512)  # the rows of a batch share their limits
def rounded(number: float, digits: int = 4) -> str:
    """To significant digits, thousands set off by commas; a dash for what is unknown."""
    if math.isnan(number):
        return "–"
    if math.isinf(number):
        return "∞" if number > 0 else "−∞"
    if number == 0:
        return "0"
    mantissa, exponent = f"{abs(number):.{digits - 1}e}".split("e")
    power, sign = int(exponent), "−" if number < 0 else ""
    if not -5 <= power <= 8:
        return f"{sign}{float(mantissa):g}×10{str(power).translate(_SUPERSCRIPT)}"
    text = f"{float(f'{mantissa}e{power}'):,.{max(digits - 1 - power, 0)}f}"
    return sign + (text.rstrip("0").rstrip(".") if "." in text else text)


class Quantity(NamedTuple):
    """A value in SI, the unit that it is best read in, and the digits that it deserves."""

    si: float
    unit: str = ""
    digits: int = 4

    def value(self, units: UnitSystem = "si") -> float:
        return unit(shown_unit(self.unit, units)).from_si(self.si)

    def number(self, units: UnitSystem = "si") -> str:
        return rounded(self.value(units), self.digits)

    def text(self, units: UnitSystem = "si") -> str:
        if not math.isfinite(self.si):
            return "unknown" if math.isnan(self.si) else "unlimited"
        symbol = shown_unit(self.unit, units)
        return self.number(units) + ("°" if symbol == "deg" else f" {symbol}".rstrip())

    def to_json(self) -> float | None:
        """The value in its own unit, without conversion noise; null where it is unknown or unlimited."""
        return unit(self.unit).tidy(self.si) if math.isfinite(self.si) else None


CENTURY = 100 * 365.25 * 86_400  # no machine will see the end of a longer life


class Message(str):
    """A sentence that reads in SI as it is, and can be written again in other units."""

    parts: tuple[str | Quantity, ...]

    def __new__(cls, *parts: str | Quantity) -> Self:
        message = super().__new__(cls, "".join(in_units(part, "si") for part in parts))
        message.parts = parts
        return message

    @classmethod
    def joined(cls, parts: Iterable[str | Quantity], between: str = " ") -> Self:
        """As `str.join`, which would lose the quantities."""
        return cls(*[piece for part in parts for piece in (between, part)][1:])


def in_units(text: str | Quantity, units: UnitSystem) -> str:
    """A quantity, a message or plain text, written in these units."""
    if isinstance(text, Message) and units != "si":
        return "".join(in_units(part, units) for part in text.parts)
    return text.text(units) if isinstance(text, Quantity) else str(text)
