"""The process that runs queries. Oxigraph has no timeout, so a query stops only with its process.

It reads pickled jobs from standard input and answers each on standard output.
"""

import faulthandler
import os
import pickle
import signal
import sys
from http import HTTPStatus
from typing import NamedTuple

from radar_rdf.sparql import embedded, guard
from radar_rdf.sparql.queries import Answer, Limits, Query, QueryError
from radar_rdf.sparql.stores import OutsideServer, Snapshot

_SECONDS_OF_GRACE = 5
_NICENESS = 10


class Job(NamedTuple):
    query: Query
    store: Snapshot | OutsideServer
    limits: Limits


def _answer(job: Job) -> Answer:
    guard.check(job.query.text)
    if isinstance(job.store, Snapshot):
        return embedded.answer(job.store, job.query, job.limits)
    from radar_rdf.sparql import proxy  # noqa: PLC0415 - SPARQLWrapper is slow to load

    return proxy.answer(job.store, job.query, job.limits)


def _outcome(job: Job) -> Answer | QueryError:
    try:
        return _answer(job)
    except QueryError as error:
        return error
    except (OSError, RuntimeError, ValueError, SyntaxError) as error:
        return QueryError(HTTPStatus.BAD_REQUEST, f"the query can't be run: {error}")


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the site, which then ends this
    if sys.platform != "win32":
        os.nice(_NICENESS)  # pages come first when queries fill every core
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
