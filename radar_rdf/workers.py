"""Runs one function over a stream, here, in other processes or on a cluster, and keeps the order."""

import gc
import logging
import multiprocessing
import os
import pickle
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent import futures
from contextlib import closing, contextmanager
from functools import cache, partial
from itertools import chain, islice
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from radar_rdf.model.errors import RadarRdfError, UsageError

if TYPE_CHECKING:
    from distributed import Client, Future

T = TypeVar("T")
R = TypeVar("R")

_ITEMS_PER_TASK = 40
_TASKS_AHEAD_PER_WORKER = 3
_STANDARD_ERROR = 2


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
        with _cluster(self.scheduler) if self.scheduler else _processes(self.jobs) as pool:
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
                self.size, context, _start_worker, (gc.get_threshold()[0],)
            )
        with _interrupts_held():  # this may start a worker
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


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A new process inherits this, so Ctrl+C can't reach it while it is still loading."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start_worker(gc_threshold: int) -> None:
    """A worker leaves Ctrl+C and all messages to its parent, and does not outlive it."""

    def exit_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    gc.set_threshold(gc_threshold)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.dup2(os.open(os.devnull, os.O_WRONLY), _STANDARD_ERROR)  # each would report its own death
    threading.Thread(target=exit_with_parent, daemon=True).start()


class _Cluster:
    """An existing Dask cluster, which gives a lost worker's tasks to the others."""

    def __init__(self, client: "Client", address: str, timeout: float) -> None:
        self._client = client
        self._address = address
        self._timeout = timeout
        self.size = self._await_workers()

    def submit(self, task: Callable[[], R]) -> Callable[[], R]:
        """Gives a function that waits for the result."""
        # As bytes, since Dask would search the arguments for its own keys, and rebuild them.
        with _explained(self._address):
            future: Future[Any] = self._client.submit(
                _run, _release(), pickle.dumps(task), pure=False
            )
        return partial(self._result, future)

    def _result(self, future: "Future[R]") -> R:
        with _explained(self._address):
            while True:
                try:
                    result: R = future.result(timeout=self._timeout)
                except TimeoutError:
                    self.size = self._await_workers()
                else:
                    return result

    def _await_workers(self) -> int:
        """Gives how many tasks they run at once. With none, Dask would wait for ever."""
        try:
            self._client.wait_for_workers(1, timeout=self._timeout)
        except TimeoutError:
            raise RadarRdfError(f"{self._address}: the cluster has no workers") from None
        return max(1, sum(self._client.nthreads().values()))


@contextmanager
def _cluster(address: str) -> Iterator[_Cluster]:
    try:
        import dask.config  # noqa: PLC0415 - an extra, and slow to load
        import dask.utils  # noqa: PLC0415
        import distributed  # noqa: PLC0415
    except ImportError:
        message = '--scheduler needs the Dask extra: `pip install ".[dask]"` in radar-rdf\'s folder'
        raise UsageError(message) from None
    logging.getLogger("distributed").setLevel(logging.CRITICAL + 1)  # we say it in one line
    timeout = dask.utils.parse_timedelta(dask.config.get("distributed.comm.timeouts.connect"))
    try:
        client = distributed.Client(address, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise UsageError(f"{address}: no Dask scheduler can be reached: {error}") from error
    with closing(client):
        with _explained(address):
            connected = _Cluster(client, address, timeout)
        yield connected


@contextmanager
def _explained(address: str) -> Iterator[None]:
    try:
        yield
    except RadarRdfError:
        raise
    except Exception as error:  # Dask's have no common base
        cause = f"{type(error).__name__}: {error}".splitlines()[0]
        raise RadarRdfError(f"{address}: the cluster failed: {cause}") from error


def _run(release: str, task: bytes) -> Any:  # noqa: ANN401 - whatever the task gives
    if release != _release():
        raise UsageError(f"a worker has radar-rdf {_release()}, and needs {release}")
    return pickle.loads(task)()  # noqa: S301 - Dask's workers run whatever a client sends


@cache
def _release() -> str:
    from importlib.metadata import version  # noqa: PLC0415 - slow to load

    return version("radar-rdf")
