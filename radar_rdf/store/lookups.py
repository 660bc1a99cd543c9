"""What the site asks about the catalog as a whole, or about a record's neighbours."""

import json
import sqlite3
from pathlib import Path
from typing import NamedTuple

from radar_rdf.model.errors import UsageError
from radar_rdf.model.findings import quoted
from radar_rdf.model.identifiers import bare_handle, typed
from radar_rdf.store import revisions
from radar_rdf.store.database import scalar

_CLOSING = tuple(".,;:!?/)]>\"'\u201d\u2019\u00bb\u3002")
_MOST_CLOSING = 4


class Neighbour(NamedTuple):
    iri: str
    name: str
    title: str
    relation: str = ""
    """Its own word for how it stands to the record."""


class Published(NamedTuple):
    """One that has a page. It has either a dataset's name or a re3data id."""

    name: str | None
    re3data_id: str | None
    modified: str


def meant(connection: sqlite3.Connection, name: str) -> str | None:
    """For a name that no record has: one that a record has, but for a sentence's closing marks.

    It is a guess, since an identifier may end in any of them.
    """
    for _ in range(_MOST_CLOSING):
        if not typed(name).endswith(_CLOSING):
            break
        name = typed(name)[:-1]
        if revisions.find(connection, name):
            return name
    return None


def named(connection: sqlite3.Connection, name: str, store: Path) -> revisions.Entry:
    """The record that an operator asks for, withdrawn or not."""
    if entry := revisions.find(connection, name):
        return entry
    guess = meant(connection, name)
    hint = f": did you mean {quoted(bare_handle(guess))}?" if guess else ""
    raise UsageError(f"there is no record {name} in {store}{hint}")


def count_datasets(connection: sqlite3.Connection) -> int:
    return scalar(connection, "SELECT count(*) FROM facets")


def repositories(connection: sqlite3.Connection, limit: int, offset: int) -> list[revisions.Entry]:
    """In the order of their names."""
    query = """SELECT iri FROM repositories JOIN records ON id = record
               ORDER BY name COLLATE NOCASE, record LIMIT ? OFFSET ?"""
    iris = [iri for (iri,) in connection.execute(query, (limit, offset))]
    entries = (revisions.by_iri(connection, iri) for iri in iris)
    return [entry.verified(connection) for entry in entries if entry]


def among_repositories(connection: sqlite3.Connection, re3data_ids: list[str]) -> dict[str, str]:
    """The name of each that is published here."""
    query = """SELECT re3data_id, name FROM repositories
               WHERE re3data_id IN (SELECT value FROM json_each(?)) ORDER BY record"""
    return dict(connection.execute(query, (json.dumps(re3data_ids),)))


def count_repositories(connection: sqlite3.Connection) -> int:
    return scalar(connection, "SELECT count(*) FROM repositories")


def among_datasets(connection: sqlite3.Connection, iris: list[str]) -> dict[str, Neighbour]:
    query = """SELECT iri, name, title FROM records JOIN listings ON record = id
               WHERE iri IN (SELECT value FROM json_each(?))"""
    rows = connection.execute(query, (json.dumps(iris),)) if iris else ()
    return {row[0]: Neighbour(*row) for row in rows}


def linking_to(connection: sqlite3.Connection, iri: str, limit: int) -> list[Neighbour]:
    query = """SELECT iri, name, title, relation FROM links
               JOIN listings USING (record) JOIN records ON id = record
               WHERE target = ? ORDER BY record LIMIT ?"""
    return [Neighbour(*row) for row in connection.execute(query, (iri, limit))]


def published(connection: sqlite3.Connection, limit: int, offset: int) -> list[Published]:
    query = """SELECT listings.name, re3data_id, modified FROM records
               LEFT JOIN listings ON listings.record = id
               LEFT JOIN repositories ON repositories.record = id
               WHERE withdrawn IS NULL ORDER BY id LIMIT ? OFFSET ?"""
    return [Published(*row) for row in connection.execute(query, (limit, offset))]
