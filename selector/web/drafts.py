"""The drawing of an application that isn't complete or correct yet."""

from collections.abc import Iterable, Mapping
from typing import Any

from selector.errors import SelectorError
from selector.files.documents import Document
from selector.jobs.selection.request import shelf_for, to_select
from selector.jobs.selection.selection import select
from selector.jobs.workspace import Workspace
from selector.quantities.display import UnitSystem
from selector.report.exhibits import Exhibit, Figure
from selector.report.figures.draft import bare_layout
from selector.report.figures.registry import OF_FAMILY
from selector.web.typed import FieldPath, path_of

_ROUNDS = 6  # leaving one thing out can fault another: a life needs its motion
_LAYOUT = ("family", "layout", "mounting")
_ANY_LOAD = {"masses": [{"mass": "1 kg"}]}


def first_figure(exhibits: Iterable[Exhibit]) -> Figure | None:
    return next((each for each in exhibits if isinstance(each, Figure)), None)


def draft_figure(workspace: Workspace, data: Mapping[str, Any], units: UnitSystem) -> Figure | None:
    """Of what remains without the loads and sections that have mistakes."""
    for _ in range(_ROUNDS):
        try:
            selection = select(workspace, Document(data), 1)
        except SelectorError as error:
            data = _without(data, map(path_of, error.fields))
        else:
            return first_figure(OF_FAMILY[selection.family.name](selection, units))
    bare = Document({key: data[key] for key in _LAYOUT if key in data} | _ANY_LOAD)
    try:
        return bare_layout(to_select(shelf_for(workspace, bare), bare, "size"), units)
    except SelectorError:
        return None


def _without(data: Mapping[str, Any], faults: Iterable[FieldPath]) -> dict[str, Any]:
    """A list loses the faulty item; any other section goes as a whole."""
    places = {path[:2] if path[1:] and isinstance(path[1], int) else path[:1] for path in faults}
    return {
        key: [item for at, item in enumerate(value) if (key, at) not in places]
        if isinstance(value, list)
        else value
        for key, value in data.items()
        if (key,) not in places
    }
