"""The engine that programs hold. Each method runs a job, and wraps its outcome in the released types."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from selector.engine.reports import adviser, calculation_writer, exploration_writer, selection_writer
from selector.families.sources import ApplicationSource
from selector.jobs.selection.result import Result, result_of
from selector.jobs.selection.selection import Selection, check, line_count, select
from selector.jobs.workspace import FilePath, Workspace

if TYPE_CHECKING:
    from selector.engine.batches.batch import Batch
    from selector.engine.batches.run import BatchOptions
    from selector.jobs.calculations.result import Calculation
    from selector.jobs.calculations.sheet import CalcSource
    from selector.jobs.equivalents.result import Equivalents
    from selector.jobs.exploration.result import Exploration
    from selector.jobs.exploration.variations import Vary


class Engine:
    """Holds catalogs and rules, and notices when their files change. One engine can serve many threads.

    `catalogs` are tables of extra parts, `rules` folders of rule files, `templates` a folder with branding
    and template blocks, and `store` the file of imported parts and prices. `mapping` renames the headings
    of `catalogs`, from theirs to ours, and `encoding` is their code page where that is in doubt.
    """

    def __init__(
        self,
        *,
        catalogs: Iterable[FilePath] | FilePath = (),
        rules: Iterable[FilePath] | FilePath = (),
        templates: FilePath | None = None,
        store: FilePath | None = None,
        mapping: Mapping[str, str] | None = None,
        encoding: str | None = None,
    ) -> None:
        self._workspace = Workspace(
            catalogs=catalogs,
            rules=rules,
            templates=templates,
            store=store,
            mapping=mapping,
            encoding=encoding,
        )

    def select(
        self, application: ApplicationSource, *, top: int = 10, all: bool = False, rank: str = "size"
    ) -> Result:
        """The `top` real choices, or `all` parts; `rank` is as for `selector select --rank`."""
        lines = line_count(top)
        return self._result(select(self._workspace, application, None if all else lines, rank))

    def check(self, application: ApplicationSource, part: str) -> Result:
        """One part, given as PART or VENDOR:PART, whatever `only` says."""
        return self._result(check(self._workspace, application, str(part)))

    def equivalent(
        self,
        part: str,
        application: ApplicationSource | None = None,
        *,
        top: int = 20,
        only: Mapping[str, object] | None = None,
        family: str | None = None,
    ) -> "Equivalents":
        """The parts that bolt in place of PART or VENDOR:PART; with an application, each is sized for it."""
        from selector.jobs.equivalents.finding import find_equivalents

        return find_equivalents(
            self._workspace, str(part), application, line_count(top), only or {}, family
        ).result

    def explore(self, application: ApplicationSource, vary: "Vary", *, rank: str = "size") -> "Exploration":
        """For each size that can pass, the nearest design. `vary` is like {"layout.rails": "1,2"}."""
        from selector.jobs.exploration.result import exploration_of
        from selector.jobs.exploration.search import explore

        survey = explore(self._workspace, application, vary, rank)
        writer = exploration_writer(self._workspace, survey)
        return exploration_of(survey, writer, writer.inputs)

    def batch(self, table: FilePath, base: ApplicationSource, **options: "Unpack[BatchOptions]") -> "Batch":
        """A selection for each row of a table, whose columns override the fields of `base`."""
        from selector.engine.batches.batch import Batch
        from selector.engine.batches.run import BatchRun

        return Batch(BatchRun(self._workspace, Path(table), base, **options))

    def calc(self, name: str, inputs: "CalcSource | None" = None, /, **values: object) -> "Calculation":
        """A design calculation. Its inputs come from a file or a dict, from keywords, or from both."""
        from selector.jobs.calculations.result import calculation_of
        from selector.jobs.calculations.sheet import calculate

        worked = calculate(self._workspace, name, inputs, values)
        return calculation_of(worked, calculation_writer(self._workspace, worked))

    def _result(self, selection: Selection) -> Result:
        advise = adviser(selection)
        return result_of(selection, selection_writer(self._workspace, selection, advise), advise)
