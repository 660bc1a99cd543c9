"""The count of the records that stand refused, by rule.

Such a record is unpublished, so the store keeps only the rules that it breaks, and digests by which
it is known again: of its origin, its content and its IRI. Reading an origin again replaces all that
was noted of it. So does a later run's record of the same IRI, wherever that comes from.
"""

import hashlib
import os
import sqlite3
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple, Self

from radar_rdf.model.findings import Finding, fails
from radar_rdf.reading.packages import DESCRIPTION
from radar_rdf.store.database import scalar

_STREAMS = ("<stdin>", "<bytes>")


class Refusal(NamedTuple):
    rules: frozenset[str]
    item: bytes
    """Tells it from the other records of its run."""
    iri: str | None = None

    @classmethod
    def of_record(cls, iri: str, source: bytes, findings: Iterable[Finding]) -> Self:
        rules = frozenset(finding.rule for finding in findings if fails(finding))
        return cls(rules, hashlib.sha256(_digest(iri) + source).digest(), iri)

    @classmethod
    def of_unreadable(cls, finding: Finding) -> Self:
        return cls(frozenset([finding.rule]), _digest(str(finding.line), finding.message))


class _Link(NamedTuple):
    """The record that a refusal is about."""

    iri: bytes | None = None
    taken_down: bool = False


class Counts(NamedTuple):
    total: int
    by_rule: list[tuple[str, int]]
    """The commonest first. A record can break several."""


def counts(connection: sqlite3.Connection) -> Counts:
    total = scalar(connection, "SELECT count(DISTINCT item) FROM refusals WHERE NOT taken_down")
    query = """SELECT rule, count(DISTINCT item) AS n FROM refusals WHERE NOT taken_down
               GROUP BY rule ORDER BY n DESC, rule"""
    return Counts(total, connection.execute(query).fetchall())


def set_taken_down(connection: sqlite3.Connection, iri: str, *, taken_down: bool) -> None:
    """The rows stay, or a file too broken to name its record would count again the next night."""
    statement = "UPDATE refusals SET taken_down = ? WHERE iri = ?"
    connection.execute(statement, (taken_down, _digest(iri)))


def forget_all(connection: sqlite3.Connection) -> None:
    connection.execute("DELETE FROM refusals")


class Run:
    """One ingest or harvest, which spans many transactions."""

    def __init__(self) -> None:
        self.read: dict[bytes, _Link] = {}
        """The origins so far, each with the record that it was known to hold."""
        self._published: dict[str, list[tuple[str, str]]] | None = None

    def read_file(self, connection: sqlite3.Connection, name: str) -> "Origin":
        if name.startswith(_STREAMS):
            return Origin(self, connection, None, name)
        path = _real_path(name)
        key = _digest(_outer_file(path))
        if key not in self.read:
            self.read[key] = _forget(connection, key)
        return Origin(self, connection, key, path)

    def read_server(
        self, connection: sqlite3.Connection, url: str, identifier: str, iri: str | None = None
    ) -> "Origin":
        """Also for a record that is gone from it. `iri` is what the identifier last gave."""
        key = _digest(url, identifier) if identifier else None
        if key:
            known = _forget(connection, key)
            self.read[key] = _link(connection, iri) if iri else known
        return Origin(self, connection, key, f"{url} {identifier}", harvested=True)

    def forget_other_files(self, connection: sqlite3.Connection) -> None:
        noted = connection.execute("SELECT DISTINCT origin FROM refusals WHERE NOT harvested")
        for (key,) in noted.fetchall():
            if key not in self.read:
                _forget(connection, key)

    def published_from(self, connection: sqlite3.Connection, path: str) -> _Link:
        """The record that was taken from this file, if just one was."""
        if self._published is None:
            self._published = defaultdict(list)
            query = (
                "SELECT file, iri FROM records JOIN revisions USING (revision) WHERE record = id"
            )
            for file, iri in connection.execute(query):
                self._published[Path(file).name].append((file, iri))
        namesakes = self._published.get(Path(path).name, ())
        iris = [iri for file, iri in namesakes if _real_path(file) == path]
        return _link(connection, iris[0]) if len(iris) == 1 else _Link()


class Origin(NamedTuple):
    """A file or a server's identifier that is being read, within a transaction."""

    run: Run
    connection: sqlite3.Connection
    key: bytes | None
    """None if nothing says where to find its record again, as for standard input."""
    name: str
    harvested: bool = False

    def refuse(self, refusal: Refusal) -> None:
        item = refusal.item if refusal.iri else _digest(self.name, refusal.item.hex())
        key = self.key or item
        link = self.run.read.setdefault(key, _Link())
        if refusal.iri:
            self.supersede(refusal.iri)
        if refusal.iri and not (refusal.iri.startswith("urn:uuid:") and self.key):
            link = _link(self.connection, refusal.iri)
        elif not link.iri and self.key and not self.harvested:
            link = self.run.published_from(self.connection, self.name)
        self.connection.executemany(
            "INSERT OR REPLACE INTO refusals VALUES (?, ?, ?, ?, ?, ?)",
            [
                (key, item, rule, link.iri, self.harvested, link.taken_down)
                for rule in refusal.rules
            ],
        )

    def supersede(self, iri: str) -> None:
        """Forgets the refusals of this record that earlier runs noted."""
        query = "SELECT DISTINCT origin FROM refusals WHERE iri = ?"
        digest = _digest(iri)
        origins = self.connection.execute(query, (digest,)).fetchall()
        self.connection.executemany(
            "DELETE FROM refusals WHERE origin = ? AND iri = ?",
            [(key, digest) for (key,) in origins if key not in self.run.read],
        )


def is_same_file(one: str, other: str) -> bool:
    return not one.startswith(_STREAMS) and (one == other or _real_path(one) == _real_path(other))


def _forget(connection: sqlite3.Connection, origin: bytes) -> _Link:
    """Gives the record that its refusals were about, if that was just one."""
    statement = "DELETE FROM refusals WHERE origin = ? RETURNING iri, taken_down"
    links = set(connection.execute(statement, (origin,)))
    return _Link(*links.pop()) if len(links) == 1 else _Link()


def _link(connection: sqlite3.Connection, iri: str) -> _Link:
    """A server may bring back what it deleted, so only a person's tombstone takes a record down."""
    query = """SELECT count(*) FROM records
               WHERE iri = ? AND withdrawn IS NOT NULL AND NOT harvested_tombstone"""
    return _Link(_digest(iri), scalar(connection, query, iri) > 0)


def _real_path(name: str) -> str:
    """A package goes by its own path, even where the fault is in its description."""
    return os.path.realpath(name.removesuffix(f"/{DESCRIPTION}"))


def _outer_file(path: str) -> str:
    """The archive, for the path of a member."""
    if os.path.lexists(path):
        return path
    return next((str(above) for above in Path(path).parents if os.path.isfile(above)), path)  # noqa: PTH113 - never raises


def _digest(*texts: str) -> bytes:
    return hashlib.sha256("\0".join(texts).encode(errors="surrogatepass")).digest()
