"""A copy of the catalog as of one moment. The triple store is left out, since it is derived."""

import glob
import os
import shutil
import sqlite3
import uuid
from contextlib import closing, suppress
from pathlib import Path

from radar_rdf.model.errors import DamagedStoreError, StoreError, UsageError
from radar_rdf.store import announcements, changelog, files, integrity
from radar_rdf.store.database import (
    APPLICATION_ID,
    FILE_NAME,
    TRIPLES,
    Database,
    get_state,
    is_in_a_store,
    scalar,
)
from radar_rdf.store.files import CatalogFile


def write_backup(database: Database, file: Path) -> Path | None:
    """Replaces only an earlier backup, and only with one that is checked and on disk.

    A backup of another store may be all that is left of that store. So it is kept under another
    name, which is returned.
    """
    target = CatalogFile(file)
    _refuse_a_stores_file(database, file, target)
    earlier = _store_backed_up_in(target, file) if files.size(target.path) else None
    unfinished = CatalogFile(target.path.with_name(f".{target.path.name}-{os.getpid()}.part"))
    try:
        target.path.parent.mkdir(parents=True, exist_ok=True)
        _remove_abandoned(target.path)
        store = _copy(database, unfinished.path)
        kept = _keep(target.path, earlier) if earlier and earlier != store else None
        if target.path.exists():
            shutil.copymode(target.path, unfinished.path)
        target.replace_with(unfinished.path)
    except (sqlite3.DatabaseError, OSError) as error:
        is_full = files.says_full(error) or files.is_full(target.path.parent)
        cause = files.DISK_FULL if is_full else error
        raise StoreError(f"{file}: the backup can't be written: {cause}") from error
    finally:
        with suppress(OSError):
            unfinished.remove()
    return kept


def _copy(database: Database, path: Path) -> uuid.UUID:
    """Gives the store's id."""
    with closing(sqlite3.connect(path, isolation_level=None)) as copy:
        integrity.copy_catalog(database, copy)
        if fault := next(integrity.faults(copy), None):
            raise DamagedStoreError(database.folder, fault)
        changelog.forget_generation(copy)
        announcements.forget_edition(copy)
        # Closing would do this too, but in silence if it fails.
        copy.execute("PRAGMA wal_checkpoint(TRUNCATE)")
        return _store_id(copy)


def _refuse_a_stores_file(database: Database, file: Path, target: CatalogFile) -> None:
    path, own = target.path, CatalogFile(database.folder / FILE_NAME).path
    if path.exists() and not path.is_file():
        raise UsageError(f"{file}: a backup is one file, so give a file's name")
    if (
        is_in_a_store(path)
        or is_in_a_store(Path(os.path.abspath(file)))  # noqa: PTH100 - without following links
        or path.is_relative_to((database.folder / TRIPLES).resolve())
        or str(path) in [f"{own}{end}" for end in files.COMPANIONS]
        or (path.exists() and path.samefile(own))
        or files.size(target.log)
    ):
        raise UsageError(f"{file}: this may be a store in use, so a backup does not replace it")


def _store_backed_up_in(target: CatalogFile, name: Path) -> uuid.UUID:
    """A backup is a catalog without a generation, which one gets as soon as it is used."""
    with suppress(sqlite3.DatabaseError), closing(target.connect(files.IMMUTABLE)) as connection:
        is_ours = scalar(connection, "PRAGMA application_id") == APPLICATION_ID
        if is_ours and not changelog.has_generation(connection):
            return _store_id(connection)
    raise UsageError(
        f"{name}: this can't be read as an earlier backup, so it is not replaced:"
        " give another name, or remove the file"
    )


def _store_id(connection: sqlite3.Connection) -> uuid.UUID:
    try:
        return uuid.UUID(get_state(connection, "id") or "")
    except ValueError:
        return uuid.UUID(int=0)


def _keep(backup: Path, store: uuid.UUID) -> Path:
    kept = backup.with_stem(f"{backup.stem}-{store}")
    kept.unlink(missing_ok=True)
    try:
        kept.hardlink_to(backup)
    except OSError:
        backup.rename(kept)
    return kept


def _remove_abandoned(backup: Path) -> None:
    """What a killed backup left is as large as the store, and may hold what was erased since."""
    start = f".{backup.name}-"
    for path in backup.parent.glob(f"{glob.escape(start)}*.part"):
        process = path.stem.removeprefix(start)
        if process.isdecimal() and not _is_another_process(int(process)):
            CatalogFile(path).remove()


def _is_another_process(number: int) -> bool:
    if os.name != "posix":  # where signal 0 is not a mere question
        return number != os.getpid()
    try:
        os.kill(number, 0)
    except (ProcessLookupError, OverflowError):
        return False
    except PermissionError:
        return True
    return number != os.getpid()
