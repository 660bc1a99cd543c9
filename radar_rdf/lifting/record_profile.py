"""The `record` profile: every value of the XML, under the property that its table gives."""

from collections.abc import Iterator
from typing import Any

from radar_rdf.lifting.agents import valid_ids
from radar_rdf.lifting.nodes import Nodes
from radar_rdf.model import parts
from radar_rdf.model.fields import Field, Part, concept, text
from radar_rdf.model.identifiers import work_iri
from radar_rdf.model.record import Record
from radar_rdf.model.terms import (
    DATACITE_VOCAB,
    DCC,
    DCP,
    RADAR,
    RDF,
    SKOS,
    XSD,
    Term,
    Triple,
    iri,
    literal,
)
from radar_rdf.model.values import Listed

# The one https schema.org term: DataCite's vocabulary orders creators by it.
_DATACITE_POSITION = iri("https://schema.org/position")
_SPDX_LICENSES = iri("https://spdx.org/licenses/")


def triples(nodes: Nodes) -> list[Triple]:
    graph: list[Triple] = []
    _add_node(graph, nodes, nodes.record, nodes.dataset)
    return graph


def _add_node(graph: list[Triple], nodes: Nodes, part: Part, node: Term) -> None:
    graph += [(node, RDF.type, rdf_class) for rdf_class in part.classes]
    for row, values in part.flattened():
        if row.rdf is None:
            continue
        for position, value in enumerate(values, 1):
            if not isinstance(value, Part):
                graph.append((node, row.rdf, value.term))
                if isinstance(value, Listed):
                    graph += _beside(node, row, value)
                continue
            inner = nodes.term(value)
            graph.append((node, row.rdf, inner))
            _add_node(graph, nodes, value, inner)
            if row.repeatable:
                graph.append((inner, RADAR.position, _integer(position)))
            if row is Record.creators:
                graph.append((inner, _DATACITE_POSITION, _integer(position)))
    graph += _derived(nodes, part, node)


def _beside(node: Term, row: Field[Any], value: Listed) -> Iterator[Triple]:
    """What stands beside a listed value: its spelling in the XML, and DataCite's equivalent."""
    if row.datacite_text:
        yield node, row.datacite_text, literal(value.text)
    if value.concept:
        yield value.concept.term, SKOS.notation, literal(value.concept.notation)
        if row.datacite and (nearest := value.concept.match(DATACITE_VOCAB)):
            yield node, row.datacite, nearest


def _derived(nodes: Nodes, part: Part, node: Term) -> Iterator[Triple]:
    """What follows from a part's values, for DataCite's readers and for joins."""
    match part:
        case Record():
            yield node, RADAR.schemaVersion, literal(part.schema_version)
            yield from _language(part, node)
            yield from _production_date(nodes)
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


def _language(record: Record, node: Term) -> Iterator[Triple]:
    if record.language and record.language.tag:
        yield node, DCP.language, literal(record.language.tag)


def _production_date(nodes: Nodes) -> Iterator[Triple]:
    period = nodes.record.production_year
    if not period or not period.years:
        return
    date = iri(nodes.beside(nodes.record, "productionYear"))
    yield nodes.dataset, DCP.date, date
    yield date, RDF.type, DCC.Date
    yield date, RDF.value, literal(period.text.replace("-", "/"))
    yield date, DCP.dateType, DATACITE_VOCAB["dateType/Created"]
    yield date, RADAR.startYear, _integer(int(period.years[0]))
    yield date, RADAR.endYear, _integer(int(period.years[1]))


def _licence(rights: parts.Rights, node: Term) -> Iterator[Triple]:
    licence = concept(rights.controlled)
    if licence and (document := licence.get(RADAR.licenseDocument)):
        yield node, DCP.rightsURI, document
        yield node, DCP.rightsIdentifier, literal(licence.text(RADAR.spdxId))
        yield node, DCP.rightsIdentifierScheme, literal("SPDX")
        yield node, DCP.schemeURI, _SPDX_LICENSES


def _integer(number: int) -> Term:
    return literal(str(number), XSD.integer)
