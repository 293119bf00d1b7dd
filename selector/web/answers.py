"""What the pages show beside their forms, as pieces of HTML, and the reports of it."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal

from fastapi import APIRouter, Response

from selector.engine.reports import adviser, calculation_writer, exploration_writer, selection_writer
from selector.errors import SelectorError
from selector.jobs.calculations.sheet import calculate
from selector.jobs.calculations.worked_sheet import WorkedSheet
from selector.jobs.exploration import wording
from selector.jobs.exploration.search import Survey, explore
from selector.jobs.selection.selection import Selection, check, select
from selector.report.calculation import calculation_report
from selector.report.content import sentences
from selector.report.figures.exploration import figure as exploration_figure
from selector.report.selection import selection_report
from selector.report.templating import blocks_of
from selector.web.drafts import draft_figure, first_figure
from selector.web.parts import short_list, side_by_side
from selector.web.rendering import html
from selector.web.replies import ReportFormat, report_reply
from selector.web.site import SLOW, Here, Site
from selector.web.state import MOST_COMPARED, State

router = APIRouter(prefix="/page")

_LINES = 200  # of the short list: every series, since the browser sorts and filters it


@router.post("/selection")
def selection(site: Here, state: State) -> Response:
    return _answer_or_mistakes(site, state, _selection)


@router.post("/calculation")
def calculation(site: Here, state: State) -> Response:
    return _answer_or_mistakes(site, state, _calculation)


@router.post("/outline")
def outline(site: Here, state: State) -> Response:
    """The design as it is, before it is explored."""
    return _answer_or_mistakes(site, state, _outline)


@router.post("/advice", dependencies=SLOW)
def advice(site: Here, state: State) -> Response:
    return html("advice", advice=adviser(_selected(site, state, 1))(), units=state.units)


@router.post("/exploration", dependencies=SLOW)
def exploration(site: Here, state: State) -> Response:
    return _answer_or_mistakes(site, state, _exploration)


@router.post("/report/{job}/{format}", dependencies=SLOW)
def report(
    site: Here, state: State, job: Literal["select", "check", "explore", "calc"], format: ReportFormat
) -> Response:
    workspace = site.workspace
    if job == "calc":
        writer = calculation_writer(workspace, _worked(site, state))
    elif job == "explore":
        writer = exploration_writer(workspace, _survey(site, state))
    else:
        found = _checks(site, state)[0] if job == "check" and state.chosen else _selected(site, state, 10)
        writer = selection_writer(workspace, found, adviser(found))
    return report_reply(writer, format, state.units)


@router.post("/export/{ending}", dependencies=SLOW)
def export(site: Here, state: State, ending: Literal["xlsx", "dxf"]) -> Response:
    with TemporaryDirectory() as folder:
        path = Path(folder) / f"export.{ending}"
        _worked(site, state).export(path)
        return Response(path.read_bytes(), media_type="application/octet-stream")


def _answer_or_mistakes(site: Site, state: State, answer: Callable[[Site, State], Response]) -> Response:
    subject = state.subject(site.workspace)
    if state.is_blank:
        return html("blank", subject=subject)
    try:
        return answer(site, state)
    except SelectorError as error:
        problems, figure = error.problems, None
    if state.kind == "family":
        with suppress(SelectorError):
            figure = draft_figure(site.workspace, state.data(site.workspace), state.units)
    return html("mistakes", problems=problems, figure=figure, brand=site.brand)


def _selection(site: Site, state: State) -> Response:
    found, brand, units = _selected(site, state, _LINES), site.brand, state.units
    whole, checks = selection_report(found, units), _checks(site, state)
    detailed = selection_report(checks[0], units) if len(checks) == 1 else whole
    headings, lines = short_list(found, units)
    return html(
        "selection",
        brand=brand,
        report=whole,
        block=blocks_of(whole, brand),
        figure=first_figure(whole.exhibits),
        headings=headings,
        lines=lines,
        chosen=state.chosen,
        most_compared=MOST_COMPARED,
        detailed=detailed,
        detail=blocks_of(detailed, brand),
        compared=[each.parts[0].name for each in checks],
        comparison=side_by_side(checks, units) if len(checks) > 1 else None,
    )


def _outline(site: Site, state: State) -> Response:
    whole, brand = selection_report(_selected(site, state, 1), state.units), site.brand
    return html("outline", brand=brand, block=blocks_of(whole, brand), figure=first_figure(whole.exhibits))


def _exploration(site: Site, state: State) -> Response:
    try:
        survey, units = _survey(site, state), state.units
    except SelectorError as error:
        _selected(site, state, 1)  # raises the form's own mistakes; a range's must not be marked there
        raise SelectorError(*(replace(each, file="What may change") for each in error.problems)) from None
    headings, rows = wording.design_table(survey, units)
    doubts = survey.designs[0].selection.doubts if survey.designs else ()
    return html(
        "exploration",
        brand=site.brand,
        verdict=sentences([wording.verdict(survey), wording.as_it_is(survey)], units),
        warnings=sentences([*survey.warnings, *doubts], units),
        figure=exploration_figure(survey, units),
        headings=headings,
        rows=rows,
        choices={str(design.part.rank): design.choices for design in survey.designs},
        note=wording.table_note(survey),
    )


def _calculation(site: Site, state: State) -> Response:
    worked = _worked(site, state)
    whole = calculation_report(worked, state.units)
    return html("calculation", sheet=worked.sheet, report=whole, block=blocks_of(whole, site.brand))


def _selected(site: Site, state: State, top: int) -> Selection:
    return select(site.workspace, state.document(site.workspace), top, state.rank)


def _checks(site: Site, state: State) -> list[Selection]:
    return [check(site.workspace, state.document(site.workspace), part) for part in state.chosen]


def _survey(site: Site, state: State) -> Survey:
    return explore(site.workspace, state.document(site.workspace), state.vary, state.rank)


def _worked(site: Site, state: State) -> WorkedSheet:
    return calculate(site.workspace, state.name, state.document(site.workspace), {})
