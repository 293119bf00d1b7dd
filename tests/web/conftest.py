import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

import pytest
from fastapi.testclient import TestClient

import selector
from selector import paths

# Without these, Chromium calls its maker at every start.
QUIET = (
    "--disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync"
)
PATIENCE = 120_000  # ms, for a slow and busy machine; a step that works never waits this long


@pytest.fixture
def client():
    return TestClient(selector.web_app(), base_url="http://localhost")


@pytest.fixture(scope="session")
def serving(tmp_path_factory):
    """Runs `selector serve` on a free port of 127.0.0.1, and gives its address."""

    @contextmanager
    def serving(*arguments):
        (store := tmp_path_factory.mktemp("served") / "store.duckdb").touch()
        command = [sys.executable, "-m", "selector", "serve", "--port", "0", "--no-browser", "--store", store]
        with subprocess.Popen([*command, *arguments], stdout=subprocess.PIPE, text=True) as process:
            try:
                yield re.search(r"http://127\.0\.0\.1:\d+/", process.stdout.readline())[0]
            finally:
                process.terminate()
        assert store.read_bytes() == b""

    return serving


@pytest.fixture(scope="module")
def address(serving):
    with serving("--catalog", paths.EXAMPLES / "indexer-ratings-made-up.csv") as address:
        yield address


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    program = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if program is None:
        stop = pytest.fail if os.environ.get("SELECTOR_NEEDS_BROWSER") else pytest.skip
        stop("The page's tests need `chromium` on the PATH.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET.split())


@pytest.fixture
def page(browser, address):
    """Fails on any error in a script, and on any request to another server."""
    from playwright.sync_api import expect

    expect.set_options(timeout=PATIENCE)
    wrong = []
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        context.set_default_timeout(PATIENCE)
        context.on("weberror", lambda each: wrong.append(each.error))
        context.on("request", lambda each: address.rstrip("/") in each.url or wrong.append(each.url))
        page = context.new_page()
        page.goto(address)
        page.wait_for_selector(".welcome")
        yield page
    assert not wrong
