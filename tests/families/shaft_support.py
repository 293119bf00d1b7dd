"""Short ways to size one part on a shaft."""

from functools import cache
from pathlib import Path

import selector

EXAMPLES = Path(__file__).parents[2] / "examples"
G, E, DENSITY = 9.80665, 206e3, 7.85e-6  # m/s², N/mm², kg/mm³


@cache
def _engine():
    """Made inside the first test, whose private store stays empty. It reads each catalog once."""
    return selector.Engine()


def sizer(**base):
    """Checks a part against the base application, with some of its sections replaced."""
    return lambda part, **changes: _engine().check(base | changes, part).candidates[0]


def checks(candidate):
    return {check.id: check for check in candidate.checks}


def statuses(candidate):
    return {check.id: check.status for check in candidate.checks}
