"""A report as HTML: our template, with the blocks of a user's `report.html` laid over it in a sandbox."""

import re
import traceback
from collections.abc import Callable, Sequence
from datetime import date
from functools import lru_cache
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from jinja2 import BaseLoader, Environment, StrictUndefined, TemplateNotFound, TemplateSyntaxError, nodes
from jinja2.loaders import split_template_path
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup, escape

from selector import limits, paths
from selector.errors import Problem, SelectorError, suggestion
from selector.files.disk import read_bytes
from selector.files.encodings import decode
from selector.report.branding import BRAND_FILE, Brand, read_brand
from selector.report.content import Report
from selector.report.drawing.sketch import FONTS, in_colour
from selector.report.exhibits import DataTable, Figure

_OURS, _BASE, _OVERRIDES = "selector/", "selector/base.html", "report.html"
_NUMBER = re.compile(r"[−+±×Ø]?[\d.,]+(×10\S+)?(°|\s\S+)?|[–∞]|−∞|unknown|unlimited|no price|over \d+ years")
_KANA, _IDEOGRAPH = re.compile("[ぁ-ヿ]"), re.compile("[一-鿿]")
_CHINESE_FONTS = "Noto Sans CJK SC, PingFang SC, Microsoft YaHei"
_JAPANESE_FONTS = "Noto Sans CJK JP, Hiragino Sans, Yu Gothic"


def html_of(report: Report, folder: Path | None) -> str:
    if folder is not None and not any((folder / name).is_file() for name in (BRAND_FILE, _OVERRIDES)):
        found = (
            f"has no {BRAND_FILE} or {_OVERRIDES}. Add one" if folder.is_dir() else "is no folder. Name one"
        )
        raise SelectorError(Problem(f"this {found}.", file=str(folder)))
    brand, environment = read_brand(folder), _environment(folder)
    overridden = folder is not None and (folder / _OVERRIDES).is_file()
    context = {
        "report": report,
        "brand": brand,
        "date": date.today().isoformat(),
        "version": _version(),
        "fonts": _fonts(" ".join([brand.company, *report.project.values(), str(report.inputs)])),
    }
    try:
        return environment.get_template(_OVERRIDES if overridden else _BASE).render(context)
    except SelectorError:
        raise
    except Exception as error:
        if folder is None or not overridden:
            raise
        raise SelectorError(_template_problem(error, folder)) from None


def blocks_of(report: Report, brand: Brand) -> Callable[[str], Markup]:
    """Renders our blocks by name, for a page that shows them in its own order."""
    environment = _environment(None)
    template, parts = environment.get_template(_BASE), environment.get_template(f"{_OURS}parts.html").module
    context = template.new_context({"report": report, "brand": brand, "parts": parts})
    return lambda name: Markup("".join(template.blocks[name](context)))


def style_of(brand: Brand) -> str:
    """The style sheet that those blocks need."""
    return _environment(None).get_template(f"{_OURS}report.css").render(brand=brand, fonts=FONTS, version="")


class _Loader(BaseLoader):
    """Ours are under `selector/`; any other name is a file in the user's folder."""

    def __init__(self, folder: Path | None) -> None:
        self.folder = folder

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        folder = paths.TEMPLATES if template.startswith(_OURS) else self.folder
        path = folder and folder.joinpath(*split_template_path(template.removeprefix(_OURS)))
        if not path or not path.is_file():
            raise TemplateNotFound(template)
        data = read_bytes(path, limits.DOCUMENT_BYTES)
        source = decode(data, str(path))
        if template == _OVERRIDES:
            _check_overrides(environment.parse(source, template, str(path)), environment, path)
            source = (
                f'{{% extends "{_BASE}" %}}{{{{ "" }}}}{source}'  # on its first line, so lines count right
            )
        return source, str(path), lambda: path.is_file() and read_bytes(path, limits.DOCUMENT_BYTES) == data


def _check_overrides(template: nodes.Template, environment: Environment, path: Path) -> None:
    """Jinja would drop a misspelt block, or text outside any block, without a word."""
    known, problems = list(environment.get_template(_BASE).blocks), []
    for node in template.body:
        if isinstance(node, nodes.Block) and node.name not in known:
            message = f"unknown block {node.name!r}. {suggestion(node.name, known)}"
        elif isinstance(node, nodes.Extends):
            message = "this file extends our template by itself. Remove the `extends`."
        elif isinstance(node, nodes.Output) and any(
            getattr(each, "data", "?").strip() for each in node.nodes
        ):
            message = (
                "text outside a block is not printed. Put it between {% block NAME %} and {% endblock %}."
            )
        else:
            continue
        problems.append(Problem(message, file=str(path), line=node.lineno))
    if problems:
        raise SelectorError(*problems)


@lru_cache(maxsize=16)
def _environment(folder: Path | None) -> Environment:
    environment = ImmutableSandboxedEnvironment(
        loader=_Loader(folder),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"drawn": drawn, "alignments": _alignments, "prose": prose}
    environment.tests["figure"] = lambda exhibit: isinstance(exhibit, Figure)
    return environment


def _template_problem(error: Exception, folder: Path) -> Problem:
    if isinstance(error, TemplateSyntaxError):
        return Problem(f"{str(error.message).rstrip('.')}.", file=error.filename, line=error.lineno)
    frames = traceback.extract_tb(error.__traceback__)
    own = [
        frame
        for frame in frames
        if Path(frame.filename).is_relative_to(folder) and not frame.filename.endswith(".py")
    ]
    what = f"no template {error.name!r} is in this folder" if isinstance(error, TemplateNotFound) else error
    file, line = (own[-1].filename, own[-1].lineno) if own else (str(folder / _OVERRIDES), None)
    return Problem(f"{str(what).rstrip('.')}. Correct the template.", file=file, line=line)


def drawn(figure: Figure, colour: str) -> Markup:
    return Markup(in_colour(figure.svg, colour))


def prose(message: str) -> Markup:
    """Messages put the names of fields in backticks. No line begins with a per cent sign."""
    text = str(escape(message)).replace(" %", "\u00a0%")
    text = re.sub(r"`([\w.: ]+)`", r"<code>\1</code>", text)
    # Where only its last space overflows a line, WeasyPrint breaks a text after its first word.
    return Markup(text.replace(" <code>", "<span> </span><code>"))


def _alignments(table: DataTable) -> Sequence[str]:
    """A column of numbers is set to the right."""
    columns = ([cell for cell in column if cell] for column in zip(*table.rows, strict=False))
    found = ["number" if cells and all(map(_NUMBER.fullmatch, cells)) else "text" for cells in columns]
    return found + ["text"] * (len(table.headings) - len(found))


def _fonts(text: str) -> str:
    """Japanese and Chinese draw some characters differently; kana tell which is meant."""
    own = [_CHINESE_FONTS, _JAPANESE_FONTS]
    if _KANA.search(text) or not _IDEOGRAPH.search(text):
        own.reverse()
    return ", ".join([FONTS, *own, "sans-serif"])


@lru_cache(maxsize=1)
def _version() -> str:
    try:
        return version("motion-selector")
    except PackageNotFoundError:
        return ""
