"""ASCII spellings of our symbols, for output in a code page that lacks them."""

import codecs
import re
import unicodedata
from typing import Any, TextIO

_SPELLINGS = {
    **dict.fromkeys("−–—‐‑‒―─", "-"),
    **dict.fromkeys("′‘’", "'"),
    **dict.fromkeys("″“”„", '"'),
    **dict.fromkeys("·⋅∙•", "*"),
    **dict.fromkeys("μµ", "u"),
    **dict.fromkeys("Ø⌀", "dia."),
    **{"≥": ">=", "≤": "<=", "≠": "!=", "≈": "~", "±": "+/-", "∓": "-/+", "×": "x", "⁄": "/", "→": "->"},
    **{"√": "sqrt", "∞": "inf", "°": "deg", "Σ": "sum", "λ": "lambda", "€": "EUR", "£": "GBP"},
}
_PIECE = re.compile(r"(?P<power>[⁻⁰¹²³⁴-⁹]+)|[^\x00-\x7f]")
_GREEK = re.compile(r"GREEK (SMALL|CAPITAL) LETTER (\w+)")


def lacks_symbols(stream: TextIO) -> bool:
    return not codecs.lookup(getattr(stream, "encoding", None) or "utf-8").name.startswith("utf")


def spelt(text: str, encoding: str) -> str:
    """The text with what the encoding lacks spelt out. An exponent is spelt whole or not at all."""

    def piece(match: re.Match[str]) -> str:
        # Japanese code pages have a minus, but a full-width one that nothing reads as a number.
        if "−" not in match[0] and match[0].encode(encoding, "ignore").decode(encoding) == match[0]:
            return match[0]
        if match["power"]:
            return "^" + unicodedata.normalize("NFKC", match[0]).replace("−", "-")
        return _in_ascii(match[0])

    return _PIECE.sub(piece, text)


def _in_ascii(character: str) -> str:
    if character in _SPELLINGS:
        return _SPELLINGS[character]
    if greek := _GREEK.fullmatch(unicodedata.name(character, "")):
        return greek[2].lower() if greek[1] == "SMALL" else greek[2].capitalize()
    plain = (each for each in unicodedata.normalize("NFKD", character) if not unicodedata.combining(each))
    # A name in another script keeps its code points, so that two names never look alike.
    return "".join(_SPELLINGS.get(each, each) for each in plain).encode("ascii", "backslashreplace").decode()


class Spelling:
    """A stream that spells out what its code page lacks."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def write(self, text: str) -> int:
        self._stream.write(spelt(text, self._stream.encoding))
        return len(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)
