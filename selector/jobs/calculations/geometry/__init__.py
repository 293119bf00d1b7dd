"""Geometry that a calculation's rules can't express. A rule file names a module here as its `geometry`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from selector.families.family import Duty

if TYPE_CHECKING:
    from selector.jobs.calculations.worked_sheet import WorkedSheet


@dataclass(frozen=True)
class Geometry:
    """Each module has one, called GEOMETRY.

    `work_out` takes the inputs as read, and gives the values that the rule file declares as `given`.
    `fields` are the types of those inputs that are more than a number, a word or a list of these.
    `exports` write a calculation as a file, by the file's ending.
    """

    work_out: Callable[[Any], Duty] = lambda inputs: Duty({})
    fields: Mapping[str, Any] = field(default_factory=dict)
    exports: Mapping[str, Callable[["WorkedSheet"], bytes]] = field(default_factory=dict)
