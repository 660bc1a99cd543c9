"""Checks a record and derives all that the catalog keeps of it, which any process can do."""

from typing import NamedTuple

from radar_rdf.catalog import indexing, revisions
from radar_rdf.catalog.database import Database
from radar_rdf.catalog.indexing import Derived
from radar_rdf.catalog.revisions import Revision
from radar_rdf.lifting.profiles import record_then_views
from radar_rdf.model.findings import Finding, Severity, has_error
from radar_rdf.model.radar import DatasetRecord, FileRecord
from radar_rdf.model.record import Record
from radar_rdf.reading.documents import Document, read_again
from radar_rdf.validation.checking import check, is_mere_advice


class Prepared(NamedTuple):
    file: str
    findings: list[Finding]
    revision: Revision | None = None
    """None if it is refused."""
    derived: Derived | None = None
    """None if the catalog had this very source."""
    restricted: str | None = None
    """Its IRI, if it is refused for not being public."""


def recognise(database: Database, schema: str | None, document: Document) -> Prepared | None:
    """An unchanged file is not even parsed."""
    with database.reading() as connection:
        entry = revisions.with_source(connection, document.data, schema)
    if entry is None or entry.withdrawn:
        return None
    return Prepared(
        document.name, [], Revision(entry.iri, document.name, entry.schema, document.data)
    )


def prepare(item: Record | Finding, *, allow_restricted: bool) -> Prepared:
    if isinstance(item, Finding):
        return Prepared(item.file, [item])
    if isinstance(item, FileRecord):
        message = "a file's record is published only as part of its package"
        return _refused(item, "no-dataset", message)
    if isinstance(item, DatasetRecord) and item.package.restriction and not allow_restricted:
        message = f"the package is not published, as {item.package.restriction}: --allow-restricted overrides that"
        return _refused(item, "restricted", message)._replace(restricted=item.iri)
    lifted, views = record_then_views(item)
    findings = check(item, lifted=lifted)
    told = [finding for finding in findings if not is_mere_advice(finding)]
    if has_error(findings):
        return Prepared(item.source_name, told)
    revision = Revision.of(item)
    if item.is_extract:  # derive it as `reindex` will, from the source that is kept
        return Prepared(item.source_name, told, revision, derived_again(revision))
    return Prepared(item.source_name, told, revision, Derived.of(item, findings, lifted + views()))


def derived_again(revision: Revision) -> Derived:
    return indexing.derive(read_again(revision.source, revision.file, revision.schema))


def _refused(record: Record, rule: str, message: str) -> Prepared:
    file = record.source_name
    return Prepared(file, [Finding(severity=Severity.ERROR, rule=rule, file=file, message=message)])
