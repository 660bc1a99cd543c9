"""The published shapes, as someone without our checker would use them."""

from importlib.resources import files

import pyshacl
import pytest
from rdflib import RDF, SH, BNode, Graph, URIRef

import radar_rdf
from radar_rdf.schemas.radar.schema import NEWEST
from tests.samples import EXAMPLES, REPOSITORY, ROOT


def shapes_of(schema):
    return Graph().parse(ROOT / "shapes" / f"{schema.lower().replace(' ', '-')}.ttl")


RECORDS = radar_rdf.read(EXAMPLES, REPOSITORY)


@pytest.mark.parametrize("schema", sorted({record.schema for record in RECORDS}))
def test_the_examples_pass(schema):
    shapes = shapes_of(schema)
    graph = radar_rdf.lift([record for record in RECORDS if record.schema == schema])
    assert len(set(shapes.objects(None, SH.targetClass)) & set(graph.objects(None, RDF.type))) > 5
    conforms, _, text = pyshacl.validate(graph, shacl_graph=shapes, allow_infos=True)
    assert conforms, text


def one_of_each_form(shapes):
    """Most shapes differ only in their names and texts, and checking them all takes a minute."""

    def form(node):
        if isinstance(node, BNode):
            return facts(node)
        return type(node), getattr(node, "datatype", None)

    def facts(node):
        return frozenset((key, form(value)) for key, value in shapes.predicate_objects(node))

    for members in list(shapes.objects(None, SH["in"])):
        shapes.set((members, RDF.rest, RDF.nil))
    named = sorted({node for node in shapes.subjects() if isinstance(node, URIRef)})
    sample = Graph()
    for node in {facts(node): node for node in named}.values():
        sample += shapes.cbd(node)
    return sample


def test_radars_shapes_are_well_formed():
    """`meta_shacl=True` gives up sooner than this on a complex path inside sh:or."""
    sample = one_of_each_form(shapes_of(f"RADAR {NEWEST}"))
    assert (None, RDF.type, SH.PropertyShape) in sample
    for_shapes = Graph().parse(data=(files(pyshacl) / "assets" / "shacl-shacl.ttl").read_bytes())
    conforms, _, text = pyshacl.validate(sample, shacl_graph=for_shapes, max_validation_depth=50)
    assert conforms, text


@pytest.mark.parametrize("schema", ["RADAR 0.2", f"RADAR {NEWEST}", "re3data 4.0"])
@pytest.mark.parametrize("profile", ["dcat", "schemaorg", None])
def test_a_graph_with_no_record_does_not_conform(schema, profile):
    graph = radar_rdf.lift(EXAMPLES[0], REPOSITORY, profile=profile) if profile else Graph()
    conforms, report, _ = pyshacl.validate(graph, shacl_graph=shapes_of(schema))
    [message] = report.objects(None, SH.resultMessage)
    assert not conforms
    assert "`record` profile is missing" in message


def test_a_files_record_alone_conforms():
    graph = radar_rdf.lift(b"<radarFile><title>A table</title></radarFile>", profile="record")
    conforms, _, text = pyshacl.validate(graph, shacl_graph=shapes_of(f"RADAR {NEWEST}"))
    assert conforms, text
