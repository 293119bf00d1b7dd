from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import settings

from selector.cli import main
from tests.published import Comparison, write_table

settings.register_profile("seeded", derandomize=True, max_examples=60, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def private_cache(tmp_path_factory):
    """The tests share one cache, which is not that of whoever runs them."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SELECTOR_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(autouse=True)
def private_store(tmp_path_factory, monkeypatch):
    """No test sees or touches the store of whoever runs it."""
    (store := tmp_path_factory.mktemp("store") / "store.duckdb").touch()  # a missing one would be warned of
    monkeypatch.setenv("SELECTOR_STORE", str(store))


@pytest.fixture
def run():
    """Runs the command in this process. A traceback fails the test."""

    def run(*arguments, stdin=None):
        return CliRunner().invoke(main, list(map(str, arguments)), input=stdin, catch_exceptions=False)

    return run


@pytest.fixture
def published(record_property):
    """Holds our value to one that a publication prints, and records both for the manual's table."""

    def compare(example, quantity, printed, ours, *, tolerance=0.005, note=""):
        assert ours == pytest.approx(printed, rel=tolerance), f"{example}: {quantity}"
        record_property("published", tuple(Comparison(example, quantity, float(printed), float(ours), note)))

    return compare


def pytest_addoption(parser):
    parser.addoption(
        "--published-table", type=Path, help="Write the table of published examples to this file."
    )


def pytest_collection_modifyitems(config, items):
    if config.getoption("--published-table"):
        items[:] = [item for item in items if "published" in item.fixturenames]


def pytest_terminal_summary(terminalreporter, exitstatus, config):
    if (path := config.getoption("--published-table")) and exitstatus == 0:
        passed = terminalreporter.stats["passed"]
        recorded = (
            value for report in passed for name, value in report.user_properties if name == "published"
        )
        write_table(path, [Comparison(*each) for each in recorded])
