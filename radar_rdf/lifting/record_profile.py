"""The `record` profile: every value of the XML, under the property that its table gives."""

from collections.abc import Iterator
from functools import partial

from radar_rdf.lifting.agents import valid_ids
from radar_rdf.lifting.nodes import Nodes
from radar_rdf.lifting.tables import table_triples
from radar_rdf.model import parts
from radar_rdf.model.fields import Part, concept, text
from radar_rdf.model.identifiers import work_iri
from radar_rdf.model.radar import DatasetRecord, FileRecord, RadarRecord
from radar_rdf.model.terms import (
    DATACITE_VOCAB,
    DCC,
    DCP,
    RADAR,
    RDF,
    SPDX_LICENSES,
    Term,
    Triple,
    integer,
    iri,
    literal,
)

# The one https schema.org term: DataCite's vocabulary orders creators by it.
_DATACITE_POSITION = iri("https://schema.org/position")


def triples(nodes: Nodes[RadarRecord]) -> list[Triple]:
    return table_triples(nodes, partial(_derived, nodes))


def _derived(nodes: Nodes[RadarRecord], part: Part, node: Term) -> Iterator[Triple]:
    """What follows from a part's values, for DataCite's readers and for joins."""
    match part:
        case RadarRecord():
            yield node, RADAR.schemaVersion, literal(part.schema_version)
            yield from _language(part, node)
            yield from _production_date(nodes)
            if part.publication_year and part.publication_year.well_formed:
                yield node, RADAR.yearPublished, integer(int(part.publication_year.text))
            for position, creator in enumerate(part.creators, 1):
                yield nodes.term(creator), _DATACITE_POSITION, integer(position)
            if isinstance(part, DatasetRecord):
                yield from _files(part, node)
        case parts.SubjectArea() if part.controlled:
            yield node, RDF.value, literal(part.controlled.text)
        case parts.Rights() if part.controlled:
            yield node, RDF.value, literal(part.controlled.text)
            yield from _licence(part, node)
        case parts.RelatedIdentifier():
            if work := work_iri(part.text, text(part.type)):
                yield node, RADAR.identifies, iri(work)
        case parts.NameIdentifier():
            yield from ((node, RADAR.identifies, iri(known.iri)) for known in valid_ids(part))
        case _:
            yield from ((node, RADAR.agent, iri(known.iri)) for known in valid_ids(part)[:1])


def _language(record: RadarRecord, node: Term) -> Iterator[Triple]:
    if record.language and record.language.tag:
        yield node, DCP.language, literal(record.language.tag)


def _production_date(nodes: Nodes[RadarRecord]) -> Iterator[Triple]:
    period = nodes.record.production_year
    if not period or not period.years:
        return
    date = iri(nodes.beside(nodes.record, "productionYear"))
    yield nodes.root, DCP.date, date
    yield date, RDF.type, DCC.Date
    yield date, RDF.value, literal(period.text.replace("-", "/"))
    yield date, DCP.dateType, DATACITE_VOCAB["dateType/Created"]
    yield date, RADAR.startYear, integer(int(period.years[0]))
    yield date, RADAR.endYear, integer(int(period.years[1]))


def _licence(rights: parts.Rights, node: Term) -> Iterator[Triple]:
    licence = concept(rights.controlled)
    if licence and (document := licence.get(RADAR.licenseDocument)):
        yield node, DCP.rightsURI, document
        yield node, DCP.rightsIdentifier, literal(licence.text(RADAR.spdxId))
        yield node, DCP.rightsIdentifierScheme, literal("SPDX")
        yield node, DCP.schemeURI, iri(SPDX_LICENSES.base)


def _files(record: DatasetRecord, dataset: Term) -> Iterator[Triple]:
    if record.package.size is not None:
        yield dataset, RADAR.size, integer(record.package.size)
    for file in record.package.files:
        node = iri(file.iri(record.iri))
        yield dataset, RADAR.file, node
        yield node, RDF.type, RADAR.Folder if file.is_folder else RADAR.File
        yield node, RADAR.path, literal(file.path)
        if file.md5:
            yield node, RADAR.md5, literal(file.md5)
        if file.size is not None:
            yield node, RADAR.size, integer(file.size)
        if file.media_type:
            yield node, RADAR.mediaType, literal(file.media_type)
        if isinstance(file.description, FileRecord):
            yield from triples(Nodes(file.description))
