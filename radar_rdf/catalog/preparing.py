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
    if refusal := _unpublishable(item, allow_restricted=allow_restricted):
        return Prepared(item.source_name, refusal)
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


def _unpublishable(record: Record, *, allow_restricted: bool) -> list[Finding]:
    """Why a record, valid or not, has no place in a public catalog."""
    if isinstance(record, FileRecord):
        rule, message = "no-dataset", "a file's record is published only as part of its package"
    elif isinstance(record, DatasetRecord) and record.package.restriction and not allow_restricted:
        rule = "restricted"
        message = f"the package is not published, as {record.package.restriction}: --allow-restricted overrides that"
    else:
        return []
    return [Finding(severity=Severity.ERROR, rule=rule, file=record.source_name, message=message)]
