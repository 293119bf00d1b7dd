"""Ratings here are made up."""

import pytest

import selector
from tests.families.indexer.support import DIAL, ROW


@pytest.fixture
def sized(tmp_path):
    def sized(application=DIAL, torques=None, **changes):
        rows = [
            ROW | changes | {"camshaft_speed_rpm": speed, "dynamic_torque_Nm": torque}
            for speed, torque in (torques or {50: 90, 100: 73.1}).items()
        ]
        table = tmp_path / "ratings.csv"
        lines = [rows[0], *(row.values() for row in rows)]
        table.write_text("\n".join(",".join(map(str, line)) for line in lines))
        return selector.Engine(catalogs=table).check(application, rows[0]["part_number"]).candidates[0]

    return sized
