"""A RADAR package, which is a BagIt folder, to a dataset record with its files.

What is kept as the record's source is its `Contents`: JSON with the descriptive XML and the list of
files, and neither the payload nor the technical metadata.
"""

import base64
import json
import mimetypes
import os
import re
from collections.abc import Callable, Collection, Iterable
from functools import cache, partial
from pathlib import Path, PurePosixPath
from typing import NamedTuple, Self, TypeVar

from radar_rdf.model.entities import AccessRight
from radar_rdf.model.errors import ReadError
from radar_rdf.model.findings import NOT_A_RECORD, Finding, Reporter, quoted
from radar_rdf.model.record import DataFile, Package
from radar_rdf.model.schema import Element
from radar_rdf.reading import archives, bagit, limits, xml
from radar_rdf.reading.archives import Member
from radar_rdf.reading.bagit import DECLARATION, MANIFEST, Names
from radar_rdf.reading.elements import read_into
from radar_rdf.schemas import SCHEMAS
from radar_rdf.schemas.radar.fields import DatasetRecord, FileRecord, RadarRecord
from radar_rdf.schemas.radar.schema import start_as

T = TypeVar("T")
R = TypeVar("R", bound=RadarRecord)
_Parse = Callable[[bytes, Reporter], Element]

DESCRIPTION = "data/descriptive-md/dataset.desc_md.xml"
DESCRIPTIONS = "data/descriptive-md/dataset/"

_START = b'{"radar-rdf-package": 1, '

# Stores keep these in each package's source, and nothing else there tells that its access is unknown.
_NO_TECHNICAL = "the package has no technical metadata, so it is taken to be public"
_GONE = "its technical metadata has gone missing"
_UNREADABLE = "its technical metadata can't be read"
_UNSTATED = "its access is not stated"

_PAYLOAD = "data/dataset/"
_TECHNICAL = "data/technical-md/dataset.tech_md.xml"
_FILE_DESCRIPTION = re.compile(re.escape(DESCRIPTIONS) + r"(.+)\.desc_md\.xml", re.DOTALL)
_FILE_TECHNICAL = re.compile(r"data/technical-md/dataset/(.+)\.tech_md\.xml", re.DOTALL)
_SINGLE_FILES = tuple(f"/{path}" for path in (DESCRIPTION, _TECHNICAL, MANIFEST, DECLARATION))


class NoPackageError(ReadError):
    """An archive has nothing of a package, so its members stand for themselves."""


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


def read_package(
    source: bytes, name: str, schema: str | None, *, is_stored: bool = False
) -> DatasetRecord:
    reporter = Reporter(f"{name}/{DESCRIPTION}")
    try:
        contents = Contents.unpacked(source)
    except (ValueError, KeyError, TypeError, AttributeError):
        raise Reporter(name).refusal(
            "damaged-package", None, "the package's listing is damaged"
        ) from None
    if len(contents.files) > limits.PACKAGE_MEMBERS and not is_stored:
        message = limits.too_many("the package", limits.PACKAGE_MEMBERS, "members")
        raise Reporter(name).refusal(limits.RULE, None, message)
    parse = partial(xml.parse, is_stored=is_stored)
    record = _read(DatasetRecord, parse, contents.description, reporter, (schema, contents.version))
    files = {
        path: DataFile(record.iri, path, md5=md5, size=size, media_type=_media_type(path))
        for path, md5, size in contents.files
    }
    for path, data in contents.file_descriptions.items():
        # The manifest lists every file, so what it lacks is a folder, if only an empty one.
        file = files.setdefault(path, DataFile(record.iri, path, is_folder=bool(contents.files)))
        where = f"{name}/{DESCRIPTIONS}{path}.desc_md.xml"
        file.read_record = partial(
            _file_record, parse, data, where, file.iri, record.schema_version
        )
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


def _file_record(
    parse: _Parse, data: bytes, name: str, file: str, version: str
) -> FileRecord | Finding:
    try:
        record = _read(FileRecord, parse, data, Reporter(name), (version, None))
    except ReadError as error:
        return error.finding
    record.file_iri = file
    return record


def _read(
    kind: type[R],
    parse: _Parse,
    data: bytes,
    reporter: Reporter,
    versions: tuple[str | None, str | None],
) -> R:
    """`versions` are the one that was asked for, and the one that the package declares."""
    elements = SCHEMAS[kind.schema_name].find(parse(data, reporter), reporter)
    if not elements:
        raise reporter.refusal(
            "no-metadata", None, "this file of the package holds no RADAR record"
        )
    record = start_as(kind, elements[0], reporter, *versions)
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


def list_contents(members: Iterable[Member], reporter: Reporter) -> Contents:
    sizes, loaded = _load_metadata(members)
    root = _root(sizes, reporter)
    sizes, loaded = _below(root, sizes), _below(root, loaded)
    manifest = _manifest(loaded, sizes)
    checksums, present = _below(_PAYLOAD, manifest), _below(_PAYLOAD, sizes)
    listed = sorted(checksums if MANIFEST in loaded else present)
    technical = _of_dataset(loaded, manifest)
    remarks = [] if _TECHNICAL in loaded or technical.restriction else [_NO_TECHNICAL]
    present = _respelled(present, listed)
    if MANIFEST not in loaded:
        remarks.append(f"the package has no {MANIFEST}, so its files have no checksums")
    elif strays := sorted(present.keys() - checksums.keys()):
        remarks.append(
            f"the manifest lacks {len(strays)} of the files, such as {quoted(strays[0])}, which were left out"
        )
    stated = {
        path: _technical(data).size
        for path, data in _respelled(_matching(_FILE_TECHNICAL, loaded), listed).items()
    }
    return Contents(
        description=loaded[DESCRIPTION],
        file_descriptions=_respelled(_matching(_FILE_DESCRIPTION, loaded), listed),
        files=[
            ListedFile(path, checksums.get(path), present.get(path, stated.get(path)))
            for path in listed
        ],
        remarks=remarks,
        **technical._asdict(),
    )


def is_bag(folder: Path) -> bool:
    return os.path.isfile(folder / DESCRIPTION)  # noqa: PTH113 - Path's raises where it may not look


def restriction_of(folder: Path) -> str | None:
    """Why what lies in this folder is not for the public, if it is a package or the rest of one."""
    if not is_bag(folder) and not os.path.lexists(folder / _TECHNICAL):
        return None
    try:
        wanted = (folder / path for path in (_TECHNICAL, MANIFEST, DECLARATION))
        sizes, loaded = _load_metadata(archives.plain_files(folder, wanted))
        manifest = {} if _TECHNICAL in loaded else _manifest(loaded, sizes)
    except (OSError, limits.LimitError):
        return _UNREADABLE
    return _of_dataset(loaded, manifest).restriction


def _of_dataset(loaded: dict[str, bytes], manifest: dict[str, str]) -> _Technical:
    if _TECHNICAL in loaded:
        return _technical(loaded[_TECHNICAL])
    is_listed = _TECHNICAL in manifest or _TECHNICAL.encode() in loaded.get(MANIFEST, b"")
    return _Technical(restriction=_GONE if is_listed else None)


def _manifest(loaded: dict[str, bytes], paths: Iterable[str]) -> dict[str, str]:
    return bagit.checksums(loaded.get(MANIFEST, b""), loaded.get(DECLARATION, b""), Names(paths))


def _load_metadata(members: Iterable[Member]) -> tuple[dict[str, int], dict[str, bytes]]:
    """Each file's size, and the bytes of what may be metadata, wherever the bag turns out to start."""
    sizes, loaded, total = {}, {}, 0
    for member in archives.counted(members):
        sizes[member.path] = member.size
        if _is_metadata(f"/{member.path}"):
            total += member.size
            for what, size, limit in (
                (quoted(member.path), member.size, limits.DOCUMENT_BYTES),
                ("the package's metadata", total, limits.PACKAGE_METADATA_BYTES),
            ):
                if size > limit:
                    raise limits.LimitError(limits.too_many_bytes(what, limit))
            loaded[member.path] = member.read()
    return sizes, loaded


def _is_metadata(path: str) -> bool:
    if path.endswith(_SINGLE_FILES):
        return True
    is_added_by_macos = "/._" in path
    return (
        path.endswith("_md.xml")
        and not is_added_by_macos
        and bool(_FILE_DESCRIPTION.search(path) or _FILE_TECHNICAL.search(path))
    )


def _root(paths: Collection[str], reporter: Reporter) -> str:
    """The bag may be the archive itself or a folder in it, and its payload may hold other bags."""
    roots = [p.removesuffix(DESCRIPTION) for p in paths if f"/{p}".endswith(f"/{DESCRIPTION}")]
    if not roots:
        message = f"this is no RADAR package: it has no {DESCRIPTION}"
        refusal = reporter.refusal(NOT_A_RECORD, None, message)
        # Read by themselves, the pieces of a package would lose what says that it is not public.
        pieces = tuple(PurePosixPath(path).name for path in (DESCRIPTION, _TECHNICAL))
        has_pieces = any(path.endswith(pieces) for path in paths)
        raise refusal if has_pieces else NoPackageError(refusal.finding)
    root = min(roots, key=len)
    if not all(other.startswith(root) for other in roots):
        message = "the archive holds several packages: give each its own"
        raise reporter.refusal("several-records", None, message)
    return root


def _below(folder: str, by_path: dict[str, T]) -> dict[str, T]:
    return {p.removeprefix(folder): one for p, one in by_path.items() if p.startswith(folder)}


def _respelled(by_path: dict[str, T], listed: list[str]) -> dict[str, T]:
    """With the paths as the manifest spells these files and their folders."""
    if all(map(str.isascii, by_path)):
        return by_path
    names = Names(listed)
    folders: set[str] = set()
    for path in listed:
        while (
            (path := path.rpartition("/")[0])
            and path not in folders
            and path.count("/") < limits.DEPTH
        ):
            folders.add(path)
    folder_names = Names(folders)
    found = {path: names.find(path) or folder_names.find(path) or path for path in by_path}
    return {path if found[path] in by_path else found[path]: one for path, one in by_path.items()}


def _matching(pattern: re.Pattern[str], loaded: dict[str, bytes]) -> dict[str, bytes]:
    return {
        match[1]: data
        for path, data in sorted(loaded.items())
        if (match := pattern.fullmatch(path))
    }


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
