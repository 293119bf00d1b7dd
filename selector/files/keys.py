"""What to tell someone who typed a key that a section doesn't have."""

from collections.abc import Collection

from selector.errors import nearest, suggestion

# Keys that people expect; and by the key that says the same in another way, how to use that.
_INSTEAD = {
    "cycle_time": {"cycles_per_minute": "Give `cycles_per_minute`: 60 divided by the cycle's seconds."},
    "move_time": {"index_time": "The time of one move is `index_time`."},
}


def key_meant(key: str, known: Collection[str]) -> tuple[str | None, str]:
    """The key that an unknown one is a misspelling of, if any, and the hint to give."""
    for other, hint in _INSTEAD.get(key, {}).items():
        if other in known:
            return None, hint
    for close in nearest(key, known, 3):
        # Two times are not the same for both ending in `_time`.
        if nearest(key.removesuffix("_time"), [close.removesuffix("_time")]) or not key.endswith("_time"):
            return close, f"Did you mean {close!r}?"
    return None, suggestion("", known)
