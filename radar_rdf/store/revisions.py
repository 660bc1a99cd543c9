"""The sources of the records, and their tombstones. A new revision never overwrites an old one."""

import hashlib
import sqlite3
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple, Self

from radar_rdf.model.errors import DamagedStoreError
from radar_rdf.model.identifiers import possible_iris, short_name, typed
from radar_rdf.model.record import Package, Record
from radar_rdf.reading.documents import read_again
from radar_rdf.store import refusals
from radar_rdf.store.database import now

_COLUMNS = """
    SELECT id, iri, created, modified, withdrawn, reason,
           coalesce(revisions.revision, 0), revisions.ingested,
           revisions.source, revisions.digest, revisions.file, revisions.schema,
           listing.revision, listing.source, listing.file, listing.schema
    FROM records
"""
_LISTING = """
    LEFT JOIN revisions AS listing ON listing.record = id AND listing.revision = revisions.files_from
"""
_ENTRIES = f"""{_COLUMNS}
    LEFT JOIN revisions ON revisions.record = id AND revisions.revision = records.revision {_LISTING}"""


class Listing(NamedTuple):
    """The revision that gave a record its list of files, which later ones keep."""

    revision: int
    source: bytes
    file: str
    schema: str


class NewRevision(NamedTuple):
    iri: str
    file: str
    schema: str
    source: bytes
    has_package: bool = False
    """Whether the source itself says something of files or access."""
    listing: Listing | None = None

    @classmethod
    def of(cls, record: Record) -> Self:
        has_package = record.package != Package()
        return cls(
            record.iri, record.source_name, record.schema_version, record.source, has_package
        )

    def read(self) -> Record:
        return _named(_read(self.source, self.file, self.schema, self.listing), self.iri)


class Entry(NamedTuple):
    """A record's place in the catalog, with one revision: the latest, unless another was asked for."""

    id: int
    iri: str
    created: str
    modified: str
    withdrawn: str | None
    """When, if it is."""
    reason: str | None
    revision: int
    ingested: str
    source: bytes | None
    """None for a tombstone of a record that was erased, or never here."""
    digest: bytes | None
    file: str
    schema: str
    listing: Listing | None

    @classmethod
    def of(cls, row: tuple[Any, ...]) -> Self:
        own, listing = row[: -len(Listing._fields)], Listing._make(row[-len(Listing._fields) :])
        return cls._make((*own, listing if listing.revision else None))

    @property
    def is_intact(self) -> bool:
        return self.source is None or digest_of(self.source) == self.digest

    def verified(self, connection: sqlite3.Connection) -> Self:
        """For showing it. A damaged one can still be replaced, withdrawn or erased."""
        if not self.is_intact:
            file = Path(connection.execute("PRAGMA database_list").fetchone()[2])
            raise DamagedStoreError(file.parent, f"the source of {self.iri} is not what was stored")
        return self

    def read_source(self) -> Record:
        return _read(self.source or b"", self.file, self.schema, self.listing)

    def read(self) -> Record:
        """Under the IRI that it has here: see `correct_iri`."""
        return _named(self.read_source(), self.iri)

    def files_to_keep(self) -> Listing | None:
        """For a next revision that says nothing of files."""
        if (
            self.listing
            or not (self.source and self.is_intact)
            or self.read_source().package == Package()
        ):
            return self.listing
        return Listing(self.revision, self.source, self.file, self.schema)


def _read(source: bytes, file: str, schema: str, listing: Listing | None) -> Record:
    record = read_again(source, file, schema)
    if listing:
        listed = read_again(listing.source, listing.file, listing.schema)
        record.package = _named(listed, record.iri).package
        record.is_extract = True
    return record


def _named(record: Record, iri: str) -> Record:
    if record.iri != iri:
        record.rename(iri)
    return record


def with_source(connection: sqlite3.Connection, source: bytes, schema: str | None) -> Entry | None:
    """The record whose latest source is this one, read as this version if one is given."""
    query = (
        _ENTRIES + "WHERE revisions.digest = ? AND revisions.schema = coalesce(?, revisions.schema)"
    )
    entry = _first(connection.execute(query, (digest_of(source), schema)))
    return entry if entry and entry.source == source else None


def add(connection: sqlite3.Connection, revision: NewRevision) -> tuple[int, int]:
    """Publishes a source. Gives the record's id, and the revision's number."""
    time = now()
    record_id, number, withdrawn = connection.execute(
        """INSERT INTO records (iri, revision, created, modified) VALUES (:iri, 0, :now, :now)
           ON CONFLICT (iri) DO UPDATE SET modified = :now
           RETURNING id, revision + 1, withdrawn""",
        {"iri": revision.iri, "now": time},
    ).fetchone()
    if withdrawn:
        lift_tombstone(connection, record_id)
    connection.execute("UPDATE records SET revision = ? WHERE id = ?", (number, record_id))
    connection.execute(
        "INSERT INTO revisions VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        (
            record_id,
            number,
            time,
            revision.file,
            revision.schema,
            digest_of(revision.source),
            revision.source,
            revision.listing and revision.listing.revision,
        ),
    )
    return record_id, number


def correct_iri(connection: sqlite3.Connection, record: int, read_as: str) -> Entry:
    """For a record that an earlier release filed under an identifier as it was pasted.

    It stays as it is if another record has the right IRI, or if its old name would no longer find it.
    """
    [entry] = (Entry.of(row) for row in connection.execute(_ENTRIES + "WHERE id = ?", (record,)))
    is_taken = connection.execute("SELECT 1 FROM records WHERE iri = ?", (read_as,)).fetchone()
    if is_taken or read_as not in possible_iris(short_name(entry.iri)):
        return entry
    move(connection, entry.iri, read_as)
    return entry._replace(iri=read_as)


def move(connection: sqlite3.Connection, old: str, new: str) -> None:
    """Files a record, with all its revisions, under another IRI."""
    for table in ("records", "harvested"):
        connection.execute(f"UPDATE {table} SET iri = ? WHERE iri = ?", (new, old))  # noqa: S608 - our own names


def leave_tombstone(connection: sqlite3.Connection, iri: str, reason: str | None) -> int:
    """Leaves a tombstone, even for a record that was never here. Gives the record's id."""
    record_id: int = connection.execute(
        """INSERT INTO records (iri, revision, created, modified, withdrawn, reason)
           VALUES (:iri, 0, :now, :now, :now, :reason)
           ON CONFLICT (iri) DO UPDATE
           SET withdrawn = coalesce(withdrawn, :now), reason = coalesce(:reason, reason),
               harvested_tombstone = 0
           RETURNING id""",
        {"iri": iri, "now": now(), "reason": reason},
    ).fetchone()[0]
    return record_id


def lift_tombstone(connection: sqlite3.Connection, record: int) -> None:
    given = {"id": record, "now": now()}
    connection.execute(
        """INSERT INTO withdrawals SELECT id, revision, withdrawn, reason, :now FROM records
           WHERE id = :id AND withdrawn IS NOT NULL""",
        given,
    )
    [(iri,)] = connection.execute(
        """UPDATE records SET modified = :now, withdrawn = NULL, reason = NULL, harvested_tombstone = 0
           WHERE id = :id RETURNING iri""",
        given,
    )
    refusals.set_taken_down(connection, iri, taken_down=False)
    connection.execute("DELETE FROM erasures WHERE record = :id", given)


def is_erased(connection: sqlite3.Connection, iri: str, re3data_id: str | None = None) -> bool:
    """A re3data entry keeps its id when it gains a DOI, and with it another IRI."""
    query = """SELECT 1 FROM erasures JOIN records ON id = record WHERE iri = ?
               UNION ALL SELECT 1 FROM erasures WHERE re3data_id = ?"""
    return connection.execute(query, (iri, re3data_id or None)).fetchone() is not None


def mark_harvested_tombstone(connection: sqlite3.Connection, iri: str) -> None:
    connection.execute("UPDATE records SET harvested_tombstone = 1 WHERE iri = ?", (iri,))


def is_harvested_tombstone(connection: sqlite3.Connection, iri: str) -> bool:
    """Such a one is the server's to take back. A person's is not."""
    query = "SELECT 1 FROM records WHERE iri = ? AND harvested_tombstone"
    return connection.execute(query, (iri,)).fetchone() is not None


def by_iri(connection: sqlite3.Connection, iri: str) -> Entry | None:
    return _first(connection.execute(_ENTRIES + "WHERE iri = ?", (iri,)))


def find(connection: sqlite3.Connection, name: str) -> Entry | None:
    """By a DOI, a handle, a RADAR identifier, an IRI or a re3data id. Withdrawn ones too."""
    for iri in possible_iris(name):
        if entry := by_iri(connection, iri):
            return entry
    return find_repository(connection, name) or find_repository(connection, typed(name))


def find_repository(connection: sqlite3.Connection, re3data_id: str) -> Entry | None:
    """An entry that gains a DOI gains a new IRI, so the newest of those with the id counts."""
    found = with_re3data_id(connection, re3data_id)
    return found[-1] if found else None


def with_re3data_id(connection: sqlite3.Connection, re3data_id: str) -> list[Entry]:
    having = """WHERE id IN (SELECT record FROM re3data_ids WHERE re3data_id = :id
                             UNION SELECT record FROM erasures WHERE re3data_id = :id) ORDER BY id"""
    rows = connection.execute(_ENTRIES + having, {"id": re3data_id}) if re3data_id else ()
    return [Entry.of(row) for row in rows]


def of_record(connection: sqlite3.Connection, record: int, first: int = 0) -> Iterator[Entry]:
    """Each revision from the one numbered `first`, the oldest first."""
    query = f"""{_COLUMNS} JOIN revisions ON revisions.record = id {_LISTING}
                WHERE id = ? AND revisions.revision >= ? ORDER BY revisions.revision"""
    rows = connection.execute(query, (record, first))
    return (Entry.of(row).verified(connection) for row in rows)


def entries(connection: sqlite3.Connection, *, withdrawn: bool = False) -> Iterator[Entry]:
    """The published records, or the withdrawn that have a source, in the order of their arrival."""
    query = _ENTRIES + "WHERE (withdrawn IS NOT NULL) = ? AND records.revision > 0 ORDER BY id"
    return (Entry.of(row).verified(connection) for row in connection.execute(query, (withdrawn,)))


def datasets(connection: sqlite3.Connection, limit: int, offset: int) -> list[Entry]:
    query = (
        _ENTRIES  # noqa: S608
        + "WHERE id IN (SELECT record FROM facets ORDER BY record LIMIT ? OFFSET ?) ORDER BY id"
    )
    return [
        Entry.of(row).verified(connection) for row in connection.execute(query, (limit, offset))
    ]


def _first(rows: sqlite3.Cursor) -> Entry | None:
    row = rows.fetchone()
    return Entry.of(row) if row else None


def digest_of(source: bytes) -> bytes:
    return hashlib.sha256(source).digest()
