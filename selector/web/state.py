"""What the page sends with each request. The server keeps nothing between them."""

from typing import Any

from pydantic import BaseModel, Field

from selector.files.documents import Document
from selector.jobs.workspace import Workspace
from selector.quantities.display import UnitSystem
from selector.web.subjects import Kind, Subject, subject_named
from selector.web.typed import data_of

MOST_COMPARED = 3


class State(BaseModel):
    kind: Kind = "family"
    name: str = "rail"
    texts: dict[str, str] = {}  # of the form, by field
    units: UnitSystem = "si"
    rank: str = "size"
    chosen: list[str] = Field([], max_length=MOST_COMPARED)  # each as VENDOR:PART
    vary: list[str] = []

    @property
    def is_blank(self) -> bool:
        return not any(text.strip() for text in self.texts.values())

    def subject(self, workspace: Workspace) -> Subject:
        return subject_named(workspace, self.kind, self.name)

    def data(self, workspace: Workspace) -> dict[str, Any]:
        """As its file has it."""
        subject = self.subject(workspace)
        return {subject.kind: subject.name} | data_of(self.texts, subject.shape)

    def document(self, workspace: Workspace) -> Document:
        return Document(self.data(workspace))


class Edit(State):
    """With at most one thing to do to the form."""

    example: str | None = None
    remove: str | None = None  # an item of a list
    changes: dict[str, str | None] | None = None


class Wanted(State):
    """Equivalents of one part, or of a pasted list."""

    parts: str
    vendors: list[str] = []
    sized: bool = False  # for the application in the form
