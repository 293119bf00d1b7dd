"""Reading a file within a limit, and writing one whole or not at all."""

import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from selector.errors import Problem, SelectorError

_WRITE_PERMISSIONS = 0o222
_reads: ContextVar[list[Path]] = ContextVar("reads")


def read_bytes(path: Path, limit: int) -> bytes:
    """The whole file, unless it has more than `limit` bytes."""
    _reads.get([]).append(path)
    try:
        if path.is_dir():
            raise _refusal(str(path), "this is a folder. Name a file in it.")
        with path.open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            data = file.read(size or limit + 1) if size <= limit else b""  # a pipe has no size
    except FileNotFoundError:
        raise _refusal(str(path), "no such file. Check the name and the folder.") from None
    except (OSError, ValueError) as error:
        raise _refusal(str(path), f"can't read the file: {reason(error)}.") from None
    if max(size, len(data)) > limit:
        raise _refusal(str(path), f"the file is larger than the limit of {limit / 1e6:g} MB. Split it up.")
    return data


@contextmanager
def noting_reads() -> Iterator[list[Path]]:
    """The files that are read inside the block, for a job that finds its inputs as it goes."""
    read: list[Path] = []
    token = _reads.set(read)
    try:
        yield read
    finally:
        _reads.reset(token)


def check_output(path: Path, inputs: Iterable[Path] = (), job: str = "run") -> None:
    """Refuses a path that can't be written, or that is one of the run's inputs under any name."""
    with writing(path):
        target = Path(os.path.realpath(path))
        if not target.parent.is_dir():
            raise _refusal(str(path), "can't write the file: its folder doesn't exist. Create it first.")
        if not target.exists():
            return
        if not target.is_file():
            raise _refusal(str(path), "this is a folder or a device. Name a file to write.")
        if any(_is_same(target, each) for each in inputs):
            raise _refusal(str(path), f"the {job} reads this file. Write to another.")
        if not target.stat().st_mode & _WRITE_PERMISSIONS:
            raise _refusal(str(path), "this file is read-only. Write to another, or make it writable.")
        target.open("rb+").close()  # swapping a file in asks only the folder for permission


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise _refusal(str(folder), f"can't make this folder: {reason(error)}. Name another.") from None


def write_atomically(path: Path, data: bytes) -> None:
    """Writes the file, or leaves whatever was there."""
    with replacing(path) as draft:
        draft.write_bytes(data)


@contextmanager
def replacing(path: Path, draft_name: str | None = None) -> Iterator[Path]:
    """A path to write to, which takes the place of `path` if the block ends well."""
    check_output(path)
    with writing(path):
        target = Path(os.path.realpath(path))
        draft = target.with_name(draft_name or f".selector-{os.urandom(6).hex()}.tmp")
        try:
            yield draft
            with draft.open("rb+") as file:
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            with suppress(OSError):
                draft.unlink()


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """What the system refuses inside becomes an error that names this file."""
    if "\0" in str(path):
        raise _refusal(repr(str(path)), "a file's name can't hold a null character. Remove it.")
    try:
        yield
    except PermissionError as error:
        advice = "If another program has it open, close it there; or write to another."
        raise _refusal(str(path), f"can't write the file: {reason(error)}. {advice}") from None
    except OSError as error:
        raise _refusal(str(path), f"can't write the file: {reason(error)}.") from None


def reason(error: Exception) -> str:
    """Why the system refused, to follow a colon."""
    return str(getattr(error, "strerror", None) or error).lower()


def _is_same(path: Path, other: Path) -> bool:
    try:
        return path.samefile(other)
    except (OSError, ValueError):
        return False


def _refusal(name: str, message: str) -> SelectorError:
    return SelectorError(Problem(message, file=name))
