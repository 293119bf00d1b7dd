"""The pages, their forms, and the files that they open and save."""

from collections.abc import Mapping, Sequence
from typing import Any

from fastapi import APIRouter, HTTPException, Response

from selector import limits
from selector.errors import SelectorError, quoted
from selector.files.documents import parse_document, plain_key
from selector.files.encodings import find_encoding
from selector.files.writing import yaml_text
from selector.jobs.selection.ranking import RANKINGS
from selector.web import answers, equivalents
from selector.web.api import Body
from selector.web.edits import changed, without_item
from selector.web.forms import form_of
from selector.web.rendering import branded_style, html, static_file
from selector.web.site import Here
from selector.web.state import Edit, State
from selector.web.subjects import Kind, Subject, subject_of_file, subjects_of
from selector.web.typed import texts_of

router = APIRouter(include_in_schema=False)
router.include_router(answers.router)
router.include_router(equivalents.router)

# By their addresses, which all lie at one depth so that the same relative links work in each.
_PAGES = {"": "Select", "explore": "Explore", "equivalents": "Equivalents", "calculations": "Calculations"}


@router.get("/brand.css")
def brand_style(site: Here) -> Response:
    return branded_style(site.brand)


@router.get("/static/{name}")
def static(name: str) -> Response:
    return static_file(name)


@router.get("/")
def first_page(site: Here) -> Response:
    return page(site, "")


@router.get("/{address}")
def page(site: Here, address: str) -> Response:
    if address not in _PAGES:
        raise HTTPException(404)
    kind: Kind = "calc" if address == "calculations" else "family"
    return html(
        f"pages/{address or 'select'}",
        address=address,
        pages=_PAGES,
        brand=site.brand,
        kind=kind,
        subjects=subjects_of(site.workspace, kind),
        vendors=site.vendors,
        rankings=list(RANKINGS),
        varied_fields=limits.VARIED_FIELDS,
    )


@router.post("/page/form")
def form(site: Here, edit: Edit) -> Response:
    subject = edit.subject(site.workspace)
    if edit.example is not None:
        if edit.example not in subject.examples:
            raise SelectorError(f"there is no example {quoted(edit.example)}. Load the page again.")
        return _form(subject, _texts(subject, subject.examples[edit.example].data))
    if edit.changes is not None:
        data = changed(site.workspace, edit.document(site.workspace), edit.changes)
        return _form(subject, _texts(subject, data))
    return _form(subject, without_item(edit.texts, edit.remove) if edit.remove else edit.texts)


@router.post("/page/open")
def open_file(site: Here, body: Body, kind: Kind, name: str, label: str) -> Response:
    """`label` only names the file in messages, and `name` is the subject that the page shows now."""
    codec, doubt = find_encoding(body, label, site.encoding)
    document = parse_document(body.decode(codec).removeprefix("\ufeff"), label)
    with document.locating():
        subject = subject_of_file(site.workspace, kind, document, name)
    texts, remarks = _texts(subject, document.data), [*filter(None, [doubt]), *document.echoes]
    if blank := [field for field, text in texts.items() if not text.strip() and not field.endswith("]")]:
        remarks.append(f"Left out, since the file gives no value: {', '.join(blank)}.")
    return _form(subject, texts, remarks)


@router.post("/page/save")
def save_file(site: Here, state: State) -> Response:
    return Response(yaml_text(state.data(site.workspace)), media_type="application/yaml")


def _texts(subject: Subject, data: Mapping[str, Any]) -> dict[str, str]:
    """All but the key that names the subject."""
    naming = next((key for key in data if plain_key(key) == subject.kind), None)
    return dict(texts_of({key: value for key, value in data.items() if key != naming}, subject.shape))


def _form(subject: Subject, texts: Mapping[str, str], remarks: Sequence[object] = ()) -> Response:
    return html("form", subject=subject, form=form_of(subject.shape, texts), remarks=remarks)
