"""The columns that rule files add to a family's catalog."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from selector.catalog.columns import Column, PartTable, shared
from selector.catalog.headings import Headings
from selector.errors import Problem, SelectorError, quoted
from selector.quantities.units import unit
from selector.rulebook.method import Layer


def with_added(table: PartTable, layers: Sequence[Layer]) -> PartTable:
    """The same object for as long as the declarations stay the same."""
    added = list[Column]()
    for rules, document in layers:
        for name, each in rules.columns.items():
            column = replace(Column(name, each.label or name), **each.model_dump(exclude={"label"}))
            known = Headings([*table.by_name.values(), *added])
            if not (taken := known.match(name) or known.match(column.heading)):
                added.append(column)
            # A file may declare what another file, or a later release, declares too.
            elif _form(taken.column) != _form(column) or taken.column in shared().joined:
                message = (
                    f"the catalog already has the column {quoted(taken.column.heading)}. Rename this one."
                )
                raise SelectorError(document.locate(Problem(message, f"columns.{name}")))
    return _extended(table, tuple(added)) if added else table


def _form(column: Column) -> tuple[object, ...]:
    return column.name, column.kind, unit(column.unit).dimension


@lru_cache(maxsize=64)
def _extended(table: PartTable, added: tuple[Column, ...]) -> PartTable:
    own = table.columns[: -len(shared().last)]
    return replace(table, columns=(*own, *added, *shared().last))
