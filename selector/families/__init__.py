"""The component families. Each is a package here, and is imported only when it is asked for."""

from typing import TYPE_CHECKING

from selector.catalog import FAMILY_NAMES, family_name

if TYPE_CHECKING:
    from selector.families.family import Family

__all__ = ["FAMILY_NAMES", "family_name", "family_named"]


def family_named(name: str) -> "Family":
    match family_name(name):
        case "rail":
            from selector.families.rail.family import FAMILY
        case "bush":
            from selector.families.bush.family import FAMILY
        case "spline":
            from selector.families.spline.family import FAMILY
        case "follower":
            from selector.families.follower.family import FAMILY
        case "indexer":
            from selector.families.indexer.family import FAMILY
    return FAMILY
