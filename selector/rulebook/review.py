"""Reviews rule files for their author: every mistake, and whatever would silently do nothing."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from selector.errors import Problem, SelectorError, nearest, suggestion
from selector.files.documents import plain_key, read_document
from selector.files.sections import validated
from selector.rulebook.formats import kept_apart
from selector.rulebook.library import Columns, RuleLibrary
from selector.rulebook.loader import Rulebook, Stamp, build_rulebook, read_layers, rule_files
from selector.rulebook.method import NOTES, Layer, Method
from selector.rulebook.schema import PLACEHOLDER, Rule, RuleFile

_ENTRY = re.compile(rf"(inputs|columns|given|tables|rules|checks|{'|'.join(NOTES)})\.([^.\[]+)")


@dataclass
class Review:
    files: list[str] = field(default_factory=list)
    mistakes: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)


def review(
    library: RuleLibrary,
    vendors: Mapping[Columns, Sequence[str]],
    check_sheet: Callable[[str, Rulebook], object],
) -> Review:
    """Builds every family and calculation with as much of the user's files as can be read."""
    found, set_aside = Review(), set[str]()
    own = [layer for stamp in library.own_files() if (layer := _readable_part(stamp, found, set_aside))]
    shipped = RuleLibrary(library.shipped, (), library.families)
    found.files = found.files or [stamp[0] for stamp in rule_files(library.shipped)]
    found.mistakes += (problem for layer in own for problem in library.unknown_families(layer))
    found.warnings += (
        Problem(each, file=layer.document.name) for layer in own for each in layer.document.echoes
    )
    mistakes: dict[str, Sequence[Problem]] = {}
    for table, known in vendors.items():
        name = table.family
        layers = [layer for layer in own if name in map(str.casefold, layer.rules.family)]
        try:
            before = shipped.for_family(table)
            every, remarks = kept_apart(name, [*before.layers, *layers], table.givens)
            book = build_rulebook(every, table.givens) if layers else before
        except SelectorError as error:
            mistakes[name] = error.problems
            continue
        found.warnings += remarks
        for layer in every[len(before.layers) :]:
            found.warnings += [*_overridden(layer, book, name), *_unused(layer, before, book)]
            found.warnings += [*_unsupplied(layer, before), *_without_parts(layer, book, name, known)]
            found.warnings += [*_conditional(layer, book), *misnamed_steps(layer, book)]
    for name in dict.fromkeys([*shipped.calculations(), *(name for each in own for name in each.rules.calc)]):
        layers = [layer for layer in own if name in layer.rules.calc]
        try:
            before = shipped.for_calculation(name)
            every, remarks = kept_apart(name, [*before.layers, *layers])
            check_sheet(name, book := build_rulebook(every) if layers else before)
        except SelectorError as error:
            mistakes[name] = error.problems
            continue
        if not before.layers and not book.common.keyed("result"):
            hint = suggestion(name, shipped.calculations())
            message = f"{name!r} is a new calculation, and no rule gives it a `result`. {hint}"
            found.warnings.append(layers[0].document.locate(Problem(message.strip(), "calc")))
        found.warnings += remarks
        for layer in every[len(every) - len(layers) :]:
            found.warnings += [*_unused(layer, before, book), *misnamed_steps(layer, book)]
    found.mistakes += _once(mistakes, own, set_aside)
    # A mistake takes entries away, which would make sound ones look unused.
    return Review(found.files, _in_order(found.mistakes), [] if found.mistakes else _in_order(found.warnings))


def _readable_part(stamp: Stamp, found: Review, set_aside: set[str]) -> Layer | None:
    """The file without its unreadable entries, so that these hide no mistake in the others."""
    found.files.append(stamp[0])
    try:
        return read_layers([stamp])[0]
    except SelectorError as error:
        found.mistakes += error.problems
        entries = [_ENTRY.match(problem.field or "") for problem in error.problems]
    if not all(entries):
        return None
    document = read_document(stamp[0])
    data = {plain_key(key): value for key, value in document.data.items()}
    for section, name in (entry.groups() for entry in entries if entry):
        data[section] = {key: value for key, value in data[section].items() if key != name}
        set_aside.add(name)
    try:
        with document.locating():
            return Layer(validated(RuleFile, data), document)
    except SelectorError as error:
        found.mistakes += error.problems
        return None


def _once(mistakes: dict[str, Sequence[Problem]], own: list[Layer], set_aside: set[str]) -> Iterator[Problem]:
    """Each mistake once, with the families that it concerns if its file serves more."""
    served = {layer.document.name: len(layer.rules.family) for layer in own}
    alike: dict[Problem, dict[str, Problem]] = {}
    for name, problems in mistakes.items():
        for problem in problems:
            # By its place alone, because each family suggests its own names.
            if set_aside.isdisjoint(_words_of_entry(problem, own)):
                alike.setdefault(replace(problem, message="") if problem.line else problem, {})[name] = (
                    problem
                )
    for by_family in alike.values():
        first = next(iter(by_family.values()))
        some = len(by_family) < served.get(first.file, 0)
        yield replace(first, message=f"for {', '.join(by_family)}: {first.message}") if some else first


def _words_of_entry(problem: Problem, own: list[Layer]) -> list[str]:
    """What the user wrote in the entry that has the mistake, which may follow from one that was set aside."""
    entry = _ENTRY.match(problem.field or "")
    for rules, document in own:
        if entry and document.name == problem.file:
            written = {plain_key(key): value for key, value in document.data.items()}
            if entry[2] in getattr(rules, entry[1]):
                return re.findall(r"\w+", str(written[entry[1]].get(entry[2])))
    return []


def misnamed_steps(layer: Layer, book: Rulebook) -> Iterator[Problem]:
    known = sorted({name for method in book.methods for name in method.terms})
    lists = {f"sections.{title}": names for title, names in layer.rules.sections.items()}
    lists |= {f"drawing.{title}": names for title, names in layer.rules.drawing.items()}
    for path, names in (lists | {"bookkeeping": layer.rules.bookkeeping}).items():
        for name in names:
            if name not in known:
                message = f"no rule has the name `{name}`. {suggestion(name, known)}"
                yield layer.document.locate(Problem(message, path))


def _entries(layer: Layer) -> Iterator[tuple[str, str, str]]:
    """Each entry's section and name in a method, and its path in the file."""
    yield from (("terms", name, f"rules.{name}") for name in layer.rules.rules)
    for key, table in layer.rules.tables.items():
        yield from (("tables", name, f"tables.{key}") for name in table.columns or (key,))
    for section in ("checks", *NOTES):
        yield from ((section, name, f"{section}.{name}") for name in getattr(layer.rules, section))


def _overridden(layer: Layer, book: Rulebook, family: str) -> Iterator[Problem]:
    methods = [method for method in book.methods if method.includes(layer)]
    for section, name, path in _entries(layer):
        winners = {each.name: each.places[section, name][0] for each in methods}
        others = [method for method, document in winners.items() if document is not layer.document]
        if methods[0].name in others:
            later = Path(winners[methods[0].name].name or "").name
            yield _at(layer, path, f"does nothing, because {later} gives it again. Keep one.")
        elif others:
            message = (
                f"does not hold for the {family} parts of {', '.join(others)}, whose methods have their own. "
                "Give it again in a file with that `method`, or write a check, which holds for every vendor."
            )
            yield _at(layer, path, message)


def _conditional(layer: Layer, book: Rulebook) -> Iterator[Problem]:
    """A new limit on a check that doesn't always apply is easily taken for one that does."""
    for name, check in layer.rules.checks.items():
        in_effect = (method.checks[name] for method in book.methods if method.includes(layer))
        if (check.limit or check.holds) and not check.when and any(each.when for each in in_effect):
            message = (
                "keeps the `when` of the shipped check, so some runs leave it out. "
                "For a limit that always holds, write a check under a name of your own."
            )
            yield _at(layer, f"checks.{name}", message)


def _unsupplied(layer: Layer, before: Rulebook) -> Iterator[Problem]:
    for name in layer.rules.given:
        if not any(name in method.terms for method in before.methods):
            message = "no application or catalog gives this, so it is always unknown. Make it a rule."
            yield _at(layer, f"given.{name}", message)


def _unused(layer: Layer, before: Rulebook, book: Rulebook) -> Iterator[Problem]:
    """A misspelt override is a new rule that nothing uses."""
    known = [name for method in before.methods for name in (*method.terms, *method.tables)]
    shown = [*book.setting("table"), *(name for each in book.setting("charts") for name in (each.x, *each.y))]
    used = {name for method in book.methods for name in _names_used(method)}.union(shown)
    tables_used = {
        f"tables.{key}" for key, table in layer.rules.tables.items() if used.intersection(table.columns)
    }
    for section, name, path in _entries(layer):
        if section in ("terms", "tables") and not (name in used or name in known or path in tables_used):
            hint = "".join(f" Did you mean to override {each!r}?" for each in nearest(name, known))
            yield _at(
                layer, path, f"no check, result or other rule uses this, and it overrides nothing.{hint}"
            )


def _names_used(method: Method) -> Iterator[str]:
    notes = [note for section in NOTES for note in getattr(method, section).values()]
    nodes = [term.node for term in method.terms.values() if isinstance(term, Rule)]
    nodes += filter(None, (term.harsh for term in method.terms.values()))
    nodes += filter(None, (note.when for note in notes))
    texts = [note.message for note in notes] + [term.missing for term in method.terms.values()]
    for check in method.checks.values():
        nodes += check.nodes
        texts += [check.message, check.missing]
    yield from (each.name for node in nodes for each in node.walk() if each.op in ("name", "call"))
    yield from PLACEHOLDER.findall(" ".join(texts))
    yield from (name for name, term in method.terms.items() if term.result or term.duty)


def _without_parts(layer: Layer, book: Rulebook, family: str, known: Sequence[str]) -> Iterator[Problem]:
    rules = layer.rules
    is_used = any(book.method_for(vendor).includes(layer) for vendor in known)
    unused = [rules.method] if rules.method and not is_used else []
    for vendor in rules.vendors or unused:
        if vendor.casefold() not in map(str.casefold, known):
            hint = "".join(f" Did you mean {each!r}?" for each in nearest(vendor, known))
            message = (
                f"no {family} has the vendor {vendor!r}, so this method does nothing for it. "
                f"Import its parts, or give them with --catalog.{hint}"
            )
            yield _at(layer, "vendors" if rules.vendors else "method", message)


def _at(layer: Layer, path: str, message: str) -> Problem:
    return layer.document.locate(Problem(message, path))


def _in_order(problems: Iterable[Problem]) -> list[Problem]:
    return sorted(dict.fromkeys(problems), key=lambda each: (each.file or "", each.line or 0, each.message))
