import pytest

from tests.families.follower.support import check_named, own_part, sized

NATR15X = {
    "kind": "yoke",
    "profile": "cylindrical",
    "outer_diameter_mm": 35,
    "C0_N": 20800,
    "track_capacity_N": 11900,
    "C_N": 12000,  # made up: a row needs one, and track capacity doesn't depend on it
}
HARD = {"track": {"hardness_hrc": 50}}


def test_sankyos_permissible_load_on_a_cam(published):
    track = {"radius": "15 mm", "width": "10 mm", "allowable_stress": "980 MPa"}
    stress = sized("THK:CF12-A", load="1980 N", track=track).values["contact_stress_MPa"]
    published("Sankyo, permissible load on a cam", "Follower's contact stress at 1980 N, MPa", 980, stress)
    for load, status in (("1970 N", "pass"), ("1990 N", "fail")):
        assert check_named(sized("THK:CF12-A", load=load, track=track), "contact_stress").status == status


def test_ntns_track_capacity(published, tmp_path):
    ours = own_part(tmp_path, HARD, **NATR15X).values["track_capacity_N"]
    note = "Before the cap at C0 of NTN's later catalog"
    published("NTN, track capacity of NATR15X", "At 50 HRC, N", 23645, ours, tolerance=1e-4, note=note)


def test_ntn_caps_it_at_the_static_rating(tmp_path):
    capped = own_part(tmp_path, HARD, vendor="NTN", **NATR15X)
    assert capped.values["track_capacity_N"] == pytest.approx(20800)


def test_thks_track_capacity(published):
    ours = sized("THK:NAST25R", **HARD).values["track_capacity_N"] / 1000
    note = "THK's factor is 2.84, and 2.32 in an older edition; ours is NTN's and IKO's 2.80"
    published("THK, track capacity of 5.29 kN", "At 50 HRC, kN", 15.0, ours, tolerance=0.015, note=note)


def test_rbcs_track_stress(published, tmp_path):
    roller = {
        "profile": "cylindrical",
        "outer_diameter_in": 1.75,
        "width_in": 0.8,
        "C_N": 20000,
    }  # C is made up
    stress = own_part(tmp_path, {"load": "3000 lbf"}, **roller).values["contact_stress_MPa"]
    published("RBC, track stress under S 56 L", "Contact stress, psi", 149_800, stress * 145.0377)
