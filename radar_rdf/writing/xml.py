"""XML documents: a record in its own schema by its field tables, and in another by a mapping."""

from collections.abc import Mapping
from typing import Any

from lxml import etree

from radar_rdf.mappings import datacite as to_datacite
from radar_rdf.mappings.engine import Element, fill_element
from radar_rdf.mappings.radar import draft
from radar_rdf.mappings.tables import XmlMapping
from radar_rdf.model.description import Dataset, Description
from radar_rdf.model.errors import ReadError
from radar_rdf.model.fields import Field, Part
from radar_rdf.model.findings import NOT_CARRIED, Finding, Reporter, quoted
from radar_rdf.model.losses import Losses
from radar_rdf.model.markup import NOT_IN_XML
from radar_rdf.model.record import Package, Record
from radar_rdf.model.schema import SCHEMA_LOCATIONS
from radar_rdf.model.values import Listed, Value
from radar_rdf.reading.xml import parse
from radar_rdf.schemas.datacite.fields import DataCiteRecord
from radar_rdf.schemas.radar.fields import RadarRecord
from radar_rdf.schemas.radar.schema import NEWEST
from radar_rdf.schemas.radar.versions import in_version
from radar_rdf.writing import Wanted, Written, valid_datacite

_LAST_LINE = 65534
"""That an element can remember, for the findings of a writer that works from it."""
DATACITE_XSD = f"https://schema.datacite.org/meta/kernel-{valid_datacite.VERSION}/metadata.xsd"
_RADAR_XSD = "https://www.radar-service.eu/schemas/descriptive/radar/v{version}/Radar{kind}.xsd"


def by_mapping(mapping: XmlMapping, description: Description, _wanted: Wanted) -> Written:
    losses = Losses(description.record)
    root = _mapped(mapping, description, losses)
    return Written(_serialised(root), tuple(losses.findings))


def datacite(_mapping: XmlMapping, description: Description, _wanted: Wanted) -> Written:
    losses = Losses(description.record)
    root = datacite_element(description, losses)
    etree.indent(root)  # first, or it would add space around each <br/>
    if isinstance(description.record, DataCiteRecord):
        _restore_breaks(root, description.record)
    return Written(_document(root), tuple(losses.findings))


def _restore_breaks(root: Element, record: Record) -> None:
    """A description is read with a new line for each <br/>. Only the source tells them apart."""
    texts = [one for one in root.iterfind("{*}descriptions/*") if "\n" in (one.text or "")]
    broken = _broken_texts(record) if texts else {}
    for description in texts:
        description.text, *further = broken.get(description.text or "", [description.text or ""])
        for line in further:
            etree.SubElement(description, etree.QName(root.nsmap[None], "br")).tail = line


def _broken_texts(record: Record) -> dict[str, list[str]]:
    """Each description of an XML source, with the pieces between its <br/>s."""
    try:
        source = parse(record.source, Reporter(record.file), is_stored=True).node
    except ReadError:  # JSON or Turtle
        return {}
    found = {}
    for one in source.iter("{*}description") if source is not None else ():
        pieces = [one.text or "", *(child.tail or "" for child in one.iterfind("{*}br"))]
        found["\n".join(pieces)] = pieces
    return found


def datacite_element(description: Description, losses: Losses) -> Element:
    """Any dataset as DataCite's `resource`, which is valid if `gives_valid_datacite`."""
    record, mapping = description.record, to_datacite.MAPPING
    if not isinstance(record, DataCiteRecord):
        return _mapped(mapping, description, losses)
    losses.source_text = record.source_text
    if record.schema_version != valid_datacite.VERSION:
        _report_version(record, f"DataCite {valid_datacite.VERSION}", losses)
    root = _root(mapping.namespace, mapping.root, DATACITE_XSD, {None: mapping.namespace})
    _fill(root, valid_datacite.valid_copy(record, losses), mapping.namespace, losses)
    if isinstance(description, Dataset) and not description.access_terms:
        fill_element(root, to_datacite.ACCESS, description, description, losses)
    for row in valid_datacite.lacking(record):
        _report_lack(mapping, f"valid {row.name}", row, record, losses)
    return root


def gives_valid_datacite(description: Description) -> bool:
    if isinstance(description.record, DataCiteRecord):
        return not valid_datacite.lacking(description.record)
    return not to_datacite.MAPPING.lacking(description)


def _mapped(mapping: XmlMapping, description: Description, losses: Losses) -> Element:
    prefixes = mapping.prefixes or {None: mapping.namespace}
    root = _root(mapping.namespace, mapping.root, mapping.xsd, prefixes)
    fill_element(root, mapping.table_for(description), description, description, losses)
    for source, name in mapping.lacking(description):
        row = next(row for row in source.fields(description) if isinstance(row, Field))
        _report_lack(mapping, name, row, description.record, losses)
    if mapping.loses:
        losses.info(NOT_CARRIED, None, f"{mapping.name} has no place for {mapping.loses}")
    else:
        losses.report_unused(description.record, f"{mapping.name} has no place for it as it is")
    return root


def _report_lack(
    mapping: XmlMapping, name: str, row: Field[Any], record: Record, losses: Losses
) -> None:
    line = record.entries.get(row, [record])[0].line
    message = f"the record has no {name}, which {mapping.name} requires"
    losses.error(mapping.rule, line, message, field=row.name)


def _report_version(record: Record, written_as: str, losses: Losses) -> None:
    losses.info("version", record.line, f"{record.schema} was written as {written_as}")


def is_radars(description: Description) -> bool:
    """Of any other record, `radar` makes only a draft."""
    return isinstance(description.record, RadarRecord)


def radar(description: Description, wanted: Wanted) -> Written:
    record, losses = description.record, Losses(description.record)
    version, losses.source_text = wanted.version or NEWEST, record.source_text
    if isinstance(description, Dataset) and not is_radars(description):
        record = draft(description, losses)
    elif version != record.schema_version:
        _report_version(record, f"RADAR {version}", losses)
    copy = in_version(record, version, losses)
    if files := record.package.files:
        message = "the package's list of files was left out: a RADAR record has none"
        losses.warning(NOT_CARRIED, None, message)
        # These stay with the copy, so that checking it still reports them.
        copy.package = Package(tuple(file for file in files if isinstance(file.record, Finding)))
    name, namespaces = copy.element_name, copy.namespaces
    xsd = radar_xsd(type(copy), copy.schema_version)
    root = _root(namespaces.root, name, xsd, {None: namespaces.elements}, radar=namespaces.root)
    _fill(root, copy, namespaces.elements, losses)
    copy.source = _serialised(root)
    return Written(copy.source, tuple(losses.findings), copy)


def radar_xsd(kind: type[Record], version: str) -> str:
    """The address of the XSD for a dataset's or a file's record."""
    return _RADAR_XSD.format(version=version, kind=kind.element_name.removeprefix("radar"))


def _root(
    namespace: str, name: str, xsd: str, default: Mapping[str | None, str], **prefixes: str
) -> Element:
    location = etree.QName(SCHEMA_LOCATIONS[0])
    declared = dict(default) | {"xsi": str(location.namespace), **prefixes}
    return etree.Element(
        etree.QName(namespace, name), {location.text: f"{namespace} {xsd}"}, declared
    )


def _serialised(root: Element) -> bytes:
    etree.indent(root)
    return _document(root)


def _document(root: Element) -> bytes:
    declaration = b'<?xml version="1.0" encoding="UTF-8"?>\n'
    return declaration + etree.tostring(root, encoding="utf-8") + b"\n"


def _fill(element: Element, part: Part, namespace: str, losses: Losses) -> None:
    for row in part.fields:
        values = part.entries.get(row)
        if not values:
            continue
        if row.is_attribute:
            element.set(row.key, _spelled(values[0], row.name, losses))
        elif row.is_own_text:
            element.text = _spelled(values[0], etree.QName(element).localname, losses)
        else:
            parent = element
            if row.wrapper:
                parent = etree.SubElement(element, etree.QName(namespace, row.wrapper))
            for value in values:
                child = etree.SubElement(parent, etree.QName(namespace, row.name))
                child.sourceline = value.line if value.line <= _LAST_LINE else 0  # type: ignore[misc]
                if isinstance(value, Part):
                    _fill(child, value, namespace, losses)
                else:
                    child.text = _spelled(value, row.name, losses)


def _spelled(value: Value, name: str, losses: Losses) -> str:
    """Free text stays as it was written. A value with a list or a form is spelled as the XSD's."""
    given = value.text if isinstance(value, Listed) or value.pattern else value.written
    spelled, replaced = NOT_IN_XML.subn(" ", given)
    if replaced:
        losses.changed(value, quoted(spelled), "XML can't hold one of its characters", name)
    return spelled
