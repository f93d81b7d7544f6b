"""Finished cases, kept in a SQLite file with what produced them. Nothing in it is ever deleted.

In version 1 a case's `parameters` and `summary` are JSON. In version 2 `parameters` is only a hash to find the case by,
and `summary` is both of them as compressed JSON, which takes under a third of the room. A file keeps its version.
"""

import contextlib
import datetime as dt
import json
import os
import random
import shutil
import sqlite3
import tempfile
import time
import warnings
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from trackersim._common.cache import digest
from trackersim._common.errors import InputError
from trackersim._study.spec.setups import Outcome

VERSION = 2
NAME = "cases.sqlite"
_SCHEMA = f"""
BEGIN;
CREATE TABLE setups (id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, model TEXT, weather TEXT, provenance TEXT);
CREATE TABLE cases (
    setup INTEGER NOT NULL REFERENCES setups, parameters TEXT NOT NULL, summary TEXT, warnings TEXT, signals BLOB,
    error TEXT, lasting INTEGER, finished TEXT, PRIMARY KEY (setup, parameters)
);
PRAGMA user_version = {VERSION};
COMMIT;
"""
# A file of release 0.2.0 has none of these tables. That release ignores them, so they may be added to it.
_ADDED = """
CREATE TABLE IF NOT EXISTS recipes (setup INTEGER PRIMARY KEY REFERENCES setups, recipe TEXT);
CREATE TABLE IF NOT EXISTS weathers (sha256 TEXT PRIMARY KEY, arrays BLOB);
CREATE TABLE IF NOT EXISTS labels (setup INTEGER, parameters TEXT, label TEXT, PRIMARY KEY (setup, parameters));
"""
_UNREADABLE = (ValueError, TypeError, AttributeError, zlib.error)  # what a row with damaged bytes raises
_CASE = "parameters, summary, warnings, signals, error, lasting"


class StoredCase(NamedTuple):
    setup: int
    origin: dict[str, Any]  # its model, weather and provenance, and when it finished
    values: dict[str, Any]
    outcome: Outcome
    label: str


class Store:
    """The cases in `folder`. One process has them at a time; another tells the user through `say`, and waits.

    With `read_only`, a folder that cannot be written is no obstacle.
    """

    def __init__(self, folder: str | os.PathLike[str], say: Callable[[str], None], read_only: bool = False) -> None:
        self._path, self._read_only = Path(folder) / NAME, read_only
        self._damaged = 0  # rows that could not be read
        self._opened, self._scratch = self._path, contextlib.ExitStack()
        with self._explained():
            if read_only and not all(os.access(path, os.W_OK) for path in (self._path, self._path.parent)):
                self._open_a_copy()
            self._path.parent.mkdir(parents=True, exist_ok=True)
            told = False
            while not self._open():
                if not told:
                    say(f"Another run is using '{folder}'. Waiting for it to finish.")
                told = True
                time.sleep(random.SystemRandom().uniform(0.05, 0.3))  # so that two that collided part again

    def enrol(self, model: str, weather: str, provenance: Mapping[str, Any]) -> int:
        """The number under which the cases of exactly this provenance are kept."""
        text = json.dumps(provenance, sort_keys=True, default=str)
        key = digest(text)
        with self._explained():
            self._db.execute(
                "INSERT OR IGNORE INTO setups VALUES (NULL, ?, ?, ?, ?)", (key, *map(_storable, (model, weather)), text)
            )
            return self._db.execute("SELECT id FROM setups WHERE key = ?", [key]).fetchone()[0]

    def find(self, setup: int, values: Mapping[str, Any]) -> Outcome | None:
        with self._explained():
            query = f"SELECT {_CASE} FROM cases WHERE setup = ? AND parameters = ? AND lasting"
            row = self._db.execute(query, (setup, self._key(values))).fetchone()
        try:
            return self._unpack(*row)[1] if row else None
        except _UNREADABLE:
            self._damaged += 1
            return None

    def add(self, cases: Iterable[tuple[int, Mapping[str, Any], Outcome]]) -> None:
        """Store a batch, whole or not at all: each case's setup, values and outcome."""
        now = dt.datetime.now(dt.UTC).isoformat(timespec="seconds")
        rows = [
            (setup, self._key(values), self._pack(values, outcome), json.dumps(outcome.warnings), *outcome[2:5], now)
            for setup, values, outcome in cases
        ]
        with self._explained(), self._db:
            self._db.execute("BEGIN")
            self._db.executemany("INSERT OR REPLACE INTO cases VALUES (?, ?, ?, ?, ?, ?, ?, ?)", rows)

    def describe(self, setup: int, recipe: Mapping[str, Any]) -> None:
        """Store how a setup is made again. It replaces the earlier recipe, whose files may have moved."""
        with self._explained():
            self._db.execute("INSERT OR REPLACE INTO recipes VALUES (?, ?)", (setup, json.dumps(recipe)))

    def recipes(self) -> dict[int, dict[str, Any]]:
        found = {}
        for setup, text in self._added("recipes", "setup, recipe"):
            with contextlib.suppress(*_UNREADABLE):  # `rerun` then asks for what it needs
                found[setup] = dict(json.loads(text))
        return found

    def add_weather(self, sha256: str, arrays: bytes) -> None:
        """Store a sampled weather that has no file or name to read it from."""
        with self._explained():
            self._db.execute("INSERT OR REPLACE INTO weathers VALUES (?, ?)", (sha256, arrays))

    def weather(self, sha256: str) -> bytes | None:
        return next((row[0] for row in self._added("weathers", "arrays", "WHERE sha256 = ?", sha256)), None)

    def label(self, cases: Iterable[tuple[int, Mapping[str, Any], str]]) -> None:
        rows = [(setup, self._key(values), _storable(label)) for setup, values, label in cases]
        with self._explained(), self._db:
            self._db.execute("BEGIN")
            self._db.executemany("INSERT OR REPLACE INTO labels VALUES (?, ?, ?)", rows)

    def everything(self) -> Iterator[StoredCase]:
        """Yield each sound case, oldest first. They are read one by one, so that a damaged page costs only its own."""
        labels = {(setup, key): text for setup, key, text in self._added("labels", "setup, parameters, label")}
        columns = f"setup, model, weather, provenance, finished, {_CASE}"
        query = f"SELECT {columns} FROM cases JOIN setups ON setup = id WHERE cases.rowid = ?"
        with self._explained():
            numbers = sorted(number for (number,) in self._db.execute("SELECT rowid FROM cases"))
        for number in numbers:
            try:
                setup, model, weather, facts, finished, key, *outcome = self._db.execute(query, [number]).fetchone()
                origin = {"model": model.decode(), "weather": weather.decode(), "finished": finished.decode()}
                origin |= json.loads(facts)
                label = labels.get((setup, key), b"").decode(errors="replace")
                yield StoredCase(setup, origin, *self._unpack(key, *outcome), label)
            except (sqlite3.DatabaseError, *_UNREADABLE):
                self._damaged += 1

    def close(self) -> None:
        self._db.close()
        self._scratch.close()
        if self._damaged:
            remedy = "They are left out: repeat the study to run them again." if self._read_only else "They ran again."
            text = f"'{self._path}' is damaged, and {self._damaged:,} of its cases could not be read. {remedy}"
            warnings.warn(f"{text} The other cases are kept.", stacklevel=2)

    def _key(self, values: Mapping[str, Any]) -> str:
        text = json.dumps(values, sort_keys=True)
        return text if self._version == 1 else digest(text)[:32]

    def _pack(self, values: Mapping[str, Any], outcome: Outcome) -> str | bytes:
        if self._version == 1:
            return json.dumps(outcome.summary)
        return zlib.compress(json.dumps([dict(sorted(values.items())), outcome.summary]).encode(), level=1)

    def _unpack(
        self, key: bytes, packed: bytes, cautions: bytes, signals: bytes, error: bytes, lasting: int
    ) -> tuple[dict[str, Any], Outcome]:
        values, summary = map(json.loads, (key, packed)) if self._version == 1 else json.loads(zlib.decompress(packed))
        figures = {name: float(value) for name, value in summary.items()}
        return dict(values), Outcome(figures, tuple(json.loads(cautions)), signals, error.decode(), bool(lasting))

    def _added(self, table: str, columns: str, condition: str = "", *values: object) -> list[Any]:
        """Read a table that the store of an earlier release lacks."""
        with self._explained():
            if not self._db.execute("SELECT 1 FROM sqlite_master WHERE name = ?", [table]).fetchone():
                return []
            return self._db.execute(f"SELECT {columns} FROM {table} {condition}", values).fetchall()

    def _open_a_copy(self) -> None:
        """SQLite writes even to read: a lock, and the log of a run that was killed."""
        self._opened = Path(self._scratch.enter_context(tempfile.TemporaryDirectory())) / NAME
        shutil.copyfile(self._path, self._opened)
        with contextlib.suppress(FileNotFoundError):
            shutil.copyfile(f"{self._path}-wal", f"{self._opened}-wal")

    def _open(self) -> bool:
        """Whether the file could be had. The lock is the system's, so it ends with the process."""
        self._db = db = sqlite3.connect(self._opened, timeout=0, isolation_level=None)
        db.text_factory = bytes  # each row is decoded by itself, so that a damaged one spoils no other
        try:
            db.executescript("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT;")
            found = db.execute("PRAGMA user_version").fetchone()[0]
            if found > VERSION:
                raise InputError(
                    f"The results in '{self._path}' are of version {found}, and this trackersim reads {VERSION}. "
                    "Upgrade trackersim, or choose another folder."
                )
            if not found and db.execute("SELECT 1 FROM sqlite_master").fetchone():
                raise sqlite3.DatabaseError("it is another program's")
            self._version = found or VERSION
            db.executescript("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;" + ("" if found else _SCHEMA))
            db.executescript("" if self._read_only else f"BEGIN; {_ADDED} COMMIT;")
        except BaseException as error:
            db.close()
            if getattr(error, "sqlite_errorname", "").startswith("SQLITE_BUSY"):
                return False
            raise
        return True

    @contextlib.contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except (OSError, sqlite3.OperationalError) as error:
            cause = getattr(error, "strerror", error)
            if self._read_only:
                raise InputError(f"Cannot read '{self._path}': {cause}. Check its permissions.") from None
            code = getattr(error, "sqlite_errorname", "")
            is_barred = isinstance(error, PermissionError) or code.startswith(("SQLITE_READONLY", "SQLITE_CANTOPEN"))
            raise InputError(
                f"Cannot store results in '{self._path}': {cause}. The cases stored so far are kept. "
                f"{'Mend its permissions' if is_barred else 'Free some space'}, and repeat the command to resume."
            ) from None
        except sqlite3.DatabaseError as error:
            raise InputError(
                f"The results in '{self._path}' cannot be read, since the file is damaged or is not ours: {error}. "
                "Move it away, or choose another folder."
            ) from None


def _storable(name: str) -> str:
    """A file's name may hold bytes that are no text."""
    return name.encode(errors="replace").decode()
