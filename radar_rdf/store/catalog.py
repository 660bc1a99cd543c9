"""`Catalog`, the store's public interface."""

import os
import sqlite3
from collections.abc import Iterator
from pathlib import Path
from typing import Self

from radar_rdf.model.record import Record
from radar_rdf.reading.sources import Batch, Source
from radar_rdf.store import erasure, history, index, ingest, lookups, refusals, revisions
from radar_rdf.store.database import Database
from radar_rdf.store.history import Revision
from radar_rdf.store.ingest import IngestReport
from radar_rdf.store.upgrade import open_database


class Catalog:
    """The published records in a store, which is a folder."""

    def __init__(self, path: str | os.PathLike[str], *, create: bool = True) -> None:
        self.path = Path(path).absolute()
        self._database = open_database(self.path, create=create)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_exception: object) -> None:
        self.close()

    def __len__(self) -> int:
        with self._database.reading() as connection:
            return lookups.count_datasets(connection) + lookups.count_repositories(connection)

    def __iter__(self) -> Iterator[Record]:
        with self._database.reading() as connection:
            yield from (entry.read() for entry in revisions.entries(connection))

    def get(self, identifier: str) -> Record | None:
        """The published record with this DOI, handle, RADAR identifier, re3data id or IRI."""
        with self._database.reading() as connection:
            entry = revisions.find(connection, identifier)
            return entry.verified(connection).read() if entry and not entry.withdrawn else None

    def ingest(
        self,
        *sources: Source,
        schema: str | None = None,
        allow_restricted: bool = False,
        republish: bool = False,
        drop_files: bool = False,
    ) -> IngestReport:
        """Publishes each record that has no error. It replaces any with the same identifier.

        `allow_restricted` takes packages that are blocked or not public, too. `republish` brings
        back a withdrawn record whose source is unchanged, and an erased one. With `drop_files`, a
        source that says nothing of files takes away the list that a package gave.
        """
        options = ingest.Options(allow_restricted, republish, drop_files=drop_files)
        return ingest.ingest_records(self._database, Batch(sources, schema), options)

    def withdraw(self, identifier: str, reason: str | None = None) -> None:
        """Leaves a tombstone in a record's place, which shows the reason."""
        withdraw(self._database, identifier, reason)

    def history(self, identifier: str) -> list[Revision]:
        """Every revision of a record, the oldest first, each with what it changed."""
        with self._database.reading() as connection:
            return history.of(connection, lookups.named(connection, identifier, self.path))

    def restore(self, identifier: str, revision: int | None = None) -> int:
        """Undoes a withdrawal, or publishes an earlier revision as a new one.

        Gives the number of the revision that is then published.
        """
        return history.restore(self._database, identifier, revision).revision

    def erase(self, *identifiers: str) -> None:
        """Removes every revision of these records from all files of the store, for good."""
        erasure.erase(self._database, identifiers)

    def forget_refusals(self) -> None:
        """Empties the count of refused records. One that is refused again counts again."""
        with self._database.writing() as connection:
            refusals.forget_all(connection)

    def reindex(self) -> None:
        """Rebuilds everything that is derived from the records' sources."""
        with self._database.writing() as connection:
            index.rebuild(connection)
        self._database.shrink()

    def close(self) -> None:
        self._database.close()


def withdraw(database: Database, identifier: str, reason: str | None) -> str:
    """Gives the record's IRI."""
    with database.writing() as connection:
        entry = lookups.named(connection, identifier, database.folder)
        leave_tombstone(connection, entry.iri, reason)
        refusals.set_taken_down(connection, entry.iri, taken_down=True)
    return entry.iri


def leave_tombstone(connection: sqlite3.Connection, iri: str, reason: str | None) -> None:
    """Takes a record out of all that is derived. Its sources stay."""
    index.remove(connection, revisions.leave_tombstone(connection, iri, reason), iri)
