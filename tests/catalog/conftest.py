import pytest
from click.testing import CliRunner

from selector.cli import main


@pytest.fixture
def save(tmp_path):
    def write(text, name="own.csv", encoding="utf-8"):
        path = tmp_path / name
        path.write_bytes(text.encode(encoding))
        return path

    return write


@pytest.fixture
def rails(save):
    """A rail catalog with the required columns, from rows of `vendor,part,C,C0` in kN."""

    def write(*rows, name="own.csv"):
        lines = [f"{row},ball,50" for row in rows]
        return save(
            "\n".join(["vendor,part_number,C_kN,C0_kN,rolling_element,rating_basis_km", *lines]), name
        )

    return write


@pytest.fixture
def run():
    def invoke(*arguments, status=0):
        result = CliRunner().invoke(main, ["catalog", *map(str, arguments)], catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result

    return invoke
