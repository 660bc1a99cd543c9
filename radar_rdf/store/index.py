"""The tables that are derived from each record's source, and rebuilding them all."""

import re
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import nullcontext
from typing import NamedTuple

from radar_rdf.mappings import record as record_profile
from radar_rdf.mappings.profiles import view_triples
from radar_rdf.model.description import Dataset, Description, Repository
from radar_rdf.model.findings import Finding
from radar_rdf.model.record import Record
from radar_rdf.model.terms import RADAR, RDF, Triple, integer, iri, literal
from radar_rdf.schemas import describe
from radar_rdf.store import (
    agents,
    announcements,
    changelog,
    fingerprint,
    revisions,
    search,
    shortcuts,
)
from radar_rdf.store.announcements import Announced
from radar_rdf.store.database import get_state, run_script, scalar, script, set_state
from radar_rdf.validation.records import check
from radar_rdf.workers import HERE, Workers

Progress = Callable[[int, int], None]
"""Is told how many records are done, and of how many."""

Rows = dict[str, list[tuple[object, ...]]]
"""For each derived table, a record's rows without their first column, which is its id."""

_KEYS = {
    "listings": "record",
    "facets": "record",
    "search": "rowid",
    "links": "record",
    "roles": "record",
    "mentions": "record",
    "id_pairs": "record",
    "repositories": "record",
    "findings": "record",
}


class Derived(NamedTuple):
    iri: str
    rows: Rows
    graph: changelog.Graph
    announced: Announced | None = None

    @property
    def re3data_id(self) -> str:
        return next((str(row[0]) for row in self.rows.get("re3data_ids", ())), "")

    @classmethod
    def of(
        cls, description: Description, findings: list[Finding], lifted: list[Triple]
    ) -> "Derived":
        """`lifted` is the `record` profile, which checking has made already."""
        record = description.record
        rows: Rows = {
            "findings": [
                (str(f.severity), f.rule, f.line, f.field, f.value, f.message, f.suggestion)
                for f in findings
            ]
        }
        cast = agents.Cast(description)
        rows |= cast.rows()
        if isinstance(description, Dataset):
            rows |= _dataset_rows(description, cast)
        elif isinstance(description, Repository):
            rows["repositories"] = [(description.entry_id or "", description.name.text)]
            rows["re3data_ids"] = [(description.entry_id or "",)]
        triples = [*lifted, *view_triples(description), *finding_triples(record, findings)]
        triples += shortcuts.triples(iri(record.subject), lifted)
        announced = Announced.of(description) if isinstance(description, Dataset) else None
        return cls(record.iri, rows, changelog.Graph.of(record.iri, triples), announced)


def derive(record: Record) -> Derived:
    """Whatever the findings are."""
    description, lifted = describe(record), record_profile.triples(record)
    return Derived.of(description, check(description, lifted=lifted), lifted)


def _derive_entry(entry: revisions.Entry) -> tuple[int, Derived | str]:
    """Gives only the IRI of a record whose source now gives another than it is filed under."""
    record = entry.read_source()
    return entry.id, derive(record) if record.iri == entry.iri else record.iri


def _dataset_rows(dataset: Dataset, cast: agents.Cast) -> Rows:
    return {
        "listings": [search.Listing.of(dataset)],
        "facets": [(*search.Facets.of(dataset, cast), *search.completeness(dataset))],
        "search": [search.searched_text(dataset)],
        "links": [*search.links(dataset)],
    }


def finding_triples(record: Record, findings: list[Finding]) -> Iterator[Triple]:
    """The file's name is left out, since it is a path on the machine that ingested it."""
    for number, finding in enumerate(findings, 1):
        node = iri(f"{record.iri}#finding-{number}")
        yield iri(record.subject), RADAR.finding, node
        yield node, RDF.type, RADAR.Finding
        yield node, RADAR.rule, literal(finding.rule)
        yield node, RADAR.severity, literal(finding.severity.value)
        if finding.field:
            yield node, RADAR.field, literal(finding.field)
        yield node, RADAR.message, literal(finding.message)
        if finding.line:
            yield node, RADAR.sourceLine, integer(finding.line)


def index(connection: sqlite3.Connection, record: int, derived: Derived) -> None:
    """Puts these in the place of all that was derived from a record before."""
    for table, key in _KEYS.items():
        connection.execute(f"DELETE FROM {table} WHERE {key} = ?", (record,))  # noqa: S608 - our own names
    for table, rows in derived.rows.items():
        if rows:
            columns = "(rowid, title, creators, rest)" if table == "search" else ""
            insert = f"INSERT OR REPLACE INTO {table} {columns} VALUES (?{', ?' * len(rows[0])})"  # noqa: S608
            connection.executemany(insert, [(record, *row) for row in rows])
    if derived.announced:
        announcements.note(connection, record, derived.announced)
    changelog.replace(connection, record, derived.iri, derived.graph)
    _vouch_for(connection, record)


def _vouch_for(connection: sqlite3.Connection, record: int) -> None:
    """Unless another release has rebuilt the store since this process opened it."""
    release, known = fingerprint.running(), get_state(connection, "mapping") or ""
    if not release.changed_since(known):
        connection.execute("DELETE FROM unvouched WHERE record = ?", (record,))
        if (renewed := release.renewed(known)) != known:
            set_state(connection, "mapping", renewed)


def remove(connection: sqlite3.Connection, record: int, iri: str) -> None:
    index(connection, record, Derived(iri, {}, changelog.Graph.of(iri, [])))


def why_outdated(connection: sqlite3.Connection) -> str | None:
    """Why what is derived may not be what this release would derive, if so."""
    known = get_state(connection, "mapping") or ""
    if changed := fingerprint.running().changed_since(known):
        return f"this release differs from the one that indexed it in its {', '.join(changed)}"
    if not changelog.has_table(connection, "unvouched") or scalar(
        connection, "SELECT count(*) FROM unvouched"
    ):
        return "another release or program has written to it"
    return None


def is_current(connection: sqlite3.Connection) -> bool:
    return why_outdated(connection) is None


def count_published(connection: sqlite3.Connection) -> int:
    return scalar(connection, "SELECT count(*) FROM records WHERE withdrawn IS NULL")


def unwatched(_done: int, _total: int) -> None:
    """Progress that no one is told of."""


def rebuild(
    connection: sqlite3.Connection,
    workers: Workers = HERE,
    progress: Progress = unwatched,
    *,
    keep_log: bool = False,
) -> int:
    """Gives how many are published. A record that today's rules would refuse stays so.

    With `keep_log` the old change log goes on with the difference. Without, nothing that was
    derived before is trusted.
    """
    with changelog.continued(connection) if keep_log else nullcontext():
        _replace_tables(connection)
        set_state(connection, "mapping", fingerprint.running().fingerprint)
        changelog.start(connection)
        _index_all(connection, workers, progress)
    return count_published(connection)


def _replace_tables(connection: sqlite3.Connection) -> None:
    kept = {*re.findall(r"CREATE TABLE (\w+)", script("truth.sql")), *changelog.SET_ASIDE.values()}
    tables = connection.execute(
        "SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY name"
    ).fetchall()
    for (table,) in tables:  # by name, a virtual table comes before its own, and takes them along
        if table not in kept and not table.startswith("sqlite_"):
            connection.execute(f'DROP TABLE IF EXISTS "{table}"')
    run_script(connection, "derived.sql")


def _index_all(connection: sqlite3.Connection, workers: Workers, progress: Progress) -> None:
    total = count_published(connection)
    misfiled = {}
    results = workers.map(_derive_entry, revisions.entries(connection))
    for done, (record_id, derived) in enumerate(results, 1):
        progress(done, total)
        if isinstance(derived, Derived):
            index(connection, record_id, derived)
        else:
            misfiled[record_id] = derived
    for entry in revisions.entries(connection, withdrawn=True):
        record = entry.read_source()
        if record.iri != entry.iri:
            misfiled[entry.id] = record.iri
        described = describe(record)
        if isinstance(described, Dataset):
            announcements.note(connection, entry.id, Announced.of(described))
        elif isinstance(described, Repository):
            connection.execute(
                "INSERT INTO re3data_ids VALUES (?, ?)", (entry.id, described.entry_id or "")
            )
    for record_id, read_as in misfiled.items():
        entry = revisions.correct_iri(connection, record_id, read_as)
        if not entry.withdrawn:
            index(connection, record_id, derive(entry.read()))
