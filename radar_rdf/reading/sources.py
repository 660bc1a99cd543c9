"""Paths, folders, packages, standard input and bytes to a stream of documents and records."""

import io
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache, partial
from pathlib import Path
from typing import Generic, NamedTuple, NoReturn, TypeVar, cast

from radar_rdf.model.errors import UsageError
from radar_rdf.model.findings import NOT_A_RECORD, Finding
from radar_rdf.model.record import Record
from radar_rdf.reading import files, json_records, packages
from radar_rdf.reading.archives import UNPACKED_BYTES
from radar_rdf.reading.documents import Document, Found, read_document
from radar_rdf.schemas import schema_of
from radar_rdf.schemas.radar.schema import require_version
from radar_rdf.workers import Workers

_Single = str | os.PathLike[str] | bytes | Record
Source = _Single | Iterable[_Single]
"""A file, a folder, ``"-"`` for standard input, a document's bytes, a record, or several such."""

T = TypeVar("T")

STANDARD_INPUT = "-"


class _Known(NamedTuple, Generic[T]):
    outcome: T


class Batch:
    """The records of some sources, read one at a time.

    A file that can't be read gives its finding in place of a record, and costs only itself.

    With `only_records`, a named file need be no record, and one in a package stands for the package.
    """

    def __init__(
        self,
        sources: Iterable[Source],
        schema: str | None = None,
        *,
        only_records: bool = False,
        max_unpacked_bytes: int | None = None,
    ) -> None:
        self._sources = [
            single
            for source in sources
            for single in (
                [source] if isinstance(source, str | os.PathLike | bytes | Record) else source
            )
        ]
        self.schema = schema
        self.only_records = only_records
        self._most_bytes = max_unpacked_bytes or _most_unpacked_bytes()
        self.passed_over = 0
        """How many files inside folders turned out not to be records."""
        if schema is not None:
            require_version(schema)
        self.named = [
            _existing(os.fspath(source))
            for source in self._sources
            if isinstance(source, str | os.PathLike) and source != STANDARD_INPUT
        ]
        """The files and folders that were named as sources."""
        self._left_out: list[Path] = []

    def __iter__(self) -> Iterator[Record | Finding]:
        return self.map(_as_it_is, Workers())

    def map(
        self,
        task: Callable[[Record | Finding], T],
        workers: Workers,
        known: Callable[[Document], T | None] = lambda _document: None,
    ) -> Iterator[T]:
        """The workers get each document's bytes, and do the reading too.

        `known` can give the outcome for a document, which is then not read. It is not asked
        about JSON, which must be read to tell whether it is published.
        """
        given = (
            _Known(outcome)
            if isinstance(one, Document)
            and not (one.restriction or one.is_json)
            and (outcome := known(one))
            else one
            for one in self.documents()
        )
        found = False
        for outcomes in workers.map(partial(_process, task, self.schema), given, _is_known):
            self.passed_over += not outcomes
            found |= bool(outcomes)
            yield from outcomes
        if not found and not self.only_records:
            where = ", ".join(str(source) for source in self._sources) or "no paths"
            raise UsageError(f"found no record in {where}")

    def leave_out(self, path: str | os.PathLike[str]) -> None:
        """Folders are then searched as if this file or folder were not there. It need not exist yet."""
        self._left_out.append(Path(os.path.realpath(path)))

    def estimate(self) -> int:
        """About how many documents there are, without opening any."""
        folders = [path for path in self.named if path.is_dir()]
        inside = sum(len(paths) or 1 for one in folders for _, paths in _walk(one, self._left_out))
        return len(self._sources) - len(folders) + inside

    def documents(self) -> Iterator[Document | Record | Finding]:
        around = _Surroundings()
        bags: set[Path] = set()
        for source in self._sources:
            if isinstance(source, Record):
                yield self._in_its_version(source)
            elif isinstance(source, bytes):
                yield from files.from_stream(io.BytesIO(source), "<bytes>", self._most_bytes)
            elif source == STANDARD_INPUT:
                yield from files.from_stream(sys.stdin.buffer, "<stdin>", self._most_bytes)
            else:
                yield from self._from_path(Path(source), around, bags)

    def _in_its_version(self, record: Record) -> Document | Record:
        if self.schema not in set(schema_of(record).versions) - {record.schema_version}:
            return record
        return Document(record.source_name, record.source, restriction=record.package.restriction)

    def _from_path(self, named: Path, around: "_Surroundings", bags: set[Path]) -> Found:
        """`bags` has the packages that were read so far."""
        if self.only_records:
            named = around.bag(named) or named
        is_folder = named.is_dir()
        for parent, paths in _walk(named, self._left_out) if is_folder else [(named, [named])]:
            if not paths and not (self.only_records and parent.resolve() in bags):
                bags.add(parent.resolve())
                yield around.restricted(files.from_bag(parent), parent.resolve())
            for path in paths:
                found = self._from_file(path, is_named=not is_folder and not self.only_records)
                yield from (around.restricted(one, path) for one in found)

    def _from_file(self, path: Path, *, is_named: bool) -> Found:
        is_stray = True
        for found in files.from_file(path, self._most_bytes, is_named=is_named):
            if not (self.only_records and _is_foreign(found)):
                is_stray = False
                yield found
        self.passed_over += is_stray


class _Surroundings:
    """The packages that paths lie in. Read apart from its package, a file has lost its access."""

    def __init__(self) -> None:
        self._restriction_above = lru_cache(maxsize=1024)(self._look_above)
        self._restriction_of = lru_cache(maxsize=1024)(packages.restriction_of)
        self._is_bag = lru_cache(maxsize=1024)(packages.is_bag)

    def bag(self, path: Path) -> Path | None:
        """The outermost, as a search of folders would find it."""
        real = path.parent.resolve() / path.name if path.name != os.pardir else path.resolve()
        bag = next(filter(self._is_bag, reversed(real.parents)), None)
        return bag if bag is None or path.is_absolute() else Path(os.path.relpath(bag))

    def restricted(self, found: Document | Finding, path: Path) -> Document | Finding:
        if isinstance(found, Finding):
            return found
        name = str(path)  # pathlib is slow, and this is asked of every file
        restriction = self._restriction_above(os.path.dirname(name))  # noqa: PTH120
        if not restriction and os.path.islink(name):  # noqa: PTH114
            restriction = self._restriction_above(str(path.resolve().parent))
        return found._replace(restriction=restriction) if restriction else found

    def _look_above(self, name: str) -> str | None:
        """A link can lead into a package, and a package's own folder can be a link."""
        folder = Path(name).absolute()
        spelled = () if os.pardir in folder.parts else folder.parents
        real = folder.resolve()
        above = (real, *real.parents, *spelled)
        return next(filter(None, map(self._restriction_of, above)), None)


def _most_unpacked_bytes() -> int:
    """By itself, since a mistake in a setting of the site must not stop a validation."""
    text = os.environ.get(UNPACKED_BYTES.variable) or str(UNPACKED_BYTES.default)
    return cast("int", UNPACKED_BYTES.parse(text, UNPACKED_BYTES.variable))


def _is_foreign(found: Document | Finding) -> bool:
    """Other XML may have a DOCTYPE or be malformed, and that is not for us to report."""
    if isinstance(found, Finding) or packages.Contents.is_packed(found.data):
        return False
    if found.is_json:
        return found.line is None and not json_records.mentions_a_record(found.data)
    return bool(found.data) and not files.mentions_a_record(found.data)


def _walk(folder: Path, left_out: list[Path]) -> Iterator[tuple[Path, list[Path]]]:
    """Each folder with its files, in a fixed order and without hidden ones. A package has none."""
    seen = set()
    is_left_out = _matcher([path for path in left_out if not folder.resolve().is_relative_to(path)])
    for name, folders, names in os.walk(folder, onerror=_refuse, followlinks=True):
        parent = Path(name)
        if parent.resolve() in seen:  # links can lead in a circle
            folders.clear()
            continue
        seen.add(parent.resolve())
        if left_out:
            for listed in (folders, names):
                listed[:] = [inner for inner in listed if not is_left_out(parent / inner)]
        # Read apart from its package, the folder "data" would lose what says that it is not public.
        bag = (
            parent.resolve().parent
            if parent == folder and parent.resolve().name == "data"
            else parent
        )
        if packages.is_bag(bag):
            folders.clear()
            yield bag, []
        elif visible := [parent / file for file in sorted(names) if not file.startswith(".")]:
            yield parent, visible
        folders[:] = sorted(inner for inner in folders if not inner.startswith("."))


def _matcher(paths: list[Path]) -> Callable[[Path], bool]:
    """Whether a path leads to or into one of these, by any spelling or link."""
    inodes = {_inode(path) for path in paths} - {None}
    starts = tuple(f"{path}{os.sep}" for path in paths)
    return lambda path: (
        _inode(path) in inodes or f"{os.path.realpath(path)}{os.sep}".startswith(starts)
    )


def _inode(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_dev, status.st_ino


def _as_it_is(item: Record | Finding) -> Record | Finding:
    return item


def _is_known(given: object) -> bool:
    return isinstance(given, _Known)


def _process(
    task: Callable[[Record | Finding], T],
    schema: str | None,
    given: Document | Record | Finding | _Known[T],
) -> list[T]:
    if isinstance(given, _Known):
        return [given.outcome]
    if not isinstance(given, Document):
        return [task(given)]
    outcomes = []
    for item in read_document(given, schema):
        if isinstance(item, Record):
            item.is_extract = item.source is not given.data
            if given.restriction and not item.package.restriction:
                item.package = item.package._replace(restriction=given.restriction)
                item.is_extract = True
        if not _is_stray(given, item):
            outcomes.append(task(item))
    return outcomes


def _is_stray(document: Document, item: Record | Finding) -> bool:
    return document.in_folder and isinstance(item, Finding) and item.rule == NOT_A_RECORD


def _existing(path: str) -> Path:
    try:
        os.stat(path)  # noqa: PTH116 - Path("") would be the working folder
    except OSError as error:
        _refuse(error)
    return Path(path)


def _refuse(error: OSError) -> NoReturn:
    raise UsageError(f"{error.filename}: {error.strerror}") from None
