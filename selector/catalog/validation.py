"""Checking catalog files: duplicates, units, sources, and that figures agree with one another."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from selector.catalog import FAMILY_NAMES, family_name
from selector.catalog.catalog import Catalog
from selector.catalog.columns import part_table
from selector.catalog.part_files import no_family, open_parts, part_keys, read_parts
from selector.catalog.plausibility import implausible
from selector.catalog.records import where_word
from selector.catalog.rows import FileOptions, Reading
from selector.catalog.shipped import part_files
from selector.catalog.side_files import read_side_table
from selector.errors import Problem, SelectorError, quoted, suggestion


@dataclass
class Findings:
    """A mistake or a doubt makes a file fail; a notice doesn't."""

    files: int = 0
    rows: int = 0
    mistakes: list[Problem] = field(default_factory=list)
    doubts: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)


def validate_files(
    catalog: Catalog, files: Sequence[Path], family: str | None, options: FileOptions
) -> Findings:
    """A user's files, each as an import would read it."""
    findings, family = Findings(), family_name(family) if family else None
    for path in files:
        if reading := _checked(catalog, path, family, options, findings):
            findings.notices += reading.notices
    return findings


def validate_shipped(family: str | None = None) -> Findings:
    """Our own files, in which every column and source must also be known, and no part in two files."""
    findings, sources = Findings(), Catalog().sources()
    for name in [family_name(family)] if family else FAMILY_NAMES:
        seen: dict[tuple[str, str], str] = {}
        for path in part_files(name):
            if reading := _checked(Catalog(), path, name, FileOptions(decimal="."), findings):
                reading.problems += [notice for notice in reading.notices if notice.field is None]
                _check_sources(reading, sources)
                _check_unique(reading, seen, path.name)
                findings.mistakes += reading.problems
        for side in part_table(name).side_tables:
            reading = read_side_table(side)
            _check_sources(reading, sources)
            findings.mistakes += [*reading.problems, *reading.notices]
    return findings


def _checked(
    catalog: Catalog, path: Path, family: str | None, options: FileOptions, findings: Findings
) -> Reading | None:
    findings.files += 1
    try:
        table, likely = open_parts(path, options, catalog.tables())
        if not (family or likely):
            raise no_family(table)
        columns = catalog.table(family) if family else likely[0]
        reading = read_parts(table, columns, options)
    except SelectorError as error:
        findings.mistakes += error.problems
        return None
    findings.rows += reading.records.count
    findings.doubts += implausible(reading, columns, most=100)
    return reading


def _check_sources(reading: Reading, sources: Mapping[str, object]) -> None:
    cited = reading.records.text("source")
    reading.refuse(
        where_word(cited, lambda word: word not in sources),
        "source",
        lambda row: f"{quoted(cited.at(row))} is not in sources.csv. {suggestion(cited.at(row), sources)}",
    )


def _check_unique(reading: Reading, seen: dict[tuple[str, str], str], file: str) -> None:
    for row, key in enumerate(part_keys(reading.records)):
        first = seen.setdefault(key, file)
        if first != file:
            reading.problems.append(
                reading.problem(f"this part is also in {first}. Keep one.", row, "part_number")
            )
