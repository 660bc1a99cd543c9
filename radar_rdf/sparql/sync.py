"""Brings an outside server's graph in step with the catalog, by replaying the change log.

The position is saved after the server has taken a batch, never before. A failure in between makes
the next run send that batch again, which does no harm.
"""

import json
import sqlite3
from collections.abc import Iterator
from typing import NamedTuple

import filelock

from radar_rdf.sparql.queries import RemoteServer
from radar_rdf.sparql.remote import Client, failure
from radar_rdf.sparql.rewriting import unambiguous
from radar_rdf.store import changelog
from radar_rdf.store.changelog import Line, Position
from radar_rdf.store.database import Database

# Virtuoso compiles an update to SQL, and refuses one of a few thousand triples.
_TRIPLES_PER_REQUEST = 500
_SECONDS_FOR_A_REQUEST = 300

_UNKNOWN = Position("", 0)


class Synced(NamedTuple):
    added: int
    removed: int
    from_scratch: bool


def sync_graph(database: Database, server: RemoteServer, *, full: bool = False) -> Synced:
    client = Client(server, _SECONDS_FOR_A_REQUEST)
    with filelock.FileLock(database.folder / "sync.lock"), database.reading() as connection:
        generation = changelog.head(connection).generation
        start = None if full else _resumable(connection, client)
        if start is None:
            _save(database, server, _UNKNOWN)
            _clear(client)
            _save(database, server, Position(generation, 0))
        added = removed = 0
        for batch in changelog.merged(
            changelog.since(connection, start or 0), _TRIPLES_PER_REQUEST
        ):
            for verb, lines in (("DELETE", batch.removed), ("INSERT", batch.added)):
                for triples in _portions(lines):
                    client.update(f"{verb} DATA {{ GRAPH <{server.graph}> {{\n{triples}\n}} }}")
            _save(database, server, Position(generation, batch.number))
            added, removed = added + len(batch.added), removed + len(batch.removed)
    return Synced(added, removed, from_scratch=start is None)


def _resumable(connection: sqlite3.Connection, client: Client) -> int | None:
    position = changelog.position_of(connection, client.server.key)
    if position.generation != changelog.head(connection).generation:
        return None
    return position.number if _has_triples(client) else None


def _clear(client: Client) -> None:
    # SILENT is for a graph that is not there yet, but it hides a true failure as well.
    client.update(f"CLEAR SILENT GRAPH <{client.server.graph}>")
    if _has_triples(client):
        raise failure("did not empty the graph")


def _has_triples(client: Client) -> bool:
    try:
        return bool(json.loads(client.query("ASK { ?s ?p ?o }"))["boolean"])
    except (ValueError, KeyError, TypeError):
        raise failure("does not answer as a SPARQL endpoint") from None


def _portions(lines: list[Line]) -> Iterator[str]:
    for start in range(0, len(lines), _TRIPLES_PER_REQUEST):
        yield unambiguous("\n".join(lines[start : start + _TRIPLES_PER_REQUEST]))


def _save(database: Database, server: RemoteServer, position: Position) -> None:
    with database.writing() as connection:
        changelog.save_position(connection, server.key, position)
