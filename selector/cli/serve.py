"""serve."""

import errno
import ipaddress
import socket
import sys
import warnings
from contextlib import suppress
from typing import TYPE_CHECKING

import click

from selector.cli import options
from selector.cli.console import warn
from selector.errors import SelectorError

if TYPE_CHECKING:
    from selector.jobs.workspace import Workspace

_NO_LOG_IN = (
    "Selector has no log-in. Whoever can reach {host} can use it, and see your parts, prices and rules."
)


@click.command()
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8765,
    metavar="N",
    help="0 takes a free one.  [default: 8765]",
)
@click.option("--host", default="127.0.0.1", metavar="ADDRESS", help="Where to listen.  [default: 127.0.0.1]")
@click.option(
    "--allow-host", "names", multiple=True, metavar="NAME", help="A name that others call it by. Repeatable."
)
@click.option("--no-browser", is_flag=True, help="Don't open the page.")
@options.encoding
@options.catalog_mapping
@options.workspace
def serve(
    port: int,
    host: str,
    names: tuple[str, ...],
    no_browser: bool,
    encoding: str | None,
    workspace: "Workspace",
) -> None:
    """Serve the page, and the JSON API that /openapi.json describes. Ctrl+C stops it."""
    import threading
    import webbrowser

    import uvicorn

    from selector.families import family_named
    from selector.report.branding import read_brand
    from selector.web.app import app_for

    warnings.showwarning = lambda message, *_: warn([message])  # now, and not when the command ends
    with _listening(host, port) as listener:
        # A mistake in the company's files is for whoever starts the server, not for each visitor.
        read_brand(workspace.templates)
        for parts in workspace.catalog.every_family():
            workspace.shelf(family_named(parts.table.family), parts)
        address, port = listener.getsockname()[:2]
        bound, allowed = ipaddress.ip_address(address), [host, *names]
        if not bound.is_loopback:
            warn([_NO_LOG_IN.format(host=host)])
            allowed.append(socket.gethostname())
        shown = "localhost" if bound.is_unspecified else f"[{address}]" if bound.version == 6 else address
        url = f"http://{shown}:{port}/"
        server = uvicorn.Server(uvicorn.Config(app_for(workspace, allowed, encoding), log_level="warning"))
        click.echo(f"Selector is at {url} (Ctrl+C stops it)")
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
        # NumPy gives way at every step. With Python's 5 ms turns, a selection would crawl beside a PDF.
        sys.setswitchinterval(0.0002)
        with suppress(KeyboardInterrupt):
            server.run([listener])


def _listening(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            message = f"port {port} is in use, perhaps by Selector. Stop that, or give another --port."
        else:
            message = f"can't listen on {host}, port {port}: {error.strerror}. Check --host and --port."
        raise SelectorError(message) from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or each reply waits 40 ms for its body
    return listener
