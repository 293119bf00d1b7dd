import pytest

import selector
from tests.families.indexer.support import DISC, EXAMPLES, MADE_UP, dial


def page(result, units="si"):
    return result.report_bytes("html", units=units).decode()


def test_without_ratings_the_report_asks_for_one():
    html = page(selector.select(EXAMPLES / "indexer-dial.yaml"))
    assert html.index("a rating of at least 41.59 N·m") < html.index("Torque against cam angle")
    assert "s quotation" in html
    assert "Rating of" not in html


@pytest.mark.parametrize("name", ["dial", "conveyor", "geared"])
def test_with_ratings_it_plots_them(name):
    html = page(selector.Engine(catalogs=MADE_UP).select(EXAMPLES / f"indexer-{name}.yaml"), "us")
    assert all(each in html for each in ("Layout", "Timing", "Camshaft torque (lbf·in)", "Rating of EX"))
    assert "s quotation" not in html


@pytest.mark.parametrize(
    "changes",
    [
        {"masses": [{"inertia": "1 kg·m2"}], "friction": None},
        {"gear": {"indexer_teeth": 9, "load_teeth": 1, "efficiency": "90 %"}},
        {"motion": {"index_angle": "360 deg", "stops": 1, "curve": "parabolic"}},
        {"only": {"centre_distance": "> 5 m"}},
    ],
)
def test_odd_machines_still_get_their_figures(changes):
    assert "Torque against cam angle" in page(selector.select(dial(**changes)))


def test_a_name_stays_text():
    html = page(selector.select(dial(masses=[DISC | {"name": "<b>dial"}])))
    assert "&lt;b&gt;dial" in html
    assert "<b>dial" not in html


def test_a_swing_without_a_cam_is_drawn_against_time():
    motion = {"stops": None, "swing": "42 deg", "index_angle": None, "camshaft_speed": None}
    html = page(selector.select(dial(motion | {"index_time": "0.4 s", "cycle_time": "2 s"})))
    assert all(each in html for each in ("swing 42°", "a dwell of 0.6 s", "Torque against time"))
    assert "Torque against cam angle" not in html
