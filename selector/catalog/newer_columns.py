"""An older file may use a heading for something of its own that has since become one of our columns."""

from collections.abc import Callable
from dataclasses import replace

from selector.catalog.columns import part_table
from selector.catalog.headings import Headings
from selector.catalog.rows import FileOptions, Reading
from selector.errors import Problem, SelectorError
from selector.rulebook.formats import is_newer_term


def without_misfits(read: Callable[[FileOptions], Reading], family: str, options: FileOptions) -> Reading:
    """Where a file's only mistakes are in newer columns, those are ignored, as they used to be."""
    try:
        return read(options)
    except SelectorError as error:
        if not all(_may_be_own(each.field or "", family, options) for each in error.problems):
            raise
        first = {each.field or "": each for each in reversed(error.problems)}
    skipping = replace(options, mapping={**options.mapping, **dict.fromkeys(first, "")})
    reading = without_misfits(read, family, skipping)
    reading.notices += [_ignored(each) for each in reversed(first.values())]
    return reading


def _may_be_own(heading: str, family: str, options: FileOptions) -> bool:
    """Never a flag: without it, a part could pass that should not."""
    if options.renamed(heading) != heading or heading in options.constants:
        return False
    found = Headings(part_table(family).columns).match(heading)
    if not found or found.column.kind == "flag" or found.column.required:
        return False
    return is_newer_term(family, found.column.name)


def _ignored(problem: Problem) -> Problem:
    return replace(problem, message=f"ignored this column, which can't be read as ours: {problem.message}")
