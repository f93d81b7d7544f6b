"""Files that are made once for a given content, safely across processes."""

import hashlib
import shutil
from collections.abc import Callable
from pathlib import Path

from filelock import FileLock

from trackersim._common.places import cache_error, cache_folder


def digest(*parts: str | bytes) -> str:
    """A SHA-256 of the parts that also depends on where one ends and the next begins."""
    total = hashlib.sha256()
    for part in parts:
        total.update(hashlib.sha256(part.encode() if isinstance(part, str) else part).digest())
    return total.hexdigest()


def cached(kind: str, key: str, name: str, make: Callable[[Path], Path]) -> Path:
    """The cached file or folder `name` for `key`. If there is none, `make` is given a scratch folder and returns it.

    An entry appears whole or not at all, and of several processes that want it at once only one makes it.
    """
    home = cache_folder(kind) / key[:32]
    entry = home / name
    if entry.exists():
        return entry
    scratch = home / "scratch"
    try:
        home.mkdir(exist_ok=True)
        with FileLock(home.with_suffix(".lock")):
            if not entry.exists():
                shutil.rmtree(scratch, ignore_errors=True)  # left by a process that was killed
                scratch.mkdir()
                try:
                    make(scratch).replace(entry)
                finally:
                    shutil.rmtree(scratch, ignore_errors=True)
    except OSError as error:
        raise cache_error(home, error) from None
    return entry
