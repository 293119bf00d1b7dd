"""The JSON API gives what the command gives."""

import json
import re

import jsonschema
import pytest
from fastapi import FastAPI
from fastapi.testclient import TestClient

import selector
from selector import paths
from selector.files.documents import read_document

GANTRY = paths.EXAMPLES / "rail-gantry.yaml"
APPLICATION = read_document(GANTRY).data
VARY = "layout.rail_spacing=300 mm,400 mm"
SPAN = {"module": "4 mm", "teeth": 19}


@pytest.mark.parametrize(
    ("route", "query", "body", "command"),
    [
        ("select", {}, APPLICATION, ["select", GANTRY]),
        (
            "select",
            {"top": 2, "rank": "life", "advice": True},
            APPLICATION,
            ["select", GANTRY, "--top", 2, "--rank", "life", "--advice"],
        ),
        ("check", {"part": "HGH15CA"}, APPLICATION, ["check", GANTRY, "HGH15CA"]),
        (
            "equivalent",
            {"part": "HGH20CA", "vendor": "THK"},
            None,
            ["equivalent", "HGH20CA", "--vendor", "THK"],
        ),
        ("equivalent", {"part": "HGH20CA"}, APPLICATION, ["equivalent", "HGH20CA", "--application", GANTRY]),
        ("explore", {"vary": VARY}, APPLICATION, ["explore", GANTRY, "--vary", VARY]),
        ("calc/gear-span", {}, SPAN, ["calc", "gear-span", "module=4 mm", "teeth=19"]),
    ],
)
def test_it_answers_as_the_command_does(client, run, route, query, body, command):
    reply = client.post(f"/api/{route}", params=query, json=body)
    assert reply.json() == json.loads(run(*command, "--format", "json").stdout)


@pytest.mark.parametrize(
    ("route", "query", "body", "words"),
    [
        ("select", {"units": "us"}, APPLICATION, "lbf"),
        ("check", {"part": "HGH15CA"}, APPLICATION, "Does not pass"),
        ("explore", {"vary": VARY}, APPLICATION, "Best design"),
        ("calc/gear-span", {}, SPAN, "Calculation report"),
    ],
)
def test_reports(client, route, query, body, words):
    reply = client.post(f"/api/{route}/report", params=query | {"format": "html"}, json=body)
    assert reply.headers["content-type"].startswith("text/html") and words in reply.text


def test_a_parts_list_gets_an_answer_a_line(client):
    lines = client.post("/api/equivalent/list?vendor=THK", content="4;HGH20CA\n\nglue").json()["lines"]
    assert [each["equivalent_vendor"] for each in lines] == ["THK", "", ""]


def test_every_problem_names_its_field(client):
    wrong = APPLICATION | {"masses": [{"mass": 40}], "mounting": "sideways"}
    reply = client.post("/api/select", json=wrong)
    assert reply.status_code == 422
    assert {each["field"] for each in reply.json()["problems"]} == {"masses[0].mass", "mounting"}


@pytest.mark.parametrize("query", [{"top": 0}, {"rank": "beauty"}, {"rnak": "life"}])
def test_a_wrong_option_is_named(client, query):
    reply = client.post("/api/select", params=query, json=APPLICATION)
    assert (reply.status_code, [each["field"] for each in reply.json()["problems"]]) == (422, list(query))


@pytest.mark.parametrize("body", [b"", b"{", b"[]", b"\xff\xfe", b"[" * 5000, b'{"family": 1, "family": 2}'])
def test_a_body_that_is_no_application(client, body):
    reply = client.post("/api/select", content=body)
    assert reply.status_code == 422 and reply.json()["problems"][0]["message"]


@pytest.mark.parametrize(
    "route",
    ["select", "select/report", "check?part=HGH20CA", "equivalent?part=HGH20CA", f"explore?vary={VARY}"],
)
def test_a_text_is_not_taken_for_a_path(client, route):
    assert client.post(f"/api/{route}", json=str(GANTRY)).status_code == 422


def test_nor_is_it_by_a_calculation_or_an_example(client):
    assert client.post("/api/calc/disc-cam", json=str(paths.EXAMPLES / "disc-cam.yaml")).status_code == 422
    assert client.post("/page/form", json={"example": str(GANTRY)}).status_code == 422


@pytest.mark.parametrize(
    ("route", "query", "body"),
    [
        ("select", {"advice": True}, APPLICATION),
        ("check", {"part": "HGH15CA"}, APPLICATION),
        ("equivalent", {"part": "HGH20CA"}, APPLICATION),
        ("equivalent/list", {}, "4;HGH20CA\nglue"),
        ("explore", {"vary": VARY}, APPLICATION),
        ("calc/{name}", {}, SPAN),
    ],
)
def test_the_description_fits_what_is_sent_and_received(client, route, query, body):
    description = client.get("/openapi.json").json()
    operation = description["paths"][f"/api/{route}"]["post"]
    content = body if isinstance(body, str) else json.dumps(body)
    reply = client.post(f"/api/{route.format(name='gear-span')}", params=query, content=content).json()
    for part, value in ((operation["requestBody"], body), (operation["responses"]["200"], reply)):
        [described] = part["content"].values()
        schema = described["schema"] | {"components": description["components"]}
        validator = jsonschema.Draft202012Validator(schema)
        validator.validate(value)
        assert isinstance(value, str) or not validator.is_valid(value | {"unheard_of": 1})


def test_it_can_be_mounted_with_a_companys_files():
    vendor, service = paths.EXAMPLES / "custom-vendor", FastAPI()
    own = {"catalogs": vendor / "parts.csv", "rules": vendor / "rules"}
    service.mount(
        "/tools/sizing", selector.web_app(**own, templates=paths.EXAMPLES / "branding", hosts="quotes.test")
    )
    client = TestClient(service, base_url="http://quotes.test")

    page = client.get("/tools/sizing")
    assert page.url.path == "/tools/sizing/" and "Example Motion Supply" in page.text
    links = re.findall(r'(?:href|src)="(?!data:|#)([^"]+)"', page.text)
    assert links and all(client.get(page.url.join(link)).status_code == 200 for link in links)
    reply = client.post("/tools/sizing/api/select?all=true", json=APPLICATION)
    assert reply.json() == selector.Engine(**own).select(APPLICATION, all=True).to_dict()
    bush = (paths.EXAMPLES / "bush-lift.yaml").read_bytes()  # the company's table has none
    assert client.post("/tools/sizing/api/select", content=bush).status_code == 200
