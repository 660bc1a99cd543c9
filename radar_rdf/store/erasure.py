"""Removes a record's text from every file of a store.

Deleting its rows is one transaction, after which nothing serves the record. Its bytes then still
lie in free pages, the write-ahead log and the triple store's snapshots, and each of those is
replaced in turn. Erasing a record again repeats all of that, and so finishes a run that was cut short.
"""

import shutil
import sqlite3
from collections.abc import Iterable, Iterator
from pathlib import Path

import filelock

from radar_rdf.model.errors import StoreError
from radar_rdf.model.identifiers import dataset_iri, short_name
from radar_rdf.store import changelog, index, lookups, refusals, revisions
from radar_rdf.store.database import TRIPLES, TRIPLES_LOCK, Database, now, scalar
from radar_rdf.store.revisions import Entry

_SECONDS_TO_WAIT_FOR_READERS = 60


def entries(connection: sqlite3.Connection, identifiers: Iterable[str], store: Path) -> list[Entry]:
    """With each record go those that it is filed as under other IRIs."""
    found: dict[int, Entry] = {}
    for identifier in identifiers:
        entry = lookups.named(connection, identifier, store)
        found |= {one.id: one for one in (entry, *_under_other_iris(connection, entry))}
    return list(found.values())


def erase(database: Database, identifiers: Iterable[str]) -> list[str]:
    """Gives the records' IRIs. If one is unknown, none is erased."""
    with database.writing() as connection:
        doomed = entries(connection, identifiers, database.folder)
        for entry in doomed:
            _delete(connection, entry)
        # Deleting from the search index only marks the words as gone.
        connection.execute("INSERT INTO search (search) VALUES ('rebuild')")
        changelog.restart(connection)
    try:
        _remove_snapshots(database.folder)
        _rewrite(database)
    except (OSError, StoreError) as error:
        raise StoreError(
            f"the record is no longer published, but its text is still on disk until `erase`"
            f" has run to its end: {error}"
        ) from error
    return [entry.iri for entry in doomed]


def _under_other_iris(connection: sqlite3.Connection, entry: Entry) -> Iterator[Entry]:
    yield from revisions.with_re3data_id(connection, _re3data_id(connection, entry) or "")
    # Before its server changed its DOI. A harvested revision's file is its address on the server.
    moved = """SELECT DISTINCT iri FROM records JOIN revisions ON record = id
               WHERE harvested_tombstone AND file LIKE 'http%?verb=GetRecord&%'
               AND file IN (SELECT file FROM revisions WHERE record = ?)"""
    iris = [iri for (iri,) in connection.execute(moved, (entry.id,))]
    # As it was pasted: see `revisions.correct_iri`.
    pasted = connection.execute("SELECT iri FROM records WHERE instr(iri, '%')")
    iris += [iri for (iri,) in pasted if dataset_iri(short_name(iri)) == entry.iri]
    yield from filter(None, (revisions.by_iri(connection, iri) for iri in iris))


def _re3data_id(connection: sqlite3.Connection, entry: Entry) -> str | None:
    query = """SELECT re3data_id FROM re3data_ids WHERE record = :id
               UNION ALL SELECT re3data_id FROM erasures WHERE record = :id"""
    row = connection.execute(query, {"id": entry.id}).fetchone()
    return (row and row[0]) or None


def _delete(connection: sqlite3.Connection, entry: Entry) -> None:
    connection.execute(
        "INSERT OR IGNORE INTO erasures VALUES (?, ?, ?)",
        (entry.id, now(), _re3data_id(connection, entry)),
    )
    index.remove(connection, revisions.leave_tombstone(connection, entry.iri, None), entry.iri)
    connection.execute("UPDATE records SET revision = 0, reason = NULL WHERE id = ?", (entry.id,))
    refusals.set_taken_down(connection, entry.iri, taken_down=True)
    for table in ("revisions", "withdrawals", "re3data_ids"):
        connection.execute(f"DELETE FROM {table} WHERE record = ?", (entry.id,))  # noqa: S608 - our own names


def _remove_snapshots(store: Path) -> None:
    """The folder itself stays, since it may be a link to another disk."""
    with filelock.FileLock(store / TRIPLES_LOCK):
        for path in (store / TRIPLES).glob("*"):
            if path.is_dir() and not path.is_symlink():
                shutil.rmtree(path)
            else:
                path.unlink()


def _rewrite(database: Database) -> None:
    with database.maintaining() as connection:
        connection.execute("VACUUM")
        connection.execute(f"PRAGMA busy_timeout = {_SECONDS_TO_WAIT_FOR_READERS * 1000}")
        if scalar(connection, "PRAGMA wal_checkpoint(TRUNCATE)"):
            raise StoreError(
                "a long reader, such as a dump, backup or sync, is still using the old pages"
            )
