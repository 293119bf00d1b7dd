"""The steps of a calculation in the sections that its rule files name, each step once."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from selector.rulebook.explanation import Step
from selector.rulebook.method import Method


@dataclass
class Chapter:
    """One section. The last has no title, and holds the rules that no section names or uses."""

    title: str
    values: list[Step] = field(default_factory=list)  # given, constant or mere bookkeeping
    last_values: list[Step] = field(default_factory=list)  # the same, where no equation uses them
    equations: list[Step] = field(default_factory=list)  # each after those that it uses
    repeats: list[Step] = field(default_factory=list)  # the same steps, where later ones use them


def outline(method: Method, steps: Sequence[Step]) -> list[Chapter]:
    """A rule that no section names goes into the first one that uses it."""
    sorter = _Sorter(method, steps)
    for title, names in method.sections.items():
        sorter.add(title, filter(None, map(sorter.governing, names)))
    # What only bookkeeping uses is left out with it, unless it is the user's.
    used = {key for step in steps for key in step.uses}
    ends = (step for step in steps if step.key not in used or step.name in method.own_rules)
    left_out = method.bookkeeping.union(*method.drawing.values())
    sorter.add("", (step for step in ends if step.formula is not None and step.name not in left_out))
    chapters = [chapter for chapter in sorter.chapters.values() if chapter.equations or chapter.values]
    worked = (step for chapter in chapters for step in (*chapter.equations, *chapter.repeats))
    in_equations = {name for step in worked for name, _ in step.uses}
    for chapter in chapters:
        chapter.last_values = [step for step in chapter.values if step.name not in in_equations]
        chapter.values = [step for step in chapter.values if step.name in in_equations]
        chapter.equations = [step for step in chapter.equations if not sorter.only_restates(step)]
    return chapters


class _Sorter:
    def __init__(self, method: Method, steps: Sequence[Step]) -> None:
        self.chapters = {title: Chapter(title) for title in (*method.sections, "")}
        self._named_in = {name: title for title, names in method.sections.items() for name in names}
        self._steps = {step.key: _as_shown(step, method) for step in steps}
        self._own_rules = method.own_rules
        self._waiting = set(self._steps)
        self._shown_in: dict[str, Chapter] = {}

    def governing(self, name: str) -> Step | None:
        """Of a term's places, the one where it is worked out and largest."""

        def weight(step: Step) -> tuple[bool, float]:
            return step.formula is not None, 0.0 if isinstance(step.result, str) else abs(step.result.si)

        return max((step for step in self._steps.values() if step.name == name), key=weight, default=None)

    def only_restates(self, step: Step) -> bool:
        """Such as P = max(P): the one step that it uses, under the same symbol."""
        used = [self._steps[key] for key in step.uses if key in self._steps]
        same = len(used) == 1 and (used[0].symbol, used[0].result) == (step.symbol, step.result)
        return same and step.substituted is None and step.name not in self._own_rules

    def add(self, title: str, steps: Iterable[Step]) -> None:
        for step in steps:
            self._place(self._steps[step.key], title)

    def _place(self, step: Step, title: str) -> None:
        if step.key not in self._waiting:
            return
        if step.name not in self._shown_in and self._named_in.get(step.name, title) != title:
            return  # its own section is still to come
        self._waiting.remove(step.key)
        self.add(title, (self._steps[key] for key in step.uses if key in self._steps))
        if step.name in self._shown_in:
            self._shown_in[step.name].repeats.append(step)
        else:
            chapter = self._shown_in[step.name] = self.chapters[title]
            (chapter.values if step.formula is None else chapter.equations).append(step)


def _as_shown(step: Step, method: Method) -> Step:
    """Bookkeeping and constants show their value alone."""
    is_constant = not step.uses and step.substituted is None
    return replace(step, formula=None, uses=()) if is_constant or step.name in method.bookkeeping else step
