"""The shapes and the ontology, as products of their own."""

import pyshacl
import pytest
from rdflib import RDF, RDFS, SH, SKOS, Graph, URIRef

import radar_rdf
from radar_rdf.model.graphs import to_graph
from radar_rdf.model.vocabulary import ONTOLOGY, SHAPES, controlled_list, ontology
from radar_rdf.schemas import describe
from radar_rdf.schemas.radar.schema import NEWEST
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS
from tests.samples import FULL, RECORDS, record, xml
from tests.validation.test_validation import ONE_FAULT
from tools.generate import generated

OURS = ("https://w3id.org/radar-rdf/ontology#", "https://w3id.org/radar-rdf/vocab/")


@pytest.fixture(scope="module")
def shapes():
    return Graph().parse(SHAPES / f"radar-{NEWEST}.ttl")


@pytest.mark.parametrize(
    ("path", "content"), list(generated()), ids=lambda v: getattr(v, "name", "")
)
def test_a_generated_file_is_not_stale(path, content):
    assert path.read_text(encoding="utf-8") == content, "run `make generate`"


def test_every_shape_matches_a_node_of_the_full_example(shapes):
    targets = set(shapes.objects(None, SH.targetClass))
    assert len(targets) > 20
    assert targets <= set(
        radar_rdf.lift(FULL, b"<radarFile/>", profile="record").objects(None, RDF.type)
    )


def test_pyshacl_on_our_turtle_agrees_on_every_fault(shapes):
    for field, content, severity, rule in ONE_FAULT:
        turtle = FORMATS["turtle"].write(describe(record(xml(**{field: content}))), Wanted()).body
        conforms, report, _ = pyshacl.validate(
            Graph().parse(data=turtle), shacl_graph=shapes, allow_warnings=True
        )
        assert conforms is (severity == "warning"), rule
        assert (None, SH.result, None) in report, rule


def test_each_of_our_terms_in_use_has_a_label_and_a_definition(shapes):
    defined = to_graph(ontology())
    graphs = (radar_rdf.lift(RECORDS), shapes, defined)
    used = {
        t
        for g in graphs
        for triple in g
        for t in triple
        if isinstance(t, URIRef) and str(t).startswith(OURS)
    }
    assert len(used) > 600
    for term in used:
        described = set(defined.predicates(term))
        assert any(
            needed <= described
            for needed in (
                {RDFS.label, RDFS.comment},
                {SKOS.prefLabel, SKOS.notation},
                {SKOS.definition},
            )
        ), term


@pytest.mark.parametrize(
    "path", sorted((ONTOLOGY / "lists").glob("*.ttl")), ids=lambda path: path.stem
)
def test_each_value_of_a_list_is_found_in_any_case(path):
    values = controlled_list(path.stem)
    assert len(values.concepts) >= 2
    for notation, concept in values.concepts.items():
        assert values.find(notation.swapcase()) is concept


@pytest.mark.parametrize(
    ("name", "written", "notation"),
    [
        ("contributorType", "Data Collector", "DataCollector"),
        ("resourceType", "Physical Object", "PhysicalObject"),
        ("descriptionType", "Table of Contents", "TableOfContents"),
        ("funderIdentifierType", "CrossRef Funder", "CrossRefFunder"),
        ("relationType", "IsObsoleteBy", "IsObsoletedBy"),
        ("relatedIdentifierType", "w3Id", "w3id"),
        (
            "rights",
            "CCO 1.0 Universal Public Domain Dedication",
            "CC0 1.0 Universal Public Domain Dedication",
        ),
        ("language", "fre", "fra"),
        ("country", "Croatia", "CROATIA (local name Hrvatska)"),
        ("country", "BA", "BOSNIA AND HERZEGOWINA"),
        ("country", "GBR", "UNITED KINGDOM OF GREAT BRITAIN AND NORTHERN IRELAND*"),
    ],
)
def test_other_spellings_are_known(name, written, notation):
    assert controlled_list(name).find(written).notation == notation
