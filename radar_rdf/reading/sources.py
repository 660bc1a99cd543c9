"""Paths, folders, standard input and bytes to a stream of Records."""

import os
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NoReturn

from radar_rdf.model import versions
from radar_rdf.model.errors import ReadError, UsageError
from radar_rdf.model.findings import NOT_A_RECORD, Finding
from radar_rdf.model.record import Record
from radar_rdf.reading.decoding import signature
from radar_rdf.reading.notes import Notes
from radar_rdf.reading.radar import ROOT, read_record

_Single = str | os.PathLike[str] | bytes | Record
Source = _Single | Iterable[_Single]
"""A file, a folder, ``"-"`` for standard input, a document's bytes, a record, or several such."""

STANDARD_INPUT = "-"
_SNIFFED_BYTES = 8192


class Batch:
    """The records of some sources, read one at a time.

    A file that can't be read gives its finding in place of a record, and costs only itself.
    """

    def __init__(self, sources: Iterable[Source], schema: str | None = None) -> None:
        self._sources = [
            single
            for source in sources
            for single in (
                [source] if isinstance(source, str | os.PathLike | bytes | Record) else source
            )
        ]
        self._schema = schema
        self.passed_over = 0
        """How many files inside folders turned out not to be records."""
        if schema is not None:
            versions.require(schema)
        for source in self._sources:
            if isinstance(source, str | os.PathLike) and source != STANDARD_INPUT:
                _require_path(os.fspath(source))

    def __iter__(self) -> Iterator[Record | Finding]:
        found = False
        for source in self._sources:
            for item in self._read_source(source):
                found = True
                yield item
        if not found:
            where = ", ".join(str(source) for source in self._sources) or "no paths"
            raise UsageError(f"found no RADAR record in {where}")

    def _read_source(self, source: _Single) -> Iterator[Record | Finding]:
        if isinstance(source, Record):
            same = self._schema in (None, source.schema_version)
            yield source if same else self._read(source.source, source.file)
        elif isinstance(source, bytes):
            yield self._read(source, "<bytes>")
        elif source == STANDARD_INPUT:
            yield self._read(sys.stdin.buffer.read(), "<stdin>")
        elif Path(source).is_dir():
            yield from self._read_folder(Path(source))
        else:
            yield self._read_file(Path(source))

    def _read_folder(self, folder: Path) -> Iterator[Record | Finding]:
        for path in _files(folder):
            item = self._read_file(path) if _may_be_record(path) else None
            if item is None or (isinstance(item, Finding) and item.rule == NOT_A_RECORD):
                self.passed_over += 1
            else:
                yield item

    def _read_file(self, path: Path) -> Record | Finding:
        # A name need not be valid Unicode, but a report must be.
        name = os.fsencode(path).decode("utf-8", "backslashreplace")
        try:
            data = path.read_bytes()
        except OSError as error:
            message = f"the file can't be read: {error.strerror}"
            return Notes(name).refusal("unreadable-file", None, message).finding
        return self._read(data, name)

    def _read(self, data: bytes, name: str) -> Record | Finding:
        try:
            return read_record(data, name, self._schema)
        except ReadError as error:
            return error.finding


def _require_path(path: str) -> None:
    try:
        os.stat(path)  # noqa: PTH116 - Path("") would be the working folder
    except OSError as error:
        _refuse(error)


def _refuse(error: OSError) -> NoReturn:
    raise UsageError(f"{error.filename}: {error.strerror}") from None


def _files(folder: Path) -> Iterator[Path]:
    """The files below a folder, in a fixed order and without hidden ones."""
    for parent, folders, files in os.walk(folder, onerror=_refuse):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        yield from (Path(parent, name) for name in sorted(files) if not name.startswith("."))


def _may_be_record(path: Path) -> bool:
    """RADAR's own download has no extension, so other files are told by how they start."""
    if path.suffix.lower() == ".xml":
        return True
    if not path.is_file():
        return False
    try:
        with path.open("rb") as file:
            head = file.read(_SNIFFED_BYTES)
    except OSError:
        return True  # for the reading to report
    text = head.decode(signature(head) or "utf-8", "replace").lstrip("\ufeff \t\r\n")
    return text.startswith("<") and ROOT in text
