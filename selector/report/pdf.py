"""HTML to PDF with WeasyPrint: one render at a time, fetching nothing and printing nothing."""

import io
import logging
import os
import threading
import unicodedata
import warnings
from collections.abc import Sequence
from contextlib import redirect_stdout
from functools import cache
from typing import Any

from selector.errors import SelectorError, quoted

_LOCK = threading.Lock()  # Pango and WeasyPrint make no promise about threads
_NOWHERE = "report://templates/"  # so that a relative address reaches the fetcher, and is refused aloud
_MOST_PAGES = 6  # that a report should take; a much longer one is not worth laying out twice
_SMALLER = 0.9
# Where MSYS2 and GTK put Pango on Windows. WeasyPrint 69 doesn't look in the first.
_PANGO_FOLDERS = r"C:\msys64\ucrt64\bin;C:\msys64\mingw64\bin;C:\Program Files\GTK3-Runtime Win64\bin"
_NO_PANGO = (
    "a PDF needs the Pango library, which is not installed. Install it (Debian or Ubuntu: "
    "`apt install libpango-1.0-0 libpangoft2-1.0-0`; macOS: `brew install pango`; Windows: "
    "`pacman -S mingw-w64-ucrt-x86_64-pango` in MSYS2), or write the report as .html."
)


def pdf_of(html: str) -> bytes:
    with _LOCK:
        weasyprint = _weasyprint()
        fetcher = weasyprint.URLFetcher(allowed_protocols={"data"}, fail_on_errors=True)
        try:
            source = weasyprint.HTML(string=html, base_url=_NOWHERE, url_fetcher=fetcher)
            document, zoom = _laid_out(source)
            pdf: bytes = document.write_pdf(zoom=zoom)
        except weasyprint.urls.FatalURLFetchingError as error:
            address = str(error).partition('"')[2].rstrip('"').removeprefix(_NOWHERE)
            raise SelectorError(
                f"a template or the logo refers to {quoted(address)}, but a report fetches nothing. "
                "Embed it as a data: URL, or name a picture as `logo` in brand.yaml."
            ) from None
    if missing := sorted({chr(code) for font in document.fonts.values() for code in font.missing}):
        warnings.warn(_missing_font(missing), UserWarning, stacklevel=2)
    return pdf


def _laid_out(source: Any) -> tuple[Any, float]:
    """A report that runs a little over is set a little smaller instead."""
    document = source.render()
    count, last = len(document.pages), document.pages[-1]
    nearly_empty = "end" in last.anchors and last.anchors["end"][1] < last.height / 3
    if (nearly_empty and 1 < count <= _MOST_PAGES) or count == _MOST_PAGES + 1:
        larger = f"@page {{ size: {last.width / _SMALLER}px {last.height / _SMALLER}px !important }}"
        tighter = source.render(stylesheets=[_weasyprint().CSS(string=larger)])
        if len(tighter.pages) < count:
            return tighter, _SMALLER
    return document, 1.0


@cache
def _weasyprint() -> Any:
    logging.getLogger("fontTools").addHandler(logging.NullHandler())
    if hasattr(os, "add_dll_directory"):
        os.environ.setdefault("WEASYPRINT_DLL_DIRECTORIES", _PANGO_FOLDERS)
    try:
        # A failed import prints a banner, and one that succeeds may warn of optional libraries.
        with redirect_stdout(io.StringIO()), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            import weasyprint
    except OSError:
        raise SelectorError(_NO_PANGO) from None
    return weasyprint


def _missing_font(letters: Sequence[str]) -> str:
    if any(unicodedata.east_asian_width(each) in "WFH" and each.isalpha() for each in letters):
        font = (
            "Noto Sans CJK (Debian or Ubuntu: `apt install fonts-noto-cjk libharfbuzz-subset0`; "
            "the second makes such a PDF several times faster)"
        )
    else:
        font = "a font that has them, such as Noto Sans (Debian or Ubuntu: `apt install fonts-noto`)"
    sample = "".join(letters[:8]) + ("…" if len(letters) > 8 else "")
    return f"No installed font has the characters {sample}, so the PDF shows boxes for them. Install {font}."
