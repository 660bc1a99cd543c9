"""The table of formats, behind `--to`, content negotiation, the download links and Signposting."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple, TypeVar

from radar_rdf.lifting.profiles import lift, schemaorg_document
from radar_rdf.model.radar import DatasetRecord, RadarRecord
from radar_rdf.model.record import Record
from radar_rdf.model.terms import Triple
from radar_rdf.model.versions import WITH_XSD
from radar_rdf.reading.notes import Notes
from radar_rdf.writing import citations, datacite, radar, rdf
from radar_rdf.writing.documents import Wanted, Written

R = TypeVar("R", bound=Record)
Writer = Callable[[Record, Wanted], Written]


class Syntax(NamedTuple):
    """A format that holds any RDF, not only a record's."""

    name: str
    label: str
    media_type: str
    extension: str
    serialise: Callable[[list[Triple]], bytes]
    join: Callable[[Iterable[bytes]], Iterator[bytes]]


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
    is_citation: bool = False


def _in_rdf(syntax: Syntax, record: Record, wanted: Wanted) -> Written:
    if (syntax.name, wanted.profile) == ("jsonld", "schemaorg"):
        # Nested, as search engines read it.
        return Written(rdf.to_json(schemaorg_document(record, wanted.overlay)))
    return Written(syntax.serialise(lift(record, wanted.profile, wanted.overlay)))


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


def _is_dataset(record: Record) -> bool:
    return isinstance(record, DatasetRecord)


def _citation(
    name: str,
    label: str,
    media_type: str,
    extension: str,
    write: Callable[[DatasetRecord, Wanted], Written],
) -> Format:
    join = rdf.join_json if media_type.endswith("json") else rdf.join_lines
    writer = _only(DatasetRecord, write, "a citation is only for datasets")
    return Format(name, label, media_type, extension, writer, join, _is_dataset, is_citation=True)


# fmt: off
RDF_FORMATS = {row.name: row for row in (
    Syntax("turtle",   "Turtle",    "text/turtle",           ".ttl",    rdf.turtle,   rdf.join_lines),
    Syntax("jsonld",   "JSON-LD",   "application/ld+json",   ".jsonld", rdf.jsonld,   rdf.join_json),
    Syntax("ntriples", "N-Triples", "application/n-triples", ".nt",     rdf.ntriples, rdf.join_lines),
    Syntax("rdfxml",   "RDF/XML",   "application/rdf+xml",   ".rdf",    rdf.rdfxml,   rdf.join_rdfxml),
)}

FORMATS = {row.name: row for row in (
    *(Format(s.name, s.label, s.media_type, s.extension, partial(_in_rdf, s), s.join) for s in RDF_FORMATS.values()),
    Format(   "radar",    "RADAR XML",    "application/xml",                         ".xml",          _radar,    None, _is_radars, WITH_XSD),
    Format(   "datacite", "DataCite XML", "application/vnd.datacite.datacite+xml",   ".datacite.xml", _datacite, None, datacite.holds),
    _citation("bibtex",   "BibTeX",       "application/x-bibtex",                    ".bib",          citations.bibtex),
    _citation("ris",      "RIS",          "application/x-research-info-systems",     ".ris",          citations.ris),
    _citation("csl",      "CSL-JSON",     "application/vnd.citationstyles.csl+json", ".csl.json",     citations.csl),
)}
# fmt: on
