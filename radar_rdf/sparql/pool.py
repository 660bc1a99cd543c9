"""Worker processes, kept warm between tasks and killed when one overruns or is abandoned."""

import contextlib
import logging
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from enum import Enum, auto
from functools import partial
from http import HTTPStatus
from pathlib import Path
from typing import NamedTuple, TypeVar, cast

import psutil

from radar_rdf.model.errors import RadarRdfError
from radar_rdf.model.vocabulary import PACKAGE
from radar_rdf.sparql.queries import Answer, Limits, QueryError, too_slow
from radar_rdf.sparql.worker import TAKEN, Job, answer_or_error

# Not multiprocessing: forking a threaded server is unsafe, and spawning runs its main module again.
_START = "import sys; sys.path += sys.argv[1:]; from radar_rdf.sparql.worker import main; main()"
_SECONDS_TO_TAKE_A_JOB = 30
_SECONDS_BETWEEN_LOOKS = 0.02
# Answering a quick query costs less than replacing its worker.
_SECONDS_BEFORE_A_CLIENT_CHECK = 0.5
_SECONDS_BETWEEN_CLIENT_CHECKS = 0.2

_log = logging.getLogger(__name__)

HasLeft = Callable[[], bool]
"""Whether the client that asked has gone. It is called from another thread, and must not block."""

T = TypeVar("T")


class Cause(Enum):
    TIME = auto()
    MEMORY = auto()
    CLIENT_LEFT = auto()
    CRASH = auto()
    NO_START = auto()
    NO_INTERPRETER = auto()


class StoppedError(RadarRdfError):
    """A task did not come to its end."""

    def __init__(self, cause: Cause) -> None:
        super().__init__(cause)
        self.cause = cause


class Allowance(NamedTuple):
    seconds: float
    memory_bytes: int
    has_left: HasLeft | None = None


def _interpreters() -> list[str]:
    """Where this Python's program may be. Under uWSGI or mod_wsgi, `sys.executable` is not it."""
    name = f"bin/python{sys.version_info.major}.{sys.version_info.minor}"
    paths = [Path(sys.exec_prefix, name), Path(sys.base_exec_prefix, name)]
    if (executable := Path(sys.executable or "")).name.lower().startswith("python"):
        paths.insert(1, executable)
    return [str(path) for path in dict.fromkeys(paths) if path.is_file()]


class _Worker:
    def __init__(self, interpreter: str) -> None:
        # A WSGI server can add folders to the path that the interpreter alone does not know.
        folders = [str(PACKAGE.parent), *filter(None, sys.path)]
        self._process = subprocess.Popen(  # noqa: S603 - fixed arguments
            [interpreter, "-P", "-c", _START, *folders],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
        )
        self._watched = psutil.Process(self._process.pid)
        self._taken_at: float | None = None
        self._stopped_for: Cause | None = None

    @property
    def usable(self) -> bool:
        return self._stopped_for is None and self._process.poll() is None

    def run(self, task: Callable[[], object], allowance: Allowance) -> object:
        """Its result, or a Cause. None if the process never took the task, which is then not at fault."""
        jobs, outcomes = self._process.stdin, self._process.stdout
        assert jobs and outcomes  # noqa: S101, PT018 - both are pipes
        self._taken_at = None
        done = threading.Event()
        watch = threading.Thread(target=self._watch, args=(allowance, done), daemon=True)
        watch.start()
        outcome: object = None
        try:
            with contextlib.suppress(EOFError, OSError, pickle.UnpicklingError):
                pickle.dump((task, allowance.seconds), jobs)
                jobs.flush()
                if outcomes.read(len(TAKEN)) == TAKEN:
                    self._taken_at = time.monotonic()
                    outcome = pickle.load(outcomes)  # noqa: S301 - from our own child
        finally:
            done.set()
            watch.join()
            # Memory that one task leaves behind would count against the next.
            if outcome is None or self._memory() > allowance.memory_bytes / 2:
                self.stop()
        if self._taken_at is None:
            return None
        return (self._stopped_for or Cause.CRASH) if outcome is None else outcome

    def stop(self) -> None:
        self._process.kill()
        with contextlib.suppress(OSError), self._process:  # closes the pipes, and waits
            pass

    def _watch(self, allowance: Allowance, done: threading.Event) -> None:
        sent_at = time.monotonic()
        next_client_check = _SECONDS_BEFORE_A_CLIENT_CHECK
        while not done.wait(_SECONDS_BETWEEN_LOOKS):
            if self._taken_at is None:
                if time.monotonic() - sent_at > _SECONDS_TO_TAKE_A_JOB:
                    self._process.kill()
                continue
            seconds = time.monotonic() - self._taken_at
            if seconds > allowance.seconds:
                self._stopped_for = Cause.TIME
            elif self._memory() > allowance.memory_bytes:
                self._stopped_for = Cause.MEMORY
            elif allowance.has_left and seconds > next_client_check:
                next_client_check = seconds + _SECONDS_BETWEEN_CLIENT_CHECKS
                if allowance.has_left():
                    self._stopped_for = Cause.CLIENT_LEFT
            if self._stopped_for:
                self._process.kill()
                return

    def _memory(self) -> int:
        try:
            return self._watched.memory_info().rss
        except psutil.Error:
            return 0


class Processes:
    def __init__(self) -> None:
        self._idle: list[_Worker] = []

    def run(self, task: Callable[[], T], allowance: Allowance) -> T:
        """The task and its result, which must not be None, are pickled. Raises StoppedError."""
        for worker in self._workers():
            if (outcome := worker.run(task, allowance)) is None:
                continue
            self._idle.append(worker)
            if isinstance(outcome, Cause):
                raise StoppedError(outcome)
            return cast("T", outcome)
        if tried := _interpreters():
            _log.error("no worker starts with %s", " or ".join(tried))
            raise StoppedError(Cause.NO_START)
        _log.error("there is no Python interpreter in %s", Path(sys.exec_prefix, "bin"))
        raise StoppedError(Cause.NO_INTERPRETER)

    def close(self) -> None:
        while self._idle:
            self._idle.pop().stop()

    def _workers(self) -> Iterator[_Worker]:
        """The warm ones, and then a new one from each interpreter."""
        while True:
            try:
                worker = self._idle.pop()
            except IndexError:
                break
            if worker.usable:
                yield worker
            else:
                worker.stop()
        for interpreter in _interpreters():
            try:
                yield _Worker(interpreter)
            except OSError as error:
                _log.error("%s can't be run: %s", interpreter, error.strerror)


class Pool:
    """Processes that answer queries."""

    def __init__(self) -> None:
        self._processes = Processes()

    def run(self, job: Job, has_left: HasLeft | None = None) -> Answer:
        allowance = Allowance(job.limits.seconds, job.limits.memory_bytes, has_left)
        try:
            outcome = self._processes.run(partial(answer_or_error, job), allowance)
        except StoppedError as stopped:
            raise _query_error(stopped.cause, job.limits) from None
        if isinstance(outcome, QueryError):
            raise outcome
        return outcome

    def close(self) -> None:
        self._processes.close()


def _query_error(cause: Cause, limits: Limits) -> QueryError:
    match cause:
        case Cause.TIME:
            return too_slow(limits.seconds)
        case Cause.MEMORY:
            message = f"the query took over {limits.memory_bytes:,} bytes (max_query_memory)"
            return QueryError(HTTPStatus.UNPROCESSABLE_ENTITY, message)
        case Cause.CLIENT_LEFT:
            message = "the query was stopped, since its client closed the connection"
            return QueryError(HTTPStatus.REQUEST_TIMEOUT, message)
        case Cause.CRASH:
            message = "the query is too large or too deeply nested to run"
            return QueryError(HTTPStatus.UNPROCESSABLE_ENTITY, message)
        case Cause.NO_START:
            fault = "the process that runs queries did not start"
        case Cause.NO_INTERPRETER:
            fault = "no Python interpreter was found to run queries"
    message = f"{fault}: the fault is in the installation, and the log has more"
    return QueryError(HTTPStatus.INTERNAL_SERVER_ERROR, message)
