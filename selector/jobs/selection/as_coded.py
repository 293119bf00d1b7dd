"""A check of a full order code: the application is sized as the code has it, and disagreements are said."""

from collections.abc import Iterator
from typing import TypeVar

from pydantic import BaseModel

from selector.catalog.codes.grammar import Code
from selector.families.application import Application
from selector.jobs.selection import say
from selector.jobs.selection.offers import Options
from selector.jobs.selection.sizing import Chunk
from selector.quantities.display import Quantity
from selector.rulebook.evaluation import of_part

Model = TypeVar("Model", bound=BaseModel)

# Where an application says what these fields of a code say.
_PLACES = (("preload", "conditions"), ("accuracy", "order"), ("seals", "order"))


def as_coded(application: Application, code: Code) -> tuple[Application, list[str]]:
    remarks: list[str] = []
    for name, section in _PLACES:
        if name not in code.fields or not _has(application, section, name):
            continue
        value, field = code.fields[name], code.grammar.fields[name]
        asked = _asked(application, section, name)
        if asked is not None and (not isinstance(asked, str) or field.value_of(asked) != value):
            remarks.append(say("code_contradicts", name=name, value=value, field=f"{section}.{name}"))
        application = _with(application, section, name, value)
    if code.sealed is False and asks_for_seals(application) and _asked(application, "conditions", "seals"):
        remarks.append(say("code_without_seals"))
    forbids_joints = _has(application, "order", "joints") and _asked(application, "order", "joints") is False
    if forbids_joints and "joint" in code.unusual:
        remarks.append(say("code_with_joint"))
    return with_seals_of(application, code), remarks


def options_of(application: Application, code: Code) -> Options:
    asked = [name for name, section in _PLACES if _has(application, section, name)]
    return Options(code.form, {name: value for name, value in code.unusual.items() if name not in asked})


def asks_for_seals(application: Application) -> bool:
    """Whether it can. Its family then has rules that size seals from the unsealed row."""
    return _has(application, "conditions", "seals")


def with_seals_of(application: Application, code: Code) -> Application:
    is_sealed = code.sealed and asks_for_seals(application)
    return _with(application, "conditions", "seals", True) if is_sealed else application


def coded_values(application: Application, code: Code) -> dict[str, float]:
    """What rules/order.yaml and order_code.yaml check."""
    values: dict[str, float] = {}
    if code.length_mm is not None:
        values["coded_length"] = code.length_mm / 1000
        if "blocks" in code.fields:
            values["coded_count"] = int(code.fields["blocks"])
    is_preloaded = "preload" in code.fields and code.fields["preload"] != code.grammar.fields["preload"].blank
    if is_preloaded and not _has(application, "conditions", "preload"):
        values["coded_preload_uncounted"] = True
    if not code.is_sold:
        values["coded_unsold"] = True
    return values


def about_the_guide(code: Code, chunk: Chunk) -> Iterator[str]:
    """Where the code's rails or shaft, or the parts on them, are not those that were sized."""
    chosen, count, guides = (
        of_part(chunk.term(name), 0) for name in ("guide_length", "per_guide", "guide_count")
    )
    if code.length_mm is not None and abs((length := code.length_mm / 1000) - chosen) > 5e-4:
        coded_length = Quantity(length, "mm", 5)
        if length < chunk.verdicts.kind.number("least_order_length") - 1e-6:
            yield say("code_too_short", length=coded_length)
        else:
            yield say("code_other_length", length=coded_length, sized=Quantity(chosen, "mm", 5))
    if (blocks := int(code.fields.get("blocks", 0))) > count:
        yield say("code_other_count", count=blocks, sized=f"{count:g}")
    if (rails := code.fields.get("rails", "1")) not in ("1", f"{guides:g}"):
        yield say("code_other_rails", count=rails, sized=f"{guides:g}")


def _has(application: Application, section: str, name: str) -> bool:
    return hasattr(getattr(application, section, None), name)


def _asked(application: Application, section: str, name: str) -> object:
    return getattr(getattr(application, section), name)


def _with(model: Model, section: str, name: str, value: object) -> Model:
    return model.model_copy(update={section: getattr(model, section).model_copy(update={name: value})})
