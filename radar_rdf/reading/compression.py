"""A compressed stream as the stream of what it holds. The first bytes tell the compression."""

import bz2
import gzip
import io
import lzma
import re
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from typing import IO, NamedTuple

from radar_rdf.reading import limits

CHUNK_BYTES = 2**16
# The OSError is one with no errno, from gzip or bz2.
DAMAGED = (EOFError, zlib.error, lzma.LZMAError, OSError)

_XZ_BLOCK_AT = 12


class Compression(NamedTuple):
    name: str
    suffix: str
    start: bytes
    """A pattern."""
    chunks: Callable[[IO[bytes]], Iterator[bytes]] | None = None
    """None for one that is only recognised."""


def _gzip(stream: IO[bytes]) -> Iterator[bytes]:
    return iter(partial(gzip.GzipFile(fileobj=stream, mode="rb").read1, CHUNK_BYTES), b"")


def _joined(
    new: Callable[[bytes], bz2.BZ2Decompressor | lzma.LZMADecompressor], stream: IO[bytes]
) -> Iterator[bytes]:
    """Several may follow each other. BZ2File and LZMAFile take a damaged later one for the end."""
    data = b""
    while data or (data := stream.read(CHUNK_BYTES)):
        if not (data := data.lstrip(b"\0")):  # padding
            continue
        decompressor = new(data)
        while not decompressor.eof:
            if decompressor.needs_input and not (data := data or stream.read(CHUNK_BYTES)):
                raise EOFError
            yield decompressor.decompress(data, CHUNK_BYTES)
            data = b""
        data = decompressor.unused_data


def _xz(start: bytes) -> lzma.LZMADecompressor:
    """A few bytes can ask for a dictionary of 4 GiB, and LZMAError does not tell that from damage."""
    block = start[_XZ_BLOCK_AT:]
    length = 4 * block[0] if block else 0
    header, checksum = block[:length], block[length : length + 4]
    if header and zlib.crc32(header) == int.from_bytes(checksum, "little"):
        bits = header.rstrip(b"\0")[-1]  # the one property of the last filter, which is LZMA2
        if (2 | bits & 1) << (bits // 2 + 11) > limits.XZ_DICTIONARY_BYTES:
            message = limits.too_many_bytes("the xz dictionary", limits.XZ_DICTIONARY_BYTES)
            raise limits.LimitError(message)
    return lzma.LZMADecompressor(lzma.FORMAT_XZ, memlimit=limits.XZ_DICTIONARY_BYTES + 2**20)


# fmt: off
_COMPRESSIONS = (
    Compression("gzip",     ".gz",   rb"\x1f\x8b", _gzip),
    Compression("xz",       ".xz",   rb"\xfd7zXZ", partial(_joined, _xz)),
    Compression("bzip2",    ".bz2",  rb"BZh[1-9]", partial(_joined, lambda _: bz2.BZ2Decompressor())),
    Compression("zstd",     ".zst",  rb"\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18"),
    Compression("LZ4",      ".lz4",  rb"\x04\x22\x4d\x18|\x02\x21\x4c\x18"),
    Compression("lzip",     ".lz",   rb"LZIP\x01"),
    Compression("LZMA",     ".lzma", rb"\x5d\x00\x00"),
    Compression("lzop",     ".lzo",  rb"\x89LZO"),
    Compression("compress", ".z",    rb"\x1f\x9d"),
    Compression("7-Zip",    ".7z",   rb"7z\xbc\xaf\x27\x1c"),
    Compression("RAR",      ".rar",  rb"Rar!\x1a\x07"),
)
# fmt: on
_STARTS = re.compile(b"|".join(b"(%b)" % row.start for row in _COMPRESSIONS))
_SUFFIXES = {row.suffix: "" for row in _COMPRESSIONS} | dict.fromkeys(
    (".tgz", ".txz", ".tbz", ".tbz2", ".tzst"), ".tar"
)


def compression_of(head: bytes) -> Compression | None:
    match = _STARTS.match(head)
    return _COMPRESSIONS[match.lastindex - 1] if match and match.lastindex else None


def inner_suffix(name: str) -> str:
    """In lower case, and under that of any compression: ".ttl" for "A.TTL.gz"."""
    stem, dot, last = name.lower().rpartition(".")
    if dot + last in _SUFFIXES:
        _, dot, last = (stem + _SUFFIXES[dot + last]).rpartition(".")
    return dot + last if dot and "/" not in last else ""


class _Chunks(io.RawIOBase):
    def __init__(self, chunks: Iterator[bytes]) -> None:
        self._chunks = filter(None, chunks)
        self._rest = b""

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: memoryview) -> int:  # type: ignore[override]  # what BufferedReader gives
        chunk = self._rest or next(self._chunks, b"")
        size = min(len(buffer), len(chunk))
        buffer[:size], self._rest = chunk[:size], chunk[size:]
        return size


def decompressed(stream: IO[bytes], compression: Compression | None) -> IO[bytes]:
    """It is inflated only as far as it is read, and its checksum is verified at its end."""
    if compression is None or compression.chunks is None:
        return stream
    return stream_of(compression.chunks(stream))


def stream_of(chunks: Iterator[bytes]) -> io.BufferedReader:
    return io.BufferedReader(_Chunks(chunks))
