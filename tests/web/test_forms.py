"""Forms keep every field of a file, and the answers beside them are of what they hold."""

import json
from html.parser import HTMLParser

import pytest

import selector
from selector import paths
from selector.families import FAMILY_NAMES, family_named
from selector.files.documents import parse_document

FILES = {path.stem: path.read_text(encoding="utf-8") for path in sorted(paths.EXAMPLES.glob("*.yaml"))}
SHEETS = {"disc-cam": FILES.pop("disc-cam"), "gear-pins": FILES.pop("gear-pins")}
FILES |= {name: family_named(name).starter() for name in FAMILY_NAMES}
RAILS = {"layout.rails": "2", "layout.blocks_per_rail": "1", "layout.rail_spacing": "310 mm"}


class Form(HTMLParser):
    """What a browser would send of it."""

    def __init__(self, reply, kind="family"):
        super().__init__()
        assert reply.status_code == 200, reply.text
        self.texts, self.labelled = {}, set()
        self.feed(reply.text)
        assert {f"f-{name}" for name in self.texts} == self.labelled
        self.state = {"kind": kind, "name": self.subject, "texts": self.texts}

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form":
            self.subject = given["data-subject"]
        elif tag == "label":
            self.labelled.add(given["for"])
        elif "name" in given:
            self.last = given["name"]
            self.texts[self.last] = given.get("value", "")
        elif "selected" in given:
            self.texts[self.last] = given["value"]


def opened(client, content, kind="family", name="rail"):
    query = {"kind": kind, "name": name, "label": "own.yaml"}
    return Form(client.post("/page/open", params=query, content=content), kind)


def saved(client, state):
    return parse_document(client.post("/page/save", json=state).text, "saved").data


@pytest.mark.parametrize("name", FILES)
def test_an_application_goes_through_the_form_unchanged(client, name):
    state, original = opened(client, FILES[name]).state, parse_document(FILES[name], name).data
    result = selector.select(original)
    assert selector.select(saved(client, state)).to_dict() == result.to_dict()
    answer = client.post("/page/selection", json=state).text
    assert result.candidates[0].part_number in answer and 'id="drawing"' in answer


@pytest.mark.parametrize("name", SHEETS)
def test_so_do_a_calculations_inputs(client, name):
    state = opened(client, SHEETS[name], "calc", name).state
    assert saved(client, state) == {"calc": name, **parse_document(SHEETS[name], name).data}


def test_every_calculation_works_from_its_example(client, run):
    for sheet in json.loads(run("calc", "--format", "json").stdout):
        edit = {"kind": "calc", "name": sheet["name"], "example": sheet["name"]}
        state = Form(client.post("/page/form", json=edit), "calc").state
        assert "data-answered" in client.post("/page/calculation", json=state).text, sheet["name"]


def test_what_the_form_has_no_box_for_is_kept_too(client):
    text = """
        family: rail
        project: {title: "[draft]; <b>a, b</b>", reference: "007"}
        mounting: {roll: 20 deg}
        layout: two by two
        masses: [{mass: 4 kg, x: ["1,5 mm", 20 mm], during: ["a; b", out], colour: red}]
        forces: [pressing]
        only: {vendor: [NB, THK], "height [mm]": "<= 30", a.b: c}
        remarks: {by: [me, you], nested: [{deep: "1"}]}
    """
    assert saved(client, opened(client, text).state) == parse_document(text, "").data


def test_a_blank_position_is_the_origin(client):
    state = opened(client, "family: rail\nlayout: {positions: [{}, {x: 5 mm}, {}]}").state
    assert saved(client, state)["layout"] == {"positions": [{}, {"x": "5 mm"}, {}]}


def test_a_calculations_file_finds_its_form(client):
    assert opened(client, "{module: 2 mm, teeth: 20}", "calc", "gear-span").subject == "gear-span"
    assert opened(client, SHEETS["disc-cam"], "calc", "gear-span").subject == "disc-cam"


def test_keys_in_another_spelling_and_code_page_reach_their_boxes(client):
    text = "Family: Rail\nProject: {Title: Tür}\nLayout: {Rail Spacing: 3 in}\nMasses: {Mass: 4 kg}"
    texts = opened(client, text.encode("utf-16")).texts
    assert (texts["project.title"], texts["layout.rail_spacing"], texts["masses[0].mass"]) == (
        "Tür",
        "3 in",
        "4 kg",
    )


def test_a_file_that_cannot_be_opened_says_where(client):
    reply = client.post("/page/open?kind=family&name=rail&label=own.yaml", content="a: 1\nfamily: rial")
    [problem] = reply.json()["problems"]
    assert (reply.status_code, problem["file"], problem["line"]) == (422, "own.yaml", 2)


@pytest.mark.parametrize(
    ("texts", "field"),
    [
        ({"masses[0].mass": "", "masses[1].mass": "5 kg"}, "masses[0].mass"),
        ({"mounting": "wall", "mounting.roll": "10 deg"}, "mounting"),
        ({"masses[0].x": "[1 mm, 2 mm"}, "masses[0].x"),
    ],
)
def test_what_no_file_could_say_is_a_mistake_at_its_field(client, texts, field):
    assert f'data-problem="{field}"' in client.post("/page/selection", json={"texts": texts}).text


@pytest.mark.parametrize(
    ("family", "texts", "drawn"),
    [
        ("rail", RAILS, "310 mm"),
        ("rail", RAILS | {"masses[0].mass": "7 kg", "masses[1].mass": "8"}, "7 kg"),
        ("rail", RAILS | {"masses[0].mass": "7 kg", "motion.speed": "1", "require.life": "9 km"}, "7 kg"),
        ("spline", {"layout.nuts": "1"}, "Looking at"),
    ],
)
def test_the_drawing_does_not_wait_for_a_whole_application(client, family, texts, drawn):
    answer = client.post("/page/selection", json={"name": family, "texts": texts}).text
    assert "No answer yet" in answer and drawn in answer.partition('id="drawing"')[2]
    assert "Recommended" not in answer and "1 kg" not in answer


def test_applied_advice_gives_the_part_that_it_promised(client):
    text = FILES["rail-gantry"].replace("block_spacing: 380 mm", "block_spacing: 20 mm")
    advice = selector.select(parse_document(text, "").data).advice
    assert advice
    for each in advice:
        edit = opened(client, text).state | {"changes": each.changes}
        changed = saved(client, Form(client.post("/page/form", json=edit)).state)
        assert selector.check(changed, f"{each.vendor}:{each.part_number}").best


def test_users_text_stays_text(client):
    mark = '"><i id=mark>'
    state = opened(client, FILES["rail-gantry"]).state
    named = state | {"texts": state["texts"] | {"masses[0].name": mark, "project.title": mark}}
    wrong = state | {"texts": {mark: mark, "mounting": mark}}
    requests = [(route, each) for route in ("form", "selection", "outline") for each in (named, wrong)]
    requests += [("equivalents", {"parts": parts}) for parts in (mark, f"a {mark}\nHGH20CA {mark}")]
    for route, body in requests:
        reply = client.post(f"/page/{route}", json=body).text
        assert "&lt;i id=mark" in reply and "<i id" not in reply, route


def test_one_parts_equivalents_are_sized_for_the_form(client):
    wanted = opened(client, FILES["rail-gantry"]).state | {"parts": "HGH15CA", "sized": True}
    answer = client.post("/page/equivalents", json=wanted).text
    assert "In place of HIWIN HGH15CA" in answer and "badge fail" in answer


def test_a_cams_profile_is_exported(client):
    state = opened(client, SHEETS["disc-cam"], "calc", "disc-cam").state
    assert b"POLYLINE" in client.post("/page/export/dxf", json=state).content
