"""Every step for one part: the formula that was evaluated, its values and its result.

A rule that varies over blocks or phases is shown where it decides the outcome.
"""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from typing_extensions import TypedDict

from selector.files.wording import Wording
from selector.quantities.display import Quantity
from selector.quantities.units import unit
from selector.rulebook.evaluation import Evaluation, Focus, of_part
from selector.rulebook.expressions import Node
from selector.rulebook.method import PART, label_of
from selector.rulebook.schema import Rule
from selector.rulebook.tracing import inside, narrowed, number_at, taken
from selector.rulebook.typeset import Box, Brackets, Fraction, Operator, Power, Root, Symbol, as_text

say = Wording("formulas")

_SUM, _PRODUCT, _POWER, _ATOM = range(4)  # how tightly a term binds
_SIGNS = {"+": " + ", "-": " − ", "<=": " ≤ ", ">=": " ≥ ", "==": " = ", "!=": " ≠ "}
_CONSTANTS = {"pi": Symbol("π"), "g": Symbol("g")}
_MOST_TERMS = 6  # of a sum or a maximum that is written out

StepKey = tuple[str, str]  # a term's name, and the place where it is shown


class StepJson(TypedDict):
    name: str
    label: str
    symbol: str
    formula: str | None
    substituted: str | None
    value: float | str | bool | None
    unit: str
    place: str
    source: str
    derived: bool


@dataclass(frozen=True)
class Step:
    """A rule, or without a formula a value that was given."""

    name: str
    label: str
    symbol: Symbol
    formula: Box | None
    substituted: Box | None  # None where it would only repeat the formula or the result
    result: Quantity | str
    place: str  # such as "block 2, braking out"
    source: str
    derived: bool
    uses: tuple[StepKey, ...] = ()

    @property
    def key(self) -> StepKey:
        return self.name, self.place

    def to_dict(self) -> StepJson:
        number = self.result if isinstance(self.result, Quantity) else None
        return {
            "name": self.name,
            "label": self.label,
            "symbol": self.symbol.text,
            "formula": None if self.formula is None else as_text(self.formula),
            "substituted": None if self.substituted is None else as_text(self.substituted),
            "value": number.to_json() if number else str(self.result),
            "unit": number.unit if number else "",
            "place": self.place,
            "source": self.source,
            "derived": self.derived,
        }


def explain(evaluation: Evaluation, part: int = 0, at_their_peak: Collection[str] = ()) -> list[Step]:
    """The steps behind the duty, the part's values and its checks, each after those that it uses.

    Rules among them that are named in `at_their_peak` are also shown where they are largest.
    """
    method, writer = evaluation.method, _Writer(evaluation)
    roots = [Node("name", name=name) for role in ("duty", "result") for name in method.keyed(role).values()]
    roots = [root for root in roots if not math.isnan(evaluation.number(root.name, part))]
    for check in method.checks.values():
        if (
            check.value
            and check.limit
            and (not check.applies or of_part(evaluation.value(check.applies), part) != 0)
        ):
            roots += [check.value, check.limit]
    for root in roots:
        writer.visit(root, {PART: part})
    for step in list(writer.steps.values()):
        if step.name in at_their_peak and step.formula is not None:
            writer.step(step.name, {PART: part})
    return list(writer.steps.values())


def place_of(evaluation: Evaluation, name: str, focus: Focus) -> str:
    """Such as "block 2, braking out": the focus, on those axes over which the term varies."""
    method, labels = evaluation.method, evaluation.inputs.labels
    varying = (axis for axis in method.axes if axis in method.varies_over[name])
    named = (labels[axis][focus[axis]] for axis in varying if len(labels.get(axis, ())) > 1)
    return ", ".join(filter(None, named))


class _Writer:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation, self.method = evaluation, evaluation.method
        self.steps: dict[StepKey, Step] = {}
        self._simplified: dict[tuple[object, ...], Node] = {}

    def visit(self, node: Node, focus: Focus) -> list[Step]:
        """Writes the steps of the terms that the node names."""
        return list(filter(None, (self.step(name, at) for name, at in self.named(node, focus))))

    def named(self, node: Node, focus: Focus) -> Iterator[tuple[str, Focus]]:
        node = self.simplified(node, focus)
        if node.op == "name":
            yield node.name, focus
        elif node.op == "over":
            yield from self.named(node.args[0], inside(self.evaluation, node, focus))
        else:
            for arg in node.args:
                yield from self.named(arg, focus)

    def step(self, name: str, focus: Focus) -> Step | None:
        evaluation, term = self.evaluation, self.method.terms[name]
        focus = narrowed(evaluation, evaluation[name], focus)
        place = place_of(evaluation, name, focus)
        if (name, place) in self.steps or self.left_out(name, focus):
            return self.steps.get((name, place))
        result = evaluation.shown(name, number_at(evaluation, Node("name", name=name), focus))
        formula = substituted = None
        source, derived, used = term.source, term.derived, []
        if isinstance(term, Rule) and isinstance(result, Quantity):
            node = self.simplified(evaluation.formula(term), focus)
            used = self.visit(node, focus)
            formula = self.box(node, focus, False)[0]
            is_look_up = node.op == "call" and node.name in self.method.tables
            substituted = (self.call(node, focus, True) if is_look_up else self.box(node, focus, True))[0]
            if as_text(substituted) in (as_text(formula), result.text()) or node.op in ("name", "number"):
                substituted = None
            if is_look_up:
                source = self.method.tables[node.name][0].source or source
        label, symbol = label_of(name, term), Symbol(term.symbol or name)
        uses = tuple(dict.fromkeys(each.key for each in used))
        step = Step(name, label, symbol, formula, substituted, result, place, source, derived, uses)
        self.steps[step.key] = step
        return step

    def left_out(self, name: str, focus: Focus) -> bool:
        """A rule whose `when` doesn't hold, and that has nothing but a number to stand in for it."""
        term = self.method.terms[name]
        if not isinstance(term, Rule) or not term.when or term.node.args[2].op != "number":
            return False
        return number_at(self.evaluation, term.when, focus) == 0

    def simplified(self, node: Node, focus: Focus) -> Node:
        key = (node, *sorted(focus.items()))
        if key not in self._simplified:
            self._simplified[key] = self._simplify(node, focus)
        return self._simplified[key]

    def _simplify(self, node: Node, focus: Focus) -> Node:
        """Without branches that aren't taken, terms and factors that don't apply, and mere renamings."""
        node = taken(self.evaluation, node, focus)
        if node.op == "name":
            term = self.method.terms[node.name]
            if isinstance(term, Rule) and not term.result:
                meant = self.simplified(self.evaluation.formula(term), focus)
                return meant if meant.op == "name" else node
        if node.op == "over":
            labels = self.evaluation.inputs.labels
            axes = tuple(axis for axis in node.axes if len(labels.get(axis, ())) != 1)
            return replace(node, axes=axes) if axes else self.simplified(node.args[0], focus)
        if node.op not in ("+", "-", "*"):
            return node
        left, right = (self.simplified(arg, focus) for arg in node.args)
        neutral = 1 if node.op == "*" else 0
        if self.stands_in(right, neutral, focus):
            return left
        if node.op != "-" and self.stands_in(left, neutral, focus):
            return right
        return Node(node.op, (left, right))

    def stands_in(self, node: Node, neutral: float, focus: Focus) -> bool:
        idle = node.op == "number" or (node.op == "name" and self.left_out(node.name, focus))
        return idle and number_at(self.evaluation, node, focus) == neutral

    def box(self, node: Node, focus: Focus, values: bool) -> tuple[Box, int]:
        """The term in symbols or in values, and how tightly it binds."""
        node = self.simplified(node, focus)

        def arg(index: int, binding: int = _SUM) -> Box:
            box, own = self.box(node.args[index], focus, values)
            return box if own >= binding else Brackets(box)

        match node.op:
            case "name" | "number" | "text":
                return self.leaf(node, focus, values)
            case "*":
                return [arg(0, _PRODUCT), " × " if values else " · ", arg(1, _PRODUCT)], _PRODUCT
            case "/":
                return Fraction(arg(0), arg(1)), _PRODUCT
            case "**":
                return Power(arg(0, _ATOM), arg(1)), _POWER
            case "negative":
                return ["−", arg(0, _PRODUCT)], _SUM
            case "not":
                return say.pieces("negation", condition=arg(0, _ATOM)), _SUM
            case "if":
                return say.pieces("choice", then=arg(1), condition=arg(0), otherwise=arg(2)), _SUM - 1
            case "over":
                return self.reduction(node, focus, values)
            case "call" if values and node.name in self.method.tables:
                # Within a formula, a checker needs the figure that was read.
                found = number_at(self.evaluation, node, focus)
                return _value(Quantity(found, self.method.tables[node.name][0].unit))
            case "call":
                return self.call(node, focus, values)
            case "in":
                value, *among = map(arg, range(len(node.args)))
                return say.pieces("among", value=value, values=Brackets(_joined(among, ", "))), _SUM
        rest = [arg(index, _PRODUCT if node.op == "-" else _SUM) for index in range(1, len(node.args))]
        return _joined([arg(0), *rest], _SIGNS.get(node.op, f" {node.op} ")), _SUM

    def leaf(self, node: Node, focus: Focus, values: bool) -> tuple[Box, int]:
        shown: Quantity | str
        if node.op == "name":
            if not values and self.method.kinds[node.name] == "number":
                return Symbol(self.method.terms[node.name].symbol or node.name), _ATOM
            shown = self.evaluation.shown(node.name, number_at(self.evaluation, node, focus))
        elif node.name in _CONSTANTS and not (values and node.unit):
            return _CONSTANTS[node.name], _ATOM
        elif node.unit and node.value == unit(node.unit).factor:
            # An empirical formula divides by its unit, which stays as it is in every system.
            return Quantity(node.value, node.unit).text(), _POWER
        else:
            shown = node.name if node.op == "text" else Quantity(node.value, node.unit, 6)
        if isinstance(shown, str):
            return shown, _ATOM
        return _value(shown)

    def call(self, node: Node, focus: Focus, values: bool) -> tuple[Box, int]:
        terms = _legs(node) if node.name == "hypot" else node.args
        args = [self.box(each, focus, values)[0] for each in terms]
        # Bars and a root sign already hold a negative number together.
        bare = args[0].inner if isinstance(args[0], Brackets) and args[0].left == "(" else args[0]
        if node.name in self.method.tables:
            table = self.method.tables[node.name][0]
            return [
                Symbol(table.symbol) if table.symbol else Operator(say.plain("table")),
                Brackets(bare),
            ], _ATOM
        if node.name == "abs":
            return Brackets(bare, "|", "|"), _ATOM
        if node.name == "sqrt":
            return Root(bare), _POWER
        if node.name == "hypot":
            squares = (
                Power(each if isinstance(each, Symbol | Brackets) else Brackets(each), "2") for each in args
            )
            return Root(_joined(list(squares), " + ")), _POWER
        return [Operator(node.name), Brackets(_joined(args, ", ") if args[1:] else bare)], _ATOM

    def reduction(self, node: Node, focus: Focus, values: bool) -> tuple[Box, int]:
        inner, deciding = node.args[0], inside(self.evaluation, node, focus)
        if not values:
            sign = Operator("Σ" if node.name == "sum" else node.name, ", ".join(node.axes))
            return [sign, Brackets(self.box(inner, deciding, False)[0])], _ATOM
        if node.name in ("min", "max", "pick"):
            return self.box(inner, deciding, True)
        count = len(self.evaluation.inputs.labels.get(node.axes[0], ()))
        if node.name == "sum" and len(node.axes) == 1 and count:
            places = [{**deciding, node.axes[0]: index} for index in range(count)]
            adding = [place for place in places if number_at(self.evaluation, inner, place) != 0] or places[
                :1
            ]
            if len(adding) <= _MOST_TERMS:
                return _joined([self.box(inner, place, True)[0] for place in adding], " + "), _SUM
        if node.name == "sum" and inner.op == "name":  # too many to write out, but the unit is known
            return _value(
                Quantity(number_at(self.evaluation, node, focus), self.method.terms[inner.name].unit)
            )
        return [
            Operator("Σ" if node.name == "sum" else node.name),
            Brackets(say.plain("terms" if count else "all_terms", count=count)),
        ], _ATOM


def _value(shown: Quantity) -> tuple[Box, int]:
    return (Brackets(shown), _ATOM) if shown.si < 0 else (shown, _POWER if shown.unit else _ATOM)


def _legs(node: Node) -> list[Node]:
    """Those of a hypotenuse within another go under the same root."""
    is_hypot = node.op == "call" and node.name == "hypot"
    return [leg for arg in node.args for leg in _legs(arg)] if is_hypot else [node]


def _joined(boxes: list[Box], between: str) -> list[Box]:
    return [piece for box in boxes for piece in (between, box)][1:]
