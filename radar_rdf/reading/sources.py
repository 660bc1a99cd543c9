"""Paths, folders, packages, standard input and bytes to a stream of documents and records."""

import io
import os
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from typing import IO, Generic, NamedTuple, NoReturn, TypeVar

from radar_rdf.model.errors import ReadError, UsageError
from radar_rdf.model.findings import NOT_A_RECORD, Finding, Reporter
from radar_rdf.model.record import Record
from radar_rdf.reading import archives, limits, packages, syntaxes
from radar_rdf.reading.archives import Member, file_name
from radar_rdf.reading.decoding import signature
from radar_rdf.reading.documents import Document, read_document
from radar_rdf.reading.packages import DESCRIPTION
from radar_rdf.schemas import SCHEMAS, schema_of
from radar_rdf.schemas.radar.schema import require_version
from radar_rdf.workers import Workers

_Single = str | os.PathLike[str] | bytes | Record
Source = _Single | Iterable[_Single]
"""A file, a folder, ``"-"`` for standard input, a document's bytes, a record, or several such."""

T = TypeVar("T")

STANDARD_INPUT = "-"
_SNIFFED_BYTES = 8192
_CHUNK_BYTES = 2**16
_SIGNS = (*(name for schema in SCHEMAS.values() for name in schema.root_names), "OAI-PMH")


class _Known(NamedTuple, Generic[T]):
    outcome: T


class Batch:
    """The records of some sources, read one at a time.

    A file that can't be read gives its finding in place of a record, and costs only itself.
    """

    def __init__(
        self, sources: Iterable[Source], schema: str | None = None, *, only_records: bool = False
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

        `known` can give the outcome for a document, which is then not read.
        """
        given = (
            _Known(outcome) if isinstance(one, Document) and (outcome := known(one)) else one
            for one in self.documents()
        )
        found = False
        for outcomes in workers.map(partial(_process, task, self.schema), given, _is_known):
            self.passed_over += not outcomes
            found |= bool(outcomes)
            yield from outcomes
        if not found:
            where = ", ".join(str(source) for source in self._sources) or "no paths"
            raise UsageError(f"found no record in {where}")

    def reads(self, path: Path) -> bool:
        """Whether this file was named as a source."""
        return path.is_file() and any(map(path.samefile, self.named))

    def leave_out(self, path: str | os.PathLike[str]) -> None:
        """Folders are then searched as if this file or folder were not there. It need not exist yet."""
        self._left_out.append(Path(os.path.realpath(path)))

    def estimate(self) -> int:
        """About how many documents there are, without opening any."""
        folders = [path for path in self.named if path.is_dir()]
        inside = sum(len(files) or 1 for one in folders for _, files in _walk(one, self._left_out))
        return len(self._sources) - len(folders) + inside

    def documents(self) -> Iterator[Document | Record | Finding]:
        for source in self._sources:
            if isinstance(source, Record):
                others = set(schema_of(source).versions) - {source.schema_version}
                yield (
                    Document(source.source_name, source.source) if self.schema in others else source
                )
            elif isinstance(source, bytes):
                yield _from_stream(io.BytesIO(source), "<bytes>")
            elif source == STANDARD_INPUT:
                yield _from_stream(sys.stdin.buffer, "<stdin>")
            elif Path(source).is_dir():
                yield from self._from_folder(Path(source))
            else:
                yield _from_file(Path(source))

    def _from_folder(self, folder: Path) -> Iterator[Document | Finding]:
        for parent, files in _walk(folder, self._left_out):
            if not files:
                yield _from_package(archives.folder_members(parent), file_name(parent))
            for path in files:
                found = _from_file(path) if _may_be_record(path) else None
                if found is None or (isinstance(found, Finding) and found.rule == NOT_A_RECORD):
                    self.passed_over += 1
                else:
                    yield found._replace(in_folder=True) if isinstance(found, Document) else found


def _walk(folder: Path, left_out: list[Path]) -> Iterator[tuple[Path, list[Path]]]:
    """Each folder with its files, in a fixed order and without hidden ones. A package has none."""
    seen = set()
    is_left_out = _matcher([path for path in left_out if not folder.resolve().is_relative_to(path)])
    for name, folders, files in os.walk(folder, onerror=_refuse, followlinks=True):
        parent = Path(name)
        if parent.resolve() in seen:  # links can lead in a circle
            folders.clear()
            continue
        seen.add(parent.resolve())
        if left_out:
            for names in (folders, files):
                names[:] = [inner for inner in names if not is_left_out(parent / inner)]
        # Read apart from its package, the folder "data" would lose what says that it is not public.
        bag = (
            parent.resolve().parent
            if parent == folder and parent.resolve().name == "data"
            else parent
        )
        if (bag / DESCRIPTION).is_file():
            folders.clear()
            yield bag, []
        elif visible := [parent / file for file in sorted(files) if not file.startswith(".")]:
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
        if not _is_stray(given, item):
            outcomes.append(task(item))
    return outcomes


def _is_stray(document: Document, item: Record | Finding) -> bool:
    return document.in_folder and isinstance(item, Finding) and item.rule == NOT_A_RECORD


def _from_file(path: Path) -> Document | Finding:
    try:
        with path.open("rb") as file:
            return _from_stream(file, file_name(path))
    except OSError as error:
        message = f"the file can't be read: {error.strerror}"
        return Reporter(file_name(path)).refusal("unreadable-file", None, message).finding


def _from_stream(stream: IO[bytes], name: str) -> Document | Finding:
    head = stream.read(_SNIFFED_BYTES)
    if not archives.is_tar(head):
        # Up to just past the limit, for the reader to refuse. One large read would reserve it all.
        rest = iter(partial(stream.read, _CHUNK_BYTES), b"")
        return Document(
            name, b"".join([head, *islice(rest, limits.DOCUMENT_BYTES // _CHUNK_BYTES)])
        )
    if stream.seekable():
        stream.seek(-len(head), os.SEEK_CUR)
        return _from_package(archives.tar_members(stream), name)
    with tempfile.TemporaryFile() as spooled:  # a package is listed first, and then read
        spooled.write(head)
        shutil.copyfileobj(stream, spooled)
        spooled.seek(0)
        return _from_package(archives.tar_members(spooled), name)


def _from_package(members: Iterable[Member], name: str) -> Document | Finding:
    reporter = Reporter(name)
    try:
        return Document(name, packages.list_contents(members, reporter).packed())
    except ReadError as error:
        return error.finding
    except archives.DAMAGED as error:
        return reporter.refusal(
            "damaged-package", None, f"the package can't be read: {error}"
        ).finding


def _existing(path: str) -> Path:
    try:
        os.stat(path)  # noqa: PTH116 - Path("") would be the working folder
    except OSError as error:
        _refuse(error)
    return Path(path)


def _refuse(error: OSError) -> NoReturn:
    raise UsageError(f"{error.filename}: {error.strerror}") from None


def _may_be_record(path: Path) -> bool:
    """RADAR's own download has no extension, so other files are told by how they start."""
    if path.suffix.lower() in (".xml", *syntaxes.EXTENSIONS):
        return True
    if not path.is_file():
        return False
    try:
        with path.open("rb") as file:
            head = file.read(_SNIFFED_BYTES)
    except OSError:
        return True  # for the reading to report
    text = head.decode(signature(head) or "utf-8", "replace").lstrip("\ufeff \t\r\n")
    is_xml = text.startswith("<") and not syntaxes.syntax_of("", head)
    return archives.is_tar(head) or (is_xml and any(sign in text for sign in _SIGNS))
