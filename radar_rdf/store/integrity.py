"""Whether what can't be rebuilt is whole: SQLite's pages, the sources, and the records' revisions."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, suppress

from radar_rdf.model.errors import DamagedStoreError, StoreChangedError
from radar_rdf.model.identifiers import short_name
from radar_rdf.store import changelog
from radar_rdf.store.database import FILE_NAME, FORMAT, Database, is_damage, run_script, scalar
from radar_rdf.store.revisions import digest_of

_TRIES_TO_COPY = 5

# As bytes, since damaged text may not be UTF-8.
_SOURCES = """
    SELECT CAST(iri AS BLOB), revisions.revision, digest, CAST(source AS BLOB)
    FROM revisions JOIN records ON id = record
"""
_MISCOUNTED = """
    SELECT CAST(iri AS BLOB), records.revision, count(record)
    FROM records LEFT JOIN revisions ON id = record GROUP BY id
    HAVING count(record) != records.revision
        OR coalesce(max(revisions.revision), 0) != records.revision
        OR (records.revision = 0 AND withdrawn IS NULL)
"""


def copy_catalog(database: Database, copy: sqlite3.Connection) -> None:
    """As of one moment. An error of SQLite that is not the store's damage is left to the caller."""
    for _ in range(_TRIES_TO_COPY - 1):
        with suppress(StoreChangedError):
            return _copy_once(database, copy)
    return _copy_once(database, copy)


def _copy_once(database: Database, copy: sqlite3.Connection) -> None:
    with database.reading() as connection:
        try:
            connection.backup(copy)
        except sqlite3.DatabaseError as error:
            if is_damage(error):
                raise
            failure = error
        else:
            return
    raise failure


def faults(connection: sqlite3.Connection) -> Iterator[str]:
    """In a catalog of any format."""
    try:
        [(verdict,), *_] = connection.execute("PRAGMA integrity_check(1)").fetchall()
        if verdict != "ok":
            yield f"{FILE_NAME} fails SQLite's integrity check ({verdict.splitlines()[-1]})"
            return
        if scalar(connection, "PRAGMA user_version") == FORMAT:
            yield from _missing_columns(connection)
        connection.execute("SELECT * FROM state").fetchall()  # raises for text that is not UTF-8
        yield from _altered_sources(connection.execute(_SOURCES))
        for iri, latest, kept in connection.execute(_MISCOUNTED):
            yield f"{_name(iri)} lacks a revision: its latest is number {latest}, and {kept} are kept"
        for table in sorted({row[0] for row in connection.execute("PRAGMA foreign_key_check")}):
            yield f"the table {table} has rows of a record that is missing"
    except sqlite3.DatabaseError as error:
        if not is_unreadable(error):
            raise
        yield f"{FILE_NAME} can't be read ({error})"


def is_unreadable(error: Exception) -> bool:
    """Besides what SQLite calls damage: a missing table or column, and text that is not UTF-8."""
    code = getattr(error, "sqlite_errorcode", None)
    return is_damage(error) or code in (None, sqlite3.SQLITE_ERROR)


def probe(database: Database) -> None:
    """Raises StoreError unless a site can serve from the store. It is quick at any size."""
    if database.damage:
        raise database.damage.with_traceback(None)
    with database.probing() as connection:
        if not changelog.has_generation(connection):
            raise DamagedStoreError(database.folder, f"{FILE_NAME} was overwritten while in use")
        changelog.head(connection)
        for table in ("listings", "facets", "search"):
            connection.execute(f"SELECT * FROM {table} LIMIT 1").fetchall()  # noqa: S608 - our own names
        for end in ("min", "max"):
            one = f"WHERE revisions.rowid = (SELECT {end}(rowid) FROM revisions)"  # noqa: S608
            for fault in _altered_sources(connection.execute(_SOURCES + one)):
                raise DamagedStoreError(database.folder, fault)


def _missing_columns(connection: sqlite3.Connection) -> list[str]:
    with closing(sqlite3.connect(":memory:")) as model:
        run_script(model, "truth.sql")
        tables = model.execute("SELECT name FROM sqlite_schema WHERE type = 'table'").fetchall()
        query = "SELECT name FROM pragma_table_info(?)"
        return [
            f"the table {table} is missing, or lacks a column"
            for (table,) in tables
            if not {*model.execute(query, (table,))} <= {*connection.execute(query, (table,))}
        ]


def _altered_sources(rows: sqlite3.Cursor) -> list[str]:
    return [
        f"the source of {_name(iri)}, revision {revision}, does not match its digest"
        for iri, revision, digest, source in rows
        if digest_of(source or b"") != digest
    ]


def _name(iri: bytes) -> str:
    return short_name(iri.decode(errors="replace"))
