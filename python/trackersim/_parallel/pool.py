"""Workers on this machine."""

import contextlib
import os
import queue
import threading
from collections import deque
from collections.abc import Callable, Sequence
from typing import Any

from threadpoolctl import threadpool_limits

from trackersim._parallel.worker import Worker


class Pool:
    """Up to `jobs` workers, by default one for each core. They start when there is work for them.

    Without `may_fork`, each is a new Python process, and never a copy of this one.
    """

    def __init__(self, job: Any, jobs: int | None, *, may_fork: bool = True) -> None:
        self._workers, self._may_fork = [Worker(job) for _ in range(jobs or cores())], may_fork

    def __len__(self) -> int:
        return len(self._workers)

    def run(
        self,
        tasks: Sequence[tuple[Any, float]],
        done: Callable[[int, Any], None],
        meanwhile: Callable[[], None] | None = None,
    ) -> None:
        """Run tasks, each within its time limit, calling `done` in this thread with each one's place and result.

        `meanwhile` is called once in this thread, when the workers have begun.
        """
        waiting = deque(enumerate(tasks))
        finished: queue.SimpleQueue[tuple[int, Any]] = queue.SimpleQueue()

        def feed(worker: Worker) -> None:
            try:
                while True:
                    try:
                        place, task = waiting.popleft()
                    except IndexError:
                        return
                    finished.put((place, worker.run(*task)))
            except Exception as error:
                finished.put((-1, error))

        workers = self._workers[: len(tasks)]
        self._start(workers)
        threads = [threading.Thread(target=feed, args=[worker], daemon=True) for worker in workers]
        try:
            for thread in threads:
                thread.start()
            if meanwhile:
                meanwhile()
            for _ in tasks:
                place, result = _next(finished)
                if isinstance(result, Exception):
                    raise result
                done(place, result)
        except BaseException:
            for worker in workers:
                worker.kill()
            raise
        finally:
            for thread in filter(threading.Thread.is_alive, threads):
                thread.join()

    def close(self) -> None:
        for worker in self._workers:
            worker.close()

    def _start(self, workers: list[Worker]) -> None:
        if idle := [worker for worker in workers if self._may_fork and worker.can_fork]:
            with threadpool_limits(1), contextlib.suppress(OSError):  # a child keeps the limit
                for worker in idle:
                    worker.fork()


def cores() -> int:
    """Return the number of cores that this process may use, which in a container is less than the machine has."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _next(finished: "queue.SimpleQueue[Any]") -> Any:
    while True:
        with contextlib.suppress(queue.Empty):
            return finished.get(timeout=0.5)  # on Windows, Ctrl-C does not end a wait
