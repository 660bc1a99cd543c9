"""RADAR's versions, and how to tell them."""

import re
from collections.abc import Sequence
from typing import TypeVar

from radar_rdf.model import pasted
from radar_rdf.model.description import Dataset, FileOrFolder
from radar_rdf.model.errors import UsageError
from radar_rdf.model.fields import Part, text
from radar_rdf.model.findings import Reporter, quoted
from radar_rdf.model.record import Record
from radar_rdf.model.schema import SCHEMA_LOCATIONS, Element, Schema
from radar_rdf.schemas.radar.describe import ORIGINS, identifiers_of
from radar_rdf.schemas.radar.fields import (
    NAMESPACE,
    Creator,
    DatasetRecord,
    FileRecord,
    Publisher,
    RadarRecord,
    RightsHolder,
)
from radar_rdf.schemas.radar.old_forms import (
    ATTRIBUTES_IN_05,
    FUNDER_TYPE,
    NAMES_IN_02,
    modernise,
)

R = TypeVar("R", bound=RadarRecord)

VERSIONS = ("0.2", "0.5", "09", "9.1", "9.2", "9.3")
NEWEST = VERSIONS[-1]
WITH_XSD = VERSIONS[VERSIONS.index("09") :]

_KINDS = (DatasetRecord, FileRecord)
_KINDS_BY_NAME = {kind.element_name.lower(): kind for kind in _KINDS}
# The documents of 0.2 and 0.5 name no root, but no other schema has both of these.
_ONLY_RADARS = {"productionyear", "subjectarea"}
_LEFT_OUT_NAMED = 8
_XSD_VERSION = re.compile(r"/v([0-9.]+)/Radar\w+\.xsd")
_VERSION_SPELLINGS = {"02": "0.2", "05": "0.5", "0.9": "09", "9": "09", "9.0": "09"}

# With no XSD, nothing says that these are faults.
_NEED_AN_XSD = frozenset({"namespace", "order", "wrapper", "name", "spelling"})
_NEW_IN_05 = {"publicationyear", "fundingreference", "givenname", "familyname", "nameidentifier"}
_IN_NAMESPACE = re.compile(r"/v?0\.?([25])\b")


class Radar(Schema):
    name = RadarRecord.schema_name
    versions = VERSIONS
    root_names = tuple(kind.element_name for kind in _KINDS)
    described_as = {DatasetRecord: Dataset, FileRecord: FileOrFolder}  # noqa: RUF012 - a Mapping
    origins = ORIGINS

    def find(self, root: Element, reporter: Reporter) -> list[Element]:
        """The root if it is a record, or the record inside a discipline's own root."""
        if _kind_of(root):
            return [root]
        found = [child for child in root.children if _kind_of(child)]
        if len(found) > 1:
            message = f"<{root.name}> holds {len(found)} RADAR records: give each its own file"
            raise reporter.refusal("several-records", found[1].line, message)
        if found and (others := [child for child in root.children if child is not found[0]]):
            names = list(dict.fromkeys(f"<{child.name}>" for child in others))
            listed = ", ".join(names[:_LEFT_OUT_NAMED]) + " and more" * (
                len(names) > _LEFT_OUT_NAMED
            )
            message = f"only RADAR's part of <{root.name}> was read: left out are {listed}"
            reporter.info("left-out", others[0].line, message)
        return found

    def start(self, element: Element, reporter: Reporter, version: str | None) -> Record:
        return start_as(_kind_of(element) or DatasetRecord, element, reporter, version)

    def finish(self, record: Record, reporter: Reporter) -> None:
        if isinstance(record, RadarRecord):
            _tidy_identifiers(record, reporter)
        has_xsd = record.schema_version in WITH_XSD
        record.findings = tuple(
            f for f in reporter.findings if has_xsd or f.rule not in _NEED_AN_XSD
        )


def start_as(
    kind: type[R],
    root: Element,
    reporter: Reporter,
    version: str | None,
    declared: str | None = None,
) -> R:
    """`declared` is the version that a package names."""
    record = kind(root.line)
    record.schema_version = (
        version
        or _declared_version(root, declared, reporter)
        or _version_by_structure(root)
        or NEWEST
    )
    if root.name != (name := kind.element_name):
        message = f"{root.name} was read as {name}, which is RADAR's name for it"
        reporter.warning("name", root.line, message, field=name, suggestion=name)
    if record.schema_version not in WITH_XSD:
        modernise(root, record.schema_version, reporter)
    return record


def require_version(version: str) -> None:
    if version not in VERSIONS:
        raise UsageError(f'there is no RADAR schema "{version}": use {", ".join(VERSIONS)}')


def _tidy_identifiers(record: RadarRecord, reporter: Reporter) -> None:
    if record.identifier:
        pasted.tidy_own(record.identifier.content, "identifier", reporter)
    for work in record.related_identifiers:
        kind = text(work.type)
        pasted.tidy_work(work.content, "relatedIdentifier", kind, "related-identifier", reporter)
    people: tuple[Creator, ...] = (*record.creators, *record.contributors)
    bodies: tuple[Publisher | RightsHolder, ...] = (*record.publishers, *record.rights_holders)
    places = filter(None, [person.affiliation for person in people])
    holders: dict[str, Sequence[Part]] = {
        "nameIdentifier": [one for one in people if one.identifiers]
        + [one for one in bodies if one.identifier],
        "affiliationIdentifier": [one for one in places if one.identifier],
        "funderIdentifier": record.funding_references,
    }
    for name, parts in holders.items():
        for part in parts:
            for given in identifiers_of(part):
                pasted.tidy_agent(given.value, name, given.scheme_name, reporter)


def _kind_of(element: Element) -> type[RadarRecord] | None:
    kind = _KINDS_BY_NAME.get(element.name.lower())
    if kind or len(element.children) < len(_ONLY_RADARS):
        return kind
    children = {child.name.lower().removesuffix("s") for child in element.children}
    return DatasetRecord if children >= _ONLY_RADARS else None


def _declared_version(root: Element, by_package: str | None, reporter: Reporter) -> str | None:
    """From 09 on, every version has the same namespaces, so only the XSD's address tells."""
    locations = " ".join(root.attributes.get(name, "") for name in SCHEMA_LOCATIONS)
    declared = match[1] if (match := _XSD_VERSION.search(locations)) else by_package
    if declared is None:
        return None
    version = _VERSION_SPELLINGS.get(declared, declared)
    if version in VERSIONS:
        return version
    message = f"the declared version {quoted(declared)} is not known here, and was passed over"
    reporter.warning("unknown-version", root.line, message, value=declared)
    return None


def _version_by_structure(root: Element) -> str | None:
    """Only what no slip in a newer record would explain counts as a sign."""
    if match := _IN_NAMESPACE.search(root.namespace):
        return f"0.{match[1]}"
    shallow = root.children + [inner for child in root.children for inner in child.children]
    names = {element.name.lower() for element in shallow}
    has_xsds_namespace = root.namespace.startswith(NAMESPACE)
    # The XSD has always had a namespace, and a capital in rightsHolder.
    is_old = not has_xsds_namespace and any(element.name == "rightsholder" for element in shallow)
    once_text = (one for one in shallow if one.name.lower() in ("rights", "subjectarea"))
    as_text = len({element.name.lower() for element in once_text if element.text.strip()})
    if as_text + is_old > 1 or not names.isdisjoint(NAMES_IN_02):
        return "0.5" if any(e.name.lower() in _NEW_IN_05 for e in root.walk()) else "0.2"
    if is_old:
        return "0.5"
    if has_xsds_namespace and "subjectareas" in names:  # laid out as the XSD wants it
        return None
    return "0.5" if any(map(_is_sign_of_05, root.walk())) else None


def _is_sign_of_05(element: Element) -> bool:
    name = element.name.lower()
    return (
        (name in ("geolocationpoint", "geolocationbox") and bool(element.text.strip()))
        or FUNDER_TYPE in map(str.lower, (name, *element.attributes))
        or element.attributes.get("descriptionType") in ("Methods", "SeriesInformation")
        or any(key.lower() in ATTRIBUTES_IN_05.get(name, ()) for key in element.attributes)
    )
