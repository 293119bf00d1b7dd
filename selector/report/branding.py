"""A company's name, logo, colour and paper size, from `brand.yaml` in its templates folder."""

import re
from base64 import b64encode
from io import BytesIO
from pathlib import Path
from typing import Annotated, NamedTuple
from xml.etree import ElementTree

from selector import limits
from selector.errors import Problem, SelectorError, quoted
from selector.files.disk import read_bytes
from selector.files.documents import Document, plain_key, read_document
from selector.files.fields import OneOf, Reader, Text
from selector.files.sections import Section, validated
from selector.report.drawing.sketch import BRAND

BRAND_FILE = "brand.yaml"
_COLOUR_HINT = 'Give six hex digits in quotes, such as "#0b6e4f".'


class Brand(NamedTuple):
    company: str = ""
    logo: str = ""  # as a data URL
    colour: str = BRAND
    paper: str = "A4"


class _Colour(Reader):
    def read(self, value: object) -> str:
        if not (match := re.fullmatch(r"#?([0-9a-f]{6}|[0-9a-f]{3})", str(value).strip().casefold())):
            raise SelectorError(f"{quoted(value)} is not a colour. {_COLOUR_HINT}")
        return f"#{match[1]}"


class _BrandFile(Section):
    company: Text = ""
    logo: Text = ""
    colour: Annotated[str, _Colour()] = BRAND
    paper: Annotated[str, OneOf("A4", "Letter")] = "A4"


def read_brand(folder: Path | None) -> Brand:
    if folder is None or not (folder / BRAND_FILE).exists():
        return Brand()
    document = read_document(folder / BRAND_FILE)
    with document.locating():
        read = validated(_BrandFile, document.data)
        _refuse_empty_colour(document)
        return Brand(
            read.company, _data_url(folder / read.logo) if read.logo else "", read.colour, read.paper
        )


def _refuse_empty_colour(document: Document) -> None:
    if any(plain_key(key) == "colour" and value is None for key, value in document.data.items()):
        raise SelectorError(Problem(f"is empty, because # starts a comment. {_COLOUR_HINT}", "colour"))


def _data_url(path: Path) -> str:
    try:
        data = read_bytes(path, limits.LOGO_BYTES)
    except SelectorError as error:
        raise SelectorError(Problem(str(error).replace("Split it up", "Scale it down"), "logo")) from None
    media_type = _svg_type(data) or _picture_type(data)
    if not media_type:
        raise SelectorError(Problem(f"{path.name} is no whole PNG, JPEG or SVG. Save it as one.", "logo"))
    return f"data:{media_type};base64,{b64encode(data).decode()}"


def _svg_type(data: bytes) -> str | None:
    try:
        return "image/svg+xml" if ElementTree.fromstring(data).tag.endswith("}svg") else None
    except (ElementTree.ParseError, ValueError, LookupError):
        return None


def _picture_type(data: bytes) -> str | None:
    from PIL import Image

    try:
        with Image.open(BytesIO(data), formats=("PNG", "JPEG")) as image:
            image.load()
            return "image/png" if image.format == "PNG" else "image/jpeg"
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        return None
