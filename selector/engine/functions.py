"""The engine's methods as plain functions, on the shipped rules and catalog and the user's store."""

import os
from collections.abc import Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, Unpack

from selector.engine.engine import Engine
from selector.families.sources import ApplicationSource
from selector.jobs.selection.result import Result
from selector.jobs.workspace import FilePath

if TYPE_CHECKING:
    from selector.engine.batches.batch import Batch
    from selector.engine.batches.run import BatchOptions
    from selector.jobs.calculations.result import Calculation
    from selector.jobs.calculations.sheet import CalcSource
    from selector.jobs.equivalents.result import Equivalents
    from selector.jobs.exploration.result import Exploration
    from selector.jobs.exploration.variations import Vary


def select(application: ApplicationSource, *, top: int = 10, all: bool = False, rank: str = "size") -> Result:
    """Ranks the catalog for an application: a file's path, a dict or an application model."""
    return _engine().select(application, top=top, all=all, rank=rank)


def check(application: ApplicationSource, part: str) -> Result:
    """Sizes one part, given as PART or VENDOR:PART."""
    return _engine().check(application, part)


def equivalent(
    part: str,
    application: ApplicationSource | None = None,
    *,
    top: int = 20,
    only: Mapping[str, object] | None = None,
    family: str | None = None,
) -> "Equivalents":
    """Lists the parts that bolt in place of PART or VENDOR:PART, and sizes them if given an application."""
    return _engine().equivalent(part, application, top=top, only=only, family=family)


def explore(application: ApplicationSource, vary: "Vary", *, rank: str = "size") -> "Exploration":
    """Finds, for each size that can pass, the nearest design within the ranges of `vary`."""
    return _engine().explore(application, vary, rank=rank)


def batch(table: FilePath, base: ApplicationSource, **options: "Unpack[BatchOptions]") -> "Batch":
    """Selects for each row of a table, whose columns override the fields of `base`."""
    return _engine().batch(table, base, **options)


def calc(name: str, inputs: "CalcSource | None" = None, /, **values: object) -> "Calculation":
    """Runs a design calculation, such as calc("gear-span", module="4 mm", teeth=19)."""
    return _engine().calc(name, inputs, **values)


def _engine() -> Engine:
    return _engine_for(os.environ.get("SELECTOR_STORE"))


@lru_cache(maxsize=1)
def _engine_for(store: str | None) -> Engine:
    return Engine(store=store or None)
