"""The table of formats, behind `--to`, `?format=` and the download links."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from radar_rdf.lifting.profiles import Overlay, lift, schemaorg_document
from radar_rdf.model.record import Record
from radar_rdf.model.terms import Triple
from radar_rdf.writing import rdf

Writer = Callable[[Record, str, Overlay | None], bytes]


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
    return lambda record, profile, overlay: serialise(lift(record, profile, overlay))


def _jsonld(record: Record, profile: str, overlay: Overlay | None) -> bytes:
    if profile == "schemaorg":
        return rdf.to_json(schemaorg_document(record, overlay))
    return rdf.jsonld(lift(record, profile, overlay))


FORMATS = {
    row.name: row
    for row in (
        Format("turtle",   "Turtle",    "text/turtle",           ".ttl",    _from_triples(rdf.turtle),   rdf.join_lines),
        Format("jsonld",   "JSON-LD",   "application/ld+json",   ".jsonld", _jsonld,                     rdf.join_json),
        Format("ntriples", "N-Triples", "application/n-triples", ".nt",     _from_triples(rdf.ntriples), rdf.join_lines),
        Format("rdfxml",   "RDF/XML",   "application/rdf+xml",   ".rdf",    _from_triples(rdf.rdfxml),   rdf.join_rdfxml),
    )
}  # fmt: skip
