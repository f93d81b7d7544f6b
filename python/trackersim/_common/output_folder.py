"""A folder of results. It never mixes two runs, and it never loses a file that the user has edited.

A manifest lists the files that the last run wrote, with their hashes. The next run replaces or deletes those that are
unchanged. Any other file that is in its way is moved to the subfolder `kept`, and a warning says so.
"""

import hashlib
import itertools
import json
import os
import shutil
import uuid
import warnings
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path, PurePosixPath, PureWindowsPath

from trackersim._common.errors import InputError
from trackersim._common.files import check_writable

VERSION = 1
MANIFEST = ".trackersim.json"
_KEPT = "kept"
_STAGING = ".trackersim-staging"
# What releases without a manifest wrote, besides the study files of `design`.
_RELEASED = (
    "report.html",
    "summary.json",
    "timeseries.csv",
    "results.csv",
    "junit.xml",
    "prices-used.csv",
    "sensitivity.csv",
    "tolerances.csv",
    "calibration.csv",
)
# Files that are written for the user to edit and give back. Once edited they stay in place, since commands name them.
_EDITABLE = ("prices-used.csv", "designs/*.toml")


class OutputFolder:
    """Making one checks that the folder can be written, and changes nothing."""

    def __init__(self, folder: str | os.PathLike[str], manifest: str = MANIFEST) -> None:
        check_writable(folder)
        self.path, self._manifest = Path(folder), manifest
        read_manifest(self.path, manifest)

    def stage(self, key: str, content: bytes) -> None:
        """Put a file aside for `publish`, so that it need not stay in memory. `key` says what its content is."""
        with self._explained():
            draft = self._staged(key).with_suffix(".part")
            draft.parent.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(content)
            draft.replace(self._staged(key))

    def recover(self, key: str) -> bool:
        """Stage the file that an earlier run, finished or not, had under this key. Return whether there is one."""
        name, sha256 = self._keyed.get(key, ("", ""))
        with self._explained():
            if name and not self._staged(key).exists() and _hash(self.path / name) == sha256:
                self.stage(key, (self.path / name).read_bytes())
            return self._staged(key).exists()

    def publish(
        self, contents: Mapping[str, str | bytes], staged: Mapping[str, str] = {}, read: Collection[Path] = ()
    ) -> None:
        """Replace the earlier run's files by these. Nothing is replaced until all of them are on disk.

        `staged` gives the key of each file that was staged, by its name. `read` are files that this run has read,
        which stay where they are.
        """
        drafts: dict[str, Path] = {}
        scratch = self.path / f"{_STAGING}-{uuid.uuid4().hex}"
        with self._explained():
            try:
                scratch.mkdir(parents=True)
                for name, content in contents.items():
                    drafts[name] = draft = scratch / str(len(drafts))
                    draft.write_bytes(content.encode(errors="replace") if isinstance(content, str) else content)
                first_names = {key: name for name, key in staged.items()}
                for name, key in staged.items():
                    is_copy = first_names[key] != name  # the same case may stand in a study twice
                    drafts[name] = scratch / str(len(drafts)) if is_copy else self._staged(key)
                    if is_copy:
                        shutil.copyfile(self._staged(key), drafts[name])
                self._install(drafts, staged, {file.resolve() for file in read}, scratch)
                if self._manifest == MANIFEST:
                    for left in self.path.glob(f"{_STAGING}*"):  # by runs that were stopped
                        shutil.rmtree(left, ignore_errors=True)
            finally:
                shutil.rmtree(scratch, ignore_errors=True)

    def _install(self, drafts: dict[str, Path], keys: Mapping[str, str], read: set[Path], scratch: Path) -> None:
        earlier = read_manifest(self.path, self._manifest)
        known = {name: entry["sha256"] for name, entry in (earlier or {}).items()}
        hashes = {name: _hash(draft) for name, draft in drafts.items()}
        unlisted = self._of_a_release() if earlier is None and self._manifest == MANIFEST else []
        to_delete: list[str] = []
        to_keep: list[str] = []
        places = {name: name for name in drafts}
        for name in dict.fromkeys([*known, *unlisted, *drafts]):
            file = self.path / name
            if not os.path.lexists(file) or (found := _hash(file)) == hashes.get(name):
                continue
            is_edited = found != known.get(name)
            # Without a manifest nobody knows whether a design's study file was edited, and it must not pass for new.
            is_editable = any(map(PurePosixPath(name).match, _EDITABLE)) and not (name in unlisted and "/" in name)
            if (read and file.resolve() in read) or (is_edited and is_editable):
                if name in drafts:
                    places[name] = self._beside(name, known)
                    warnings.warn(
                        f"'{file}' was edited, so it is kept. This run's version is '{places[name]}'.", stacklevel=2
                    )
            else:
                (to_keep if is_edited else to_delete).append(name)
        self._keep(to_keep)
        for name in to_delete:
            (self.path / name).unlink()
        for name, draft in drafts.items():
            (self.path / name).parent.mkdir(parents=True, exist_ok=True)
            draft.replace(self.path / places[name])
        files = {
            places[name]: {"sha256": hashes[name]} | ({"key": keys[name]} if name in keys else {}) for name in drafts
        }
        (scratch / "manifest").write_text(json.dumps({"version": VERSION, "files": files}, indent=1) + "\n", "ascii")
        (scratch / "manifest").replace(self.path / self._manifest)
        for parent in {(self.path / name).parent for name in [*to_delete, *to_keep] if "/" in name}:
            with suppress(OSError):
                parent.rmdir()

    def _beside(self, name: str, known: Mapping[str, str]) -> str:
        """Return a name for our new version of a file that the user has edited. It is free, or ours and unedited."""
        path = PurePosixPath(name)
        names = (str(path.with_suffix(f".new{number or ''}{path.suffix}")) for number in itertools.count())
        return next(n for n in names if not os.path.lexists(self.path / n) or _hash(self.path / n) == known.get(n))

    def _keep(self, names: list[str]) -> None:
        if not names:
            return
        folders = (self.path / _KEPT / str(number) for number in itertools.count(1))
        home = next(folder for folder in folders if not os.path.lexists(folder))
        for name in names:
            (home / name).parent.mkdir(parents=True, exist_ok=True)
            (self.path / name).replace(home / name)
        listed = ", ".join(names[:5]) + (f" and {len(names) - 5} more" if len(names) > 5 else "")
        warnings.warn(f"Moved {listed} to '{home}', so that no edit of yours is lost.", stacklevel=2)

    def _of_a_release(self) -> list[str]:
        """Return the files that a release without a manifest wrote here. Each of its runs wrote a report."""
        report = self.path / "report.html"
        if not report.is_file() or b"trackersim" not in report.read_bytes():
            return []
        studies = (file for file in self.path.glob("designs/*.toml") if file.is_file())
        ours = [f"designs/{file.name}" for file in studies if b"the next design writes it anew" in file.read_bytes()]
        return [*_RELEASED, *ours]

    @cached_property
    def _keyed(self) -> dict[str, tuple[str, str]]:
        files = read_manifest(self.path, self._manifest) or {}
        return {entry["key"]: (name, entry["sha256"]) for name, entry in files.items() if "key" in entry}

    def _staged(self, key: str) -> Path:
        return self.path / _STAGING / key

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise InputError(
                f"Cannot write to '{self.path}': {error.strerror}. Make room, or choose another folder."
            ) from None


def read_manifest(folder: Path, name: str = MANIFEST) -> dict[str, dict[str, str]] | None:
    """Return the entry of each file that the last run wrote. None if the manifest is missing or damaged."""
    try:
        manifest = json.loads((folder / name).read_bytes())
        is_newer = manifest["version"] > VERSION
        files = {} if is_newer else manifest["files"]
        files = {file: {key: str(text) for key, text in e.items()} for file, e in files.items() if e["sha256"]}
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return None
    if is_newer:
        raise InputError(f"A later trackersim wrote to '{folder}'. Upgrade trackersim, or choose another folder.")
    paths = {file: PureWindowsPath(file) for file in files}  # this class reads both kinds of slash
    return {file: files[file] for file, path in paths.items() if path.parts and not (path.anchor or ".." in path.parts)}


def _hash(file: Path) -> str:
    if not file.is_file():
        return "no file"
    with file.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()
