"""An application's data as a YAML file."""

from collections.abc import Mapping
from typing import Any

import yaml

from selector.quantities.thousands import beyond_doubt


class _Dumper(yaml.SafeDumper):
    """Our reader takes every scalar as text, so only what it reads as empty needs quotes to stay text."""

    yaml_implicit_resolvers = {  # noqa: RUF012 - PyYAML's own table
        first: [each for each in resolvers if each[0].endswith(":null")]
        for first, resolvers in yaml.SafeDumper.yaml_implicit_resolvers.items()
    }


def yaml_text(data: Mapping[str, Any]) -> str:
    return yaml.dump(
        _as_texts(data),
        Dumper=_Dumper,
        allow_unicode=True,
        sort_keys=False,
        default_flow_style=None,
        width=110,
    )


def _as_texts(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {str(key): _as_texts(each) for key, each in value.items() if each is not None}
    if isinstance(value, list | tuple):
        return list(map(_as_texts, value))
    if isinstance(value, bool):
        return "true" if value else "false"
    return beyond_doubt(value) if isinstance(value, float) else str(value)
