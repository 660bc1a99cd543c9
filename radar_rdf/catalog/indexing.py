"""Everything that is derived from a record's source, and rebuilding it all."""

import hashlib
import re
import sqlite3
from functools import cache
from typing import NamedTuple

from radar_rdf.catalog import changelog, revisions
from radar_rdf.catalog.database import get_state, run_script, script, set_state
from radar_rdf.catalog.listings import Listing
from radar_rdf.lifting.profiles import lift
from radar_rdf.model.findings import Finding
from radar_rdf.model.re3data import RepositoryRecord
from radar_rdf.model.record import Record
from radar_rdf.model.resources import ONTOLOGY, PACKAGE, SHAPES
from radar_rdf.validation.checking import check

_DECIDE_WHAT_IS_DERIVED = ("model", "reading", "lifting", "validation", "catalog")


class Repository(NamedTuple):
    re3data_id: str
    name: str


class Derived(NamedTuple):
    iri: str
    listing: Listing | Repository
    findings: list[Finding]
    graph: changelog.Graph

    @classmethod
    def of(cls, record: Record, findings: list[Finding]) -> "Derived":
        graph = changelog.Graph.of(record.iri, lift(record))
        if isinstance(record, RepositoryRecord):
            return cls(record.iri, Repository(record.re3data_id, record.title), findings, graph)
        return cls(
            record.iri,
            Listing.of(record),  # type: ignore[arg-type]
            findings,
            graph,
        )


def index(connection: sqlite3.Connection, record: int, derived: Derived) -> None:
    # A revision may be of the other kind than the one before it.
    connection.execute("DELETE FROM listings WHERE record = ?", (record,))
    connection.execute("DELETE FROM repositories WHERE record = ?", (record,))
    connection.execute(
        "INSERT INTO repositories VALUES (?, ?, ?)"
        if isinstance(derived.listing, Repository)
        else "INSERT INTO listings VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        (record, *derived.listing),
    )
    connection.execute("DELETE FROM findings WHERE record = ?", (record,))
    connection.executemany(
        "INSERT INTO findings VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        [
            (record, f.severity, f.rule, f.line, f.field, f.value, f.message, f.suggestion)
            for f in derived.findings
        ],
    )
    changelog.replace(connection, record, derived.iri, derived.graph)


def is_current(connection: sqlite3.Connection) -> bool:
    return get_state(connection, "mapping") == mapping_fingerprint()


def rebuild(connection: sqlite3.Connection) -> None:
    """A record that today's rules would refuse stays published, with its new findings."""
    kept = set(re.findall(r"CREATE TABLE (\w+)", script("truth.sql")))
    tables = connection.execute("SELECT name FROM sqlite_schema WHERE type = 'table'").fetchall()
    for (table,) in tables:
        if table not in kept and not table.startswith("sqlite_"):
            connection.execute(f'DROP TABLE IF EXISTS "{table}"')
    run_script(connection, "derived.sql")
    changelog.start(connection)
    for record_id, record in revisions.published(connection):
        index(connection, record_id, Derived.of(record, check(record)))
    set_state(connection, "mapping", mapping_fingerprint())


@cache
def mapping_fingerprint() -> str:
    """Changes with any code, list or shape that decides what is derived, so none is forgotten."""
    digest = hashlib.sha256()
    for folder in (*(PACKAGE / name for name in _DECIDE_WHAT_IS_DERIVED), ONTOLOGY, SHAPES):
        for path in sorted(folder.rglob("*")):
            if path.suffix in (".py", ".sql", ".ttl"):
                digest.update(path.read_bytes())
    return digest.hexdigest()
