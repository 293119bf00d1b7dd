"""A warm engine against other ways to do the same work."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

import selector
from benchmarks import baselines, workload
from benchmarks.measuring import Ratio, side_by_side, times
from selector.jobs.selection.as_json import result_json
from selector.jobs.selection.selection import select
from selector.jobs.workspace import Workspace
from selector.quantities.arrays import Array

PARTS = 100_000


def generated(folder: Path) -> Iterator[Ratio]:
    workload.write_catalog(folder / "parts.csv", PARTS)
    workspace = Workspace(catalogs=[folder / "parts.csv"])
    parts = workload.generated_parts(PARTS)
    for name, machine in (("two rails", workload.TWO_RAILS), ("one rail", workload.ONE_RAIL)):
        yield _generated(f"100,000 parts, {name}", workspace, machine, parts)


def _generated(work: str, workspace: Workspace, machine: dict[str, Any], parts: Mapping[str, Array]) -> Ratio:
    application, duty = machine | {"only": {"vendor": workload.VENDOR}}, baselines.duty_of(machine)
    life, _, safety, passes = baselines.in_numpy(duty, parts)
    sizing = select(workspace, application).sizing
    in_file_order = np.argsort(
        [int(sizing.shelf.text("part_number", row)[1:]) for row in sizing.rows.tolist()]
    )
    # Blocks that all but touch are sized both ways, which the plain version leaves out.
    apart = 1.1 * parts["block_length_mm"] <= duty["block_spacing"]
    for ours, plain in (
        (sizing.figures["life"] / 1000, life),
        (sizing.figures["static_safety"], safety),
        (sizing.status == 0, passes),
    ):
        np.testing.assert_allclose(ours[in_file_order][apart], plain[apart], rtol=1e-9)

    ours, plain = side_by_side(
        lambda: result_json(select(workspace, application)),
        lambda: baselines.in_numpy(duty, parts),
        rounds=15,
    )
    return Ratio(work, "NumPy", ours / plain, 1.5, detail=times(ours, plain))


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
