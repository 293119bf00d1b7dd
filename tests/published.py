"""The manual's table of published examples, written from what the tests compared."""

from typing import NamedTuple

_INTRODUCTION = """\
# Published examples

Each line is a figure that a publication prints, beside what Selector gives for the same case. The tests
make these comparisons, and `make docs` writes this page from them. Vendors round as they go and take
g = 9.8 m/s², which accounts for differences of up to about 0.5 %.

| Example | Quantity | Printed | Selector | Difference, % |
|---|---|--:|--:|--:|
"""


class Comparison(NamedTuple):
    example: str
    quantity: str
    printed: float
    ours: float
    note: str


def write_table(path, comparisons):
    lines, notes, last = [], {}, None
    for each in sorted(comparisons, key=lambda each: each.example):
        difference = round(100 * (each.ours / each.printed - 1), 2) + 0.0 if each.printed else 0.0
        example = each.example if each.example != last else ""
        ours = float(f"{each.ours:.5g}")
        mark = f"[^{notes.setdefault(each.note, len(notes) + 1)}]" if each.note else ""
        cells = [example, each.quantity, f"{each.printed:,.10g}", f"{ours:,.10g}", f"{difference:+.2f}{mark}"]
        lines.append(f"| {' | '.join(cells)} |\n")
        last = each.example
    footnotes = [f"[^{number}]: {note.rstrip('.')}.\n" for note, number in notes.items()]
    path.write_text("".join([_INTRODUCTION, *lines, "\n", *footnotes]), encoding="utf-8")
