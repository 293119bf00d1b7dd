"""A warm engine against other ways to do the same work."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

import selector
from benchmarks import baselines, workload
from benchmarks.measuring import Ratio, side_by_side, times
from selector.quantities.arrays import Array

PARTS = 100_000
ZEN_SAMPLE = 1_000


def generated(folder: Path) -> Iterator[Ratio]:
    workload.write_catalog(folder / "parts.csv", PARTS)
    engine = selector.Engine(catalogs=[folder / "parts.csv"])
    parts = workload.generated_parts(PARTS)
    for name, machine in (("two rails", workload.TWO_RAILS), ("one rail", workload.ONE_RAIL)):
        yield from _generated(f"100,000 parts, {name}", engine, machine, parts)


def _generated(
    work: str, engine: selector.Engine, machine: dict[str, Any], parts: Mapping[str, Array]
) -> Iterator[Ratio]:
    application, duty = machine | {"only": {"vendor": workload.VENDOR}}, baselines.duty_of(machine)
    decide, sample = baselines.for_zen(duty), _rows(parts, ZEN_SAMPLE)

    life, _, safety, passes = baselines.in_numpy(duty, parts)
    sizing = engine.select(application)._job.sizing
    in_file_order = np.argsort(
        [int(sizing.shelf.text("part_number", row)[1:]) for row in sizing.rows.tolist()]
    )
    np.testing.assert_allclose(sizing.figures["life"][in_file_order] / 1000, life, rtol=1e-9)
    np.testing.assert_allclose(sizing.figures["static_safety"][in_file_order], safety, rtol=1e-9)
    np.testing.assert_array_equal(sizing.status[in_file_order] == 0, passes)
    decided = [decide(part) for part in sample]
    for key, expected in (("life", life), ("safety", safety), ("passes", passes)):
        np.testing.assert_allclose([each[key] for each in decided], expected[:ZEN_SAMPLE], rtol=1e-6)

    ours, plain, zen = side_by_side(
        lambda: engine.select(application).to_dict(),
        lambda: baselines.in_numpy(duty, parts),
        lambda: [decide(part) for part in sample],
    )
    zen *= PARTS / ZEN_SAMPLE
    yield Ratio(work, "ZEN, from a sample of 1,000", zen / ours, 50, True, times(ours, zen))
    yield Ratio(work, "NumPy", ours / plain, 2, detail=times(ours, plain))


def shipped(folder: Path) -> Iterator[Ratio]:
    engine, machine = selector.Engine(), workload.TWO_RAILS
    count = sum(engine.select(machine).counts.values())
    decide = baselines.for_zen(baselines.duty_of(machine))
    sample = _rows(workload.generated_parts(count), count)
    ours, zen = side_by_side(
        lambda: engine.select(machine).to_dict(), lambda: [decide(part) for part in sample], rounds=15
    )
    yield Ratio("Shipped rails, top 10", f"ZEN on {count} parts", zen / ours, 10, True, times(ours, zen))


def pdf(folder: Path) -> Iterator[Ratio]:
    import weasyprint

    result = selector.Engine().select(workload.TWO_RAILS)
    html = result.report_bytes("html").decode()
    ours, alone = side_by_side(
        lambda: result.write_report(folder / "report.pdf"),
        lambda: weasyprint.HTML(string=html).write_pdf(),
        rounds=4,
    )
    yield Ratio("Writing a PDF", "WeasyPrint alone", ours / alone, 1.3, detail=times(ours, alone))


def _rows(parts: Mapping[str, Array], count: int) -> list[dict[str, float]]:
    return [{key: float(column[index]) for key, column in parts.items()} for index in range(count)]
