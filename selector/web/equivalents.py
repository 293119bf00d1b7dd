"""The box for a part number or a parts list."""

import re
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from fastapi import APIRouter, Response

from selector.errors import SelectorError
from selector.files.spreadsheets import xlsx_bytes
from selector.jobs.equivalents import wording
from selector.jobs.equivalents.bom import list_equivalents
from selector.jobs.equivalents.bom_files import PartsList, read_list
from selector.jobs.equivalents.finding import find_equivalents
from selector.jobs.equivalents.result import MATCHES
from selector.jobs.selection.wording import governing_text, money
from selector.quantities.display import shown_unit
from selector.web.rendering import html
from selector.web.site import SLOW, Here, Site
from selector.web.state import Wanted

router = APIRouter(prefix="/page")

_LINES = 40


@router.post("/equivalents", dependencies=SLOW)
def equivalents(site: Here, wanted: Wanted) -> Response:
    lines = wanted.parts.strip().splitlines()
    if not lines:
        return html("no_part")
    try:
        if len(lines) == 1 and not re.search(r"[\t;|]", lines[0]):
            return _of_one(site, wanted, lines[0])
        listed = _pasted(wanted.parts)
        answers = list_equivalents(site.workspace, listed.lines, wanted.vendors)
        answered = list(zip(listed.rows, answers, strict=True))
        return html("parts_list", lines=answered, money=money, sized=wanted.sized)
    except SelectorError as error:
        return html("mistakes", problems=error.problems, figure=None, brand=site.brand)


@router.post("/equivalents/xlsx", dependencies=SLOW)
def workbook(site: Here, wanted: Wanted) -> Response:
    listed = _pasted(wanted.parts)
    answers = list_equivalents(site.workspace, listed.lines, wanted.vendors)
    return Response(xlsx_bytes(*listed.answered(answers)), media_type="application/octet-stream")


def _pasted(text: str) -> PartsList:
    """Read as the command reads a file, so that the headings say which column names the part."""
    with TemporaryDirectory() as folder:
        path = Path(folder) / "list.txt"
        path.write_bytes(text.encode("utf-8-sig", errors="replace"))
        try:
            return read_list(path)
        except SelectorError as error:
            raise SelectorError(*(replace(each, file="The parts list") for each in error.problems)) from None


def _of_one(site: Site, wanted: Wanted, part: str) -> Response:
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
        matches=MATCHES,
        governing_text=governing_text,
        shown_unit=shown_unit,
    )
