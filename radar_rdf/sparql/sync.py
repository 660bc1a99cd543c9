"""Brings an outside server's graph in step with the catalog, by replaying the change log.

The position is saved after the server has taken a batch, never before. A failure in between makes
the next run send that batch again, which does no harm.

A graph whose place in the log is unknown is not emptied. The log is replayed into a staging graph,
and the server itself carries the difference over. MOVE and COPY would not do, as Virtuoso clears
their target first. Nor would reading the graph, as servers give back values in their own spelling.
"""

import math
import sqlite3
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import filelock
import pyoxigraph

from radar_rdf.model.terms import XSD
from radar_rdf.sparql.queries import RemoteServer
from radar_rdf.sparql.remote import Client, failure
from radar_rdf.sparql.rewriting import unambiguous
from radar_rdf.store import changelog
from radar_rdf.store.changelog import Line, Position
from radar_rdf.store.database import Database

STAGING = "-radar-rdf-staging"
"""What the staging graph's name adds to that of the graph."""

# Virtuoso compiles an update to SQL, and refuses one of a few thousand triples.
_TRIPLES_PER_REQUEST = 500
# It also limits the size of a transaction, and the time that it expects a query to take.
_TRIPLES_PER_TRANSACTION = 10_000
_TRIPLES_COMPARED_AT_ONCE = 500_000
_SECONDS_FOR_A_REQUEST = 300

_UNKNOWN = Position("", 0)


class Synced(NamedTuple):
    added: int
    removed: int
    from_scratch: bool
    """Whether the graph's place in the log was unknown."""


def sync_graph(database: Database, server: RemoteServer, *, full: bool = False) -> Synced:
    server.require_credentials()
    with filelock.FileLock(database.folder / "sync.lock"), database.reading() as connection:
        graph = _Graph(database, connection, server)
        staging = _Graph(database, connection, replace(server, graph=server.graph + STAGING))
        is_filled = graph.has_triples()
        if is_filled and graph.is_placed() and not full:
            return graph.follow(graph.position.number)
        # Until the staging graph is gone, so that any next run comes here and sees to that.
        graph.save(_UNKNOWN)
        if not is_filled:
            staging.drop()
            return graph.follow(0)._replace(from_scratch=True)
        if full or not (staging.is_placed() and staging.has_triples()):
            staging.drop()
        staging.follow(staging.position.number)
        synced = graph.make_like(staging)
        staging.drop()
        graph.save(changelog.head(connection))
        return synced


class _Match(NamedTuple):
    predicate: str
    where: str


class _Graph:
    """A graph on the server, and how far along the log it is."""

    def __init__(
        self, database: Database, connection: sqlite3.Connection, server: RemoteServer
    ) -> None:
        self._database = database
        self._connection = connection
        self._client = Client(server, _SECONDS_FOR_A_REQUEST)
        self.position = changelog.position_of(connection, server.key)
        self._head = changelog.head(connection)
        self.name = server.graph

    def is_placed(self) -> bool:
        return self.position.generation == self._head.generation

    def save(self, position: Position) -> None:
        with self._database.writing() as connection:
            changelog.save_position(connection, self._client.server.key, position)
        self.position = position

    def has_triples(self) -> bool:
        match _parsed(self._client.query("ASK { ?s ?p ?o }")):
            case bool(found):
                return found
        raise failure("does not answer as a SPARQL endpoint")

    def drop(self) -> None:
        self.save(_UNKNOWN)
        if self.has_triples():
            # Without SILENT, Virtuoso refuses a graph that no CREATE made. But it hides a failure.
            self._client.update(f"DROP SILENT GRAPH <{self.name}>")
            if self.has_triples():
                raise failure(f"did not drop the graph {self.name}")

    def follow(self, start: int) -> Synced:
        added = removed = 0
        changes = changelog.since(self._connection, start)
        for batch in changelog.merged(changes, _TRIPLES_PER_REQUEST):
            staying = set(batch.added)
            going = [line for line in batch.removed if line not in staying]
            # Removals first: to a server, two spellings of one value may be the same triple.
            for lines in _portions(going):
                self._client.update(unambiguous(_data("DELETE", self.name, lines)))
            for lines in _portions(batch.added):
                self._client.update(unambiguous(_insertion(self.name, lines)))
            self.save(self._head._replace(number=batch.number))
            added, removed = added + len(batch.added), removed + len(going)
        return Synced(added, removed, from_scratch=False)

    def make_like(self, model: "_Graph") -> Synced:
        """No triple that both have is ever missing, and additions come before removals."""
        if not model.has_triples():
            raise failure(f"shows nothing in {model.name}: the account must write and read it too")
        predicates = self._predicates(model)
        added = sum(self._carry("INSERT", _only_in(model, self, p), model) for p in predicates)
        removed = 0
        for p in predicates:
            removed += self._carry("DELETE", _only_in(self, model, p), model)
            if retyped := self._carry("DELETE", _retyped(self, model, p), model):
                removed += retyped
                added += self._carry("INSERT", _only_in(model, self, p), model)
        return Synced(added, removed, from_scratch=True)

    def pattern(self, predicate: str, value: str = "?o") -> str:
        return f"GRAPH <{self.name}> {{ ?s {predicate} {value} }}"

    def _predicates(self, model: "_Graph") -> list[str]:
        """A variable for all at once, or for large graphs each in turn."""
        either = f"{{ {self.pattern('?p')} }} UNION {{ {model.pattern('?p')} }}"
        if self._count(either, model) <= _TRIPLES_COMPARED_AT_ONCE:
            return ["?p"]
        return [str(term) for term in self._column(f"SELECT DISTINCT ?p {{ {either} }}", model)]

    def _carry(self, verb: str, match: _Match, model: "_Graph") -> int:
        """Inserts or deletes the triples that match. Gives how many there were."""
        predicate, where = match
        variables = "?s ?p ?o" if predicate == "?p" else "?s ?o"
        some = f"SELECT {variables} {{ {where} }} LIMIT {_TRIPLES_PER_TRANSACTION}"
        total = self._count(where, model)
        for _ in range(math.ceil(total / _TRIPLES_PER_TRANSACTION)):
            self._client.update(f"{verb} {{ {self.pattern(predicate)} }} WHERE {{ {{ {some} }} }}")
        if total and (left := self._count(where, model)):
            raise failure(f"did not {verb.lower()} {left:,} triples that it was told to")
        return total

    def _count(self, where: str, other: "_Graph") -> int:
        match self._column(f"SELECT (COUNT(*) AS ?n) {{ {where} }}", other):
            case [pyoxigraph.Literal(value=number)] if number.isdecimal():
                return int(number)
        raise failure("does not answer as a SPARQL endpoint")

    def _column(self, query: str, other: "_Graph") -> list[object]:
        match _parsed(self._client.query(query, named=(self.name, other.name))):
            case list(column):
                return column
        raise failure("does not answer as a SPARQL endpoint")


def _only_in(graph: _Graph, other: _Graph, predicate: str) -> _Match:
    where = f"{graph.pattern(predicate)} FILTER NOT EXISTS {{ {other.pattern(predicate)} }}"
    return _Match(predicate, where)


def _retyped(graph: _Graph, other: _Graph, predicate: str) -> _Match:
    """To Virtuoso 1 is 1.0, and a year is its first day, so `_only_in` misses a change of type."""
    typed = f"{graph.pattern(predicate)} FILTER(isLiteral(?o) && DATATYPE(?o) != {XSD.string} && LANG(?o) = '')"
    same_type = f"{other.pattern(predicate, '?t')} FILTER(STR(DATATYPE(?t)) = STR(DATATYPE(?o)))"
    return _Match(predicate, f"{typed} FILTER NOT EXISTS {{ {same_type} }}")


def _parsed(reply: bytes) -> bool | list[object] | None:
    """A yes or no, a table's first column, or None for anything else."""
    try:
        found = pyoxigraph.parse_query_results(reply, pyoxigraph.QueryResultsFormat.JSON)
        if isinstance(found, pyoxigraph.QueryBoolean):
            return bool(found)
        return [row[0] for row in found]
    except SyntaxError:
        return None


def _portions(lines: list[Line]) -> Iterator[list[Line]]:
    for start in range(0, len(lines), _TRIPLES_PER_REQUEST):
        yield lines[start : start + _TRIPLES_PER_REQUEST]


def _data(verb: str, graph: str, lines: list[Line]) -> str:
    triples = "\n".join(lines)
    return f"{verb} DATA {{ GRAPH <{graph}> {{\n{triples}\n}} }}"


def _insertion(graph: str, lines: list[Line]) -> str:
    """Virtuoso can store a literal as an IRI, if one with the same text is new in that request.

    So such a literal is sent with a space before it, for the server to cut off.
    """
    triples = {line: line.removesuffix(" .").split(" ", 2) for line in lines}
    terms = (term.rpartition("^^")[2] for triple in triples.values() for term in triple)
    risky = {f'"{term[1:-1]}"' for term in terms if term.startswith("<")} | {f'"{graph}"'}
    safe = [line for line in lines if triples[line][2] not in risky]
    updates = [_data("INSERT", graph, safe)] if safe else []  # Virtuoso refuses an empty one
    if rows := "\n".join(f'({s} {p} " {o[1:]})' for s, p, o in triples.values() if o in risky):
        updates.append(
            f"INSERT {{ GRAPH <{graph}> {{ ?s ?p ?o }} }}"  # noqa: S608 - SPARQL, of escaped terms
            f" WHERE {{ VALUES (?s ?p ?text) {{\n{rows}\n}} BIND(SUBSTR(?text, 2) AS ?o) }}"
        )
    return " ;\n".join(updates)
