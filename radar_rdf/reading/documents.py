"""A document's bytes to the records in it, whatever kind of document it is."""

from collections.abc import Iterator
from typing import NamedTuple

from radar_rdf.model.errors import ReadError
from radar_rdf.model.findings import NOT_A_RECORD, Finding
from radar_rdf.model.record import Record
from radar_rdf.reading import markup, oai, packages, radar, rdf, re3data, syntaxes
from radar_rdf.reading.markup import Element
from radar_rdf.reading.notes import Notes


class Document(NamedTuple):
    name: str
    data: bytes
    in_folder: bool = False
    """Whether it was come upon rather than named, and so need not be a record."""


def read_document(document: Document, schema: str | None = None) -> Iterator[Record | Finding]:
    """What can't be read gives its finding in place of a record."""
    notes = Notes(document.name)
    try:
        if packages.Contents.is_packed(document.data):
            yield packages.read_package(document.data, document.name, schema)
            return
        if syntax := syntaxes.syntax_of(document.name, document.data):
            yield from rdf.read_records(document.data, syntax, notes, schema)
            return
        root = markup.parse(document.data, notes)
        if oai.Reply.matches(root):
            yield from _read_reply(oai.Reply(root), notes, schema)
        else:
            yield from _read_root(root, document.data, notes, schema)
    except ReadError as error:
        yield error.finding


def read_again(source: bytes, file: str, version: str) -> Record:
    """A record from its own `source`."""
    item = next(read_document(Document(file, source), version))
    if isinstance(item, Finding):
        raise ReadError(item)
    return item


def _read_root(root: Element, source: bytes, notes: Notes, schema: str | None) -> Iterator[Record]:
    if re3data.matches(root):
        yield from re3data.read(root, notes)
        return
    element = radar.find(root, notes)
    kind = radar.kind_of(element) if element else None
    if element is None or kind is None:
        where = f" in {root.namespace}" if root.namespace else ""
        message = f"this is no RADAR or re3data record: its root is <{root.name}>{where}"
        raise notes.refusal(NOT_A_RECORD, root.line, message)
    record = radar.read_element(kind, element, notes, schema=schema)
    record.source = source
    yield record


def _read_reply(reply: oai.Reply, notes: Notes, schema: str | None) -> Iterator[Record | Finding]:
    if reply.error_code not in (None, oai.NO_RECORDS):
        message = f"this OAI-PMH reply is the error {reply.error_code}: {reply.error_text}"
        raise notes.refusal(NOT_A_RECORD, None, message)
    items = [item for item in reply.items() if not item.deleted]
    if not items:
        raise notes.refusal(NOT_A_RECORD, None, "this OAI-PMH reply holds no record's metadata")
    for item in items:
        yield from read_item(item, notes.fork(), schema)


def read_item(item: oai.Item, notes: Notes, schema: str | None) -> Iterator[Record | Finding]:
    """One bad record of a reply costs only itself."""
    if item.metadata is None:
        yield item.lacking(notes, item.line)
        return
    try:
        yield from _read_root(item.metadata, item.metadata.serialised(), notes, schema)
    except ReadError as error:
        yield error.finding
