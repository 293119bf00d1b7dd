"""Parts and prices: the shipped catalog, the user's store, and files given for one run.

A command's --help names the families, so nothing heavy is imported here.
"""

from typing import TYPE_CHECKING, Any

from selector.errors import SelectorError, quoted, suggestion
from selector.quantities.text import folded

if TYPE_CHECKING:
    from selector.catalog.catalog import Catalog
    from selector.catalog.sources import Source

__all__ = ["FAMILY_NAMES", "Catalog", "Source", "family_name"]

FAMILY_NAMES = ("rail", "bush", "spline", "follower", "indexer")


def family_name(text: object) -> str:
    """The family that someone typed, in any letter case."""
    name = folded(text) if isinstance(text, str) else ""
    if name not in FAMILY_NAMES:
        raise SelectorError(f"unknown family {quoted(text)}. {suggestion(name, FAMILY_NAMES)}")
    return name


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(name)
    from selector.catalog.catalog import Catalog
    from selector.catalog.sources import Source

    return {"Catalog": Catalog, "Source": Source}[name]
