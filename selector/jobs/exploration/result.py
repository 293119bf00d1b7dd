"""An exploration as programs get it. Every name here is released."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

from selector.files.disk import check_output, write_atomically
from selector.files.writing import yaml_text
from selector.jobs.exploration.search import Survey
from selector.jobs.reportable import FORMAT, Renderer, Reportable
from selector.jobs.selection.result import Candidate, candidate_of


@dataclass(frozen=True, eq=False)
class Design:
    """The values of the varied fields, the part that passes with them, and the whole application."""

    choices: dict[str, str | None]
    candidate: Candidate
    warnings: tuple[str, ...]  # beyond the candidate's own
    application: dict[str, Any]
    _inputs: Sequence[Path] = field(repr=False)

    def write(self, path: str | PathLike[str]) -> None:
        """As an application file."""
        check_output(Path(path), self._inputs)
        write_atomically(Path(path), yaml_text(self.application).encode())


@dataclass(frozen=True, eq=False)
class Exploration(Reportable):
    family: str
    designs: tuple[Design, ...]
    tried: int
    warnings: tuple[str, ...]
    _renderer: Renderer = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "family": self.family,
            "tried": self.tried,
            "warnings": list(map(str, self.warnings)),
            "designs": [
                {
                    "choices": dict(design.choices),
                    "candidate": design.candidate.to_dict(),
                    "warnings": list(map(str, design.warnings)),
                }
                for design in self.designs
            ],
        }


def exploration_of(survey: Survey, renderer: Renderer, inputs: Sequence[Path]) -> Exploration:
    designs = tuple(
        Design(each.choices, candidate_of(each.part), each.selection.warnings, each.application, inputs)
        for each in survey.designs
    )
    return Exploration(survey.today.family.name, designs, survey.tried, tuple(survey.warnings), renderer)
