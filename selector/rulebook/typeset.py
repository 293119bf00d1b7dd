"""A formula's layout, and its two printed forms: plain text and HTML."""

from dataclasses import dataclass
from html import escape

from selector.quantities.display import Quantity, UnitSystem, in_units


@dataclass(frozen=True)
class Symbol:
    """`C_0` has the subscript 0."""

    text: str


@dataclass(frozen=True)
class Fraction:
    above: "Box"
    below: "Box"


@dataclass(frozen=True)
class Power:
    base: "Box"
    exponent: "Box"


@dataclass(frozen=True)
class Root:
    inner: "Box"


@dataclass(frozen=True)
class Brackets:
    inner: "Box"
    left: str = "("
    right: str = ")"


@dataclass(frozen=True)
class Operator:
    """A name such as Σ or max, with the axes that it runs over."""

    name: str
    over: str = ""


Box = str | Quantity | Symbol | Fraction | Power | Root | Brackets | Operator | list["Box"]


def as_text(box: Box, units: UnitSystem = "si") -> str:
    def grouped(inner: Box) -> str:
        text = as_text(inner, units)
        is_call = isinstance(inner, list) and len(inner) == 2 and isinstance(inner[0], Operator | Symbol)
        return f"({text})" if isinstance(inner, list | Fraction) and not is_call else text

    match box:
        case str() | Quantity():
            return in_units(box, units)
        case Symbol(text):
            return text.replace("_", "") if len(text.partition("_")[2]) <= 1 else text
        case Fraction(above, below):
            return f"{grouped(above)} / {grouped(below)}"
        case Power(base, exponent):
            return f"{as_text(base, units)}^{grouped(exponent)}"
        case Root(inner):
            return f"√({as_text(inner, units)})"
        case Brackets(inner, left, right):
            return f"{left}{as_text(inner, units)}{right}"
        case Operator(name, over):
            return f"{name}[{over}]" if over else name
    return "".join(as_text(each, units) for each in box)


def as_html(box: Box, units: UnitSystem = "si", *, flat: bool = False) -> str:
    """Every text is escaped. `flat` sets fractions on one line, as in an exponent or another fraction."""

    def inner_html(inner: Box) -> str:
        return as_html(inner, units, flat=flat)

    match box:
        case str():
            # A long sum wraps at its plus signs, not inside a product.
            return escape(box).replace(" × ", "\u00a0×\u00a0") if flat else escape(box)
        case Quantity():
            return escape(box.text(units)).replace(" ", "\u00a0")
        case Symbol(text):
            letter, _, below = escape(text).partition("_")
            return f"<var>{letter}</var>" + (f"<sub>{below}</sub>" if below else "")
        case Fraction(above, below) if flat:
            sides = (Brackets(side) if _is_compound(side, units) else side for side in (above, below))
            return "/".join(map(inner_html, sides))
        case Fraction(above, below):
            top, bottom = (as_html(side, units, flat=True) for side in (above, below))
            rows = f'<span class="above">{top}</span><span class="below">{bottom}</span>'
            return f'<span class="fraction">{rows}</span>'
        case Power(base, exponent):
            raised = ' class="high"' if _is_tall(base) and not flat else ""
            return f"{inner_html(base)}<sup{raised}>{as_html(exponent, units, flat=True)}</sup>"
        case Root(inner):
            sign = '<span class="tall radical">√</span>' if _is_tall(inner) and not flat else "√"
            return f'{sign}<span class="root">{inner_html(inner)}</span>'
        case Brackets(inner, left, right):
            if _is_tall(inner) and not flat:
                return f'<span class="tall">{left}</span>{inner_html(inner)}<span class="tall">{right}</span>'
            return f"{left}{inner_html(inner)}{right}"
        case Operator(name, over):
            return escape(name) + (f"<sub>{escape(over)}</sub>" if over else "")
    return "".join(map(inner_html, box))


def _is_compound(box: Box, units: UnitSystem) -> bool:
    """Whether it could be misread beside a slash."""
    if isinstance(box, Quantity):
        return any(sign in box.text(units) for sign in "/·×")
    return isinstance(box, list | Fraction)


def _is_tall(box: Box) -> bool:
    if isinstance(box, list):
        return any(map(_is_tall, box))
    if isinstance(box, Brackets | Root):
        return _is_tall(box.inner)
    return _is_tall(box.base) if isinstance(box, Power) else isinstance(box, Fraction)
