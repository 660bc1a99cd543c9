"""An SQLite file and its log on the disk: reading them without writing, replacing them, and room.

Nothing here opens a database but through SQLite. Closing any other handle on the file would drop
the locks that this process holds on it.
"""

import errno
import os
import shutil
import sqlite3
import sys
from pathlib import Path
from typing import NamedTuple

DISK_FULL = "the disk is full: make room, and run the command again"
COMPANIONS = ("-wal", "-shm", "-journal")
"""What SQLite appends to a database's name for the files that it keeps beside it."""

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT)
_BYTES_TO_OPEN_A_STORE = 2**16
_WITHOUT_LOCKS = "win32-none" if sys.platform == "win32" else "unix-none"

_Stamp = tuple[int, int, int] | None


class Access(NamedTuple):
    """How to open a database. A connection can be used again while this stays the same."""

    parameters: str
    unlocked: tuple[tuple[Path, _Stamp], ...] = ()
    """The files that are read without a lock, and how each was found."""
    own_index: bool = False
    """Whether the log's index is kept in memory, in place of the -shm file."""


IMMUTABLE = Access("immutable=1")


class CatalogFile:
    def __init__(self, path: Path) -> None:
        self.path = Path(os.path.realpath(path))  # SQLite keeps the log beside a link's target
        self.log, self._index, self._journal = (Path(f"{self.path}{end}") for end in COMPANIONS)

    def is_writable(self) -> bool:
        as_running = os.access in os.supports_effective_ids
        return all(
            os.access(path, os.W_OK, effective_ids=as_running) or not path.exists()
            for path in (self.path.parent, self.path)
        )

    def without_writing(self) -> Access:
        """SQLite's locks are in the -shm file, which only a writer can make.

        Where there is none, no one has the database open. But someone may open it at any moment, so
        what is read then holds only unless `has_changed`.
        """
        found = ((self.path, _stamp(self.path)),)  # before the log: a writer makes that first
        if self.log.exists() and self._index.exists():
            return Access("mode=ro&readonly_shm=1")
        if size(self.log):
            found_log = (self.log, _stamp(self.log))
            return Access(f"mode=ro&vfs={_WITHOUT_LOCKS}", (*found, found_log), own_index=True)
        return IMMUTABLE._replace(unlocked=found)

    def has_changed(self, access: Access) -> bool:
        return any(_stamp(path) != found for path, found in access.unlocked)

    def connect(self, access: Access, timeout: float = 0) -> sqlite3.Connection:
        connection = sqlite3.connect(
            f"{self.path.as_uri()}?{access.parameters}",
            uri=True,
            timeout=timeout,
            isolation_level=None,
            check_same_thread=False,
        )
        if access.own_index:
            connection.execute("PRAGMA locking_mode = EXCLUSIVE")
        return connection

    def replace_with(self, finished: Path) -> None:
        """After a power cut, either the old file is there or the new one, whole."""
        with finished.open("r+b") as stream:
            os.fsync(stream.fileno())
        self._remove_companions()  # SQLite would apply them to the new file
        finished.replace(self.path)
        _sync_folder(self.path.parent)

    def remove(self) -> None:
        self._remove_companions()
        self.path.unlink(missing_ok=True)

    def _remove_companions(self) -> None:
        for path in (self.log, self._index, self._journal):
            path.unlink(missing_ok=True)


def status(path: Path) -> os.stat_result | None:
    try:
        return path.stat()
    except (FileNotFoundError, NotADirectoryError):
        return None


def size(path: Path) -> int:
    return found.st_size if (found := status(path)) else 0


def is_full(folder: Path) -> bool:
    try:
        usage = shutil.disk_usage(folder)
    except OSError:
        return False
    return usage.free < _BYTES_TO_OPEN_A_STORE <= usage.total  # some file systems report no size


def says_full(error: Exception) -> bool:
    """Oxigraph passes the system's error on only as a part of its own text."""
    if isinstance(error, sqlite3.Error):
        return getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_FULL
    if isinstance(error, OSError) and error.errno:
        return error.errno in _NO_ROOM
    return any(os.strerror(number) in str(error) for number in _NO_ROOM)


def _stamp(path: Path) -> _Stamp:
    return (found.st_ino, found.st_size, found.st_mtime_ns) if (found := status(path)) else None


def _sync_folder(folder: Path) -> None:
    """Windows and some network file systems can't, nor can one who may not list the folder."""
    try:
        handle = os.open(folder, os.O_RDONLY)
    except PermissionError:
        return
    try:
        os.fsync(handle)
    except OSError as error:
        if error.errno not in (errno.EINVAL, errno.ENOTSUP):
            raise
    finally:
        os.close(handle)
