"""Worker processes, kept warm between queries and killed when one overruns."""

import contextlib
import pickle
import subprocess
import sys
import threading
from http import HTTPStatus

from radar_rdf.model.resources import PACKAGE
from radar_rdf.sparql.queries import Answer, QueryError
from radar_rdf.sparql.worker import Job

# Not multiprocessing: forking a threaded server is unsafe, and spawning runs its main module again.
_START = (
    "import sys; sys.path.append(sys.argv[1]); from radar_rdf.sparql.worker import main; main()"
)


class _Worker:
    def __init__(self) -> None:
        self._process = subprocess.Popen(  # noqa: S603 - fixed arguments
            [sys.executable, "-P", "-c", _START, str(PACKAGE.parent)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
        )
        self._overdue = False

    @property
    def usable(self) -> bool:
        return not self._overdue and self._process.poll() is None

    def run(self, job: Job) -> Answer | QueryError:
        jobs, outcomes = self._process.stdin, self._process.stdout
        assert jobs and outcomes  # noqa: S101, PT018 - both are pipes
        timer = threading.Timer(job.limits.seconds, self._time_out)
        timer.daemon = True
        timer.start()
        try:
            pickle.dump(job, jobs)
            jobs.flush()
            outcome: Answer | QueryError = pickle.load(outcomes)  # noqa: S301 - from our own child
        except (EOFError, OSError, pickle.UnpicklingError):
            self.stop()
            return self._cause_of_death(job)
        finally:
            timer.cancel()
            timer.join()
        return outcome

    def stop(self) -> None:
        self._process.kill()
        with contextlib.suppress(OSError), self._process:  # closes the pipes, and waits
            pass

    def _time_out(self) -> None:
        self._overdue = True
        self._process.kill()

    def _cause_of_death(self, job: Job) -> QueryError:
        if self._overdue:
            message = f"the query was stopped after {job.limits.seconds:g} seconds (query_timeout)"
            return QueryError(HTTPStatus.GATEWAY_TIMEOUT, message)
        message = "the query is too large or too deeply nested to run"
        return QueryError(HTTPStatus.UNPROCESSABLE_ENTITY, message)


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
