"""Runs one function over a stream, here or in other processes, and keeps the order."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent import futures
from contextlib import contextmanager
from itertools import chain, islice
from typing import NamedTuple, TypeVar

from radar_rdf.model.errors import RadarRdfError

T = TypeVar("T")
R = TypeVar("R")

_ITEMS_PER_TASK = 40
_TASKS_AHEAD_PER_WORKER = 3


class Workers(NamedTuple):
    jobs: int = 1

    def map(self, function: Callable[[T], R], items: Iterable[T]) -> Iterator[R]:
        """The function and the items must be picklable. Only a few items are held at a time."""
        if self.jobs == 1:
            yield from map(function, items)
            return
        rest = iter(items)
        chunks = iter(lambda: list(islice(rest, _ITEMS_PER_TASK)), [])
        first = list(islice(chunks, 2))
        if len(first) == 1:  # not worth starting a process for
            yield from map(function, first[0])
            return
        with _processes(self.jobs) as executor:
            pending: deque[futures.Future[list[R]]] = deque()
            for chunk in chain(first, chunks):
                pending.append(executor.submit(_apply, function, chunk))
                if len(pending) > self.jobs * _TASKS_AHEAD_PER_WORKER:
                    yield from pending.popleft().result()
            while pending:
                yield from pending.popleft().result()


def _apply(function: Callable[[T], R], chunk: list[T]) -> list[R]:
    return [function(item) for item in chunk]


@contextmanager
def _processes(jobs: int) -> Iterator[futures.Executor]:

    # A fork would copy open databases and the locks of other threads.
    executor = futures.ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _settle_in)
    try:
        yield executor
    except futures.BrokenExecutor as error:
        raise RadarRdfError("a worker process was killed, perhaps for lack of memory") from error
    finally:
        executor.shutdown(cancel_futures=True)


def _settle_in() -> None:
    """A worker leaves Ctrl+C to its parent, and does not outlive it."""

    def exit_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=exit_with_parent, daemon=True).start()
