"""An application, read and ready to be sized."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from selector.catalog.lookup import how_it_was_read
from selector.errors import all_or_every_mistake
from selector.families.application import Application
from selector.families.family import Duty
from selector.families.sources import family_of, read_application, top_level
from selector.files.documents import Document
from selector.jobs.selection.shelf import Shelf
from selector.jobs.workspace import Workspace
from selector.quantities.arrays import Rows
from selector.rulebook.inputs import Inputs


class Request(NamedTuple):
    document: Document
    application: Application
    duty: Duty
    inputs: Inputs  # the duty, as the rules take it
    shelf: Shelf
    rows: Rows  # of the parts to size
    ranking: str | None  # None for the check of one part
    remarks: Sequence[str]  # on how it was read


def shelf_for(workspace: Workspace, document: Document) -> Shelf:
    with document.reading():
        return workspace.shelf(family_of(document))


def to_select(shelf: Shelf, document: Document, ranking: str) -> Request:
    """Of all the parts that the application's `only` leaves."""
    with document.reading():
        only = top_level(document, "only")
        application, rows = all_or_every_mistake(
            lambda: read_application(document, shelf.family),
            lambda: shelf.matching(only if isinstance(only, Mapping) else {}),
        )
        return request_of(document, application, shelf, rows, ranking)


def to_check(workspace: Workspace, document: Document, part: str) -> Request:
    """Of one part, given as PART or VENDOR:PART, whatever `only` says."""
    with document.reading():
        family = family_of(document)
        application, found = all_or_every_mistake(
            lambda: read_application(document, family), lambda: workspace.catalog.find(part, family.name)
        )
        parts, row = found
        shelf, rows = workspace.shelf(family, parts), np.array([row], dtype=np.intp)
        request = request_of(document, application, shelf, rows, None)
    return request._replace(remarks=[*how_it_was_read(parts, row, part), *request.remarks])


def request_of(
    document: Document, application: Application, shelf: Shelf, rows: Rows, ranking: str | None
) -> Request:
    duty = shelf.family.duty(application)
    inputs = shelf.rulebook.inputs(duty.values, duty.labels)
    return Request(document, application, duty, inputs, shelf, rows, ranking, list(document.echoes))
