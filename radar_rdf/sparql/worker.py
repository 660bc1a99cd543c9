"""The process that runs queries. Oxigraph has no timeout, so a query stops only with its process.

It reads pickled tasks from standard input: queries, or any other work that must be stoppable. On
standard output it confirms each, and then gives its result.
"""

import faulthandler
import os
import pickle
import signal
import sys
from functools import lru_cache, partial
from http import HTTPStatus
from typing import Any, NamedTuple

import pyoxigraph

from radar_rdf.sparql import guard, results, sorting
from radar_rdf.sparql.queries import (
    Answer,
    DamagedError,
    Limits,
    Query,
    QueryError,
    RemoteServer,
    Snapshot,
)

TAKEN = b"taken\n"

_SECONDS_OF_GRACE = 5
_NICENESS = 10
_SHARE_OF_MEMORY_TO_SORT = 0.1  # rows take a few times their own size meanwhile

# RocksDB's status codes, which pyoxigraph passes on only as the start of an error's text. A query
# can cause errors of the same types, but none of these.
_STORAGE_FAULTS = ("Corruption", "IO error")


class Job(NamedTuple):
    query: Query
    store: Snapshot | RemoteServer
    limits: Limits


def _answer(job: Job) -> Answer:
    guard.check(job.query.text)
    if isinstance(job.store, Snapshot):
        return _from_snapshot(job.store, job.query, job.limits)
    from radar_rdf.sparql import proxy  # noqa: PLC0415 - SPARQLWrapper is slow to load

    return proxy.answer(job.store, job.query, job.limits)


def answer_or_error(job: Job) -> Answer | QueryError:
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
            task, seconds = pickle.load(sys.stdin.buffer)  # noqa: S301 - from our own parent
        except EOFError:
            return
        sys.stdout.buffer.write(TAKEN)
        sys.stdout.buffer.flush()
        # The site ends an overdue task. This ends it even if the site itself was killed.
        faulthandler.dump_traceback_later(seconds + _SECONDS_OF_GRACE, exit=True)
        outcome = task()
        faulthandler.cancel_dump_traceback_later()
        pickle.dump(outcome, sys.stdout.buffer)
        sys.stdout.buffer.flush()


def _from_snapshot(snapshot: Snapshot, query: Query, limits: Limits) -> Answer:
    store = _open(snapshot)
    dataset: dict[str, Any] = {}
    if query.names_graphs:
        dataset["default_graph"] = [*map(pyoxigraph.NamedNode, query.default_graphs)]
        dataset["named_graphs"] = [*map(pyoxigraph.NamedNode, query.named_graphs)]
    ask = partial(store.query, base_iri=guard.BASE, prefixes=guard.SUPPLIED_PREFIXES, **dataset)
    try:
        found = sorting.run(ask, query.text, int(limits.memory_bytes * _SHARE_OF_MEMORY_TO_SORT))
        if isinstance(found, pyoxigraph.QueryTriples):
            return results.of_graph(found, query, limits)
        return results.of_solutions(found, query, limits)
    except (OSError, RuntimeError) as error:
        if str(error).startswith(_STORAGE_FAULTS):
            raise _damaged() from None
        raise


@lru_cache(maxsize=1)
def _open(snapshot: Snapshot) -> pyoxigraph.Store:
    try:
        return pyoxigraph.Store.read_only(snapshot.folder)
    except (OSError, RuntimeError):
        raise _damaged() from None


def _damaged() -> DamagedError:
    return DamagedError(HTTPStatus.INTERNAL_SERVER_ERROR, "the triple store can't be read")
