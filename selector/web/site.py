"""What the routes of one app share."""

import asyncio
from collections.abc import AsyncIterator
from dataclasses import dataclass, field
from typing import Annotated

from fastapi import Depends, Request

from selector.jobs.workspace import Workspace
from selector.report.branding import Brand, read_brand

_AT_ONCE = 2  # on each slow route; together they must stay well below the server's 40 threads


@dataclass(frozen=True)
class Site:
    workspace: Workspace
    encoding: str | None  # of opened files, where theirs is in doubt
    queues: dict[object, asyncio.Semaphore] = field(default_factory=dict)  # by route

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


async def _turn(site: Here, request: Request) -> AsyncIterator[None]:
    async with site.queues.setdefault(request.scope["endpoint"], asyncio.Semaphore(_AT_ONCE)):
        yield


# Reports and searches wait here without a thread, and only for their own kind.
SLOW = [Depends(_turn)]
