"""What an application asks of the order. rules/order.yaml declares its values."""

from typing import Annotated, Any

from pydantic import Field

from selector.files.fields import In, Measure, Text
from selector.files.sections import Section


class Order(Section):
    overtravel: Annotated[Measure, In("mm", at_least=0, plausible=1000)] | None = Field(
        default=None,
        title="Overtravel",
        description="Room beyond the stroke, at each end. Left out, none.",
        examples=["25 mm"],
    )
    seals: Text | None = Field(
        default=None,
        title="Seals",
        description="The vendor's code for them. Left out, its standard seals.",
        examples=["UU"],
    )

    def given(self) -> dict[str, Any]:
        return {
            "overtravel": self.overtravel,
            "seals_asked": self.seals or None,
            "accuracy_asked": None,
            "choice_sold": None,  # it comes with each part
            **dict.fromkeys(
                ("coded_length", "coded_count", "coded_preload_uncounted", "coded_unsold")
            ),  # and these with a code
        }


class GradedOrder(Order):
    accuracy: Text | None = Field(
        default=None,
        title="Accuracy",
        description="The vendor's class. Left out, the plainest that is sold.",
        examples=["H"],
    )

    def given(self) -> dict[str, Any]:
        return super().given() | {"accuracy_asked": self.accuracy or None}


def order_field(kind: type[Order]) -> Any:
    return Field(
        default=kind.model_construct(),
        title="Order",
        description="What to order. Left out, the plainest parts that cover the stroke.",
    )
