"""Takes JSON out of a file or stream, compressed or not, and JSON Lines a line at a time."""

import codecs
import io
import os
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import chain, pairwise
from typing import IO

from radar_rdf.model.findings import NOT_A_RECORD, Finding, Reporter
from radar_rdf.reading import archives, compression, json_records, limits
from radar_rdf.reading.compression import CHUNK_BYTES, compression_of, inner_suffix
from radar_rdf.reading.decoding import signature
from radar_rdf.reading.documents import Document, Found, read_document
from radar_rdf.reading.json_records import SNIFFED_BYTES

_LINES_SUFFIXES = (".jsonl", ".ndjson")
_SNIFFED_LINES = 3
# bzip2 gives nothing before the end of its first block.
_SNIFFED_PACKED_BYTES = 2**20
_FAULTS = (*compression.DAMAGED, limits.LimitError)


def sniffed(stream: IO[bytes], name: str, *, is_named: bool) -> tuple[IO[bytes], Found | None]:
    """The stream from its start again, and its documents if it is JSON.

    In one that was come upon rather than named, JSON of another kind does not count.
    """
    head = start = stream.read(SNIFFED_BYTES)
    if packing := compression_of(head):
        head += stream.read(_SNIFFED_PACKED_BYTES)
        start = b""
        with suppress(*_FAULTS):
            unpacked = compression.decompressed(io.BytesIO(head), packing)
            for chunk in _chunks(unpacked):
                if len(start := start + chunk) >= SNIFFED_BYTES:
                    break
    if stream.seekable():
        stream.seek(-len(head), os.SEEK_CUR)
    else:
        stream = compression.stream_of(chain([head], _chunks(stream)))
    is_json = Document(name, start).is_json or (
        inner_suffix(name) in _LINES_SUFFIXES and json_records.mentions_a_record(start)
    )
    is_wanted = is_json and (is_named or json_records.mentions_a_record(start))
    if not is_wanted or archives.is_tar(start) or archives.is_zip(start):
        return stream, None
    lines = _lines(compression.decompressed(stream, packing), signature(start))
    return stream, _explained(_documents(lines, name, is_named=is_named), name, packing)


def _explained(documents: Found, name: str, packing: compression.Compression | None) -> Found:
    try:
        yield from documents
    except UnicodeDecodeError as error:
        message = f"the file is not {error.encoding.upper()} throughout: save it as UTF-8"
        yield Reporter(name).refusal("encoding", None, message).finding
    except _FAULTS as error:
        if packing is None:
            raise
        fault = "cut short" if isinstance(error, EOFError) else f"damaged ({error})"
        message = f"the {packing.name} file is {fault}: copy or download it again"
        yield Reporter(name).refusal("damaged-file", None, message).finding


def _chunks(stream: IO[bytes]) -> Iterator[bytes]:
    return iter(partial(getattr(stream, "read1", stream.read), CHUNK_BYTES), b"")


def _lines(stream: IO[bytes], codec: str | None) -> Iterator[bytes]:
    """Bytes that are not text stay in their line. A line past the limit comes in pieces."""
    chunks = _chunks(stream)
    if codec and codec != "utf-8":
        decoder = codecs.getincrementaldecoder(codec)("surrogatepass")
        chunks = (decoder.decode(chunk).encode(errors="surrogatepass") for chunk in chunks)
    text = io.TextIOWrapper(compression.stream_of(chunks), "latin-1")  # for any line end
    while line := text.readline(limits.DOCUMENT_BYTES + 1):
        yield line.encode("latin-1")


def _documents(lines: Iterator[bytes], name: str, *, is_named: bool) -> Found:
    taken, first = bytearray(), []
    for line in lines:
        taken += line
        if filled := line.removeprefix(codecs.BOM_UTF8).strip():
            first.append(filled)
        if len(first) == _SNIFFED_LINES or len(taken) > limits.DOCUMENT_BYTES:
            break
    if _are_json_lines(first, name):
        if is_named or not all(map(_is_foreign, first)):
            yield from _each_line(chain(bytes(taken).splitlines(keepends=True), lines), name)
        return
    while len(taken) <= limits.DOCUMENT_BYTES and (line := next(lines, b"")):
        taken += line
    yield Document(name, bytes(taken), in_folder=not is_named)


def _are_json_lines(first: list[bytes], name: str) -> bool:
    """Whether one follows another as no lines of one document could. Any of them may be broken."""
    if first[:1] in ([b"{"], [b"["]):
        return False
    if inner_suffix(name) in _LINES_SUFFIXES:
        return True
    whole = [line.startswith(b"{") and line.endswith(b"}") for line in first]
    follows = [
        (is_whole and not other.startswith((b",", b"]", b"}", b'"')))
        or (other_is_whole and not one.endswith((b"[", b",", b":")))
        for (one, is_whole), (other, other_is_whole) in pairwise(zip(first, whole, strict=True))
    ]
    return any(follows) and not first[0].startswith(b"[") and not first[0].endswith(b"[")


def _is_foreign(line: bytes) -> bool:
    item = next(read_document(Document("", line, line=1)))
    return isinstance(item, Finding) and item.rule == NOT_A_RECORD


def _each_line(lines: Iterator[bytes], name: str) -> Found:
    for number, line in enumerate(lines, 1):
        if len(line) > limits.DOCUMENT_BYTES:
            message = limits.too_many_bytes("the line", limits.DOCUMENT_BYTES)
            yield Reporter(name).refusal(limits.RULE, number, message).finding
            rest = line
            while not rest.endswith(b"\n"):
                rest = next(lines, b"\n")
        elif line.removeprefix(codecs.BOM_UTF8).strip():
            yield Document(name, line.rstrip(b"\n"), line=number)
