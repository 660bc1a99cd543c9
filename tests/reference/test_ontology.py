"""A reasoner over the examples, with the axioms of the outside vocabularies beside ours."""

import pyoxigraph
from rdflib import FOAF, OWL, PROV, RDF, RDFS, SKOS, Graph, Literal, URIRef

import radar_rdf
from tests.model.test_ontology import RADAR, aliases, axioms, closure, contradictions
from tests.reference.files import JUDGES, needs_reference
from tests.samples import DATACITE, FULL, PACKAGE, REPOSITORY

pytestmark = needs_reference

VOCABULARIES = (
    "datacite-4.7.ttl",
    "dcat3.ttl",
    "dcterms.nq",
    "foaf.nq",
    "org.nq",
    "prov.nq",
    "schemaorg-current-http.ttl",
    "skos.nq",
)
LINKS = {
    RDFS.subClassOf,
    RDFS.subPropertyOf,
    RDFS.domain,
    RDFS.range,
    OWL.equivalentClass,
    OWL.equivalentProperty,
    OWL.inverseOf,
    OWL.disjointWith,
}
KINDS = {OWL.FunctionalProperty, OWL.InverseFunctionalProperty}
FOLLOWED = (
    "http://www.w3.org/",
    "http://xmlns.com/",
    "http://purl.org/dc/terms/",
    "http://schema.org/",
    "https://w3id.org/",
)


def outside_axioms():
    """Those between named terms."""
    graph = Graph()
    for file in VOCABULARIES:
        for quad in pyoxigraph.parse(path=JUDGES / "vocab" / file):
            if all(isinstance(term, pyoxigraph.NamedNode) for term in quad.triple):
                triple = tuple(URIRef(term.value) for term in quad.triple)
                if triple[1] in LINKS or triple[2] in KINDS:
                    graph.add(triple)
    return graph


def bearing_on(data, theory):
    """The axioms that the data's classes and properties lead to. All would take minutes."""
    found = Graph()
    pending = list({*data.predicates(), *data.objects(None, RDF.type)})
    for term in pending:
        for triple in theory.triples((term, None, None)):
            # schema.org also links to vocabularies that have no axioms here.
            if str(triple[2]).startswith(FOLLOWED):
                found.add(triple)
                if triple[2] not in pending:
                    pending.append(triple[2])
    return found


def test_outside_axioms_add_no_contradiction_agent_activity_or_identity():
    stated = radar_rdf.lift(FULL, PACKAGE, REPOSITORY, DATACITE / "dataset.xml")
    theory = bearing_on(stated, outside_axioms() + axioms())
    assert (FOAF.Organization, OWL.disjointWith, FOAF.Person) in theory
    # A statement that no axiom speaks of can add nothing.
    data = Graph()
    data += (t for t in stated if t[1] in (RDF.type, OWL.sameAs) or (t[1], None, None) in theory)
    reasoned = closure(data + theory)
    assert contradictions(reasoned) == []

    def members(graph, kind):
        return {same for node in graph.subjects(RDF.type, kind) for same in aliases(node, stated)}

    for kind in (FOAF.Agent, FOAF.Person, FOAF.Organization):
        assert members(reasoned, kind) == members(stated, kind), kind
    assert members(reasoned, PROV.Activity) == set()
    # Only a term with no address of its own is the record's node.
    both = members(reasoned, RADAR.Part) & members(reasoned, SKOS.Concept)
    assert [node.partition("#")[2] for node in both] == ["subject-4"]
    for node, same in reasoned.subject_objects(OWL.sameAs):
        assert isinstance(node, Literal) or same in aliases(node, stated)
