"""Runs tasks on an existing Dask cluster, which gives a lost worker's tasks to the others."""

import logging
import pickle
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from functools import cache, partial
from typing import TYPE_CHECKING, Any, TypeVar

from radar_rdf.model.errors import RadarRdfError, UsageError

if TYPE_CHECKING:
    from distributed import Client, Future

R = TypeVar("R")


class Cluster:
    def __init__(self, client: "Client", address: str, patience: float) -> None:
        self._client = client
        self._address = address
        self._patience = patience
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
                    result: R = future.result(timeout=self._patience)
                except TimeoutError:
                    self.size = self._await_workers()
                else:
                    return result

    def _await_workers(self) -> int:
        """Gives how many tasks they run at once. With none, Dask would wait for ever."""
        try:
            self._client.wait_for_workers(1, timeout=self._patience)
        except TimeoutError:
            raise RadarRdfError(f"{self._address}: the cluster has no workers") from None
        return max(1, sum(self._client.nthreads().values()))


@contextmanager
def connect(address: str) -> Iterator[Cluster]:
    try:
        import dask.config  # noqa: PLC0415 - an extra, and slow to load
        import dask.utils  # noqa: PLC0415
        import distributed  # noqa: PLC0415
    except ImportError:
        message = '--scheduler needs the Dask extra: `pip install ".[dask]"` in radar-rdf\'s folder'
        raise UsageError(message) from None
    logging.getLogger("distributed").setLevel(logging.CRITICAL + 1)  # we say it in one line
    patience = dask.utils.parse_timedelta(dask.config.get("distributed.comm.timeouts.connect"))
    try:
        client = distributed.Client(address, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise UsageError(f"{address}: no Dask scheduler can be reached: {error}") from error
    with closing(client):
        with _explained(address):
            connected = Cluster(client, address, patience)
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
