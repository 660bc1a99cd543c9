"""Keeps the store in step with an OAI-PMH server.

A page and the bookmark after it are one transaction, and the date that the next run asks from moves
only at a list's end. So a harvest can stop at any moment.
"""

import sqlite3
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from radar_rdf.model.errors import HarvestError
from radar_rdf.model.findings import Finding
from radar_rdf.model.identifiers import bare_doi, dataset_iri, short_name
from radar_rdf.oai.client import Clock, Delivery, Page, Server
from radar_rdf.reading.documents import read_document
from radar_rdf.store import catalog, revisions
from radar_rdf.store.database import Database
from radar_rdf.store.ingest import IngestReport, Prepared, as_duplicate, prepare, publish, recognise

_DELETED = "The repository has deleted this record."


class Bookmark(NamedTuple):
    """The times are by the server's clock."""

    since: datetime | None = None
    """When the last complete run began."""
    began: datetime | None = None
    """When an unfinished run began."""
    token: str | None = None
    """Where that run goes on."""


class HarvestState:
    """One server's state, within a transaction."""

    def __init__(self, connection: sqlite3.Connection, url: str) -> None:
        self._connection = connection
        self._url = url

    def bookmark(self, set_spec: str) -> Bookmark:
        query = "SELECT since, NULL, NULL FROM harvests WHERE url = ? AND set_spec = ?"
        since, began, token = self._execute(query, set_spec).fetchone() or (None, None, None)
        return Bookmark(_parsed(since), _parsed(began), token)

    def keep(self, set_spec: str, bookmark: Bookmark) -> None:
        statement = "INSERT OR REPLACE INTO harvests VALUES (?, ?, ?)"
        self._execute(statement, set_spec, bookmark.since and bookmark.since.isoformat())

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


@dataclass
class HarvestReport(IngestReport):
    deleted: int = 0


class Harvest:
    """`acknowledge` is called after each commit: what the report then counts is on disk."""

    def __init__(
        self,
        database: Database,
        server: Server,
        acknowledge: Callable[[HarvestReport], None],
        *,
        republish: bool,
    ) -> None:
        self.report = HarvestReport()
        self._database = database
        self._server = server
        self._acknowledge = acknowledge
        self._republish = republish
        self._refused_now: set[str] = set()

    def run(self, clock: Clock, sets: Iterable[str], *, everything: bool) -> None:
        """The empty set name stands for the whole repository."""
        for set_spec in sets:
            since = None if everything else self._finish_earlier_run(set_spec).since
            pages = self._server.pages(set_spec, clock.spell(since) if since else None)
            self._follow(set_spec, pages, Bookmark(since, clock.now))
        self._ask_again_for_the_refused()

    def _finish_earlier_run(self, set_spec: str) -> Bookmark:
        with self._database.reading() as connection:
            bookmark = HarvestState(connection, self._server.url).bookmark(set_spec)
        if not bookmark.token:
            return bookmark
        try:
            return self._follow(set_spec, self._server.pages_from(bookmark.token), bookmark)
        except HarvestError:  # servers refuse an old token in many ways, so the list starts again
            return bookmark

    def _follow(self, set_spec: str, pages: Iterable[Page], bookmark: Bookmark) -> Bookmark:
        for page in pages:
            self._take(page.deliveries, {set_spec: bookmark._replace(token=page.token)})
        complete = Bookmark(since=bookmark.began)
        self._take([], {set_spec: complete})
        return complete

    def _ask_again_for_the_refused(self) -> None:
        """A mended server or a newer radar-rdf does not move a record's datestamp."""
        with self._database.reading() as connection:
            refused = HarvestState(connection, self._server.url).refused()
        for identifier in refused:
            if identifier in self._refused_now:
                continue
            if delivery := self._server.record(identifier):
                self._take([delivery], {})
                continue
            with self._database.writing() as connection:
                state = HarvestState(connection, self._server.url)
                state.note(identifier, state.iri_of(identifier), refused=False)

    def _take(self, deliveries: list[Delivery], bookmarks: dict[str, Bookmark]) -> None:
        prepared = [(delivery.identifier, self._prepare(delivery)) for delivery in deliveries]
        with self._database.writing() as connection:
            for identifier, one in prepared:
                if one is None:
                    self._delete(connection, identifier)
                else:
                    self._publish(connection, identifier, one)
            for set_spec, bookmark in bookmarks.items():
                HarvestState(connection, self._server.url).keep(set_spec, bookmark)
        self._acknowledge(self.report)

    def _prepare(self, delivery: Delivery) -> Prepared | None:
        content = delivery.content
        if content is None:
            return None
        if isinstance(content, Finding):
            return prepare(content, allow_restricted=False)
        known = recognise(self._database, None, content)
        return known or prepare(next(read_document(content)), allow_restricted=False)

    def _publish(self, connection: sqlite3.Connection, identifier: str, prepared: Prepared) -> None:
        state = HarvestState(connection, self._server.url)
        former = state.iri_of(identifier)
        iri = prepared.revision.iri if prepared.revision else None
        if iri and (holder := state.identifier_of(iri)) and holder != identifier:
            prepared, iri = as_duplicate(prepared.file, iri, self._server.address_of(holder)), None
        returns = iri is not None and revisions.is_harvested_tombstone(connection, iri)
        publish(connection, prepared, self.report, republish=self._republish or returns)
        if identifier:  # without one it can't be asked for again, or deleted
            state.note(identifier, iri or former, refused=iri is None)
        if iri is None:
            self._refused_now.add(identifier)
        elif former and former != iri:
            _leave_tombstone(connection, former, f"This record is now {short_name(iri)}.")

    def _delete(self, connection: sqlite3.Connection, identifier: str) -> None:
        state = HarvestState(connection, self._server.url)
        iri = state.iri_of(identifier) or _named_by(identifier)
        state.note(identifier, None, refused=False)
        if iri and not state.identifier_of(iri):
            self.report.deleted += _leave_tombstone(connection, iri, _DELETED)


def _named_by(identifier: str) -> str | None:
    """RADAR's identifiers are the datasets' own, so one that was never taken gets a tombstone too."""
    is_dataset = bare_doi(identifier) or identifier.startswith("RADAR/")
    return dataset_iri(identifier) if is_dataset else None


def _leave_tombstone(connection: sqlite3.Connection, iri: str, reason: str) -> bool:
    """Gives whether there was no tombstone yet. One that a person left stays theirs."""
    entry = revisions.find(connection, iri)
    if entry and entry.withdrawn:
        return False
    catalog.leave_tombstone(connection, iri, reason)
    revisions.mark_harvested_tombstone(connection, iri)
    return True
