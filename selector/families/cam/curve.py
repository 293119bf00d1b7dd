"""The field that names a cam curve."""

from collections.abc import Sequence
from typing import Annotated, Any

from selector.files.fields import Reader
from selector.mechanics.cam_curves import CURVES, CamCurve, curve_named


class CurveReader(Reader):
    """Any spelling of a curve, read as its short name."""

    def __init__(self, among: Sequence[CamCurve] = CURVES) -> None:
        self.among = among

    def read(self, value: object) -> str:
        return curve_named(str(value), self.among, field="").name

    def json_schema(self) -> dict[str, Any]:
        return {"type": "string", "examples": [curve.name for curve in self.among]}


CurveName = Annotated[str, CurveReader()]
