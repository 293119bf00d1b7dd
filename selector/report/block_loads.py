"""How the loads on the worst block come about: all that acts on the table, and that block's share of it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from selector import paths
from selector.families.axis.duty import Axis
from selector.mechanics.rigid_table import FY, BlockLoads, Places, total
from selector.quantities.arrays import Array
from selector.quantities.display import Quantity, UnitSystem
from selector.report.drawing.charts import Scale
from selector.report.equations import symbol_heading
from selector.report.exhibits import DataTable, say
from selector.rulebook.evaluation import Evaluation, Focus
from selector.rulebook.explanation import Step, explain, place_of
from selector.rulebook.expressions import Node
from selector.rulebook.loader import Rulebook, build_rulebook, read_layers, rule_files
from selector.rulebook.method import PART
from selector.rulebook.tracing import narrowed, number_at
from selector.rulebook.typeset import Symbol

_MOST_LOADS = 12  # that have a row each
_TOTALS = ("table_fy", "table_fz", "table_mx", "table_my", "table_mz")  # the last row of the table
_FORCES = [Scale(f"F_{each}", "N") for each in "xyz"]
_PLACE = [Scale(each, "mm") for each in "xyz"]
_MOMENTS = [Scale(f"M_{each}", "N·m") for each in "xyz"]


class WorstBlock(NamedTuple):
    table: DataTable
    steps: list[Step]


def worst_block(axis: Axis, evaluation: Evaluation, part: int, units: UnitSystem) -> WorstBlock:
    """Where the static load is highest; without a part, where the force is."""
    focus = _governing(evaluation, part)
    pattern, wrenches = axis.application.pattern, axis.wrench
    touching = evaluation.number("taken_as_touching", part) == 1
    if touching:
        pattern, wrenches = pattern.closed_up, axis.touching_wrench
    wrench = wrenches[focus["phase"], focus["instant"]]
    caption = say.those({"moments_about": True, "shared_as_touching": touching})
    table = _table(axis, wrench, focus, units)
    title = say("on_the_table", place=place_of(evaluation, "drive_force", focus) or axis.names[0])
    steps = _as_used(_shares(pattern.blocks, focus["block"], wrench), evaluation, focus)
    return WorstBlock(table._replace(title=title, caption=caption), steps)


def _governing(evaluation: Evaluation, part: int) -> Focus:
    load = evaluation["P0"]
    if np.isnan(evaluation.at(load, {PART: part})).any():
        load = abs(evaluation["radial"]) + abs(evaluation["lateral"])
    return narrowed(evaluation, load, {PART: part})


def _shares(blocks: Places, block: int, wrench: Array) -> list[Step]:
    centre = np.mean(blocks, axis=0).round(12)
    x, y = (np.array(blocks) - centre).round(12).T
    values = dict(zip(_TOTALS, wrench[FY:], strict=True))
    values |= {"centroid_x": centre[0], "centroid_y": centre[1], "offset_x": x[block], "offset_y": y[block]}
    values |= {"sum_xx": x @ x, "sum_yy": y @ y, "sum_xy": round(x @ y, 14), "block_count": len(blocks)}
    return explain(Evaluation(_rules().common, _rules().inputs(values, {})))


@cache
def _rules() -> Rulebook:
    return build_rulebook(read_layers(rule_files(paths.RULES / "report" / "block-loads.yaml")))


def _as_used(shares: Sequence[Step], evaluation: Evaluation, focus: Focus) -> list[Step]:
    """At their place in the cycle. A load that the rules changed, or that is always 0, isn't explained."""
    steps = []
    for step in shares:
        if step.name not in BlockLoads._fields:
            steps += [] if step.name in _TOTALS else [step]
        elif np.any(evaluation[step.name]) and isinstance(step.result, Quantity):
            used = number_at(evaluation, Node("name", name=step.name), focus)
            if math.isclose(step.result.si, used, rel_tol=1e-6, abs_tol=1e-6):
                place = place_of(evaluation, step.name, focus)
                steps.append(replace(step, place=place, result=step.result._replace(si=used)))
    for step in reversed(steps.copy()):
        if step.name not in BlockLoads._fields and not any(step.key in each.uses for each in steps):
            steps.remove(step)
    return steps


def _table(axis: Axis, wrench: Array, focus: Focus, units: UnitSystem) -> DataTable:
    scales = [*_FORCES, *_PLACE, *_MOMENTS]

    def row(name: str, load: Array, point: Array | None = None) -> list[str]:
        values = [*load[:3], *([None] * 3 if point is None else point), *load[3:]]
        pairs = zip(values, scales, strict=True)
        return [name, *("" if x is None else Quantity(float(x), s.unit).number(units) for x, s in pairs)]

    rows = [row(*each) for each in _loads(axis, wrench, focus)]
    headings = [symbol_heading(Symbol(title), unit, units) for title, unit in scales]
    return DataTable("", [say("load"), *headings], [*rows, row(say("total"), wrench)], has_total=True)


def _loads(axis: Axis, wrench: Array, focus: Focus) -> Iterator[tuple[str, Array, Array | None]]:
    """Each load that acts, named as in the layout, with where it acts."""
    phase, ends = focus["phase"], axis.positions.shape[1]
    end = focus["instant"] * ends // axis.wrench.shape[1]
    masses, singly = len(axis.application.masses), axis.wrenches[:, phase, end]
    steady = [n for n, load in enumerate(singly) if load.any() and not axis.reverses[n]]
    for n in steady[:_MOST_LOADS]:
        mark = f"m{n + 1}" if n < masses else f"F{n - masses + 1}"
        yield f"{mark} {axis.owners[n].name}".strip(), singly[n], axis.points[n, phase, end]
    if rest := steady[_MOST_LOADS:]:
        yield say("more_loads", count=len(rest)), total(singly[rest]), None
    if axis.reverses.any():
        yield say("reversing_loads"), total(np.array([wrench, *-singly[steady]])), None
