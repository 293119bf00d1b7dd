"""Whole processes: start-up, and how time and memory grow with the work."""

import compileall
import json
import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import selector
from benchmarks import workload
from benchmarks.measuring import Ratio, side_by_side, times

SELECTOR = str(Path(sys.executable).with_name("selector"))
RELEASE = "83b04c9"
Command = list[str | Path]

_ONE_BY_ONE = """
import json, selector
axis = json.load(open(sys.argv[1]))
for along in range(210, 601, 10):
    for across in range(200, 681, 20):
        axis["layout"] |= {"block_spacing": f"{along} mm", "rail_spacing": f"{across} mm"}
        selector.select(axis).best
"""


def start_up(folder: Path) -> Iterator[Ratio]:
    # As pip does when it installs. A checkout that may not write bytecode would compile on every run.
    compileall.compile_dir(Path(selector.__file__).parent, quiet=1)
    axis = _application(folder / "axis.json", workload.TWO_RAILS)
    imports = "import duckdb, numpy, click; from pydantic import BaseModel"
    workload.write_catalog(folder / "own.csv", 1_000)
    store = ["--store", folder / "own.duckdb"]
    _run([SELECTOR, "catalog", "import", folder / "own.csv", *store])
    as_json = ["select", axis, "--format", "json"]
    for work, command, code, reach in (
        ("Cold select as JSON", as_json, imports, 1.7),
        ("The same with a store", [*as_json, *store], imports, 1.7),
        ("Cold select with advice", ["select", axis], imports, 2),
        ("Cold --help", ["--help"], "import click", 2),
    ):
        ours, bare = side_by_side(
            lambda command=command: _run([SELECTOR, *command]),
            lambda code=code: _run([sys.executable, "-c", code]),
            rounds=11,
        )
        yield Ratio(work, "its bare imports", ours / bare, reach, detail=times(ours, bare))


def growth(folder: Path) -> Iterator[Ratio]:
    axis = _application(folder / "axis.json", workload.ONE_RAIL)
    catalogs = [folder / f"{count}.csv" for count in (100_000, 1_000_000)]
    for path in catalogs:
        workload.write_catalog(path, int(path.stem))
    yield from _tenfold(
        "1,000,000 parts", *([SELECTOR, "select", axis, "--catalog", each] for each in catalogs)
    )

    cycles = [_application(folder / f"{pairs}.json", workload.with_moves(pairs)) for pairs in (10, 100)]
    yield from _tenfold(
        "600 phases, 100,000 parts",
        *([SELECTOR, "select", each, "--catalog", catalogs[0]] for each in cycles),
    )

    tables = [folder / f"rows-{count}.csv" for count in (1_000, 10_000)]
    for path in tables:
        strokes = (f"{400 + row / 10}\n" for row in range(int(path.stem.removeprefix("rows-"))))
        path.write_text("motion.stroke [mm]\n" + "".join(strokes))
    batches = ([SELECTOR, "batch", each, "--base", axis, "--output", folder / "out.xlsx"] for each in tables)
    yield from _tenfold("10,000 batch rows", *batches)


def against_the_release(folder: Path) -> Iterator[Ratio]:
    """Whole processes on both sides, each on the catalog that it ships."""
    released = folder / "release"
    released.mkdir()
    archive = subprocess.run(
        ["git", "archive", RELEASE], cwd=Path(__file__).parents[1], capture_output=True, check=True
    )
    subprocess.run(["tar", "-x", "-C", released], input=archive.stdout, check=True)
    compileall.compile_dir(released / "selector", quiet=1)
    then = [sys.executable, "-c", f"import sys; sys.path.insert(0, {str(released)!r}); exec(sys.argv.pop(1))"]
    axis = _application(folder / "axis.json", workload.TWO_RAILS)

    rows = (f"{400 + row / 10},{100 + row % 900}\n" for row in range(1_500))
    (folder / "rows.csv").write_text("motion.stroke [mm],masses[0].mass [kg]\n" + "".join(rows))
    batch: Command = ["batch", folder / "rows.csv", "--base", axis, "--output", folder / "out.xlsx"]
    ours, theirs = side_by_side(
        lambda: _run([SELECTOR, *batch]),
        lambda: _run([*then, "from selector.__main__ import run; run()", *batch]),
        rounds=3,
    )
    yield Ratio("A batch of 1,500 rows", f"release {RELEASE}", theirs / ours, 2.5, True, times(ours, theirs))

    vary = ["--vary=layout.block_spacing=210..600 mm by 10", "--vary=layout.rail_spacing=200..680 mm by 20"]
    peaks: list[float] = []
    ours, theirs = side_by_side(
        lambda: peaks.append(_run([SELECTOR, "explore", axis, *vary, "--format", "json"])),
        lambda: _run([*then, _ONE_BY_ONE, axis]),
        rounds=3,
    )
    work = "Exploring 1,000 layouts"
    yield Ratio(work, "1,000 selections of it", theirs / ours, 5, True, times(ours, theirs))
    yield Ratio(work, "500 MB of memory", max(peaks) / 5e8, 1, detail=f"{max(peaks) / 1e6:,.0f} MB")


def _tenfold(work: str, smaller: Command, larger: Command) -> Iterator[Ratio]:
    peaks: list[float] = []
    small, large = side_by_side(lambda: _run(smaller), lambda: peaks.append(_run(larger)), rounds=1)
    yield Ratio(work, "a tenth as many", large / small, 12, detail=times(large, small))
    yield Ratio(work, "1 GB of memory", peaks[0] / 1e9, 1, detail=f"{peaks[0] / 1e6:,.0f} MB")


def _run(command: Command) -> float:
    """The process's peak memory in bytes."""
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as process:
        assert process.stderr
        said = process.stderr.read().decode()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1) or "Traceback" in said:
        raise RuntimeError(f"{command} failed: {said}")
    return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def _application(path: Path, machine: object) -> Path:
    path.write_text(json.dumps(machine))
    return path
