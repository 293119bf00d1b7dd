"""The publications that ratings and rules come from."""

import csv
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple


class Source(NamedTuple):
    publisher: str
    publication: str
    edition: str
    url: str

    @property
    def citation(self) -> str:
        return ", ".join(filter(None, [self.publisher, self.publication, self.edition]))


def read_sources(path: Path) -> dict[str, Source]:
    with path.open(encoding="utf-8", newline="") as file:
        return {row["source"]: Source(*map(row.__getitem__, Source._fields)) for row in csv.DictReader(file)}


def cited(source: str, known: Mapping[str, Source]) -> tuple[str, str]:
    """The citation and the page that "key, page" stands for. Any other text is its own citation."""
    key, _, page = source.partition(",")
    found = known.get(key.casefold())
    return (found.citation, page) if found else (source, "")
