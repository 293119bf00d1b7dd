"""The component families. Each is a package here, and this list is the one place that registers it."""

import unicodedata
from importlib import import_module
from typing import TYPE_CHECKING

from selector.errors import SelectorError, quoted, suggestion

if TYPE_CHECKING:
    from selector.catalog.parts import PartTable
    from selector.families.family import Family

FAMILY_NAMES = ("rail", "bush", "spline", "follower", "indexer")


def family_name(text: object) -> str:
    """The family that someone typed, in any letter case."""
    name = unicodedata.normalize("NFKC", text).strip().casefold() if isinstance(text, str) else ""
    if name not in FAMILY_NAMES:
        raise SelectorError(f"unknown family {quoted(text)}. {suggestion(name, FAMILY_NAMES)}")
    return name


def part_table(name: str) -> "PartTable":
    table: PartTable = import_module(f"{__name__}.{family_name(name)}.columns").TABLE
    return table


def family_named(name: str) -> "Family":
    found: Family = import_module(f"{__name__}.{family_name(name)}.family").FAMILY
    return found
