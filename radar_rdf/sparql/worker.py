"""The process that runs queries. Oxigraph has no timeout, so a query stops only with its process.

It reads pickled jobs from standard input and answers each on standard output.
"""

import faulthandler
import io
import pickle
import signal
import sys
from functools import lru_cache
from http import HTTPStatus
from typing import Any, NamedTuple

import pyoxigraph

from radar_rdf.sparql import guard
from radar_rdf.sparql.queries import Answer, Limits, Query, QueryError

_SECONDS_OF_GRACE = 5


class Job(NamedTuple):
    query: Query
    snapshot: str
    limits: Limits


class _LimitedBuffer(io.BytesIO):
    def __init__(self, limit: int) -> None:
        super().__init__()
        self._limit = limit

    def write(self, data: Any) -> int:  # noqa: ANN401 - any buffer
        if self.tell() + len(data) > self._limit:
            message = f"the result is over {self._limit:,} bytes (max_result_bytes): add a LIMIT"
            raise QueryError(HTTPStatus.UNPROCESSABLE_ENTITY, message)
        return super().write(data)


@lru_cache(maxsize=1)
def _open(snapshot: str) -> pyoxigraph.Store:
    return pyoxigraph.Store.read_only(snapshot)


def _answer(job: Job) -> Answer:
    guard.check(job.query.text)
    results = _open(job.snapshot).query(job.query.text)
    body = _LimitedBuffer(job.limits.result_bytes)
    if isinstance(results, pyoxigraph.QueryTriples):
        media_type = job.query.graph_type
        results.serialize(body, pyoxigraph.RdfFormat.from_media_type(media_type))
    else:
        media_type = job.query.results_type
        results.serialize(body, pyoxigraph.QueryResultsFormat.from_media_type(media_type))
    return Answer(media_type, body.getvalue())


def _outcome(job: Job) -> Answer | QueryError:
    try:
        return _answer(job)
    except QueryError as error:
        return error
    except OSError as error:
        return QueryError(
            HTTPStatus.INTERNAL_SERVER_ERROR, f"the triple store can't be read: {error}"
        )
    except (RuntimeError, ValueError, SyntaxError) as error:
        return QueryError(HTTPStatus.BAD_REQUEST, f"the query can't be run: {error}")


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the site, which then ends this
    while True:
        try:
            job: Job = pickle.load(sys.stdin.buffer)  # noqa: S301 - from our own parent
        except EOFError:
            return
        # The site ends an overdue query. This ends it even if the site itself was killed.
        faulthandler.dump_traceback_later(job.limits.seconds + _SECONDS_OF_GRACE, exit=True)
        outcome = _outcome(job)
        faulthandler.cancel_dump_traceback_later()
        pickle.dump(outcome, sys.stdout.buffer)
        sys.stdout.buffer.flush()
