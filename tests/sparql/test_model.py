"""The diagram and the completions are true to the ontology, and to what records give."""

import pyoxigraph
import pytest
from lxml import html

import radar_rdf
from radar_rdf.model.terms import compact
from radar_rdf.sparql.completions import completions
from radar_rdf.sparql.diagrams import DIAGRAMS
from radar_rdf.sparql.guard import SUPPLIED_PREFIXES
from tests.commands import invoke
from tests.samples import EXAMPLES_FOLDER, PACKAGE, RECORDS, REPOSITORY

BOXES = [box for boxes in DIAGRAMS.values() for box in boxes]


@pytest.fixture(scope="module")
def ask(tmp_path_factory):
    with radar_rdf.Catalog(tmp_path_factory.mktemp("model")) as catalog:
        catalog.ingest(RECORDS, PACKAGE, REPOSITORY, EXAMPLES_FOLDER / "datacite")
    triples = pyoxigraph.Store()
    dump = invoke("dump", "--triple-store", "--to", "ntriples", "--store", catalog.path)
    triples.load(dump.stdout_bytes, pyoxigraph.RdfFormat.N_TRIPLES)
    return lambda query: triples.query(query, prefixes=SUPPLIED_PREFIXES)


def test_every_term_in_use_is_completed(ask):
    offered = {(term.name, term.is_class) for term in completions()}
    for pattern, is_class in (("?s ?term ?o", False), ("?s a ?term", True)):
        used = {compact(str(row[0])) for row in ask(f"SELECT DISTINCT ?term {{ {pattern} }}")}
        assert {(name, is_class) for name in used if name} - offered == set()


def test_records_have_all_that_the_diagram_shows(ask):
    for box in BOXES:
        node = f"?node a {box.node.rdf_class} ."
        if box.parent:
            node = f"?from a {box.parent.node.rdf_class} ; {box.link} ?node . {node}"
        values = [f"?node {name} ?value FILTER(isLiteral(?value))" for name in box.node.values]
        for value in values or [""]:
            assert ask(f"ASK {{ {node} {value} }}"), (node, value)


def test_the_diagram_keeps_to_the_ontologys_domains_and_ranges(ask):
    claims = [(name, "domain", box.node) for box in BOXES for name in box.node.values]
    for box in filter(lambda box: box.parent, BOXES):
        claims += [(box.link, "domain", box.parent.node), (box.link, "range", box.node)]
    for name, end, node in claims:
        if name.startswith(("radar:", "r3d:")):
            assert ask(f"ASK {{ {name} rdfs:label ?label }}"), name
        # The ontology says nothing of DataCite's classes but that ours are among them.
        if node.rdf_class.startswith(("radar:", "r3d:", "skos:", "foaf:")):
            wider = f"{node.rdf_class} rdfs:subClassOf* ?class"
            stray = f"ASK {{ {name} rdfs:{end} ?class FILTER NOT EXISTS {{ {wider} }} }}"
            assert not ask(stray), (name, end)


def test_the_page_draws_every_box(client):
    drawn = html.fromstring(client.get("/sparql/model").text).xpath("//text[@class='class']/text()")
    assert drawn == [box.node.rdf_class for box in BOXES]
