"""A document's bytes to the records in it, whatever kind of document it is."""

from collections.abc import Iterator
from typing import NamedTuple

from radar_rdf.model.errors import ReadError
from radar_rdf.model.findings import NOT_A_RECORD, Finding, Reporter
from radar_rdf.model.record import Record
from radar_rdf.model.schema import Element
from radar_rdf.reading import json_records, oai, packages, rdf, syntaxes, xml
from radar_rdf.reading.elements import read_into
from radar_rdf.schemas import SCHEMAS


class Document(NamedTuple):
    name: str
    data: bytes
    in_folder: bool = False
    """Whether it was come upon rather than named, and so need not be a record."""
    restriction: str | None = None
    """Why the package that it lies in is not for the public, if it is not."""
    is_stored: bool = False
    """Whether a store has taken it already, so that no limit may refuse it now."""
    line: int | None = None
    """Its number, if it is one line of JSON Lines."""

    @property
    def is_json(self) -> bool:
        """Neither JSON-LD nor a package's listing counts."""
        return self.line is not None or (
            json_records.is_json(self.name, self.data)
            and not packages.Contents.is_packed(self.data)
        )


Found = Iterator[Document | Finding]


def read_document(document: Document, schema: str | None = None) -> Iterator[Record | Finding]:
    """What can't be read gives its finding in place of a record."""
    reporter, is_stored = Reporter(document.name), document.is_stored
    try:
        if document.is_json:
            yield from json_records.read_records(
                document.data, reporter, schema, line=document.line, is_stored=is_stored
            )
            return
        if packages.Contents.is_packed(document.data):
            yield packages.read_package(document.data, document.name, schema, is_stored=is_stored)
            return
        if syntax := syntaxes.syntax_of(document.name, document.data):
            yield from rdf.read_records(
                document.data, syntax, reporter, schema, is_stored=is_stored
            )
            return
        root = xml.parse(document.data, reporter, is_stored=is_stored)
        if oai.Reply.matches(root):
            yield from _read_reply(oai.Reply(root), reporter, schema)
        else:
            yield from _read_root(root, document.data, reporter, schema)
    except ReadError as error:
        yield error.finding


def read_again(source: bytes, file: str, version: str) -> Record:
    """A record from its own `source`."""
    item = next(read_document(Document(file, source, is_stored=True), version))
    if isinstance(item, Finding):
        raise ReadError(item)
    return item


def _read_root(
    root: Element, source: bytes, reporter: Reporter, version: str | None
) -> Iterator[Record]:
    for schema in SCHEMAS.values():
        if elements := schema.find(root, reporter):
            break
    else:
        where = f" in {root.namespace}" if root.namespace else ""
        message = f"this is no {' or '.join(SCHEMAS)} record: its root is <{root.name}>{where}"
        raise reporter.refusal(NOT_A_RECORD, root.line, message)
    for element in elements:
        own_reporter = reporter.fork()
        record = schema.start(element, own_reporter, version)
        record.source = record.source or source
        read_into(record, element, own_reporter)
        yield record


def _read_reply(
    reply: oai.Reply, reporter: Reporter, schema: str | None
) -> Iterator[Record | Finding]:
    if reply.error_code not in (None, oai.NO_RECORDS):
        message = f"this OAI-PMH reply is the error {reply.error_code}: {reply.error_text}"
        raise reporter.refusal(NOT_A_RECORD, None, message)
    items = [item for item in reply.items() if not item.deleted]
    if not items:
        raise reporter.refusal(NOT_A_RECORD, None, "this OAI-PMH reply holds no record's metadata")
    for item in items:
        yield from read_item(item, reporter.fork(), schema)


def read_item(item: oai.Item, reporter: Reporter, schema: str | None) -> Iterator[Record | Finding]:
    """One bad record of a reply costs only itself."""
    if item.metadata is None:
        yield item.lacking(reporter, item.line)
        return
    try:
        yield from _read_root(item.metadata, item.metadata.serialised(), reporter, schema)
    except ReadError as error:
        yield error.finding
