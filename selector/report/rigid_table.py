"""What the mechanics hand the rules as given, worked out for the checker by the formulas in rules/report/.

Those formulas size nothing, and are shown only where they come to the figure that the rules used.
"""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from selector import paths
from selector.families.axis.duty import Axis
from selector.families.axis.point import point_at, worst_on_blocks
from selector.mechanics.rigid_table import FY, BlockLoads, Places
from selector.quantities.arrays import Array
from selector.quantities.display import Quantity, UnitSystem
from selector.report.exhibits import DataTable, say
from selector.report.table_loads import Instant, table_loads
from selector.rulebook.evaluation import Evaluation, Focus
from selector.rulebook.explanation import Step, explain, place_of
from selector.rulebook.expressions import Node
from selector.rulebook.loader import Rulebook, build_rulebook, read_layers, rule_files
from selector.rulebook.method import PART
from selector.rulebook.tracing import narrowed, number_at

_TOTALS = ("table_fy", "table_fz", "table_mx", "table_my", "table_mz")  # the last row of the table


class Derivation(NamedTuple):
    table: DataTable  # stands before the steps
    steps: list[Step]  # the last ones replace those that the rules have at their place


def worst_block(axis: Axis, evaluation: Evaluation, part: int, units: UnitSystem) -> Derivation:
    """Its loads where the static load is highest; without a part, where the force is."""
    focus = _governing(evaluation, part)
    pattern, wrenches = axis.application.pattern, axis.wrench
    touching = evaluation.number("taken_as_touching", part) == 1
    if touching:
        pattern, wrenches = pattern.closed_up, axis.touching_wrench
    end = focus["instant"] * axis.positions.shape[1] // wrenches.shape[1]
    instant = Instant(focus["phase"], end, wrenches[focus["phase"], focus["instant"]])

    x, y = _from_centre(pattern.blocks)[focus["block"]]
    steps = _worked_out(pattern.blocks, instant.wrench, {"offset_x": x, "offset_y": y})
    loads = []
    for step in steps:
        if step.name in BlockLoads._fields and np.any(evaluation[step.name]):
            used = number_at(evaluation, Node("name", name=step.name), focus)
            loads += _if_it_gives(step, used, place_of(evaluation, step.name, focus))

    title = say("on_the_table", place=place_of(evaluation, "drive_force", focus) or axis.names[0])
    caption = say.those({"moments_about": True, "shared_as_touching": touching})
    return Derivation(table_loads(axis, instant, title, caption, units), [*_behind(loads, steps), *loads])


def point_deflection(
    axis: Axis, evaluation: Evaluation, part: int, own: Step, units: UnitSystem
) -> Derivation | None:
    """On a rail's blocks, in place of the rules' `own` step."""
    phase, position, wrench = worst_on_blocks(axis)
    first, last = axis.positions[phase, [0, -1]]
    instant = Instant(phase, (position - first) / (last - first) if last != first else 0.0, wrench)

    blocks, drive = axis.application.pattern.blocks, axis.application.drive
    (x, y, z), centre = point_at(axis, np.array(position)), _centre(blocks)
    values = {"point_x": x - centre[0], "point_y": y - centre[1], "point_z": z}
    values |= {"lever_y": y - drive.y, "lever_z": z - drive.z}
    steps = _worked_out(blocks, wrench, values | {"spring": evaluation.number("stiffness", part)})
    used = evaluation.number(own.name, part)
    found = [each for step in steps if step.name == own.name for each in _if_it_gives(step, used, own.place)]
    if not found:
        return None

    # The rules' own steps say where the stiffness comes from.
    behind = [step for step in _behind(found, steps) if step.name != "spring"]
    stiffness = tuple(key for key in own.uses if key[0] != "give")
    last_step = replace(found[0], uses=(*stiffness, *found[0].uses))
    table = table_loads(axis, instant, say("at_the_point", phase=axis.names[phase]), "", units)
    apart = [step.name for step in behind if step.formula is not None or step.name in values]
    return Derivation(table, [_renamed(step, apart) for step in (*behind, last_step)])


def _governing(evaluation: Evaluation, part: int) -> Focus:
    load = evaluation["P0"]
    if np.isnan(evaluation.at(load, {PART: part})).any():
        load = abs(evaluation["radial"]) + abs(evaluation["lateral"])
    return narrowed(evaluation, load, {PART: part})


def _centre(blocks: Places) -> Array:
    return np.asarray(np.mean(blocks, axis=0).round(12))


def _from_centre(blocks: Places) -> Array:
    return np.asarray((np.array(blocks) - _centre(blocks)).round(12))


def _worked_out(blocks: Places, wrench: Array, more: Mapping[str, float]) -> list[Step]:
    centre, (x, y) = _centre(blocks), _from_centre(blocks).T
    values = {**dict(zip(_TOTALS, wrench[FY:], strict=True)), **more}
    values |= {"centroid_x": centre[0], "centroid_y": centre[1], "block_count": len(blocks)}
    values |= {"sum_xx": x @ x, "sum_yy": y @ y, "sum_xy": round(x @ y, 14)}
    unknown = dict.fromkeys(_rules().supplied)
    return explain(Evaluation(_rules().common, _rules().inputs(unknown | values, {})))


@cache
def _rules() -> Rulebook:
    return build_rulebook(read_layers(rule_files(paths.RULES / "report")))


def _if_it_gives(step: Step, used: float, place: str) -> list[Step]:
    """Nothing where the rules changed the figure."""
    if isinstance(step.result, Quantity) and math.isclose(step.result.si, used, rel_tol=1e-6, abs_tol=1e-12):
        return [replace(step, place=place, result=step.result._replace(si=used))]
    return []


def _behind(ends: Sequence[Step], steps: Sequence[Step]) -> list[Step]:
    """The steps that these use, but for what the table shows."""
    wanted = {key for step in ends for key in step.uses}
    for step in reversed(steps):
        if step.key in wanted:
            wanted.update(step.uses)
    return [step for step in steps if step.key in wanted and step.name not in _TOTALS]


def _renamed(step: Step, names: Collection[str]) -> Step:
    """Or the moments at the point's instant would pass for repeats of those at the worst block's."""

    def own(name: str) -> str:
        return f"point.{name}" if name in names else name

    return replace(step, name=own(step.name), uses=tuple((own(name), place) for name, place in step.uses))
