"""Units, as people write them.

Inside, values are SI, with three conventions: temperatures are in °C, angles in radians, and speeds of
rotation in revolutions a second. A field's kind is given by any unit of it: "mm" stands for a length.
"""

import itertools
import math
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from selector.errors import SelectorError, quoted

GRAVITY = 9.80665
YEARS, MONTHS = ("yr", "yrs", "year", "years"), ("month", "months")


class Dimension(NamedTuple):
    length: float = 0
    mass: float = 0
    time: float = 0
    temperature: float = 0
    angle: float = 0

    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        return Dimension(*(round(a + b * power, 9) + 0 for a, b in zip(self, other, strict=True)))


class Unit(NamedTuple):
    factor: float
    dimension: Dimension
    offset: float = 0.0

    def to_si(self, value: float) -> float:
        return value * self.factor + self.offset

    def from_si(self, value: float) -> float:
        return (value - self.offset) / self.factor

    def tidy(self, si: float) -> float:
        """As `from_si`, without the noise of converting."""
        return float(f"{self.from_si(si):.12g}")


PLAIN = Dimension()
_LENGTH, _MASS, _TIME = Dimension(length=1), Dimension(mass=1), Dimension(time=1)
_ANGLE, _HEAT, _RATE = Dimension(angle=1), Dimension(temperature=1), Dimension(time=-1)
_FORCE, _STRESS = Dimension(1, 1, -2), Dimension(-1, 1, -2)
_ENERGY, _POWER, _SPEED = Dimension(2, 1, -2), Dimension(2, 1, -3), Dimension(1, 0, -1)
_INCH, _POUND = 0.0254, 0.45359237
_LBF = _POUND * GRAVITY

# A spelling may stand more than once: the kind of field decides, and rule files get the first.
_SPELLINGS: list[tuple[str, Unit]] = [
    ("m metre metres meter meters", Unit(1, _LENGTH)),
    ("mm millimetre millimetres millimeter millimeters", Unit(1e-3, _LENGTH)),
    ("cm centimetre centimetres centimeter centimeters", Unit(1e-2, _LENGTH)),
    ("dm", Unit(0.1, _LENGTH)),
    ("km kilometre kilometres kilometer kilometers", Unit(1e3, _LENGTH)),
    ("μm um micron microns", Unit(1e-6, _LENGTH)),
    ('in ins inch inches "', Unit(_INCH, _LENGTH)),
    ("thou mil mils", Unit(_INCH / 1000, _LENGTH)),
    ("ft foot feet '", Unit(12 * _INCH, _LENGTH)),
    ("mi mile miles", Unit(63360 * _INCH, _LENGTH)),
    ("kg kgs kilo kilos kilogram kilograms", Unit(1, _MASS)),
    ("g gram grams", Unit(1e-3, _MASS)),
    ("t tonne tonnes", Unit(1e3, _MASS)),
    ("lb lbs lbm pound pounds", Unit(_POUND, _MASS)),
    ("oz ounce ounces", Unit(_POUND / 16, _MASS)),
    ("slug slugs", Unit(_LBF / (12 * _INCH), _MASS)),
    ("s sec secs second seconds", Unit(1, _TIME)),
    ("ms msec", Unit(1e-3, _TIME)),
    ("min mins minute minutes", Unit(60, _TIME)),
    ("h hr hrs hour hours", Unit(3600, _TIME)),
    ("d day days", Unit(86400, _TIME)),
    ("wk wks week weeks", Unit(7 * 86400, _TIME)),
    (" ".join(MONTHS), Unit(365 * 86400 / 12, _TIME)),
    (" ".join(YEARS), Unit(365 * 86400, _TIME)),
    ("N newton newtons", Unit(1, _FORCE)),
    ("mN", Unit(1e-3, _FORCE)),
    ("daN", Unit(10, _FORCE)),
    ("kN kilonewton kilonewtons", Unit(1e3, _FORCE)),
    ("MN", Unit(1e6, _FORCE)),
    ("kgf kp kgw kg重", Unit(GRAVITY, _FORCE)),
    ("gf", Unit(GRAVITY / 1000, _FORCE)),
    ("tf", Unit(GRAVITY * 1000, _FORCE)),
    ("lbf lb lbs pound pounds", Unit(_LBF, _FORCE)),
    ("ozf oz ounce ounces", Unit(_LBF / 16, _FORCE)),
    ("kip kips", Unit(1000 * _LBF, _FORCE)),
    ("g G", Unit(GRAVITY, Dimension(1, 0, -2))),
    ("Pa", Unit(1, _STRESS)),
    ("kPa", Unit(1e3, _STRESS)),
    ("MPa", Unit(1e6, _STRESS)),
    ("GPa", Unit(1e9, _STRESS)),
    ("psi", Unit(_LBF / _INCH**2, _STRESS)),
    ("ksi", Unit(1000 * _LBF / _INCH**2, _STRESS)),
    ("J joule joules", Unit(1, _ENERGY)),
    ("kJ", Unit(1e3, _ENERGY)),
    ("MJ", Unit(1e6, _ENERGY)),
    ("W watt watts", Unit(1, _POWER)),
    ("kW", Unit(1e3, _POWER)),
    ("hp", Unit(550 * 12 * _INCH * _LBF, _POWER)),
    ("ips", Unit(_INCH, _SPEED)),
    ("ipm", Unit(_INCH / 60, _SPEED)),
    ("fps", Unit(12 * _INCH, _SPEED)),
    ("fpm", Unit(12 * _INCH / 60, _SPEED)),
    ("rad radian radians", Unit(1, _ANGLE)),
    ("mrad", Unit(1e-3, _ANGLE)),
    ("deg ° degree degrees", Unit(math.pi / 180, _ANGLE)),
    ("arcmin '", Unit(math.pi / 10800, _ANGLE)),
    ('arcsec "', Unit(math.pi / 648000, _ANGLE)),
    ("rev revs r turn turns", Unit(math.tau, _ANGLE)),
    ("rpm cpm", Unit(1 / 60, _RATE)),
    ("Hz rps", Unit(1, _RATE)),
    ("cycle cycles", Unit(1, PLAIN)),
    ("thousand", Unit(1e3, PLAIN)),
    ("million", Unit(1e6, PLAIN)),
    ("% percent pct", Unit(0.01, PLAIN)),
    ("°C C degC celsius", Unit(1, _HEAT)),
    ("°F F degF fahrenheit", Unit(5 / 9, _HEAT, -160 / 9)),
    ("K kelvin", Unit(1, _HEAT, -273.15)),
]

# Each kind's name, and the units that a message offers for it.
_KINDS = {
    "a plain number": ("",),
    "a length": ("mm", "m", "in"),
    "a mass": ("kg", "g", "lb"),
    "a time": ("s", "min", "h"),
    "a force": ("N", "kN", "kgf", "lbf"),
    "a torque": ("N·m", "kgf·m", "in-lbf"),
    "a speed": ("mm/s", "m/s", "m/min", "in/s"),
    "an acceleration": ("m/s2", "mm/s2", "g"),
    "an angle": ("deg", "rad", "arcsec"),
    "a rate": ("rpm", "Hz", "1/min"),
    "a temperature": ("°C", "°F"),
    "a stress": ("MPa", "N/mm2", "psi"),
    "a density": ("kg/m3", "g/cm3", "lb/in3"),
    "a moment of inertia": ("kg·m2", "kg·cm2", "lb·in2"),
    "a power": ("W", "kW", "hp"),
    "a stiffness": ("N/mm", "lbf/in"),
}

_LOOKALIKES = str.maketrans(
    {"−": "-", "–": "-", "‐": "-", "‑": "-", "⁄": "/", "∕": "/", "”": '"', "“": '"', "’": "'", "‘": "'"}
    | {"′": "'", "・": "·", "⋅": "·", "•": "·", "∙": "·", "ʼ": "'"}
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", "")
)
_TERM = re.compile(r"(?P<slash>/)|(?P<word>[^\W\d_]+|°[^\W\d_]?|[%\"'])(?:\^?(?P<power>-?\d))?|[ ·*×.()-]")


def normalise(text: str) -> str:
    """Full-width and typographic characters as their plain forms."""
    if text.isascii():
        return text.strip().replace("''", '"')
    # NFKC alone would turn 1½ into 11/2, 10² into 102 and º into o.
    text = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", text.replace("º", "°").replace("˚", "°").replace("´", "'"))
    text = re.sub(r"(?<=\d)(?=[⁰¹²³⁴-⁹⁻])", "^", text)
    return unicodedata.normalize("NFKC", text).translate(_LOOKALIKES).replace("''", '"').strip()


@lru_cache(maxsize=1024)
def unit(symbol: str) -> Unit:
    """The unit that a rule file or our own code names, in its exact letter case."""
    for reading in _readings(symbol, exact=True):
        return reading
    raise SelectorError(f"unknown unit {quoted(symbol)}. Write it like N, mm, N·m, kg·m2, m/s2 or rpm.")


def read_unit(text: str, like: str) -> Unit:
    """The unit that someone typed, read as the same kind as the unit `like`."""
    return _read_unit(text, like)[0]


def is_unit(text: str) -> bool:
    """Whether the text names a unit of something that is measured, in any letter case."""
    return any(each.dimension != PLAIN for each in _readings(normalise(text), exact=False))


def is_by_weight(text: str, like: str) -> bool:
    """Whether a mass stands for its weight, as in kg·cm, or a weight for its mass."""
    return _read_unit(text, like)[1]


@lru_cache(maxsize=1024)
def _read_unit(text: str, like: str) -> tuple[Unit, bool]:
    wanted = unit(like).dimension
    for by_weight, exact in itertools.product((False, True), (True, False)):
        readings = _by_weight(text, exact, wanted) if by_weight else _readings(text, exact)
        fitting = [fit for reading in readings if (fit := _fit(reading, wanted))]
        if fitting and all(math.isclose(each.factor, fitting[0].factor) for each in fitting):
            return fitting[0], by_weight
        if fitting:
            raise SelectorError(f"the unit {quoted(text)} could be read two ways. {offer(like)}")
    other = next(itertools.chain(_readings(text, True), _readings(text, False)), None)
    if other is None:
        raise SelectorError(f"unknown unit {quoted(text)}. {offer(like)}")
    found = f"is for {kind_name(other.dimension)}" if other.dimension in _kinds() else "is of another kind"
    raise SelectorError(f"the unit {quoted(text)} {found}. {offer(like)}")


def kind_name(dimension: Dimension) -> str:
    """Such as "a length"; the base units where the kind has no name."""
    if dimension in _kinds():
        return _kinds()[dimension]
    powers = zip(("m", "kg", "s", "°C", "rad"), dimension, strict=True)
    return "a value in " + "·".join(name if p == 1 else f"{name}^{p:g}" for name, p in powers if p)


def usual_units(like: str) -> tuple[str, ...]:
    return _KINDS.get(_kinds().get(unit(like).dimension, ""), ())


def offer(like: str) -> str:
    """The sentence that tells which units a field takes."""
    if unit(like).dimension == PLAIN:
        return "This field takes a plain number."
    name = _kinds().get(unit(like).dimension)
    if name is None:
        return f"This field takes {like} or another unit of that kind."
    return f"This field takes {name}: use {', '.join(_KINDS[name][:-1])} or {_KINDS[name][-1]}."


@lru_cache(maxsize=1024)
def key_with_unit(name: str, symbol: str) -> str:
    """A JSON key or catalog heading, which ends in its unit: `life_km`, `K_roll_per_mm`."""
    suffix = normalise(symbol).replace("1/", "per_").replace("/", "_per_").replace("·", "")
    suffix = suffix.replace("°", "deg").replace("%", "percent").replace("μ", "u").replace("^", "")
    return f"{name}_{suffix}" if suffix else name


@lru_cache(maxsize=1)
def _kinds() -> dict[Dimension, str]:
    return {unit(units[0]).dimension: name for name, units in _KINDS.items()}


@lru_cache(maxsize=2)
def _vocabulary(exact: bool) -> dict[str, list[Unit]]:
    words: dict[str, list[Unit]] = {}
    for spellings, meaning in _SPELLINGS:
        for word in spellings.split():
            words.setdefault(word if exact else word.casefold(), []).append(meaning)
    return words


def _fit(reading: Unit, wanted: Dimension) -> Unit | None:
    if reading.dimension == wanted:
        return reading
    if wanted == _RATE and reading.dimension == _RATE.times(_ANGLE):
        return Unit(reading.factor / math.tau, wanted)
    return None


def _by_weight(text: str, exact: bool, wanted: Dimension) -> Iterator[Unit]:
    """A lone g may be meant as gravity, and a weight times an area is GD², four times the inertia."""
    if wanted == _MASS:
        yield from (
            Unit(each.factor / GRAVITY, _MASS) for each in _readings(text, exact) if each.dimension == _FORCE
        )
    else:
        as_force = re.sub(r"(?i)kilo(?:gram)?s?\b|kgs\b|kg(?!f)", "kgf ", normalise(text))
        yield from _readings(re.sub(r"^t(?:onnes?)?\b", "tf", as_force), exact)


def _readings(text: str, exact: bool) -> Iterator[Unit]:
    """Every way to read a unit such as `in-lbs`, `m/s/s` or `kgm2`."""
    terms = _terms(text if exact else text.casefold())
    if terms is None or len(terms) > 5:
        return
    for choice in itertools.product(*(_meanings(word, power, exact) for word, power in terms)):
        powers = [each for meaning in choice for each in meaning]
        if len(powers) == 1 and powers[0][1] == 1:
            yield powers[0][0]
        elif not any(each.dimension == _HEAT for each, _ in powers):
            dimension = PLAIN
            for each, power in powers:
                dimension = dimension.times(each.dimension, power)
            yield Unit(math.prod(each.factor**power for each, power in powers), dimension)


def _terms(text: str) -> list[tuple[str, int]] | None:
    text = re.sub(r"(?:^|[ _])per[ _]", "/", normalise(text), flags=re.IGNORECASE).replace("**", "^")
    text = re.sub(r"^1 ?/", "/", re.sub(r"(?i)^(deg|°) (?=[cf]$)", r"\1", text))
    text = re.sub(r"(?i)\b(kg|lb|oz|kilogram|pound)s?[ ·.-]?\(?f(?:orce)?\b\)?", _as_force, text)
    terms, sign, position = [], 1, 0
    while position < len(text):
        if not (match := _TERM.match(text, position)):
            return None
        if match["slash"]:
            sign = -1
        elif match["word"]:
            terms.append((match["word"], sign * int(match["power"] or 1)))
        position = match.end()
    return terms if terms or not text else None


def _as_force(match: re.Match[str]) -> str:
    """`kg-f`, `kg(f)` and `kilogram-force` are kgf."""
    word = match[1].casefold()
    return {"kilogram": "kg", "pound": "lb"}.get(word, word) + "f"


def _meanings(word: str, power: int, exact: bool) -> list[list[tuple[Unit, int]]]:
    """A word as one unit, or as two run together, of which the second takes the power: kgm2."""
    known = _vocabulary(exact)
    whole = [[(meaning, power)] for meaning in known.get(word, [])]
    if whole and power == 1:
        return whole
    return whole + [
        [(first, 1), (second, power)]
        for cut in range(1, len(word))
        for first in known.get(word[:cut], [])
        for second in known.get(word[cut:], [])
        if first.dimension != second.dimension
    ]
