"""A running omc that cannot outlive us, and neither can the compilers that it starts."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from trackersim._export.openmodelica.installation import require_omc
from trackersim._parallel.pool import cores

TIME_LIMIT = 900.0  # s; an export takes 10 to 60
POLL_INTERVAL = 0.05  # s
# This shell leads omc's process group, and waits for the end of a pipe that only we hold open. So it wakes when we
# die, even of a signal that lets no Python code run. It then ends the group and deletes the temporary folder.
_WATCHDOG = 'trap "" HUP TERM; read -r line; kill -TERM 0; sleep 1; rm -rf -- "$1"; kill -KILL 0'


class OmcError(Exception):
    """omc did not start, died or took too long. `output` is what it had printed."""

    def __init__(self, message: str, output: str = "") -> None:
        super().__init__(message)
        self.output = output


@dataclass(frozen=True)
class Omc:
    process: subprocess.Popen[bytes]
    temporary: Path  # holds its log and its port file, and is deleted when it ends
    deadline: float

    def output(self) -> str:
        return (self.temporary / "omc.log").read_text(encoding="utf-8", errors="replace")

    def wait(self) -> None:
        """Wait until omc has finished its script."""
        while self.process.poll() is None:
            self._check_time()
            time.sleep(POLL_INTERVAL)
        if self.process.returncode != 0:
            raise self._death()

    def check(self) -> None:
        """Raise an error unless omc is still running and has time left."""
        if self.process.poll() is not None:
            raise self._death()
        self._check_time()

    def _check_time(self) -> None:
        if time.monotonic() > self.deadline:
            raise OmcError(
                f"omc did not finish within {TIME_LIMIT:g} s, and was stopped. Try again on a less busy machine.",
                self.output(),
            )

    def _death(self) -> OmcError:
        code, output = self.process.returncode, self.output()
        if code < 0:
            cause = f"omc was ended by signal {-code} ({signal.strsignal(-code)})."
            return OmcError(f"{cause} Check that the machine has free memory, and try again.", output)
        last_line = output.strip().rpartition("\n")[2][:300] or "it printed nothing"
        return OmcError(f"omc stopped with exit code {code}: {last_line}. Check OpenModelica's installation.", output)


@contextmanager
def running(arguments: Sequence[str], folder: Path, environment: Mapping[str, str]) -> Iterator[Omc]:
    """Start omc in `folder`. On leaving, end it and every process that it has started."""
    with ExitStack() as stack:
        temporary = Path(tempfile.mkdtemp(prefix="omc-", dir=folder.absolute()))
        stack.callback(shutil.rmtree, temporary, ignore_errors=True)
        group: dict[str, Any] = {}
        if sys.platform != "win32":
            command = ["/bin/sh", "-c", _WATCHDOG, "watchdog", str(temporary)]
            watchdog = stack.enter_context(subprocess.Popen(command, stdin=subprocess.PIPE, process_group=0))
            stack.callback(_kill, watchdog.pid)
            group["process_group"] = watchdog.pid

        omc = require_omc()
        try:
            process = subprocess.Popen(
                [omc, "--locale=C", f"--numProcs={cores()}", *arguments],
                cwd=folder,
                env={**environment, **dict.fromkeys(("TMPDIR", "TEMP", "TMP"), str(temporary))},
                stdin=subprocess.DEVNULL,
                stdout=stack.enter_context((temporary / "omc.log").open("wb")),
                stderr=subprocess.STDOUT,
                **group,
            )
        except OSError as error:
            raise OmcError(f"'{omc}' cannot be started: {error.strerror}. Install OpenModelica again.") from None
        stack.callback(process.wait)
        stack.callback(_kill, group.get("process_group", process.pid))
        yield Omc(process, temporary, time.monotonic() + TIME_LIMIT)


def _kill(leader: int) -> None:
    """End a process group, or on Windows a process and its descendants."""
    if sys.platform == "win32":
        subprocess.run(["taskkill", "/F", "/T", "/PID", str(leader)], capture_output=True, check=False)
    else:
        with suppress(ProcessLookupError, PermissionError):  # macOS gives the second if all have ended already
            os.killpg(leader, signal.SIGKILL)
