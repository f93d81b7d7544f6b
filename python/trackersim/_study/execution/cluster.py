"""Workers on a Dask cluster. Each of its threads runs cases in a child of its own, so that no case can take it down."""

import asyncio
import contextlib
import itertools
import logging
import pickle
import threading
import uuid
from collections.abc import Callable, Sequence
from typing import Any

import distributed

from trackersim._common.errors import InputError, SimulationError, TrackersimError
from trackersim._parallel.worker import Lost, Worker

_CONNECT_SECONDS = 10
_IN_FLIGHT = 1000  # at least; it bounds the memory of the client and the scheduler


class Cluster:
    """Like `Pool`, on the scheduler at `address`. `say` takes a line for the user."""

    def __init__(self, job: Any, address: str, say: Callable[[str], None]) -> None:
        self._name, self._address = f"trackersim-{uuid.uuid4().hex}", address
        try:
            self._client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, TypeError, RuntimeError) as error:
            raise InputError(
                f"No Dask scheduler answers at '{address}' ({error}). Start one with 'dask scheduler', and give the "
                "address that it prints."
            ) from None
        try:
            self._client.register_plugin(_Janitor(self._name, self._client.id), name=self._name)
            self._client.register_plugin(_Crew(pickle.dumps(job)), name=self._name)
        except Exception as error:  # whatever the other side raised
            self.close()
            raise InputError(
                f"The cluster at '{address}' cannot take the study ({error}). Install the same trackersim on its "
                "scheduler and its workers."
            ) from None
        if not self._client.nthreads():
            say(f"Waiting for a worker to join {address}. Start one with 'dask worker {address}'.")

    def __len__(self) -> int:
        with contextlib.suppress(OSError, distributed.client.ClosedClientError):  # `run` explains a lost scheduler
            return max(1, sum(self._client.nthreads().values()))
        return 1

    def run(
        self,
        tasks: Sequence[tuple[Any, float]],
        done: Callable[[int, Any], None],
        meanwhile: Callable[[], None] | None = None,
    ) -> None:
        waiting, places = enumerate(tasks), {}
        running = distributed.as_completed(loop=self._client.loop, with_results=True, raise_errors=False)

        def submit(count: int) -> None:
            for place, task in itertools.islice(waiting, count):
                future = self._client.submit(_run, self._name, *task, pure=False)
                places[future.key] = place
                running.add(future)

        try:
            submit(max(_IN_FLIGHT, 4 * len(self)))
            if meanwhile:
                meanwhile()
            for future, result in running:
                if future.status == "error" and isinstance(result[1], distributed.KilledWorker):
                    result = Lost("Each Dask worker that took the case died.")
                elif future.status == "error":
                    raise result[1]
                elif isinstance(result, BaseException):
                    raise ConnectionError
                done(places.pop(future.key), result)
                submit(1)
        except (OSError, distributed.client.ClosedClientError):
            raise SimulationError(
                f"The Dask scheduler at '{self._address}' was lost. Start it again, and repeat the command."
            ) from None

    def close(self) -> None:
        if self._client.status == "running":
            with contextlib.suppress(OSError, ValueError, KeyError):
                self._client.unregister_worker_plugin(self._name)
        log = logging.getLogger("distributed.client")
        was_disabled, log.disabled = log.disabled, True  # closing while it seeks a lost scheduler logs a traceback
        try:
            self._client.close()
        finally:
            log.disabled = was_disabled


class _Crew(distributed.WorkerPlugin):
    """Carries the job to each Dask worker once, to those that join later too."""

    def __init__(self, job: bytes) -> None:
        self._job = job
        self._children: dict[int, tuple[Worker, threading.Lock]] = {}

    def run(self, task: Any, limit: float) -> Any:
        child, busy = self._children.setdefault(threading.get_ident(), (Worker(self._job), threading.Lock()))
        with busy:
            return child.run(task, limit)

    def teardown(self, worker: Any) -> None:
        for child, busy in list(self._children.values()):
            child.kill()
            with busy:
                child.close()


class _Janitor(distributed.SchedulerPlugin):
    """Takes the crew off the cluster when its client goes, even one that was killed."""

    def __init__(self, name: str, client: str) -> None:
        self.name, self._client = name, client

    def remove_client(self, scheduler: Any, client: str) -> None:
        if client == self._client:
            scheduler.remove_plugin(self.name)
            if self.name in scheduler.worker_plugins:
                self._leaving = asyncio.ensure_future(scheduler.unregister_worker_plugin(None, self.name))


def _run(name: str, task: Any, limit: float) -> Any:
    worker: Any = distributed.get_worker()
    try:
        return worker.plugins[name].run(task, limit)
    except (TrackersimError, KeyError):
        if worker.status != distributed.Status.running or name not in worker.plugins:
            raise distributed.Reschedule from None  # this worker is shutting down
        raise
