"""Equivalents on the terminal, and as rows of a spreadsheet."""

from collections.abc import Sequence
from itertools import zip_longest

from rich.console import Console
from rich.text import Text

from selector.cli.console import console as make_console
from selector.cli.console import echo_csv, table, warn
from selector.cli.selection_view import grouped_warnings
from selector.cli.workings_view import heading, indented, show_list, status_text
from selector.cli.workings_view import say as of_screen
from selector.jobs.equivalents import say
from selector.jobs.equivalents.finding import Search
from selector.jobs.equivalents.result import MATCHES, Equivalent
from selector.jobs.equivalents.wording import (
    dimension_text,
    joined,
    none_the_same,
    not_on_record,
    price_text,
    rating_text,
    short_name,
    title,
)
from selector.jobs.selection import say as of_selection
from selector.jobs.selection import wording
from selector.jobs.selection.sized_part import SizedPart
from selector.quantities.display import Quantity, UnitSystem, in_units, shown_unit
from selector.quantities.units import key_with_unit


def show(search: Search, units: UnitSystem) -> None:
    console, found, original = make_console(), search.result, search.result.original
    console.print(
        say("in_place_of", family=search.family.title, vendor=original.vendor, part=original.part_number),
        style="bold",
    )
    indented(console, ", ".join(dimension_text(each, units) for each in original.dimensions))
    indented(console, ", ".join(dimension_text(each, units, short_name(each)) for each in original.ratings))
    for match in MATCHES:
        parts = [each for each in found.equivalents if each.match == match]
        if parts:
            shown, count = sum(1 + len(each.variants) for each in parts), found.counts[match]
            key = "some_shown" if shown < count else "all_shown"
            heading(console, say.plain(key, title=title(match), shown=shown, count=count))
            _show_parts(console, parts, units)
        elif match == MATCHES[0]:
            heading(console, none_the_same(found))
    if unlisted := sum(found.counts.values()) - sum(1 + len(each.variants) for each in found.equivalents):
        console.print()
        console.print(say("unlisted", count=unlisted), style="dim")
    if original.sizing:
        _show_sizing(console, search, units)
    legend = [
        say("symbol_means", symbol=each.name, label=each.label.lower())
        for each in original.ratings
        if "_" not in each.name
    ]
    if any(each.variants for each in found.equivalents):
        legend.append(say("variants_mark"))
    console.print(f"\n{'; '.join(legend)}.", style="dim")
    parts = [original, *found.equivalents]
    warned = [
        (each.part_number, each.warnings + (each.sizing.warnings if each.sizing else ())) for each in parts
    ]
    show_list(console, of_screen("notes"), found.notes, units)
    show_list(console, of_screen("warnings"), [*found.warnings, *grouped_warnings(warned)], units)
    show_list(console, of_screen("assumptions"), found.assumptions, units)


def show_csv(search: Search) -> None:
    """The original comes first. A row may be pasted anywhere, so each carries the notes."""
    found = search.result
    parts = zip_longest((found.original, *found.equivalents), search.sized)
    rows = [_flat_row(part, sized) | {"notes": " ".join(found.notes)} for part, sized in parts]
    echo_csv(list(dict.fromkeys(key for row in rows for key in row)), rows)
    warn(found.warnings)


def _show_parts(console: Console, parts: Sequence[Equivalent], units: UnitSystem) -> None:
    priced = any(each.price is not None or each.stock is not None for each in parts)
    rows = (
        [
            _name(each),
            *(Text(rating_text(rating, units), no_wrap=True) for rating in each.ratings),
            *([price_text(each)] if priced else []),
            _differences(each, units),
        ]
        for each in parts
    )
    ratings = [f"{short_name(each)}\n{shown_unit(each.unit, units)}" for each in parts[0].ratings]
    headings = [of_selection("part"), *ratings, *([say("price")] if priced else []), say("differences")]
    console.print(table(headings, rows, right=range(1, len(headings) - 1)))


def _show_sizing(console: Console, search: Search, units: UnitSystem) -> None:
    sized = list(zip((search.result.original, *search.result.equivalents), search.sized, strict=True))
    headlines, priced = search.family.headlines, any(sizing.cost is not None for _, sizing in sized)
    rows = (
        [
            _name(part),
            part.match,
            *(in_units(sizing.headline(each), units) for each in headlines),
            *([wording.money(sizing.cost, sizing.currency)] if priced else []),
            status_text(sizing.status),
            wording.governing_text(sizing),
        ]
        for part, sizing in sized
    )
    figures = [*(each.label for each in headlines), *([of_selection("cost")] if priced else [])]
    heading(console, say("sized"))
    headings = [
        of_selection("part"),
        say("mounting"),
        *figures,
        of_screen("status"),
        of_selection("governing_check"),
    ]
    console.print(table(headings, rows, right=range(2, 2 + len(figures))))
    open_questions = (
        (part.part_number, wording.shortcomings(sizing))
        for part, sizing in sized
        if sizing.status == "unverified"
    )
    show_list(console, say("unverified"), grouped_warnings(open_questions), units)


def _name(part: Equivalent) -> Text:
    more = f" +{len(part.variants)}" if part.variants else ""
    return Text.assemble(f"{part.vendor} ", (part.part_number, "bold"), (more, "dim"))


def _differences(part: Equivalent, units: UnitSystem) -> Text:
    pieces = [
        Text(joined(part.differences, units)),
        Text(not_on_record(part), style="yellow"),
        Text(joined(part.other_differences, units), style="dim"),
    ]
    return Text("; ").join(filter(None, pieces))


def _flat_row(part: Equivalent, sized: SizedPart | None) -> dict[str, object]:
    row: dict[str, object] = {
        "match": part.match,
        "vendor": part.vendor,
        "series": part.series,
        "part_number": part.part_number,
        "differences": joined(part.differences),
        "not_on_record": "; ".join(each.label.lower() for each in part.not_on_record),
        "other_differences": joined(part.other_differences),
    }
    for rating in part.ratings:
        value = rating.value.to_json() if isinstance(rating.value, Quantity) else rating.value
        row |= {key_with_unit(rating.name, rating.unit): value, f"{rating.name}_ratio": rating.ratio}
    row |= {"price": part.price, "stock": part.stock}
    if sized:
        row |= {key: value for key, value in wording.flat_row(sized).items() if key != "rank"}
    warnings = dict.fromkeys([*part.warnings, *(part.sizing.warnings if part.sizing else ())])
    return row | {
        "currency": part.currency,
        "variants": "; ".join(part.variants),
        "warnings": " ".join(warnings),
        "source": part.source,
    }
