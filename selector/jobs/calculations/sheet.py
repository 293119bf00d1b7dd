"""A calculation's rule file, and the flow from its inputs to its result."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from os import PathLike
from pathlib import Path
from typing import Any

from selector.catalog.sources import Source
from selector.errors import Problem, SelectorError, quoted, suggestion
from selector.families.application import as_understood
from selector.files.documents import Document, plain_key, read_document, section_of
from selector.files.sections import validated
from selector.jobs.calculations import say
from selector.jobs.calculations.geometry import Geometry
from selector.jobs.calculations.geometry.registry import geometry_named
from selector.jobs.calculations.inputs import SheetInputs, default_mistakes, input_model
from selector.jobs.calculations.undefined import undefined_results
from selector.jobs.calculations.worked_sheet import WorkedSheet
from selector.jobs.workspace import Workspace
from selector.quantities.display import Message
from selector.quantities.echoes import echoing_into
from selector.rulebook.checks import messages, overall
from selector.rulebook.evaluation import Evaluation
from selector.rulebook.inputs import Inputs
from selector.rulebook.library import RuleLibrary
from selector.rulebook.loader import Rulebook
from selector.rulebook.method import label_of
from selector.rulebook.schema import Chart, Input
from selector.rulebook.verdicts import Verdicts

CalcSource = str | PathLike[str] | Mapping[str, Any] | Document


class Sheet:
    def __init__(self, name: str, rulebook: Rulebook) -> None:
        self.name, self.rulebook, self.method = name, rulebook, rulebook.common
        self.title: str = rulebook.setting("title") or name
        self.summary: str = rulebook.setting("summary")
        self.example: str = rulebook.setting("example")
        self.table: tuple[str, ...] = rulebook.setting("table")
        self.charts: tuple[Chart, ...] = rulebook.setting("charts")
        self.geometry_name: str = rulebook.setting("geometry")
        self.inputs = {key: term for key, term in self.method.terms.items() if isinstance(term, Input)}
        with rulebook.layers[-1].document.locating():
            self.geometry = geometry_named(self.geometry_name)
            for names in (self.table, *((chart.x, *chart.y) for chart in self.charts)):
                self._check_series(names, "table" if names is self.table else "charts")
        self._check_inputs()
        self.model = input_model(name, self.inputs, self.geometry.fields)

    def run(
        self, source: CalcSource | None, values: Mapping[str, object], sources: Mapping[str, Source]
    ) -> WorkedSheet:
        document = _without(_as_document(source), values)
        files = [Path(each.name) for each in (document, *self.method.files) if each.name]
        echoes = list(document.echoes)
        with _locating(document, values), echoing_into(echoes):
            read = self._read(Document({**document.data, **values}).data)
            labels = self._list_labels(read)
            duty = self.geometry.work_out(read)
            if self.geometry_name:
                worked_out = {key: value for key, value in duty.values.items() if key not in self.inputs}
                self.rulebook.inputs(worked_out, labels | dict(duty.labels))
            given = {key: getattr(read, key) for key in self.inputs if key not in self.geometry.fields}
            known = given | dict(duty.values), labels | dict(duty.labels)
            # Apart from the rest, so that an input which only a refusal reads doesn't count as used.
            self._refuse(Evaluation(self.method, Inputs(*known)))
        evaluation = Evaluation(self.method, Inputs(*known))
        checks = Verdicts(evaluation).checks()
        if overall(checks) != "fail":
            checks += tuple(undefined_results(evaluation))
        assumptions = messages(evaluation, self.method.assumptions.values())
        return WorkedSheet(
            self,
            read,
            duty,
            evaluation,
            checks,
            (*echoes, *messages(evaluation, self.method.warnings.values())),
            (*self._defaults(read, evaluation), *duty.assumptions, *assumptions),
            sources,
            files,
        )

    def axis_of(self, names: tuple[str, ...]) -> str:
        """The one axis over which these terms vary."""
        return next(axis for name in names for axis in self.method.varies_over[name])

    def _read(self, data: Mapping[str, object]) -> SheetInputs:
        """A file may say which calculation it is for."""
        for key, meant in data.items():
            if plain_key(str(key)) == "calc" and plain_key(str(meant)) != plain_key(self.name):
                message = f"these inputs are for {quoted(meant)}, not {self.name}. Run that, or correct this."
                raise SelectorError(Problem(message, "calc"))
        return validated(self.model, {key: data[key] for key in data if plain_key(str(key)) != "calc"})

    def _refuse(self, evaluation: Evaluation) -> None:
        problems = [
            Problem(message, refusal.field or None)
            for refusal in self.method.refusals.values()
            for message in messages(evaluation, [refusal])
        ]
        if problems:
            raise SelectorError(*problems)

    def _check_inputs(self) -> None:
        """The rule file's own mistakes, which would otherwise be blamed on whoever runs it."""
        problems = []
        for key, term in self.inputs.items():
            if key in ("calc", *SheetInputs.model_fields):
                problems.append(self.method.problem("terms", key, "", "is a reserved name. Use another."))
            elif len(term.over) > 1:
                problems.append(self.method.problem("terms", key, "over", "an input has one axis at most."))
            elif term.default is not None and key not in self.geometry.fields:
                mistakes = default_mistakes(term)
                problems += [self.method.problem("terms", key, "default", each) for each in mistakes]
        if problems:
            raise SelectorError(*problems)

    def _check_series(self, names: tuple[str, ...], field: str) -> None:
        for name in names:
            if name not in self.method.terms:
                raise SelectorError(
                    Problem(f"unknown name `{name}`. {suggestion(name, self.method.terms)}", field)
                )
        if names and len({axis for name in names for axis in self.method.varies_over[name]}) != 1:
            raise SelectorError(Problem(f"{', '.join(names)} must vary over one and the same axis.", field))

    def _list_labels(self, read: SheetInputs) -> dict[str, list[str]]:
        """Lists on one axis are equally long, though one value may stand for all."""
        lists = {
            key: items for key, term in self.inputs.items() if term.over and (items := getattr(read, key))
        }
        labels: dict[str, list[str]] = {}
        problems = []
        for key, items in sorted(lists.items(), key=lambda each: -len(each[1])):
            axis = self.inputs[key].over[0]
            places = labels.setdefault(axis, [f"{axis} {number}" for number in range(1, len(items) + 1)])
            if len(items) not in (1, len(places)):
                message = f"has {len(items)} values. Give {len(places)}, one for each {axis}."
                problems.append(Problem(message, key))
        if problems:
            raise SelectorError(*problems)
        return labels

    def _defaults(self, read: SheetInputs, evaluation: Evaluation) -> Iterator[Message]:
        """Of those inputs that were left out, and that this case has any use for."""
        for role in ("duty", "result"):
            for name in self.method.keyed(role).values():
                evaluation[name]
        geometry_reads_inputs = self.geometry.work_out is not Geometry().work_out
        for key, term in self.inputs.items():
            used = evaluation.has_used(key) or geometry_reads_inputs
            if used and term.default is not None and key not in read.model_fields_set:
                shown = [value for _, value in as_understood(getattr(read, key))]
                yield say("default", input=label_of(key, term), values=Message.joined(shown, ", "))


def calculate(
    workspace: Workspace, name: str, source: CalcSource | None, values: Mapping[str, object]
) -> WorkedSheet:
    return find_sheet(workspace.rules, name).run(source, values, workspace.catalog.sources())


def find_sheet(library: RuleLibrary, typed: str) -> Sheet:
    name = library.calculation_named(str(typed))
    if name is None:
        hint = suggestion(str(typed), library.calculations())
        raise SelectorError(f"unknown calculation {quoted(typed)}. {hint}")
    return _sheet(name, library.for_calculation(name))


_sheet = lru_cache(maxsize=64)(Sheet)


def _without(document: Document, overridden: Iterable[str]) -> Document:
    dropped = set(map(plain_key, overridden))
    kept = {key: value for key, value in document.data.items() if plain_key(str(key)) not in dropped}
    return replace(document, data=kept)


@contextmanager
def _locating(document: Document, overridden: Iterable[str]) -> Iterator[None]:
    """A mistake in a value that was given beside the file is not the file's."""
    beside = set(map(plain_key, overridden))
    try:
        yield
    except SelectorError as error:
        problems = [each if section_of(each) in beside else document.locate(each) for each in error.problems]
        raise SelectorError(*sorted(problems, key=lambda each: each.line or 0)) from None


def _as_document(source: CalcSource | None) -> Document:
    if isinstance(source, str | PathLike):
        return read_document(source)
    if isinstance(source, Document):
        return source
    if source is None or isinstance(source, Mapping):
        return Document(source or {})
    raise SelectorError(f"{quoted(source)} holds no inputs. Give a file's path or a dict.")
