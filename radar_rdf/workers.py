"""Runs one function over a stream, here, in other processes or on a cluster, and keeps the order."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent import futures
from contextlib import closing, contextmanager
from functools import partial
from itertools import chain, islice
from typing import NamedTuple, TypeVar

from radar_rdf import cluster
from radar_rdf.model.errors import RadarRdfError

T = TypeVar("T")
R = TypeVar("R")

_ITEMS_PER_TASK = 40
_TASKS_AHEAD_PER_WORKER = 3


class Workers(NamedTuple):
    jobs: int = 1
    scheduler: str | None = None
    """The address of a Dask cluster, which then does the work in place of processes here."""

    def map(
        self,
        function: Callable[[T], R],
        items: Iterable[T],
        is_trivial: Callable[[T], bool] = lambda _item: False,
    ) -> Iterator[R]:
        """The function and the items must be picklable. Only a few items are held at a time.

        A run of trivial items is not worth sending anywhere.
        """
        if self == HERE:
            yield from map(function, items)
            return
        rest = iter(items)
        chunks = iter(lambda: list(islice(rest, _ITEMS_PER_TASK)), [])
        first = list(islice(chunks, 2))
        if len(first) == 1 and not self.scheduler:  # not worth starting a process for
            yield from map(function, first[0])
            return
        with cluster.connect(self.scheduler) if self.scheduler else _processes(self.jobs) as pool:
            pending: deque[Callable[[], list[R]]] = deque()
            for chunk in chain(first, chunks):
                task = partial(_apply, function, chunk)
                pending.append(task if all(map(is_trivial, chunk)) else pool.submit(task))
                if len(pending) > pool.size * _TASKS_AHEAD_PER_WORKER:
                    yield from pending.popleft()()
            while pending:
                yield from pending.popleft()()


HERE = Workers()


def cores() -> int:
    """Those that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _apply(function: Callable[[T], R], chunk: list[T]) -> list[R]:
    return [function(item) for item in chunk]


class _Processes:
    def __init__(self, size: int) -> None:
        self.size = size
        self._executor: futures.Executor | None = None

    def submit(self, task: Callable[[], R]) -> Callable[[], R]:
        """Gives a function that waits for the result."""
        if self._executor is None:
            # A fork would copy open databases and the locks of other threads.
            context = multiprocessing.get_context("spawn")
            self._executor = futures.ProcessPoolExecutor(
                self.size, context, _settle_in, (gc.get_threshold()[0],)
            )
        return self._executor.submit(task).result

    def close(self) -> None:
        if self._executor:
            self._executor.shutdown(cancel_futures=True)


@contextmanager
def _processes(jobs: int) -> Iterator[_Processes]:
    try:
        with closing(_Processes(jobs)) as pool:
            yield pool
    except futures.BrokenExecutor as error:
        raise RadarRdfError("a worker process was killed, perhaps for lack of memory") from error


def _settle_in(gc_threshold: int) -> None:
    """A worker leaves Ctrl+C to its parent, and does not outlive it."""

    def exit_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    gc.set_threshold(gc_threshold)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=exit_with_parent, daemon=True).start()
