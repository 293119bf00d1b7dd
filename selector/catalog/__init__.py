"""Parts and prices: the shipped catalog, the user's store, and files given for one run."""

from selector.catalog.catalog import Catalog
from selector.catalog.sources import Source

__all__ = ["Catalog", "Source"]
