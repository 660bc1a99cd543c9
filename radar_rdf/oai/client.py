"""Asks an OAI-PMH server for its records."""

from collections.abc import Iterator
from datetime import datetime
from typing import NamedTuple
from urllib.parse import quote, urlencode, urlsplit

from radar_rdf.model.errors import HarvestError, ReadError, UsageError
from radar_rdf.model.findings import Finding, Reporter
from radar_rdf.oai.http import RetryPolicy, ServerFaultError, fetch
from radar_rdf.reading import oai, xml
from radar_rdf.reading.documents import Document


class Delivery(NamedTuple):
    identifier: str
    content: Document | Finding | None
    """None if the record is deleted."""


class Selection(NamedTuple):
    """Which records a list is to have. By default, all."""

    set_spec: str = ""
    since: str = ""


class Clock(NamedTuple):
    now: datetime
    counts_seconds: bool

    def spell(self, moment: datetime | None) -> str:
        if moment is None:
            return ""
        day = moment.date().isoformat()
        return f"{day}T{moment:%H:%M:%S}Z" if self.counts_seconds else day


class _UnreadableError(ServerFaultError):
    def __init__(self, finding: Finding) -> None:
        super().__init__(f"{finding.place}: {finding.message}")
        self.finding = finding


class Server:
    def __init__(self, url: str, policy: RetryPolicy) -> None:
        self.url = _base_url(url)
        self._policy = policy
        self.prefix = oai.PREFIXES[0]

    def clock(self) -> Clock:
        reply = self._ask("Identify", {})
        if reply.date is None:
            raise HarvestError(f"{self.url}: the reply has no valid responseDate")
        return Clock(reply.date, reply.counts_seconds)

    def best_prefix(self) -> str:
        """A server that does not say what it offers may still have RADAR's format."""
        try:
            offered = self._ask("ListMetadataFormats", {}).prefixes
        except HarvestError:
            offered = []
        for prefix in oai.PREFIXES:
            if prefix in offered or not offered:
                return prefix
        raise HarvestError(
            f"{self.url} offers {', '.join(offered)}, and none of {', '.join(oai.PREFIXES)}"
        )

    @property
    def sends_copies(self) -> bool:
        """Whether it is asked for DataCite's format, and not a repository's own."""
        return self.prefix != oai.PREFIXES[0]

    @property
    def key(self) -> str:
        """What a store's harvest state goes by: each format has its own."""
        return f"{self.url}?metadataPrefix={self.prefix}" if self.sends_copies else self.url

    def records(self, selection: Selection) -> Iterator[oai.Reply]:
        return self._list("ListRecords", selection)

    def headers(self, selection: Selection) -> Iterator[oai.Reply]:
        return self._list("ListIdentifiers", selection)

    def record(self, identifier: str) -> Delivery | None:
        """None if the server says that it has no such record, as it also may in an outage."""
        try:
            reply = self._get_record(identifier)
        except _UnreadableError as error:
            return Delivery(identifier, error.finding)
        except ServerFaultError:
            return self.undelivered(identifier, "it answers with HTTP 500")
        if reply.error_code == oai.NO_SUCH_RECORD:
            return None
        item = next(reply.items(), None)
        if item is None:
            return self.undelivered(identifier, reply.error_code or "its reply is empty")
        return self.delivery(item._replace(identifier=identifier))

    def datestamp(self, identifier: str) -> datetime | None:
        """The one that a record has now, or None if the server does not tell."""
        try:
            item = next(self._get_record(identifier).items(), None)
        except HarvestError:
            return None
        return item.datestamp if item else None

    def address_of(self, identifier: str) -> str:
        return self._address("GetRecord", self._naming(identifier))

    def delivery(self, item: oai.Item) -> Delivery:
        name = self.address_of(item.identifier)
        if item.deleted:
            return Delivery(item.identifier, None)
        if item.metadata is None:
            return Delivery(item.identifier, item.lacking(Reporter(name), None))
        return Delivery(item.identifier, Document(name, item.metadata.serialised()))

    def undelivered(self, identifier: str, cause: str) -> Delivery:
        reporter = Reporter(self.address_of(identifier))
        message = f"the server does not send this record: {cause}"
        return Delivery(identifier, reporter.refusal("not-delivered", None, message).finding)

    def _get_record(self, identifier: str) -> oai.Reply:
        return self._ask("GetRecord", self._naming(identifier), any_error=True)

    def _naming(self, identifier: str) -> dict[str, str]:
        # The prefix comes last, or an identifier's ending would be taken for a file's extension.
        return {"identifier": identifier, "metadataPrefix": self.prefix}

    def _list(self, verb: str, selection: Selection) -> Iterator[oai.Reply]:
        chosen = {
            "metadataPrefix": self.prefix,
            "set": selection.set_spec,
            "from": selection.since,
        }
        reply = self._ask(verb, {name: value for name, value in chosen.items() if value})
        tokens = set()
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
