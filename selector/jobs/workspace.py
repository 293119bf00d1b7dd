"""What a job works with."""

import threading
from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path

from selector import paths
from selector.catalog.catalog import Catalog
from selector.catalog.parts import Parts
from selector.families import FAMILY_NAMES
from selector.families.family import Family
from selector.files.documents import Document
from selector.jobs.selection.shelf import Shelf
from selector.rulebook.library import RuleLibrary

FilePath = str | PathLike[str]


class Workspace:
    """The catalog, the rules and the templates. It notices changed files, and threads may share it."""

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
        self.rules = RuleLibrary(paths.RULES, _paths(rules), FAMILY_NAMES)
        store = None if store is None else Path(store)
        self.catalog = Catalog(_paths(catalogs), store, mapping, encoding, self.rules)
        self.templates = None if templates is None else Path(templates)
        self._shelves: dict[str, Shelf] = {}
        self._lock = threading.Lock()

    def shelf(self, family: Family, parts: Parts | None = None) -> Shelf:
        """`parts` are those that the caller found, so that its rows still fit if a file has changed."""
        parts, rulebook = parts or self.catalog.parts(family.name), self.rules.for_family(family.table)
        with self._lock:
            shelf = self._shelves.get(family.name)
            if shelf is None or shelf.parts is not parts or shelf.rulebook is not rulebook:
                shelf = self._shelves[family.name] = Shelf(
                    family, parts, rulebook, self.catalog.sources(), self.catalog.codes
                )
        return shelf

    def files_read(self, shelf: Shelf, application: Document) -> list[Path]:
        """By a run, and so not to be replaced by its output."""
        documents = (application, *(layer.document for layer in shelf.rulebook.layers))
        return [*self.catalog.files(shelf.family.name), *(Path(each.name) for each in documents if each.name)]


def _paths(given: Iterable[FilePath] | FilePath) -> list[Path]:
    return [Path(given)] if isinstance(given, str | PathLike) else [Path(each) for each in given]
