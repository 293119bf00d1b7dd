"""The JSON API. A body is what the command reads from a file, and a query holds the command's options."""

from dataclasses import asdict
from typing import Annotated

from fastapi import APIRouter, Depends, Query, Request, Response
from pydantic import BaseModel, ConfigDict, Field

from selector.engine.reports import adviser, calculation_writer, exploration_writer, selection_writer
from selector.errors import Problem, SelectorError
from selector.files.documents import Document, parse_document
from selector.jobs.calculations.sheet import calculate
from selector.jobs.equivalents.bom import list_equivalents
from selector.jobs.equivalents.finding import find_equivalents
from selector.jobs.exploration import search
from selector.jobs.exploration.result import exploration_of
from selector.jobs.reportable import FORMAT
from selector.jobs.selection import selection
from selector.jobs.selection.as_json import ResultJson, result_json
from selector.jobs.selection.ranking import RANKINGS
from selector.quantities.display import UnitSystem
from selector.web.description import APPLICATION, INPUTS, LINES, described
from selector.web.replies import Problems, ReportFormat, json_reply, report_reply
from selector.web.reply_shapes import CalculationJson, EquivalentsJson, ExplorationJson, PartsListJson
from selector.web.site import SLOW, Here, Site

_REFUSALS = {403: "A foreign Host or Origin", 413: "Too large a body", 422: "Bad input"}

router = APIRouter(
    prefix="/api",
    responses={status: {"model": Problems, "description": words} for status, words in _REFUSALS.items()},
    generate_unique_id_function=lambda route: route.name,
)


class Options(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Ranked(Options):
    rank: str = Field("size", description=f"What comes first: {', '.join(RANKINGS)}.")


class Select(Ranked):
    top: int = Field(10, ge=1, description="Lines to give.")
    all: bool = Field(False, description="Every part, failing ones too, ungrouped.")
    advice: bool = Field(False, description="Try other designs, and say what helps.")


class Check(Options):
    part: str = Field(description="PART or VENDOR:PART.")
    advice: bool = Field(False, description="Try other designs, and say what helps.")


class Replacing(Options):
    vendor: list[str] = Field([], description="Only these vendors' parts.")
    family: str | None = Field(None, description="Where two families have a part of this number.")


class Equivalent(Replacing):
    part: str = Field(description="PART or VENDOR:PART.")
    top: int = Field(20, ge=1, description="Lines to give.")


class Explore(Ranked):
    vary: list[str] = Field(description="Such as `layout.block_spacing=150..700 mm` or `layout.rails=1,2`.")


class Reporting(Options):
    format: ReportFormat = "pdf"
    units: UnitSystem = "si"


class SelectReport(Reporting, Select):
    advice: bool = True


class CheckReport(Reporting, Check):
    advice: bool = True


class ExploreReport(Reporting, Explore):
    pass


async def _body(request: Request) -> bytes:
    return await request.body()


Body = Annotated[bytes, Depends(_body)]


@router.post("/select", **described(APPLICATION, ResultJson))
def select(site: Here, body: Body, options: Annotated[Select, Query()]) -> Response:
    """Rank the catalog for an application."""
    return _result(_selected(site, body, options), options.advice)


@router.post("/select/report", dependencies=SLOW, **described(APPLICATION))
def select_report(site: Here, body: Body, options: Annotated[SelectReport, Query()]) -> Response:
    """The report of a selection."""
    return _report(site, _selected(site, body, options), options)


@router.post("/check", **described(APPLICATION, ResultJson))
def check(site: Here, body: Body, options: Annotated[Check, Query()]) -> Response:
    """Size one part, with every step."""
    return _result(selection.check(site.workspace, _document(body), options.part), options.advice)


@router.post("/check/report", dependencies=SLOW, **described(APPLICATION))
def check_report(site: Here, body: Body, options: Annotated[CheckReport, Query()]) -> Response:
    """The report of one part."""
    return _report(site, selection.check(site.workspace, _document(body), options.part), options)


@router.post("/equivalent", **described(APPLICATION | {"required": False}, EquivalentsJson))
def equivalent(site: Here, body: Body, options: Annotated[Equivalent, Query()]) -> Response:
    """List the parts that bolt in place of a part. With an application, each is sized for it."""
    application = _document(body) if body.strip() else None
    only = {"vendor": options.vendor} if options.vendor else {}
    found = find_equivalents(site.workspace, options.part, application, options.top, only, options.family)
    return json_reply(found.result.to_dict())


@router.post("/equivalent/list", dependencies=SLOW, **described(LINES, PartsListJson))
def equivalent_list(site: Here, body: Body, options: Annotated[Replacing, Query()]) -> Response:
    """An equivalent for each line of a parts list. Tabs or semicolons part a line's cells."""
    answers = list_equivalents(site.workspace, _text(body).splitlines(), options.vendor, options.family)
    return json_reply({"format": FORMAT, "lines": [each.to_dict() for each in answers]})


@router.post("/explore", dependencies=SLOW, **described(APPLICATION, ExplorationJson))
def explore(site: Here, body: Body, options: Annotated[Explore, Query()]) -> Response:
    """For each size that can pass, find the nearest design within ranges."""
    survey = search.explore(site.workspace, _document(body), options.vary, options.rank)
    return json_reply(exploration_of(survey, exploration_writer(site.workspace, survey), ()).to_dict())


@router.post("/explore/report", dependencies=SLOW, **described(APPLICATION))
def explore_report(site: Here, body: Body, options: Annotated[ExploreReport, Query()]) -> Response:
    """The report of an exploration."""
    survey = search.explore(site.workspace, _document(body), options.vary, options.rank)
    return report_reply(exploration_writer(site.workspace, survey), options.format, options.units)


@router.post("/calc/{name}", **described(INPUTS, CalculationJson))
def calc(site: Here, name: str, body: Body) -> Response:
    """Run a design calculation. `selector calc` lists them."""
    return json_reply(calculate(site.workspace, name, _document(body), {}).to_dict())


@router.post("/calc/{name}/report", dependencies=SLOW, **described(INPUTS))
def calc_report(site: Here, name: str, body: Body, options: Annotated[Reporting, Query()]) -> Response:
    """The report of a design calculation."""
    worked = calculate(site.workspace, name, _document(body), {})
    return report_reply(calculation_writer(site.workspace, worked), options.format, options.units)


def _document(body: bytes) -> Document:
    """The jobs take a text for a path, so they only ever get a document, and one without a name."""
    return parse_document(_text(body), "")


def _text(body: bytes) -> str:
    try:
        return body.decode("utf-8-sig")
    except UnicodeDecodeError:
        raise SelectorError(Problem("the body is not UTF-8. Send it in that encoding.")) from None


def _selected(site: Site, body: bytes, options: Select) -> selection.Selection:
    top = None if options.all else options.top
    return selection.select(site.workspace, _document(body), top, options.rank)


def _result(found: selection.Selection, with_advice: bool) -> Response:
    advice = {"advice": list(map(asdict, adviser(found)()))} if with_advice else {}
    return json_reply({**result_json(found), **advice})


def _report(site: Site, found: selection.Selection, options: SelectReport | CheckReport) -> Response:
    writer = selection_writer(site.workspace, found, adviser(found) if options.advice else tuple)
    return report_reply(writer, options.format, options.units)
