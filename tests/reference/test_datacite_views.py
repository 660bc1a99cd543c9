"""The views of real DataCite records, before outside judges."""

from functools import cache

import pyshacl
from rdflib import DCAT, RDF, RDFS, Graph, Namespace, URIRef

import radar_rdf
from radar_rdf.mappings.profiles import lift
from radar_rdf.model.graphs import to_graph
from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.schemas import describe
from tests.reference.files import REFERENCE, judge, needs_reference
from tests.samples import EXAMPLES_FOLDER, edited, record

pytestmark = needs_reference

SCHEMA = Namespace("http://schema.org/")


@cache
def described():
    """Each under an IRI of its own, since some of the examples share a DOI."""
    found = [describe(one) for one in radar_rdf.read(REFERENCE / "datacite" / "records")]
    for path in sorted((REFERENCE / "datacite" / "examples").rglob("*.xml")):
        read = record(path)
        read.rename(f"https://example.org/{path.parent.name}/{path.stem}")
        found.append(describe(read))
    return found


def graph_of(descriptions, profile):
    return to_graph([triple for one in descriptions for triple in lift(one, profile)])


def assert_passes(graph, shapes):
    conforms, _, text = pyshacl.validate(graph, shacl_graph=shapes)
    assert conforms, text


def test_they_pass_dcat_ap():
    graph = graph_of(described(), "dcat")
    assert len(set(graph.subjects(RDF.type, DCAT.Dataset))) > 80
    assert_passes(graph, Graph() + judge("dcat-ap/shapes.ttl") + judge("dcat-ap/range.ttl"))


def test_the_datasets_among_them_pass_googles_shapes():
    graph = graph_of(described(), "schemaorg")
    assert len(set(graph.subjects(RDF.type, SCHEMA.Dataset))) > 20
    assert_passes(graph, judge("schemaorg/googleRequired.ttl"))


def misplaced_properties(descriptions):
    vocabulary = judge("vocab/schemaorg-current-http.ttl")
    used = set()
    for one in descriptions:
        triples = lift(one, "schemaorg")
        kinds = {node: kind for node, name, kind in triples if name == f"<{RDF.type}>"}
        used |= {(kinds[node], name) for node, name, _ in triples if node in kinds}
    for kind, name in ((URIRef(kind[1:-1]), URIRef(name[1:-1])) for kind, name in used):
        assert (kind, RDF.type, RDFS.Class) in vocabulary
        above = set(vocabulary.transitive_objects(kind, RDFS.subClassOf))
        if name != RDF.type and above.isdisjoint(vocabulary.objects(name, SCHEMA.domainIncludes)):
            yield kind, name


def test_each_type_has_only_its_own_properties():
    full = (EXAMPLES_FOLDER / "datacite" / "dataset.xml").read_bytes()
    retyped = [
        edited(
            full,
            '<resourceType resourceTypeGeneral="Dataset"',
            f'<resourceType resourceTypeGeneral="{name}"',
        )
        for name in controlled_list("datacite/resourceTypeGeneral").concepts
    ]
    assert (
        list(misplaced_properties([*described(), *(describe(record(one)) for one in retyped)]))
        == []
    )
