"""A TAR file, a ZIP file or a folder, as a stream of members of which a few are read.

Nothing is unpacked to disk.
"""

import io
import os
import posixpath
import re
import stat
import tarfile
import zipfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import IO, NamedTuple, cast

from radar_rdf.reading import compression, limits
from radar_rdf.reading.limits import LimitError
from radar_rdf.settings import SETTINGS

# What the libraries raise for a file that is cut short or damaged.
DAMAGED = (
    *compression.DAMAGED,
    *(tarfile.TarError, zipfile.BadZipFile),
    *(ValueError, IndexError, OverflowError, RecursionError, NotImplementedError),
)
UNPACKED_BYTES = SETTINGS["max_unpacked_bytes"]

_USTAR_AT = 257
_USUAL_HEADER_BYTES = 3 * tarfile.BLOCKSIZE
# tarfile's time grows with the square of such a run's length.
_ENDLESS_NUMBER = re.compile(rb"(?<![0-9])[0-9]{513}")
_ZIP_ENTRY = b"PK\1\2"
_ZIP_ENCRYPTED = 0x1
_ZIP_UTF8 = 0x800


class UnsupportedError(Exception):
    """A member is packed in a way that is not read. Its text is the finding's message."""


class Member(NamedTuple):
    path: str
    """Empty for what is no plain file, which still counts against the limit."""
    size: int
    open: Callable[[], IO[bytes]]
    """Only until the next member is asked for."""

    def read(self) -> bytes:
        with self.open() as stream:
            return stream.read(self.size + 1)  # at most, whatever a ZIP member inflates to


def is_tar(head: bytes) -> bool:
    return head.startswith(b"ustar", _USTAR_AT)


def is_zip(head: bytes) -> bool:
    return head.startswith((b"PK\3\4", b"PK\5\6", b"PK\7\x08"))


def counted(members: Iterable[Member]) -> Iterator[Member]:
    for number, member in enumerate(members, 1):
        _check_count(number)
        yield member


def _check_count(members: int) -> None:
    if members > limits.PACKAGE_MEMBERS:
        raise LimitError(limits.too_many("the package", limits.PACKAGE_MEMBERS, "members"))


def _check_unpacked(size: int, most: int) -> None:
    if size > most:
        raise LimitError(
            f"the archive unpacks to more than {most:,} bytes:"
            f" unpack it yourself, or raise {UNPACKED_BYTES.variable}"
        )


def _check_listing(size: int) -> None:
    if size > limits.LISTING_BYTES:
        message = limits.too_many_bytes("the archive's list of members", limits.LISTING_BYTES)
        raise LimitError(message)


def _normal(name: str) -> str:
    return posixpath.normpath(name).lstrip("/")


class _TarStream:
    """Stands between tarfile and the file, since tarfile reads a header at any size it claims."""

    def __init__(self, stream: IO[bytes], most_bytes: int) -> None:
        self._stream = stream
        self._most_bytes = most_bytes
        self._position = 0
        self.header_bytes: int | None = 0
        """Those of the next member so far. None while a member's data is read."""
        self.last_read = b""

    def tell(self) -> int:
        return self._position

    def seekable(self) -> bool:
        return True

    def seek(self, position: int) -> None:
        if position < self._position:
            raise tarfile.ReadError("its members overlap")
        if self._stream.seekable():
            self._stream.seek(position - self._position, os.SEEK_CUR)
            self._position = position
            return
        _check_unpacked(position, self._most_bytes)
        while self._position < position:
            if not self._take(min(position - self._position, compression.CHUNK_BYTES)):
                raise EOFError

    def read(self, size: int) -> bytes:
        if size < 0:
            raise tarfile.ReadError("a size is negative")
        if self.header_bytes is None:
            return self._take(size)
        self.header_bytes += size
        if self.header_bytes > limits.MEMBER_HEADER_BYTES:
            raise LimitError(limits.too_many_bytes("a member's header", limits.MEMBER_HEADER_BYTES))
        self.last_read = self._take(size)
        if size > tarfile.BLOCKSIZE and _ENDLESS_NUMBER.search(self.last_read):
            raise tarfile.ReadError("a header is garbled")
        return self.last_read

    def verify(self) -> None:
        """A compression's checksum comes after the archive's end."""
        while not self._stream.seekable() and self._take(compression.CHUNK_BYTES):
            _check_unpacked(self._position, self._most_bytes)

    def _take(self, size: int) -> bytes:
        data = self._stream.read(size)
        self._position += len(data)
        return data


def tar_members(file: IO[bytes], most_bytes: int) -> Iterator[Member]:
    """In one pass. A stream that can't seek is a decompressed one, and is held to `most_bytes`."""
    stream = _TarStream(file, most_bytes)
    archive = tarfile.TarFile(fileobj=cast("IO[bytes]", stream), errors="backslashreplace")
    unpacked = listing = 0
    while member := archive.next():
        archive.members.clear()  # type: ignore[attr-defined]  # or it keeps every header
        if member.size < 0:
            raise tarfile.ReadError("a size is negative")
        listing += max(len(member.name), (stream.header_bytes or 0) - _USUAL_HEADER_BYTES)
        listing += sum(map(len, archive.pax_headers))  # global ones are copied for each member
        _check_listing(listing)
        unpacked += member.size if member.issparse() or not file.seekable() else 0
        _check_unpacked(unpacked, most_bytes)
        stream.header_bytes = None
        path = _normal(member.name) if member.isfile() else ""
        yield Member(path, member.size, partial(_open_in_tar, archive, member))
        stream.header_bytes = 0
    # tarfile takes a header that is cut short or garbled for the end.
    if stream.last_read != bytes(tarfile.BLOCKSIZE):
        raise tarfile.ReadError("it is cut short, or a header is garbled")
    stream.verify()


def _open_in_tar(archive: tarfile.TarFile, member: tarfile.TarInfo) -> IO[bytes]:
    return archive.extractfile(member) or io.BytesIO()


class _ZipStream:
    """zipfile reads the whole list of members at once, and makes an object of each."""

    def __init__(self, stream: IO[bytes]) -> None:
        self._stream = stream
        self.seek, self.tell, self.seekable = stream.seek, stream.tell, stream.seekable
        self.is_listed = False

    def read(self, size: int = -1) -> bytes:
        if self.is_listed:
            return self._stream.read(size)
        _check_listing(size)
        data = self._stream.read(size)
        _check_count(data.count(_ZIP_ENTRY))
        return data


def zip_members(file: IO[bytes], most_bytes: int) -> Iterator[Member]:
    stream = _ZipStream(file)
    try:
        archive = zipfile.ZipFile(cast("IO[bytes]", stream))
    except zipfile.BadZipFile:  # which says "not a zip file" of one that lacks its end
        raise zipfile.BadZipFile("the ZIP file is cut short, or its list is garbled") from None
    stream.is_listed = True
    entries = archive.infolist()
    # Entries can share their bytes, so even stored ones can come to more than the file.
    if (unpacked := sum(entry.file_size for entry in entries)) > file.seek(0, os.SEEK_END):
        _check_unpacked(unpacked, most_bytes)
    for entry in entries:
        yield Member(_zip_path(entry), entry.file_size, partial(_open_in_zip, archive, entry))


def _zip_path(entry: zipfile.ZipInfo) -> str:
    name = entry.filename
    if not entry.flag_bits & _ZIP_UTF8:  # macOS writes UTF-8 and does not say so
        with suppress(UnicodeError):
            name = name.encode("cp437").decode("utf-8")
    if "/" not in name:  # some tools of Windows write its own separator
        name = name.replace("\\", "/")
    return "" if name.endswith("/") or stat.S_ISLNK(entry.external_attr >> 16) else _normal(name)


def _open_in_zip(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> IO[bytes]:
    if entry.flag_bits & _ZIP_ENCRYPTED:
        raise UnsupportedError("this is an encrypted ZIP file")
    # zipfile inflates the other methods with no limit.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        names: dict[int, str] = zipfile.compressor_names  # type: ignore[attr-defined]
        method = names.get(entry.compress_type, f"method {entry.compress_type}")
        raise UnsupportedError(f"the ZIP file is compressed with {method}")
    return archive.open(entry)


def folder_members(folder: Path) -> Iterator[Member]:
    """A link could lead out of the folder, so only plain files count."""
    for parent, folders, files in os.walk(folder):
        folders.sort()
        paths = (Path(parent, name) for name in sorted(files))
        yield from plain_files(folder, paths)


def plain_files(folder: Path, paths: Iterable[Path]) -> Iterator[Member]:
    for path in paths:
        if path.is_file() and not path.is_symlink():
            name = file_name(path.relative_to(folder).as_posix())
            yield Member(name, path.stat().st_size, partial(_open_file, path))


def _open_file(path: Path) -> IO[bytes]:
    return path.open("rb")


def file_name(path: str | Path) -> str:
    """A name need not be valid Unicode, but a report must be."""
    return os.fsencode(path).decode("utf-8", "backslashreplace")
