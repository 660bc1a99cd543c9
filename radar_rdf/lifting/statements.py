"""The statements that the `dcat` profiles of a dataset and a repository both make."""

from collections.abc import Iterator

from radar_rdf.lifting.agents import Agent
from radar_rdf.lifting.nodes import Nodes
from radar_rdf.model.fields import Part
from radar_rdf.model.record import Record
from radar_rdf.model.terms import (
    DCAT,
    DCT,
    EU_AUTHORITY,
    FOAF,
    ORG,
    OWL,
    PROV,
    RDF,
    SKOS,
    Term,
    Triple,
    iri,
    literal,
)
from radar_rdf.model.values import Language
from radar_rdf.model.vocabulary import controlled_list

Triples = Iterator[Triple]


def plain(subject: Term, predicate: Term, value: str) -> Triples:
    if value:
        yield subject, predicate, literal(value)


def link(subject: Term, predicate: Term, node: Term, rdf_class: Term) -> Triples:
    yield subject, predicate, node
    yield node, RDF.type, rdf_class


def link_concept(nodes: Nodes[Record], predicate: Term, list_name: str, node: Term) -> Triples:
    yield from link(nodes.subject, predicate, node, SKOS.Concept)
    yield node, SKOS.prefLabel, controlled_list(list_name).label(node)


def link_language(subject: Term, language: Language | None) -> Triples:
    if language and language.tag:
        listed = language.concept.match(EU_AUTHORITY) if language.concept else None
        yield from link(subject, DCT.language, listed or language.term, DCT.LinguisticSystem)


def link_agent(subject: Term, predicate: Term, agent: Agent) -> Triples:
    node = iri(agent.iri)
    yield from link(subject, predicate, node, FOAF.Agent)
    if agent.kind:
        yield node, RDF.type, agent.kind
    yield from plain(node, FOAF.name, agent.name)
    if agent.kind == FOAF.Person:
        yield from plain(node, FOAF.givenName, agent.given_name)
        yield from plain(node, FOAF.familyName, agent.family_name)
    for other in agent.ids[1:]:
        yield node, OWL.sameAs, iri(other.iri)
    if agent.affiliation:
        yield from link_agent(node, ORG.memberOf, agent.affiliation)


def attribution(nodes: Nodes[Record], part: Part, agent: Agent, role: Term) -> Triples:
    node = iri(nodes.beside(part, "attribution"))
    yield from link(nodes.subject, PROV.qualifiedAttribution, node, PROV.Attribution)
    yield from link_agent(node, PROV.agent, agent)
    yield from link(node, DCAT.hadRole, role, DCAT.Role)
