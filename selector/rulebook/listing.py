"""The rules in effect, as data for their author: each entry as written, and the file that gave it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from selector.rulebook.expressions import Node
from selector.rulebook.method import NOTES, Layer, Method, label_of
from selector.rulebook.schema import CheckRule, Input, Note, Rule, Sourced, Table, Term


@dataclass(frozen=True)
class Entry:
    name: str
    kind: str  # column, given, input, table, rule, check, warning, assumption or refusal
    label: str
    formula: str
    unit: str
    message: str
    source: str
    derived: bool
    file: str | None  # None for a column of the catalog
    line: int | None
    uses: tuple[str, ...] = field(default=(), repr=False)


def entries(method: Method, shipped: Path) -> Iterator[Entry]:
    def entry(section: str, name: str, kind: str, item: Sourced, formula: str, *nodes: Node | None) -> Entry:
        document, path = method.places.get((section, name), (None, ""))
        named = (each.name for node in nodes if node for each in node.walk() if each.op in ("name", "call"))
        return Entry(
            name,
            kind,
            label_of(name, item) if isinstance(item, Term | CheckRule) else item.label,
            formula,
            getattr(item, "unit", ""),
            getattr(item, "message", ""),
            item.source,
            item.derived,
            file_name(document.name or "", shipped) if document else None,
            document.lines.get(path) if document else None,
            tuple(dict.fromkeys(each for each in named if each in method.terms or each in method.tables)),
        )

    for name, term in method.terms.items():
        if isinstance(term, Rule):
            formula = _when(term.value.written, term.when)
            formula += f"; otherwise {term.otherwise.written}" if term.otherwise else ""
            formula += f"; at the harsh bound {term.harsh.written}" if term.harsh else ""
            yield entry("terms", name, "rule", term, formula, term.node, term.harsh)
        else:
            given = "given" if ("terms", name) in method.places else "column"
            yield entry("terms", name, "input" if isinstance(term, Input) else given, term, "")
    for name, (table, column) in method.tables.items():
        yield entry("tables", name, "table", table, _rows(table, column))
    for name, check in method.checks.items():
        formula = _when(_condition(check), check.when)
        formula += f"; waived when {check.waived.written}" if check.waived else ""
        yield entry("checks", name, "check", check, formula, *check.nodes)
    for section in NOTES:
        notes: dict[str, Note] = getattr(method, section)
        for name, note in notes.items():
            yield entry(section, name, section[:-1], note, _when("", note.when), note.when)


def described(layer: Layer, shipped: Path) -> dict[str, object]:
    """One file, for a list of them."""
    rules, name = layer.rules, layer.document.name or ""
    return {
        "file": file_name(name, shipped),
        "own": not Path(name).is_relative_to(shipped),
        "for": [*rules.family, *rules.calc],
        "method": rules.method or None,
        "vendors": list(rules.vendors or filter(None, [rules.method])),
        "rules": len(rules.rules),
        "tables": len(rules.tables),
        "checks": len(rules.checks),
    }


def file_name(name: str, shipped: Path) -> str:
    """A shipped file goes by its place in the project, wherever it is installed."""
    path = Path(name)
    return path.relative_to(shipped.parent).as_posix() if path.is_relative_to(shipped) else name


def _when(text: str, when: Node | None) -> str:
    return "; ".join(filter(None, [text, f"when {when.written}" if when else ""]))


def _condition(check: CheckRule) -> str:
    if check.value and check.limit:
        sense = "at least" if check.at_least else "at most"
        return f"{check.value.written} {sense} {check.limit.written}"
    return check.holds.written if check.holds else ""


def _rows(table: Table, column: int) -> str:
    rows = ", ".join(f"{key}: {cells[column - 1]}" for key, cells in table.rows.items())
    keys = f", keys in {table.key_unit}" if table.key_unit else ""
    return f"{{{rows}}} ({table.lookup}{keys})"
