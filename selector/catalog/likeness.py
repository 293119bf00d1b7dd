"""Which part numbers are near enough to an unknown one to be suggested."""

import re
from collections.abc import Iterable
from difflib import SequenceMatcher

from selector.catalog.lookup import likeliest

_NEXT_SIZE = 0.75  # as 12 is to 16, or 15 to 20


def numbers_like(number: str, known: Iterable[str]) -> list[str]:
    """The likeliest first. Another size is suggested only for a size that doesn't exist."""
    alike = [each for each in likeliest(number, known, 12) if _is_alike(number, each)]
    return [each for each in alike if _stem(each)[1] == _stem(number)[1]] or alike


def _stem(number: str) -> tuple[str, int]:
    """Its series and size."""
    series, size = re.findall(r"(\D*)(\d*)", number)[0]
    return series, int(size or 0)


def _is_alike(typed: str, known: str) -> bool:
    """Of one series and about one size, or of one size with a slip in the letters."""
    (series, size), (their_series, their_size) = _stem(typed), _stem(known)
    if series == their_series:
        return len(series) > 1 and min(size, their_size) >= _NEXT_SIZE * max(size, their_size)
    is_slip = len(series) == len(their_series) and SequenceMatcher(None, typed, known).ratio() >= 0.8
    return size == their_size and is_slip
