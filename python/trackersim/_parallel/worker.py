"""A child process that runs one task at a time, so that a hang or a crash costs that task alone.

The usual process pools do not serve: they either run the user's script again in each child, or cannot say which case
killed one. A child here ends as soon as its pipe from the parent closes, however the parent died.
"""

import contextlib
import faulthandler
import gc
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
import traceback
import warnings
from typing import IO, Any, NamedTuple, NoReturn

from trackersim._common.errors import SimulationError, TrackersimError

_ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS", "NUMEXPR_NUM_THREADS"), "1"
)
_KILLED = (-9, -15)  # from outside, so perhaps no fault of the case
_BROKEN = (EOFError, OSError, pickle.UnpicklingError)


class Lost(NamedTuple):
    """Stands for the result of a case that did not come back."""

    cause: str


def overdue(limit: float) -> str:
    return f"The case ran past its time limit of {limit:g} s. Raise time_limit if it is only slow."


class Worker:
    """Runs `job.prepare(task)()` in a child, and starts another when that one dies. `job` may be pickled already."""

    def __init__(self, job: Any) -> None:
        self._job = job
        self._process: subprocess.Popen[bytes] | _Fork | None = None
        self._guard = threading.Lock()
        self._closed = False

    @property
    def can_fork(self) -> bool:
        """Whether there is no child yet, and it is safe to copy this process."""
        return self._process is None and sys.platform == "linux" and threading.active_count() == 1

    def fork(self) -> None:
        """Start as a copy of this process, which saves the seconds that a new one spends on its imports."""
        self._process = _Fork(self._job)

    def run(self, task: Any, limit: float) -> Any:
        """The task's result, or `Lost` if it crashed or took over `limit` seconds."""
        for last_try in (False, True):
            late, began = threading.Event(), False
            try:
                requests, replies = self._connect()
                _send(requests, task)
                _receive(replies)
                began = True
                return self._await(replies, limit, late)
            except _BROKEN:
                code = self._reap()
            if late.is_set():
                return Lost(overdue(limit))
            if began and (last_try or code not in _KILLED):
                return Lost(f"The case crashed its worker ({_ending(code)}).")
        raise SimulationError(f"A worker process ended before it could run a case ({_ending(code)}).")

    def kill(self) -> None:
        """End the child for good. Any thread may call it, and a `run` in progress raises SimulationError."""
        self._closed = True
        self._strike()

    def close(self) -> None:
        """Kill the child and wait for it. No `run` may be in progress."""
        self.kill()
        self._reap()

    def _await(self, replies: IO[bytes], limit: float, late: threading.Event) -> Any:
        def expire() -> None:
            late.set()
            self._strike()

        timer = threading.Timer(limit, expire)
        timer.start()
        try:
            return _receive(replies)
        finally:
            timer.cancel()
            timer.join()

    def _connect(self) -> tuple[IO[bytes], IO[bytes]]:
        with self._guard:
            if self._closed:
                raise SimulationError("The study was stopped.")
            fresh = self._process is None
            process = self._process = self._process or _spawn()
        assert process.stdin and process.stdout
        if fresh:
            _send(process.stdin, self._job if isinstance(self._job, bytes) else pickle.dumps(self._job))
        return process.stdin, process.stdout

    def _strike(self) -> None:
        with self._guard:
            if self._process:
                self._process.kill()

    def _reap(self) -> int:
        with self._guard:
            process, self._process = self._process, None
        if process is None:
            return 0
        process.kill()
        for pipe in filter(None, (process.stdin, process.stdout)):
            with contextlib.suppress(OSError):
                pipe.close()
        return process.wait()


class _Fork:
    """A forked child, with as much of Popen as a Worker uses."""

    def __init__(self, job: Any) -> None:
        (their_in, our_out), (our_in, their_out) = os.pipe(), os.pipe()
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):  # it counts BLAS's idle threads
            self._pid = os.fork()
        if self._pid == 0:
            try:
                os.setsid()  # Ctrl-C is for the parent to handle
                gc.freeze()  # the parent's garbage is the parent's to close
                os.close(our_out)
                os.close(our_in)
                os.environ.update(_ONE_THREAD)
                _serve(their_in, their_out, job)
            finally:
                os._exit(1)
        os.close(their_in)
        os.close(their_out)
        self.stdin, self.stdout = os.fdopen(our_out, "wb"), os.fdopen(our_in, "rb")

    def kill(self) -> None:
        with contextlib.suppress(ProcessLookupError):
            os.kill(self._pid, signal.SIGKILL)

    def wait(self) -> int:
        try:
            return os.waitstatus_to_exitcode(os.waitpid(self._pid, 0)[1])
        except ChildProcessError:  # the program ignores SIGCHLD
            return 0


def _spawn() -> "subprocess.Popen[bytes]":
    path = os.pathsep.join(os.fspath(entry) or "." for entry in sys.path)
    try:
        return subprocess.Popen(
            [sys.executable, "-P", "-c", f"import {__name__} as worker; worker.main()"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | _ONE_THREAD | {"PYTHONPATH": path},
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except OSError as error:
        raise SimulationError(f"A worker process cannot be started: {error.strerror}. Ask for fewer jobs.") from None


def main() -> NoReturn:
    """The life of a spawned child. It moves its pipes aside, so that an FMU that prints does not write into them."""
    requests, replies = os.dup(0), os.dup(1)
    nothing = os.open(os.devnull, os.O_RDWR)
    os.dup2(nothing, 0)
    os.dup2(2 if sys.stderr else nothing, 1)
    _serve(requests, replies, None)


def _serve(requests_fd: int, replies_fd: int, job: Any) -> NoReturn:
    faulthandler.disable()
    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    requests, replies = os.fdopen(requests_fd, "rb"), os.fdopen(replies_fd, "wb")
    inbox: queue.SimpleQueue[Any] = queue.SimpleQueue()

    def listen() -> None:
        try:
            while True:
                inbox.put(pickle.load(requests))
        finally:
            os._exit(0)

    threading.Thread(target=listen, daemon=True).start()
    job = job or inbox.get()
    while True:
        task = inbox.get()
        try:
            job = pickle.loads(job) if isinstance(job, bytes) else job
            run = job.prepare(task)
            _send(replies, None)
            reply = run()
        except TrackersimError as error:
            reply = error
        except Exception:
            reply = RuntimeError(f"A worker failed:\n{traceback.format_exc()}")
        try:
            _send(replies, reply)
        except OSError:
            os._exit(0)


def _send(pipe: IO[bytes], message: object) -> None:
    pickle.dump(message, pipe)
    pipe.flush()


def _receive(pipe: IO[bytes]) -> Any:
    message = pickle.load(pipe)
    if isinstance(message, Exception):
        raise message
    return message


def _ending(code: int) -> str:
    if -code in set(signal.Signals):
        return f"{signal.Signals(-code).name}: {signal.strsignal(-code)}"
    return f"exit code {code:#x}" if code > 255 else f"exit code {code}"
