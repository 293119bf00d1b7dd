import pypdfium2
import pytest

import selector
from tests.report.support import EXAMPLES, page_texts

MAIN = [
    "rail-gantry",
    "rail-router",
    "bush-gantry",
    "follower-cam",
    "indexer-dial",
    "spline-arm",
    "spline-slitter",
]


@pytest.mark.parametrize("name", MAIN)
@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_an_example_takes_six_pages_at_most_with_bookmarks_and_clean_breaks(name, paper, tmp_path):
    (tmp_path / "brand.yaml").write_text(f"paper: {paper}")
    pdf = selector.Engine(templates=tmp_path).select(EXAMPLES / f"{name}.yaml").report_bytes()
    document = pypdfium2.PdfDocument(pdf)
    assert len(document) <= 6
    assert "Checked by" in page_texts(pdf)[0]

    marks = {mark.get_title(): mark.get_dest() for mark in document.get_toc()}
    assert {"Inputs as understood", "Calculation", "Static safety", "Limits of the method"} <= set(marks)
    # A heading has room for some lines under it; the page's margin is 42 points.
    assert min(place.get_view()[1][1] for place in marks.values()) > 42 + 30
    last = document[len(document) - 1]
    text = last.get_textpage()
    lowest = min(box[1] for box in map(text.get_rect, range(text.count_rects())) if box[1] > 42)
    assert lowest < last.get_height() * 2 / 3


def test_no_line_ends_after_one_word_because_a_key_follows():
    pdf = selector.select(EXAMPLES / "spline-arm.yaml").report_bytes()
    lines = pypdfium2.PdfDocument(pdf)[0].get_textpage().get_text_range().splitlines()
    assert any("The shaft is taken to slide out" in line for line in lines)
