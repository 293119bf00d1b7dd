"""Checks a method as it loads: names, cycles, dimensions and axes."""

import math
import operator
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import NamedTuple

from selector import limits
from selector.errors import Problem, suggestion
from selector.quantities.units import PLAIN, Dimension, kind_name, unit
from selector.rulebook.expressions import CONSTANTS, Node
from selector.rulebook.method import NOTES, PART, Method
from selector.rulebook.operations import FUNCTIONS, REDUCTIONS
from selector.rulebook.schema import PLACEHOLDER, CheckRule, Given, Note, Rule

_ARITHMETIC: dict[str, Callable[..., float]] = {
    **{"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv},
    "negative": operator.neg,
}
_TOO_DEEP = f"rules and terms rest on one another more than {limits.RULE_CHAIN} deep. Shorten the chain."


class Shape(NamedTuple):
    """What is known of a term before any value is."""

    dimension: Dimension | None = PLAIN  # None fits any: 0, unknown, unlimited
    kind: str = "number"
    axes: frozenset[str] = frozenset()
    depth: int = 0
    bounds: frozenset[str] = frozenset()  # the rules with `harsh` that it rests on

    def __str__(self) -> str:
        other = {"text": "text", "flag": "a condition"}
        return other.get(self.kind) or kind_name(self.dimension or PLAIN)


class _Mistake(Exception):
    """In the entry that is being checked."""


class _Reported(Exception):
    """In an entry that this one rests on."""


def analyse(method: Method) -> list[Problem]:
    """Every mistake in the method. Also fills in what evaluation needs to know about it."""
    analysis = _Analysis(method)
    for name in method.terms:
        with analysis.entry("terms", name):
            analysis.term(name, 0)
        with analysis.entry("terms", name, "missing"):
            analysis.message(method.terms[name].missing)
    for name, check in method.checks.items():
        with analysis.entry("checks", name):
            analysis.check(name, check)
    for section in NOTES:
        for name, note in method.notes(section).items():
            with analysis.entry(section, name):
                analysis.note(section, name, note)
    for name, change in method.changes.items():
        with analysis.entry("changes", name, "when"):
            analysis.of_the_duty(change.when)
    for name, headroom in method.headroom.items():
        with analysis.entry("headroom", name, "otherwise"):
            for term in headroom.otherwise.values():
                analysis.of_the_duty(Node("call", (Node("name", name=term),), "given"))
    return analysis.problems


@lru_cache(maxsize=512)
def _dimension(symbol: str) -> Dimension:
    """In a formula an angle is a plain number, in radians."""
    return unit(symbol).dimension._replace(angle=0)


class _Analysis:
    def __init__(self, method: Method) -> None:
        self.method = method
        self.problems: list[Problem] = []
        self.shapes: dict[str, Shape | None] = {}
        self.open: list[str] = []
        self.kind_bounds: dict[str, Shape] = {}  # of givens, which their own `harsh` may name

    @contextmanager
    def entry(self, section: str, name: str, key: str = "") -> Iterator[None]:
        try:
            yield
        except _Mistake as mistake:
            self.problems.append(self.method.problem(section, name, key, str(mistake)))
        except _Reported:
            pass

    def term(self, name: str, depth: int) -> Shape:
        if name in self.kind_bounds and self.open[-1:] == [name]:
            return self.kind_bounds[name]
        if name in self.open:
            circle = " → ".join([*self.open[self.open.index(name) :], name])
            raise _Mistake(f"rules rest on one another in a circle: {circle}. Break it.")
        if name not in self.shapes:
            self.shapes[name] = None
            self.open.append(name)
            term = self.method.terms[name]
            with self.entry("terms", name, "value" if isinstance(term, Rule) else ""):
                self.shapes[name] = self.declared(name, term, depth)
            self.open.pop()
        if (shape := self.shapes[name]) is None:
            raise _Reported
        return shape

    def declared(self, name: str, term: Given | Rule, depth: int) -> Shape:
        method = self.method
        if name in CONSTANTS or not name.isidentifier():
            raise _Mistake(f"`{name}` can't be a name: it is a constant, or not one word. Rename it.")
        if isinstance(term, Given):
            shape = Shape(_dimension(term.unit), term.kind, self.known_axes(term.over))
        else:
            shape = self.shape(term.node, depth)
            self.in_unit(term.value, shape, term.unit)
            shape = shape._replace(dimension=_dimension(term.unit))
        if term.harsh:
            shape = self.bounded(name, term, term.harsh, shape, depth)
        if term.duty and shape.axes:
            raise _Mistake(f"the duty can't hold a value that varies over {', '.join(sorted(shape.axes))}.")
        if term.result:
            self.one_a_part(Node("name", name=name), shape)
        method.varies_over[name], method.kinds[name] = shape.axes, shape.kind
        method.bounds_under[name] = shape.bounds
        if isinstance(term, Rule) and PART not in shape.axes:
            uses = (
                method.shared_as.get(node.name) if node.op == "name" else method.place("tables", node.name)
                for node in term.node.walk()
                if node.op == "name" or (node.op == "call" and node.name in method.tables)
            )
            method.shared_as[name] = hash((method.place("terms", name), *uses))
        return shape

    def bounded(self, name: str, term: Given | Rule, harsh: Node, kind: Shape, depth: int) -> Shape:
        """The harsh bound may differ from part to part: it is never shared, nor part of the duty."""
        if isinstance(term, Given):
            self.kind_bounds[name] = kind
        shapes = [kind, self.shape(harsh, depth)]
        self.alike(harsh, shapes)
        both = _resting_on(kind, shapes, reduced=() if PART in kind.axes else (PART,))
        return both._replace(bounds=both.bounds | {name})

    def check(self, name: str, check: CheckRule) -> None:
        # A file may switch off a check that the shipped rules no longer have.
        if check.when and check.when.value == 0 and not (check.holds or check.value):
            return
        self.condition(check.when)
        self.condition(check.waived)
        self.message(check.message + check.missing)
        if check.holds and not (check.value or check.limit):
            self.condition(check.holds)
        elif check.value and check.limit and not (check.holds or (check.at_least and check.at_most)):
            for node in (check.value, check.limit):
                shape = self.numbers(node, [self.shape(node, 0)])[0]
                self.in_unit(node, shape, check.unit)
                self.one_a_part(node, shape)
        else:
            raise _Mistake(
                f"give the check `{name}` a `value` with `at_least` or `at_most`, or else `holds`."
            )

    def note(self, section: str, name: str, note: Note) -> None:
        shapes = [*self.condition(note.when), *self.message(note.message)]
        # Which bound is shown depends on the part's verdict.
        if any(PART in shape.axes or shape.bounds for shape in shapes):
            self.method.notes_on_parts.add((section, name))

    def of_the_duty(self, condition: Node | None) -> None:
        if condition and self.condition(condition)[0].axes:
            raise _Mistake(f"`{condition.written}` depends on the part. Advice is for all parts at once.")

    def condition(self, node: Node | None) -> list[Shape]:
        if node is None:
            return []
        shape = self.flags(node, [self.shape(node, 0)])
        self.one_a_part(node, shape)
        return [shape]

    def message(self, text: str) -> list[Shape]:
        shapes = []
        for name in PLACEHOLDER.findall(text):
            shapes.append(self.shape(node := Node("name", name=name), 0))
            self.one_a_part(node, shapes[-1])
        return shapes

    def one_a_part(self, node: Node, shape: Shape) -> None:
        if axis := min(shape.axes - {PART}, default=None):
            raise _Mistake(f"`{node.written}` varies over {axis}. Reduce it, as in max(…, over={axis}).")

    def in_unit(self, node: Node, shape: Shape, symbol: str) -> None:
        if not _same(shape.dimension, _dimension(symbol)):
            stated = f"the unit is {symbol}" if symbol else "no unit is stated"
            raise _Mistake(f"`{node.written}` is {shape}, but {stated}. Correct the formula or `unit`.")

    def known_axes(self, axes: tuple[str, ...]) -> frozenset[str]:
        for axis in axes:
            if axis not in self.method.axes:
                raise _Mistake(f"unknown axis `{axis}`. {suggestion(axis, self.method.axes)}")
        return frozenset(axes)

    def shape(self, node: Node, depth: int) -> Shape:
        if depth > limits.RULE_CHAIN:
            raise _Mistake(_TOO_DEEP)
        if node.op == "name":
            if node.name not in self.method.terms:
                raise _Mistake(f"unknown name `{node.name}`. {suggestion(node.name, self.method.terms)}")
            args = [shape := self.term(node.name, depth + 1)]
        else:
            args = [self.shape(arg, depth + 1) for arg in node.args]
            shape = self.combined(node, args)
        shape = _resting_on(shape, args, reduced=node.axes)
        if shape.depth > limits.RULE_CHAIN:
            raise _Mistake(_TOO_DEEP)
        return shape

    def combined(self, node: Node, args: list[Shape]) -> Shape:
        match node.op:
            case "text":
                self.method.words[node.value] = node.name
                return Shape(kind="text")
            case "number" if node.name in ("true", "false"):
                return Shape(kind="flag")
            case "number":
                fits_any = not node.unit and (node.value == 0 or not math.isfinite(node.value))
                return Shape(None if fits_any else _dimension(node.unit))
            case "+" | "-" | "negative":
                return self.alike(node, self.numbers(node, args))
            case "*" | "/":
                left, right = (arg.dimension for arg in self.numbers(node, args))
                return Shape(left and right and left.times(right, 1 if node.op == "*" else -1))
            case "**":
                return self.power(node, *self.numbers(node, args))
            case "and" | "or" | "not":
                return self.flags(node, args)
            case "if":
                self.flags(node.args[0], args[:1])
                return self.alike(node, args[1:])
            case "call":
                return self.call(node, args)
            case "over":
                return self.reduction(node, args)
        self.alike(node, args if node.op in ("==", "!=", "in") else self.numbers(node, args))
        return Shape(kind="flag")

    def power(self, node: Node, base: Shape, exponent: Shape) -> Shape:
        self.alike(node, [exponent, Shape()])
        if _same(base.dimension, PLAIN):
            return base
        try:
            return Shape(PLAIN.times(base.dimension or PLAIN, _probe(node.args[1])))
        except ArithmeticError:
            raise _Mistake(f"the exponent in `{node.written}` can't be worked out. Correct it.") from None

    def call(self, node: Node, args: list[Shape]) -> Shape:
        if node.name in self.method.tables:
            table = self.method.tables[node.name][0]
            if len(args) != 1:
                raise _Mistake(f"`{node.written}`: a table takes one key.")
            key = Shape(kind="text") if table.lookup == "text" else Shape(_dimension(table.key_unit))
            self.alike(node, [args[0], key])
            return Shape(_dimension(table.unit))
        if node.name not in FUNCTIONS:
            if node.name in REDUCTIONS:
                raise _Mistake(f"`{node.written}` needs an axis. Write {node.name}(…, over=AXIS).")
            known = [*FUNCTIONS, *self.method.tables]
            raise _Mistake(f"unknown function or table `{node.name}`. {suggestion(node.name, known)}")
        function = FUNCTIONS[node.name]
        if len(args) != function.arguments and (function.arguments or len(args) < 2):
            raise _Mistake(
                f"`{node.written}`: {node.name} takes {function.arguments or 'two or more'} value(s)."
            )
        if function.takes == "anything":
            return Shape(kind="flag")
        numbers = self.numbers(node, args)
        taken = self.alike(node, [*numbers, Shape()] if function.takes == "plain" else numbers)
        if function.gives == "root":
            return Shape(taken.dimension and PLAIN.times(taken.dimension, 0.5))
        return taken if function.gives == "same" else Shape()

    def reduction(self, node: Node, args: list[Shape]) -> Shape:
        if node.name not in REDUCTIONS:
            raise _Mistake(f"`{node.name}` can't take `over`. {suggestion(node.name, REDUCTIONS)}")
        if PART in self.known_axes(node.axes):
            raise _Mistake(f"`{node.written}`: each part is sized by itself, so nothing reduces over parts.")
        if node.name == "pick":
            return args[0]
        return self.flags(node, args) if node.name in ("any", "all") else self.numbers(node, args)[0]

    def numbers(self, node: Node, args: list[Shape]) -> list[Shape]:
        for arg in args:
            if arg.kind != "number":
                raise _Mistake(f"`{node.written}` calculates with {arg}. Use `a if condition else b`.")
        return args

    def flags(self, node: Node, args: list[Shape]) -> Shape:
        for arg in args:
            if arg.kind != "flag" and arg.dimension is not None:
                raise _Mistake(f"`{node.written}` has {arg} where a condition belongs. Compare it.")
        return args[0]._replace(kind="flag", dimension=PLAIN)

    def alike(self, node: Node, args: list[Shape]) -> Shape:
        definite = [arg for arg in args if arg.dimension is not None] or args
        for arg in definite[1:]:
            if arg.kind != definite[0].kind or not _same(arg.dimension, definite[0].dimension):
                raise _Mistake(
                    f"`{node.written}` mixes {definite[0]} with {arg}. A number takes its unit like 50 [km]."
                )
        return definite[0]


def _resting_on(shape: Shape, args: list[Shape], reduced: tuple[str, ...] = ()) -> Shape:
    axes: frozenset[str] = frozenset()
    bounds: frozenset[str] = frozenset()
    depth = 0
    for arg in args:
        axes, bounds, depth = axes | arg.axes, bounds | arg.bounds, max(depth, arg.depth)
    return Shape(shape.dimension, shape.kind, axes.difference(reduced), depth + 1, bounds)


def _same(a: Dimension | None, b: Dimension | None) -> bool:
    return a is None or b is None or a == b or all(abs(x - y) < 1e-6 for x, y in zip(a, b, strict=True))


def _probe(exponent: Node) -> float:
    """An exponent's value, with an arbitrary number for each variable.

    The dimension of (Σ P^p)^(1/p) then comes out whole, and that of a lone P^p fits no unit.
    """
    if exponent.op == "number":
        if not math.isfinite(exponent.value):
            raise ArithmeticError
        return exponent.value
    if exponent.op in _ARITHMETIC:
        return _ARITHMETIC[exponent.op](*map(_probe, exponent.args))
    return 1.1 + zlib.crc32(exponent.written.encode(errors="replace")) / 2**33
