"""A check of a full order code: the application is sized as the code has it, and disagreements are said."""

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
        if name not in code.fields:
            continue
        value, field = code.fields[name], code.grammar.fields[name]
        if not _has(application, section, name):
            if name == "preload" and value != field.blank:
                remarks.append(f"The code's preload {value} is not counted, and it shortens life.")
            continue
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


def about_length(code: Code, chunk: Chunk) -> list[str]:
    """Where the code's rail or shaft, or the parts on it, are not those of the application."""
    if code.length_mm is None:
        return []
    needed, chosen, parts, guides = (
        of_part(chunk.term(name), 0)
        for name in ("length_needed", "guide_length", "part_count", "guide_count")
    )
    length, remarks = Quantity(code.length_mm / 1000, "mm", 5), list[str]()
    if length.si < needed - 1e-6:
        remarks.append(
            Message(
                *("The code's length of ", length, " is too short: this application needs "),
                *(Quantity(needed, "mm", 5), ". The verdict is for a longer one."),
            )
        )
    elif abs(length.si - chosen) > 5e-4:
        remarks.append(
            Message(
                "The code's length is ", length, ", but the result is for ", Quantity(chosen, "mm", 5), "."
            )
        )
    if "blocks" in code.fields and abs(int(code.fields["blocks"]) * guides - parts) > 0.5:
        remarks.append(
            f"The code has {code.fields['blocks']} on each rail or shaft, but the verdict is for the "
            f"application's {parts / guides:g}."
        )
    return remarks


def _has(application: Application, section: str, name: str) -> bool:
    return hasattr(getattr(application, section, None), name)


def _asked(application: Application, section: str, name: str) -> object:
    return getattr(getattr(application, section), name)


def _with(model: Model, section: str, name: str, value: object) -> Model:
    return model.model_copy(update={section: getattr(model, section).model_copy(update={name: value})})
