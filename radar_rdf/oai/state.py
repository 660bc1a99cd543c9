"""What a store remembers of one OAI-PMH server: how far it got, and what each identifier gave."""

import sqlite3
from datetime import datetime


class HarvestState:
    """One server's state, within a transaction."""

    def __init__(self, connection: sqlite3.Connection, url: str) -> None:
        self._connection = connection
        self._url = url

    def since(self, set_spec: str) -> datetime | None:
        time = self._one("SELECT since FROM harvests WHERE url = ? AND set_spec = ?", set_spec)
        return datetime.fromisoformat(time) if time else None

    def move_date(self, set_spec: str, since: datetime) -> None:
        statement = "INSERT OR REPLACE INTO harvests VALUES (?, ?, ?)"
        self._execute(statement, set_spec, since.isoformat())

    def has_records(self) -> bool:
        query = "SELECT 1 FROM harvested WHERE url = ? AND (iri IS NOT NULL OR refused)"
        return self._execute(query).fetchone() is not None

    def iri_of(self, identifier: str) -> str | None:
        return self._one("SELECT iri FROM harvested WHERE url = ? AND identifier = ?", identifier)

    def identifier_of(self, iri: str) -> str | None:
        return self._one("SELECT identifier FROM harvested WHERE url = ? AND iri = ?", iri)

    def refused(self) -> list[str]:
        query = "SELECT identifier FROM harvested WHERE url = ? AND refused ORDER BY identifier"
        return [identifier for (identifier,) in self._execute(query)]

    def has_taken(self, identifier: str, digest: bytes | None) -> bool:
        """Whether this is what came last time, and no server has deleted it since."""
        query = """SELECT 1 FROM harvested JOIN records USING (iri)
                   WHERE url = ? AND identifier = ? AND digest = ? AND NOT harvested_tombstone"""
        return self._execute(query, identifier, digest).fetchone() is not None

    def has_deleted(self, identifier: str) -> bool:
        query = "SELECT 1 FROM harvested WHERE url = ? AND identifier = ? AND iri IS NULL AND NOT refused"
        return self._execute(query, identifier).fetchone() is not None

    def note(
        self, identifier: str, iri: str | None, *, refused: bool, digest: bytes | None = None
    ) -> None:
        statement = "INSERT OR REPLACE INTO harvested VALUES (?, ?, ?, ?, ?)"
        self._execute(statement, identifier, iri, refused, digest)

    def _one(self, query: str, key: str) -> str | None:
        row = self._execute(query, key).fetchone()
        return row[0] if row else None

    def _execute(self, statement: str, *after_url: object) -> sqlite3.Cursor:
        return self._connection.execute(statement, (self._url, *after_url))
