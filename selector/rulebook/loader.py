"""Finds rule files, and builds each family's and calculation's methods from them."""

import os
import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import chain
from pathlib import Path
from typing import Any

from selector.errors import Problem, SelectorError
from selector.files.documents import read_document
from selector.files.sections import validated
from selector.quantities.units import normalise
from selector.rulebook import link
from selector.rulebook.analysis import analyse
from selector.rulebook.inputs import Inputs
from selector.rulebook.method import PART, Layer, Method, layered
from selector.rulebook.schema import FORMAT, Given, RuleFile

COMMON = "common"
Stamp = tuple[str, int, int]  # a file's path, size and time of change
_IN_A_WORD = "[0-9a-zß-ɏ]"  # Latin only: Japanese and Chinese put no space after a name


@dataclass(frozen=True, eq=False)
class Rulebook:
    """The methods of one family, or the only one of a calculation."""

    common: Method
    by_vendor: Mapping[str, Method]  # vendors' names in lower case
    layers: tuple[Layer, ...]
    _checked: set[Hashable] = field(default_factory=set)  # the forms of inputs that were seen to be right

    @cached_property
    def supplied(self) -> dict[str, Given]:
        return link.declared(self.layers)

    def inputs(self, values: Mapping[str, Any], labels: Mapping[str, Sequence[str]]) -> Inputs:
        """What the mechanics give, once it is seen to be just what the rules declare."""
        inputs = Inputs(values, labels)
        if (form := (inputs.shape, *values)) not in self._checked:
            link.check_inputs(inputs, self.supplied, self.common.axes)
            self._checked.add(form)
        return inputs

    def method_for(self, vendor: str) -> Method:
        return self.by_vendor.get(named_in(vendor, self.by_vendor), self.common)

    def setting(self, key: str) -> Any:
        """Such as a calculation's title, from the last file that gives it."""
        values = [getattr(layer.rules, key) for layer in self.layers]
        return next(filter(None, reversed(values)), values[0])

    @property
    def methods(self) -> list[Method]:
        return list(dict.fromkeys([self.common, *self.by_vendor.values()]))


def rule_files(folder: Path, *, deep: bool = True) -> list[Stamp]:
    """The rule files in a folder, in the order in which they apply. One file may stand for a folder."""
    if os.path.isfile(folder):  # noqa: PTH113 - Path raises inside a folder that can't be read
        return [_stamp(str(folder))]
    stamps = []
    for parent, folders, names in os.walk(folder, onerror=_refuse_folder):
        folders[:] = sorted(name for name in folders if deep and not name.startswith("."))
        yaml = (name for name in sorted(names) if name.lower().endswith((".yaml", ".yml")) and name[0] != ".")
        stamps += [_stamp(f"{parent}{os.sep}{name}") for name in yaml]
    return stamps


def read_layers(stamps: Iterable[Stamp]) -> list[Layer]:
    layers: list[Layer] = []
    problems: list[Problem] = []
    for stamp in stamps:
        try:
            layers.append(_read_layer(stamp))
        except SelectorError as error:
            problems += error.problems
    if problems:
        raise SelectorError(*problems)
    return layers


def build_rulebook(layers: Sequence[Layer], columns: Mapping[str, Given] | None = None) -> Rulebook:
    """Common layers apply first and in order; a vendor's method lies over all. A family has `columns`."""
    columns = _with_added(columns, layers) if columns else {}
    common = [layer for layer in layers if not layer.rules.method]
    spelt: dict[str, str] = {}
    served: dict[str, list[str]] = {}  # the vendors of each method, from all its files
    for rules in (layer.rules for layer in layers if layer.rules.method):
        spelt.setdefault(name := _plain(rules.method), rules.method)
        served.setdefault(name, []).extend(map(_plain, rules.vendors or [name]))
    methods: dict[tuple[str, ...], Method] = {}
    by_vendor: dict[str, Method] = {}
    for vendor in chain(*served.values()):
        # A second method for a vendor lies over the first, or else it would drop that one's limits.
        names = tuple(name for name, vendors in served.items() if named_in(vendor, vendors))
        if names not in methods:
            own = [layer for layer in layers if _plain(layer.rules.method) in names]
            methods[names] = layered(spelt[names[-1]], common + own, columns)
        by_vendor[vendor] = methods[names]
    rulebook = Rulebook(layered(COMMON, common, columns), by_vendor, tuple(layers))
    if problems := dict.fromkeys(problem for method in rulebook.methods for problem in analyse(method)):
        raise SelectorError(*problems)
    unlinked = (each for method in rulebook.methods for each in link.mistakes_in(method, rulebook.supplied))
    if columns and (problems := dict.fromkeys(unlinked)):
        raise SelectorError(*problems)
    return rulebook


def _plain(name: str) -> str:
    return normalise(name).casefold()


def named_in(company: str, vendors: Iterable[str]) -> str:
    """The vendor that comes first in a company's full name, as whole words; or "" for none."""
    name = _plain(company)
    found = (
        re.search(f"(?<!{_IN_A_WORD}){re.escape(_plain(each))}(?!{_IN_A_WORD})", name) for each in vendors
    )
    first = min(filter(None, found), key=lambda match: (match.start(), -match.end()), default=None)
    return first[0] if first else ""


def _refuse_folder(error: OSError) -> None:
    """Passing over a folder would drop its checks."""
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        message = "no such folder. Give the folder that holds your rule files."
    else:
        message = f"can't be read ({error.strerror}). Check the folder."
    raise SelectorError(Problem(message, file=error.filename))


def _stamp(path: str) -> Stamp:
    try:
        status = os.stat(path)  # noqa: PTH116 - called for every selection, and Path is slow
    except OSError as error:
        raise SelectorError(
            Problem(f"can't be read ({error.strerror}). Check the file.", file=path)
        ) from None
    return path, status.st_size, status.st_mtime_ns


@lru_cache(maxsize=256)
def _read_layer(stamp: Stamp) -> Layer:
    document = read_document(stamp[0])
    with document.reading():
        written = str(document.data.get("format"))
        if written.isascii() and written.isdigit() and len(written) < 9 and int(written) > FORMAT:
            message = f"format {written} is newer than this release reads ({FORMAT}). Upgrade Selector."
            raise SelectorError(Problem(message, "format"))
        return Layer(validated(RuleFile, document.data), document)


def _with_added(columns: Mapping[str, Given], layers: Sequence[Layer]) -> dict[str, Given]:
    """The catalog's columns and those that the files add, which every method has."""
    terms = {
        name for layer in layers if layer.is_shipped for name in (*layer.rules.given, *layer.rules.rules)
    }
    added = {}
    for rules, document in layers:
        for name, each in rules.columns.items():
            if name in terms:
                message = "a shipped rule has this name, and would hide the column. Rename it."
                raise SelectorError(document.locate(Problem(message, f"columns.{name}")))
            added[name] = Given.model_construct(
                label=each.label, symbol=each.symbol, unit=each.unit, digits=5, kind=each.kind, over=(PART,)
            )
    return added | dict(columns)
