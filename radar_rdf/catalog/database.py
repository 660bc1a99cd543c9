"""The SQLite file: its format, its connections and its transactions."""

import sqlite3
import uuid
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from radar_rdf.model.errors import StoreError

FORMAT = 1
FILE_NAME = "catalog.sqlite"

_APPLICATION_ID = int.from_bytes(b"Rrdf")
_SECONDS_TO_WAIT_FOR_A_WRITER = 600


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
            raise StoreError(f"{self.folder}: the store can't be used: {error}") from error

    def _connect(self) -> sqlite3.Connection:
        connection = sqlite3.connect(
            self.folder / FILE_NAME,
            timeout=_SECONDS_TO_WAIT_FOR_A_WRITER,
            isolation_level=None,
            check_same_thread=False,
        )
        connection.execute("PRAGMA synchronous = FULL")
        return connection

    def _check_format(self, connection: sqlite3.Connection) -> None:
        if _is_blank(connection):
            connection.execute("PRAGMA journal_mode = WAL")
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
        if found != FORMAT:
            raise StoreError(
                f"{self.folder}: the store has format {found}, and this release reads"
                f" up to {FORMAT}: upgrade radar-rdf"
            )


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
