"""A record as RADAR XML, by the field tables."""

from lxml import etree

from radar_rdf.model.fields import Part
from radar_rdf.model.findings import Finding
from radar_rdf.model.radar import DatasetRecord, Package, RadarRecord
from radar_rdf.model.values import Listed, Value
from radar_rdf.reading.radar import ROOTS
from radar_rdf.writing.documents import Wanted, Written
from radar_rdf.writing.losses import NOT_CARRIED, Losses
from radar_rdf.writing.markup import Element, root_element, serialised
from radar_rdf.writing.versions import in_version

_XSD = "https://www.radar-service.eu/schemas/descriptive/radar/v{version}/Radar{kind}.xsd"


def write(record: RadarRecord, wanted: Wanted) -> Written:
    losses = Losses(record.file)
    copy = in_version(record, wanted.version, losses)
    if isinstance(record, DatasetRecord) and isinstance(copy, DatasetRecord):
        files = record.package.files
        if files:
            message = "the package's list of files was left out: a RADAR record has none"
            losses.warning(NOT_CARRIED, None, message)
        # These stay with the copy, so that checking it still reports them.
        copy.package = Package(tuple(f for f in files if isinstance(f.description, Finding)))
    copy.source = document(copy)
    return Written(copy.source, tuple(losses.findings), copy)


def document(record: RadarRecord) -> bytes:
    """The record as it stands, in its own version."""
    name, namespaces = ROOTS[type(record)]
    xsd = _XSD.format(version=record.schema_version, kind=name.removeprefix("radar"))
    root = root_element(namespaces.root, name, default=namespaces.elements, xsd=xsd)
    _fill(root, record, namespaces.elements)
    return serialised(root)


def _fill(element: Element, part: Part, namespace: str) -> None:
    for row in part.fields:
        values = part.entries.get(row)
        if not values:
            continue
        if row.is_attribute:
            element.set(row.name, _spelled(values[0]))
        elif row.is_own_text:
            element.text = _spelled(values[0])
        else:
            parent = element
            if row.wrapper:
                parent = etree.SubElement(element, etree.QName(namespace, row.wrapper))
            for value in values:
                child = etree.SubElement(parent, etree.QName(namespace, row.name))
                if isinstance(value, Part):
                    _fill(child, value, namespace)
                else:
                    child.text = _spelled(value)


def _spelled(value: Value) -> str:
    """Free text stays as it was written. A value with a list or a form is in RADAR's spelling."""
    return value.text if isinstance(value, Listed) or value.pattern else value.written
