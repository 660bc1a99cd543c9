"""One file or stream to the documents in it: itself, what it unpacks to, or an archive's."""

import errno
import io
import os
import tempfile
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path
from typing import IO

from radar_rdf.model.errors import ReadError
from radar_rdf.model.findings import NOT_A_RECORD, Finding, Reporter, Severity
from radar_rdf.model.terms import R3D, RADAR
from radar_rdf.reading import archives, compression, json_files, limits, packages, syntaxes
from radar_rdf.reading.archives import Member, file_name
from radar_rdf.reading.compression import CHUNK_BYTES, compression_of, inner_suffix
from radar_rdf.reading.decoding import signature
from radar_rdf.reading.documents import Document, Found
from radar_rdf.schemas import SCHEMAS
from radar_rdf.schemas.re3data.fields import RepositoryRecord

_UNSUPPORTED = "unsupported-packing"
_SNIFFED_BYTES = 8192
_TAR_HEADER_BYTES = 512
_ROOTS = (*(name for schema in SCHEMAS.values() for name in schema.root_names), "OAI-PMH")
_SIGNS = [sign.lower() for sign in (*_ROOTS, RepositoryRecord.name.name, RADAR.base, R3D.base)]
_RECORD_SUFFIXES = (".xml", *syntaxes.EXTENSIONS)
_READ_SUFFIXES = (*_RECORD_SUFFIXES, ".tar", ".zip")
_FAULTS = (limits.LimitError, archives.UnsupportedError, *archives.DAMAGED)


def from_file(path: Path, most_bytes: int, *, is_named: bool) -> Found:
    """One that was come upon rather than named gives nothing if it does not look like a record."""
    name = file_name(path)
    if not is_named and inner_suffix(name) not in _RECORD_SUFFIXES and not path.is_file():
        return
    try:
        with path.open("rb") as file:
            yield from from_stream(file, name, most_bytes, is_named=is_named)
    except OSError as error:
        if error.errno == errno.ENOSPC:  # of the temporary folder, and no fault of this file
            raise
        message = f"the file can't be read: {error.strerror}"
        yield Reporter(name).refusal("unreadable-file", None, message).finding


def from_stream(stream: IO[bytes], name: str, most_bytes: int, *, is_named: bool = True) -> Found:
    """`most_bytes` is what an archive may unpack to."""
    stream, from_json = json_files.sniffed(stream, name, is_named=is_named)
    if from_json:
        yield from from_json
        return
    head = stream.read(_SNIFFED_BYTES)
    if not _is_packed(head):
        if is_named or _may_be_record(name, head):
            yield Document(name, _up_to_the_limit(head, stream), in_folder=not is_named)
        return
    if stream.seekable():
        stream.seek(-len(head), os.SEEK_CUR)
    with tempfile.SpooledTemporaryFile(CHUNK_BYTES) as spool:
        file = stream if stream.seekable() else io.BufferedReader(_Spooled(head, stream, spool))
        yield from _Packed(file, head, name, most_bytes, is_named=is_named).documents()


def from_bag(folder: Path) -> Document | Finding:
    name = file_name(folder)
    try:
        return _package(archives.folder_members(folder), name)
    except ReadError as error:
        return error.finding
    except (limits.LimitError, OSError) as error:
        return _finding(name, error, "damaged-package", "the package")


def mentions_a_record(data: bytes) -> bool:
    """Whether it has a root's name or a namespace of ours anywhere, however broken it is."""
    text = data.decode(signature(data) or "latin-1", "replace").lower().replace("\\/", "/")
    return any(sign in text for sign in _SIGNS)


class _Packed:
    """A compressed file or an archive."""

    def __init__(
        self, file: IO[bytes], head: bytes, name: str, most_bytes: int, *, is_named: bool
    ) -> None:
        self._file, self._start = file, file.tell()
        self._compression = None if archives.is_tar(head) else compression_of(head)
        self._name, self._most_bytes, self._is_named = name, most_bytes, is_named
        self._is_wanted = is_named or inner_suffix(name) in _READ_SUFFIXES
        """Whether a fault in it is reported. A folder may hold any compressed data."""

    def documents(self) -> Found:
        rule, what = (
            "damaged-file",
            f"the {self._compression.name} file" if self._compression else "",
        )
        try:
            if self._compression and not self._compression.chunks:
                raise archives.UnsupportedError(
                    f"the file is compressed with {self._compression.name}"
                )
            stream = self._opened()
            head = stream.read(_TAR_HEADER_BYTES)
            if archives.is_tar(head) or not self._compression:
                rule, what = "damaged-package", "the package"
                self._is_wanted |= archives.is_tar(head) or not inner_suffix(self._name)
                yield from self._from_archive(
                    archives.tar_members if archives.is_tar(head) else archives.zip_members
                )
            elif _is_packed(head):
                raise archives.UnsupportedError("this is a packed file inside a compressed one")
            else:
                yield from self._from_compressed(head, stream)
        except _FAULTS as error:
            if isinstance(error, OSError) and error.errno not in (None, errno.EINVAL):
                raise  # of the disk, not of the data
            if self._is_wanted:
                yield self._fault(self._name, error, rule, what)

    def _opened(self) -> IO[bytes]:
        self._file.seek(self._start)
        return compression.decompressed(self._file, self._compression)

    def _fault(self, name: str, error: Exception, rule: str, what: str) -> Finding:
        finding = _finding(name, error, rule, what)
        may_be_other_data = finding.rule == _UNSUPPORTED and not self._is_named
        return replace(finding, severity=Severity.WARNING) if may_be_other_data else finding

    def _from_compressed(self, head: bytes, stream: IO[bytes]) -> Found:
        self._is_wanted |= _may_be_record(self._name, head)
        head += stream.read(_SNIFFED_BYTES - len(head))
        if self._is_named or _may_be_record(self._name, head):
            self._is_wanted = True
            data = _up_to_the_limit(head, stream)
            if len(data) > limits.DOCUMENT_BYTES:
                message = limits.too_many_bytes("the unpacked file", limits.DOCUMENT_BYTES)
                raise limits.LimitError(message)
            yield Document(self._name, data, in_folder=not self._is_named)

    def _from_archive(self, members: Callable[[IO[bytes], int], Iterator[Member]]) -> Found:
        """Only its end shows that it is no package, so one of plain records is read twice."""
        try:
            yield _package(members(self._opened(), self._most_bytes), self._name)
        except packages.NoPackageError as error:
            records = self._from_members(members(self._opened(), self._most_bytes))
            if first := next(records, error.finding if self._is_named else None):
                yield first
                yield from records
        except ReadError as error:
            if self._is_named or error.finding.rule != NOT_A_RECORD:
                yield error.finding

    def _from_members(self, members: Iterable[Member]) -> Found:
        for member in members:
            if not member.path or "/." in f"/{member.path}":
                continue
            name = f"{self._name}/{member.path}"
            try:
                yield from _from_member(member, name)
            except archives.UnsupportedError as error:
                if inner_suffix(name) in _READ_SUFFIXES:
                    yield self._fault(name, error, _UNSUPPORTED, "")


def _from_member(member: Member, name: str) -> Found:
    with member.open() as opened:
        forwards = compression.stream_of(iter(partial(opened.read, CHUNK_BYTES), b""))
        stream, from_json = json_files.sniffed(forwards, name, is_named=False)
        if from_json:
            yield from from_json
            return
        head = stream.read(_SNIFFED_BYTES)
        if _is_packed(head):
            raise archives.UnsupportedError("this is a packed file inside an archive")
        data = _up_to_the_limit(head, stream) if _may_be_record(name, head) else b""
    if mentions_a_record(data):
        yield Document(name, data, in_folder=True)


class _Spooled(io.RawIOBase):
    """A pipe that can seek, as what has been read of it is kept."""

    def __init__(self, head: bytes, pipe: IO[bytes], spool: IO[bytes]) -> None:
        self._pipe, self._spool = pipe, spool
        self._size = spool.write(head)
        self._position = 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        while whence == os.SEEK_END and self._take_more():
            pass
        position = offset + (0, self._position, self._size)[whence]
        if position < 0:
            raise OSError(errno.EINVAL, os.strerror(errno.EINVAL))
        self._position = position
        return position

    def readinto(self, buffer: memoryview) -> int:  # type: ignore[override]  # what BufferedReader gives
        while self._size <= self._position:
            if not self._take_more():
                return 0
        self._spool.seek(self._position)
        data = self._spool.read(len(buffer))
        buffer[: len(data)] = data
        self._position += len(data)
        return len(data)

    def _take_more(self) -> bool:
        self._spool.seek(self._size)
        taken = self._spool.write(self._pipe.read(CHUNK_BYTES))
        self._size += taken
        return taken > 0


def _package(members: Iterable[Member], name: str) -> Document:
    return Document(name, packages.list_contents(members, Reporter(name)).packed())


def _is_packed(head: bytes) -> bool:
    return bool(compression_of(head)) or archives.is_tar(head) or archives.is_zip(head)


def _up_to_the_limit(head: bytes, stream: IO[bytes]) -> bytes:
    """And just past it, for the reader to refuse. One large read would reserve it all."""
    rest = iter(partial(stream.read, CHUNK_BYTES), b"")
    return b"".join([head, *islice(rest, limits.DOCUMENT_BYTES // CHUNK_BYTES)])


def _may_be_record(name: str, head: bytes) -> bool:
    """RADAR's own download has no extension, so other files are told by how they start."""
    if inner_suffix(name) in _RECORD_SUFFIXES:
        return True
    text = head.decode(signature(head) or "utf-8", "replace").lstrip("\ufeff \t\r\n")
    is_xml = text.startswith("<") and not syntaxes.syntax_of("", head)
    return is_xml and any(root in text for root in _ROOTS)


def _finding(name: str, error: Exception, rule: str, what: str) -> Finding:
    """`rule` is that for damage to `what`."""
    if isinstance(error, limits.LimitError):
        rule, message = limits.RULE, str(error)
    elif isinstance(error, archives.UnsupportedError):
        rule, message = _UNSUPPORTED, f"{error}, which is not read: unpack it first"
    elif isinstance(error, EOFError):
        message = f"{what} is cut short: copy or download it again"
    else:
        message = f"{what} is damaged or unreadable: {error}"
    return Reporter(name).refusal(rule, None, message).finding
