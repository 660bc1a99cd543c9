"""A record's revisions and withdrawals, and publishing an earlier state again."""

import sqlite3
from collections import defaultdict
from itertools import islice
from typing import NamedTuple, Self

from radar_rdf.model.changes import Change, changed_fields, changes, have_the_same_files
from radar_rdf.model.errors import UsageError
from radar_rdf.model.findings import counted
from radar_rdf.model.identifiers import short_name
from radar_rdf.model.record import Package, Record
from radar_rdf.reading.documents import read_again
from radar_rdf.store import index, lookups, revisions
from radar_rdf.store.database import Database
from radar_rdf.store.revisions import Entry, NewRevision


class Withdrawal(NamedTuple):
    time: str
    reason: str | None
    ended: str | None
    """When the record was published again. None while it is withdrawn."""


class Revision(NamedTuple):
    number: int
    time: str
    """When it was published here: ISO 8601, in UTC."""
    file: str
    schema: str
    source: bytes
    changes: list[Change]
    """Against the revision before it. The first has none."""
    withdrawals: list[Withdrawal]
    """Those that came while it was the latest."""


class PublicRevision(NamedTuple):
    """What anyone may know of a revision. A value may have been replaced because it was private."""

    number: int
    time: str
    fields: list[str]
    """The top-level fields that differ from the revision before it, with "files" and "access"."""
    is_first: bool
    new_schema: str
    """Such as "RADAR", if it replaced a record of another schema, whose fields can't be compared."""
    withdrawals: list[tuple[str, str]]
    """When each began and ended, of those that came while it was the latest."""


class Restored(NamedTuple):
    iri: str
    revision: int
    was_published: bool = False
    """Whether there was nothing to do."""


def _withdrawals(
    connection: sqlite3.Connection, latest: Entry
) -> defaultdict[int, list[Withdrawal]]:
    """By the revision that was withdrawn."""
    withdrawals: defaultdict[int, list[Withdrawal]] = defaultdict(list)
    query = (
        "SELECT revision, withdrawn, reason, ended FROM withdrawals WHERE record = ? ORDER BY rowid"
    )
    for number, *withdrawal in connection.execute(query, (latest.id,)):
        withdrawals[number].append(Withdrawal(*withdrawal))
    if latest.withdrawn:
        withdrawals[latest.revision].append(Withdrawal(latest.withdrawn, latest.reason, None))
    return withdrawals


def of(connection: sqlite3.Connection, latest: Entry) -> list[Revision]:
    withdrawals = _withdrawals(connection, latest)
    found, before = [], None
    for entry in revisions.of_record(connection, latest.id):
        record = entry.read()
        found.append(
            Revision(
                entry.revision,
                entry.ingested,
                entry.file,
                record.schema,
                entry.source or b"",
                changes(before, record) if before else [],
                withdrawals[entry.revision],
            )
        )
        before = record
    return found


def numbers(connection: sqlite3.Connection, latest: Entry) -> list[int]:
    """Those of a record's revisions, the newest first."""
    query = "SELECT revision FROM revisions WHERE record = ? ORDER BY revision DESC"
    return [number for (number,) in connection.execute(query, (latest.id,))]


def public(
    connection: sqlite3.Connection, latest: Entry, limit: int, offset: int
) -> list[PublicRevision]:
    """The newest first. Only these revisions are read, and the one before them."""
    wanted = numbers(connection, latest)[offset : offset + limit + 1]
    if not wanted:
        return []
    entries = islice(revisions.of_record(connection, latest.id, wanted[-1]), len(wanted))
    withdrawals = _withdrawals(connection, latest)
    found = []
    before: _Read | None = None
    for entry in entries:
        now = _Read.of(entry, before)
        is_other = before and before.record.schema_name != now.record.schema_name
        found.append(
            PublicRevision(
                entry.revision,
                entry.ingested,
                fields=now.differences(before) if before else [],
                is_first=before is None,
                new_schema=now.record.schema_name if is_other else "",
                withdrawals=[
                    (one.time, one.ended) for one in withdrawals[entry.revision] if one.ended
                ],
            )
        )
        before = now
    return found[::-1][:limit]


class _Read(NamedTuple):
    record: Record
    files_from: int
    """The revision that gave it its files. Those that share one need not read or compare them."""

    @classmethod
    def of(cls, entry: Entry, before: Self | None) -> Self:
        files_from = entry.listing.revision if entry.listing else entry.revision
        if not (before and before.files_from == files_from):
            return cls(entry.read(), files_from)
        record = entry._replace(listing=None).read()
        record.package = before.record.package
        return cls(record, files_from)

    def differences(self, before: Self) -> list[str]:
        old, new = before.record, self.record
        same_files = before.files_from == self.files_from or have_the_same_files(old, new)
        return changed_fields(old, new) + ([] if same_files else ["files"])


def numbered(connection: sqlite3.Connection, latest: Entry, number: int | None) -> Entry:
    """That revision, or without a number the latest."""
    name = short_name(latest.iri)
    if latest.source is None:
        raise UsageError(f"{name} {why_empty(connection, latest)}, so it has no revision")
    if number is None:
        return latest.verified(connection)
    for entry in revisions.of_record(connection, latest.id):
        if entry.revision == number:
            return entry
    raise UsageError(
        f"{name} has no revision {number}: it has {counted(latest.revision, 'revision')}"
    )


def why_empty(connection: sqlite3.Connection, tombstone: Entry) -> str:
    if revisions.is_erased(connection, tombstone.iri):
        return "was erased"
    return "was deleted at its source before it was ever here"


def restore(database: Database, identifier: str, number: int | None) -> Restored:
    """A revision is published as it was then, even if today's rules would refuse it."""
    with database.writing() as connection:
        latest = lookups.named(connection, identifier, database.folder)
        wanted = numbered(connection, latest, number)
        if wanted.revision != latest.revision:
            again = _again(wanted, latest)
            _, published = revisions.add(connection, again)
            index.index(connection, latest.id, index.derive(again.read()))
            return Restored(latest.iri, published)
        if latest.withdrawn:
            revisions.lift_tombstone(connection, latest.id)
            index.index(connection, latest.id, index.derive(latest.read()))
    return Restored(latest.iri, latest.revision, was_published=not latest.withdrawn)


def _again(wanted: Entry, latest: Entry) -> NewRevision:
    """As in an ingest, a source that says nothing of files leaves the list of them alone."""
    source = wanted.source or b""
    has_package = read_again(source, wanted.file, wanted.schema).package != Package()
    listing = None if has_package else latest.files_to_keep() or wanted.listing
    return NewRevision(wanted.iri, wanted.file, wanted.schema, source, has_package, listing)
