"""The ASGI app."""

from collections.abc import Iterable, Mapping

from fastapi import FastAPI
from fastapi.exceptions import RequestValidationError

from selector import limits
from selector.errors import SelectorError
from selector.jobs.workspace import FilePath, Workspace
from selector.web import api, page
from selector.web.description import add_schemas
from selector.web.guard import Guard
from selector.web.replies import bad_input, bad_request
from selector.web.site import Site


def web_app(
    *,
    catalogs: Iterable[FilePath] | FilePath = (),
    rules: Iterable[FilePath] | FilePath = (),
    templates: FilePath | None = None,
    store: FilePath | None = None,
    mapping: Mapping[str, str] | None = None,
    encoding: str | None = None,
    hosts: Iterable[str] | str = (),
) -> FastAPI:
    """The page and the API as an ASGI app, which can be mounted under any prefix.

    `hosts` are the names by which it may be called, beside localhost. The other options are the Engine's.
    """
    workspace = Workspace(
        catalogs=catalogs, rules=rules, templates=templates, store=store, mapping=mapping, encoding=encoding
    )
    return app_for(workspace, [hosts] if isinstance(hosts, str) else hosts, encoding)


def app_for(workspace: Workspace, hosts: Iterable[str], encoding: str | None) -> FastAPI:
    workspace.catalog.serves_every_family = True
    app = FastAPI(
        title="Selector",
        version="1",
        description="The body is what the command reads from a file, and the query holds its options. "
        f"A body has at most {limits.DOCUMENT_BYTES:,} bytes.",
        docs_url=None,  # both of FastAPI's viewers load their scripts from elsewhere
        redoc_url=None,
        exception_handlers={SelectorError: bad_input, RequestValidationError: bad_request},
    )
    app.state.site = Site(workspace, encoding)
    app.include_router(api.router)
    app.include_router(page.router)
    app.add_middleware(Guard, hosts=list(hosts))
    add_schemas(app, workspace.rules)
    return app
