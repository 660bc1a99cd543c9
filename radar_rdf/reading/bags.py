"""The members of a RADAR package, which is a BagIt folder, to what may be published of it."""

import re
from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple
from urllib.parse import unquote

from radar_rdf.model.errors import ReadError
from radar_rdf.model.findings import NOT_A_RECORD, quoted
from radar_rdf.reading import limits, markup
from radar_rdf.reading.archives import Member
from radar_rdf.reading.notes import Notes
from radar_rdf.reading.packages import DESCRIPTION, DESCRIPTIONS, Contents, Entry

MANIFEST = "manifest-md5.txt"
_PAYLOAD = "data/dataset/"
_TECHNICAL = "data/technical-md/dataset.tech_md.xml"
_FILE_DESCRIPTION = re.compile(re.escape(DESCRIPTIONS) + r"(.+)\.desc_md\.xml", re.DOTALL)
_FILE_TECHNICAL = re.compile(r"data/technical-md/dataset/(.+)\.tech_md\.xml", re.DOTALL)
_MANIFEST_LINE = re.compile(r"^([0-9a-fA-F]{32})[ \t]+\*?(?:\./)?([^\r\n]+)", re.MULTILINE)


class _Technical(NamedTuple):
    """All that is taken from technical metadata. The rest names the depositor."""

    size: int | None = None
    version: str | None = None
    restriction: str | None = None


def contents(listed: Iterable[Member], notes: Notes) -> Contents:
    members = _below_root(listed, notes)
    loaded = _load_metadata(members, notes)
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
        technical = _Technical(restriction="its technical metadata has gone missing")
    elif _TECHNICAL not in loaded:
        remarks.append("the package has no technical metadata, so it is taken to be public")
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
            Entry(path, checksums.get(path), present.get(path, sizes.get(path)))
            for path in sorted(checksums if MANIFEST in loaded else present)
        ],
        remarks=remarks,
        **technical._asdict(),
    )


def _below_root(listed: Iterable[Member], notes: Notes) -> dict[str, Member]:
    """The bag may be the archive itself or a folder in it, and its payload may hold other bags."""
    members = list(islice(listed, limits.PACKAGE_MEMBERS + 1))
    if len(members) > limits.PACKAGE_MEMBERS:
        message = f"the package has more than {limits.PACKAGE_MEMBERS:,} members"
        raise notes.refusal(limits.RULE, None, message)
    roots = [
        m.path.removesuffix(DESCRIPTION)
        for m in members
        if f"/{m.path}".endswith(f"/{DESCRIPTION}")
    ]
    if not roots:
        raise notes.refusal(
            NOT_A_RECORD, None, f"this is no RADAR package: it has no {DESCRIPTION}"
        )
    root = min(roots, key=len)
    if not all(other.startswith(root) for other in roots):
        message = "the archive holds several packages: give each its own"
        raise notes.refusal("several-records", None, message)
    return {m.path.removeprefix(root): m for m in members if m.path.startswith(root)}


def _load_metadata(members: dict[str, Member], notes: Notes) -> dict[str, bytes]:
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
        raise notes.refusal(limits.RULE, None, message)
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
        root = markup.parse(data, Notes(""))
    except ReadError:  # whose message could quote the depositor's address
        return _Technical(restriction="its technical metadata can't be read")
    size, access, schema = root.text_of("size"), root.text_of("access"), root.child("schema")
    restriction = None
    if root.text_of("blocked").lower() not in ("", "false", "0"):
        restriction = "it is blocked"
    elif access.lower() != "public":
        restriction = f"its access is {quoted(access)}" if access else "its access is not stated"
    # A discipline's own schema has a version of its own.
    version = schema.text_of("version") if schema and schema.text_of("key") == "RDDM" else ""
    return _Technical(
        int(size) if re.fullmatch("[0-9]{1,18}", size) else None, version or None, restriction
    )
