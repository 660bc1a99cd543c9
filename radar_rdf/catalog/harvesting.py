"""Keeps the catalog in step with an OAI-PMH server.

A page and the bookmark after it are one transaction, and the date that the next run asks from moves
only at a list's end. So a harvest can stop at any moment.
"""

import sqlite3
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from radar_rdf.catalog import revisions, store
from radar_rdf.catalog.database import Database
from radar_rdf.catalog.harvests import Bookmark, Ledger
from radar_rdf.catalog.oai_client import Clock, Delivery, Page, Server
from radar_rdf.catalog.preparing import Prepared, prepare, recognise
from radar_rdf.catalog.publishing import IngestReport, as_duplicate, publish
from radar_rdf.model.errors import HarvestError
from radar_rdf.model.findings import Finding
from radar_rdf.model.identifiers import bare_doi, dataset_iri, short_name
from radar_rdf.reading.documents import read_document

_DELETED = "The repository has deleted this record."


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
            bookmark = Ledger(connection, self._server.url).bookmark(set_spec)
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
            refused = Ledger(connection, self._server.url).refused()
        for identifier in refused:
            if identifier in self._refused_now:
                continue
            if delivery := self._server.record(identifier):
                self._take([delivery], {})
                continue
            with self._database.writing() as connection:
                ledger = Ledger(connection, self._server.url)
                ledger.note(identifier, ledger.iri_of(identifier), refused=False)

    def _take(self, deliveries: list[Delivery], bookmarks: dict[str, Bookmark]) -> None:
        prepared = [(delivery.identifier, self._prepare(delivery)) for delivery in deliveries]
        with self._database.writing() as connection:
            for identifier, one in prepared:
                if one is None:
                    self._delete(connection, identifier)
                else:
                    self._publish(connection, identifier, one)
            for set_spec, bookmark in bookmarks.items():
                Ledger(connection, self._server.url).keep(set_spec, bookmark)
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
        ledger = Ledger(connection, self._server.url)
        former = ledger.iri_of(identifier)
        iri = prepared.revision.iri if prepared.revision else None
        if iri and (holder := ledger.identifier_of(iri)) and holder != identifier:
            prepared, iri = as_duplicate(prepared.file, iri, self._server.address_of(holder)), None
        returns = iri is not None and revisions.is_harvested_tombstone(connection, iri)
        publish(connection, prepared, self.report, republish=self._republish or returns)
        if identifier:  # without one it can't be asked for again, or deleted
            ledger.note(identifier, iri or former, refused=iri is None)
        if iri is None:
            self._refused_now.add(identifier)
        elif former and former != iri:
            _bury(connection, former, f"This record is now {short_name(iri)}.")

    def _delete(self, connection: sqlite3.Connection, identifier: str) -> None:
        ledger = Ledger(connection, self._server.url)
        iri = ledger.iri_of(identifier) or _named_by(identifier)
        ledger.note(identifier, None, refused=False)
        if iri and not ledger.identifier_of(iri):
            self.report.deleted += _bury(connection, iri, _DELETED)


def _named_by(identifier: str) -> str | None:
    """RADAR's identifiers are the datasets' own, so one that was never taken gets a tombstone too."""
    is_dataset = bare_doi(identifier) or identifier.startswith("RADAR/")
    return dataset_iri(identifier) if is_dataset else None


def _bury(connection: sqlite3.Connection, iri: str, reason: str) -> bool:
    """Gives whether there was no tombstone yet. One that a person left stays theirs."""
    entry = revisions.find(connection, iri)
    if entry and entry.withdrawn:
        return False
    store.bury(connection, iri, reason)
    revisions.mark_harvested_tombstone(connection, iri)
    return True
