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
from radar_rdf.reading.documents import Document
from radar_rdf.reading.sources import Batch
from radar_rdf.schemas import describe
from radar_rdf.store import index, precedence, refusals, revisions
from radar_rdf.store.database import Database
from radar_rdf.store.index import Derived
from radar_rdf.store.refusals import Origin, Refusal
from radar_rdf.store.revisions import Entry, NewRevision
from radar_rdf.validation.records import check
from radar_rdf.workers import HERE, Workers

_WARNINGS = {
    "withdrawn": "stays withdrawn, as it says what it said then: --republish overrides that",
    "erased": "was erased, and is not taken again: --republish overrides that",
    "republished": "was withdrawn, and is public again, as its source now says something else",
    "outranked": "is here from a fuller source, which stays: this record of it was not taken",
    "outranks": "was here as a DataCite record, which this one from its own repository replaces",
    "still-published": "is still published in an earlier version: `radar-rdf withdraw` takes it down",
    "files-dropped": "now lists no files: ingest its package to list them again",
}
_RECORDS_PER_COMMIT = 500
_SECONDS_PER_COMMIT = 1


class Prepared(NamedTuple):
    file: str
    findings: list[Finding]
    revision: NewRevision | None = None
    """None if it is refused."""
    derived: Derived | None = None
    """None if the catalog had this very source."""
    restricted: str | None = None
    """Its IRI, if it is refused for not being public."""
    refusal: Refusal | None = None


def recognise(database: Database, schema: str | None, document: Document) -> Prepared | None:
    """An unchanged file is not even parsed."""
    with database.reading() as connection:
        entry = revisions.with_source(connection, document.data, schema)
    if entry is None or entry.withdrawn:
        return None
    return Prepared(
        document.name, [], NewRevision(entry.iri, document.name, entry.schema, document.data)
    )


def prepare(item: Record | Finding, *, allow_restricted: bool) -> Prepared:
    if isinstance(item, Finding):
        return Prepared(item.file, [item], refusal=Refusal.of_unreadable(item))
    description = describe(item)
    if isinstance(description, FileOrFolder):
        message = "a file's record is published only as part of its package"
        return _refused(item, "no-dataset", message)
    if (reason := item.package.restriction or item.unpublished) and not allow_restricted:
        what = "package" if item.package.restriction else "record"
        message = f"the {what} is not published, as {reason}: --allow-restricted overrides that"
        return _refused(item, "restricted", message)._replace(restricted=item.iri)
    lifted = record_profile.triples(item)
    findings = check(description, lifted=lifted)
    told = [finding for finding in findings if not finding.is_advice]
    if has_error(findings):
        refusal = Refusal.of_record(item.iri, item.source, findings)
        return Prepared(item.source_name, told, refusal=refusal)
    revision = NewRevision.of(item)
    if not item.is_extract:
        return Prepared(item.source_name, told, revision, Derived.of(description, findings, lifted))
    kept = revision.read()  # derive it as `reindex` will, from the source that is kept
    if item.package.files and not kept.package.files:
        told.append(warning("files-dropped", item.source_name, item.iri))
    return Prepared(item.source_name, told, NewRevision.of(kept), index.derive(kept))


def _refused(record: Record, rule: str, message: str) -> Prepared:
    file = record.source_name
    findings = [Finding(severity=Severity.ERROR, rule=rule, file=file, message=message)]
    return Prepared(file, findings, refusal=Refusal.of_record(record.iri, record.source, findings))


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
    origin: Origin,
    prepared: Prepared,
    report: IngestReport,
    *,
    republish: bool,
    drop_files: bool = False,
) -> None:
    connection, revision = origin.connection, prepared.revision
    if prepared.refusal:
        origin.refuse(prepared.refusal)
    if revision is None:
        report.findings += prepared.findings
        report.refused.append(prepared.file)
        if prepared.restricted and _is_published(connection, prepared.restricted):
            report.findings.append(warning("still-published", prepared.file, prepared.restricted))
        return

    # Asked again inside the transaction, since another writer may have come between.
    same = revisions.with_source(connection, revision.source, revision.schema)
    if same and not same.withdrawn and not (drop_files and same.listing):
        report.unchanged += 1
        # The file that it was taken from mends nothing by being read once more.
        if not refusals.is_same_file(same.file, prepared.file):
            origin.supersede(same.iri)
        return
    re3data_id = prepared.derived.re3data_id if prepared.derived else ""
    former = precedence.replaced_by(connection, revision, re3data_id)
    if prepared.derived is None:
        revision = NewRevision.of(revision.read())
    listing = former.files_to_keep() if former and not revision.has_package else None
    revision = revision._replace(listing=listing)
    if rule := precedence.why_not_taken(
        connection, revision, same or former, re3data_id, republish=republish
    ):
        report.unchanged += 1
        report.findings.append(warning(rule, prepared.file, revision.iri))
        return
    number = _add(
        connection, revision._replace(listing=None) if drop_files else revision, former, prepared
    )
    origin.supersede(revision.iri)
    report.new += number == 1
    report.changed += number > 1
    effects = {
        "republished": former and former.withdrawn and not republish,
        "outranks": former and precedence.outranks(revision.schema, former),
        "files-dropped": drop_files and listing,
    }
    report.findings += prepared.findings
    report.findings += [
        warning(rule, prepared.file, revision.iri) for rule in effects if effects[rule]
    ]


def _add(
    connection: sqlite3.Connection, revision: NewRevision, former: Entry | None, prepared: Prepared
) -> int:
    """Gives the revision's number."""
    if former and former.iri != revision.iri:
        index.remove(connection, former.id, former.iri)
        revisions.move(connection, former.iri, revision.iri)
    record_id, number = revisions.add(connection, revision)
    derived = None if revision.listing else prepared.derived
    index.index(connection, record_id, derived or index.derive(revision.read()))
    return number


def as_duplicate(revision: NewRevision, first: str) -> Prepared:
    file, name = revision.file, short_name(revision.iri)
    finding = Finding(
        severity=Severity.ERROR,
        rule="duplicate-identifier",
        file=file,
        value=name,
        message=f"{name} is also the identifier of {first}, which was taken",
    )
    refusal = Refusal.of_record(revision.iri, revision.source, [finding])
    return Prepared(file, [finding], refusal=refusal)


def _is_published(connection: sqlite3.Connection, iri: str) -> bool:
    entry = revisions.find(connection, iri)
    return entry is not None and not entry.withdrawn


def warning(rule: str, file: str, iri: str) -> Finding:
    name = short_name(iri)
    message = f"{name} {_WARNINGS[rule]}"
    return Finding(severity=Severity.WARNING, rule=rule, file=file, value=name, message=message)


class Options(NamedTuple):
    allow_restricted: bool = False
    republish: bool = False
    """Whether an erased record comes back, or a withdrawn one that says what it said."""
    workers: Workers = HERE
    drop_files: bool = False
    """Whether a source that says nothing of files takes away the list that a package gave."""
    recount: bool = False
    """Whether the refusals of files that this run does not read are forgotten."""


def ingest_records(
    database: Database,
    batch: Batch,
    options: Options,
    acknowledge: Callable[[IngestReport], None] = lambda _so_far: None,
) -> IngestReport:
    """`acknowledge` is called after each commit: what the report then counts is on disk."""
    report, run = IngestReport(), refusals.Run()
    taken: dict[tuple[str, bool], str] = {}
    task = partial(prepare, allow_restricted=options.allow_restricted)
    known = partial(recognise, database, batch.schema)
    for group in _groups(batch.map(task, options.workers, known)):
        with database.writing() as connection:
            for prepared in group:
                _write(run.read_file(connection, prepared.file), prepared, report, taken, options)
        acknowledge(report)
    if options.recount:
        with database.writing() as connection:
            run.forget_other_files(connection)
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
    origin: Origin,
    prepared: Prepared,
    report: IngestReport,
    taken: dict[tuple[str, bool], str],
    options: Options,
) -> None:
    """`taken` has the file that each IRI came from in this run."""
    if revision := prepared.revision:
        key = (
            revision.iri,
            precedence.is_a_copy(revision.schema),
        )  # between those two, `publish` decides
        first = taken.get(key)
        if first is None:
            taken[key] = prepared.file
        elif not revisions.with_source(origin.connection, revision.source, revision.schema):
            # Or each run would publish the one and then the other.
            prepared = as_duplicate(revision, first)
    publish(origin, prepared, report, republish=options.republish, drop_files=options.drop_files)
