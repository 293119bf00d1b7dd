"""Keeps what a user's format 1 file calls its own apart from what has been shipped under that name since."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple, TypeVar

from pydantic import BaseModel

from selector import paths
from selector.errors import Problem
from selector.files.documents import read_document
from selector.rulebook.expressions import Node
from selector.rulebook.method import NOTES, Layer, label_of
from selector.rulebook.operations import FUNCTIONS
from selector.rulebook.schema import PLACEHOLDER, CheckRule, RuleFile, Term

Name = tuple[str, str]  # a method's section, and a name in it
Model = TypeVar("Model", bound=BaseModel)

_COMMON = "common"
# The section of a method that each section of a file adds to. Inputs keep their names: people type them.
_SECTIONS = {"given": "terms", "rules": "terms", "tables": "tables", "checks": "checks"}
_SECTIONS |= {section: section for section in NOTES}


class Apart(NamedTuple):
    layers: list[Layer]
    remarks: list[Problem]


def kept_apart(subject: str, layers: Sequence[Layer], columns: Iterable[str] = ()) -> Apart:
    """The layers of a family or calculation, with another name for each entry that only looks like ours."""
    old = list(filter(_is_old, layers))
    if not old:
        return Apart(list(layers), [])
    if subject not in _record()["subjects"] and any(layer.rules.inputs for layer in old):
        return Apart([layer for layer in layers if not layer.is_shipped], [])  # the user's own calculation
    added = {("terms", name) for name in columns} | {("tables", name) for name in FUNCTIONS}
    added -= _released(subject, None)
    for layer in layers:
        if layer.is_shipped:
            added |= _defined(layer.rules) - _released(subject, layer.rules)
    theirs = _other_names(added & {name for layer in old for _, name in _entries(layer.rules)}, layers)
    # Where the user's name is an input's, ours gives way.
    typed = {("terms", name) for layer in old for name in layer.rules.inputs}
    worked_out = {("terms", name) for layer in layers if layer.is_shipped for name in layer.rules.rules}
    ours = _other_names(added & typed & worked_out, layers)
    found = Apart([], [])
    for layer in layers:
        if _is_old(layer):
            released = _released(subject, layer.rules)
            names = {name: other for name, other in theirs.items() if name not in released}
            found.remarks.extend(_remarks(layer, names))
            found.layers.append(_renamed(layer, names, old))
        else:
            found.layers.append(_renamed(layer, ours, layers) if layer.is_shipped else layer)
    return found


def _is_old(layer: Layer) -> bool:
    return layer.rules.format == 1 and not layer.is_shipped


def is_newer_term(subject: str, name: str) -> bool:
    """Whether format 1 had no column, given or rule of this name."""
    return ("terms", name) not in _released(subject, None)


@cache
def _record() -> Mapping[str, Any]:
    return read_document(paths.RULES / "format-1.names").data


def _released(subject: str, file: RuleFile | None) -> set[Name]:
    """What format 1 had for the parts that this file is for. Without a file, for every part."""
    words = re.findall(r"\w+", " ".join([file.method, *file.vendors]).casefold()) if file else []
    names = {("tables", name) for name in _record()["functions"].split()}
    for vendors, sections in _record()["subjects"].get(subject, {}).items():
        if {_COMMON, *words} & set(vendors.split()):
            names |= {(section, name) for section, listed in sections.items() for name in listed.split()}
    return names


def _entries(file: RuleFile) -> Iterator[tuple[str, Name]]:
    """Each name that the file defines, after its path there."""
    for key, section in _SECTIONS.items():
        for name, entry in getattr(file, key).items():
            functions = entry.columns if key == "tables" else ()
            yield from ((f"{key}.{name}", (section, each)) for each in functions or [name])


def _defined(file: RuleFile) -> set[Name]:
    return {name for _, name in _entries(file)} | {("terms", name) for name in file.inputs}


def _other_names(names: set[Name], layers: Sequence[Layer]) -> dict[Name, str]:
    taken = {name for layer in layers for name in _defined(layer.rules)} if names else set()
    others = {}
    for section, name in names:
        other = f"{name}_"
        while (section, other) in taken:
            other += "_"
        others[section, name] = other
    return others


def _remarks(layer: Layer, names: Mapping[Name, str]) -> Iterator[Problem]:
    for path, name in _entries(layer.rules):
        if name in names:
            message = (
                f"the shipped rules now have the name `{name[1]}` too. Yours is kept apart as "
                f"`{names[name]}`, and both hold. With `format: 2`, yours would override the shipped one."
            )
            yield layer.document.locate(Problem(message, path))


def _renamed(layer: Layer, names: Mapping[Name, str], fellows: Sequence[Layer]) -> Layer:
    """`fellows` are the files that share these names."""
    if not names:
        return layer
    file, lines = layer.rules, dict(layer.document.lines)
    changes: dict[str, Any] = {}
    for key, section in _SECTIONS.items():
        changes[key] = {}
        for name, entry in getattr(file, key).items():
            other, entry = names.get((section, name), name), _with_names(entry, names)
            if other != name:
                namesakes = [getattr(each.rules, key).get(name) for each in fellows]
                entry = _shown_as(name, entry, list(filter(None, namesakes)))
                lines |= _lines_under(layer.document.lines, f"{key}.{name}", f"{key}.{other}")
            changes[key][other] = entry
    changes["inputs"] = {name: _with_names(each, names) for name, each in file.inputs.items()}
    changes["charts"] = tuple(_with_names(each, names) for each in file.charts)
    return Layer(_with_names(file, names).model_copy(update=changes), replace(layer.document, lines=lines))


def _lines_under(lines: Mapping[str, int], old: str, new: str) -> dict[str, int]:
    return {
        new + path.removeprefix(old): line for path, line in lines.items() if f"{path}.".startswith(f"{old}.")
    }


def _shown_as(name: str, entry: Model, namesakes: Sequence[BaseModel]) -> Model:
    """What would have been made from the entry's name, unless one of the files gives it."""
    made = {}
    if isinstance(entry, Term | CheckRule):
        made = {"label": label_of(name, entry), "symbol" if isinstance(entry, Term) else "id": name}
    stated = {key for each in namesakes for key in each.model_fields_set}
    return entry.model_copy(update={key: text for key, text in made.items() if key not in stated})


def _with_names(entry: Model, names: Mapping[Name, str]) -> Model:
    """With the other names wherever it refers to one."""

    def term(name: str) -> str:
        return names.get(("terms", name), name)

    changes: dict[str, Any] = {}
    for key in entry.model_fields_set:
        match key, getattr(entry, key):
            case _, Node() as node:
                changes[key] = _node_with(node, names)
            case "message" | "missing", str(text):
                changes[key] = PLACEHOLDER.sub(lambda blank: f"{{{term(blank[1])}}}", text)
            case "columns", tuple(functions):
                changes[key] = tuple(names.get(("tables", each), each) for each in functions)
            case "table" | "y", tuple(terms):
                changes[key] = tuple(map(term, terms))
            case "x", str(name):
                changes[key] = term(name)
    # Not a copy, which would keep what the entry has cached.
    fields = {key: getattr(entry, key) for key in entry.model_fields_set}
    return type(entry).model_construct(**fields | changes)


def _node_with(node: Node, names: Mapping[Name, str]) -> Node:
    section = {"name": "terms", "call": "tables"}.get(node.op, "")
    args = tuple(_node_with(arg, names) for arg in node.args)
    return replace(node, args=args, name=names.get((section, node.name), node.name))
