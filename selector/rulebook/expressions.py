"""Expressions: Python's syntax, parsed against a short whitelist into a tree. Nothing is ever executed."""

import ast
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from selector import limits
from selector.errors import SelectorError, quoted
from selector.quantities.numbers import likely_scale
from selector.quantities.thousands import COUNTED, DOUBTFUL, Marks
from selector.quantities.units import GRAVITY, unit
from selector.rulebook.operations import text_code

_OPERATORS: dict[type[ast.AST], str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.USub: "negative"},
    **{ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="},
    **{ast.And: "and", ast.Or: "or", ast.Not: "not"},
}
# Each constant's value and unit.
CONSTANTS = {
    **{"pi": (math.pi, ""), "g": (GRAVITY, "m/s2"), "true": (1.0, ""), "false": (0.0, "")},
    **{"unknown": (math.nan, ""), "unlimited": (math.inf, "")},
}
_MARKS = Marks(".", shown=frozenset("."), source="document")
_COMMA_NUMBER = re.compile(r"(?<![\w.])[\d.]*\d,\d+")


@dataclass(frozen=True, eq=False, slots=True)
class Node:
    """One term. `op` is an operator, or one of number, text, name, call, over (a reduction), in and if."""

    op: str
    args: tuple["Node", ...] = ()
    name: str = ""  # of the value, constant or function; for a text, the text
    value: float = math.nan
    unit: str = ""
    axes: tuple[str, ...] = ()
    typed: str = field(default="", repr=False)  # its stretch of the expression

    @property
    def written(self) -> str:
        return ast.unparse(ast.parse(self.typed, mode="eval")) if self.typed else self.name or self.op

    def __reduce__(self) -> tuple[type["Node"], tuple[object, ...]]:
        """Loads from the cache several times as fast as a dataclass's own way."""
        return Node, (self.op, self.args, self.name, self.value, self.unit, self.axes, self.typed)

    def walk(self) -> Iterator["Node"]:
        yield self
        for arg in self.args:
            yield from arg.walk()


UNKNOWN = Node("number", name="unknown")


def parse(text: str) -> Node:
    if len(text) > limits.EXPRESSION_LENGTH:
        raise SelectorError(
            f"longer than {limits.EXPRESSION_LENGTH} characters. Split it into several rules."
        )
    if "\\" in text or "#" in text:
        raise SelectorError("a backslash or # is not allowed in a rule. Remove it.")
    text = " ".join(text.split())
    try:
        tree = ast.parse(text, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        if number := re.search(r"\d+,0\d+", text):
            raise _comma_in(number[0]) from None
        reason = getattr(error, "msg", "too deeply nested")
        raise SelectorError(
            f"can't read {quoted(text)}: {reason}. Write it like `50 [km] * (C / P) ** 3`."
        ) from None
    if DOUBTFUL.search(text) or _COMMA_NUMBER.search(text):
        _check_points(tree, text)
        _check_commas(tree, text)
    return _convert(tree.body, text.encode(), 0)


def _check_points(tree: ast.Expression, text: str) -> None:
    """Refuses `100.000 [km]`. A number here has no field, so any that looks so round is in doubt."""
    units = {
        each.value: _unit_symbol(each.slice) for each in ast.walk(tree) if isinstance(each, ast.Subscript)
    }
    for each in ast.walk(tree):
        if isinstance(each, ast.Constant) and DOUBTFUL.fullmatch(digits := _source(each, text)):
            symbol = units.get(each, "")
            scale = COUNTED if re.fullmatch(r"\d\d+\.000", digits) else likely_scale(digits, symbol)
            _MARKS.decimal_in(digits, symbol and f"[{symbol}]", scale)


def _check_commas(tree: ast.Expression, text: str) -> None:
    """Refuses `max(x, 18,5)`, but not `max(1,x)`, `max(1,x/2,3)` or `size in (15,20)`."""
    lists = [each.comparators[0] for each in ast.walk(tree) if isinstance(each, ast.Compare)]
    for each in ast.walk(tree):
        if isinstance(each, ast.Call):
            items = each.args
            suspect = _source(each.func, text) in ("min", "max") and len(items) > 2
        elif isinstance(each, ast.Tuple | ast.List):
            items, suspect = each.elts, each not in lists
        else:
            continue
        spaced = any(b.col_offset - (a.end_col_offset or 0) > 1 for a, b in pairwise(items))
        for a, b in pairwise(items):
            whole = re.search(r"(?<![\w.])[\d.]*\d$", _source(a, text))
            rest = re.match(r"\d+", _source(b, text))
            touching = b.col_offset - (a.end_col_offset or 0) == 1
            could_be_one = spaced or (suspect and isinstance(a, ast.Constant))
            if whole and rest and touching and (could_be_one or rest[0].startswith("00")):
                raise _comma_in(f"{whole[0]},{rest[0]}")


def _comma_in(number: str) -> SelectorError:
    return SelectorError(
        f"{quoted(number)} could be one number or two. Write a number with a decimal point and no thousands "
        "separator, and put a space after a comma between two."
    )


def _source(syntax: ast.expr, text: str) -> str:
    return ast.get_source_segment(text, syntax) or ""


def _convert(syntax: ast.expr, text: bytes, depth: int) -> Node:
    if depth > limits.EXPRESSION_DEPTH:
        raise SelectorError(f"nested more than {limits.EXPRESSION_DEPTH} deep. Split it into several rules.")

    typed = text[syntax.col_offset : syntax.end_col_offset].decode()

    def node(op: str, *args: ast.expr, name: str = "", axes: tuple[str, ...] = ()) -> Node:
        return Node(op, tuple(_convert(arg, text, depth + 1) for arg in args), name, axes=axes, typed=typed)

    match syntax:
        case ast.Constant(str(word)):
            return Node("text", name=word, value=text_code(word), typed=typed)
        case ast.Constant(int(number) | float(number)) if not isinstance(number, bool) and number < 1e300:
            return Node("number", value=float(number), typed=typed)
        case ast.Subscript(ast.Constant(int(number) | float(number)), written) if number < 1e300:
            symbol = _unit_symbol(written)
            return Node("number", value=unit(symbol).to_si(number), unit=symbol, typed=typed)
        case ast.Name(name) if name in CONSTANTS:
            return Node("number", (), name, *CONSTANTS[name], typed=typed)
        case ast.Name(name):
            return node("name", name=name)
        case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
            return node(_OPERATORS[type(op)], left, right)
        case ast.UnaryOp(op, operand) if type(op) in _OPERATORS:
            return node(_OPERATORS[type(op)], operand)
        case ast.BoolOp(op, values):
            return node(_OPERATORS[type(op)], *values)
        case ast.Compare(left, [ast.In() | ast.NotIn() as op], [ast.Tuple(items) | ast.List(items)]) if items:
            among = node("in", left, *items)
            return among if isinstance(op, ast.In) else Node("not", (among,), typed=typed)
        case ast.Compare(left, [op], [right]) if type(op) in _OPERATORS:
            return node(_OPERATORS[type(op)], left, right)
        case ast.IfExp(condition, then, otherwise):
            return node("if", condition, then, otherwise)
        case ast.Call(ast.Name(name), args, []):
            return node("call", *args, name=name)
        case ast.Call(ast.Name(name), [arg], [ast.keyword("over", over)]):
            axes = over.elts if isinstance(over, ast.Tuple) else [over]
            return node("over", arg, name=name, axes=tuple(getattr(axis, "id", "?") for axis in axes))
    raise SelectorError(f"{_term(syntax)} is not allowed in a rule. {_instead(syntax)}")


def _unit_symbol(written: ast.expr) -> str:
    if isinstance(written, ast.Constant) and isinstance(written.value, str):
        return written.value
    text = _term(written).strip("`").replace(" ", "").replace("**", "").replace("*", "·")
    return text.replace("degC", "°C")


def _term(syntax: ast.expr) -> str:
    try:
        return f"`{ast.unparse(syntax)[:80]}`"
    except (RecursionError, ValueError):
        return "this term"


def _instead(syntax: ast.expr) -> str:
    if isinstance(syntax, ast.BinOp) and isinstance(syntax.op, ast.BitXor):
        return "Write a power with **."
    if isinstance(syntax, ast.Compare):
        return "Compare two values at a time and join them with `and`, or write `x in (a, b)`."
    return "Rules have arithmetic, comparisons, `a if c else b`, functions and table look-ups."
