"""Reading users' text files, and writing results so that a failure leaves the earlier ones whole."""

import codecs
import os
import re
import uuid
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import IO

from trackersim._common.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(
    path: str | os.PathLike[str], what: str, limit: int, unpack: Callable[[IO[bytes]], bytes] | None = None
) -> str:
    """Read a text file of at most `limit` bytes in any common encoding, with its line ends turned into newlines.

    `what` names the file's role in messages, such as "weather file". `unpack` takes the text out of a container.
    """
    file = Path(path)
    try:
        if not file.exists():
            raise InputError(f"The {what} '{file}' does not exist. Check the path.")
        if not file.is_file():
            raise InputError(f"The {what} '{file}' is not a file. Give the path of a file.")
        if file.stat().st_size > limit:
            raise InputError(f"The {what} '{file}' is larger than the limit of {limit / 1e6:g} MB. Split or trim it.")
        with file.open("rb") as stream:
            raw = unpack(stream) if unpack else stream.read()
    except OSError as error:
        raise InputError(f"The {what} '{file}' cannot be read: {error.strerror}. Check its permissions.") from None
    text = _decode(raw)
    if "\0" in text:
        raise InputError(f"The {what} '{file}' is not text. Unpack it, or save it as plain text, first.")
    return text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")


def _decode(raw: bytes) -> str:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return raw.decode(encoding, errors="replace").lstrip("\ufeff")
    head = raw[:200]
    for zeros, others, encoding in ((head[1::2], head[::2], "utf-16-le"), (head[::2], head[1::2], "utf-16-be")):
        if zeros.count(0) > 0.8 * len(zeros) and 0 not in others:
            return raw.decode(encoding, errors="replace")
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        return raw.decode("cp1252", errors="replace")


def write_files(folder: str | os.PathLike[str], contents: Mapping[str, str | bytes]) -> None:
    """Write files into `folder`, making it if need be. None replaces its old version until all are on disk."""
    directory = Path(folder)
    drafts = {name: directory / f".{name}.{uuid.uuid4().hex}.part" for name in contents}
    try:
        directory.mkdir(parents=True, exist_ok=True)
        try:
            for name, content in contents.items():
                drafts[name].write_bytes(content.encode() if isinstance(content, str) else content)
            for name, draft in drafts.items():
                draft.replace(directory / name)
        finally:
            for draft in drafts.values():
                draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(
            f"Cannot write to '{directory}': {error.strerror}. Make room, or choose another folder."
        ) from None


def slug(text: str) -> str:
    """Return a user's text as a part of a file's name that every system accepts."""
    return re.sub(r"[^a-z0-9.-]+", "-", text.lower()).strip(".-")[:60]


def check_writable(folder: str | os.PathLike[str]) -> None:
    """Refuse an output folder that cannot be made or written, before any work is spent. Makes nothing."""
    target = Path(folder).absolute()
    existing = next(place for place in (target, *target.parents) if os.path.lexists(place))
    if not existing.is_dir():
        raise InputError(f"Cannot write to '{folder}': '{existing}' is not a folder. Choose another folder.")
    if not os.access(existing, os.W_OK | os.X_OK):
        raise InputError(f"Cannot write to '{folder}': no permission. Choose another folder.")
