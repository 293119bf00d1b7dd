"""Every part that a run can choose from."""

import threading
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from selector import paths
from selector.catalog import FAMILY_NAMES, family_name
from selector.catalog.added import with_added
from selector.catalog.codes.library import Codes
from selector.catalog.columns import PartTable, part_table
from selector.catalog.database import Connection, connect
from selector.catalog.lookup import matching_rows
from selector.catalog.names import Names
from selector.catalog.naming import Named, Namer
from selector.catalog.parts import Parts
from selector.catalog.plausibility import implausible
from selector.catalog.records import Records, same_word
from selector.catalog.shipped import shipped_files
from selector.catalog.sources import Source, read_sources
from selector.catalog.store import default_store, named_store, signature
from selector.catalog.view import create_view
from selector.errors import Problem, SelectorError, quoted
from selector.rulebook.library import RuleLibrary

if TYPE_CHECKING:
    from selector.catalog.rows import FileOptions

Cached = TypeVar("Cached")

_NOTHING_ALIKE = (
    "Nothing in the catalog is like it. To add it, fill in the table that `selector catalog columns FAMILY "
    "--format csv` prints, and give it to `selector catalog import` or --catalog."
)


class Catalog:
    """The shipped parts, then the user's store, then `catalogs`; a later row replaces an earlier one.

    Threads may share it. A family is loaded when first asked for, and again when one of its files changes.
    """

    def __init__(
        self,
        catalogs: Sequence[Path] = (),
        store: Path | None = None,
        mapping: Mapping[str, str] | None = None,
        encoding: str | None = None,
        rules: RuleLibrary | None = None,
    ) -> None:
        self.catalogs = tuple(Path(path) for path in catalogs)
        self.serves_every_family = False  # as a server's does, where each of `catalogs` goes to its own
        self._mapping, self._encoding = dict(mapping or {}), encoding
        self._store = None if store is None else Path(store)
        self._rules = rules
        self._cache: dict[Hashable, tuple[object, Any]] = {}
        self._lock = threading.RLock()

    @property
    def store(self) -> Path:
        return named_store(self._store) or default_store()

    def table(self, family: str) -> PartTable:
        """The family's columns, with those that the user's rule files add."""
        table = part_table(family)
        return with_added(table, self._rules.adding_columns(table.family)) if self._rules else table

    def tables(self) -> list[PartTable]:
        return [self.table(family) for family in FAMILY_NAMES]

    def files(self, family: str) -> list[Path]:
        """All that a family's parts may be read from."""
        return [*shipped_files(family), self.store, *self.catalogs]

    def missing_store(self) -> tuple[str, ...]:
        """A warning if the store was named and isn't there: a slip in its name would drop the user's rows."""
        named = named_store(self._store)
        if named is None or signature(named):
            return ()
        return (f"The store {named} doesn't exist, so none of your imported parts or prices is used.",)

    def parts(self, family: str) -> Parts:
        """One family's parts. If `catalogs` were given, at least one must be for this family."""
        family = family_name(family)
        if self.serves_every_family:
            return self._parts(family, only_likeliest=True)
        if self.catalogs and not self._files_for(family):
            raise SelectorError(*(self._other_family(path, family) for path in self.catalogs))
        return self._parts(family)

    def every_family(self) -> list[Parts]:
        return [self._parts(family, only_likeliest=True) for family in FAMILY_NAMES]

    @property
    def codes(self) -> Codes:
        """The order codes. The user's own lie beside one of `catalogs`, or beside the store."""
        return Codes([path.parent for path in (*self.catalogs, self.store)])

    def find(self, text: str, family: str | None = None) -> tuple[Parts, int]:
        found = self.named(text, family)
        return found.parts, found.row

    def named(self, text: str, family: str | None = None) -> Named:
        """The one part that a number, VENDOR:PART or an order code names."""
        namer = self.namer(family)
        if found := namer.named(text):
            return found
        for other in self.every_family() if family else ():
            if matching_rows(other, text) or Namer([self._names(other)]).named(text):
                raise SelectorError(
                    f"{quoted(text)} is in the {other.table.family} catalog, not the {family} catalog."
                )
        raise SelectorError(
            " ".join(
                [f"unknown part {quoted(text)}.", *self.missing_store(), namer.hint(text) or _NOTHING_ALIKE]
            )
        )

    def namer(self, family: str | None = None) -> Namer:
        return Namer(
            [self._names(each) for each in ([self.parts(family)] if family else self.every_family())]
        )

    def _names(self, parts: Parts) -> Names:
        return self._cached(("names", parts.table.family), [], lambda: Names(parts, self.codes), parts)

    def sources(self) -> Mapping[str, Source]:
        path = paths.CATALOG / "sources.csv"
        return self._cached("sources", [path], lambda: read_sources(path))

    def _parts(self, family: str, only_likeliest: bool = False) -> Parts:
        own = self._files_for(family, only_likeliest)
        files = [*shipped_files(family), *self.codes.files(family), self.store, *own]
        table = self.table(family)
        return self._cached((family, own), files, lambda: self._load(table, own), table)

    def create_views(self, connection: Connection) -> list[PartTable]:
        """Of every family, in the caller's own database."""
        tables = self.tables()
        for table in tables:
            files = self._read(self._files_for(table.family, only_likeliest=True), table, [])
            create_view(connection, table, self.store, files, self.codes)
        return tables

    def _load(self, table: PartTable, own: Sequence[Path]) -> Parts:
        connection, notices = connect(), list(self.missing_store())
        try:
            view = create_view(connection, table, self.store, self._read(own, table, notices), self.codes)
        except BaseException:
            connection.close()  # or a traceback that is kept would keep the store open
            raise
        return Parts(table, connection, view.own_rows, view.has_prices, notices)

    def _read(self, files: Sequence[Path], table: PartTable, notices: list[str]) -> Iterator[Records]:
        for path in files:
            from selector.catalog.part_files import open_parts, read_parts

            reading = read_parts(open_parts(path, self._options, [table])[0], table, self._options)
            notices += map(str, [*reading.notices, *implausible(reading, table)])
            reading.records.texts["origin"] = same_word(origin_name(path), reading.records.count)
            yield reading.records

    @property
    def _options(self) -> "FileOptions":
        """The readers of tables are imported late, because most runs have no file to read."""
        from selector.catalog.rows import FileOptions

        # Among several files, a heading need not be in each.
        several = len(self.catalogs) > 1
        return FileOptions(
            self._encoding, mapping=self._mapping, shared_mapping=several, shared_encoding=True
        )

    def _files_for(self, family: str, only_likeliest: bool = False) -> tuple[Path, ...]:
        count = 1 if only_likeliest else None
        return tuple(path for path in self.catalogs if family in self._families_of(path)[:count])

    def _families_of(self, path: Path) -> list[str]:
        def detect() -> list[str]:
            from selector.catalog.part_files import no_family, open_parts

            table, families = open_parts(path, self._options, self.tables())
            if not families:
                raise no_family(table)
            return [each.family for each in families]

        return self._cached(path, [path], detect)

    def _other_family(self, path: Path, family: str) -> Problem:
        message = f"its headings are those of a {self._families_of(path)[0]} catalog, not a {family} catalog."
        return Problem(f"{message} Leave it out of this run.", file=str(path))

    def _cached(
        self, key: Hashable, files: Iterable[Path], load: Callable[[], Cached], rests_on: object = None
    ) -> Cached:
        with self._lock:
            state = rests_on, [(path, signature(path)) for path in files]
            if key not in self._cache or self._cache[key][0] != state:
                self._cache.pop(key, None)
                self._cache[key] = (state, load())
            value: Cached = self._cache[key][1]
            return value


def origin_name(path: Path) -> str:
    """The file's name as text that can be stored, whatever bytes it has."""
    return path.name.encode(errors="replace").decode()
