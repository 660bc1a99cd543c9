"""The sources of the records. A new revision never overwrites an earlier one."""

import hashlib
import sqlite3
from collections.abc import Iterator
from datetime import UTC, datetime

from radar_rdf.model.identifiers import possible_iris
from radar_rdf.model.record import Record
from radar_rdf.reading.documents import read_again

_PUBLISHED = """
    SELECT id, source, file, schema FROM records
    JOIN revisions ON record = id AND revisions.revision = records.revision
"""


def is_published(connection: sqlite3.Connection, record: Record) -> bool:
    """Whether this very source is what the catalog publishes."""
    query = _PUBLISHED + "WHERE iri = ? AND digest = ? AND schema = ?"
    parameters = (record.iri, _digest(record), record.schema_version)
    return connection.execute(query, parameters).fetchone() is not None


def add(connection: sqlite3.Connection, record: Record) -> tuple[int, int]:
    """Publishes a source. Gives the record's id and the revision's number, from 1."""
    now = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
    record_id, revision = connection.execute(
        """INSERT INTO records (iri, revision, created, modified) VALUES (:iri, 1, :now, :now)
           ON CONFLICT (iri) DO UPDATE SET revision = revision + 1, modified = :now
           RETURNING id, revision""",
        {"iri": record.iri, "now": now},
    ).fetchone()
    connection.execute(
        "INSERT INTO revisions VALUES (?, ?, ?, ?, ?, ?, ?)",
        (
            record_id,
            revision,
            now,
            record.source_name,
            record.schema_version,
            _digest(record),
            record.source,
        ),
    )
    return record_id, revision


def find(connection: sqlite3.Connection, name: str) -> Record | None:
    for iri in possible_iris(name):
        if row := connection.execute(_PUBLISHED + "WHERE iri = ?", (iri,)).fetchone():
            return read_again(*row[1:])
    return find_repository(connection, name)


def find_repository(connection: sqlite3.Connection, re3data_id: str) -> Record | None:
    """An entry that gains a DOI gains a new IRI, so the newest of those with the id counts."""
    newest = "WHERE id = (SELECT max(record) FROM repositories WHERE re3data_id = ?)"
    row = connection.execute(_PUBLISHED + newest, (re3data_id,)).fetchone()
    return read_again(*row[1:]) if row and re3data_id else None


def published(connection: sqlite3.Connection) -> Iterator[tuple[int, Record]]:
    for record_id, *stored in connection.execute(_PUBLISHED + "ORDER BY id"):
        yield record_id, read_again(*stored)


def _digest(record: Record) -> bytes:
    return hashlib.sha256(record.source).digest()
