"""The page as its users meet it, in Chromium."""

import json
import re
from zipfile import ZipFile

import pytest
from playwright.sync_api import expect

from selector import paths
from selector.files.documents import read_document

GANTRY = paths.EXAMPLES / "rail-gantry.yaml"
RATINGS = paths.EXAMPLES / "indexer-ratings-made-up.csv"
MOVING = {
    "masses[0].mass": "20 kg",
    "masses[0].z": "60 mm",
    "motion.stroke": "300 mm",
    "motion.speed": "0.3 m/s",
    "motion.acceleration": "2 m/s2",
    "require.life": "5000 km",
}
RAILS = {
    "layout.rails": "2",
    "layout.blocks_per_rail": "2",
    "layout.rail_spacing": "300 mm",
    "layout.block_spacing": "200 mm",
}
# Only boxes that an empty form shows.
TYPED = {
    "rail": RAILS | MOVING,
    "bush": {
        "layout.shafts": "2",
        "layout.bushes_per_shaft": "2",
        "layout.shaft_spacing": "200 mm",
        "layout.bush_spacing": "150 mm",
    }
    | MOVING,
    "spline": {"layout.nuts": "2", "layout.nut_spacing": "150 mm"} | MOVING,
    "follower": {"load": "2 kN", "track.hardness": "40 HRC"},
    "indexer": {
        "motion.stops": "8",
        "motion.index_angle": "270 deg",
        "motion.curve": "MS",
        "motion.camshaft_speed": "60 rpm",
        "masses[0].mass": "8 kg",
        "masses[0].radius": "150 mm",
    },
}


def box(page, name):
    return page.locator(f'[name="{name}"]')


def type_in(page, texts):
    for name, text in texts.items():
        box(page, name).fill(text)


def answer(page):
    return page.locator("#answer:not([aria-busy])")


def downloaded(page, button):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).first.click()
    return download.value.path()


def opened(page, path):
    page.set_input_files("#file", path)
    expect(answer(page).locator("#verdict")).to_be_visible()


@pytest.mark.parametrize("family", TYPED)
def test_from_the_empty_form_to_a_report_with_the_answer_of_the_command(page, run, family):
    page.get_by_label("Family").select_option(family)
    page.wait_for_selector(f"form[data-subject={family}]")
    type_in(page, TYPED[family])
    expect(answer(page).locator("#drawing svg").first).to_be_visible()

    ratings = ["--catalog", RATINGS] if family == "indexer" else []
    command = run("select", downloaded(page, "Save"), *ratings, "--format", "json")
    candidates = json.loads(command.stdout)["candidates"]
    names = [f"{each['vendor']} {each['part_number']}" for each in candidates]
    expect(answer(page).locator(f"#verdict .{candidates[0]['status']}").first).to_contain_text(names[0])
    assert page.locator("#list [data-show]").all_inner_texts()[: len(names)] == names
    assert page.locator("#list .badge").all_inner_texts()[: len(names)] == [
        each["status"] for each in candidates
    ]
    assert downloaded(page, "Download PDF").read_bytes().startswith(b"%PDF")


def test_a_mistake_shows_at_its_field_outlives_a_reload_and_is_repaired(page):
    type_in(page, RAILS)
    expect(answer(page).locator("#drawing")).to_contain_text("300 mm")  # before there is any load
    type_in(page, MOVING)
    expect(answer(page).locator("#verdict")).to_contain_text("Recommended")

    box(page, "masses[0].mass").fill("20")
    expect(box(page, "masses[0].mass")).to_have_accessible_description(re.compile("20 kg"))
    expect(page.locator("#verdict")).to_have_count(0)
    expect(page.get_by_role("button", name="Download PDF")).to_be_disabled()
    page.reload()
    expect(box(page, "masses[0].mass")).to_have_attribute("aria-invalid", "true")
    expect(box(page, "motion.stroke")).to_have_value("300 mm")

    page.locator("#mistakes").get_by_role("button", name="Masses 1 › Mass").press("Enter")
    page.keyboard.press("End")
    page.keyboard.type(" kg")
    expect(answer(page).locator("#drawing")).to_contain_text("20 kg")
    expect(page.locator(".mistake")).to_have_count(0)


def test_a_file_is_opened_edited_and_saved(page):
    opened(page, GANTRY)
    assert read_document(downloaded(page, "Save")).data == read_document(GANTRY).data

    page.get_by_role("button", name="Remove masses 1").click()
    expect(box(page, "masses[1].name")).to_have_value("carton")
    page.get_by_role("button", name="Add to masses").click()
    expect(box(page, "masses[2].name")).to_be_focused()
    type_in(page, {"masses[2].name": "<b>hose</b>", "masses[2].mass": "3 kg"})
    expect(answer(page).locator("#drawing")).to_contain_text("<b>hose</b>")
    saved = read_document(downloaded(page, "Save")).data
    assert [each["name"] for each in saved["masses"]] == ["Z axis and gripper", "carton", "<b>hose</b>"]

    # Undo takes back a box at a time, and then the removal.
    for name, text in (("masses[2].mass", ""), ("masses[2].name", ""), ("masses[0].name", "carriage")):
        page.get_by_role("button", name="Undo").click()
        expect(box(page, name)).to_have_value(text)


def test_a_slow_reply_never_replaces_a_newer_one(page):
    opened(page, GANTRY)
    # This server's first reply comes when it is released, whether or not the page has given up on it.
    page.evaluate("""() => {
        const real = fetch;
        window.fetch = async (address, options) => {
            window.fetch = real;
            const text = await (await real(address, {...options, signal: null})).text();
            await new Promise((resume) => (window.release = resume));
            return {ok: true, text: async () => text};
        };
    }""")
    box(page, "masses[0].mass").fill("86 kg")
    page.wait_for_function("() => window.release !== undefined")
    box(page, "masses[0].mass").fill("87 kg")
    expect(answer(page).locator("#drawing")).to_contain_text("87 kg")
    page.evaluate("async () => { release(); await new Promise((resume) => setTimeout(resume)); }")
    assert "87 kg" in page.locator("#drawing").text_content()


def test_the_short_list_and_the_advice(page):
    opened(page, GANTRY)
    page.get_by_label("Filter the short list").fill("thk")
    page.locator("#list").get_by_role("button", name="Static safety").click()
    rows = [row.locator("td").all_inner_texts() for row in page.locator("#list tbody tr:visible").all()]
    safeties = [float(row[5]) for row in rows]
    assert len(rows) > 2 and safeties == sorted(safeties) and all(row[2].startswith("THK") for row in rows)

    parts = page.locator("#list [data-show]:visible").all_inner_texts()[:2]
    for count, part in enumerate(parts, 1):
        page.get_by_label(f"Compare {part}", exact=True).check()
        expect(answer(page).locator("#list .chosen")).to_have_count(count)
    expect(page.locator(".comparison thead th")).to_have_text(parts)
    page.get_by_role("button", name=parts[1], exact=True).click()
    page.get_by_text("Calculation, step by step").click()
    expect(page.locator("#steps")).to_contain_text(parts[1])

    box(page, "layout.block_spacing").fill("20 mm")
    expect(answer(page).locator("#verdict")).to_contain_text("No part passes")
    page.get_by_role("button", name="Apply").first.click()
    expect(answer(page).locator("#verdict")).to_contain_text("Recommended")


def test_without_a_pdf_the_report_is_offered_to_print(page):
    opened(page, GANTRY)
    refusal = {"problems": [{"message": "a PDF needs the Pango library."}]}
    page.route("**/pdf", lambda route: route.fulfill(status=422, json=refusal))
    page.get_by_role("button", name="Download PDF").click()
    with page.expect_popup() as report:
        page.get_by_role("button", name="Open the report").click()
    expect(report.value.locator("h1")).to_have_text("Palletising gantry, X axis")


def test_a_key_that_a_warning_names_leads_to_its_folded_field(page):
    opened(page, paths.EXAMPLES / "spline-arm.yaml")
    expect(box(page, "require.deflection")).to_be_hidden()
    page.locator("#verdict").get_by_role("button", name="› Deflection").click()
    expect(box(page, "require.deflection")).to_be_focused()


def test_the_keyboard_alone_fills_in_the_form(page):
    box(page, "layout.rails").focus()
    for text in RAILS.values():
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    expect(answer(page).locator("#drawing")).to_contain_text(re.compile("200 mm.*300 mm", re.S))


def test_on_a_tablet_nothing_lies_beyond_the_edge(page):
    page.set_viewport_size({"width": 768, "height": 1024})
    opened(page, GANTRY)
    for pane in page.locator("html, #form, .outcome").all():
        assert pane.evaluate("(pane) => pane.scrollWidth <= pane.clientWidth")


def test_an_explored_design_is_applied(page):
    opened(page, GANTRY)
    page.get_by_role("link", name="Explore").click()
    page.get_by_label("Field 1 to vary").select_option("layout.rail_spacing")
    page.get_by_label("Values of field 1").fill("500 mm, 600 mm")
    page.get_by_role("button", name="Explore").click()
    expect(answer(page).locator("#drawing")).to_contain_text("The smallest size that passes")
    page.get_by_role("button", name="Apply design 1", exact=True).click()
    expect(box(page, "layout.rail_spacing")).to_have_value(re.compile("[56]00 mm"))


def test_a_pasted_parts_list_is_answered_as_by_the_command(page, run, tmp_path):
    text = "Description\tQty\tPart number\nwas HSR15A\t4\tHGH20CA\nbush\t8\tLM20UU"
    page.get_by_role("link", name="Equivalents").click()
    page.get_by_label("Part number, or a parts list").fill(text)
    expect(answer(page).locator("tbody tr")).to_contain_text(["HIWIN:HGH20CA", "THK:LM20"])

    (tmp_path / "list.tsv").write_text(text)
    run("equivalent", "--bom", tmp_path / "list.tsv", "--output", tmp_path / "quote.xlsx")
    books = (downloaded(page, "Table for Excel"), tmp_path / "quote.xlsx")
    ours, commands = (ZipFile(each).read("xl/worksheets/sheet1.xml") for each in books)
    assert ours == commands


def test_a_calculation_can_be_chosen_only_once_the_choice_counts(page):
    """On a slow machine the page is there long before its script."""
    page.route("**/calculations.js", lambda: None)
    page.goto(f"{page.url}calculations", wait_until="commit")
    page.wait_for_selector("#subject", state="attached")
    expect(page.locator("#subject")).to_be_hidden()
    page.unroute_all()  # which lets it through

    page.get_by_label("Calculation").select_option("gear-span")
    page.wait_for_selector("form[data-subject=gear-span]")
    type_in(page, {"module": "2 mm", "teeth": "20"})
    # 2 mm × cos 20° × (2.5π + 20 inv 20°), over 3 teeth
    expect(answer(page)).to_contain_text("15.32")
