"""Parts and prices: the shipped catalog, the user's store, and files given for one run.

A command's --help names the families, so nothing heavy is imported here.
"""

from selector.errors import SelectorError, quoted, suggestion
from selector.quantities.text import folded

FAMILY_NAMES = ("rail", "bush", "spline", "follower", "indexer")


def family_name(text: object) -> str:
    """The family that someone typed, in any letter case."""
    name = folded(text) if isinstance(text, str) else ""
    if name not in FAMILY_NAMES:
        raise SelectorError(f"unknown family {quoted(text)}. {suggestion(name, FAMILY_NAMES)}")
    return name
