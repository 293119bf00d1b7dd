"""Keeps the shipped rules once they are checked, to start sooner. Users' rules are never kept."""

import pickle
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import pydantic

from selector.files.cache import cached_file, code_of
from selector.rulebook import schema
from selector.rulebook.loader import Rulebook, Stamp

_CLASSES = (
    "selector.files.documents.Document",
    "selector.files.fields.Measure",
    "selector.quantities.thousands.Marks",
    "selector.quantities.thousands.Written",
    "selector.rulebook.expressions.Node",
    "selector.rulebook.loader.Rulebook",
    "selector.rulebook.method.Layer",
    "selector.rulebook.method.Method",
)


def checked_once(
    name: str, files: Sequence[Stamp], columns: Mapping[str, schema.Given], build: Callable[[], Rulebook]
) -> Rulebook:
    described = repr([pydantic.VERSION, files, {name: vars(each) for name, each in columns.items()}])
    try:
        texts = (Path(path).read_bytes() for path, *_ in files)
        made_from = b"".join([code_of("rulebook", "files", "quantities"), described.encode(), *texts])
        path = cached_file(f"{name}.rules", made_from, lambda to: to.write_bytes(pickle.dumps(build())))
        with path.open("rb") as file:
            rulebook: Rulebook = _RulesOnly(file).load()
    except (OSError, pickle.UnpicklingError):
        return build()
    return rulebook


class _RulesOnly(pickle.Unpickler):
    """Makes nothing but a rulebook's plain objects, so a cache file can no more run code than a rule file."""

    def find_class(self, module: str, name: str) -> Any:
        is_model = module == schema.__name__ and isinstance(vars(schema).get(name), type(schema.RuleFile))
        if not (is_model or f"{module}.{name}" in _CLASSES):
            raise pickle.UnpicklingError(f"{module}.{name} is no part of a rulebook")
        return super().find_class(module, name)
