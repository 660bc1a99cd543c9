"""The catalog, as a program sees it."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

from radar_rdf.catalog import indexing, revisions
from radar_rdf.catalog.database import Database, scalar
from radar_rdf.model.findings import Finding, Severity, has_error
from radar_rdf.model.radar import DatasetRecord, FileRecord
from radar_rdf.model.record import Record
from radar_rdf.reading.sources import Batch, Source
from radar_rdf.validation.checking import check


@dataclass
class IngestReport:
    """What became of each record."""

    new: int = 0
    changed: int = 0
    unchanged: int = 0
    refused: list[str] = field(default_factory=list)
    """The files that were not taken."""
    findings: list[Finding] = field(default_factory=list)
    """Those of the new, changed and refused records."""


class Catalog:
    """The published records in a store, which is a folder."""

    def __init__(self, path: str | os.PathLike[str], *, create: bool = True) -> None:
        self.path = Path(path).absolute()
        self._database = open_database(self.path, create=create)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_exception: object) -> None:
        self.close()

    def __len__(self) -> int:
        with self._database.reading() as connection:
            return scalar(connection, "SELECT count(*) FROM listings")

    def __iter__(self) -> Iterator[Record]:
        with self._database.reading() as connection:
            yield from (record for _, record in revisions.published(connection))

    def get(self, identifier: str) -> Record | None:
        """The record with this DOI, handle, RADAR identifier, re3data id or IRI."""
        with self._database.reading() as connection:
            return revisions.find(connection, identifier)

    def ingest(
        self, *sources: Source, schema: str | None = None, allow_restricted: bool = False
    ) -> IngestReport:
        """Publishes each record that has no error. It replaces any with the same identifier.

        A package that is blocked or not public is refused, unless `allow_restricted` is set.
        """
        return ingest(self._database, Batch(sources, schema), allow_restricted=allow_restricted)

    def reindex(self) -> None:
        """Rebuilds everything that is derived from the records' sources."""
        with self._database.writing() as connection:
            indexing.rebuild(connection)

    def close(self) -> None:
        self._database.close()


def open_database(folder: Path, *, create: bool) -> Database:
    """A store, brought up to date if it was last indexed under another mapping."""
    database = Database(folder, create=create)
    with database.reading() as connection:
        current = indexing.is_current(connection)
    if not current:
        with database.writing() as connection:
            if not indexing.is_current(connection):  # another process may have done it since
                indexing.rebuild(connection)
    database.close()  # a server may fork next, and a connection must not cross that
    return database


def ingest(
    database: Database, items: Iterable[Record | Finding], *, allow_restricted: bool = False
) -> IngestReport:
    report = IngestReport()
    for item in items:
        if isinstance(item, Finding):
            findings = [item]
        else:
            findings = _unpublishable(item, allow_restricted=allow_restricted) or _ingest(
                database, item, report
            )
        report.findings += findings
        if has_error(findings):
            report.refused.append(item.file if isinstance(item, Finding) else item.source_name)
    return report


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


def _ingest(database: Database, record: Record, report: IngestReport) -> list[Finding]:
    with database.reading() as connection:
        if revisions.is_published(connection, record):
            report.unchanged += 1
            return []
    findings = check(record)
    if has_error(findings):
        return findings
    derived = indexing.Derived.of(record, findings)
    with database.writing() as connection:
        record_id, revision = revisions.add(connection, record)
        indexing.index(connection, record_id, derived)
    report.new += revision == 1
    report.changed += revision > 1
    return findings
