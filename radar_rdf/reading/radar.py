"""A RADAR XML document to a Record."""

import re

from radar_rdf.model import versions
from radar_rdf.model.findings import NOT_A_RECORD, quoted
from radar_rdf.model.record import Record
from radar_rdf.reading import markup
from radar_rdf.reading.elements import SCHEMA_LOCATIONS, ElementReader, Namespaces
from radar_rdf.reading.markup import Element
from radar_rdf.reading.notes import Notes

ROOT = "radarDataset"
_BASE = "http://radar-service.eu/schemas/descriptive/radar/v09/"
NAMESPACES = Namespaces(
    root=_BASE + "radar-dataset",
    elements=_BASE + "radar-elements",
    family="radar-service.eu/schemas/descriptive/radar/",
)
_XSD_VERSION = re.compile(r"/v([0-9.]+)/Radar\w+\.xsd")


def read_record(data: bytes, file: str, schema: str | None = None) -> Record:
    """Raises ReadError if the bytes hold no record."""
    notes = Notes(file)
    root = markup.parse(data, notes)
    if root.name.lower() != ROOT.lower() or NAMESPACES.is_foreign(root):
        where = f" in {root.namespace}" if root.namespace else ""
        message = f"this is not a RADAR dataset record: its root is <{root.name}>{where}"
        raise notes.refusal(NOT_A_RECORD, root.line, message)
    if root.name != ROOT:
        message = f"{root.name} was read as {ROOT}, which is RADAR's name for it"
        notes.warning("name", root.line, message, field=ROOT, suggestion=ROOT)
    record = Record(root.line)
    record.file = file
    record.source = data
    record.schema_version = schema or _declared_version(root, notes) or versions.NEWEST
    ElementReader(NAMESPACES, record.schema_version, notes).read_root(root, record)
    record.findings = tuple(notes.findings)
    return record


def _declared_version(root: Element, notes: Notes) -> str | None:
    """Every version has the same namespaces, so only the XSD's address tells."""
    for attribute in SCHEMA_LOCATIONS:
        if match := _XSD_VERSION.search(root.attributes.get(attribute, "")):
            if match[1] in versions.VERSIONS:
                return match[1]
            message = f"RADAR {quoted(match[1])} is not known here: read as {versions.NEWEST}"
            notes.warning("unknown-version", root.line_of(attribute), message, value=match[1])
    return None
