"""The page's HTML, and its files."""

from collections.abc import Mapping
from importlib.resources import files

from fastapi import HTTPException, Response
from jinja2 import Environment, PackageLoader, StrictUndefined

from selector.quantities.display import in_units
from selector.report.branding import Brand
from selector.report.templating import drawn, prose, style_of

# Stated here, since Windows may have any type on record for an ending.
_TYPES = {"css": "text/css", "js": "text/javascript", "svg": "image/svg+xml"}
_HEADERS: Mapping[str, str] = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; font-src data:; "
    "style-src 'self' 'unsafe-inline'; frame-ancestors 'self'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}
_ENVIRONMENT = Environment(
    loader=PackageLoader(__package__),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_ENVIRONMENT.filters |= {"drawn": drawn, "prose": prose, "in_units": in_units}


def html(template: str, **context: object) -> Response:
    text = _ENVIRONMENT.get_template(f"{template}.html").render(context)
    return Response(text.encode(errors="replace"), media_type="text/html", headers=_HEADERS)


def static_file(name: str) -> Response:
    for file in (files(__package__) / "static").iterdir():
        if file.name == name:
            return Response(file.read_bytes(), media_type=_TYPES[name.rpartition(".")[2]], headers=_HEADERS)
    raise HTTPException(404)


def branded_style(brand: Brand) -> Response:
    """The report's own rules, for where the page shows its blocks."""
    css = f":root {{ --brand: {brand.colour}; }}\n.sheet {{\n{style_of(brand)}\n}}"
    return Response(css, media_type="text/css", headers=_HEADERS)
