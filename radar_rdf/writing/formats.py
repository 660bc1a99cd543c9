"""The table of formats, behind `--to`, `?format=` and the download links."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from radar_rdf.lifting.profiles import lift, schemaorg_document
from radar_rdf.model.record import Record
from radar_rdf.model.terms import Triple
from radar_rdf.writing import rdf
from radar_rdf.writing.documents import Wanted, Written

Writer = Callable[[Record, Wanted], Written]


class Format(NamedTuple):
    name: str
    label: str
    media_type: str
    extension: str
    write: Writer
    """A whole document for one record, in a profile."""
    join: Callable[[Iterable[bytes]], Iterator[bytes]]
    """Several such documents as one."""


def _from_triples(serialise: Callable[[list[Triple]], bytes]) -> Writer:
    return lambda record, wanted: Written(serialise(lift(record, wanted.profile, wanted.overlay)))


def _jsonld(record: Record, wanted: Wanted) -> Written:
    if wanted.profile == "schemaorg":
        return Written(rdf.to_json(schemaorg_document(record, wanted.overlay)))
    return _from_triples(rdf.jsonld)(record, wanted)


FORMATS = {
    row.name: row
    for row in (
        Format("turtle",   "Turtle",    "text/turtle",           ".ttl",    _from_triples(rdf.turtle),   rdf.join_lines),
        Format("jsonld",   "JSON-LD",   "application/ld+json",   ".jsonld", _jsonld,                     rdf.join_json),
        Format("ntriples", "N-Triples", "application/n-triples", ".nt",     _from_triples(rdf.ntriples), rdf.join_lines),
        Format("rdfxml",   "RDF/XML",   "application/rdf+xml",   ".rdf",    _from_triples(rdf.rdfxml),   rdf.join_rdfxml),
    )
}  # fmt: skip
