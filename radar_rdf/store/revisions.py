"""The sources of the records, and their tombstones. A new revision never overwrites an old one."""

import hashlib
import sqlite3
from collections.abc import Iterator
from datetime import UTC, datetime
from typing import NamedTuple, Self

from radar_rdf.model.identifiers import possible_iris, short_name, typed
from radar_rdf.model.record import Record
from radar_rdf.reading.documents import read_again

_ENTRIES = """
    SELECT id, iri, created, modified, withdrawn, reason, source, file, schema FROM records
    LEFT JOIN revisions ON revisions.record = id AND revisions.revision = records.revision
"""


class Revision(NamedTuple):
    iri: str
    file: str
    schema: str
    source: bytes

    @classmethod
    def of(cls, record: Record) -> Self:
        return cls(record.iri, record.source_name, record.schema_version, record.source)


class Entry(NamedTuple):
    """A record's place in the catalog, with its latest source."""

    id: int
    iri: str
    created: str
    modified: str
    withdrawn: str | None
    """When, if it is."""
    reason: str | None
    source: bytes | None
    """None for a tombstone of a record that was never here."""
    file: str
    schema: str

    def read_source(self) -> Record:
        return read_again(self.source or b"", self.file, self.schema)

    def read(self) -> Record:
        """Under the IRI that it has here: see `correct_iri`."""
        record = self.read_source()
        if record.iri != self.iri:
            record.rename(self.iri)
        return record


def with_source(connection: sqlite3.Connection, source: bytes, schema: str | None) -> Entry | None:
    """The record whose latest source is this one, read as this version if one is given."""
    query = _ENTRIES + "WHERE digest = ? AND schema = coalesce(?, schema)"
    return _first(connection.execute(query, (_digest(source), schema)))


def add(connection: sqlite3.Connection, revision: Revision) -> tuple[int, bool]:
    """Publishes a source. Gives the record's id, and whether it is new."""
    now = _now()
    record_id, number = connection.execute(
        """INSERT INTO records (iri, revision, created, modified) VALUES (:iri, 1, :now, :now)
           ON CONFLICT (iri) DO UPDATE
           SET revision = revision + 1, modified = :now, withdrawn = NULL, reason = NULL,
               harvested_tombstone = 0
           RETURNING id, revision""",
        {"iri": revision.iri, "now": now},
    ).fetchone()
    connection.execute(
        "INSERT INTO revisions VALUES (?, ?, ?, ?, ?, ?, ?)",
        (
            record_id,
            number,
            now,
            revision.file,
            revision.schema,
            _digest(revision.source),
            revision.source,
        ),
    )
    return record_id, number == 1


def correct_iri(connection: sqlite3.Connection, record: int, read_as: str) -> Entry:
    """For a record that an earlier release filed under an identifier as it was pasted.

    It stays as it is if another record has the right IRI, or if its old name would no longer find it.
    """
    [entry] = (Entry(*row) for row in connection.execute(_ENTRIES + "WHERE id = ?", (record,)))
    is_taken = connection.execute("SELECT 1 FROM records WHERE iri = ?", (read_as,)).fetchone()
    if is_taken or read_as not in possible_iris(short_name(entry.iri)):
        return entry
    for table in ("records", "harvested"):
        connection.execute(f"UPDATE {table} SET iri = ? WHERE iri = ?", (read_as, entry.iri))  # noqa: S608 - our own names
    return entry._replace(iri=read_as)


def former_source(connection: sqlite3.Connection, record: int) -> bytes:
    """The one before the latest, of a record that has been changed."""
    query = "SELECT source FROM revisions WHERE record = ? ORDER BY revision DESC LIMIT 1 OFFSET 1"
    source: bytes = connection.execute(query, (record,)).fetchone()[0]
    return source


def leave_tombstone(connection: sqlite3.Connection, iri: str, reason: str | None) -> int:
    """Leaves a tombstone, even for a record that was never here. Gives the record's id."""
    record_id: int = connection.execute(
        """INSERT INTO records (iri, revision, created, modified, withdrawn, reason)
           VALUES (:iri, 0, :now, :now, :now, :reason)
           ON CONFLICT (iri) DO UPDATE
           SET withdrawn = coalesce(withdrawn, :now), reason = coalesce(:reason, reason),
               harvested_tombstone = 0
           RETURNING id""",
        {"iri": iri, "now": _now(), "reason": reason},
    ).fetchone()[0]
    return record_id


def mark_harvested_tombstone(connection: sqlite3.Connection, iri: str) -> None:
    connection.execute("UPDATE records SET harvested_tombstone = 1 WHERE iri = ?", (iri,))


def is_harvested_tombstone(connection: sqlite3.Connection, iri: str) -> bool:
    """Such a one is the server's to take back. A person's is not."""
    query = "SELECT 1 FROM records WHERE iri = ? AND harvested_tombstone"
    return connection.execute(query, (iri,)).fetchone() is not None


def find(connection: sqlite3.Connection, name: str) -> Entry | None:
    """By a DOI, a handle, a RADAR identifier, an IRI or a re3data id. Withdrawn ones too."""
    for iri in possible_iris(name):
        if entry := _first(connection.execute(_ENTRIES + "WHERE iri = ?", (iri,))):
            return entry
    return find_repository(connection, name) or find_repository(connection, typed(name))


def find_repository(connection: sqlite3.Connection, re3data_id: str) -> Entry | None:
    """An entry that gains a DOI gains a new IRI, so the newest of those with the id counts."""
    newest = "WHERE id = (SELECT max(record) FROM re3data_ids WHERE re3data_id = ?)"
    return _first(connection.execute(_ENTRIES + newest, (re3data_id,))) if re3data_id else None


def entries(connection: sqlite3.Connection, *, withdrawn: bool = False) -> Iterator[Entry]:
    """The published records, or the withdrawn that have a source, in the order of their arrival."""
    query = _ENTRIES + "WHERE (withdrawn IS NOT NULL) = ? AND records.revision > 0 ORDER BY id"
    return (Entry(*row) for row in connection.execute(query, (withdrawn,)))


def datasets(connection: sqlite3.Connection, limit: int, offset: int) -> list[Entry]:
    query = (
        _ENTRIES  # noqa: S608
        + "WHERE id IN (SELECT record FROM facets ORDER BY record LIMIT ? OFFSET ?) ORDER BY id"
    )
    return [Entry(*row) for row in connection.execute(query, (limit, offset))]


def _first(rows: sqlite3.Cursor) -> Entry | None:
    row = rows.fetchone()
    return Entry(*row) if row else None


def _digest(source: bytes) -> bytes:
    return hashlib.sha256(source).digest()


def _now() -> str:
    return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
