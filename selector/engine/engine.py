"""The flow from an application to a result."""

import threading
from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

import numpy as np

from selector import paths
from selector.catalog import Catalog
from selector.catalog.lookup import how_it_was_read
from selector.catalog.parts import Parts
from selector.errors import Problem, SelectorError, all_or_every_mistake, quoted
from selector.families import FAMILY_NAMES
from selector.families.application import Application
from selector.families.family import Family
from selector.families.sources import (
    ApplicationSource,
    as_document,
    family_of,
    read_application,
    top_level,
)
from selector.files.documents import Document
from selector.jobs.selection.purchase import price_warnings
from selector.jobs.selection.ranking import RANKINGS, Line, every_part, ranking_named, short_list
from selector.jobs.selection.result import Job, Result, result_of
from selector.jobs.selection.shelf import Shelf
from selector.jobs.selection.sizing import Sizing
from selector.rulebook.library import RuleLibrary

if TYPE_CHECKING:
    from selector.engine.batches.running import Batch, BatchOptions
    from selector.jobs.calculations.calculation import Calculation
    from selector.jobs.calculations.sheet import CalcSource
    from selector.jobs.equivalents.result import Equivalents

FilePath = str | PathLike[str]


class Engine:
    """Holds catalogs and rules, and notices when their files change. One engine can serve many threads.

    `catalogs` are tables of extra parts, `rules` folders of rule files, `templates` a folder with branding
    and template blocks, and `store` the file of imported parts and prices. `mapping` renames the headings
    of `catalogs`, from theirs to ours, and `encoding` is their code page where that is in doubt.
    """

    def __init__(
        self,
        *,
        catalogs: Iterable[FilePath] | FilePath = (),
        rules: Iterable[FilePath] | FilePath = (),
        templates: FilePath | None = None,
        store: FilePath | None = None,
        mapping: Mapping[str, str] | None = None,
        encoding: str | None = None,
    ) -> None:
        self._catalog = Catalog(_paths(catalogs), None if store is None else Path(store), mapping, encoding)
        self._rules = RuleLibrary(paths.RULES, _paths(rules), FAMILY_NAMES)
        self._templates = None if templates is None else Path(templates)
        self._shelves: dict[str, Shelf] = {}
        self._lock = threading.Lock()

    def select(
        self, application: ApplicationSource, *, top: int = 10, all: bool = False, rank: str = "size"
    ) -> Result:
        """The `top` real choices, or `all` parts; `rank` is size, life, mass, static_safety or price."""
        ranking, top = ranking_named(rank), _lines(top)
        document = as_document(application)
        with document.reading():
            family = family_of(document)
            shelf = self._shelf(family)
            only = top_level(document, "only")
            understood, rows = all_or_every_mistake(
                lambda: read_application(document, family),
                lambda: shelf.matching(only if isinstance(only, Mapping) else {}),
            )
            sizing = Sizing(shelf, family.duty(understood), rows, RANKINGS[ranking])
        warnings = document.echoes + (price_warnings(sizing) if ranking == "price" else [])
        if not len(rows):
            warnings.append("No part in the catalog matches `only`. Loosen it.")
        lines = (
            [Line(each, rows[:0]) for each in every_part(sizing).tolist()] if all else short_list(sizing, top)
        )
        return result_of(self._job(document, understood, sizing, ranking), lines, warnings)

    def check(self, application: ApplicationSource, part: str) -> Result:
        """One part, given as PART or VENDOR:PART, whatever `only` says."""
        document = as_document(application)
        with document.reading():
            family = family_of(document)
            understood, found = all_or_every_mistake(
                lambda: read_application(document, family), lambda: self._catalog.find(str(part), family.name)
            )
            parts, row = found
            rows = np.array([row], dtype=np.intp)
            sizing = Sizing(self._shelf(family, parts), family.duty(understood), rows)
        warnings = how_it_was_read(parts, row, str(part)) + document.echoes
        return result_of(self._job(document, understood, sizing, None), [Line(0, rows[:0])], warnings)

    def equivalent(
        self,
        part: str,
        application: ApplicationSource | None = None,
        *,
        top: int = 20,
        only: Mapping[str, object] | None = None,
        family: str | None = None,
    ) -> "Equivalents":
        """The parts that bolt in place of PART or VENDOR:PART; with an application, each is sized for it."""
        from selector.jobs.equivalents.finding import find_equivalents

        if not isinstance(only or {}, Mapping):
            raise SelectorError(Problem("give a mapping, such as {'height': '<= 30 mm'}.", "only"))
        return find_equivalents(self, str(part), application, _lines(top), only or {}, family)

    def batch(self, table: FilePath, base: ApplicationSource, **options: "Unpack[BatchOptions]") -> "Batch":
        """A selection for each row of a table, whose columns override the fields of `base`."""
        from selector.engine.batches.running import Batch

        return Batch(self, Path(table), base, **options)

    def calc(self, name: str, inputs: "CalcSource | None" = None, /, **values: object) -> "Calculation":
        """A design calculation. Its inputs come from a file or a dict, from keywords, or from both."""
        from selector.jobs.calculations.sheet import find_sheet

        return find_sheet(self._rules, name).run(inputs, values, self._catalog.sources(), self._templates)

    def _job(self, document: Document, application: Application, sizing: Sizing, ranking: str | None) -> Job:
        files, caveats = self._files(sizing.shelf, document), self._catalog.missing_store()
        return Job(application, sizing, ranking, self._catalog.sources(), self._templates, files, caveats)

    def _files(self, shelf: Shelf, application: Document) -> list[Path]:
        """What a run reads."""
        documents = (application, *(layer.document for layer in shelf.rulebook.layers))
        return [
            *self._catalog.files(shelf.family.name),
            *(Path(each.name) for each in documents if each.name),
        ]

    def _shelf(self, family: Family, parts: Parts | None = None) -> Shelf:
        parts, rulebook = parts or self._catalog.parts(family.name), self._rules.for_family(family.table)
        with self._lock:
            shelf = self._shelves.get(family.name)
            if shelf is None or shelf.parts is not parts or shelf.rulebook is not rulebook:
                shelf = self._shelves[family.name] = Shelf(family, parts, rulebook)
        return shelf


def _lines(top: object) -> int:
    if not isinstance(top, int) or top < 1:
        raise SelectorError(Problem(f"{quoted(top)} is no number of lines. Give 1 or more.", "top"))
    return top


def _paths(given: Iterable[FilePath] | FilePath) -> list[Path]:
    return [Path(given)] if isinstance(given, str | PathLike) else [Path(each) for each in given]
