"""The box for a part number or a parts list."""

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
        if len(lines) == 1 and "\t" not in lines[0]:
            return _of_one(site, wanted, lines[0])
        answers = list_equivalents(site.workspace, lines, wanted.vendors)
        return html("parts_list", lines=list(zip(lines, answers, strict=True)), money=money)
    except SelectorError as error:
        return html("mistakes", problems=error.problems, figure=None, brand=site.brand)


def _of_one(site: Site, wanted: PartsList, part: str) -> Response:
    application = wanted.document(site.workspace) if wanted.sized else None
    only = {"vendor": wanted.vendors} if wanted.vendors else {}
    search = find_equivalents(site.workspace, part, application, _LINES, only, None)
    found = search.result
    return html(
        "equivalents",
        family=search.family,
        found=found,
        sized=dict(zip((found.original, *found.equivalents), search.sized, strict=False)),
        units=wanted.units,
        wording=wording,
        governing_text=governing_text,
        shown_unit=shown_unit,
    )
