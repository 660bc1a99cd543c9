"""Follows an OAI-PMH list, and finds out whether it was complete.

A list that ends without an error can still lack records. RADAR's provider answers an outage with
`noRecordsMatch`, and leaves out records that it can't load. Its token names the last record sent,
and the next page starts after the place that this record has by then: if it has changed, it has
moved to the end, and all between is skipped.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from radar_rdf.model.errors import HarvestError
from radar_rdf.oai.client import Clock, Delivery, Selection, Server
from radar_rdf.oai.http import ServerFaultError
from radar_rdf.reading import oai

_ATTEMPTS = 3


class Observer(NamedTuple):
    say: Callable[[str], None]
    progress: Callable[[int, int | None], None]
    """Is told of each record: how many of its list have come, and of how many, if that is known."""


class Header(NamedTuple):
    identifier: str
    datestamp: datetime | None
    deleted: bool

    @classmethod
    def of(cls, item: oai.Item) -> "Header":
        return cls(item.identifier, item.datestamp, item.deleted)


@dataclass
class Listing:
    """What one pass through a list has shown."""

    headers: list[Header] = field(default_factory=list)
    page_ends: list[Header] = field(default_factory=list)
    """The last record of each page that had a token."""
    total: int | None = None
    """The greatest length that the server gave."""
    broke_off: bool = False
    """Whether a token was answered with `noRecordsMatch`."""
    ended: datetime | None = None
    complete: bool = False

    def add(self, reply: oai.Reply) -> None:
        self.broke_off = bool(self.headers) and reply.error_code is not None
        self.headers += map(Header.of, reply.items())
        if reply.token:
            self.page_ends += self.headers[-1:]
        if reply.total is not None:
            self.total = max(reply.total, self.total or 0)
        self.ended = reply.date

    def by_identifier(self) -> dict[str, Header]:
        return {header.identifier: header for header in self.headers if header.identifier}

    def newest(self, until: datetime) -> datetime | None:
        return max((stamp for stamp in self._datestamps() if stamp <= until), default=None)

    def changed_after(self, start: datetime) -> bool:
        """Whether it shows that the server's records changed between its pages."""
        fresh = any(start < stamp <= (self.ended or stamp) for stamp in self._datestamps())
        return bool(self.page_ends) and (fresh or self.count < len(self.headers))

    @property
    def count(self) -> int:
        return len(self.by_identifier()) + sum(not header.identifier for header in self.headers)

    @property
    def missing(self) -> int:
        return max(0, (self.total or 0) - self.count)

    @property
    def fault(self) -> str:
        if self.missing:
            return f"the list ended after {self.count:,} of {self.total:,} records"
        if self.broke_off:
            return f"the list ended with {oai.NO_RECORDS} on a later page"
        return "the list may have skipped records that changed places between its pages"

    def _datestamps(self) -> Iterator[datetime]:
        return (header.datestamp for header in self.headers if header.datestamp)


class Lists:
    """One run's lists. `had_records` says whether the server is known to have listed any."""

    def __init__(
        self, server: Server, clock: Clock, observer: Observer, *, had_records: bool
    ) -> None:
        self._server = server
        self._clock = clock
        self._observer = observer
        self._had_records = had_records

    def follow(
        self, selection: Selection, take: Callable[[Iterable[list[Delivery]]], None]
    ) -> Listing:
        """Gives `take` the pages of each pass, so a record may come more than once."""
        delivered: set[Header] = set()

        def one_pass() -> Listing:
            listing = Listing()
            try:
                take(self._pages(selection, listing, delivered))
            except ServerFaultError as error:
                # Cutting a malformed page into records would be a guess at where the faulty one ends.
                self._observer.say(f"{error}: asking for each record by itself")
            else:
                if listing.headers:
                    return listing
                if not self._is_up():
                    self._observer.say(
                        f"warning: {self._server.url} lists no record: it is empty, or has an outage"
                    )
                    return listing
            # Listed first, since a token may expire while a page's records are fetched. After an
            # empty list, this also shows whether an outage ended just before `_is_up` asked.
            listing = self._headers(selection)
            take(self._one_by_one(listing, delivered))
            return listing

        return self._checked(selection, one_pass)

    def inventory(self) -> Listing:
        """The headers of all the server's records."""
        return self._checked(Selection(), lambda: self._headers(Selection()))

    def fetch(self, header: Header) -> Delivery:
        """A record that the server has listed."""
        if header.deleted:
            return Delivery(header.identifier, None)
        if delivery := self._server.record(header.identifier):
            return delivery
        self._is_up()
        return self._server.undelivered(header.identifier, oai.NO_SUCH_RECORD)

    def _pages(
        self, selection: Selection, listing: Listing, delivered: set[Header]
    ) -> Iterator[list[Delivery]]:
        for reply in self._server.records(selection):
            start = len(listing.headers)
            listing.add(reply)
            delivered.update(listing.headers[start:])
            self._had_records |= bool(delivered)
            yield [self._server.delivery(item) for item in reply.items()]
            for done in range(start, len(listing.headers)):
                self._observer.progress(done + 1, listing.total)

    def _one_by_one(self, listing: Listing, delivered: set[Header]) -> Iterator[list[Delivery]]:
        for done, header in enumerate(listing.headers, 1):
            if header not in delivered:
                delivered.add(header)
                yield [self.fetch(header)]
            self._observer.progress(done, len(listing.headers))

    def _headers(self, selection: Selection) -> Listing:
        listing = Listing()
        for reply in self._server.headers(selection):
            listing.add(reply)
        self._had_records |= bool(listing.headers)
        if not listing.headers:
            self._is_up()
        return listing

    def _first_page(self, selection: Selection) -> set[str]:
        return {item.identifier for item in next(self._server.headers(selection)).items()}

    def _is_up(self) -> bool:
        """Whether it lists any record at all. Stops the harvest if it once did, and now does not."""
        if self._first_page(Selection()):
            return True
        if self._had_records:
            raise HarvestError(
                f"{self._server.url}: the server had records and now lists none,"
                " so it seems to have an outage: harvest again later"
            )
        return False

    def _checked(self, selection: Selection, one_pass: Callable[[], Listing]) -> Listing:
        """Repeats a list until it is complete, or until it is plain that it will not get longer."""
        name = self._server.url + (f", set {selection.set_spec}" if selection.set_spec else "")
        previous = None
        for attempt in range(1, _ATTEMPTS + 1):
            listing = one_pass()
            if self._has_no_skip(listing, previous):
                if not listing.missing and not listing.broke_off:
                    listing.complete = bool(listing.headers)
                    return listing
                if previous and self._really_ends(selection, listing, previous):
                    listing.complete = listing.count == listing.total
                    if not listing.complete:
                        self._observer.say(
                            f"warning: {name}: {listing.fault} again, and the server shows no"
                            " others: the next harvest asks from the same date"
                        )
                    return listing
            if attempt < _ATTEMPTS:
                self._observer.say(f"{listing.fault}: listing again")
            previous = listing
        raise HarvestError(f"{name}: {listing.fault}: the next harvest asks from the same date")

    def _has_no_skip(self, listing: Listing, previous: Listing | None) -> bool:
        """Counting can't tell, as new records may make up for skipped ones."""
        if previous is None:
            # Tokens that are offsets skip when any record moves. On a busy server some record
            # always does, so this is a reason for a second pass only.
            if listing.changed_after(self._clock.now):
                return False
        elif listing.headers == previous.headers:  # a record that had moved would have shown
            return True
        return all(
            end.datestamp and end.datestamp == self._server.datestamp(end.identifier)
            for end in listing.page_ends
        )

    def _really_ends(self, selection: Selection, listing: Listing, previous: Listing) -> bool:
        """Tells a wrong total, or a token too many, from a list that is cut short each time."""
        if listing.missing != previous.missing or (listing.missing and listing.broke_off):
            return False
        since = self._clock.spell(listing.newest(until=self._clock.now)) or selection.since
        last = self._first_page(selection._replace(since=since))
        return bool(last) and last <= {header.identifier for header in listing.headers}
