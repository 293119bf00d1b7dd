"""An application, read and ready to be sized."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from selector.catalog.naming import Named
from selector.errors import all_or_every_mistake
from selector.families.application import Application
from selector.families.family import Duty
from selector.families.sources import family_of, read_application, top_level
from selector.files.documents import Document
from selector.jobs.selection.as_coded import (
    about_the_guide,
    as_coded,
    asks_for_seals,
    coded_values,
    options_of,
    with_seals_of,
)
from selector.jobs.selection.shelf import Shelf
from selector.jobs.selection.sizing import Chunk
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
    coded: Mapping[str, float] = {}  # what the order code of a checked part adds to the inputs
    found: Named | None = None  # that part

    def with_code(self, coded: Mapping[str, float]) -> "Request":
        if not coded:
            return self
        inputs = self.shelf.rulebook.inputs({**self.duty.values, **coded}, self.duty.labels)
        return self._replace(inputs=inputs, coded=coded)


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
    """Of one part, given as PART, VENDOR:PART or an order code, whatever `only` says."""
    with document.reading():
        family = family_of(document)
        application, found = all_or_every_mistake(
            lambda: read_application(document, family), lambda: workspace.catalog.named(part, family.name)
        )
        shelf = workspace.shelf(family, found.parts)
        rows, disagreements = np.array([found.row], dtype=np.intp), list[str]()
        if found.code:
            shelf = shelf.with_part(
                found, not asks_for_seals(application), options_of(application, found.code)
            )
            application, disagreements = as_coded(application, found.code)
        request = request_of(document, application, shelf, rows, None)
        if found.code:
            request = request.with_code(coded_values(application, found.code))
            chunk = Chunk(shelf, request.inputs, shelf.method_of(found.row), rows)
            disagreements = [*about_the_guide(found.code, chunk), *disagreements]
    return request._replace(remarks=[*disagreements, *found.remarks, *request.remarks], found=found)


def for_other_parts(request: Request) -> Request:
    """Of a check: a code's preload, accuracy and length are one vendor's, and only its seals carry over."""
    if not request.found or not request.found.code:
        return request
    with request.document.reading():
        application = read_application(request.document, request.shelf.family)
        application = with_seals_of(application, request.found.code)
        return request_of(request.document, application, request.shelf, request.rows, None)


def request_of(
    document: Document, application: Application, shelf: Shelf, rows: Rows, ranking: str | None
) -> Request:
    duty = shelf.family.duty_of(application)
    inputs = shelf.rulebook.inputs(duty.values, duty.labels)
    return Request(document, application, duty, inputs, shelf, rows, ranking, list(document.echoes))
