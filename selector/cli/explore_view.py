"""An exploration on the terminal."""

from rich.text import Text

from selector.cli.console import console as make_console
from selector.cli.console import table
from selector.cli.selection_view import show_title
from selector.cli.workings_view import indented, say, show_list
from selector.jobs.exploration import wording
from selector.jobs.exploration.search import Survey
from selector.quantities.display import UnitSystem, in_units


def show(survey: Survey, units: UnitSystem) -> None:
    console = make_console()
    show_title(console, survey.today)
    console.print(Text(in_units(wording.verdict(survey), units), style="green" if survey.designs else "red"))
    indented(console, in_units(wording.as_it_is(survey), units))
    doubts = survey.designs[0].selection.doubts if survey.designs else ()
    show_list(console, say("warnings"), [*survey.warnings, *doubts], units)
    if survey.designs:
        console.print()
        console.print(table(*wording.design_table(survey, units)))
    console.print(wording.table_note(survey), style="dim")
