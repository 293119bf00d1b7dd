"""A check of a full order code: the application is sized as the code has it, and disagreements are said."""

from collections.abc import Iterator, Mapping
from typing import TypeVar

from pydantic import BaseModel

from selector.catalog.codes.grammar import Code
from selector.families.application import Application
from selector.jobs.selection.sizing import Chunk
from selector.quantities.display import Message, Quantity
from selector.rulebook.evaluation import of_part

Model = TypeVar("Model", bound=BaseModel)

# Where an application says what these fields of a code say.
_PLACES = (("preload", "conditions"), ("accuracy", "order"), ("seals", "order"))


def as_coded(application: Application, code: Code) -> tuple[Application, list[str]]:
    remarks = []
    for name, section in _PLACES:
        if name not in code.fields or not _has(application, section, name):
            continue
        value, field = code.fields[name], code.grammar.fields[name]
        asked = _asked(application, section, name)
        if asked is not None and (not isinstance(asked, str) or field.value_of(asked) != value):
            remarks.append(
                f"The code has {name} {value}, which contradicts {section}.{name} in the application. "
                "The code's is used."
            )
        application = _with(application, section, name, value)
    if _has(application, "conditions", "seals") and code.sealed is not None:
        if code.sealed:
            application = _with(application, "conditions", "seals", True)
        elif _asked(application, "conditions", "seals"):
            remarks.append(
                "The code has no seals, but conditions.seals asks for them. It is sized with them."
            )
    return application, remarks


def coded_values(application: Application, code: Code) -> dict[str, float]:
    """What rules/order_code.yaml checks."""
    values: dict[str, float] = {}
    if code.length_mm is not None:
        values["coded_length"] = code.length_mm / 1000
        if "blocks" in code.fields:
            values["coded_count"] = int(code.fields["blocks"])
    is_preloaded = "preload" in code.fields and code.fields["preload"] != code.grammar.fields["preload"].blank
    if is_preloaded and not _has(application, "conditions", "preload"):
        values["coded_preload_uncounted"] = True
    return values


def about_length(coded: Mapping[str, float], chunk: Chunk) -> Iterator[str]:
    """Where the code's rail or shaft, or the parts on it, are not those that were sized."""
    needed, chosen, count = (
        of_part(chunk.term(name), 0) for name in ("least_order_length", "guide_length", "per_guide")
    )
    if abs((length := coded.get("coded_length", chosen)) - chosen) > 5e-4:
        coded_length = Quantity(length, "mm", 5)
        if length < needed - 1e-6:
            yield Message("The code's length of ", coded_length, " is too short for this application.")
        else:
            sized = Quantity(chosen, "mm", 5)
            yield Message("The code's length is ", coded_length, ", but the result is for ", sized, ".")
    if coded.get("coded_count", count) > count:
        yield f"The code has {coded['coded_count']} on each rail or shaft, but the result is for {count:g}."


def _has(application: Application, section: str, name: str) -> bool:
    return hasattr(getattr(application, section, None), name)


def _asked(application: Application, section: str, name: str) -> object:
    return getattr(getattr(application, section), name)


def _with(model: Model, section: str, name: str, value: object) -> Model:
    return model.model_copy(update={section: getattr(model, section).model_copy(update={name: value})})
