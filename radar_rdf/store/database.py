"""The SQLite file: its format, its connections and its transactions."""

import os
import re
import sqlite3
import time
import uuid
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from datetime import UTC, datetime
from pathlib import Path

from radar_rdf.model.errors import DamagedStoreError, StoreChangedError, StoreError
from radar_rdf.store import files
from radar_rdf.store.files import Access, CatalogFile

MIGRATIONS: tuple[str, ...] = ("to-format-2.sql",)
"""The SQL scripts beside this file that lead from format 1 to 2, from 2 to 3, and so on.

To change the format: edit truth.sql, add a script here, and add a store to tests/stores.
"""
FORMAT = 1 + len(MIGRATIONS)
FILE_NAME = "catalog.sqlite"
TRIPLES = "triples"
"""The folder beside it that holds the embedded triple store."""
TRIPLES_LOCK = "triples.lock"
STORE_FILE = re.compile(
    rf"{re.escape(FILE_NAME)}({'|'.join(files.COMPANIONS)})?|{TRIPLES}|.*\.lock", re.IGNORECASE
)
"""The name of anything that a store keeps in its folder."""
APPLICATION_ID = int.from_bytes(b"Rrdf")

_OLDEST_SQLITE = (3, 37, 0)  # for STRICT tables
_CREATION_LOCK = "catalog.lock"
_SECONDS_TO_WAIT_FOR_A_WRITER = 3600
_LOG_BYTES_KEPT = 64 * 2**20
# With less than a transaction changes, SQLite writes pages early and reads them again.
_KIBIBYTES_CACHED_BY_A_WRITER = 32_000
_SHARE_OF_PAGES_LEFT_FREE = 0.2
_SMALLEST_PAGE = 512
_TRIES_WITHOUT_WRITING = 20
_SECONDS_BETWEEN_TRIES = 0.01

_PRIMARY_CODE = 0xFF
_DAMAGE = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)
_ADVICE = {
    sqlite3.SQLITE_IOERR: "see whether the disk is full, and run the command again",
    sqlite3.SQLITE_BUSY: "another command has been writing it for an hour",
}


class Database:
    """Safe to share between threads: each transaction has a connection to itself."""

    def __init__(self, folder: Path, *, create: bool, as_found: bool = False) -> None:
        """`as_found` is for reading a store of any format, which is neither migrated nor written."""
        _require_sqlite()
        self.folder = folder
        self.damage: DamagedStoreError | None = None
        """What a transaction has met, if any has."""
        self._as_found = as_found
        self._idle: list[tuple[Access, sqlite3.Connection]] = []
        self._inode: int | None = None
        self._is_open = False
        with self._explained(OSError), closing(self):
            self._file = CatalogFile(folder / FILE_NAME)
            # Even to read, SQLite needs room for the log's index.
            self.read_only = not self._file.is_writable() or (as_found and files.is_full(folder))
            if not self._exists(create=create):
                if not create:
                    raise StoreError(
                        f"{folder}: there is no store here; `radar-rdf ingest` makes one"
                    )
                self._create()
            self._inode = self._file.path.stat().st_ino
            self._check_format()

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        """A view of the store that no writer changes meanwhile."""
        with self._transaction("BEGIN") as connection:
            yield connection

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        """All or nothing, and on disk when the block ends."""
        self.require_writable()
        with self._transaction("BEGIN IMMEDIATE") as connection:
            connection.execute(f"PRAGMA cache_size = -{_KIBIBYTES_CACHED_BY_A_WRITER}")
            yield connection
        self._set_datestamps()

    def _set_datestamps(self) -> None:
        """Those that a change has cleared. If this fails, the next writer sets them."""
        with suppress(StoreError), self._transaction("BEGIN") as connection:
            # Having read, it does not wait for another writer.
            if scalar(connection, "SELECT count(*) FROM announcements WHERE datestamp IS NULL"):
                stamp = "UPDATE announcements SET datestamp = ? WHERE datestamp IS NULL"
                connection.execute(stamp, (now(),))

    @contextmanager
    def maintaining(self) -> Iterator[sqlite3.Connection]:
        """For what SQLite does only outside a transaction, such as VACUUM."""
        self.require_writable()
        with self._explained(), closing(self._connect(self._access())) as connection:
            yield connection

    def shrink(self) -> None:
        """Gives the file's free pages back, if they are many and there is room to rewrite it."""
        with suppress(StoreError), self.maintaining() as connection:
            free = scalar(connection, "PRAGMA freelist_count")
            if free > scalar(connection, "PRAGMA page_count") * _SHARE_OF_PAGES_LEFT_FREE:
                connection.execute("VACUUM")

    @contextmanager
    def probing(self) -> Iterator[sqlite3.Connection]:
        """Reads the file as it is now, where `reading` may answer from a connection's cache."""
        with self._transaction("BEGIN", reuse=False) as connection:
            self._require_whole(connection)
            if get_state(connection, "id") != self._id:
                raise self._replaced()
            yield connection

    def require_writable(self) -> None:
        if self.read_only or self._as_found:
            raise StoreError(
                f"{self.folder}: the store is read-only here, so it can't be changed. One from a"
                " backup or another release is ready to be read once"
                f" `radar-rdf reindex --store {self.folder}` has run where it can be written"
            )

    def close(self) -> None:
        while self._idle:
            self._idle.pop()[1].close()

    @contextmanager
    def _transaction(self, begin: str, *, reuse: bool = True) -> Iterator[sqlite3.Connection]:
        with self._explained():
            access, connection = self._begin(begin, reuse=reuse)
            try:
                with self._undisturbed(access), connection:
                    yield connection
            except DamagedStoreError as error:
                self.damage = error
                raise
            finally:
                if reuse:
                    self._idle.append((access, connection))
                else:
                    connection.close()

    def _begin(self, begin: str, *, reuse: bool) -> tuple[Access, sqlite3.Connection]:
        """A reader that may not write fails if it comes just as a writer opens or closes the log."""
        tries = _TRIES_WITHOUT_WRITING if self.read_only else 1
        while True:
            access, connection = self._access(), None
            try:
                connection = (reuse and self._take_idle(access)) or self._connect(access)
                connection.execute(begin)
                connection.execute("PRAGMA schema_version")  # BEGIN alone takes no lock
            except sqlite3.DatabaseError:
                if connection:
                    connection.close()
                tries -= 1
                if not tries:
                    raise
                time.sleep(_SECONDS_BETWEEN_TRIES)
            else:
                return access, connection

    def _take_idle(self, access: Access) -> sqlite3.Connection | None:
        while True:
            try:
                opened_with, connection = self._idle.pop()
            except IndexError:
                return None
            if opened_with == access:
                return connection
            connection.close()

    def _access(self) -> Access:
        """Looks at the file first, since SQLite deletes the log of one that it finds empty."""
        with self._explained(OSError):
            status = files.status(self._file.path)
            if status is None:
                raise DamagedStoreError(self.folder, f"{FILE_NAME} is missing")
            if status.st_size < _SMALLEST_PAGE:
                fault = "is cut short, or is not a database" if status.st_size else "is empty"
                raise DamagedStoreError(self.folder, f"{FILE_NAME} {fault}")
            if self._inode not in (None, status.st_ino):
                raise self._replaced()
            if self.read_only:
                return self._file.without_writing()
            # The last connection to close would move a log that it found into the file.
            return Access("mode=ro" if self._as_found and self._file.log.exists() else "mode=rw")

    def _connect(self, access: Access) -> sqlite3.Connection:
        connection = self._file.connect(access, timeout=_SECONDS_TO_WAIT_FOR_A_WRITER)
        try:
            connection.execute("PRAGMA synchronous = FULL")
            # A reindex grows the log to the size of the store, and a running site would keep it so.
            connection.execute(f"PRAGMA journal_size_limit = {_LOG_BYTES_KEPT}")
        except sqlite3.DatabaseError:
            connection.close()
            raise
        except UnicodeDecodeError as error:  # SQLite's complaint quotes the damaged bytes
            connection.close()
            raise DamagedStoreError(self.folder, "its tables' definitions can't be read") from error
        return connection

    @contextmanager
    def _undisturbed(self, access: Access) -> Iterator[None]:
        """What was read without a lock counts only if the file stood still. So does an error."""
        try:
            yield
        finally:
            if self._file.has_changed(access):
                raise StoreChangedError(
                    f"{self.folder}: the store is read-only here, and was written while it was"
                    " read: run the command again"
                )

    @contextmanager
    def _explained(self, *also: type[OSError]) -> Iterator[None]:
        caught: tuple[type[Exception], ...] = (sqlite3.DatabaseError, zlib.error, *also)
        try:
            yield
        except caught as error:
            # Opening asks only what every store can answer, so there a plain error is damage too.
            is_opening = not self._is_open
            if is_damage(error) or (is_opening and _code(error) == sqlite3.SQLITE_ERROR):
                self.damage = DamagedStoreError(self.folder, str(error))
                raise self.damage from error
            advice = _ADVICE.get(_code(error))
            cause = f"{error}: {advice}" if advice else str(error)
            if files.says_full(error) or (
                _code(error) in (sqlite3.SQLITE_IOERR, sqlite3.SQLITE_CANTOPEN)
                and not self.read_only
                and files.is_full(self.folder)
            ):
                cause = files.DISK_FULL
            raise StoreError(f"{self.folder}: the store can't be used: {cause}") from error

    def _replaced(self) -> StoreError:
        return StoreError(
            f"{self.folder}: {FILE_NAME} was replaced while it was in use: start the program again"
        )

    def _exists(self, *, create: bool) -> bool:
        """False where there never was a store. One that is lost is damage."""
        # The signs of use come first, as another process may be making the store just now.
        was_used = (self.folder / TRIPLES).exists()
        had_log = self._file.log.exists()
        status = files.status(self._file.path)
        is_unwritten = status is None or (create and status.st_size == 0)
        if is_unwritten and not (was_used or had_log):
            return False
        if status is None:
            remains = f"{TRIPLES}/" if was_used else self._file.log.name
            raise DamagedStoreError(
                self.folder, f"{FILE_NAME} is missing, though {remains} is there"
            )
        with self._transaction("BEGIN", reuse=False) as connection:
            self._require_whole(connection)
            has_tables = scalar(connection, "SELECT count(*) FROM sqlite_schema") > 0
        if was_used and not has_tables:
            raise DamagedStoreError(self.folder, f"{FILE_NAME} is empty")
        return has_tables

    def _require_whole(self, connection: sqlite3.Connection) -> None:
        """SQLite reads a missing end as zeros, if it is part of a page or there is a log."""
        page = scalar(connection, "PRAGMA page_size")
        needed = page * scalar(connection, "PRAGMA page_count")
        # The page at 1 GiB is never written, so a log may lack it.
        in_log = size + page if (size := files.size(self._file.log)) else 0
        if files.size(self._file.path) + in_log < needed:
            raise DamagedStoreError(self.folder, f"{FILE_NAME} is cut short")

    def _create(self) -> None:
        """The catalog appears whole, so a kill leaves nothing that looks like damage."""
        import filelock  # noqa: PLC0415 - slow to load

        self.require_writable()
        self.folder.mkdir(parents=True, exist_ok=True)
        with filelock.FileLock(self.folder / _CREATION_LOCK):
            if self._exists(create=True):
                return
            unfinished = CatalogFile(Path(f"{self._file.path}.part"))
            unfinished.remove()
            with closing(sqlite3.connect(unfinished.path, isolation_level=None)) as connection:
                connection.execute("BEGIN")
                with connection:
                    run_script(connection, "truth.sql")
                    set_state(connection, "id", uuid.uuid4().urn)
                    connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
                    connection.execute(f"PRAGMA user_version = {FORMAT}")
                connection.execute("PRAGMA journal_mode = WAL")
            self._file.replace_with(unfinished.path)

    def _check_format(self) -> None:
        with self.reading() as connection:
            if scalar(connection, "PRAGMA application_id") != APPLICATION_ID:
                raise StoreError(f"{self.folder}: {FILE_NAME} is another program's database")
            found = scalar(connection, "PRAGMA user_version")
            if found > FORMAT:
                raise StoreError(
                    f"{self.folder}: the store has format {found}, and this release reads"
                    f" up to {FORMAT}: upgrade radar-rdf"
                )
            self._id = get_state(connection, "id")
        self._is_open = True
        if found < FORMAT and not self._as_found:
            with self.writing() as connection:
                migrate(connection)


def migrate(connection: sqlite3.Connection) -> None:
    for name in MIGRATIONS[scalar(connection, "PRAGMA user_version") - 1 :]:
        run_script(connection, name)
    connection.execute(f"PRAGMA user_version = {FORMAT}")


def is_damage(error: Exception) -> bool:
    """The one OperationalError with no code is Python's own, for stored text that is not UTF-8."""
    is_undecodable = isinstance(error, sqlite3.OperationalError) and not _code(error)
    return is_undecodable or isinstance(error, zlib.error) or _code(error) in _DAMAGE


def _code(error: Exception) -> int:
    return getattr(error, "sqlite_errorcode", 0) & _PRIMARY_CODE


def _require_sqlite() -> None:
    """One that lacks what the tables use would call every store malformed."""
    found, needed = (".".join(map(str, v)) for v in (sqlite3.sqlite_version_info, _OLDEST_SQLITE))
    advice = f"a store needs SQLite {needed} or later, with FTS5: use a Python that has it"
    if sqlite3.sqlite_version_info < _OLDEST_SQLITE:
        raise StoreError(f"this Python has SQLite {found}, and {advice}")
    with closing(sqlite3.connect(":memory:")) as connection:
        try:
            connection.execute("CREATE VIRTUAL TABLE probe USING fts5 (text)")
        except sqlite3.OperationalError:
            raise StoreError(f"this Python has SQLite {found} without FTS5, and {advice}") from None


def is_in_a_store(path: Path) -> bool:
    """Whether writing there would change some store, going by the path as it is spelled."""
    return any(
        STORE_FILE.fullmatch(part.name)
        and any(os.path.lexists(part.with_name(sign)) for sign in (FILE_NAME, TRIPLES_LOCK))
        for part in (path, *path.parents)
    )


def scalar(connection: sqlite3.Connection, query: str, *parameters: object) -> int:
    number: int = connection.execute(query, parameters).fetchone()[0]
    return number


def script(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


def run_script(connection: sqlite3.Connection, name: str) -> None:
    """Unlike `executescript`, this stays inside the open transaction."""
    for statement in script(name).split(";\n"):
        connection.execute(statement)


def get_state(connection: sqlite3.Connection, name: str) -> str | None:
    row = connection.execute("SELECT value FROM state WHERE name = ?", (name,)).fetchone()
    return row[0] if row else None


def set_state(connection: sqlite3.Connection, name: str, value: str) -> None:
    connection.execute("INSERT OR REPLACE INTO state VALUES (?, ?)", (name, value))


def now() -> str:
    return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
