"""A BagIt manifest, and which file each of its names means."""

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from itertools import islice
from urllib.parse import unquote

from radar_rdf.reading import limits
from radar_rdf.reading.decoding import signature

DECLARATION = "bagit.txt"
MANIFEST = "manifest-md5.txt"

_LINE = re.compile(r"[^\r\n]+")
_ENTRY = re.compile(r"([0-9a-fA-F]{32})[ \t]+\*?(?:\.[/\\])?(.+)")
_ENCODING = re.compile(r"Tag-File-Character-Encoding[ \t]*:[ \t]*(\S+)", re.IGNORECASE)
_BEFORE_1_0 = re.compile(r"BagIt-Version[ \t]*:[ \t]*0\.", re.IGNORECASE)


class Names:
    """Finds a path however its accents are composed: macOS takes them apart, and others don't."""

    def __init__(self, paths: Iterable[str]) -> None:
        self._paths = set(paths)
        self._composed = {_composed(path): path for path in sorted(self._paths)}

    def find(self, path: str) -> str | None:
        return path if path in self._paths else self._composed.get(_composed(path))


def _composed(path: str) -> str:
    return unicodedata.normalize("NFC", path)


def checksums(manifest: bytes, declaration: bytes, present: Names) -> dict[str, str]:
    """By each file's path in the bag."""
    declared = declaration.decode(signature(declaration) or "utf-8", "replace")
    lines = _LINE.finditer(_decoded(manifest, declared))
    escapes_percent = not _BEFORE_1_0.search(declared)
    found = {}
    for line in islice(lines, limits.PACKAGE_MEMBERS):
        if entry := _ENTRY.match(line[0]):
            found[_path(entry[2], present, escapes_percent=escapes_percent)] = entry[1].lower()
    if next(lines, None):
        raise limits.LimitError(limits.too_many("the manifest", limits.PACKAGE_MEMBERS, "lines"))
    return found


def _decoded(manifest: bytes, declaration: str) -> str:
    """The bytes count for more than the declaration, which an editor leaves as it was."""
    codec = signature(manifest)
    if not codec and b"\0" in manifest[:2]:
        codec = "utf-16-le" if manifest[0] else "utf-16-be"
    declared = _ENCODING.search(declaration)
    if not codec and declared and not declared[1].lower().startswith("utf"):
        with suppress(LookupError, ValueError):
            return manifest.decode(declared[1], "backslashreplace")
    return manifest.decode(codec or "utf-8", "backslashreplace").lstrip("\ufeff")


def _path(spelled: str, present: Names, *, escapes_percent: bool) -> str:
    """The reading that the bag's version prescribes, unless only another finds the file."""
    if "%" not in spelled and "\\" not in spelled:
        return spelled
    old, new = (
        re.sub(escapes, lambda escape: unquote(escape[0]), spelled)
        for escapes in ("%0[ADad]", "%0[ADad]|%25")
    )
    readings = [new, old, spelled] if escapes_percent else [old, spelled, new]
    separated = [reading.replace("\\", "/") for reading in readings]
    # A path in the payload has a separator, whether the file is there or not.
    usual = separated[0] if spelled.startswith("data\\") else readings[0]
    return next(filter(present.find, readings + separated), usual)
