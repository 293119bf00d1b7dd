"""The shipped rules with the user's over them, read again whenever a file changes."""

import re
import threading
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache, partial
from pathlib import Path
from typing import Protocol

from selector.errors import Problem, SelectorError, suggestion
from selector.files.documents import plain_key
from selector.rulebook.cache import checked_once
from selector.rulebook.formats import kept_apart
from selector.rulebook.loader import Rulebook, Stamp, build_rulebook, read_layers, rule_files
from selector.rulebook.method import Layer
from selector.rulebook.schema import Given

CALCULATIONS = "calc"


class Columns(Protocol):
    """What rules need to know of a family's catalog."""

    @property
    def family(self) -> str: ...

    @property
    def givens(self) -> Mapping[str, Given]: ...


class RuleLibrary:
    """Rules that families or calculations share lie in `shipped` itself, and the rest in folders there."""

    def __init__(self, shipped: Path, own: Sequence[Path], families: Sequence[str]) -> None:
        self.shipped, self.own, self.families = shipped, tuple(own), tuple(families)
        self._built: dict[tuple[str, str], tuple[list[Stamp], Rulebook]] = {}
        self._lock = threading.Lock()

    def for_family(self, table: Columns) -> Rulebook:
        shipped = self._shared(table.family) + rule_files(self.shipped / table.family)
        return self._rulebook("family", table.family, shipped, table.givens)

    def adding_columns(self, family: str) -> list[Layer]:
        """The user's files that add columns to the family's catalog."""
        layers = (layer for layer in self._checked(self.own_files()) if layer.rules.columns)
        return [layer for layer in layers if family in map(str.casefold, layer.rules.family)]

    def for_calculation(self, name: str) -> Rulebook:
        """Takes one of the names of `calculations`."""
        sheet = [each for each in rule_files(self.shipped / CALCULATIONS) if Path(each[0]).stem == name]
        return self._rulebook("calc", name, self._shared(name) + sheet, None)

    def calculations(self) -> list[str]:
        """A shipped calculation's file has its name, so that listing them reads none."""
        shipped = [Path(stamp[0]).stem for stamp in rule_files(self.shipped / CALCULATIONS)]
        own = [name for layer in self._checked(self.own_files()) for name in layer.rules.calc]
        return list(dict.fromkeys(shipped + own))

    def calculation_named(self, typed: str) -> str | None:
        """Its name as `calculations` spells it."""
        return next((name for name in self.calculations() if plain_key(name) == plain_key(typed)), None)

    def own_files(self) -> list[Stamp]:
        stamps = []
        for folder in self.own:
            if not (found := rule_files(folder)):
                raise SelectorError(Problem("holds no rule files. They end in .yaml.", file=str(folder)))
            stamps += found
        return stamps

    def unknown_families(self, layer: Layer) -> Iterator[Problem]:
        """A file for a misspelt family would otherwise be passed over, with its checks."""
        for name in layer.rules.family:
            if name.casefold() not in self.families:
                message = f"unknown family {name!r}. {suggestion(name, self.families)}"
                yield layer.document.locate(Problem(message, "family"))

    def _shared(self, name: str) -> list[Stamp]:
        return [stamp for stamp in rule_files(self.shipped, deep=False) if name in _subjects(stamp)]

    def _rulebook(
        self, role: str, name: str, shipped: list[Stamp], columns: Mapping[str, Given] | None
    ) -> Rulebook:
        stamps = shipped + self.own_files()
        with self._lock:
            built = self._built.get((role, name))
            if built is None or built[0] != stamps:
                build = partial(self._build, name, stamps, columns)
                rulebook = checked_once(name, stamps, columns, build) if columns and not self.own else build()
                built = self._built[role, name] = (stamps, rulebook)
        return built[1]

    def _build(self, name: str, stamps: list[Stamp], columns: Mapping[str, Given] | None) -> Rulebook:
        layers = [
            layer
            for layer in self._checked(stamps)
            if name in (map(str.casefold, layer.rules.family) if columns else layer.rules.calc)
        ]
        return build_rulebook(kept_apart(name, layers, columns or ()).layers, columns)

    def _checked(self, stamps: list[Stamp]) -> list[Layer]:
        layers = read_layers(stamps)
        if problems := [problem for layer in layers for problem in self.unknown_families(layer)]:
            raise SelectorError(*problems)
        return layers


@lru_cache(maxsize=64)
def _subjects(stamp: Stamp) -> list[str]:
    """What a shipped file is for, by its `family` and `calc` lines: parsing it all would slow start-up."""
    lines = re.findall(r"^(?:family|calc):(.*)", Path(stamp[0]).read_text(encoding="utf-8"), re.MULTILINE)
    return re.findall(r"[\w-]+", " ".join(lines))
