"""Takes records into the store.

Any process can prepare a record, which is to check it and derive all that is kept of it. One
process publishes the prepared records, in batches.
"""

import sqlite3
import time
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from radar_rdf.mappings import record as record_profile
from radar_rdf.model.description import FileOrFolder
from radar_rdf.model.findings import Finding, Severity, has_error
from radar_rdf.model.identifiers import short_name
from radar_rdf.model.record import Record
from radar_rdf.reading.documents import Document, read_again
from radar_rdf.reading.packages import Contents
from radar_rdf.reading.sources import Batch
from radar_rdf.schemas import describe
from radar_rdf.store import index, revisions
from radar_rdf.store.database import Database
from radar_rdf.store.index import Derived
from radar_rdf.store.revisions import Revision
from radar_rdf.validation.records import check
from radar_rdf.workers import HERE, Workers

_WARNINGS = {
    "withdrawn": "stays withdrawn, as its source is unchanged: --republish overrides that",
    "still-published": "is still published in an earlier version: `radar-rdf withdraw` takes it down",
    "files-dropped": "came from a package, and now lists no files: ingest the package to restore them",
}
_RECORDS_PER_COMMIT = 500
_SECONDS_PER_COMMIT = 1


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
    description = describe(item)
    if isinstance(description, FileOrFolder):
        message = "a file's record is published only as part of its package"
        return _refused(item, "no-dataset", message)
    if item.package.restriction and not allow_restricted:
        message = f"the package is not published, as {item.package.restriction}: --allow-restricted overrides that"
        return _refused(item, "restricted", message)._replace(restricted=item.iri)
    lifted = record_profile.triples(item)
    findings = check(description, lifted=lifted)
    told = [finding for finding in findings if not finding.is_advice]
    if has_error(findings):
        return Prepared(item.source_name, told)
    revision = Revision.of(item)
    if item.is_extract:  # derive it as `reindex` will, from the source that is kept
        return Prepared(item.source_name, told, revision, derived_again(revision))
    return Prepared(item.source_name, told, revision, Derived.of(description, findings, lifted))


def derived_again(revision: Revision) -> Derived:
    return index.derive(read_again(revision.source, revision.file, revision.schema))


def _refused(record: Record, rule: str, message: str) -> Prepared:
    file = record.source_name
    return Prepared(file, [Finding(severity=Severity.ERROR, rule=rule, file=file, message=message)])


@dataclass
class IngestReport:
    """What became of each record."""

    new: int = 0
    changed: int = 0
    unchanged: int = 0
    refused: list[str] = field(default_factory=list)
    """The files that were not taken."""
    findings: list[Finding] = field(default_factory=list)
    """Those of the new, changed and refused records, without mere advice."""


def publish(
    connection: sqlite3.Connection, prepared: Prepared, report: IngestReport, *, republish: bool
) -> None:
    revision = prepared.revision
    if revision is None:
        report.findings += prepared.findings
        report.refused.append(prepared.file)
        if prepared.restricted and _is_published(connection, prepared.restricted):
            report.findings.append(_warning("still-published", prepared.file, prepared.restricted))
        return
    # Asked again inside the transaction, since another writer may have come between.
    same = revisions.with_source(connection, revision.source, revision.schema)
    if same and not (same.withdrawn and republish):
        report.unchanged += 1
        if same.withdrawn:
            report.findings.append(_warning("withdrawn", prepared.file, revision.iri))
        return
    record_id, is_new = revisions.add(connection, revision)
    index.index(connection, record_id, prepared.derived or derived_again(revision))
    report.new += is_new
    report.changed += not is_new
    report.findings += prepared.findings
    was_package = not is_new and Contents.is_packed(revisions.former_source(connection, record_id))
    if was_package and not Contents.is_packed(revision.source):
        report.findings.append(_warning("files-dropped", prepared.file, revision.iri))


def as_duplicate(file: str, iri: str, first: str) -> Prepared:
    name = short_name(iri)
    finding = Finding(
        severity=Severity.ERROR,
        rule="duplicate-identifier",
        file=file,
        value=name,
        message=f"{name} is also the identifier of {first}, which was taken",
    )
    return Prepared(file, [finding])


def _is_published(connection: sqlite3.Connection, iri: str) -> bool:
    entry = revisions.find(connection, iri)
    return entry is not None and not entry.withdrawn


def _warning(rule: str, file: str, iri: str) -> Finding:
    name = short_name(iri)
    message = f"{name} {_WARNINGS[rule]}"
    return Finding(severity=Severity.WARNING, rule=rule, file=file, value=name, message=message)


class Options(NamedTuple):
    allow_restricted: bool = False
    republish: bool = False
    """Whether a withdrawn record comes back though its source is as it was."""
    workers: Workers = HERE


def ingest_records(
    database: Database,
    batch: Batch,
    options: Options,
    acknowledge: Callable[[IngestReport], None] = lambda _so_far: None,
) -> IngestReport:
    """`acknowledge` is called after each commit: what the report then counts is on disk."""
    report = IngestReport()
    taken: dict[str, str] = {}
    task = partial(prepare, allow_restricted=options.allow_restricted)
    known = partial(recognise, database, batch.schema)
    for group in _groups(batch.map(task, options.workers, known)):
        with database.writing() as connection:
            for prepared in group:
                _write(connection, prepared, report, taken, republish=options.republish)
        acknowledge(report)
    return report


def _groups(stream: Iterable[Prepared]) -> Iterator[list[Prepared]]:
    group: list[Prepared] = []
    due = time.monotonic() + _SECONDS_PER_COMMIT
    for prepared in stream:
        group.append(prepared)
        if len(group) >= _RECORDS_PER_COMMIT or time.monotonic() > due:
            yield group
            group, due = [], time.monotonic() + _SECONDS_PER_COMMIT
    if group:
        yield group


def _write(
    connection: sqlite3.Connection,
    prepared: Prepared,
    report: IngestReport,
    taken: dict[str, str],
    *,
    republish: bool,
) -> None:
    """`taken` has the file that each IRI came from in this run."""
    if revision := prepared.revision:
        first = taken.get(revision.iri)
        if first is None:
            taken[revision.iri] = prepared.file
        elif not revisions.with_source(connection, revision.source, revision.schema):
            # Or each run would publish the one and then the other.
            prepared = as_duplicate(prepared.file, revision.iri, first)
    publish(connection, prepared, report, republish=republish)
