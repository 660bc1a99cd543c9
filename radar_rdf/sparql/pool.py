"""Worker processes, kept warm between queries and killed when one overruns."""

import contextlib
import pickle
import subprocess
import sys
import threading
import time
from http import HTTPStatus

import psutil

from radar_rdf.model.vocabulary import PACKAGE
from radar_rdf.sparql.queries import Answer, Limits, QueryError, too_slow
from radar_rdf.sparql.worker import Job

# Not multiprocessing: forking a threaded server is unsafe, and spawning runs its main module again.
_START = (
    "import sys; sys.path.append(sys.argv[1]); from radar_rdf.sparql.worker import main; main()"
)
_SECONDS_BETWEEN_LOOKS = 0.02


class _Worker:
    def __init__(self) -> None:
        self._process = subprocess.Popen(  # noqa: S603 - fixed arguments
            [sys.executable, "-P", "-c", _START, str(PACKAGE.parent)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
        )
        self._watched = psutil.Process(self._process.pid)
        self._overrun: QueryError | None = None

    @property
    def usable(self) -> bool:
        return self._overrun is None and self._process.poll() is None

    def run(self, job: Job) -> Answer | QueryError:
        jobs, outcomes = self._process.stdin, self._process.stdout
        assert jobs and outcomes  # noqa: S101, PT018 - both are pipes
        done = threading.Event()
        watch = threading.Thread(target=self._watch, args=(job.limits, done), daemon=True)
        watch.start()
        outcome: Answer | QueryError | None = None
        try:
            with contextlib.suppress(EOFError, OSError, pickle.UnpicklingError):
                pickle.dump(job, jobs)
                jobs.flush()
                outcome = pickle.load(outcomes)  # noqa: S301 - from our own child
        finally:
            done.set()
            watch.join()
            # Memory that one query leaves behind would count against the next.
            if outcome is None or self._memory() > job.limits.memory_bytes / 2:
                self.stop()
        crash = "the query is too large or too deeply nested to run"
        return outcome or self._overrun or QueryError(HTTPStatus.UNPROCESSABLE_ENTITY, crash)

    def stop(self) -> None:
        self._process.kill()
        with contextlib.suppress(OSError), self._process:  # closes the pipes, and waits
            pass

    def _watch(self, limits: Limits, done: threading.Event) -> None:
        deadline = time.monotonic() + limits.seconds
        while not done.wait(_SECONDS_BETWEEN_LOOKS):
            if time.monotonic() > deadline:
                self._overrun = too_slow(limits.seconds)
            elif self._memory() > limits.memory_bytes:
                message = f"the query took over {limits.memory_bytes:,} bytes (max_query_memory)"
                self._overrun = QueryError(HTTPStatus.UNPROCESSABLE_ENTITY, message)
            if self._overrun:
                self._process.kill()
                return

    def _memory(self) -> int:
        try:
            return self._watched.memory_info().rss
        except psutil.Error:
            return 0


class Pool:
    def __init__(self) -> None:
        self._idle: list[_Worker] = []

    def run(self, job: Job) -> Answer:
        worker = self._take()
        outcome = worker.run(job)
        self._idle.append(worker)
        if isinstance(outcome, QueryError):
            raise outcome
        return outcome

    def close(self) -> None:
        while self._idle:
            self._idle.pop().stop()

    def _take(self) -> _Worker:
        while True:
            try:
                worker = self._idle.pop()
            except IndexError:
                return _Worker()
            if worker.usable:
                return worker
            worker.stop()
