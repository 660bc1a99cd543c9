"""What is remembered from one harvest to the next."""

import sqlite3
from datetime import datetime
from typing import NamedTuple


class Bookmark(NamedTuple):
    """The times are by the server's clock."""

    since: datetime | None = None
    """When the last complete run began."""
    began: datetime | None = None
    """When an unfinished run began."""
    token: str | None = None
    """Where that run goes on."""


class Ledger:
    """One server's state, within a transaction."""

    def __init__(self, connection: sqlite3.Connection, url: str) -> None:
        self._connection = connection
        self._url = url

    def bookmark(self, set_spec: str) -> Bookmark:
        query = "SELECT since, began, token FROM harvests WHERE url = ? AND set_spec = ?"
        since, began, token = self._execute(query, set_spec).fetchone() or (None, None, None)
        return Bookmark(_parsed(since), _parsed(began), token)

    def keep(self, set_spec: str, bookmark: Bookmark) -> None:
        times = (time.isoformat() if time else None for time in (bookmark.since, bookmark.began))
        statement = "INSERT OR REPLACE INTO harvests VALUES (?, ?, ?, ?, ?)"
        self._execute(statement, set_spec, *times, bookmark.token)

    def iri_of(self, identifier: str) -> str | None:
        return self._one("SELECT iri FROM harvested WHERE url = ? AND identifier = ?", identifier)

    def identifier_of(self, iri: str) -> str | None:
        return self._one("SELECT identifier FROM harvested WHERE url = ? AND iri = ?", iri)

    def refused(self) -> list[str]:
        query = "SELECT identifier FROM harvested WHERE url = ? AND refused ORDER BY identifier"
        return [identifier for (identifier,) in self._execute(query)]

    def note(self, identifier: str, iri: str | None, *, refused: bool) -> None:
        statement = "INSERT OR REPLACE INTO harvested VALUES (?, ?, ?, ?)"
        self._execute(statement, identifier, iri, refused)

    def _one(self, query: str, key: str) -> str | None:
        row = self._execute(query, key).fetchone()
        return row[0] if row else None

    def _execute(self, statement: str, *after_url: object) -> sqlite3.Cursor:
        return self._connection.execute(statement, (self._url, *after_url))


def _parsed(time: str | None) -> datetime | None:
    return datetime.fromisoformat(time) if time else None
