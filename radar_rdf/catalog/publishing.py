"""Writes one prepared record, and counts what became of it."""

import sqlite3
from dataclasses import dataclass, field

from radar_rdf.catalog import indexing, revisions
from radar_rdf.catalog.preparing import Prepared, derived_again
from radar_rdf.model.findings import Finding, Severity
from radar_rdf.model.identifiers import short_name
from radar_rdf.reading.packages import Contents

_WARNINGS = {
    "withdrawn": "stays withdrawn, as its source is unchanged: --republish overrides that",
    "still-published": "is still published in an earlier version: `radar-rdf withdraw` takes it down",
    "files-dropped": "came from a package, and now lists no files: ingest the package to restore them",
}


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
    indexing.index(connection, record_id, prepared.derived or derived_again(revision))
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
