"""A table whose rows override a base application."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from selector import limits
from selector.catalog.headings import bracketed_unit
from selector.catalog.rows import FileOptions
from selector.engine.batches.cells import as_given, cleaned, field_value
from selector.errors import Problem, SelectorError, at, quoted, suggestion
from selector.families.editing.headings import Fields, Target
from selector.families.editing.overrides import Key, overridden, plain, spelt_out, value_at
from selector.families.family import Family
from selector.files.cells import about_error, is_error
from selector.files.documents import Document, section_of
from selector.files.layout import Row
from selector.files.notation import Notation
from selector.files.tables import LeftOut, read_table

_TITLE = ("project", "title")
_TOTALS = ("total", "totals", "grand total", "sum", "summe", "gesamt", "合計", "合计")


class Case(NamedTuple):
    """One row as it was read. It has an application only if it has no problems."""

    line: int
    name: str
    part: str
    inputs: dict[str, str | float | None]
    application: Mapping[str, Any]
    problems: tuple[Problem, ...]


class Cases:
    """Refuses a table whose headings are wrong. What is wrong with a row stays with that row."""

    def __init__(self, path: Path, base: Document, family: Family, options: FileOptions) -> None:
        self._document = base
        self._base: dict[str, Any] = plain(base.data)
        fields = Fields(family, self._base, of_columns=True)
        self.table = read_table(
            path,
            lambda text: fields.knows(options.renamed(text)),
            encoding=options.encoding,
            sheet=options.sheet,
            decimal=options.decimal,
        )
        self._targets = self._read_headings(fields, options)
        self.headings = [self.table.headings[column] for column in self._targets]
        with base.locating():
            self._prepare_base(fields, family)
        self._left_out = LeftOut()
        self._rows = list(self._read_rows())
        self.count = len(self._rows)
        self._notation = Notation(self.table.decimal) if options.decimal else self._shown_notation()
        if not self.count:
            raise SelectorError(
                Problem("the table has no rows below its headings. Add some.", file=str(path))
            )

    def __iter__(self) -> Iterator[Case]:
        return map(self._case, self._rows)

    def placed(self, problem: Problem) -> Problem:
        """A mistake in a section that no column touches is the base's, and gets its line there."""
        section = section_of(problem)
        if any(target.path[:1] == (section,) for target in self._targets.values()):
            return problem
        located = self._document.locate(problem)
        return located if located.line else problem

    def notices(self) -> Iterator[str]:
        """Someone who counts from 1 would change the wrong load, and nothing else would show it."""
        for column, target in self._targets.items():
            for depth, step in enumerate(target.path):
                if isinstance(step, int) and step and f"[{step}]" in self.table.headings[column]:
                    name = value_at(self._base, (*target.path[: depth + 1], "name"))
                    item = f"item {step + 1}, {quoted(name)}" if name else f"item {step + 1}"
                    yield f"Lists count from 0, so {target.path[depth - 1]}[{step}] is the base's {item}."
        named = max(self._targets, default=-1) + 1
        if short := next((row for row in self._rows if len(row.cells) < named), None):
            yield f"Line {short.line} has fewer cells than there are headings. Check that none has slipped."
        if bare := next(filter(self._changes_nothing, self._rows), None):
            yield f"Line {bare.line} has only a name, so it runs the base. Remove it if it is a title."
        yield from (each[0].upper() + each[1:] for each in self._left_out.notices())
        if self.table.encoding and self.table.encoding.doubt:
            yield str(self.table.encoding.doubt)
        if others := self.table.other_sheets:
            yield f"Read the sheet {quoted(self.table.sheet)}, and not {', '.join(map(quoted, others))}."

    def _changes_nothing(self, row: Row) -> bool:
        roles = {column: target.role for column, target in self._targets.items()}
        return all(roles.get(column) in ("name", "remark") for column, cell in enumerate(row.cells) if cell)

    def _read_rows(self) -> Iterator[Row]:
        """With one column there is nothing for a comma or semicolon to divide, so it belongs to the cell."""
        mark = self.table.delimiter or ""
        whole = len(self.table.headings) == 1 and mark in (",", ";")
        for row in self.table.rows(limits.BATCH_ROWS, self._left_out):
            yield Row(row.line, [mark.join(row.cells)]) if whole else row

    def _shown_notation(self) -> Notation:
        """The points of a range and the commas of a list prove nothing about the decimal mark."""
        numeric = {column for column, target in self._targets.items() if target.holds_numbers}
        cells = (cell for row in self._rows for column, cell in enumerate(row.cells) if column in numeric)
        telling = (cell for cell in cells if ".." not in cell and "[" not in cell)
        return Notation.shown_by(telling, point_is_usual=self.table.delimiter == ",")

    def _read_headings(self, fields: Fields, options: FileOptions) -> dict[int, Target]:
        targets: dict[int, Target] = {}
        seen: dict[object, str] = {}
        problems = []
        for theirs in options.mapping:
            if all(map(FileOptions(mapping={theirs: ""}).renamed, filter(None, self.table.headings))):
                hint = suggestion(theirs, self.table.headings)
                problems.append(Problem(f"--map names {quoted(theirs)}, which is no heading. {hint}"))
        for column, heading in enumerate(self.table.headings):
            if not heading:
                continue
            try:
                target = targets[column] = _target(heading, fields, options)
            except SelectorError as error:
                problems += at(error, field=heading)
                continue
            key = target.path or ("part" if target.role == "part" else (None, heading))
            if key in seen:
                problems.append(Problem(f"gives the same as {quoted(seen[key])}. Remove one.", heading))
            seen[key] = heading
        if problems:
            place = (self.table.name, self.table.heading_line)
            raise SelectorError(*(Problem(each.message, each.field, *place) for each in problems))
        return targets

    def _prepare_base(self, fields: Fields, family: Family) -> None:
        """Writes the base so that the table's paths lead into it."""
        for target in self._targets.values():
            key, *inner = target.path or ("",)
            value = value_at(self._base, (key,))
            if inner and isinstance(value, str) and not target.filters:
                self._base = overridden(self._base, {(key,): spelt_out(family.application, str(key), value)})
        only = value_at(self._base, ("only",))
        self._filters = {fields.filter_name(key): key for key in only} if isinstance(only, Mapping) else {}

    def _case(self, row: Row) -> Case:
        cells = [cleaned(cell) for cell in row.cells] + [""] * (len(self.table.headings) - len(row.cells))
        inputs, problems = {}, self._stray_cells(row, cells)
        changes: dict[tuple[Key, ...], object] = {}
        words = {"name": "", "part": ""}
        for column, target in self._targets.items():
            heading, cell = self.table.headings[column], cells[column]
            inputs[heading] = as_given(cell, target, self._notation)
            if target.role != "remark" and is_error(cell):
                problems.append(Problem(about_error(cell), heading))
            elif target.role in words:
                words[target.role] = f"{words[target.role]} {cell}".strip()
            elif cell and target.path:
                try:
                    changes |= self._changes(target, field_value(cell, target, self._notation))
                except SelectorError as error:
                    problems += at(error, field=heading)
        if words["name"].casefold().rstrip(":") in _TOTALS:
            problems.append(Problem("this row looks like the table's totals. Remove it, or rename it."))
        if words["name"]:
            changes.setdefault(_TITLE, words["name"])
        application = {}
        try:
            application = overridden(self._base, changes)
        except SelectorError as error:
            problems += error.problems
        return Case(row.line, words["name"], words["part"], inputs, application, tuple(problems))

    def _changes(self, target: Target, value: object) -> dict[tuple[Key, ...], object]:
        """A filter replaces the base's filter on that column, however that is spelt."""
        replaced = self._filters.get(str(target.path[1])) if target.filters else None
        return {**({("only", replaced): None} if replaced else {}), target.path: value}

    def _stray_cells(self, row: Row, cells: list[str]) -> list[Problem]:
        if misfit := self.table.misfit(row):
            return [Problem(misfit.message)]
        return [
            Problem(f"{quoted(cell)} stands in column {column + 1}, which has no heading. Give it one.")
            for column, cell in enumerate(cells)
            if cell and column not in self._targets
        ]


def _target(heading: str, fields: Fields, options: FileOptions) -> Target:
    """The unit in a renamed heading carries over, unless the new name has one."""
    ours = options.renamed(heading)
    if not ours:
        return Target("remark")
    target, symbol = fields.target(ours), bracketed_unit(heading)[1]
    if ours != heading and symbol and target.holds_numbers and not target.unit:
        return fields.target(f"{ours} [{symbol}]")
    return target
