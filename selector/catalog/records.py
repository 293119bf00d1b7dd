"""The rows of a catalog or price list, column by column."""

import itertools
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from selector.quantities.arrays import Array, Rows
from selector.quantities.text import folded

Keys = NDArray[np.int64]


class Words(NamedTuple):
    """A text column: each distinct text once, "" for an empty cell, and an index into them a row."""

    words: Sequence[str]
    codes: NDArray[np.int32]

    def at(self, row: int) -> str:
        return self.words[int(self.codes[row])]


@dataclass
class Records:
    """Numbers are SI. A list is a text of SI numbers. A column that the file lacks is left out."""

    count: int = 0
    numbers: dict[str, Array] = field(default_factory=dict)
    texts: dict[str, Words] = field(default_factory=dict)

    def number(self, name: str) -> Array:
        return self.numbers[name] if name in self.numbers else no_numbers(self.count)

    def text(self, name: str) -> Words:
        return self.texts[name] if name in self.texts else same_word("", self.count)

    def filled(self, name: str) -> NDArray[np.bool_]:
        if name in self.texts:
            return where_word(self.texts[name], bool)
        return ~np.isnan(self.number(name))

    def take(self, rows: Rows) -> "Records":
        numbers = {name: values[rows] for name, values in self.numbers.items()}
        texts = {name: Words(words, codes[rows]) for name, (words, codes) in self.texts.items()}
        return Records(len(rows), numbers, texts)

    def keys(self, names: Iterable[str]) -> Keys:
        """A number a row, the same where these columns agree, case and spaces ignored."""
        keys = np.zeros(self.count, np.int64)
        for name in names:
            if name in self.texts:
                codes = respelt(self.texts[name], folded).codes
            else:
                codes = np.unique(self.number(name).round(9), return_inverse=True)[1].astype(np.int32)
            keys = np.unique(keys * (int(codes.max(initial=0)) + 1) + codes, return_inverse=True)[1]
        return keys


def no_numbers(*shape: int) -> Array:
    """An empty column, which takes no memory."""
    return np.broadcast_to(np.float64(np.nan), shape)


def same_word(word: str, *shape: int) -> Words:
    return Words([word], np.broadcast_to(np.int32(0), shape))


class WordIndex:
    """Numbers words in the order that they first appear."""

    def __init__(self, *first: str) -> None:
        self._codes = {word: code for code, word in enumerate(first)}

    def codes(self, texts: Iterable[str]) -> NDArray[np.int32]:
        texts = list(texts)
        new = [text for text in dict.fromkeys(texts) if text not in self._codes]
        self._codes.update(zip(new, itertools.count(len(self._codes))))
        return np.fromiter(map(self._codes.__getitem__, texts), np.int32, len(texts))

    def words(self) -> list[str]:
        return list(self._codes)


def as_words(texts: Iterable[str]) -> Words:
    index = WordIndex()
    codes = index.codes(texts)
    return Words(index.words(), codes)


def respelt(column: Words, spelling: Callable[[str], str]) -> Words:
    words, new_codes = as_words(map(spelling, column.words))
    return Words(words, new_codes[column.codes])


def where_word(column: Words, test: Callable[[str], object]) -> NDArray[np.bool_]:
    return np.fromiter((bool(test(word)) for word in column.words), bool)[column.codes]


def first_rows(keys: Keys) -> Rows:
    """For each row, the first row with its key."""
    return np.unique(keys, return_index=True)[1][keys]


def last_rows(keys: Keys, among: NDArray[np.bool_] | None = None) -> Rows:
    """For each key, the last row that has it, or -1."""
    rows = np.arange(len(keys)) if among is None else np.flatnonzero(among)
    last = np.full(keys.max(initial=-1) + 1, -1)
    np.maximum.at(last, keys[rows], rows)
    return last
