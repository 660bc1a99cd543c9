"""Where DataCite's records stand in a document, and how their faults are weighed."""

from dataclasses import replace

from radar_rdf.model import identifiers, pasted
from radar_rdf.model.description import Dataset
from radar_rdf.model.fields import Part, text
from radar_rdf.model.findings import Reporter, Severity
from radar_rdf.model.record import Record
from radar_rdf.model.schema import Element, Schema
from radar_rdf.schemas.datacite import kernels
from radar_rdf.schemas.datacite.describe import ORIGINS, identifiers_of
from radar_rdf.schemas.datacite.fields import (
    KERNEL,
    Creator,
    DataCiteRecord,
    Identifier,
    NameIdentifier,
    RelatedItem,
    ResourceType,
)

_WRAPPER = "oai_datacite"


class DataCite(Schema):
    name = DataCiteRecord.schema_name
    versions = (DataCiteRecord.schema_version,)
    root_names = (DataCiteRecord.namespaces.family, _WRAPPER)
    described_as = {DataCiteRecord: Dataset}  # noqa: RUF012 - a Mapping
    origins = ORIGINS

    def find(self, root: Element, _reporter: Reporter) -> list[Element]:
        """Some servers leave out the wrapper's payload element."""
        candidates = (root.child("payload") or root).children if root.name == _WRAPPER else [root]
        return [element for element in candidates if _is_a_record(element)]

    def start(self, element: Element, reporter: Reporter, _version: str | None) -> Record:
        record, kernel = DataCiteRecord(element.line), kernels.kernel_of(element)
        namespace = "" if kernel == "2.0" else KERNEL + kernel
        record.namespaces = record.namespaces._replace(root=namespace, elements=namespace)
        if element.node is not None and element.node.getparent() is not None:
            record.source = element.serialised()
        if kernel != kernels.NEWEST:
            if element.node is not None:  # only XML has an XSD
                kernels.check(element, kernel, reporter)
            if element.child(DataCiteRecord.resource_type.name) is None:
                record.reported_missing = frozenset({(ResourceType.general.name, "")})
        kernels.modernise(element, kernel, reporter)
        return record

    def finish(self, record: Record, reporter: Reporter) -> None:
        if isinstance(record, DataCiteRecord):
            _tidy_identifiers(record, reporter)
            _report_bare_funder_identifiers(record, reporter)
            _tag_texts(record)
        # DataCite has registered it, so only the shapes refuse it, for lacking what is essential.
        # A misspelt name is only a warning here, and so can't stand in for that error.
        essential = {row.name for row in record.essential}
        record.reported_missing = frozenset(
            reported for reported in record.reported_missing if reported[0] not in essential
        )
        record.findings = tuple(
            replace(finding, severity=Severity.WARNING)
            if finding.severity is Severity.ERROR
            else finding
            for finding in reporter.findings
        )


def _is_a_record(element: Element) -> bool:
    """One that has lost its namespace, or inherits its envelope's, is told by its children."""
    if element.name != DataCiteRecord.element_name:
        return False
    if DataCiteRecord.namespaces.family in element.namespace:
        return True
    names = {child.name for child in element.children if child.namespace == element.namespace}
    return len(names & {"creators", "titles", "publicationYear"}) > 1


def _tag_texts(record: DataCiteRecord) -> None:
    works: list[DataCiteRecord | RelatedItem] = [record, *record.related_items]
    names = [one.name for work in works for one in (*work.creators, *work.contributors)]
    titles = [title for work in works for title in work.titles]
    publishers = record.entries.get(DataCiteRecord.publisher, ())
    for part in (
        *names,
        *titles,
        *publishers,
        *record.subjects,
        *record.rights,
        *record.descriptions,
    ):
        if part and part.language and part.content:
            part.content.language = part.language.tag


def _tidy_identifiers(record: DataCiteRecord, reporter: Reporter) -> None:
    if (own := record.identifier) and _must_be_bare(own):
        pasted.tidy_own(own.content, "identifier", reporter)
    rule = "related-identifier"
    for work in record.related_identifiers:
        pasted.tidy_work(work.content, "relatedIdentifier", text(work.type), rule, reporter)
    for item in filter(None, (item.identifier for item in record.related_items)):
        pasted.tidy_work(item.content, "relatedItemIdentifier", text(item.type), rule, reporter)
    people: tuple[Creator, ...] = (*record.creators, *record.contributors)
    places = (affiliation for one in people for affiliation in one.affiliations)
    publisher = record.publisher
    holders: dict[str, list[Part]] = {
        "nameIdentifier": [i for one in people for i in one.identifiers if not _is_usual(i)],
        "affiliationIdentifier": [one for one in places if one.identifier],
        "publisherIdentifier": [publisher] if publisher and publisher.identifier else [],
        "funderIdentifier": list(record.funding_references),
    }
    for name, parts in holders.items():
        for part in parts:
            for given in identifiers_of(part):
                pasted.tidy_agent(given.value, name, given.scheme_name, reporter)


def _is_usual(given: NameIdentifier) -> bool:
    """A quick way past the thousands that some records have."""
    written = given.content.written if given.content else ""
    return identifiers.is_usual_agent_id(written, text(given.scheme))


def _must_be_bare(identifier: Identifier) -> bool:
    return text(identifier.type) in ("DOI", "Handle") or bool(identifiers.bare_doi(identifier.text))


def _report_bare_funder_identifiers(record: DataCiteRecord, reporter: Reporter) -> None:
    """One with neither text nor type leaves nothing in the graph for the shapes to find."""
    for given in (funding.funder_identifier for funding in record.funding_references):
        if given and not (given.text or given.type):
            message = "funderIdentifier is empty and has no funderIdentifierType: remove it"
            rule = "missing-funder-identifier-type"
            reporter.warning(rule, given.line, message, field="funderIdentifier")
