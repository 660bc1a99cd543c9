"""Many records, made from the few real ones of the reference folder.

Plain copies would be served from the caches of values. So each copy has its own identifiers, ORCID
iDs, names, texts and coordinates, and keeps the layout, the listed values and the faults.
"""

import re
import zlib
from itertools import cycle
from pathlib import Path

from lxml import etree

from benchmarks.corpus import orcid
from radar_rdf.model.findings import Reporter
from radar_rdf.model.identifiers import agent_id
from radar_rdf.reading.decoding import decode

_DECLARED_ENCODING = re.compile(r"""(?<=<\?xml )([^>]*?) encoding=["'][^"']*["']""")
_TEXT = re.compile(r"(?<=>)([^<]*[^<\s])(?=\s*</(?:\w+:)?(\w+)>)")
_ORCID = re.compile(r"\b([0-9]{4}-){3}[0-9]{3}[0-9X]\b")
_FAMILY_NAME = re.compile(r"(?:familyName>|(?:creator|contributor)Name[^<>]*>)(\w\w+)(?=[,<])")
_FREE_TEXT = re.compile(
    r"(?i).*title|description|keyword|subject|publisher|rightsHolder|.*affiliation"
    r"|(creator|contributor|family|funder)Name"
)
_LETTERS = str.maketrans("0123456789", "bcdfghjklm")


def radar(reference: Path) -> list[str]:
    """Each once, also those in a package, in an OAI-PMH reply or inside another root."""
    found: dict[bytes, str] = {}
    for path in sorted((reference / "radar" / "records").rglob("*")):
        if path.is_file() and b"radarDataset" in (data := path.read_bytes()):
            root = etree.fromstring(data)
            for record in root.iter("{*}radarDataset"):
                alone = data if record is root else etree.tostring(record, with_tail=False)
                found[etree.tostring(record, method="text", encoding="utf-8").strip()] = _text(
                    alone
                )
    return list(found.values())


def datacite(reference: Path) -> list[str]:
    paths = sorted((reference / "datacite" / "records").glob("*.xml"))
    return [_text(path.read_bytes()) for path in paths]


def write(folder: Path, records: list[str], size: int) -> Path:
    folder.mkdir()
    for number, record in zip(range(size), cycle(records)):
        (folder / f"{number:06}.xml").write_text(_varied(record, number), encoding="utf-8")
    return folder


def _text(data: bytes) -> str:
    return _DECLARED_ENCODING.sub(r"\1", decode(data, Reporter("")))


def _varied(record: str, number: int) -> str:
    mark = str(number).translate(_LETTERS)
    families = set(_FAMILY_NAME.findall(record))

    def text(match: re.Match[str]) -> str:
        said, name = match.groups()
        if name == "identifier" or (name == "relatedIdentifier" and said.startswith("10.")):
            return f"{said}-{number}"
        if name.lower().endswith(("latitude", "longitude")) and re.fullmatch(r"-?\d+\.\d+", said):
            return f"{said}{number}"
        if not _FREE_TEXT.fullmatch(name):
            return said
        # A person keeps one name in all places, since who is who depends on it.
        renamed = re.sub(r"\w+", lambda word: word[0] + mark * (word[0] in families), said)
        return renamed if renamed != said else f"{said} {mark}"

    def identifier(match: re.Match[str]) -> str:
        fresh = orcid(zlib.crc32(f"{match[0]} {number}".encode()))
        return fresh if agent_id(match[0], "ORCID") else f"1{fresh[1:]}"

    return _ORCID.sub(identifier, _TEXT.sub(text, record))
