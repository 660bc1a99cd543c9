"""A TAR file or a folder, as a list of members of which a few can be read. Nothing is unpacked."""

import os
import posixpath
import tarfile
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import IO, NamedTuple

# What tarfile and the decompressors raise for a file that is cut short or damaged.
DAMAGED = (tarfile.TarError, EOFError, zlib.error, OSError, ValueError)

_GZIP = b"\x1f\x8b"
_USTAR_AT = 257
_LARGEST_HEADER = 2**20


class Member(NamedTuple):
    path: str
    size: int
    read: Callable[[], bytes]


def is_tar(head: bytes) -> bool:
    """By the first kilobytes of a file, which may be gzipped."""
    if head.startswith(_GZIP):
        try:
            head = zlib.decompressobj(wbits=31).decompress(head, tarfile.BLOCKSIZE)
        except zlib.error:
            return False
    return head.startswith(b"ustar", _USTAR_AT)


class _Header(tarfile.TarInfo):
    def _proc_member(self, archive: tarfile.TarFile) -> tarfile.TarInfo:
        # tarfile reads an extended header whole, at whatever size it claims.
        if not self.isfile() and self.size > _LARGEST_HEADER:
            raise tarfile.ReadError("a header is too large")
        member: tarfile.TarInfo = super()._proc_member(archive)  # type: ignore[misc]  # the documented hook
        return member


def tar_members(file: IO[bytes]) -> Iterator[Member]:
    """In the order of the file, which is also the fast order to read them in."""
    archive = tarfile.open(fileobj=file, tarinfo=_Header, errors="backslashreplace")  # noqa: SIM115 - the caller closes the file
    for member in archive:
        path = posixpath.normpath(member.name).lstrip("/")
        # What is no plain file gets no path, but still counts against the limit.
        yield Member(
            path if member.isfile() else "", member.size, partial(_extract, archive, member)
        )
    # tarfile takes a header that is cut short or garbled for the end.
    archive.fileobj.seek(archive.offset)
    if archive.fileobj.read(tarfile.BLOCKSIZE) != bytes(tarfile.BLOCKSIZE):
        raise tarfile.ReadError("it is cut short or damaged")


def _extract(archive: tarfile.TarFile, member: tarfile.TarInfo) -> bytes:
    stream = archive.extractfile(member)
    return stream.read() if stream else b""


def folder_members(folder: Path) -> Iterator[Member]:
    """A link could lead out of the folder, so only plain files count."""
    for parent, folders, files in os.walk(folder):
        folders.sort()
        for path in (Path(parent, name) for name in sorted(files)):
            if path.is_file() and not path.is_symlink():
                name = file_name(path.relative_to(folder).as_posix())
                yield Member(name, path.stat().st_size, path.read_bytes)


def file_name(path: str | Path) -> str:
    """A name need not be valid Unicode, but a report must be."""
    return os.fsencode(path).decode("utf-8", "backslashreplace")
