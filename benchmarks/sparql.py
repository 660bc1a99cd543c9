"""Each library question through HTTP, against pyoxigraph alone on the same snapshot."""

import time
from collections.abc import Callable
from contextlib import closing
from functools import partial
from http import HTTPStatus
from http.client import HTTPConnection

import pyoxigraph

from benchmarks.measuring import RADAR_RDF, REPEATS, Bench
from benchmarks.site import serving
from radar_rdf.sparql.library import questions
from radar_rdf.sparql.snapshots import Snapshots
from radar_rdf.store.upgrade import open_database

_FACTOR = 1.3
_ALLOWANCE_MS = 10


def measure(bench: Bench, size: int = 10_000) -> None:
    folder = bench.store(size)
    with closing(open_database(folder, create=False)) as database:
        store = pyoxigraph.Store.read_only(str(Snapshots(database).publish()))
    with serving(*RADAR_RDF, "serve", "--port", "0", "--store", folder) as connection:
        for name, question in questions().items():
            ways = partial(_ask, connection, question.text), partial(_alone, store, question.text)
            rounds = [[_milliseconds(way) for way in ways] for _ in range(REPEATS + 1)]
            ours, alone = map(min, zip(*rounds, strict=True))
            bench.ratio(
                f"`{name}` through HTTP / ({_FACTOR} times pyoxigraph + {_ALLOWANCE_MS} ms)",
                ours,
                _FACTOR * alone + _ALLOWANCE_MS,
                "≤ 1",
                "ms",
            )


def _ask(connection: HTTPConnection, text: str) -> None:
    headers = {"Content-Type": "application/sparql-query"}
    connection.request("POST", "/sparql", text.encode(), headers)
    reply = connection.getresponse()
    body = reply.read()
    if reply.status != HTTPStatus.OK:
        raise RuntimeError(body.decode())


def _alone(store: pyoxigraph.Store, text: str) -> None:
    found = store.query(text)
    if not isinstance(found, pyoxigraph.QueryTriples):
        found.serialize(format=pyoxigraph.QueryResultsFormat.JSON)


def _milliseconds(action: Callable[[], None]) -> float:
    start = time.perf_counter()
    action()
    return 1000 * (time.perf_counter() - start)
