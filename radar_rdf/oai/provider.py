"""Answers the six verbs of OAI-PMH 2.0 from a store."""

import hashlib
import logging
import sqlite3
from collections.abc import Iterable
from contextlib import suppress
from xml.sax.saxutils import escape, quoteattr

from lxml import etree

from radar_rdf.model.description import Dataset, Overlay
from radar_rdf.model.errors import StoreError
from radar_rdf.oai.formats import METADATA_FORMATS, MetadataFormat
from radar_rdf.oai.requests import TOKEN, Place, ProtocolError, checked
from radar_rdf.reading.oai import NAMESPACE, NO_RECORDS, NO_SUCH_RECORD
from radar_rdf.schemas import describe
from radar_rdf.store import announcements, fingerprint, revisions
from radar_rdf.store.announcements import Announcements, Header, Selection
from radar_rdf.store.database import Database, get_state, now
from radar_rdf.store.overlay import SiteIdentity

RECORDS_PER_PAGE = 100
NO_CONTACT = "contact_email-is-unset@unset.invalid"
"""The protocol's schema requires an address, and no mail is ever delivered to .invalid."""

_BYTES_PER_PAGE = 5_000_000
_MILLISECONDS_TO_WAIT_FOR_A_WRITER = 2000
_ROOT = {
    "xmlns": NAMESPACE,
    "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
    "xsi:schemaLocation": f"{NAMESPACE} {NAMESPACE}OAI-PMH.xsd",
}

_log = logging.getLogger(__name__)


class Provider:
    def __init__(self, database: Database, identity: SiteIdentity) -> None:
        self._database = database
        self._identity = identity
        self._started = now()
        self._is_edition_noted = False

    def answer(self, given: Iterable[tuple[str, str]], home: str) -> bytes:
        """`home` is the site's address."""
        self._note_edition()
        moment, arguments = now(), {}
        try:
            arguments = checked(given)
            with self._database.reading() as connection:
                listed = Announcements(connection, moment, self._floor(connection))
                content = _Answer(listed, self._identity, home).to(arguments)
        except ProtocolError as error:
            content = _text("error", str(error), code=error.code)
        head = _text("responseDate", moment), _text("request", f"{home}oai", **arguments)
        declaration = b'<?xml version="1.0" encoding="UTF-8"?>\n'
        return declaration + _element("OAI-PMH", *head, content, **_ROOT) + b"\n"

    @property
    def _edition(self) -> str:
        """All that decides what a harvester gets, beside the records."""
        settings, identity = self._identity.settings, self._identity
        said = (settings.base_url, identity.overlay(""), fingerprint.running().harvested)
        return hashlib.sha256(repr(said).encode()).hexdigest()

    def _note_edition(self) -> None:
        """This is all that a site ever writes. Where it can't, `_floor` makes up for that."""
        if self._is_edition_noted:
            return
        with self._database.reading() as connection:
            self._is_edition_noted = announcements.edition(connection)[0] == self._edition
        if not self._is_edition_noted:
            with suppress(StoreError), self._database.maintaining() as connection, connection:
                connection.execute(f"PRAGMA busy_timeout = {_MILLISECONDS_TO_WAIT_FOR_A_WRITER}")
                connection.execute("BEGIN IMMEDIATE")
                announcements.begin_edition(connection, self._edition, now())

    def _floor(self, connection: sqlite3.Connection) -> str:
        """The time since which every record has had its present form."""
        name, since = announcements.edition(connection)
        return since if name == self._edition else max(since, self._started)


class _Answer:
    def __init__(self, listed: Announcements, identity: SiteIdentity, home: str) -> None:
        self._listed = listed
        self._identity = identity
        self._home = home
        self._overlay: Overlay = identity.overlay(home)

    def to(self, arguments: dict[str, str]) -> bytes:
        verb = arguments["verb"]
        verbs = {
            "Identify": self._identify,
            "ListMetadataFormats": self._formats,
            "ListSets": self._sets,
            "GetRecord": self._get_record,
        }
        return _element(verb, *verbs.get(verb, self._list)(arguments))

    def _identify(self, _arguments: dict[str, str]) -> list[bytes]:
        return [
            _text("repositoryName", self._identity.name),
            _text("baseURL", f"{self._home}oai"),
            _text("protocolVersion", "2.0"),
            _text("adminEmail", self._identity.settings.contact_email or NO_CONTACT),
            _text("earliestDatestamp", self._listed.earliest()),
            _text("deletedRecord", "persistent"),
            _text("granularity", "YYYY-MM-DDThh:mm:ssZ"),
        ]

    def _formats(self, arguments: dict[str, str]) -> list[bytes]:
        """Only those that some record has, since a harvester chooses by this list."""
        has = (lambda _format: True) if self._listed.is_empty() else self._listed.any_has
        if "identifier" in arguments:
            header = self._listed.header(self._dataset(arguments["identifier"]))
            if not header or header.deleted:
                raise ProtocolError("noMetadataFormats", "this record is deleted")
            has = header.has
        return [
            _element(
                "metadataFormat",
                _text("metadataPrefix", prefix),
                _text("schema", row.xsd),
                _text("metadataNamespace", row.namespace),
            )
            for prefix, row in METADATA_FORMATS.items()
            if has(row.needs)
        ]

    def _sets(self, arguments: dict[str, str]) -> list[bytes]:
        if TOKEN in arguments:
            raise ProtocolError("badResumptionToken", "the sets come in one list, with no token")
        self._require_sets()
        sets = self._listed.sets().items()
        return [_element("set", _text("setSpec", s), _text("setName", name)) for s, name in sets]

    def _require_sets(self) -> None:
        if self._listed.is_empty():
            raise ProtocolError("noSetHierarchy", "there are no sets until there is a record")

    def _get_record(self, arguments: dict[str, str]) -> list[bytes]:
        dataset, row = self._dataset(arguments["identifier"]), _format(arguments["metadataPrefix"])
        header = self._listed.header(dataset, row.needs)
        record = header and self._record(header, row)
        if record is None:
            message = f"this record can't be given as {arguments['metadataPrefix']}"
            raise ProtocolError("cannotDisseminateFormat", message)
        return [record]

    def _list(self, arguments: dict[str, str]) -> list[bytes]:
        store_id = get_state(self._listed.connection, "id") or ""
        place = Place.of(arguments, store_id)
        row = _format(place.prefix)
        if place.set:
            self._require_sets()
        selection = Selection(row.needs, place.set, place.since, place.until)
        page: list[bytes] = []
        turn, size, has_more = place.after_turn, 0, False
        for header in self._listed.headers(selection, turn):
            if has_more := len(page) == RECORDS_PER_PAGE or size > _BYTES_PER_PAGE:
                break
            turn = header.turn
            if (
                entry := self._record(header, row)
                if place.verb == "ListRecords"
                else _header(header)
            ):
                page.append(entry)
                size += len(entry)
        if not page:
            raise ProtocolError(NO_RECORDS, "no record fits these arguments")
        if has_more or place.sent:
            sent = place.sent + len(page)
            # It is counted once. A record that has changed since comes twice.
            total = max(place.total or self._listed.count(selection), sent + has_more)
            token = place._replace(after_turn=turn, sent=sent, total=total).token(store_id)
            counts = {"completeListSize": str(total), "cursor": str(place.sent)}
            page.append(_text(TOKEN, token if has_more else "", **counts))
        return page

    def _dataset(self, identifier: str) -> int:
        entry = revisions.find(self._listed.connection, identifier)
        if entry and self._listed.header(entry.id):
            return entry.id
        raise ProtocolError(NO_SUCH_RECORD, "there is no dataset with this identifier")

    def _record(self, header: Header, row: MetadataFormat) -> bytes | None:
        """None if it can't be written, which must not cost a harvester the rest of its page."""
        if header.deleted:
            return _element("record", _header(header))
        entry = revisions.by_iri(self._listed.connection, header.iri)
        try:
            dataset = entry and entry.is_intact and describe(entry.read(), self._overlay)
            if not isinstance(dataset, Dataset):
                raise StoreError("its source is not what was stored")
            metadata = row.write(dataset)
            etree.fromstring(metadata)
        except Exception as error:  # noqa: BLE001 - whatever the fault, it is this record's alone
            _log.error("%s is left out of an OAI-PMH reply: %s", header.iri, error)
            return None
        return _element("record", _header(header), _element("metadata", metadata))


def _format(prefix: str) -> MetadataFormat:
    if prefix not in METADATA_FORMATS:
        raise ProtocolError("cannotDisseminateFormat", f"use {', '.join(METADATA_FORMATS)}")
    return METADATA_FORMATS[prefix]


def _header(header: Header) -> bytes:
    return _element(
        "header",
        _text("identifier", header.iri),
        _text("datestamp", header.datestamp),
        *(_text("setSpec", spec) for spec in header.sets.split()),
        **({"status": "deleted"} if header.deleted else {}),
    )


def _element(name: str, /, *children: bytes, **attributes: str) -> bytes:
    """From bytes, since lxml would take a record's namespace declarations out of it."""
    start = "".join([name, *(f" {key}={quoteattr(value)}" for key, value in attributes.items())])
    return b"".join([f"<{start}>".encode(), *children, f"</{name}>".encode()])


def _text(name: str, text: str, /, **attributes: str) -> bytes:
    return _element(name, escape(text).encode(), **attributes)
