"""Replies that the API and the page have in common."""

import json
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from typing import Literal

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError

from selector.errors import Problem, SelectorError
from selector.report.writer import ReportWriter

ReportFormat = Literal["pdf", "html"]
REPORT_TYPES = {"pdf": "application/pdf", "html": "text/html"}


@dataclass
class Problems:
    """Every mistake that was found. A `file` is one of the server's; without it, `line` is the body's."""

    problems: list[Problem]


def json_reply(data: object, status: int = 200) -> Response:
    return Response(json.dumps(data, allow_nan=False), status, media_type="application/json")


def report_reply(writer: ReportWriter, format: ReportFormat, units: str) -> Response:
    return Response(writer.render(format, units), media_type=REPORT_TYPES[format])


def refusal(problems: Iterable[Problem], status: int = 422) -> Response:
    plain = [Problem(str(each.message), each.field, each.file or None, each.line) for each in problems]
    return json_reply(asdict(Problems(plain)), status)


async def bad_input(request: Request, error: SelectorError) -> Response:
    return refusal(error.problems)


async def bad_request(request: Request, error: RequestValidationError) -> Response:
    """Of what FastAPI reads itself, such as the query."""
    return refusal(
        Problem(f"{each['msg']}.", ".".join(map(str, each["loc"][1:])) or None) for each in error.errors()
    )
