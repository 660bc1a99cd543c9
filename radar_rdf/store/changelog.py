"""The log of added and removed triples, from which any triple store follows the catalog.

A triple store holds each triple once, however many records assert it, so a triple may go only when
the last of them lets go. Most triples are about a record's own dataset or its parts. Those are not
counted, since their subject tells who owns them. The rest are counted in `shared_triples`.

A new record's change holds all its triples, so its row in `graphs` only gives that change's number.
"""

# ruff: noqa: S608 - what is put into a statement is our own SQL

import sqlite3
import uuid
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import NamedTuple

from radar_rdf.model.terms import Triple
from radar_rdf.model.vocabulary import ontology
from radar_rdf.store.database import get_state, scalar, set_state

Line = str
"""A triple as a line of N-Triples, without the line break."""

SET_ASIDE = {name: f"former_{name}" for name in ("changes", "graphs", "shared_triples")}
"""The names that these tables have while a rebuild makes new ones."""

_FAST_COMPRESSION = 3  # as quick as 1 on N-Triples, and an eighth smaller
_NOTHING = zlib.compress(b"", _FAST_COMPRESSION)
_UNREADABLE = (zlib.error, ValueError, TypeError)

# The `triples` of a row of `graphs`, wherever they are. A number that leads nowhere is unreadable.
_PACKED_IN = "coalesce((SELECT added FROM {0} WHERE number = {1}), CAST({1} AS BLOB))"
_PACKED = _PACKED_IN.format("changes", "graphs.triples")
_FORMER_PACKED = _PACKED_IN.format("former_changes", "former_graphs.triples")


class Position(NamedTuple):
    """How far along the log a triple store is."""

    generation: str
    """`reindex` and `erase` start a new log, to be followed from its start."""
    number: int


class Change(NamedTuple):
    number: int
    removed: list[Line]
    added: list[Line]


class Graph(NamedTuple):
    """A record's triples, ready to be stored."""

    packed: bytes
    shared: list[Line]

    @classmethod
    def of(cls, iri: str, triples: Iterable[Triple]) -> "Graph":
        lines = _distinct_lines(triples)
        return cls(_pack(lines), _shared(iri, lines))


def start(connection: sqlite3.Connection) -> None:
    """Opens a new log with the ontology, which counts as one more asserter that never lets go."""
    new_generation(connection)
    lines = _distinct_lines(ontology())
    _count(connection, lines)
    _log(connection, _NOTHING, _pack(lines))


def restart(connection: sqlite3.Connection) -> None:
    """Replaces the log by one that has only what is published now, and no trace of the past."""
    connection.execute(f"UPDATE graphs SET triples = {_PACKED}")
    connection.execute("DELETE FROM changes")
    new_generation(connection)
    _log(connection, _NOTHING, _pack(_distinct_lines(ontology())))
    published = "SELECT record FROM graphs WHERE triples != ? ORDER BY record"
    for (record,) in connection.execute(published, (_NOTHING,)).fetchall():
        number = _log(connection, _NOTHING, _packed(connection, record) or b"")
        connection.execute("UPDATE graphs SET triples = ? WHERE record = ?", (number, record))


@contextmanager
def continued(connection: sqlite3.Connection) -> Iterator[None]:
    """Around a rebuild, whose new log gives way to the old one with the difference at its end.

    The new one stays if the old one is missing or can't be read.
    """
    generation = get_state(connection, "generation")
    if generation is None or not all(has_table(connection, table) for table in SET_ASIDE):
        yield
        return
    connection.execute("DROP TRIGGER IF EXISTS graph_written")  # it would move with its table
    for table, aside in SET_ASIDE.items():
        connection.execute(f"ALTER TABLE {table} RENAME TO {aside}")
    yield
    with suppress(*_UNREADABLE):
        _log_difference(connection)
        unchanged = f"""SELECT triples FROM former_graphs
                        WHERE record = graphs.record AND {_FORMER_PACKED} = {_PACKED}"""
        connection.execute(f"UPDATE graphs SET triples = coalesce(({unchanged}), {_PACKED})")
        connection.execute("DELETE FROM changes")
        connection.execute("INSERT INTO changes SELECT number, removed, added FROM former_changes")
        set_state(connection, "generation", generation)
    for aside in SET_ASIDE.values():
        connection.execute(f"DROP TABLE {aside}")


def _log_difference(connection: sqlite3.Connection) -> None:
    def log(removed: list[Line], added: list[Line]) -> None:
        insert = "INSERT INTO former_changes (removed, added) VALUES (?, ?)"
        connection.execute(insert, (_pack(_unasserted(connection, removed)), _pack(added)))

    def only_in(table: str, other: str) -> list[Line]:
        query = f"SELECT triple FROM {table} EXCEPT SELECT triple FROM {other}"
        return [line for (line,) in connection.execute(query)]

    for row in connection.execute("SELECT removed, added FROM former_changes"):
        for packed in row:
            zlib.decompress(packed)  # raises if it is damaged
    differing = f"""SELECT coalesce({_FORMER_PACKED}, :none) AS old, coalesce({_PACKED}, :none) AS new
                    FROM records LEFT JOIN former_graphs ON former_graphs.record = id
                    LEFT JOIN graphs ON graphs.record = id WHERE old != new ORDER BY id"""
    for row in connection.execute(differing, {"none": _NOTHING}):
        old, new = (set(_unpack(packed)) for packed in row)
        if old != new:
            log(sorted(old - new), sorted(new - old))
    # This has the ontology's changes. Even if empty it moves the head, by which a site caches pages.
    log(
        only_in("former_shared_triples", "shared_triples"),
        only_in("shared_triples", "former_shared_triples"),
    )


def has_table(connection: sqlite3.Connection, name: str) -> bool:
    return bool(scalar(connection, "SELECT count(*) FROM sqlite_schema WHERE name = ?", name))


def new_generation(connection: sqlite3.Connection) -> None:
    """Has every triple store follow the log again from its start."""
    set_state(connection, "generation", uuid.uuid4().hex)


def forget_generation(connection: sqlite3.Connection) -> None:
    """For a copy, whose log will go on differently from the one that triple stores followed."""
    connection.execute("DELETE FROM state WHERE name = 'generation'")


def has_generation(connection: sqlite3.Connection) -> bool:
    return get_state(connection, "generation") is not None


def head(connection: sqlite3.Connection) -> Position:
    number = scalar(connection, "SELECT max(number) FROM changes")
    return Position(get_state(connection, "generation") or "", number)


def position_of(connection: sqlite3.Connection, follower: str) -> Position:
    """How far along the log a remote server is. It is kept with what `reindex` leaves alone."""
    generation, _, number = (get_state(connection, follower) or "").partition(" ")
    return Position(generation, int(number or 0))


def save_position(connection: sqlite3.Connection, follower: str, position: Position) -> None:
    set_state(connection, follower, f"{position.generation} {position.number}")


def since(connection: sqlite3.Connection, number: int) -> Iterator[Change]:
    """Applying these in order, removals first, is right even if some were applied before."""
    query = "SELECT number, removed, added FROM changes WHERE number > ? ORDER BY number"
    for later, removed, added in connection.execute(query, (number,)):
        yield Change(later, _unpack(removed), _unpack(added))


def asserted(connection: sqlite3.Connection) -> Iterator[list[Triple]]:
    """The triples of each published record, in the order of the records' arrival."""
    for (packed,) in connection.execute(f"SELECT {_PACKED} FROM graphs ORDER BY record"):
        terms = (line.removesuffix(" .").split(" ", 2) for line in _unpack(packed))
        if triples := [(subject, predicate, value) for subject, predicate, value in terms]:
            yield triples


def merged(changes: Iterable[Change], size: int) -> Iterator[Change]:
    """The same changes as fewer, each of about this many triples."""
    removed: dict[Line, None] = {}
    added: dict[Line, None] = {}
    number = None
    for change in changes:
        number = change.number
        for line in change.removed:
            added.pop(line, None)
            removed[line] = None
        added.update(dict.fromkeys(change.added))
        if len(removed) + len(added) >= size:
            yield Change(number, list(removed), list(added))
            removed, added, number = {}, {}, None
    if number is not None:
        yield Change(number, list(removed), list(added))


def replace(connection: sqlite3.Connection, record: int, iri: str, graph: Graph) -> None:
    """Makes these the triples that a record asserts, and logs the difference."""
    former = _packed(connection, record)
    kept = _log(connection, _NOTHING, graph.packed) if former is None else graph.packed
    connection.execute("INSERT OR REPLACE INTO graphs VALUES (?, ?)", (record, kept))
    _count(connection, graph.shared)
    if former is None:
        return
    old, new = _unpack(former), _unpack(graph.packed)
    for line in _shared(iri, old):
        connection.execute(
            "UPDATE shared_triples SET asserters = asserters - 1 WHERE triple = ?", (line,)
        )
        connection.execute("DELETE FROM shared_triples WHERE triple = ? AND asserters = 0", (line,))
    removed = _unasserted(connection, sorted(set(old) - set(new)))
    added = sorted(set(new) - set(old))
    if removed or added:
        _log(connection, _pack(removed), _pack(added))


def _packed(connection: sqlite3.Connection, record: int) -> bytes | None:
    row = connection.execute(f"SELECT {_PACKED} FROM graphs WHERE record = ?", (record,)).fetchone()
    return row[0] if row else None


def _unasserted(connection: sqlite3.Connection, lines: list[Line]) -> list[Line]:
    """Of the triples that a record has let go, those that none asserts or owns now."""
    owned: dict[str, set[Line]] = {}
    unasserted = []
    for line in lines:
        owner = line[1 : line.index(">")].partition("#")[0]
        if owner not in owned:
            query = f"SELECT {_PACKED} FROM graphs JOIN records ON id = record WHERE iri = ?"
            row = connection.execute(query, (owner,)).fetchone()
            owned[owner] = set(_unpack(row[0])) if row else set()
        counted = scalar(connection, "SELECT count(*) FROM shared_triples WHERE triple = ?", line)
        if not counted and line not in owned[owner]:
            unasserted.append(line)
    return unasserted


def _shared(iri: str, lines: list[Line]) -> list[Line]:
    own = (f"<{iri}>", f"<{iri}#")
    return [line for line in lines if not line.startswith(own)]


def _count(connection: sqlite3.Connection, lines: list[Line]) -> None:
    connection.executemany(
        "INSERT INTO shared_triples VALUES (?, 1) ON CONFLICT DO UPDATE SET asserters = asserters + 1",
        [(line,) for line in lines],
    )


def _log(connection: sqlite3.Connection, removed: bytes, added: bytes) -> int | None:
    """Gives the change's number."""
    insert = "INSERT INTO changes (removed, added) VALUES (?, ?)"
    return connection.execute(insert, (removed, added)).lastrowid


def _distinct_lines(triples: Iterable[Triple]) -> list[Line]:
    return [f"{s} {p} {o} ." for s, p, o in dict.fromkeys(triples)]


def _lines(text: str) -> list[Line]:
    return text.split("\n")[:-1]  # `splitlines` would also break at U+2028 inside a literal


def _pack(lines: list[Line]) -> bytes:
    return zlib.compress("\n".join([*lines, ""]).encode(), _FAST_COMPRESSION)


def _unpack(packed: bytes) -> list[Line]:
    return _lines(zlib.decompress(packed).decode())
