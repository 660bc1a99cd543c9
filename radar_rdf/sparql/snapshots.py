"""The embedded triple store, as a series of snapshots that never change once published.

Oxigraph can't be read while another process writes it. So the next snapshot starts as hard links
to the last, takes the log's newer changes, and is published by renaming it. Its name is its position
in the log. A crash leaves only an unfinished folder, which the next writer removes.

Where the store is read-only and its own snapshots won't do, the series goes on in a temporary folder.
"""

import json
import logging
import os
import shutil
import sqlite3
import tempfile
import threading
import uuid
import weakref
import zlib
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path

import filelock
import pyoxigraph

from radar_rdf.model.errors import StoreError
from radar_rdf.sparql.queries import Snapshot
from radar_rdf.store import changelog, files
from radar_rdf.store.changelog import Change, Position
from radar_rdf.store.database import TRIPLES, TRIPLES_LOCK, Database
from radar_rdf.store.index import Progress, unwatched

# Compacting speeds queries up but rewrites the whole store, so only a large load is worth it.
_SHARE_OF_THE_LOG_WORTH_COMPACTING = 0.25
_SECONDS_BEFORE_SETTLING_FOR_AN_OLDER = 2
_BYTES_KEPT_FOR_A_LATE_QUERY = 10_000_000

_SYNTAX = pyoxigraph.RdfFormat.N_TRIPLES
_TRIPLES_AT_ONCE = 400_000  # which bounds the memory
# Oxigraph loads a batch on one core, into tables of its own that a query must look through.
_TRIPLES_PER_BATCH = 200_000
# Where the tables are merged afterwards, small ones are quicker to sort, and keep more cores busy.
_TRIPLES_PER_BATCH_TO_COMPACT = 50_000
_MOST_THREADS = 8
_CHECKSUMS = "seal.json"  # the name that every release looks for
_TABLE_CHECKSUMS = "tables.json"
_BYTES_PER_READ = 2**20
_UNUSED = "unused"

_log = logging.getLogger(__name__)


class Snapshots:
    def __init__(self, database: Database, progress: Progress = unwatched) -> None:
        """`progress` is told how many of the log's changes are loaded. Most are one record's."""
        self._database = database
        self._progress = progress
        self._published = database.folder / TRIPLES
        self._temporary: Path | None = None
        self._making_temporary = threading.Lock()
        self._unreadable: set[tuple[Path, int]] = set()

    def for_query(self) -> Snapshot:
        """An up-to-date snapshot, or the newest there is while a writer is busy for long."""
        try:
            path = self.publish(wait=_SECONDS_BEFORE_SETTLING_FOR_AN_OLDER)
        except filelock.Timeout:
            older = None if is_unused(self._published) else self._newest(self._head())
            path = older or self.publish()
        return Snapshot(str(path), stamp(path))

    def publish(self, wait: float = -1) -> Path:
        """Brings the triple store in step with the catalog."""
        name = _name(self._head())
        for folder in self._folders():
            if self._is_usable(folder / name):
                return folder / name
        with _explained(self._published):
            home = self._home()
        with _explained(home / TRIPLES):
            was_built = self._database.read_only or (home / TRIPLES_LOCK).exists()
            with filelock.FileLock(home / TRIPLES_LOCK, timeout=wait):
                return self._catch_up(home / TRIPLES, was_built=was_built)

    def leave_behind(self) -> None:
        """In place of `publish`, while an outside server answers the queries.

        Until the next snapshot, no query settles for an older one, which may be of any age. The
        folder also tells a store whose catalog is lost from a new one.
        """
        if not self._database.read_only:
            with _explained(self._published):
                self._published.mkdir(exist_ok=True)
                (self._published / _UNUSED).touch()

    def discard(self, damaged: Snapshot) -> None:
        """The others go with it, since they share its files."""
        home = self._home()
        with filelock.FileLock(home / TRIPLES_LOCK):
            if stamp(Path(damaged.folder)) == damaged.stamp:  # no one has replaced it yet
                _remove(home / TRIPLES)
                if self._database.read_only:
                    self._unreadable |= {(path, stamp(path)) for path in listed(self._published)}

    def _home(self) -> Path:
        """Where new snapshots and their lock go."""
        if not self._database.read_only:
            return self._database.folder
        with self._making_temporary:
            if self._temporary is None:
                self._temporary = Path(tempfile.mkdtemp(prefix="radar-rdf-"))
                weakref.finalize(self, _remove_own, self._temporary, os.getpid())
            return self._temporary

    def _folders(self) -> list[Path]:
        return [self._published, *([self._temporary / TRIPLES] if self._temporary else [])]

    def _catch_up(self, folder: Path, *, was_built: bool) -> Path:
        with self._database.reading() as connection:
            head = changelog.head(connection)
            last = self._newest(head)
            if last and last.name == _name(head):
                return last
            cause = None if last else self._why_none(head, was_built=was_built)
            if last:
                try:
                    built = _build(connection, folder, last, head, self._progress)
                except (OSError, RuntimeError) as error:
                    if files.says_full(error):
                        raise
                    last, cause = None, f"the last snapshot can't be carried on ({error})"
            if not last:
                if cause:
                    _log.warning("%s: building the triple store from nothing, as %s", folder, cause)
                built = _build(connection, folder, None, head, self._progress)
        current = folder / _name(head)
        _retire(current)
        built.rename(current)
        for path in folder.iterdir():
            if path not in (current, last):  # a query may be about to open the last
                _retire(path)
        if last and last.parent == folder and _unshared_bytes(last) > _BYTES_KEPT_FOR_A_LATE_QUERY:
            _retire(last)  # such a query then starts again
        return current

    def _why_none(self, head: Position, *, was_built: bool) -> str | None:
        """None for a store's first snapshot, which is no news."""
        if is_unused(self._published):
            return "it was not filled while an outside server was set"
        generations = {position(path).generation for path in listed(self._published)}
        if head.generation in generations:
            return "its files are damaged, or were copied without their times"
        if generations:
            return "the catalog's change log has begun anew"
        return "its folder was removed" if was_built and not self._published.exists() else None

    def _head(self) -> Position:
        with self._database.reading() as connection:
            return changelog.head(connection)

    def _is_usable(self, snapshot: Path) -> bool:
        return is_intact(snapshot) and (snapshot, stamp(snapshot)) not in self._unreadable

    def _newest(self, head: Position) -> Path | None:
        found = (path for folder in self._folders() for path in listed(folder))
        usable = (path for path in found if leads_to(path, head) and self._is_usable(path))
        return max(usable, key=position, default=None)


@contextmanager
def _explained(folder: Path) -> Iterator[None]:
    try:
        yield
    except filelock.Timeout:
        raise
    except (OSError, RuntimeError) as error:
        cause = files.DISK_FULL if files.says_full(error) else error
        raise StoreError(f"{folder}: the triple store can't be written: {cause}") from error


def is_unused(folder: Path) -> bool:
    """Whether a writer with an outside server has come since the last snapshot."""
    return (folder / _UNUSED).exists()


def listed(folder: Path) -> list[Path]:
    """The published snapshots, whatever their state."""
    return [path for path in folder.glob("*-*") if path.name.rpartition("-")[2].isdecimal()]


def position(snapshot: Path) -> Position:
    generation, _, number = snapshot.name.rpartition("-")
    return Position(generation, int(number))


def leads_to(snapshot: Path, head: Position) -> bool:
    """One past the head is from before the database was put back from a backup."""
    generation, number = position(snapshot)
    return generation == head.generation and number <= head.number


def _name(at: Position) -> str:
    return f"{at.generation}-{at.number}"


def _build(
    connection: sqlite3.Connection,
    folder: Path,
    last: Path | None,
    head: Position,
    progress: Progress,
) -> Path:
    if not folder.is_dir():
        _remove(folder)
        folder.mkdir()
    for abandoned in folder.glob("unfinished*"):
        _remove(abandoned)
    unfinished = _unfinished(folder)
    try:
        if last:
            _clone(last, unfinished)
        start = position(last).number if last else 0
        is_large = head.number - start >= head.number * _SHARE_OF_THE_LOG_WORTH_COMPACTING
        load(
            unfinished,
            changelog.since(connection, start),
            compact=is_large,
            reached=lambda number: progress(number - start, head.number - start),
        )
        _write_table_checksums(unfinished, last)
        write_checksums(unfinished)
    except BaseException:
        _remove(unfinished)
        raise
    return unfinished


def _clone(snapshot: Path, clone: Path) -> None:
    """Tables never change, so they are shared where the file system has hard links."""
    clone.mkdir()
    for path in _files(snapshot):
        if path.suffix == ".sst" and snapshot.parent == clone.parent:
            with suppress(OSError):
                os.link(path, clone / path.name)
                continue
        shutil.copyfile(path, clone / path.name)


def _files(snapshot: Path) -> list[Path]:
    return [
        path
        for path in snapshot.iterdir()
        if not path.name.startswith(("LOG", "LOCK")) and path.name != _CHECKSUMS
    ]


def _unshared_bytes(snapshot: Path) -> int:
    """After compacting, that is all of it."""
    tables = filter(None, map(files.status, snapshot.glob("*.sst")))
    return sum(table.st_size for table in tables if table.st_nlink == 1)


def _remove(path: Path) -> None:
    if path.is_file():
        path.unlink()
    shutil.rmtree(path, ignore_errors=True)


def _retire(snapshot: Path) -> None:
    """It loses its name first, so that `check` takes no half-removed snapshot for damage."""
    with suppress(OSError):
        snapshot = snapshot.rename(_unfinished(snapshot.parent))
    _remove(snapshot)


def _unfinished(folder: Path) -> Path:
    """A new name each time, since RocksDB may still hold the lock of a build that failed."""
    return folder / f"unfinished.{uuid.uuid4().hex}"


def _remove_own(folder: Path, maker: int) -> None:
    if os.getpid() == maker:  # and not a server's worker that was forked from it
        _remove(folder)


def load(
    folder: Path,
    changes: Iterable[Change],
    *,
    compact: bool,
    size: int | None = None,
    reached: Callable[[int], None] = lambda _number: None,
) -> None:
    """Lifting has made each IRI valid, and checking them again is a sixth of a load's work."""
    size = size or (_TRIPLES_PER_BATCH_TO_COMPACT if compact else _TRIPLES_PER_BATCH)
    at_once = min(_TRIPLES_AT_ONCE // size, _MOST_THREADS)
    store = pyoxigraph.Store(folder)
    running: deque[tuple[Future[None], int]] = deque()

    def wait(*, leaving: int) -> None:
        while len(running) > leaving:
            loading, number = running.popleft()
            loading.result()
            reached(number)

    with ThreadPoolExecutor(at_once) as threads:
        for batch in changelog.merged(changes, size):
            # Additions can come in any order, but a removal must follow those before it.
            wait(leaving=0 if batch.removed else at_once - 1)
            for quad in pyoxigraph.parse("\n".join(batch.removed), _SYNTAX, lenient=True):
                store.remove(quad)
            added = "\n".join(batch.added)
            running.append(
                (threads.submit(store.bulk_load, added, _SYNTAX, lenient=True), batch.number)
            )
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
    checksums = {path.name: _checksum(path) for path in _files(snapshot)}
    (snapshot / _CHECKSUMS).write_text(json.dumps(checksums), encoding="utf-8")


def is_intact(snapshot: Path) -> bool:
    try:
        checksums = json.loads((snapshot / _CHECKSUMS).read_bytes())
        if not checksums or not isinstance(checksums, dict):
            return False
        return all(_checksum(snapshot / name) == known for name, known in checksums.items())
    except (OSError, ValueError):
        return False


def has_altered_files(snapshot: Path) -> bool:
    """By every byte, where `is_intact` trusts a table's size and time."""
    try:
        listing = json.loads((snapshot / _CHECKSUMS).read_bytes())
        small = {name: known[0] for name, known in listing.items() if not name.endswith(".sst")}
        expected = small | _table_checksums(snapshot)
        return any(_crc(snapshot / name) != known for name, known in expected.items())
    except PermissionError:
        raise
    except (OSError, ValueError, AttributeError, TypeError, LookupError):
        return True


def _write_table_checksums(snapshot: Path, last: Path | None) -> None:
    """Only new tables are read: RocksDB gives no name twice."""
    known = _table_checksums(last) if last else {}
    tables = {path.name: known.get(path.name) or _crc(path) for path in snapshot.glob("*.sst")}
    (snapshot / _TABLE_CHECKSUMS).write_text(json.dumps(tables), encoding="utf-8")


def _table_checksums(snapshot: Path) -> dict[str, int]:
    """A snapshot by the first release has none."""
    path = snapshot / _TABLE_CHECKSUMS
    return json.loads(path.read_bytes()) if path.exists() else {}


def _crc(path: Path) -> int:
    crc = 0
    with path.open("rb") as stream:
        while block := stream.read(_BYTES_PER_READ):
            crc = zlib.crc32(block, crc)
    return crc


def stamp(snapshot: Path) -> int:
    try:
        return (snapshot / _CHECKSUMS).stat().st_mtime_ns
    except OSError:
        return -1


def _checksum(path: Path) -> list[int]:
    if path.suffix != ".sst":
        return [_crc(path)]
    status = path.stat()
    return [status.st_size, status.st_mtime_ns]
