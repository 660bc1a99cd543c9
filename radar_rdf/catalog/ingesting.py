"""Takes records into the catalog. Workers prepare them; one process writes them, in batches."""

import sqlite3
import time
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from radar_rdf.catalog import indexing, revisions
from radar_rdf.catalog.database import Database
from radar_rdf.catalog.indexing import Derived
from radar_rdf.catalog.revisions import Revision
from radar_rdf.model.findings import Finding, Severity, has_error
from radar_rdf.model.identifiers import short_name
from radar_rdf.model.radar import DatasetRecord, FileRecord
from radar_rdf.model.record import Record
from radar_rdf.reading.documents import Document, read_again
from radar_rdf.reading.sources import Batch
from radar_rdf.validation.checking import check, is_mere_advice
from radar_rdf.workers import Workers

_RECORDS_PER_COMMIT = 500
_SECONDS_PER_COMMIT = 1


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


class Options(NamedTuple):
    allow_restricted: bool = False
    republish: bool = False
    """Whether a withdrawn record comes back though its source is as it was."""
    workers: Workers = Workers()


class _Prepared(NamedTuple):
    file: str
    findings: list[Finding]
    revision: Revision | None = None
    """None if it is refused."""
    derived: Derived | None = None
    """None if the catalog had this very source."""


def ingest(
    database: Database,
    batch: Batch,
    options: Options,
    acknowledge: Callable[[IngestReport], None] = lambda _so_far: None,
) -> IngestReport:
    """`acknowledge` is called after each commit: what the report then counts is on disk."""
    writer = _Writer(options)
    task = partial(_prepare, allow_restricted=options.allow_restricted)
    known = partial(_known, database, batch.schema)
    for group in _groups(batch.map(task, options.workers, known)):
        with database.writing() as connection:
            for prepared in group:
                writer.write(connection, prepared)
        acknowledge(writer.report)
    return writer.report


def _known(database: Database, schema: str | None, document: Document) -> _Prepared | None:
    """An unchanged file is not even parsed."""
    with database.reading() as connection:
        entry = revisions.with_source(connection, document.data, schema)
    if entry is None or entry.withdrawn:
        return None
    return _Prepared(
        document.name, [], Revision(entry.iri, document.name, entry.schema, document.data)
    )


def _prepare(item: Record | Finding, *, allow_restricted: bool) -> _Prepared:
    if isinstance(item, Finding):
        return _Prepared(item.file, [item])
    findings = _unpublishable(item, allow_restricted=allow_restricted) or check(item)
    told = [finding for finding in findings if not is_mere_advice(finding)]
    if has_error(findings):
        return _Prepared(item.source_name, told)
    revision = Revision.of(item)
    if item.is_extract:  # derive it as `reindex` will, from the source that is kept
        return _Prepared(item.source_name, told, revision, _derived_again(revision))
    return _Prepared(item.source_name, told, revision, Derived.of(item, findings))


def _derived_again(revision: Revision) -> Derived:
    record = read_again(revision.source, revision.file, revision.schema)
    return Derived.of(record, check(record))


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


def _groups(stream: Iterable[_Prepared]) -> Iterator[list[_Prepared]]:
    group: list[_Prepared] = []
    due = time.monotonic() + _SECONDS_PER_COMMIT
    for prepared in stream:
        group.append(prepared)
        if len(group) >= _RECORDS_PER_COMMIT or time.monotonic() > due:
            yield group
            group, due = [], time.monotonic() + _SECONDS_PER_COMMIT
    if group:
        yield group


class _Writer:
    def __init__(self, options: Options) -> None:
        self.report = IngestReport()
        self._options = options
        self._taken: dict[str, str] = {}
        """The file that each IRI came from in this run."""

    def write(self, connection: sqlite3.Connection, prepared: _Prepared) -> None:
        findings = prepared.findings
        if prepared.revision:
            findings = self._publish(connection, prepared, prepared.revision)
        self.report.findings += findings
        if has_error(findings):
            self.report.refused.append(prepared.file)

    def _publish(
        self, connection: sqlite3.Connection, prepared: _Prepared, revision: Revision
    ) -> list[Finding]:
        # Asked again inside the transaction, since another writer may have come between.
        same = revisions.with_source(connection, revision.source, revision.schema)
        name, first = short_name(revision.iri), self._taken.get(revision.iri)
        if first and not same:  # or each run would publish the one and then the other
            message = f"{name} is also the identifier of {first}, which was taken"
            return [
                Finding(
                    severity=Severity.ERROR,
                    rule="duplicate-identifier",
                    file=prepared.file,
                    value=name,
                    message=message,
                )
            ]
        self._taken.setdefault(revision.iri, prepared.file)
        if same and not (same.withdrawn and self._options.republish):
            self.report.unchanged += 1
            message = (
                f"{name} stays withdrawn, as its source is unchanged: --republish overrides that"
            )
            stays = Finding(
                severity=Severity.WARNING,
                rule="withdrawn",
                file=prepared.file,
                value=name,
                message=message,
            )
            return [stays] if same.withdrawn else []
        record_id, is_new = revisions.add(connection, revision)
        indexing.index(connection, record_id, prepared.derived or _derived_again(revision))
        self.report.new += is_new
        self.report.changed += not is_new
        return prepared.findings
