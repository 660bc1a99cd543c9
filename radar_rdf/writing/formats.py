"""The table of formats, behind `--to`, `?format=` and the download links."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple, TypeVar

from radar_rdf.lifting.profiles import lift, schemaorg_document
from radar_rdf.model.radar import DatasetRecord, RadarRecord
from radar_rdf.model.record import Record
from radar_rdf.model.terms import Triple
from radar_rdf.model.versions import WITH_XSD
from radar_rdf.reading.notes import Notes
from radar_rdf.writing import datacite, radar, rdf
from radar_rdf.writing.documents import Wanted, Written

R = TypeVar("R", bound=Record)
Writer = Callable[[Record, Wanted], Written]


class Format(NamedTuple):
    name: str
    label: str
    media_type: str
    extension: str
    write: Writer
    """A whole document for one record, in a profile."""
    join: Callable[[Iterable[bytes]], Iterator[bytes]] | None
    """Several such documents as one, unless a document holds only one record."""
    holds: Callable[[Record], bool] = lambda _record: True
    """Whether a valid record gives a valid document, so that a page may offer it."""
    versions: tuple[str, ...] = ()
    """What `Wanted.version` may be, for a format that heeds it."""


def _from_triples(serialise: Callable[[list[Triple]], bytes]) -> Writer:
    return lambda record, wanted: Written(serialise(lift(record, wanted.profile, wanted.overlay)))


def _jsonld(record: Record, wanted: Wanted) -> Written:
    if wanted.profile == "schemaorg":
        return Written(rdf.to_json(schemaorg_document(record, wanted.overlay)))
    return _from_triples(rdf.jsonld)(record, wanted)


def _only(kind: type[R], write: Callable[[R, Wanted], Written], purpose: str) -> Writer:
    def checked(record: Record, wanted: Wanted) -> Written:
        if isinstance(record, kind):
            return write(record, wanted)
        notes = Notes(record.file)
        notes.error("wrong-format", record.line, f"the record was not written: {purpose}")
        return Written(b"", tuple(notes.findings))

    return checked


def _is_radars(record: Record) -> bool:
    return isinstance(record, RadarRecord)


_radar = _only(RadarRecord, radar.write, "RADAR XML is only for datasets, files and folders")
_datacite = _only(DatasetRecord, datacite.write, "DataCite XML is only for datasets")

FORMATS = {
    row.name: row
    for row in (
        Format("turtle",   "Turtle",    "text/turtle",           ".ttl",    _from_triples(rdf.turtle),   rdf.join_lines),
        Format("jsonld",   "JSON-LD",   "application/ld+json",   ".jsonld", _jsonld,                     rdf.join_json),
        Format("ntriples", "N-Triples", "application/n-triples", ".nt",     _from_triples(rdf.ntriples), rdf.join_lines),
        Format("rdfxml",   "RDF/XML",   "application/rdf+xml",   ".rdf",    _from_triples(rdf.rdfxml),   rdf.join_rdfxml),

        Format("radar",    "RADAR XML",    "application/xml",                       ".xml",          _radar,    None, _is_radars, WITH_XSD),
        Format("datacite", "DataCite XML", "application/vnd.datacite.datacite+xml", ".datacite.xml", _datacite, None, datacite.holds),
    )
}  # fmt: skip
