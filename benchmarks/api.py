"""The API on loopback against the library."""

import json
import re
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from pathlib import Path
from typing import Any

import selector
from benchmarks import workload
from benchmarks.measuring import Ratio, side_by_side, times

CLIENTS, EACH = 8, 12


def selections(folder: Path) -> Iterator[Ratio]:
    engine, machine = selector.Engine(), workload.TWO_RAILS
    with _server() as port:
        with closing(HTTPConnection("127.0.0.1", port)) as connection:
            assert _select(connection, machine) == engine.select(machine).to_dict()
            ours, library = side_by_side(
                lambda: _select(connection, machine), lambda: engine.select(machine).to_dict(), rounds=40
            )
        yield Ratio("A selection by the API", "The library", ours / library, 2, detail=times(ours, library))

        def ask(client: int) -> list[Any]:
            """Each client has machines of its own, so that crossed answers would show."""
            masses = (f"{20 + 10 * (client * EACH + turn)} kg" for turn in range(EACH))
            with closing(HTTPConnection("127.0.0.1", port)) as connection:
                return [
                    _select(connection, machine | {"masses": {"mass": each, "z": "90 mm"}}) for each in masses
                ]

        alone = list(map(ask, range(CLIENTS)))
        with ThreadPoolExecutor(CLIENTS) as pool:
            together = list(pool.map(ask, range(CLIENTS)))
    differ = sum(a != b for own in zip(alone, together, strict=True) for a, b in zip(*own, strict=True))
    detail = f"{differ} of {CLIENTS * EACH} answers differ"
    yield Ratio(f"{CLIENTS} clients, wrong answers", "One client's answers", differ, 0, detail=detail)


@contextmanager
def _server() -> Iterator[int]:
    command = [sys.executable, "-m", "selector", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield int(re.search(r":(\d+)/", process.stdout.readline())[1])
        finally:
            process.terminate()


def _select(connection: HTTPConnection, application: dict[str, Any]) -> Any:
    connection.request("POST", "/api/select", json.dumps(application).encode())
    reply = connection.getresponse()
    assert reply.status == 200, reply.read()
    return json.load(reply)
