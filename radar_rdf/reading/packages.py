"""A package's contents to a dataset record with its files.

The contents are what is kept as the record's source: JSON with the descriptive XML and the list of
files, and neither the payload nor the technical metadata.
"""

import base64
import json
import mimetypes
from functools import cache, partial
from typing import NamedTuple, Self, TypeVar

from radar_rdf.model.errors import ReadError
from radar_rdf.model.findings import Finding
from radar_rdf.model.radar import DataFile, DatasetRecord, FileRecord, Package, RadarRecord
from radar_rdf.reading import markup, radar
from radar_rdf.reading.notes import Notes

R = TypeVar("R", bound=RadarRecord)

DESCRIPTION = "data/descriptive-md/dataset.desc_md.xml"
DESCRIPTIONS = "data/descriptive-md/dataset/"

_START = b'{"radar-rdf-package": 1, '


class Entry(NamedTuple):
    path: str
    md5: str | None
    size: int | None


class Contents(NamedTuple):
    description: bytes
    file_descriptions: dict[str, bytes]
    files: list[Entry]
    remarks: list[str]
    size: int | None
    version: str | None
    restriction: str | None

    @staticmethod
    def is_packed(data: bytes) -> bool:
        return data.startswith(_START)

    def packed(self) -> bytes:
        text = json.dumps(self._asdict(), default=lambda xml: base64.b64encode(xml).decode())
        return _START + text.removeprefix("{").encode()

    @classmethod
    def unpacked(cls, data: bytes) -> Self:
        stored = json.loads(data)
        given = cls(*(stored[name] for name in cls._fields))
        return given._replace(
            description=base64.b64decode(given.description),
            file_descriptions={
                p: base64.b64decode(xml) for p, xml in given.file_descriptions.items()
            },
            files=[Entry(*entry) for entry in given.files],
        )


def read_package(source: bytes, name: str, schema: str | None) -> DatasetRecord:
    notes = Notes(f"{name}/{DESCRIPTION}")
    try:
        contents = Contents.unpacked(source)
    except (ValueError, KeyError, TypeError, AttributeError):
        raise Notes(name).refusal(
            "damaged-package", None, "the package's listing is damaged"
        ) from None
    record = _read(DatasetRecord, contents.description, notes, schema, contents.version)
    files = {
        path: DataFile(path, md5=md5, size=size, media_type=_media_type(path))
        for path, md5, size in contents.files
    }
    for path, xml in contents.file_descriptions.items():
        # The manifest lists every file, so what it lacks is a folder, if only an empty one.
        file = files.setdefault(path, DataFile(path, is_folder=bool(contents.files)))
        where = f"{name}/{DESCRIPTIONS}{path}.desc_md.xml"
        file.describe = partial(_describe, xml, where, file.iri(record.iri), record.schema_version)
    about_package = Notes(name)
    for remark in contents.remarks:
        about_package.warning("incomplete-package", None, remark)
    record.findings += tuple(about_package.findings)
    record.source, record.container = source, name
    record.package = Package(
        tuple(files[path] for path in sorted(files)), contents.size, contents.restriction
    )
    return record


def _describe(xml: bytes, name: str, address: str, version: str) -> FileRecord | Finding:
    try:
        record = _read(FileRecord, xml, Notes(name), version, None)
    except ReadError as error:
        return error.finding
    record.address = address
    return record


def _read(kind: type[R], xml: bytes, notes: Notes, schema: str | None, declared: str | None) -> R:
    element = radar.find(markup.parse(xml, notes), notes)
    if element is None:
        raise notes.refusal("no-metadata", None, "this file of the package holds no RADAR record")
    record = radar.read_element(kind, element, notes, schema=schema, declared=declared)
    record.source = xml
    return record


@cache
def _known_types() -> mimetypes.MimeTypes:
    return mimetypes.MimeTypes()  # Python's own table, which is the same on every machine


def _media_type(path: str) -> str | None:
    """Only a registered type, and that of the file itself, not of what it unpacks to."""
    guessed, compression = _known_types().guess_type("/" + path)
    if compression:
        return "application/gzip" if compression == "gzip" else None
    vague = guessed is None or "/x-" in guessed or guessed == "application/octet-stream"
    return None if vague else guessed
