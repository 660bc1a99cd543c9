"""Takes records into the catalog. Workers prepare them; one process writes them, in batches."""

import sqlite3
import time
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from radar_rdf.catalog import revisions
from radar_rdf.catalog.database import Database
from radar_rdf.catalog.preparing import Prepared, prepare, recognise
from radar_rdf.catalog.publishing import IngestReport, as_duplicate, publish
from radar_rdf.reading.sources import Batch
from radar_rdf.workers import HERE, Workers

_RECORDS_PER_COMMIT = 500
_SECONDS_PER_COMMIT = 1


class Options(NamedTuple):
    allow_restricted: bool = False
    republish: bool = False
    """Whether a withdrawn record comes back though its source is as it was."""
    workers: Workers = HERE


def ingest(
    database: Database,
    batch: Batch,
    options: Options,
    acknowledge: Callable[[IngestReport], None] = lambda _so_far: None,
) -> IngestReport:
    """`acknowledge` is called after each commit: what the report then counts is on disk."""
    report = IngestReport()
    taken: dict[str, str] = {}
    task = partial(prepare, allow_restricted=options.allow_restricted)
    known = partial(recognise, database, batch.schema)
    for group in _groups(batch.map(task, options.workers, known)):
        with database.writing() as connection:
            for prepared in group:
                _write(connection, prepared, report, taken, republish=options.republish)
        acknowledge(report)
    return report


def _groups(stream: Iterable[Prepared]) -> Iterator[list[Prepared]]:
    group: list[Prepared] = []
    due = time.monotonic() + _SECONDS_PER_COMMIT
    for prepared in stream:
        group.append(prepared)
        if len(group) >= _RECORDS_PER_COMMIT or time.monotonic() > due:
            yield group
            group, due = [], time.monotonic() + _SECONDS_PER_COMMIT
    if group:
        yield group


def _write(
    connection: sqlite3.Connection,
    prepared: Prepared,
    report: IngestReport,
    taken: dict[str, str],
    *,
    republish: bool,
) -> None:
    """`taken` has the file that each IRI came from in this run."""
    if revision := prepared.revision:
        first = taken.get(revision.iri)
        if first is None:
            taken[revision.iri] = prepared.file
        elif not revisions.with_source(connection, revision.source, revision.schema):
            # Or each run would publish the one and then the other.
            prepared = as_duplicate(prepared.file, revision.iri, first)
    publish(connection, prepared, report, republish=republish)
