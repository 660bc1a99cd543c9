"""The SQLite file: its format, its connections and its transactions."""

import sqlite3
import time
import uuid
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from radar_rdf.model.errors import StoreError

MIGRATIONS: tuple[str, ...] = ("to-format-2.sql",)
"""The SQL scripts beside this file that lead from format 1 to 2, from 2 to 3, and so on.

To change the format: edit truth.sql, add a script here, and add a store to tests/stores.
"""
FORMAT = 1 + len(MIGRATIONS)
FILE_NAME = "catalog.sqlite"
TRIPLES = "triples"
"""The folder beside it that holds the embedded triple store."""
TRIPLES_LOCK = "triples.lock"

_APPLICATION_ID = int.from_bytes(b"Rrdf")
_SECONDS_TO_WAIT_FOR_A_WRITER = 3600
_LOG_BYTES_KEPT = 64 * 2**20

_PRIMARY_CODE = 0xFF
_ADVICE = {
    sqlite3.SQLITE_FULL: "make room, and run the command again",
    sqlite3.SQLITE_IOERR: "see whether the disk is full, and run the command again",
    sqlite3.SQLITE_BUSY: "another command has been writing it for an hour",
    sqlite3.SQLITE_CORRUPT: "restore it from a backup",
}


class Database:
    """Safe to share between threads: each transaction has a connection to itself."""

    def __init__(self, folder: Path, *, create: bool) -> None:
        self.folder = folder
        self._idle: list[sqlite3.Connection] = []
        with self._explained():
            if not (folder / FILE_NAME).exists():
                if not create:
                    raise StoreError(
                        f"{folder}: there is no store here; `radar-rdf ingest` makes one"
                    )
                folder.mkdir(parents=True, exist_ok=True)
            with closing(self._connect()) as connection:
                self._check_format(connection)

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        """A view of the store that no writer changes meanwhile."""
        with self._transaction("BEGIN") as connection:
            yield connection

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        """All or nothing, and on disk when the block ends."""
        with self._transaction("BEGIN IMMEDIATE") as connection:
            yield connection

    @contextmanager
    def maintaining(self) -> Iterator[sqlite3.Connection]:
        """For what SQLite does only outside a transaction, such as VACUUM."""
        with self._explained(), closing(self._connect()) as connection:
            yield connection

    def close(self) -> None:
        while self._idle:
            self._idle.pop().close()

    @contextmanager
    def _transaction(self, begin: str) -> Iterator[sqlite3.Connection]:
        with self._explained():
            try:
                connection = self._idle.pop()
            except IndexError:
                connection = self._connect()
            try:
                connection.execute(begin)
                with connection:
                    yield connection
            finally:
                self._idle.append(connection)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except (
            sqlite3.DatabaseError,
            FileExistsError,
            NotADirectoryError,
            PermissionError,
        ) as error:
            advice = _ADVICE.get(_code(error))
            cause = f"{error}: {advice}" if advice else error
            raise StoreError(f"{self.folder}: the store can't be used: {cause}") from error

    def _connect(self) -> sqlite3.Connection:
        connection = sqlite3.connect(
            self.folder / FILE_NAME,
            timeout=_SECONDS_TO_WAIT_FOR_A_WRITER,
            isolation_level=None,
            check_same_thread=False,
        )
        connection.execute("PRAGMA synchronous = FULL")
        # A reindex grows the log to the size of the store, and a running site would keep it so.
        connection.execute(f"PRAGMA journal_size_limit = {_LOG_BYTES_KEPT}")
        return connection

    def _check_format(self, connection: sqlite3.Connection) -> None:
        if _is_blank(connection):
            _switch_to_wal(connection)
            connection.execute("BEGIN IMMEDIATE")
            with connection:
                if _is_blank(connection):  # still, now that no one else can write
                    run_script(connection, "truth.sql")
                    set_state(connection, "id", uuid.uuid4().urn)
                    connection.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
                    connection.execute(f"PRAGMA user_version = {FORMAT}")
        if scalar(connection, "PRAGMA application_id") != _APPLICATION_ID:
            raise StoreError(f"{self.folder}: {FILE_NAME} is another program's database")
        found = scalar(connection, "PRAGMA user_version")
        if found > FORMAT:
            raise StoreError(
                f"{self.folder}: the store has format {found}, and this release reads"
                f" up to {FORMAT}: upgrade radar-rdf"
            )
        if found < FORMAT:
            _migrate(connection)


def _migrate(connection: sqlite3.Connection) -> None:
    connection.execute("BEGIN IMMEDIATE")
    with connection:
        for name in MIGRATIONS[scalar(connection, "PRAGMA user_version") - 1 :]:
            run_script(connection, name)
        connection.execute(f"PRAGMA user_version = {FORMAT}")


def _switch_to_wal(connection: sqlite3.Connection) -> None:
    """When two do this at once, SQLite fails one of them instead of letting it wait."""
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
        except sqlite3.OperationalError as error:
            if _code(error) != sqlite3.SQLITE_BUSY:
                raise
            time.sleep(0.01)
        else:
            return


def _code(error: Exception) -> int:
    return getattr(error, "sqlite_errorcode", 0) & _PRIMARY_CODE


def _is_blank(connection: sqlite3.Connection) -> bool:
    return scalar(connection, "SELECT count(*) FROM sqlite_schema") == 0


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
