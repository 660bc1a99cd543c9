"""A copy of the catalog as of one moment. The triple store is left out, since it is derived."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path

from radar_rdf.model.errors import StoreError, UsageError
from radar_rdf.store import changelog
from radar_rdf.store.database import FILE_NAME, Database


def write_backup(database: Database, file: Path) -> None:
    """An earlier backup in that place is replaced only by a whole one."""
    target = file.resolve()
    if target.exists() and not target.is_file():
        raise UsageError(f"{file}: a backup is one file, so give a file's name")
    if target.exists() and target.name.startswith(FILE_NAME):
        raise UsageError(f"{file}: this may be a store in use, so a backup does not replace it")
    target.parent.mkdir(parents=True, exist_ok=True)
    unfinished = target.with_name(f".{target.name}-{os.getpid()}.part")
    try:
        with database.reading() as connection:
            _copy(connection, unfinished, file)
        unfinished.replace(target)
    finally:
        for suffix in ("", "-journal", "-wal", "-shm"):
            Path(f"{unfinished}{suffix}").unlink(missing_ok=True)


def _copy(connection: sqlite3.Connection, path: Path, name: Path) -> None:
    try:
        with closing(sqlite3.connect(path, isolation_level=None)) as copy:
            connection.backup(copy)
            changelog.forget_generation(copy)
            # Closing would do this too, but in silence if it fails.
            copy.execute("PRAGMA wal_checkpoint(TRUNCATE)")
    except sqlite3.DatabaseError as error:
        raise StoreError(f"{name}: the backup can't be written: {error}") from error
