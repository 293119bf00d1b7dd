"""Picks and sizes rail guides, slide bushes, ball splines, cam followers and cam indexers.

The names here are public, and nothing else is. They load on first use, which keeps the command quick.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from selector.engine.batches.batch import Batch as Batch
    from selector.engine.batches.row import BatchRow as BatchRow
    from selector.engine.engine import Engine as Engine
    from selector.engine.functions import batch as batch
    from selector.engine.functions import calc as calc
    from selector.engine.functions import check as check
    from selector.engine.functions import equivalent as equivalent
    from selector.engine.functions import explore as explore
    from selector.engine.functions import select as select
    from selector.engine.schemas import schema as schema
    from selector.errors import Problem as Problem
    from selector.errors import SelectorError as SelectorError
    from selector.families.bush.application import BushApplication as BushApplication
    from selector.families.follower.application import FollowerApplication as FollowerApplication
    from selector.families.indexer.application import IndexerApplication as IndexerApplication
    from selector.families.rail.application import RailApplication as RailApplication
    from selector.families.spline.application import SplineApplication as SplineApplication
    from selector.jobs.calculations.result import Calculation as Calculation
    from selector.jobs.equivalents.result import Equivalent as Equivalent
    from selector.jobs.equivalents.result import Equivalents as Equivalents
    from selector.jobs.exploration.result import Design as Design
    from selector.jobs.exploration.result import Exploration as Exploration
    from selector.jobs.selection.purchase import Purchase as Purchase
    from selector.jobs.selection.result import Advice as Advice
    from selector.jobs.selection.result import Candidate as Candidate
    from selector.jobs.selection.result import Result as Result
    from selector.rulebook.checks import Check as Check
    from selector.web.app import web_app as web_app

_MODULES = {
    "web_app": "web.app",
    "batch": "engine.functions",
    "calc": "engine.functions",
    "check": "engine.functions",
    "equivalent": "engine.functions",
    "explore": "engine.functions",
    "Design": "jobs.exploration.result",
    "Exploration": "jobs.exploration.result",
    "Advice": "jobs.selection.result",
    "select": "engine.functions",
    "schema": "engine.schemas",
    "BatchRow": "engine.batches.row",
    "Batch": "engine.batches.batch",
    "Equivalent": "jobs.equivalents.result",
    "Equivalents": "jobs.equivalents.result",
    "Calculation": "jobs.calculations.result",
    "Engine": "engine.engine",
    "Problem": "errors",
    "SelectorError": "errors",
    "IndexerApplication": "families.indexer.application",
    "FollowerApplication": "families.follower.application",
    "RailApplication": "families.rail.application",
    "BushApplication": "families.bush.application",
    "SplineApplication": "families.spline.application",
    "Check": "rulebook.checks",
    "Candidate": "jobs.selection.result",
    "Purchase": "jobs.selection.purchase",
    "Result": "jobs.selection.result",
}
__all__ = sorted(_MODULES)


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
