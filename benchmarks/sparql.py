"""The library's questions through HTTP: against pyoxigraph alone, the first release and the timeout."""

import json
import time
from collections.abc import Callable
from contextlib import closing
from functools import partial
from http import HTTPStatus
from http.client import HTTPConnection
from pathlib import Path
from typing import NamedTuple

import pyoxigraph

from benchmarks.measuring import RADAR_RDF, REPEATS, Bench, run
from benchmarks.site import serving
from radar_rdf.settings import Settings
from radar_rdf.sparql.library import questions
from radar_rdf.sparql.queries import JSON_RESULTS
from radar_rdf.sparql.snapshots import Snapshots
from radar_rdf.store.upgrade import open_database

_FACTOR = 1.3
_ALLOWANCE_MS = 10
_RELEASE = "ae6e91b"
_SLOWEST_IN_THE_RELEASE = (
    "creators-without-orcid",
    "datasets-by-affiliation",
    "related-outside-catalog",
    "orcid-with-several-names",
)


class _Reply(NamedTuple):
    status: int
    body: bytes


def measure(bench: Bench, size: int = 10_000) -> None:
    folder = bench.store(size)
    with serving(*RADAR_RDF, "serve", "--port", "0", "--store", folder) as connection:
        _against_pyoxigraph(bench, connection, folder)
    _against_the_release(bench, size)


def measure_largest(bench: Bench, size: int = 50_000) -> None:
    """Each is asked once, of a site that has just started, as on a steward's first click.

    In CSV, since JSON makes the longest answers larger than `max_result_bytes`.
    """
    folder, limit = bench.store(size), Settings().query_timeout
    for name, question in questions().items():
        with serving(*RADAR_RDF, "serve", "--port", "0", "--store", folder) as connection:
            start = time.perf_counter()
            reply = _post(connection, question.text, "text/csv")
            seconds = time.perf_counter() - start
        what = f"`{name}`, {size:,} records / `query_timeout`"
        if reply.status == HTTPStatus.OK:
            bench.ratio(what, seconds, limit, "< 1")
        else:
            bench.row(what, "No answer", "< 1", reply.body.decode().strip())


def _against_pyoxigraph(bench: Bench, connection: HTTPConnection, folder: Path) -> None:
    with closing(open_database(folder, create=False)) as database:
        store = pyoxigraph.Store.read_only(str(Snapshots(database).publish()))
    for name, question in questions().items():
        ours, alone = _best_milliseconds(
            partial(_ask, connection, question.text), partial(_alone, store, question.text)
        )
        bench.ratio(
            f"`{name}` through HTTP / ({_FACTOR} times pyoxigraph + {_ALLOWANCE_MS} ms)",
            ours,
            _FACTOR * alone + _ALLOWANCE_MS,
            "≤ 1",
            "ms",
        )


def _against_the_release(bench: Bench, size: int) -> None:
    """That has its own code and questions, and its own store of the same records."""
    source = _source_of_the_release(bench)
    release = ("env", "-C", source, f"PYTHONPATH={source}", *RADAR_RDF)
    store = bench.scratch / f"store-{size}-{_RELEASE}"
    if not store.exists():
        run(*release, "ingest", bench.folder(size, faulty=False), "--store", store, one_core=False)
    with (
        serving(*release, "serve", "--port", "0", "--store", store) as before,
        serving(*RADAR_RDF, "serve", "--port", "0", "--store", bench.store(size)) as now,
    ):
        for name in _SLOWEST_IN_THE_RELEASE:
            text = (source / f"radar_rdf/sparql/questions/{name}.rq").read_text(encoding="utf-8")
            theirs, ours = partial(_ask, before, text), partial(_ask, now, questions()[name].text)
            if json.loads(theirs()) != json.loads(ours()):
                raise RuntimeError(f"{name} has another answer than in release {_RELEASE}")
            then, today = _best_milliseconds(theirs, ours)
            bench.ratio(f"`{name}`, release {_RELEASE} / today", then, today, "≥ 5", "ms")


def _source_of_the_release(bench: Bench) -> Path:
    folder, archive = bench.scratch / _RELEASE, bench.scratch / f"{_RELEASE}.tar"
    folder.mkdir(exist_ok=True)
    run("git", "-C", Path(__file__).parent.parent, "archive", "-o", archive, _RELEASE)
    run("tar", "-xf", archive, "-C", folder)
    return folder


def _post(connection: HTTPConnection, text: str, media_type: str) -> _Reply:
    headers = {"Content-Type": "application/sparql-query", "Accept": media_type}
    connection.request("POST", "/sparql", text.encode(), headers)
    reply = connection.getresponse()
    return _Reply(reply.status, reply.read())


def _ask(connection: HTTPConnection, text: str) -> bytes:
    reply = _post(connection, text, JSON_RESULTS)
    if reply.status != HTTPStatus.OK:
        raise RuntimeError(reply.body.decode())
    return reply.body


def _alone(store: pyoxigraph.Store, text: str) -> None:
    found = store.query(text)
    if not isinstance(found, pyoxigraph.QueryTriples):
        found.serialize(format=pyoxigraph.QueryResultsFormat.JSON)


def _best_milliseconds(*ways: Callable[[], object]) -> list[float]:
    """They take turns, so that a busy moment is shared."""
    rounds = [[_milliseconds(way) for way in ways] for _ in range(REPEATS + 1)]
    return [min(times) for times in zip(*rounds, strict=True)]


def _milliseconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return 1000 * (time.perf_counter() - start)
