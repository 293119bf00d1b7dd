"""A method: rule files laid over one another, each replacing entries of the same name."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from selector import paths
from selector.errors import Problem
from selector.files.documents import Document
from selector.quantities.units import key_with_unit
from selector.rulebook.schema import (
    Change,
    CheckRule,
    Given,
    Headroom,
    Note,
    Refusal,
    Rule,
    RuleFile,
    Sourced,
    Table,
    Term,
)

PART = "part"
OPTION = "option"  # the items of a list in the catalog, such as standard lengths
NOTES = ("warnings", "assumptions", "refusals")
Entry = TypeVar("Entry", bound=Sourced)

# What an entry keeps of the one that it replaces. Never the source: that belongs to the new formula.
_RULE_KEEPS = ("label", "symbol", "unit", "digits", "result", "duty")
_CHECK_KEEPS = tuple(key for key in CheckRule.model_fields if key not in ("source", "derived"))


class Layer(NamedTuple):
    rules: RuleFile
    document: Document

    @property
    def is_shipped(self) -> bool:
        return Path(self.document.name or "").is_relative_to(paths.RULES)


@dataclass(eq=False)
class Method:
    name: str
    files: tuple[Document, ...] = ()
    axes: tuple[str, ...] = ()  # in the order of the arrays' axes; the part comes last
    terms: dict[str, Given | Rule] = field(default_factory=dict)
    tables: dict[str, tuple[Table, int]] = field(default_factory=dict)  # and which column of it
    checks: dict[str, CheckRule] = field(default_factory=dict)
    warnings: dict[str, Note] = field(default_factory=dict)
    assumptions: dict[str, Note] = field(default_factory=dict)
    refusals: dict[str, Refusal] = field(default_factory=dict)
    changes: dict[str, Change] = field(default_factory=dict)
    headroom: dict[str, Headroom] = field(default_factory=dict)
    limits: list[str] = field(default_factory=list)
    sections: dict[str, list[str]] = field(default_factory=dict)
    drawing: dict[str, list[str]] = field(default_factory=dict)
    bookkeeping: set[str] = field(default_factory=set)
    own_rules: set[str] = field(default_factory=set)  # from the user's files
    places: dict[tuple[str, str], tuple[Document, str]] = field(default_factory=dict)

    # Filled in by the analysis
    varies_over: dict[str, frozenset[str]] = field(default_factory=dict)
    kinds: dict[str, str] = field(default_factory=dict)
    bounds_under: dict[str, frozenset[str]] = field(default_factory=dict)  # the rules with `harsh` in a term
    notes_on_parts: set[tuple[str, str]] = field(default_factory=set)  # those that depend on the part
    shared_as: dict[str, object] = field(default_factory=dict)  # a key for values that no part changes
    words: dict[float, str] = field(default_factory=dict)  # the texts that expressions hold, by code
    _keyed: dict[str, dict[str, str]] = field(default_factory=dict)

    @cached_property
    def bounds(self) -> list[str]:
        """The terms that have a kind and a harsh bound, each after those that it rests on."""
        bounded = (name for name, term in self.terms.items() if term.harsh)
        return sorted(bounded, key=lambda name: len(self.bounds_under[name]))

    def keyed(self, role: str) -> dict[str, str]:
        """The names of the terms that are a `result` or part of the `duty`, by their JSON key."""
        if role not in self._keyed:
            named = ((getattr(term, role), name, term) for name, term in self.terms.items())
            self._keyed[role] = {key_with_unit(key, term.unit): name for key, name, term in named if key}
        return self._keyed[role]

    def notes(self, section: str) -> Mapping[str, Note]:
        """Of one of NOTES."""
        notes: Mapping[str, Note] = getattr(self, section)
        return notes

    def place(self, section: str, name: str) -> tuple[str | None, str]:
        """The file that gave an entry, and its path there. Methods that agree in this share the entry."""
        document, path = self.places[section, name]
        return document.name, path

    def includes(self, layer: Layer) -> bool:
        return any(file is layer.document for file in self.files)

    def problem(self, section: str, name: str, key: str, message: str) -> Problem:
        document, path = self.places[section, name]
        return document.locate(Problem(message, f"{path}.{key}" if key else path))


def layered(name: str, layers: Sequence[Layer], columns: Mapping[str, Given]) -> Method:
    method = Method(name, tuple(layer.document for layer in layers), terms=dict(columns))
    axes = [axis for column in columns.values() for axis in column.over]
    for layer in layers:
        file, document = layer
        axes += file.axes
        method.limits += file.limits
        _add_sections(method, layer)
        for section in ("inputs", "given", "rules"):
            for key, term in getattr(file, section).items():
                method.terms[key] = _over(method.terms.get(key), term, _RULE_KEEPS, document)
                method.places["terms", key] = (document, f"{section}.{key}")
        for key, table in file.tables.items():
            for column, function in enumerate(table.columns or (key,), start=1):
                method.tables[function] = (table, column)
                method.places["tables", function] = (document, f"tables.{key}")
        for key, check in file.checks.items():
            method.checks[key] = _over(method.checks.get(key), check, _kept_by(check), document)
        method.warnings |= file.warnings
        method.assumptions |= file.assumptions
        method.refusals |= file.refusals
        method.changes |= file.changes
        method.headroom |= file.headroom
        for section in ("checks", "changes", "headroom", *NOTES):
            method.places |= {
                (section, key): (document, f"{section}.{key}") for key in getattr(file, section)
            }
    method.axes = (*(axis for axis in dict.fromkeys(axes) if axis != PART), PART)
    return method


def _add_sections(method: Method, layer: Layer) -> None:
    """A rule is in the last section that names it. A user's formula is no bookkeeping unless they say so."""
    for title, names in layer.rules.sections.items():
        for listed in method.sections.values():
            listed[:] = (name for name in listed if name not in names)
        method.sections.setdefault(title, []).extend(names)
    for title, names in layer.rules.drawing.items():
        method.drawing.setdefault(title, []).extend(names)
    if not layer.is_shipped:
        method.own_rules |= layer.rules.rules.keys()
        method.bookkeeping -= layer.rules.rules.keys()
    method.bookkeeping.update(layer.rules.bookkeeping)


def _kept_by(check: CheckRule) -> tuple[str, ...]:
    """A new limit or condition takes the place of the old one, whichever its kind, and ends its waiver."""
    replaced = ["waived", "at_least", "at_most", "holds"] if check.limit or check.holds else []
    if check.holds:
        replaced.append("value")
    return tuple(key for key in _CHECK_KEEPS if key not in replaced)


def _over(old: Sourced | None, new: Entry, keeps: tuple[str, ...], document: Document) -> Entry:
    update: dict[str, Any] = {}
    if old is not None:
        update = {key: getattr(old, key) for key in keeps if key not in new.model_fields_set}
    if not (new.source or new.derived or isinstance(new, Given)):
        update["source"] = Path(document.name or "").name
    return new.model_copy(update=update) if update else new


def label_of(name: str, term: Term | CheckRule) -> str:
    return term.label or name.replace("_", " ").capitalize()
