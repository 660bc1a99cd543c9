"""The embedded triple store, as a series of snapshots that never change once published.

Oxigraph can't be read while another process writes it. So the next snapshot starts as hard links
to the last, takes the log's newer changes, and is published by renaming it. Its name is its position
in the log. A crash leaves only an unfinished folder, which the next writer removes.
"""

import shutil
import sqlite3
from pathlib import Path

import filelock
import pyoxigraph

from radar_rdf.catalog import changelog
from radar_rdf.catalog.changelog import Position
from radar_rdf.catalog.database import Database
from radar_rdf.model.errors import StoreError
from radar_rdf.sparql import loading, seals
from radar_rdf.sparql.stores import Snapshot

# Compacting speeds queries up but rewrites the whole store, so only a large load is worth it.
_SHARE_OF_THE_LOG_WORTH_COMPACTING = 0.25
_SECONDS_BEFORE_SETTLING_FOR_AN_OLDER = 2


class Snapshots:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._folder = database.folder / "triples"
        self._lock = database.folder / "triples.lock"

    def for_query(self) -> Snapshot:
        """An up-to-date snapshot, or the newest there is while a writer is busy for long."""
        try:
            path = self.publish(wait=_SECONDS_BEFORE_SETTLING_FOR_AN_OLDER)
        except filelock.Timeout:
            path = self._newest(self._head()) or self.publish()
        return Snapshot(str(path), seals.stamp(path))

    def publish(self, wait: float = -1) -> Path:
        """Brings the triple store in step with the catalog."""
        current = self._path(self._head())
        if seals.is_intact(current):
            return current
        with filelock.FileLock(self._lock, timeout=wait):
            try:
                return self._catch_up()
            except (OSError, RuntimeError) as error:
                raise StoreError(
                    f"{self._folder}: the triple store can't be written: {error}"
                ) from error

    def discard(self, damaged: Snapshot) -> None:
        """The others go with it, since they share its files."""
        with filelock.FileLock(self._lock):
            if seals.stamp(Path(damaged.folder)) == damaged.stamp:  # no one has replaced it yet
                _remove(self._folder)

    def _catch_up(self) -> Path:
        with self._database.reading() as connection:
            head = changelog.head(connection)
            current, last = self._path(head), self._newest(head)
            if last == current:
                return current
            try:
                built = self._build(connection, last, head)
            except (OSError, RuntimeError):  # damage that only reading the last one shows
                _remove(self._folder)
                built = self._build(connection, None, head)
        _remove(current)
        built.rename(current)
        for path in self._folder.iterdir():
            if path not in (current, last):  # a query may be about to open the last
                _remove(path)
        return current

    def _build(self, connection: sqlite3.Connection, last: Path | None, head: Position) -> Path:
        unfinished = self._folder / "unfinished"
        _remove(unfinished)
        self._folder.mkdir(exist_ok=True)
        if last:
            pyoxigraph.Store.read_only(str(last)).backup(unfinished)
        start = _number(last) if last else 0
        is_large = head.number - start >= head.number * _SHARE_OF_THE_LOG_WORTH_COMPACTING
        loading.load(unfinished, changelog.since(connection, start), compact=is_large)
        seals.seal(unfinished)
        return unfinished

    def _head(self) -> Position:
        with self._database.reading() as connection:
            return changelog.head(connection)

    def _path(self, position: Position) -> Path:
        return self._folder / f"{position.generation}-{position.number}"

    def _newest(self, head: Position) -> Path | None:
        """One past the head is from before the database was put back from a backup."""
        intact = filter(seals.is_intact, self._folder.glob(f"{head.generation}-*[0-9]"))
        usable = (path for path in intact if _number(path) <= head.number)
        return max(usable, key=_number, default=None)


def _remove(path: Path) -> None:
    if path.is_file():
        path.unlink()
    shutil.rmtree(path, ignore_errors=True)


def _number(snapshot: Path) -> int:
    return int(snapshot.name.rpartition("-")[2])
