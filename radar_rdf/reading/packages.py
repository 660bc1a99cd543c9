"""A RADAR package, which is a BagIt folder, to a dataset record with its files.

What is kept as the record's source is its `Contents`: JSON with the descriptive XML and the list of
files, and neither the payload nor the technical metadata.
"""

import base64
import json
import mimetypes
import re
from collections.abc import Iterable
from functools import cache, partial
from itertools import islice
from typing import NamedTuple, Self, TypeVar
from urllib.parse import unquote

from radar_rdf.model.entities import AccessRight
from radar_rdf.model.errors import ReadError
from radar_rdf.model.findings import NOT_A_RECORD, Finding, Reporter, quoted
from radar_rdf.model.record import DataFile, Package
from radar_rdf.reading import limits, xml
from radar_rdf.reading.archives import Member
from radar_rdf.reading.elements import read_into
from radar_rdf.schemas import SCHEMAS
from radar_rdf.schemas.radar.fields import DatasetRecord, FileRecord, RadarRecord
from radar_rdf.schemas.radar.schema import start_as

R = TypeVar("R", bound=RadarRecord)

DESCRIPTION = "data/descriptive-md/dataset.desc_md.xml"
DESCRIPTIONS = "data/descriptive-md/dataset/"

_START = b'{"radar-rdf-package": 1, '

# Stores keep these in each package's source, and nothing else there tells that its access is unknown.
_NO_TECHNICAL = "the package has no technical metadata, so it is taken to be public"
_GONE = "its technical metadata has gone missing"
_UNREADABLE = "its technical metadata can't be read"
_UNSTATED = "its access is not stated"

MANIFEST = "manifest-md5.txt"
_PAYLOAD = "data/dataset/"
_TECHNICAL = "data/technical-md/dataset.tech_md.xml"
_FILE_DESCRIPTION = re.compile(re.escape(DESCRIPTIONS) + r"(.+)\.desc_md\.xml", re.DOTALL)
_FILE_TECHNICAL = re.compile(r"data/technical-md/dataset/(.+)\.tech_md\.xml", re.DOTALL)
_MANIFEST_LINE = re.compile(r"^([0-9a-fA-F]{32})[ \t]+\*?(?:\./)?([^\r\n]+)", re.MULTILINE)


class ListedFile(NamedTuple):
    path: str
    md5: str | None
    size: int | None


class Contents(NamedTuple):
    description: bytes
    file_descriptions: dict[str, bytes]
    files: list[ListedFile]
    remarks: list[str]
    size: int | None
    version: str | None
    restriction: str | None

    @property
    def access(self) -> AccessRight | None:
        if _NO_TECHNICAL in self.remarks or self.restriction in (_GONE, _UNREADABLE, _UNSTATED):
            return None
        return AccessRight.NON_PUBLIC if self.restriction else AccessRight.PUBLIC

    @staticmethod
    def is_packed(data: bytes) -> bool:
        return data.startswith(_START)

    def packed(self) -> bytes:
        text = json.dumps(self._asdict(), default=lambda data: base64.b64encode(data).decode())
        return _START + text.removeprefix("{").encode()

    @classmethod
    def unpacked(cls, data: bytes) -> Self:
        stored = json.loads(data)
        given = cls(*(stored[name] for name in cls._fields))
        return given._replace(
            description=base64.b64decode(given.description),
            file_descriptions={
                p: base64.b64decode(one) for p, one in given.file_descriptions.items()
            },
            files=[ListedFile(*entry) for entry in given.files],
        )


def read_package(source: bytes, name: str, schema: str | None) -> DatasetRecord:
    reporter = Reporter(f"{name}/{DESCRIPTION}")
    try:
        contents = Contents.unpacked(source)
    except (ValueError, KeyError, TypeError, AttributeError):
        raise Reporter(name).refusal(
            "damaged-package", None, "the package's listing is damaged"
        ) from None
    record = _read(DatasetRecord, contents.description, reporter, schema, contents.version)
    files = {
        path: DataFile(record.iri, path, md5=md5, size=size, media_type=_media_type(path))
        for path, md5, size in contents.files
    }
    for path, data in contents.file_descriptions.items():
        # The manifest lists every file, so what it lacks is a folder, if only an empty one.
        file = files.setdefault(path, DataFile(record.iri, path, is_folder=bool(contents.files)))
        where = f"{name}/{DESCRIPTIONS}{path}.desc_md.xml"
        file.read_record = partial(_file_record, data, where, file.iri, record.schema_version)
    about_package = Reporter(name)
    for remark in contents.remarks:
        about_package.warning("incomplete-package", None, remark)
    record.findings += tuple(about_package.findings)
    record.source, record.container = source, name
    record.package = Package(
        tuple(files[path] for path in sorted(files)),
        contents.size,
        contents.restriction,
        contents.access,
    )
    return record


def _file_record(data: bytes, name: str, file: str, version: str) -> FileRecord | Finding:
    try:
        record = _read(FileRecord, data, Reporter(name), version, None)
    except ReadError as error:
        return error.finding
    record.file_iri = file
    return record


def _read(
    kind: type[R], data: bytes, reporter: Reporter, version: str | None, declared: str | None
) -> R:
    elements = SCHEMAS[kind.schema_name].find(xml.parse(data, reporter), reporter)
    if not elements:
        raise reporter.refusal(
            "no-metadata", None, "this file of the package holds no RADAR record"
        )
    record = start_as(kind, elements[0], reporter, version, declared)
    record.source = data
    read_into(record, elements[0], reporter)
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


class _Technical(NamedTuple):
    """All that is taken from technical metadata. The rest names the depositor."""

    size: int | None = None
    version: str | None = None
    restriction: str | None = None


def list_contents(listed: Iterable[Member], reporter: Reporter) -> Contents:
    members = _below_root(listed, reporter)
    loaded = _load_metadata(members, reporter)
    checksums = _checksums(loaded.get(MANIFEST, b""))
    present = {
        path.removeprefix(_PAYLOAD): member.size
        for path, member in members.items()
        if path.startswith(_PAYLOAD)
    }
    sizes = {
        path: _technical(data).size for path, data in _matching(_FILE_TECHNICAL, loaded).items()
    }
    technical = _technical(loaded[_TECHNICAL]) if _TECHNICAL in loaded else _Technical()
    remarks = []
    if _TECHNICAL not in loaded and _TECHNICAL.encode() in loaded.get(MANIFEST, b""):
        technical = _Technical(restriction=_GONE)
    elif _TECHNICAL not in loaded:
        remarks.append(_NO_TECHNICAL)
    if MANIFEST not in loaded:
        remarks.append(f"the package has no {MANIFEST}, so its files have no checksums")
    elif strays := sorted(present.keys() - checksums.keys()):
        remarks.append(
            f"the manifest lacks {len(strays)} of the files, such as {quoted(strays[0])}, which were left out"
        )
    return Contents(
        description=loaded[DESCRIPTION],
        file_descriptions=_matching(_FILE_DESCRIPTION, loaded),
        files=[
            ListedFile(path, checksums.get(path), present.get(path, sizes.get(path)))
            for path in sorted(checksums if MANIFEST in loaded else present)
        ],
        remarks=remarks,
        **technical._asdict(),
    )


def _below_root(listed: Iterable[Member], reporter: Reporter) -> dict[str, Member]:
    """The bag may be the archive itself or a folder in it, and its payload may hold other bags."""
    members = list(islice(listed, limits.PACKAGE_MEMBERS + 1))
    if len(members) > limits.PACKAGE_MEMBERS:
        message = f"the package has more than {limits.PACKAGE_MEMBERS:,} members"
        raise reporter.refusal(limits.RULE, None, message)
    roots = [
        m.path.removesuffix(DESCRIPTION)
        for m in members
        if f"/{m.path}".endswith(f"/{DESCRIPTION}")
    ]
    if not roots:
        raise reporter.refusal(
            NOT_A_RECORD, None, f"this is no RADAR package: it has no {DESCRIPTION}"
        )
    root = min(roots, key=len)
    if not all(other.startswith(root) for other in roots):
        message = "the archive holds several packages: give each its own"
        raise reporter.refusal("several-records", None, message)
    return {m.path.removeprefix(root): m for m in members if m.path.startswith(root)}


def _load_metadata(members: dict[str, Member], reporter: Reporter) -> dict[str, bytes]:
    wanted = {
        path: member
        for path, member in members.items()
        if path in (DESCRIPTION, MANIFEST, _TECHNICAL)
        or _FILE_DESCRIPTION.fullmatch(path)
        or _FILE_TECHNICAL.fullmatch(path)
        if "/._" not in path  # what macOS adds beside each file
    }
    if sum(member.size for member in wanted.values()) > limits.PACKAGE_METADATA_BYTES:
        message = limits.too_many_bytes("the package's metadata", limits.PACKAGE_METADATA_BYTES)
        raise reporter.refusal(limits.RULE, None, message)
    return {path: member.read() for path, member in wanted.items()}


def _matching(pattern: re.Pattern[str], loaded: dict[str, bytes]) -> dict[str, bytes]:
    return {
        match[1]: data
        for path, data in sorted(loaded.items())
        if (match := pattern.fullmatch(path))
    }


def _checksums(manifest: bytes) -> dict[str, str]:
    checksums = {}
    for checksum, spelled in _MANIFEST_LINE.findall(
        manifest.decode("utf-8-sig", "backslashreplace")
    ):
        # BagIt escapes only line breaks and the percent sign.
        path = re.sub("%(?:0[ADad]|25)", lambda escape: unquote(escape[0]), spelled)
        if path.startswith(_PAYLOAD):
            checksums[path.removeprefix(_PAYLOAD)] = checksum.lower()
    return checksums


def _technical(data: bytes) -> _Technical:
    try:
        root = xml.parse(data, Reporter(""))
    except ReadError:  # whose message could quote the depositor's address
        return _Technical(restriction=_UNREADABLE)
    size, access, schema = root.text_of("size"), root.text_of("access"), root.child("schema")
    restriction = None
    if root.text_of("blocked").lower() not in ("", "false", "0"):
        restriction = "it is blocked"
    elif access.lower() != "public":
        restriction = f"its access is {quoted(access)}" if access else _UNSTATED
    # A discipline's own schema has a version of its own.
    version = schema.text_of("version") if schema and schema.text_of("key") == "RDDM" else ""
    return _Technical(
        int(size) if re.fullmatch("[0-9]{1,18}", size) else None, version or None, restriction
    )
