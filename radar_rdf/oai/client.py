"""Asks an OAI-PMH server for its records."""

from collections.abc import Container, Iterator
from datetime import datetime
from typing import NamedTuple
from urllib.parse import quote, urlencode, urlsplit

from radar_rdf.model.errors import HarvestError, ReadError, UsageError
from radar_rdf.model.findings import Finding, Reporter
from radar_rdf.oai.http import RetryPolicy, ServerFaultError, fetch
from radar_rdf.reading import oai, xml
from radar_rdf.reading.documents import Document

_PREFIX = "radar"


class Delivery(NamedTuple):
    identifier: str
    content: Document | Finding | None
    """None if the record is deleted."""


class Page(NamedTuple):
    deliveries: list[Delivery]
    token: str | None
    """Where the list can be taken up again after it, if it can."""


class Clock(NamedTuple):
    now: datetime
    counts_seconds: bool

    def spell(self, moment: datetime) -> str:
        return moment.strftime("%Y-%m-%dT%H:%M:%SZ" if self.counts_seconds else "%Y-%m-%d")


class _UnreadableError(ServerFaultError):
    def __init__(self, finding: Finding) -> None:
        super().__init__(f"{finding.place}: {finding.message}")
        self.finding = finding


class Server:
    def __init__(self, url: str, policy: RetryPolicy) -> None:
        self.url = _base_url(url)
        self._policy = policy

    def clock(self) -> Clock:
        reply = self._ask("Identify", {})
        if reply.date is None:
            raise HarvestError(f"{self.url}: the reply has no valid responseDate")
        return Clock(reply.date, reply.counts_seconds)

    def pages(self, set_spec: str, since: str | None) -> Iterator[Page]:
        """If a page can't be read, the rest is asked for a record at a time.

        Cutting a malformed page into records would be a guess at where the faulty one ends.
        """
        chosen = {"metadataPrefix": _PREFIX, "set": set_spec, "from": since}
        arguments = {name: value for name, value in chosen.items() if value}
        delivered: set[str] = set()
        try:
            for page in self._record_pages(arguments):
                delivered.update(delivery.identifier for delivery in page.deliveries)
                yield page
        except ServerFaultError as error:
            self._policy.announce(f"{error}: asking for each record by itself")
            yield from self._one_by_one(arguments, delivered)

    def pages_from(self, token: str) -> Iterator[Page]:
        return self._record_pages({"resumptionToken": token})

    def record(self, identifier: str) -> Delivery | None:
        """None if the server no longer knows it."""
        try:
            reply = self._ask("GetRecord", _naming(identifier), any_error=True)
        except _UnreadableError as error:
            return Delivery(identifier, error.finding)
        except ServerFaultError:
            return self._undelivered(identifier, "it answers with HTTP 500")
        if reply.error_code == oai.NO_SUCH_RECORD:
            return None
        item = next(reply.items(), None)
        if item is None:
            return self._undelivered(identifier, reply.error_code or "its reply is empty")
        return self._delivery(item._replace(identifier=identifier))

    def address_of(self, identifier: str) -> str:
        return self._address("GetRecord", _naming(identifier))

    def _record_pages(self, arguments: dict[str, str]) -> Iterator[Page]:
        for reply in self._list("ListRecords", arguments):
            yield Page([self._delivery(item) for item in reply.items()], reply.token or None)

    def _one_by_one(self, arguments: dict[str, str], delivered: Container[str]) -> Iterator[Page]:
        # Listed first, since a token may expire while a page's records are fetched.
        listed = {
            item.identifier: item.deleted
            for reply in self._list("ListIdentifiers", arguments)
            for item in reply.items()
            if item.identifier not in delivered
        }
        for identifier, deleted in listed.items():
            delivery = Delivery(identifier, None) if deleted else self.record(identifier)
            yield Page([delivery or self._undelivered(identifier, oai.NO_SUCH_RECORD)], None)

    def _list(self, verb: str, arguments: dict[str, str]) -> Iterator[oai.Reply]:
        resumed = arguments.get("resumptionToken")
        tokens = {resumed}
        reply = self._ask(verb, arguments)
        if resumed and reply.error_code:  # an old token that matches nothing proves no end
            raise HarvestError(f"{self.url}: the resumption token has expired")
        while True:
            yield reply
            if not reply.token:
                return
            if reply.token in tokens:
                raise HarvestError(f"{self.url}: the resumption token {reply.token} came again")
            tokens.add(reply.token)
            reply = self._ask(verb, {"resumptionToken": reply.token})

    def _ask(self, verb: str, arguments: dict[str, str], *, any_error: bool = False) -> oai.Reply:
        address = self._address(verb, arguments)
        try:
            root = xml.parse(fetch(address, self._policy), Reporter(address))
        except ReadError as error:
            raise _UnreadableError(error.finding) from None
        reply = oai.Reply(root)
        if not oai.Reply.matches(root) or (reply.error_code is None and reply.verb != verb):
            raise HarvestError(f"{address}: this is no OAI-PMH reply to {verb}")
        if reply.error_code not in (None, oai.NO_RECORDS) and not any_error:
            raise HarvestError(f"{address}: {reply.error_code}: {reply.error_text}")
        return reply

    def _address(self, verb: str, arguments: dict[str, str]) -> str:
        return f"{self.url}?{urlencode({'verb': verb} | arguments, quote_via=quote)}"

    def _delivery(self, item: oai.Item) -> Delivery:
        name = self.address_of(item.identifier)
        if item.deleted:
            return Delivery(item.identifier, None)
        if item.metadata is None:
            return Delivery(item.identifier, item.lacking(Reporter(name), None))
        return Delivery(item.identifier, Document(name, item.metadata.serialised()))

    def _undelivered(self, identifier: str, cause: str) -> Delivery:
        reporter = Reporter(self.address_of(identifier))
        message = f"the server does not send this record: {cause}"
        return Delivery(identifier, reporter.refusal("not-delivered", None, message).finding)


def _naming(identifier: str) -> dict[str, str]:
    # The prefix comes last, or an identifier's ending would be taken for a file's extension.
    return {"identifier": identifier, "metadataPrefix": _PREFIX}


def _base_url(url: str) -> str:
    try:
        parts = urlsplit(url)
        valid = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        valid = False
    if not valid or not url.isascii() or " " in url:
        raise UsageError(f"{url} is no http or https address")
    if parts.username is not None:
        raise UsageError("the address holds a user name, which would be stored with every record")
    if parts.query or parts.fragment:
        raise UsageError(f"{url}: give the server's base address, without ? and what follows")
    return parts.geturl()
