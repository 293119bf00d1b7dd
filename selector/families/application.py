"""What the applications of all families have in common."""

from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field, ValidationError

from selector.errors import SelectorError, quoted
from selector.files.fields import EitherWay, In, Measure, Reader, Text
from selector.files.sections import Section, as_selector_error
from selector.quantities.display import Message, Quantity
from selector.quantities.numbers import split_quantity, unit_in

Length = Annotated[Measure, In("mm", above=0, plausible=19_999)]
Travel = Annotated[Measure, In("mm", above=0)]  # a gantry may run for 30.000 mm
COORDINATE = In("mm", plausible=10_000)
Offset = Annotated[Measure, COORDINATE]
Mass = Annotated[Measure, In("kg", above=0)]
Force = Annotated[Measure, In("N")]
Torque = Annotated[Measure, In("N·m")]
Angle = Annotated[Measure, In("deg", at_least=-360, at_most=360)]
Duration = Annotated[Measure, In("s", above=0)]
Speed = Annotated[Measure, In("m/s", above=0)]
Acceleration = Annotated[Measure, In("m/s2", above=0)]
RotationSpeed = Annotated[Measure, In("rpm", above=0)]
Temperature = Annotated[Measure, In("°C", above=-273.15)]
Factor = Annotated[Measure, In(at_least=1)]
Derating = Annotated[Measure, In(above=0, at_most=1)]

NO_OFFSET = Measure(0, "mm")


class _Reliability(Reader):
    """`95 %`, 95 and 0.95 are the same."""

    def read(self, value: object) -> Measure:
        number = float(value) if isinstance(value, Measure) else In().read(value)
        share = number / 100 if number > 1 else number
        if not 0.9 - 1e-9 <= share <= 0.99 + 1e-9:
            raise SelectorError(f"{quoted(value)} is outside the published factors. Give 90 % to 99 %.")
        return Measure(share, "%")

    def json_schema(self) -> dict[str, Any]:
        return {"type": ["string", "number"], "examples": ["95 %"]}


class _PerMinute(In):
    """A bare number, since the key says its unit; or a rate with its own unit."""

    def read(self, value: object) -> float:
        if isinstance(value, str) and unit_in(value):
            value = In("1/min").read(value) * 60
        elif isinstance(value, str):
            value = split_quantity(value)[0]  # unlike a factor, 1.200 may be thousands here
        return super().read(value)


class _Rockwell(Reader):
    """`58 HRC`, `HRC 58` and 58 are the same."""

    def read(self, value: object) -> float:
        number = value.upper().replace("HRC", "", 1) if isinstance(value, str) else value
        try:
            return In(above=0, at_most=70).read(number)
        except SelectorError:
            message = f"{quoted(value)} is no Rockwell C hardness. Give up to 70 HRC, such as `58 HRC`."
            raise SelectorError(message) from None

    def json_schema(self) -> dict[str, Any]:
        return {"type": ["string", "number"], "examples": ["58 HRC"]}


Rockwell = Annotated[Measure, _Rockwell()]
Reliability = Annotated[Measure, _Reliability()]
PerMinute = Annotated[Measure, _PerMinute(above=0)]


class Project(Section):
    title: Text = Field(
        default="", title="Title", description="Heads the report.", examples=["Gantry X axis"]
    )
    customer: Text = Field(
        default="", title="Customer", description="Who the machine is for, as the report names them."
    )
    author: Text = Field(
        default="", title="Author", description="Who made the selection, as the report names them."
    )
    reference: Text = Field(
        default="", title="Reference", description="Your order or drawing number, for the report."
    )


class Application(Section):
    """The base of every family's application. Values are given as in a file, with their units."""

    family: Text = Field(title="Family", description="The kind of component to select.")
    project: Project = Field(
        default=Project.model_construct(),
        title="Project",
        description="What the report is headed with. It doesn't change the result.",
    )
    only: dict[str, Any] = Field(
        default_factory=dict,
        title="Catalog filter",
        description="Limits on catalog columns, such as vendor or height. Left out, every part is tried.",
        examples=[{"vendor": ["NB", "THK"]}],
    )

    def __init__(self, /, **data: Any) -> None:
        try:
            super().__init__(**data)
        except ValidationError as error:
            raise as_selector_error(error, type(self)) from None


def as_understood(value: object, path: str = "") -> Iterator[tuple[str, Quantity | str]]:
    """Every field that was given, by its path, with its value as it was read."""
    if isinstance(value, Section):
        for name in type(value).model_fields:
            if name in value.model_fields_set:
                yield from as_understood(getattr(value, name), f"{path}.{name}" if path else name)
    elif isinstance(value, dict):
        for name, each in value.items():
            yield from as_understood(each, f"{path}.{name}")
    elif isinstance(value, list | tuple):
        for index, each in enumerate(value):
            yield from as_understood(each, f"{path}[{index}]")
    elif isinstance(value, bool):
        yield path, "yes" if value else "no"
    elif isinstance(value, EitherWay):
        yield path, Message("±", value.quantity)
    else:
        yield path, value.quantity if isinstance(value, Measure) else str(value)
