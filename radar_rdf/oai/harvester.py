"""Keeps the store in step with an OAI-PMH server.

Each page is one transaction. A record that could not be taken is noted in that same transaction, and
the date that the next run asks from moves only once a list is known to be complete and is on disk.
So a harvest can stop at any moment.
"""

import sqlite3
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from radar_rdf.model.errors import HarvestError
from radar_rdf.model.findings import Finding
from radar_rdf.model.identifiers import bare_doi, dataset_iri, short_name
from radar_rdf.model.record import Record
from radar_rdf.oai.client import Clock, Delivery, Selection, Server
from radar_rdf.oai.lists import Lists, Observer
from radar_rdf.oai.state import HarvestState
from radar_rdf.reading.documents import Document, read_document
from radar_rdf.store import catalog, refusals, revisions
from radar_rdf.store.database import Database
from radar_rdf.store.ingest import (
    IngestReport,
    Prepared,
    as_duplicate,
    prepare,
    publish,
    recognise,
    warning,
)
from radar_rdf.store.precedence import is_a_copy
from radar_rdf.store.revisions import digest_of
from radar_rdf.workers import HERE, Workers

_DELETED = "The repository has deleted this record."
_RECORDS_BEFORE_WORKERS = 200


@dataclass
class HarvestReport(IngestReport):
    deleted: int = 0


class Options(NamedTuple):
    everything: bool = False
    """Whether to ask for every record, whatever the date of the last harvest."""
    republish: bool = False
    workers: Workers = HERE


class _Repeat(NamedTuple):
    """The newest record comes again in every run, and must not undo a restore or an ingest."""

    document: Document


class _Work(NamedTuple):
    """A delivery on its way through the workers."""

    page: int
    identifier: str
    content: Document | Prepared | _Repeat | None
    """None if the record is deleted."""
    digest: bytes | None
    """That of the document, of which the source that is kept may be only a part."""


def _needs_no_reading(work: _Work) -> bool:
    return not isinstance(work.content, Document)


def _read(work: _Work) -> _Work:
    if not isinstance(work.content, Document):
        return work
    return work._replace(content=_prepared(work.content))


def _prepared(document: Document) -> Prepared:
    item = next(read_document(document))
    if isinstance(item, Record):
        item.is_extract = item.source is not document.data
    return prepare(item, allow_restricted=False)


class Harvest:
    """`acknowledge` is called after each commit: what the report then counts is on disk."""

    def __init__(
        self,
        database: Database,
        server: Server,
        options: Options,
        observer: Observer,
        acknowledge: Callable[[HarvestReport], None],
    ) -> None:
        self.report = HarvestReport()
        self._database = database
        self._server = server
        self._options = options
        self._observer = observer
        self._acknowledge = acknowledge
        self._received: dict[str, int] = {}
        """A hash of what last came for each identifier, so that a repeated list costs little."""
        self._records_read = 0
        self._refusals = refusals.Run()
        self._claims: dict[str, Prepared] = {}
        """The records whose DOI another identifier holds, which may yet give it up."""

    def run(self, clock: Clock, sets: Iterable[str]) -> None:
        """The empty set name stands for the whole repository."""
        with self._database.reading() as connection:
            has_records = self._state(connection).has_records()
        lists = Lists(self._server, clock, self._observer, had_records=has_records)
        for set_spec in sets:
            self._harvest_set(lists, clock, set_spec)
        with self._database.reading() as connection:
            refused = self._state(connection).refused()
        # A mended server or a newer radar-rdf does not move a record's datestamp.
        self._ask_for(lists, refused)
        self._settle_claims(lists)

    def _harvest_set(self, lists: Lists, clock: Clock, set_spec: str) -> None:
        with self._database.reading() as connection:
            since = self._state(connection).since(set_spec)
        clock_went_back = since is not None and since > clock.now
        if self._options.everything or clock_went_back:
            since = None
        listing = lists.follow(Selection(set_spec, clock.spell(since)), self._take)
        if listing.complete and (newest := listing.newest(until=clock.now)):
            with self._database.writing() as connection:
                self._state(connection).move_date(set_spec, newest)

    def _ask_for(self, lists: Lists, identifiers: list[str]) -> None:
        """Takes those that have not come in this run."""
        unknown = []

        def deliveries() -> Iterator[list[Delivery]]:
            for identifier in identifiers:
                if identifier in self._received:
                    continue
                if delivery := self._server.record(identifier):
                    yield [delivery]
                else:
                    unknown.append(identifier)

        self._take(deliveries())
        if not unknown:
            return
        # idDoesNotExist may be an outage, so a record is gone only if the whole list lacks it too.
        listing = lists.inventory()
        listed = listing.by_identifier()
        self._take([lists.fetch(listed[one])] for one in unknown if one in listed)
        with self._database.writing() as connection:
            state = self._state(connection)
            claimed = {one.revision.iri for one in self._claims.values() if one.revision}
            for identifier in (one for one in unknown if one not in listed):
                iri = state.iri_of(identifier)
                kept = None if iri in claimed else iri
                state.note(identifier, kept, refused=not listing.complete)
                if listing.complete:
                    self._forget_refusal(connection, identifier)

    def _settle_claims(self, lists: Lists) -> None:
        """A DOI's holder may have changed outside the lists that were asked for, or be gone."""
        if not self._claims:
            return
        with self._database.reading() as connection:
            holders = [self._rival(connection, *claim) for claim in self._claims.items()]
        self._ask_for(lists, [holder for holder in holders if holder])
        with self._database.writing() as connection:
            for identifier, prepared in self._claims.items():
                self._publish(connection, identifier, prepared)
        self._acknowledge(self.report)

    def _take(self, pages: Iterable[list[Delivery]]) -> None:
        """Workers read ahead and take time to start, so a harvest begins without them."""
        rest = (self._work(*numbered) for numbered in enumerate(pages))
        for page in rest:
            self._commit([_read(work) for work in page])
            if self._options.workers != HERE and self._records_read >= _RECORDS_BEFORE_WORKERS:
                self._take_with_workers(rest)

    def _take_with_workers(self, pages: Iterator[list[_Work]]) -> None:
        failures = []

        def until_failure() -> Iterator[_Work]:
            try:
                for page in pages:
                    yield from page
            except HarvestError as error:  # what the workers have is still to be published
                failures.append(error)

        done = self._options.workers.map(_read, until_failure(), _needs_no_reading)
        for _, page in groupby(done, attrgetter("page")):
            self._commit(list(page))
        if failures:
            raise failures[0]

    def _work(self, page: int, deliveries: list[Delivery]) -> list[_Work]:
        work = []
        for identifier, content in deliveries:
            if self._received.get(identifier) != hash(content):
                self._received[identifier] = hash(content)
                digest = digest_of(content.data) if isinstance(content, Document) else None
                known = self._unless_known(identifier, content, digest)
                work.append(_Work(page, identifier, known, digest))
        return work

    def _unless_known(
        self, identifier: str, content: Document | Finding | None, digest: bytes | None
    ) -> Document | Prepared | _Repeat | None:
        if content is None:
            return None
        if isinstance(content, Finding):
            return prepare(content, allow_restricted=False)
        if not (self._options.everything or self._options.republish):
            with self._database.reading() as connection:
                if self._state(connection).has_taken(identifier, digest):
                    return _Repeat(content)
        known = recognise(self._database, None, content)
        self._records_read += known is None
        return known or content

    def _commit(self, page: list[_Work]) -> None:
        if not page:
            return
        with self._database.writing() as connection:
            for _, identifier, delivered, digest in page:
                self._claims.pop(identifier, None)
                content = delivered
                if isinstance(content, _Repeat):
                    # Still: workers read ahead, and another version may have come between.
                    if self._state(connection).has_taken(identifier, digest):
                        self.report.unchanged += 1
                        continue
                    content = _prepared(content.document)
                if not isinstance(content, Prepared):
                    self._delete(connection, identifier)
                    continue
                if self._stays_erased(connection, identifier, content, digest):
                    continue
                self._give_up_former_iri(connection, identifier, content)
                if identifier and self._rival(connection, identifier, content):
                    self._claims[identifier] = content
                    self._state(connection).note(identifier, None, refused=True)
                else:
                    self._publish(connection, identifier, content, digest)
        self._acknowledge(self.report)

    def _state(self, connection: sqlite3.Connection) -> HarvestState:
        return HarvestState(connection, self._server.key)

    def _forget_refusal(self, connection: sqlite3.Connection, identifier: str) -> None:
        self._refusals.read_server(connection, self._server.url, identifier)

    def _rival(
        self, connection: sqlite3.Connection, identifier: str, prepared: Prepared
    ) -> str | None:
        """Another identifier that holds this record's IRI."""
        revision = prepared.revision
        holder = self._state(connection).identifier_of(revision.iri) if revision else None
        return holder if holder != identifier else None

    def _stays_erased(
        self,
        connection: sqlite3.Connection,
        identifier: str,
        prepared: Prepared,
        digest: bytes | None,
    ) -> bool:
        """Whatever the server now has under its identifier, another DOI or a fault too."""
        state = self._state(connection)
        iri = state.iri_of(identifier)
        if self._options.republish or not (iri and revisions.is_erased(connection, iri)):
            return False
        self.report.unchanged += 1
        self.report.findings.append(warning("erased", prepared.file, iri))
        state.note(identifier, iri, refused=False, digest=digest)
        self._forget_refusal(connection, identifier)
        return True

    def _give_up_former_iri(
        self, connection: sqlite3.Connection, identifier: str, prepared: Prepared
    ) -> None:
        """Even if the new one is not free, or two records that swap would wait for each other."""
        former = self._state(connection).iri_of(identifier)
        if former and prepared.revision and former != prepared.revision.iri:
            reason = f"This record is now {short_name(prepared.revision.iri)}."
            self._leave_tombstone(connection, former, reason)

    def _publish(
        self,
        connection: sqlite3.Connection,
        identifier: str,
        prepared: Prepared,
        digest: bytes | None = None,
    ) -> None:
        state = self._state(connection)
        iri = prepared.revision.iri if prepared.revision else None
        if prepared.revision and (rival := self._rival(connection, identifier, prepared)):
            prepared, iri = as_duplicate(prepared.revision, self._server.address_of(rival)), None
        returns = iri is not None and revisions.is_harvested_tombstone(connection, iri)
        former = state.iri_of(identifier)
        origin = self._refusals.read_server(connection, self._server.url, identifier, former)
        publish(origin, prepared, self.report, republish=self._options.republish or returns)
        if identifier:  # without one it can't be asked for again, or deleted
            state.note(
                identifier, iri or former, refused=iri is None, digest=digest if iri else None
            )

    def _delete(self, connection: sqlite3.Connection, identifier: str) -> None:
        state = self._state(connection)
        if state.has_deleted(identifier) and not self._options.everything:
            return  # it has come again, and must not undo a restore
        iri = state.iri_of(identifier) or _named_by(identifier)
        state.note(identifier, None, refused=False)
        self._forget_refusal(connection, identifier)
        if iri and not state.identifier_of(iri):
            self.report.deleted += self._leave_tombstone(connection, iri, _DELETED)

    def _leave_tombstone(self, connection: sqlite3.Connection, iri: str, reason: str) -> bool:
        """Gives whether there was no tombstone yet. One that a person left stays theirs."""
        entry = revisions.find(connection, iri)
        if entry and entry.withdrawn:
            return False
        if entry and self._server.sends_copies and not is_a_copy(entry.schema):
            return False  # what is published came from the record's own repository
        catalog.leave_tombstone(connection, iri, reason)
        revisions.mark_harvested_tombstone(connection, iri)
        return True


def _named_by(identifier: str) -> str | None:
    """RADAR's identifiers are the datasets' own, so one that was never taken gets a tombstone too."""
    is_dataset = bare_doi(identifier) or identifier.startswith("RADAR/")
    return dataset_iri(identifier) if is_dataset else None
