"""Verifies a whole store, from SQLite's pages to the embedded triples, and changes nothing in it.

The work is done on a temporary copy of the catalog, so writers are not held up. What is derived is
judged by deriving it again there.
"""

import os
import sqlite3
import tempfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from itertools import takewhile
from pathlib import Path
from shlex import quote
from typing import NamedTuple

import pyoxigraph

from radar_rdf.model.errors import DamagedStoreError, StoreError
from radar_rdf.sparql import snapshots
from radar_rdf.store import changelog, files, index, integrity
from radar_rdf.store.database import FILE_NAME, TRIPLES, Database, migrate, run_script, scalar
from radar_rdf.workers import HERE, Workers

_TRIPLES_AT_ONCE = 50_000
_LOG = "changes"

_Digest = tuple[int, int]
"""How many rows or triples there are, and the sum of their hashes, which no order changes."""


class Damage(NamedTuple):
    part: str
    """`catalog`, `derived` or `triples`."""
    fault: str
    repair: str


@dataclass
class CheckReport:
    """A store is sound if there is no damage."""

    damage: list[Damage] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """What was not there to be checked, and why that is no damage."""
    records: int = 0
    """With the withdrawn. This and `revisions` are 0 if the catalog is damaged."""
    revisions: int = 0


def check_store(store: str | os.PathLike[str], workers: Workers = HERE) -> CheckReport:
    """Raises StoreError if there is no store, or if it can't be checked."""
    folder = Path(store)
    try:
        with (
            closing(Database(folder, create=False, as_found=True)) as database,
            closing(sqlite3.connect("", isolation_level=None)) as copy,  # a file with no name
        ):
            # These come first, so that none is newer than the copy.
            found = _read_snapshots(folder / TRIPLES)
            integrity.copy_catalog(database, copy)
            database.close()
            return _check_copy(copy, folder, found, workers)
    except DamagedStoreError as error:
        return CheckReport([_lost(error.fault)])
    except (sqlite3.DatabaseError, OSError, RuntimeError) as error:
        raise StoreError(
            f"{folder}: the store can't be checked: {error}: checking needs to read all of it,"
            " and room for a copy in the temporary folder (TMPDIR)"
        ) from error


def _check_copy(
    copy: sqlite3.Connection, folder: Path, found: dict[Path, _Digest | None], workers: Workers
) -> CheckReport:
    if faults := [*integrity.faults(copy)]:
        return CheckReport([*map(_lost, faults)])
    report = CheckReport(
        records=scalar(copy, "SELECT count(*) FROM records WHERE revision > 0"),
        revisions=scalar(copy, "SELECT count(*) FROM revisions"),
    )
    copy.execute("BEGIN")
    try:
        migrate(copy)
    except sqlite3.DatabaseError as error:
        if not integrity.is_unreadable(error):
            raise
        return CheckReport([_lost(f"the tables are not those of the store's format ({error})")])
    if not index.is_current(copy):
        report.notes.append("what is derived is not checked, as it is rebuilt on the next use")
        return report
    stored = {table: _read_table(copy, table) for table in _derived_tables()}
    reindex = f"run `radar-rdf reindex --store {quote(str(folder))}`"
    if not _search_index_is_whole(copy):
        report.damage.append(Damage("derived", "the search index is not whole", reindex))
    if stored[_LOG]:
        _check_snapshots(copy, folder / TRIPLES, found, report)
    for table in stored:
        copy.execute(f'DROP TABLE IF EXISTS "{table}"')
    copy.execute("DELETE FROM state WHERE name != 'id'")
    index.rebuild(copy, workers)
    report.damage += [
        Damage("derived", f"the table {table} does not agree with the records", reindex)
        for table, digest in stored.items()
        if digest != _read_table(copy, table)
    ]
    return report


def _lost(fault: str) -> Damage:
    repair = f"restore a backup: copy it into an empty folder as {FILE_NAME}, and use that store"
    return Damage("catalog", fault, repair)


def _derived_tables() -> list[str]:
    """Without those that the search index keeps for itself."""
    with closing(sqlite3.connect(":memory:")) as connection:
        run_script(connection, "derived.sql")
        query = """SELECT name FROM pragma_table_list
                   WHERE type IN ('table', 'virtual') AND name NOT LIKE 'sqlite%' ORDER BY name"""
        return [name for (name,) in connection.execute(query)]


def _read_table(connection: sqlite3.Connection, table: str) -> _Digest | None:
    """What a table means, whatever history led to it. None if it can't be read."""
    try:
        if table == _LOG:
            return _digest(_replayed(connection))
        if table == "graphs":
            return _digest(frozenset(triples) for triples in changelog.asserted(connection))
        columns = "rowid, *" if table == "search" else "*"
        query = f'SELECT {columns} FROM "{table}"'  # noqa: S608 - our own names
        if table == "re3data_ids":  # an erased record has no source to derive it from
            query += " WHERE record NOT IN (SELECT record FROM erasures)"
        return _digest(map(repr, connection.execute(query)))
    except (sqlite3.DatabaseError, zlib.error, ValueError) as error:
        if not integrity.is_unreadable(error):
            raise
        return None


def _replayed(connection: sqlite3.Connection) -> Iterator[tuple[int]]:
    """The hashes of the triples that the whole log leaves. They may be too many for the memory."""
    connection.execute("CREATE TEMP TABLE IF NOT EXISTS replayed (hash INTEGER PRIMARY KEY)")
    connection.execute("DELETE FROM replayed")
    for change in changelog.merged(changelog.since(connection, 0), _TRIPLES_AT_ONCE):
        for statement, lines in (
            ("DELETE FROM replayed WHERE hash = ?", change.removed),
            ("INSERT OR IGNORE INTO replayed VALUES (?)", change.added),
        ):
            connection.executemany(statement, sorted((hash(line),) for line in lines))
    return connection.execute("SELECT hash FROM replayed")


def _search_index_is_whole(connection: sqlite3.Connection) -> bool:
    try:
        connection.execute("INSERT INTO search (search) VALUES ('integrity-check')")
    except sqlite3.DatabaseError as error:
        if not integrity.is_unreadable(error):
            raise
        return False
    return True


def _read_snapshots(folder: Path) -> dict[Path, _Digest | None]:
    """None for one that can't be read. One that a writer removes meanwhile is left out."""
    found = {}
    for snapshot in snapshots.listed(folder):
        stamp = snapshots.stamp(snapshot)
        digest = _read_snapshot(snapshot)
        if digest or not _has_gone(snapshot, stamp):
            found[snapshot] = digest
    return found


def _read_snapshot(snapshot: Path) -> _Digest | None:
    if snapshots.has_altered_files(snapshot):
        return None
    try:
        return _read_triples(snapshot)
    except (OSError, RuntimeError):
        return None


def _has_gone(snapshot: Path, stamp: int) -> bool:
    return not files.status(snapshot) or snapshots.stamp(snapshot) != stamp


def _check_snapshots(
    connection: sqlite3.Connection,
    folder: Path,
    found: dict[Path, _Digest | None],
    report: CheckReport,
) -> None:
    """Oxigraph normalises literals, so each is compared with what Oxigraph makes of the log."""
    head = changelog.head(connection)
    in_use = sorted((p for p in found if snapshots.leads_to(p, head)), key=snapshots.position)
    if not in_use or snapshots.position(in_use[-1]) != head:
        state = "is behind the catalog" if in_use else "is not built"
        outlook = (
            "as an outside server is set, whose graph is not checked"
            if snapshots.is_unused(folder)
            else "which the next query sees to"
        )
        report.notes.append(f"the triple store {state}, {outlook}")
    repair = f"delete the folder {folder}, which the next query builds again"
    with tempfile.TemporaryDirectory(prefix="radar-rdf-") as scratch:
        loaded = 0
        for snapshot in in_use:
            number = snapshots.position(snapshot).number
            if found[snapshot] is None:
                fault = "has damaged files"
            else:
                snapshots.load(Path(scratch), _between(connection, loaded, number), compact=False)
                loaded = number
                if found[snapshot] == _read_triples(Path(scratch)):
                    continue
                fault = "does not have the catalog's triples"
            report.damage.append(Damage("triples", f"the snapshot {snapshot.name} {fault}", repair))


def _between(connection: sqlite3.Connection, after: int, last: int) -> Iterator[changelog.Change]:
    return takewhile(lambda change: change.number <= last, changelog.since(connection, after))


def _read_triples(snapshot: Path) -> _Digest:
    return _digest(map(str, pyoxigraph.Store.read_only(str(snapshot))))


def _digest(items: Iterable[object]) -> _Digest:
    """Python's hashes differ between runs, which does no harm to a comparison within one."""
    count = total = 0
    for item in items:
        count, total = count + 1, total + hash(item)
    return count, total
