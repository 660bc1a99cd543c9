"""A RADAR element to a record, of whichever version it is."""

import re
from typing import TypeVar

from radar_rdf.model import versions
from radar_rdf.model.findings import quoted
from radar_rdf.model.radar import DatasetRecord, FileRecord, RadarRecord
from radar_rdf.reading import older
from radar_rdf.reading.elements import SCHEMA_LOCATIONS, ElementReader, Namespaces
from radar_rdf.reading.markup import Element
from radar_rdf.reading.notes import Notes

R = TypeVar("R", bound=RadarRecord)

_BASE = "http://radar-service.eu/schemas/descriptive/radar/v09/"
_FAMILY = "/schemas/descriptive/radar/"
ROOTS: dict[type[RadarRecord], tuple[str, Namespaces]] = {
    DatasetRecord: ("radarDataset", Namespaces(_BASE + "radar-dataset", _BASE + "radar-elements", _FAMILY)),
    FileRecord:    ("radarFile",    Namespaces(_BASE + "radar-file",    _BASE + "radar-elements", _FAMILY)),
}  # fmt: skip

_LEFT_OUT_NAMED = 8
_XSD_VERSION = re.compile(r"/v([0-9.]+)/Radar\w+\.xsd")
_VERSION_SPELLINGS = {"02": "0.2", "05": "0.5", "0.9": "09", "9": "09", "9.0": "09"}


def kind_of(element: Element) -> type[RadarRecord] | None:
    """The kind of record that an element is, if it is one of RADAR's."""
    for kind, (name, _) in ROOTS.items():
        if element.name.lower() == name.lower():
            return kind
    # The documents of 0.2 and 0.5 name no root, but no other schema has both of these.
    children = {child.name.lower().removesuffix("s") for child in element.children}
    return DatasetRecord if {"productionyear", "subjectarea"} <= children else None


def find(root: Element, notes: Notes) -> Element | None:
    """The root if it is a record, or the record inside a discipline's own root."""
    if kind_of(root):
        return root
    found = [child for child in root.children if kind_of(child)]
    if len(found) > 1:
        message = f"<{root.name}> holds {len(found)} RADAR records: give each its own file"
        raise notes.refusal("several-records", found[1].line, message)
    if found and (others := [child for child in root.children if child is not found[0]]):
        names = list(dict.fromkeys(f"<{child.name}>" for child in others))
        listed = ", ".join(names[:_LEFT_OUT_NAMED]) + " and more" * (len(names) > _LEFT_OUT_NAMED)
        message = f"only RADAR's part of <{root.name}> was read: left out are {listed}"
        notes.info("left-out", others[0].line, message)
    return found[0] if found else None


def read_element(
    kind: type[R], root: Element, notes: Notes, *, schema: str | None, declared: str | None = None
) -> R:
    """`declared` is the version that a package names. The caller sets the record's source."""
    name, namespaces = ROOTS[kind]
    record = kind(root.line)
    record.file = notes.file
    record.schema_version = (
        schema
        or _declared_version(root, declared, notes)
        or older.version_by_structure(root, current_namespace=root.namespace.startswith(_BASE))
        or versions.NEWEST
    )
    if root.name != name:
        message = f"{root.name} was read as {name}, which is RADAR's name for it"
        notes.warning("name", root.line, message, field=name, suggestion=name)
    has_xsd = record.schema_version in versions.WITH_XSD
    if not has_xsd:
        older.modernise(root)
    if namespaces.is_foreign(root):  # the wrong namespace, then, rather than a foreign one
        namespaces = namespaces._replace(family=root.namespace)
    ElementReader(namespaces, record, notes).read_root(root)
    record.findings = tuple(f for f in notes.findings if has_xsd or f.rule not in older.UNKNOWABLE)
    return record


def _declared_version(root: Element, by_package: str | None, notes: Notes) -> str | None:
    """From 09 on, every version has the same namespaces, so only the XSD's address tells."""
    locations = " ".join(root.attributes.get(name, "") for name in SCHEMA_LOCATIONS)
    declared = match[1] if (match := _XSD_VERSION.search(locations)) else by_package
    if declared is None:
        return None
    version = _VERSION_SPELLINGS.get(declared, declared)
    if version in versions.VERSIONS:
        return version
    message = f"the declared version {quoted(declared)} is not known here, and was passed over"
    notes.warning("unknown-version", root.line, message, value=declared)
    return None
