"""How far the work has come: a bar on a terminal, and elsewhere a plain line now and then."""

import sys
import threading
import time

from tqdm import tqdm

_LINE_SECONDS = 10


class _Bar(tqdm):
    monitor_interval = 0  # its thread would outlive the study
    _lock = threading.RLock()  # tqdm's own would start a helper process on some systems


class Progress:
    def __init__(self, total: int, unit: str = "case") -> None:
        self._total, self._unit, self._done, self._status, self._said = total, unit, 0, "", time.monotonic()
        on_terminal = sys.stderr is not None and sys.stderr.isatty()
        self._bar = _Bar(total=total, unit=unit, leave=False, miniters=1) if on_terminal else None

    def expect(self, total: int, status: str = "") -> None:
        """Set a new total, and a short text to show after the count."""
        self._total, self._status = max(total, self._done), status
        if self._bar is not None:
            self._bar.total = self._total
            self._bar.set_postfix_str(status)

    def advance(self, count: int = 1) -> None:
        self._done += count
        if self._bar is not None:
            self._bar.update(count)
        elif time.monotonic() > self._said + _LINE_SECONDS:
            self._said = time.monotonic()
            say(f"{self._done} of {self._total} {self._unit}s" + (f". {self._status}" if self._status else ""))

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()


def say(line: str) -> None:
    if sys.stderr is not None:
        _Bar.write(line, file=sys.stderr)
        sys.stderr.flush()
