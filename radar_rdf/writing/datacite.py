"""A dataset as DataCite 4.6 XML: the document around what the mapping gives."""

from collections.abc import Iterator
from itertools import chain
from typing import Any

from lxml import etree

from radar_rdf.model.fields import Field
from radar_rdf.model.radar import DatasetRecord
from radar_rdf.model.record import Record
from radar_rdf.writing.accounting import Account
from radar_rdf.writing.datacite_mapping import MAPPING, NAMESPACE, doi, element
from radar_rdf.writing.documents import Wanted, Written
from radar_rdf.writing.losses import NOT_CARRIED
from radar_rdf.writing.markup import Element, root_element, serialised

_XSD = "https://schema.datacite.org/meta/kernel-4.6/metadata.xsd"
_REQUIRED: dict[str, tuple[Field[Any], str]] = {
    "identifier": (DatasetRecord.identifier, "DOI"),
    "creator": (DatasetRecord.creators, "creator with a name"),
    "title": (DatasetRecord.title, "title"),
    "publisher": (DatasetRecord.publishers, "publisher"),
    "publicationYear": (DatasetRecord.publication_year, "publicationYear of four digits"),
    "resourceType": (DatasetRecord.resource, "resourceType from the list"),
}
_UNWRAPPED = {"identifier", "publisher", "publicationYear", "resourceType", "language", "version"}


def holds(record: Record) -> bool:
    """A valid RADAR record may lack these two, and DataCite needs them."""
    return isinstance(record, DatasetRecord) and bool(doi(record) and record.publication_year)


def write(record: DatasetRecord, _wanted: Wanted) -> Written:
    account = Account(record)
    root = root_element(NAMESPACE, "resource", default=NAMESPACE, xsd=_XSD)
    parents: dict[str, Element] = {}
    for item in chain(MAPPING.apply(account), _package(record)):
        name = etree.QName(item).localname
        if name not in parents:
            parents[name] = root if name in _UNWRAPPED else _wrapper(root, name)
        parents[name].append(item)
    for name, (row, lacking) in _REQUIRED.items():
        if name not in parents:
            line = record.entries.get(row, [record])[0].line
            message = f"the record has no {lacking}, which DataCite requires"
            account.losses.error("datacite-required", line, message, field=row.name)
    account.report_unused(record, "DataCite has no place for it as it is")
    if record.package.files:
        message = "the package's list of files was left out, but for its size and formats"
        account.losses.warning(NOT_CARRIED, None, message)
    return Written(serialised(root), tuple(account.losses.findings))


def _wrapper(root: Element, name: str) -> Element:
    wrapper = element("rightsList" if name == "rights" else f"{name}s")
    root.append(wrapper)
    return wrapper


def _package(record: DatasetRecord) -> Iterator[Element]:
    if record.package.size is not None:
        yield element("size", f"{record.package.size} bytes")
    for media_type in sorted({file.media_type for file in record.package.files if file.media_type}):
        yield element("format", media_type)
