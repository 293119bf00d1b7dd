"""What the routes of one app share."""

import asyncio
from collections.abc import AsyncIterator
from dataclasses import dataclass, field
from typing import Annotated

from fastapi import Depends, Request

from selector.jobs.workspace import Workspace
from selector.report.branding import Brand, read_brand

_SLOW_JOBS = 4


@dataclass(frozen=True)
class Site:
    workspace: Workspace
    encoding: str | None  # of opened files, where theirs is in doubt
    slow_jobs: asyncio.Semaphore = field(default_factory=lambda: asyncio.Semaphore(_SLOW_JOBS))

    @property
    def brand(self) -> Brand:
        return read_brand(self.workspace.templates)

    def vendors(self) -> list[str]:
        return sorted(
            {name for parts in self.workspace.catalog.every_family() for name in parts.words("vendor")}
        )


async def _site(request: Request) -> Site:
    site: Site = request.app.state.site
    return site


Here = Annotated[Site, Depends(_site)]


async def _turn(site: Here) -> AsyncIterator[None]:
    async with site.slow_jobs:
        yield


# Reports and searches queue here, without a thread, so that they can never take them all.
SLOW = [Depends(_turn)]
