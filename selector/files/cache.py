"""Files that only save time. Each is named by what it was made from, so none is ever out of date."""

import os
import sys
import time
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from hashlib import blake2b
from pathlib import Path

_KEPT_SECONDS = 30 * 86_400  # another release on this computer may still use an older file
_DIGEST_BYTES = 10


def cached_file(name: str, made_from: bytes, write: Callable[[Path], object]) -> Path:
    """`write` makes it if it is missing or damaged. Raises OSError where nothing can be written."""
    folder, stem, suffix = _folder(), Path(name).stem, Path(name).suffix
    key = f"{stem}-{blake2b(made_from, digest_size=_DIGEST_BYTES).hexdigest()}"
    for path in folder.glob(f"{key}-*{suffix}"):
        if path.stem == f"{key}-{_checksum(path)}":
            return path
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    for old in folder.glob(f"{stem}-{'??' * _DIGEST_BYTES}-*{suffix}*"):
        with suppress(OSError):
            if old.stat().st_mtime < time.time() - _KEPT_SECONDS:
                old.unlink()
    # Written under a name of its own and then renamed, so that processes need no lock.
    draft = folder / f"{key}-{os.urandom(6).hex()}{suffix}.draft"
    try:
        write(draft)
        return draft.replace(folder / f"{key}-{_checksum(draft)}{suffix}")
    finally:
        with suppress(OSError):
            draft.unlink()


@cache
def code_of(*packages: str) -> bytes:
    """A digest of these packages of ours, and of Python's version."""
    files = (path for name in packages for path in sorted((Path(__file__).parents[1] / name).glob("*.py")))
    return blake2b(b"".join([sys.version.encode(), *map(Path.read_bytes, files)])).digest()


def _folder() -> Path:
    if named := os.environ.get("SELECTOR_CACHE"):
        return Path(os.path.expanduser(named)).absolute()  # noqa: PTH111 - Path raises for an unknown ~name
    from platformdirs import user_cache_path

    return user_cache_path("selector", appauthor=False)


def _checksum(path: Path) -> str:
    """It ends the file's name, so that damage shows before anything is read."""
    return f"{zlib.crc32(path.read_bytes()):08x}"
