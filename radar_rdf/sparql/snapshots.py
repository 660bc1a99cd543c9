"""The embedded triple store, as a series of snapshots that never change once published.

Oxigraph can't be read while another process writes it. So the next snapshot starts as hard links
to the last, takes the log's newer changes, and is published by renaming it. Its name is its position
in the log. A crash leaves only an unfinished folder, which the next writer removes.
"""

import json
import shutil
import sqlite3
import zlib
from collections import deque
from collections.abc import Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

import filelock
import pyoxigraph

from radar_rdf.model.errors import StoreError
from radar_rdf.sparql.queries import Snapshot
from radar_rdf.store import changelog
from radar_rdf.store.changelog import Change, Position
from radar_rdf.store.database import TRIPLES, TRIPLES_LOCK, Database

# Compacting speeds queries up but rewrites the whole store, so only a large load is worth it.
_SHARE_OF_THE_LOG_WORTH_COMPACTING = 0.25
_SECONDS_BEFORE_SETTLING_FOR_AN_OLDER = 2

_SYNTAX = pyoxigraph.RdfFormat.N_TRIPLES
# Oxigraph loads a batch on one core, so two overlap. Together these bound the memory.
_BATCHES_AT_ONCE = 2
_TRIPLES_PER_BATCH = 200_000
_CHECKSUMS = "checksums.json"


class Snapshots:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._folder = database.folder / TRIPLES
        self._lock = database.folder / TRIPLES_LOCK

    def for_query(self) -> Snapshot:
        """An up-to-date snapshot, or the newest there is while a writer is busy for long."""
        try:
            path = self.publish(wait=_SECONDS_BEFORE_SETTLING_FOR_AN_OLDER)
        except filelock.Timeout:
            path = self._newest(self._head()) or self.publish()
        return Snapshot(str(path), stamp(path))

    def publish(self, wait: float = -1) -> Path:
        """Brings the triple store in step with the catalog."""
        current = self._path(self._head())
        if is_intact(current):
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
            if stamp(Path(damaged.folder)) == damaged.stamp:  # no one has replaced it yet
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
        load(unfinished, changelog.since(connection, start), compact=is_large)
        write_checksums(unfinished)
        return unfinished

    def _head(self) -> Position:
        with self._database.reading() as connection:
            return changelog.head(connection)

    def _path(self, position: Position) -> Path:
        return self._folder / f"{position.generation}-{position.number}"

    def _newest(self, head: Position) -> Path | None:
        """One past the head is from before the database was put back from a backup."""
        intact = filter(is_intact, self._folder.glob(f"{head.generation}-*[0-9]"))
        usable = (path for path in intact if _number(path) <= head.number)
        return max(usable, key=_number, default=None)


def _remove(path: Path) -> None:
    if path.is_file():
        path.unlink()
    shutil.rmtree(path, ignore_errors=True)


def _number(snapshot: Path) -> int:
    return int(snapshot.name.rpartition("-")[2])


def load(
    folder: Path, changes: Iterable[Change], *, compact: bool, size: int = _TRIPLES_PER_BATCH
) -> None:
    """Lifting has made each IRI valid, and checking them again is a sixth of a load's work."""
    store = pyoxigraph.Store(folder)
    running: deque[Future[None]] = deque()

    def wait(*, leaving: int) -> None:
        while len(running) > leaving:
            running.popleft().result()

    with ThreadPoolExecutor(_BATCHES_AT_ONCE) as threads:
        for batch in changelog.merged(changes, size):
            # Additions can come in any order, but a removal must follow those before it.
            wait(leaving=0 if batch.removed else _BATCHES_AT_ONCE - 1)
            for quad in pyoxigraph.parse("\n".join(batch.removed), _SYNTAX, lenient=True):
                store.remove(quad)
            added = "\n".join(batch.added)
            running.append(threads.submit(store.bulk_load, added, _SYNTAX, lenient=True))
        wait(leaving=0)
    store.flush()
    if compact:
        store.optimize()


def write_checksums(snapshot: Path) -> None:
    """Lists the snapshot's files, so that damage is noticed.

    RocksDB takes a truncated manifest or log for a crash, and opens with what is left: a wrong
    answer that looks right. So those small files get a checksum. Its tables are too large to read
    for each query, and are never written again, so their size and time stand for them.
    """
    files = (path for path in snapshot.iterdir() if not path.name.startswith(("LOG", "LOCK")))
    checksums = {path.name: _checksum(path) for path in files}
    (snapshot / _CHECKSUMS).write_text(json.dumps(checksums), encoding="utf-8")


def is_intact(snapshot: Path) -> bool:
    try:
        checksums = json.loads((snapshot / _CHECKSUMS).read_bytes())
        if not checksums or not isinstance(checksums, dict):
            return False
        return all(_checksum(snapshot / name) == known for name, known in checksums.items())
    except (OSError, ValueError):
        return False


def stamp(snapshot: Path) -> int:
    try:
        return (snapshot / _CHECKSUMS).stat().st_mtime_ns
    except OSError:
        return -1


def _checksum(path: Path) -> list[int]:
    if path.suffix != ".sst":
        return [zlib.crc32(path.read_bytes())]
    status = path.stat()
    return [status.st_size, status.st_mtime_ns]
