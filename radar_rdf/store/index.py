"""The tables that are derived from each record's source, and rebuilding them all."""

import hashlib
import re
import sqlite3
from functools import cache
from typing import NamedTuple

from radar_rdf.lifting.findings import finding_triples
from radar_rdf.lifting.profiles import record_then_views
from radar_rdf.model.fields import text
from radar_rdf.model.findings import Finding
from radar_rdf.model.radar import DatasetRecord
from radar_rdf.model.re3data import RepositoryRecord
from radar_rdf.model.record import Record
from radar_rdf.model.resources import ONTOLOGY, PACKAGE, SHAPES
from radar_rdf.model.terms import Triple
from radar_rdf.store import changelog, revisions, search
from radar_rdf.store.database import get_state, run_script, scalar, script, set_state
from radar_rdf.store.search import fold
from radar_rdf.validation.records import check
from radar_rdf.workers import HERE, Workers

_DECIDE_WHAT_IS_DERIVED = ("model", "reading", "lifting", "shacl", "validation", "store")


Rows = dict[str, list[tuple[object, ...]]]
"""For each derived table, a record's rows without their first column, which is its id."""

_KEYS = {
    "listings": "record",
    "facets": "record",
    "search": "rowid",
    "links": "record",
    "repositories": "record",
    "findings": "record",
}


class Derived(NamedTuple):
    iri: str
    rows: Rows
    graph: changelog.Graph

    @classmethod
    def of(cls, record: Record, findings: list[Finding], lifted: list[Triple]) -> "Derived":
        rows: Rows = {
            "findings": [
                (str(f.severity), f.rule, f.line, f.field, f.value, f.message, f.suggestion)
                for f in findings
            ]
        }
        if isinstance(record, DatasetRecord):
            rows |= _dataset_rows(record)
        elif isinstance(record, RepositoryRecord):
            rows["repositories"] = [(record.re3data_id, record.title)]
            rows["re3data_ids"] = [(record.re3data_id,)]
        triples = [*lifted, *finding_triples(record, findings)]
        return cls(record.iri, rows, changelog.Graph.of(record.iri, triples))


def derive(record: Record) -> Derived:
    """Whatever the findings are."""
    lifted, views = record_then_views(record)
    return Derived.of(record, check(record, lifted=lifted), lifted + views())


def _derive_entry(entry: revisions.Entry) -> tuple[int, Derived]:
    return entry.id, derive(entry.read())


def _dataset_rows(record: DatasetRecord) -> Rows:
    titles = [record.title, *record.additional_titles]
    searched = (
        map(text, titles),
        (text(c.name) for c in record.creators),
        search.all_text(record),
    )
    return {
        "listings": [search.Listing.of(record)],
        "facets": [(*search.Facets.of(record), search.filled_fields(record))],
        "search": [tuple(fold("\n".join(texts)) for texts in searched)],
        "links": [*search.links(record)],
    }


def index(connection: sqlite3.Connection, record: int, derived: Derived) -> None:
    """Puts these in the place of all that was derived from a record before."""
    for table, key in _KEYS.items():
        connection.execute(f"DELETE FROM {table} WHERE {key} = ?", (record,))  # noqa: S608 - our own names
    for table, rows in derived.rows.items():
        if rows:
            columns = "(rowid, title, creators, rest)" if table == "search" else ""
            insert = f"INSERT OR REPLACE INTO {table} {columns} VALUES (?{', ?' * len(rows[0])})"  # noqa: S608
            connection.executemany(insert, [(record, *row) for row in rows])
    changelog.replace(connection, record, derived.iri, derived.graph)


def remove(connection: sqlite3.Connection, record: int, iri: str) -> None:
    index(connection, record, Derived(iri, {}, changelog.Graph.of(iri, [])))


def is_current(connection: sqlite3.Connection) -> bool:
    return get_state(connection, "mapping") == mapping_fingerprint()


def rebuild(connection: sqlite3.Connection, workers: Workers = HERE) -> int:
    """Gives how many are published. A record that today's rules would refuse stays so."""
    kept = set(re.findall(r"CREATE TABLE (\w+)", script("truth.sql")))
    tables = connection.execute(
        "SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY name"
    ).fetchall()
    for (table,) in tables:  # by name, a virtual table comes before its own, and takes them along
        if table not in kept and not table.startswith("sqlite_"):
            connection.execute(f'DROP TABLE IF EXISTS "{table}"')
    run_script(connection, "derived.sql")
    changelog.start(connection)
    for record_id, derived in workers.map(_derive_entry, revisions.entries(connection)):
        index(connection, record_id, derived)
    for entry in revisions.entries(connection, withdrawn=True):
        if isinstance(record := entry.read(), RepositoryRecord):
            connection.execute(
                "INSERT INTO re3data_ids VALUES (?, ?)", (entry.id, record.re3data_id)
            )
    set_state(connection, "mapping", mapping_fingerprint())
    return scalar(connection, "SELECT count(*) FROM graphs")


@cache
def mapping_fingerprint() -> str:
    """Changes with any code, list or shape that decides what is derived, so none is forgotten."""
    digest = hashlib.sha256()
    for folder in (*(PACKAGE / name for name in _DECIDE_WHAT_IS_DERIVED), ONTOLOGY, SHAPES):
        for path in sorted(folder.rglob("*")):
            if path.suffix in (".py", ".sql", ".ttl"):
                digest.update(path.read_bytes())
    return digest.hexdigest()
