"""Answers queries over a catalog, within limits."""

import threading
from http import HTTPStatus

from radar_rdf.catalog.database import Database
from radar_rdf.sparql.pool import Pool
from radar_rdf.sparql.queries import Answer, Limits, Query, QueryError
from radar_rdf.sparql.snapshots import Snapshots
from radar_rdf.sparql.worker import Job


class Endpoint:
    def __init__(self, database: Database, limits: Limits) -> None:
        self._snapshots = Snapshots(database)
        self._limits = limits
        self._pool = Pool()
        self._places = threading.BoundedSemaphore(limits.at_once)

    def answer(self, query: Query) -> Answer:
        """Raises QueryError, which has the HTTP status that fits."""
        # A query that waited for a place would hold a thread that pages need.
        if not self._places.acquire(blocking=False):
            message = f"{self._limits.at_once} queries are running (max_queries): try again shortly"
            raise QueryError(HTTPStatus.SERVICE_UNAVAILABLE, message)
        try:
            return self._pool.run(Job(query, str(self._snapshots.for_query()), self._limits))
        finally:
            self._places.release()

    def close(self) -> None:
        self._pool.close()
