"""The embedded triple store, as a series of snapshots that never change once published.

Oxigraph can't be read while another process writes it. So the next snapshot starts as hard links
to the last, takes the log's newer changes, and is published by renaming it. Its name is its position
in the log. A crash leaves only an unfinished folder, which the next writer removes.
"""

import shutil
from collections.abc import Iterable
from pathlib import Path

import filelock
import pyoxigraph

from radar_rdf.catalog import changelog
from radar_rdf.catalog.changelog import Change, Line, Position
from radar_rdf.catalog.database import Database
from radar_rdf.model.errors import StoreError

_TRIPLES_PER_BATCH = 200_000
_SECONDS_BEFORE_SETTLING_FOR_AN_OLDER = 2


class Snapshots:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._folder = database.folder / "triples"
        self._lock = database.folder / "triples.lock"

    def for_query(self) -> Path:
        """An up-to-date snapshot, or the newest there is while a writer is busy for long."""
        try:
            return self.publish(wait=_SECONDS_BEFORE_SETTLING_FOR_AN_OLDER)
        except filelock.Timeout:
            return self._newest(self._head().generation) or self.publish()

    def publish(self, wait: float = -1) -> Path:
        """Brings the triple store in step with the catalog."""
        current = self._path(self._head())
        if current.is_dir():
            return current
        with filelock.FileLock(self._lock, timeout=wait):
            try:
                return self._catch_up()
            except OSError as error:
                raise StoreError(
                    f"{self._folder}: the triple store can't be written: {error}"
                ) from error

    def _catch_up(self) -> Path:
        unfinished = self._folder / "unfinished"
        shutil.rmtree(unfinished, ignore_errors=True)
        self._folder.mkdir(exist_ok=True)
        with self._database.reading() as connection:
            head = changelog.head(connection)
            current, last = self._path(head), self._newest(head.generation)
            if last == current:
                return current
            if last:
                pyoxigraph.Store.read_only(str(last)).backup(unfinished)
            _apply(unfinished, changelog.since(connection, _number(last) if last else 0))
        unfinished.rename(current)
        for path in self._folder.iterdir():
            if path not in (current, last):  # a query may be about to open the last
                shutil.rmtree(path, ignore_errors=True)
        return current

    def _head(self) -> Position:
        with self._database.reading() as connection:
            return changelog.head(connection)

    def _path(self, position: Position) -> Path:
        return self._folder / f"{position.generation}-{position.number}"

    def _newest(self, generation: str) -> Path | None:
        return max(self._folder.glob(f"{generation}-*"), key=_number, default=None)


def _number(snapshot: Path) -> int:
    return int(snapshot.name.rpartition("-")[2])


def _apply(folder: Path, changes: Iterable[Change]) -> None:
    store = pyoxigraph.Store(folder)
    for batch in changelog.merged(changes, _TRIPLES_PER_BATCH):
        for quad in pyoxigraph.parse(_document(batch.removed), pyoxigraph.RdfFormat.N_TRIPLES):
            store.remove(quad)
        store.bulk_load(_document(batch.added), pyoxigraph.RdfFormat.N_TRIPLES)
    store.flush()


def _document(lines: list[Line]) -> str:
    return "\n".join(lines)
