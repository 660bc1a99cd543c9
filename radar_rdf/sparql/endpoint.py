"""Answers queries over a catalog, within limits, from the embedded store or an outside server."""

import logging
import threading
from http import HTTPStatus
from pathlib import Path

import pyoxigraph

from radar_rdf.model.findings import quoted
from radar_rdf.settings import Settings
from radar_rdf.sparql.pool import HasLeft, Pool
from radar_rdf.sparql.queries import (
    Answer,
    DamagedError,
    Limits,
    Query,
    QueryError,
    RemoteServer,
    too_long,
)
from radar_rdf.sparql.snapshots import Snapshots
from radar_rdf.sparql.worker import Job
from radar_rdf.store import changelog
from radar_rdf.store.database import Database
from radar_rdf.store.index import Progress, unwatched

_BEHIND = (
    "the outside server is behind the catalog, so this answer may be incomplete or out of date"
    " until `radar-rdf sync` has run"
)

_log = logging.getLogger(__name__)


class Endpoint:
    def __init__(
        self, database: Database, settings: Settings, progress: Progress = unwatched
    ) -> None:
        """`progress` is told of the triples that must be loaded before an answer."""
        self._database = database
        self._settings = settings
        self._snapshots = Snapshots(database, progress)
        self._server = RemoteServer.of(settings)
        self._limits = Limits.of(settings)
        self._pool = Pool()
        self._places = threading.BoundedSemaphore(settings.max_queries)

    def answer(self, query: Query, has_left: HasLeft | None = None) -> Answer:
        """Raises QueryError, which has the HTTP status that fits."""
        if len(query.text) > self._settings.max_query_length:
            raise too_long(self._settings.max_query_length)
        for graph in (*query.default_graphs, *query.named_graphs):
            _require_iri(graph)
        # A query that waited for a place would hold a thread that pages need.
        if not self._places.acquire(blocking=False):
            most = self._settings.max_queries
            message = f"no more than {most} queries run at once (max_queries): try again shortly"
            raise QueryError(HTTPStatus.SERVICE_UNAVAILABLE, message)
        try:
            if self._server:
                return self._outside(query, self._server, has_left)
            return self._embedded(query, has_left)
        finally:
            self._places.release()

    def close(self) -> None:
        self._pool.close()

    def _embedded(self, query: Query, has_left: HasLeft | None) -> Answer:
        snapshot = self._snapshots.for_query()
        try:
            return self._pool.run(Job(query, snapshot, self._limits), has_left)
        except DamagedError:
            if Path(snapshot.folder).exists():  # or else a writer has retired it meanwhile
                _log.warning("%s can't be read, and is replaced", snapshot.folder)
                self._snapshots.discard(snapshot)
        return self._pool.run(Job(query, self._snapshots.for_query(), self._limits), has_left)

    def _outside(self, query: Query, server: RemoteServer, has_left: HasLeft | None) -> Answer:
        was_in_step = self._is_in_step(server)
        answer = self._pool.run(Job(query, server, self._limits), has_left)
        in_step = was_in_step and self._is_in_step(server)  # a sync may have begun meanwhile
        return answer if in_step else answer._replace(notice=_BEHIND)

    def _is_in_step(self, server: RemoteServer) -> bool:
        with self._database.reading() as connection:
            return changelog.position_of(connection, server.key) == changelog.head(connection)


def _require_iri(graph: str) -> None:
    try:
        pyoxigraph.NamedNode(graph)
    except ValueError:
        message = f"a graph's name must be an IRI, not {quoted(graph)}"
        raise QueryError(HTTPStatus.BAD_REQUEST, message) from None
