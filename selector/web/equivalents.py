"""The box for a part number or a parts list."""

import re

from fastapi import APIRouter, Response

from selector.errors import SelectorError
from selector.jobs.equivalents import wording
from selector.jobs.equivalents.bom import list_equivalents
from selector.jobs.equivalents.finding import find_equivalents
from selector.jobs.selection.wording import governing_text, money
from selector.quantities.display import shown_unit
from selector.web.rendering import html
from selector.web.site import SLOW, Here, Site
from selector.web.state import PartsList

router = APIRouter(prefix="/page")

_LINES = 40


@router.post("/equivalents", dependencies=SLOW)
def equivalents(site: Here, wanted: PartsList) -> Response:
    lines = wanted.parts.strip().splitlines()
    if not lines:
        return html("no_part")
    try:
        if len(lines) == 1 and not re.search(r"[\t;|]", lines[0]):
            return _of_one(site, wanted, lines[0])
        answers = list_equivalents(site.workspace, lines, wanted.vendors)
        answered = list(zip(lines, answers, strict=True))
        return html("parts_list", lines=answered, money=money, sized=wanted.sized)
    except SelectorError as error:
        return html("mistakes", problems=error.problems, figure=None, brand=site.brand)


def _of_one(site: Site, wanted: PartsList, part: str) -> Response:
    if wanted.sized and wanted.is_blank:
        raise SelectorError("Describe your application on the Select page first.")
    application = wanted.document(site.workspace) if wanted.sized else None
    only = {"vendor": wanted.vendors} if wanted.vendors else {}
    search = find_equivalents(site.workspace, part, application, _LINES, only, None)
    found = search.result
    return html(
        "equivalents",
        family=search.family,
        found=found,
        application=wanted.texts.get("project.title", "").strip(),
        sized=dict(zip((found.original, *found.equivalents), search.sized, strict=False)),
        units=wanted.units,
        wording=wording,
        governing_text=governing_text,
        shown_unit=shown_unit,
    )
