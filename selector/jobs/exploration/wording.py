"""An exploration in words, the same for the terminal and the report."""

from selector.families.editing.overrides import REMOVE
from selector.jobs.exploration import say
from selector.jobs.exploration.search import CheckedDesign, Survey
from selector.jobs.exploration.variations import Variation
from selector.jobs.selection import say as of_selection
from selector.jobs.selection.wording import governing_text, money
from selector.quantities.display import Message, UnitSystem, in_units

MOST_DESIGNS = 10  # in a table


def _changes_text(survey: Survey, design: CheckedDesign) -> str:
    labelled = zip(map(field_label, survey.variations), design.choices.values(), strict=True)
    return ", ".join(say("choice", field=label.lower(), value=value or REMOVE) for label, value in labelled)


def verdict(survey: Survey) -> Message:
    if not survey.designs:
        return say("none_passes")
    best = survey.designs[0]
    key = "passes_as_it_is" if best.as_in_the_file else "passes_with"
    return say(key, size=best.title, choices=_changes_text(survey, best), part=best.part.name)


def as_it_is(survey: Survey) -> str:
    first = survey.today.first
    if first is None or not survey.today.passes:
        return say("today_none")
    return say("today", part=first.name)


def field_label(variation: Variation) -> str:
    """Short enough for a column: the last key, with the one before it for a coordinate or in a list."""
    keys = variation.field.split(".")
    named = keys[-2:] if len(keys[-1]) <= 2 or len(variation.path) > 2 else keys[-1:]
    return " ".join(named).replace("_", " ").capitalize()


def design_table(survey: Survey, units: UnitSystem) -> tuple[list[str], list[list[str]]]:
    """Headings and rows. Once a size passes as the file has it, larger ones add nothing."""
    priced = any(design.part.cost is not None for design in survey.designs)
    headings = [
        "#",
        *map(field_label, survey.variations),
        say("size"),
        *map(of_selection, ("part", "governing_check")),
    ]
    rows = [
        [
            str(design.part.rank),
            *(value or REMOVE for value in design.choices.values()),
            in_units(design.title, units).removeprefix(f"{say('size')} "),
            design.part.name,
            governing_text(design.part),
            *([money(design.part.cost, design.part.currency)] if priced else []),
        ]
        for design in _listed(survey)
    ]
    return [*headings, of_selection("cost")] if priced else headings, rows


def table_note(survey: Survey) -> str:
    more = len(survey.designs) - len(_listed(survey))
    return say.those({"sized": True, "more_sizes": more}, designs=survey.tried, count=more)


def _listed(survey: Survey) -> list[CheckedDesign]:
    as_it_is = [place for place, design in enumerate(survey.designs, 1) if design.as_in_the_file]
    enough = as_it_is[:1] if survey.today.request.ranking == "size" else []
    return list(survey.designs[: min([*enough, MOST_DESIGNS])])
