"""What operators and functions do to arrays.

NaN means unknown and stays unknown. A condition is 1, 0 or NaN, so that a comparison with a missing
rating is neither true nor false. A text is a number too: its hash.
"""

import operator
from collections.abc import Callable
from functools import lru_cache, partial, reduce
from hashlib import blake2b
from typing import Any, NamedTuple

import numpy as np

from selector.mechanics.involute import inverse_involute, involute
from selector.quantities.text import folded

Value = Any  # a float, or an array whose last axis is the part
_NOISE = 1e-12  # values this close are equal: they differ by a unit conversion's rounding


@lru_cache(maxsize=4096)
def text_code(text: str) -> float:
    """The same for texts that differ only in letter case and spaces; NaN for none."""
    plain = folded(text).encode(errors="replace")
    return float(int.from_bytes(blake2b(plain, digest_size=4).digest()) + 1) if plain else np.nan


def at_most(a: Value, b: Value) -> Value:
    return _not_negative(b + _slack(b) - a)


def equal(a: Value, b: Value) -> Value:
    return _not_negative(_slack(b) - abs(a - b))


# Most comparisons are of single numbers, for which NumPy is many times slower than Python.
def _slack(value: Value) -> Value:
    return _NOISE * (min(abs(value), 1e300) if isinstance(value, float) else np.minimum(abs(value), 1e300))


def _not_negative(value: Value) -> Value:
    if isinstance(value, float) or not value.ndim:
        return 1.0 if value >= 0 else 0.0 if value < 0 else np.nan
    flags = (value >= 0).astype(float)
    np.copyto(flags, value, where=np.isnan(value))
    return flags


def _given(value: Value) -> Value:
    return float(value == value) if isinstance(value, float) else 1.0 - np.isnan(value)


def both(a: Value, b: Value) -> Value:
    """False and unknown is false."""
    return np.where(np.fmin(a, b) == 0, 0.0, a * b)


def either(a: Value, b: Value) -> Value:
    """True or unknown is true."""
    return np.where(np.fmax(a, b) == 1, 1.0, a + b)


def choose(condition: Value, then: Value, otherwise: Value) -> Value:
    if np.isnan(condition).any():
        otherwise = np.where(condition == 0, otherwise, np.nan)
    return np.where(condition == 1, then, otherwise)


# A term that doesn't apply is a single 0, and balls have an exponent of 3. Neither is worth a slow pass.
def _sum(a: Value, b: Value) -> Value:
    return a if isinstance(b, float) and b == 0 else a + b


def _extreme(pair: np.ufunc, *values: Value) -> Value:
    *others, largest = sorted(values, key=lambda value: getattr(value, "size", 1))
    rest = reduce(pair, others)
    if getattr(largest, "ndim", 0) > 1 and not getattr(rest, "ndim", 0):
        rest = np.full(largest.shape[-1], rest)  # NumPy compares with a row many times faster
    return pair(largest, rest)


def _power(base: Value, exponent: Value) -> Value:
    if isinstance(exponent, float) and exponent == 3:
        return base * base * base
    result = np.power(base, exponent)
    # IEEE has 1 ** NaN and NaN ** 0 equal to 1.
    if np.isnan(exponent).any() or np.equal(exponent, 0).any():
        return np.where(np.isnan(base) | np.isnan(exponent), np.nan, result)
    return result


OPERATORS: dict[str, Callable[..., Value]] = {
    "+": _sum,
    "-": operator.sub,
    "*": operator.mul,
    "/": np.divide,
    "**": _power,
    "negative": operator.neg,
    "<=": at_most,
    ">=": lambda a, b: at_most(-a, -b),
    ">": lambda a, b: 1 - at_most(a, b),
    "<": lambda a, b: 1 - at_most(-a, -b),
    "==": equal,
    "!=": lambda a, b: 1 - equal(a, b),
    "not": lambda a: 1 - a,
    "in": lambda a, *choices: reduce(either, (equal(a, choice) for choice in choices)),
}


class Function(NamedTuple):
    apply: Callable[..., Value]
    takes: str  # "plain" numbers, values that are all "alike", or "anything"
    gives: str  # "plain", the "same" kind, its "root", or a "flag"
    arguments: int | None = 1  # None for two or more


FUNCTIONS = {
    "abs": Function(abs, "alike", "same"),
    "sign": Function(np.sign, "alike", "plain"),
    "min": Function(partial(_extreme, np.minimum), "alike", "same", None),
    "max": Function(partial(_extreme, np.maximum), "alike", "same", None),
    "hypot": Function(lambda a, b: np.sqrt(a * a + b * b), "alike", "same", 2),
    "sqrt": Function(np.sqrt, "alike", "root"),
    "floor": Function(lambda x: np.floor(x + 1e-9), "plain", "plain"),
    "ceil": Function(lambda x: np.ceil(x - 1e-9), "plain", "plain"),
    "round": Function(lambda x: np.floor(x + 0.5 + 1e-9), "plain", "plain"),
    "exp": Function(np.exp, "plain", "plain"),
    "log": Function(np.log, "plain", "plain"),
    "sin": Function(np.sin, "plain", "plain"),
    "cos": Function(np.cos, "plain", "plain"),
    "tan": Function(np.tan, "plain", "plain"),
    "asin": Function(np.arcsin, "plain", "plain"),
    "acos": Function(np.arccos, "plain", "plain"),
    "atan": Function(np.arctan, "plain", "plain"),
    "atan2": Function(np.arctan2, "alike", "plain", 2),
    "inv": Function(involute, "plain", "plain"),
    "arcinv": Function(inverse_involute, "plain", "plain"),
    "given": Function(_given, "anything", "flag"),
}


def _any(flags: Value, axis: int, keepdims: bool) -> Value:
    return np.where((flags == 1).any(axis, keepdims=keepdims), 1.0, flags.max(axis, keepdims=keepdims))


def _pick(values: Value, axis: int, keepdims: bool) -> Value:
    """The first that is known."""
    return np.take_along_axis(values, np.isnan(values).argmin(axis, keepdims=keepdims), axis)


REDUCTIONS: dict[str, Callable[..., Value]] = {
    "sum": np.add.reduce,
    "min": np.minimum.reduce,
    "max": np.maximum.reduce,
    "mean": np.mean,
    "pick": _pick,
    "any": _any,
    "all": lambda flags, axis, keepdims: 1 - _any(1 - flags, axis, keepdims),
}


def look_up(keys: Value, values: Value, key: Value, method: str) -> Value:
    """The value at `key`, in a table whose keys rise; unknown where the table doesn't reach."""
    slack = _NOISE * abs(key)
    if method == "linear":
        inside = (key + slack >= keys[0]) & (key - slack <= keys[-1])
        return np.where(inside, np.interp(key, keys, values), np.nan)
    if method == "next_lower":
        row = np.searchsorted(keys, key + slack, side="right") - 1
        return np.where((row >= 0) & ~np.isnan(key), values[row], np.nan)
    row = np.minimum(np.searchsorted(keys, key - slack), len(keys) - 1)
    found = abs(keys[row] - key) <= slack if method == "exact" else keys[row] >= key - slack
    return np.where(found, values[row], np.nan)
