"""Keeps out other web sites, which a browser would let call a server without a log-in, and huge bodies."""

import re
from collections.abc import Iterable
from ipaddress import ip_address

from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from selector import limits
from selector.errors import Problem, quoted
from selector.web.replies import refusal

_LOCAL = ("localhost", "127.0.0.1", "::1")
_TOO_LARGE = f"the request has more than {limits.DOCUMENT_BYTES:,} bytes. Shorten it."


class _TooLarge(Exception):
    pass


class Guard:
    def __init__(self, app: ASGIApp, hosts: Iterable[str]) -> None:
        self.app, self.hosts = app, {*_LOCAL, *map(_name_in, hosts)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        headers = Headers(scope=scope)
        if foreign := self._foreign(headers, scope):
            return await refusal([Problem(foreign)], 403)(scope, receive, send)
        try:
            waiting = [await _whole_body(headers, receive)]
        except _TooLarge:
            return await refusal([Problem(_TOO_LARGE)], 413)(scope, receive, send)

        async def replay() -> Message:
            return waiting.pop() if waiting else await receive()

        return await self.app(scope, replay, send)

    def _foreign(self, headers: Headers, scope: Scope) -> str | None:
        host, origin = headers.get("host", ""), headers.get("origin")
        if _name_in(host) not in {*self.hosts, *_own_address(scope)}:
            return f"this server is not called {quoted(host)}. Allow the name with --allow-host, or `hosts`."
        if origin is not None and origin.partition("://")[2].casefold() != host.casefold():
            return f"a page from {quoted(origin)} may not call this server. Call it from your own server."
        return None


def _name_in(host: str) -> str:
    """Without its port, and an IPv6 address without its brackets."""
    match = re.fullmatch(r"\[(.+)\](?::\d+)?|([^:]+)(?::\d+)?", host)
    return (match[1] or match[2] if match else host).casefold()


def _own_address(scope: Scope) -> list[str]:
    """The one that the request came in on. Unlike a name, it can't be another site's."""
    address, _ = scope.get("server") or ("", None)
    try:
        return [str(ip_address(address))]
    except ValueError:
        return []


async def _whole_body(headers: Headers, receive: Receive) -> Message:
    declared = headers.get("content-length", "")
    if declared.isdecimal() and float(declared) > limits.DOCUMENT_BYTES:
        raise _TooLarge
    body = bytearray()
    while (message := await receive())["type"] == "http.request":
        body += message.get("body", b"")
        if len(body) > limits.DOCUMENT_BYTES:
            raise _TooLarge
        if not message.get("more_body"):
            return {"type": "http.request", "body": bytes(body)}
    return message  # the client has gone
