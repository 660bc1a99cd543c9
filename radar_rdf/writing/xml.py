"""XML documents: any that has a mapping, and RADAR's own, by its field tables."""

from lxml import etree

from radar_rdf.mappings.engine import Element, fill_element
from radar_rdf.mappings.tables import XmlMapping
from radar_rdf.model.description import Description
from radar_rdf.model.fields import Field, Part
from radar_rdf.model.findings import NOT_CARRIED, Finding
from radar_rdf.model.losses import Losses
from radar_rdf.model.record import Package
from radar_rdf.model.schema import SCHEMA_LOCATIONS
from radar_rdf.model.values import Listed, Value
from radar_rdf.schemas.radar.schema import NEWEST
from radar_rdf.schemas.radar.versions import in_version
from radar_rdf.writing import Wanted, Written

_RADAR_XSD = "https://www.radar-service.eu/schemas/descriptive/radar/v{version}/Radar{kind}.xsd"


def by_mapping(mapping: XmlMapping, description: Description, _wanted: Wanted) -> Written:
    record, losses = description.record, Losses(description.record)
    root = _root(mapping.namespace, mapping.root, mapping.xsd, {None: mapping.namespace})
    fill_element(root, mapping.table_for(description), description, description, losses)
    for source, name in mapping.lacking(description):
        row = next(row for row in source.fields(description) if isinstance(row, Field))
        line = record.entries.get(row, [record])[0].line
        message = f"the record has no {name}, which {mapping.name} requires"
        losses.error(mapping.rule, line, message, field=row.name)
    losses.report_unused(record, f"{mapping.name} has no place for it as it is")
    return Written(_serialised(root), tuple(losses.findings))


def radar(description: Description, wanted: Wanted) -> Written:
    record, losses = description.record, Losses(description.record)
    copy = in_version(record, wanted.version or NEWEST, losses)
    if files := record.package.files:
        message = "the package's list of files was left out: a RADAR record has none"
        losses.warning(NOT_CARRIED, None, message)
        # These stay with the copy, so that checking it still reports them.
        copy.package = Package(tuple(file for file in files if isinstance(file.record, Finding)))
    name, namespaces = copy.element_name, copy.namespaces
    xsd = _RADAR_XSD.format(version=copy.schema_version, kind=name.removeprefix("radar"))
    root = _root(namespaces.root, name, xsd, {None: namespaces.elements}, radar=namespaces.root)
    _fill(root, copy, namespaces.elements)
    copy.source = _serialised(root)
    return Written(copy.source, tuple(losses.findings), copy)


def _root(
    namespace: str, name: str, xsd: str, default: dict[str | None, str], **prefixes: str
) -> Element:
    location = etree.QName(SCHEMA_LOCATIONS[0])
    declared = default | {"xsi": str(location.namespace), **prefixes}
    return etree.Element(
        etree.QName(namespace, name), {location.text: f"{namespace} {xsd}"}, declared
    )


def _serialised(root: Element) -> bytes:
    etree.indent(root)
    declaration = b'<?xml version="1.0" encoding="UTF-8"?>\n'
    return declaration + etree.tostring(root, encoding="utf-8") + b"\n"


def _fill(element: Element, part: Part, namespace: str) -> None:
    for row in part.fields:
        values = part.entries.get(row)
        if not values:
            continue
        if row.is_attribute:
            element.set(row.key, _spelled(values[0]))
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
