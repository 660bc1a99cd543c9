"""The `record` profile of a repository: every value of the XML, in `r3d:` terms."""

from collections.abc import Iterator
from functools import partial

from radar_rdf.lifting.agents import valid_ids
from radar_rdf.lifting.nodes import Nodes
from radar_rdf.lifting.tables import table_triples
from radar_rdf.model import repository_parts as parts
from radar_rdf.model.fields import Part
from radar_rdf.model.re3data import RepositoryRecord
from radar_rdf.model.terms import R3D, RADAR, RDF, SKOS, Term, Triple, iri, literal
from radar_rdf.model.values import Listed


def triples(nodes: Nodes[RepositoryRecord]) -> list[Triple]:
    entry = [
        (nodes.root, RDF.type, R3D.Entry),
        (nodes.root, RADAR.schemaVersion, literal(nodes.record.schema_version)),
        (nodes.root, R3D.repository, nodes.subject),
    ]
    return entry + table_triples(nodes, partial(_derived, nodes.record))


def _derived(record: RepositoryRecord, part: Part, node: Term) -> Iterator[Triple]:
    """What follows from a part's values, for the shapes and for joins."""
    yield from _labels(part)
    match part:
        case parts.Identifiers() if record.doi_iri:
            yield node, RADAR.identifies, iri(record.doi_iri)
        case parts.Classified() if part.concept:
            yield node, R3D.concept, part.concept.term
        case parts.InstitutionIdentifier() | parts.FunderIdentifier():
            yield from ((node, RADAR.identifies, iri(known.iri)) for known in valid_ids(part))
        case parts.Institution() | parts.Funding():
            yield from ((node, RADAR.agent, iri(known.iri)) for known in valid_ids(part)[:1])


def _labels(part: Part) -> Iterator[Triple]:
    """A notation is the XSD's spelling. Where the document's differs, that is the label."""
    for values in part.entries.values():
        for value in values:
            if isinstance(value, Listed) and value.concept:
                yield value.term, SKOS.prefLabel, value.concept.facts[SKOS.prefLabel][0]
