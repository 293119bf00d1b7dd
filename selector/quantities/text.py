"""The two ways in which typed text is compared."""

import re
import unicodedata

_PLAIN_FORMS = str.maketrans("‐‑‒–—−×", "------x", "\u200b\u200e\u200f\ufeff\u00ad")


def folded(text: str) -> str:
    """What is left of a name without regard to case, spaces, full-width forms and the kind of hyphen."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(_PLAIN_FORMS)
    return "".join(text.casefold().split())


def squashed(text: str) -> str:
    """Only the letters and digits of that, for headings and choices."""
    return re.sub(r"[\W_]+", "", folded(text))
