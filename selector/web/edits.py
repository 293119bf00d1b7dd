"""Changes to a form that take more than typing."""

from collections.abc import Mapping

from selector.families.editing.headings import Fields
from selector.families.editing.overrides import plain
from selector.files.documents import Document
from selector.jobs.exploration.trials import Trials
from selector.jobs.selection.request import shelf_for, to_select
from selector.jobs.workspace import Workspace
from selector.web.typed import name_of, path_of


def without_item(texts: Mapping[str, str], item: str) -> dict[str, str]:
    """Those after it in its list move up."""
    *items, removed = path_of(item)
    kept, depth = {}, len(items)
    for name, text in texts.items():
        path = list(path_of(name))
        index = path[depth] if path[:depth] == items and path[depth:] else None
        if isinstance(index, int) and isinstance(removed, int) and index > removed:
            path[depth] = index - 1
        if index != removed:
            kept[name_of(tuple(path))] = text
    return kept


def changed(workspace: Workspace, document: Document, changes: Mapping[str, str | None]) -> dict[str, object]:
    """The application with a piece of advice or a design applied, just as that was sized."""
    request = to_select(shelf_for(workspace, document), document, "size")
    fields = Fields(request.shelf.family, plain(request.application))
    by_path = {fields.target(name).path: value for name, value in changes.items()}
    return Trials(request, "size").as_written(by_path)
