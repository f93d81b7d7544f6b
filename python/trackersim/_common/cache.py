"""Files that are made once for a given content, safely across processes."""

import hashlib
import json
import re
import shutil
import uuid
import zlib
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock, Timeout

from trackersim._common.errors import InputError
from trackersim._common.places import cache_error, cache_folder

# The cache may be a folder that holds other things too. Ours carry this file, or have a name that 0.1.0 used.
_MARK = ".trackersim"
_UNMARKED = ("fmus", "steppers", "unpacked", "received")
_CHECKSUMS = ".crc32"  # the suffix of the file beside an entry that lists its files


def digest(*parts: str | bytes) -> str:
    """A SHA-256 of the parts that also depends on where one ends and the next begins."""
    total = hashlib.sha256()
    for part in parts:
        total.update(hashlib.sha256(part.encode() if isinstance(part, str) else part).digest())
    return total.hexdigest()


def cached(kind: str, key: str, name: str, make: Callable[[Path], Path]) -> Path:
    """The cached file or folder `name` for `key`. If there is none, `make` is given a scratch folder and returns it.

    An entry appears whole or not at all, and of several processes that want it at once only one makes it. Its files
    are checked against their checksums on each call, and an entry that was damaged is made again.
    """
    home = cache_folder(kind) / key[:32]
    entry = home / name
    if _is_intact(entry):
        return entry
    scratch = home / "scratch"
    try:
        with FileLock(home.with_suffix(".lock")):
            home.mkdir(exist_ok=True)
            if not _is_intact(entry):
                (home.parent / _MARK).touch()
                shutil.rmtree(scratch, ignore_errors=True)  # left by a process that was killed
                scratch.mkdir()
                try:
                    made = make(scratch)
                    files = [file for file in (made, *made.rglob("*")) if file.is_file()]
                    checksums = {file.relative_to(made).as_posix(): _checksum(file) for file in files}
                    if entry.exists():  # moved, since a running process may have its library loaded
                        entry.replace(scratch / uuid.uuid4().hex)
                    _checksum_file(entry).write_text(json.dumps(checksums), encoding="ascii")
                    made.replace(entry)
                finally:
                    shutil.rmtree(scratch, ignore_errors=True)
    except OSError as error:
        raise cache_error(home, error) from None
    return entry


def is_cached(kind: str, key: str, name: str) -> bool:
    """Whether `cached` would return at once."""
    return _is_intact(cache_folder(kind) / key[:32] / name)


def _is_intact(entry: Path) -> bool:
    """Whether each file that was made is unchanged. Loading a truncated library would kill the process."""
    try:
        checksums = json.loads(_checksum_file(entry).read_bytes())
        return entry.exists() and all(_checksum(entry / name) == value for name, value in checksums.items())
    except (OSError, ValueError, AttributeError):
        return False


def _checksum_file(entry: Path) -> Path:
    return entry.with_name(entry.name + _CHECKSUMS)


def _checksum(file: Path) -> int:
    checksum = 0
    with file.open("rb") as stream:
        while block := stream.read(1 << 20):
            checksum = zlib.crc32(block, checksum)
    return checksum


@dataclass(frozen=True)
class CacheEntry:
    """An entry of the cache. Its `name` is empty if making it failed or has not finished."""

    kind: str
    name: str
    size: int  # in bytes
    folder: Path


def contents() -> list[CacheEntry]:
    """What `cached` has made, and nothing else."""
    found = []
    for home in sorted(cache_folder("").glob("*/*")):
        is_ours = home.parent.name in _UNMARKED or (home.parent / _MARK).exists()
        if is_ours and re.fullmatch("[0-9a-f]{32}", home.name) and home.is_dir() and not home.is_symlink():
            with suppress(OSError):  # it was cleared meanwhile
                names = [item.name for item in home.iterdir() if item.name != "scratch" and item.suffix != _CHECKSUMS]
                size = sum(file.lstat().st_size for file in home.rglob("*") if not file.is_dir())
                found.append(CacheEntry(home.parent.name, ", ".join(names), size, home))
    return found


def remove(entry: CacheEntry) -> bool:
    """Delete an entry, unless another process is making it. Returns whether it is gone."""
    lock = entry.folder.with_suffix(".lock")
    try:
        with FileLock(lock, timeout=0):
            # Moved first, so that what is half deleted is never taken for whole.
            doomed = entry.folder.replace(entry.folder.with_name(uuid.uuid4().hex))
        shutil.rmtree(doomed)
        lock.unlink(missing_ok=True)
    except Timeout:
        return False
    except OSError as error:
        raise InputError(
            f"Cannot delete '{entry.folder}': {error.strerror}. End the runs that use it, or check its permissions."
        ) from None
    return True
