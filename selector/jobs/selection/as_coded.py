"""A check of a full order code: the application is sized as the code has it, and disagreements are said."""

from collections.abc import Iterator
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
    if code.sealed is False and asks_for_seals(application) and _asked(application, "conditions", "seals"):
        remarks.append("The code has no seals, but conditions.seals asks for them. It is sized with them.")
    forbids_joints = _has(application, "order", "joints") and _asked(application, "order", "joints") is False
    if forbids_joints and "joint" in code.options:
        remarks.append("The code has a jointed rail, which order.joints forbids.")
    return with_seals_of(application, code), remarks


def asks_for_seals(application: Application) -> bool:
    """Whether it can. Its family then has rules that size seals from the unsealed row."""
    return _has(application, "conditions", "seals")


def with_seals_of(application: Application, code: Code) -> Application:
    is_sealed = code.sealed and asks_for_seals(application)
    return _with(application, "conditions", "seals", True) if is_sealed else application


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


def about_the_guide(code: Code, chunk: Chunk) -> Iterator[str]:
    """Where the code's rails or shaft, or the parts on them, are not those that were sized."""
    chosen, count, guides = (
        of_part(chunk.term(name), 0) for name in ("guide_length", "per_guide", "guide_count")
    )
    if code.length_mm is not None and abs((length := code.length_mm / 1000) - chosen) > 5e-4:
        coded_length = Quantity(length, "mm", 5)
        if length < chunk.verdicts.kind.number("least_order_length") - 1e-6:
            yield Message("The code's length of ", coded_length, " is too short for this application.")
        else:
            sized = Quantity(chosen, "mm", 5)
            yield Message("The code's length is ", coded_length, ", but the result is for ", sized, ".")
    if (blocks := int(code.fields.get("blocks", 0))) > count:
        yield f"The code has {blocks} on each rail or shaft, but the result is for {count:g}."
    if (rails := code.fields.get("rails", "1")) not in ("1", f"{guides:g}"):
        yield f"The code is for {rails} matched rails, but the result is for {guides:g}."


def _has(application: Application, section: str, name: str) -> bool:
    return hasattr(getattr(application, section, None), name)


def _asked(application: Application, section: str, name: str) -> object:
    return getattr(getattr(application, section), name)


def _with(model: Model, section: str, name: str, value: object) -> Model:
    return model.model_copy(update={section: getattr(model, section).model_copy(update={name: value})})
