"""Whom the server answers, and how it starts."""

import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from unittest.mock import MagicMock
from urllib.parse import urlsplit

import pytest

from selector import limits, paths
from selector.report import pdf

GANTRY = (paths.EXAMPLES / "rail-gantry.yaml").read_bytes()


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"host": "127.0.0.1:8765", "origin": "http://127.0.0.1:8765"}, 200),
        ({"host": "[::1]:8765"}, 200),
        ({"host": "other.test"}, 403),
        ({"host": "localhost.other.test"}, 403),
        ({"host": "other.test", "origin": "http://other.test"}, 403),
        ({"origin": "http://other.test"}, 403),
        ({"origin": "http://localhost:3000"}, 403),
        ({"origin": "null"}, 403),
    ],
)
def test_a_foreign_host_or_origin_is_refused(client, headers, status):
    assert client.post("/api/select", content=GANTRY, headers=headers).status_code == status


def test_a_large_body_is_refused(address):
    def status(**request):
        connection = HTTPConnection(urlsplit(address).netloc, timeout=60)
        connection.request("POST", "/api/select", **request)
        with connection.getresponse() as reply:
            return reply.status

    # The declared body is never sent, so an answer that waited for it would never come.
    assert status(headers={"Content-Length": str(limits.DOCUMENT_BYTES + 1)}) == 413
    assert status(body=iter([GANTRY.ljust(limits.DOCUMENT_BYTES), b" "])) == 413
    assert status(body=GANTRY.ljust(limits.DOCUMENT_BYTES)) == 200


def test_reports_that_wait_hold_up_no_selection(client, monkeypatch):
    started, may_end = threading.Event(), threading.Event()

    def slow_pdf(html):
        started.set()
        return b"%PDF" if may_end.wait(60) else b""

    monkeypatch.setattr(pdf, "pdf_of", slow_pdf)
    with client, ThreadPoolExecutor(45) as pool:  # more than the server has threads
        route, body = "/api/calc/gear-span/report", {"module": "2 mm", "teeth": 20}
        reports = [pool.submit(client.post, route, json=body) for _ in range(45)]
        assert started.wait(60)
        assert client.post("/api/select", content=GANTRY).status_code == 200
        may_end.set()
        assert {each.result().content for each in reports} == {b"%PDF"}


def test_a_port_in_use(run):
    with socket.create_server(("127.0.0.1", 0)) as other:
        port = other.getsockname()[1]
        ran = run("serve", "--port", port, "--no-browser")
    assert ran.exit_code == 2 and f"port {port} is in use" in ran.stderr and "--port" in ran.stderr


@pytest.mark.parametrize(("host", "warns"), [("127.0.0.1", False), ("0.0.0.0", True)])
def test_beyond_this_machine_it_warns_that_there_is_no_log_in(run, monkeypatch, host, warns):
    listener = MagicMock()
    listener.__enter__().getsockname.return_value = (host, 8765)
    monkeypatch.setattr(socket, "create_server", lambda *_, **__: listener)
    monkeypatch.setattr("uvicorn.Server.run", lambda *_: None)
    monkeypatch.setattr(sys, "setswitchinterval", lambda _: None)
    ran = run("serve", "--host", host, "--no-browser")
    assert ran.exit_code == 0 and ("no log-in" in ran.stderr) == warns


def test_other_commands_load_no_server():
    command = [sys.executable, "-X", "importtime", "-m", "selector", "select", "-"]
    imports = subprocess.run(command, input=GANTRY, capture_output=True, check=True).stderr.decode()
    assert "numpy" in imports and not any(name in imports for name in ("fastapi", "starlette", "uvicorn"))
