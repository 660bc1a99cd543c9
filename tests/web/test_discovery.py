"""How a client finds the site's endpoints, and the VoID description."""

import shutil

import pytest
from filelock import FileLock
from lxml import html
from rdflib import DCAT, VOID, Graph, Namespace, URIRef

from radar_rdf.store.database import TRIPLES, TRIPLES_LOCK
from radar_rdf.web import void
from radar_rdf.web.site import EXTENSION
from tests.checks import json_ld_graph
from tests.samples import DATASET, FULL, xml

SCHEMA = Namespace("http://schema.org/")
ENDPOINTS = {URIRef("http://localhost/oai"), URIRef("http://localhost/sparql")}
GRAPH = URIRef("http://localhost/.well-known/void#dataset")


def described(client):
    return Graph().parse(data=client.get("/.well-known/void").text)


def counted(client, pattern, what="*"):
    query = {"query": f"SELECT (COUNT({what}) AS ?n) {{ {pattern} }}", "format": "csv"}
    return int(client.get("/sparql", query_string=query).text.split()[1])


@pytest.fixture
def asked(monkeypatch):
    """The queries that are sent for counts."""
    queries, count = [], void._count  # noqa: SLF001
    monkeypatch.setattr(void, "_count", lambda site, q: queries.append(q) or count(site, q))
    return queries


@pytest.mark.parametrize("path", ["/", "/catalog"])
def test_both_endpoints_are_named(client, path):
    graph = Graph().parse(data=client.get(f"{path}?format=turtle&page=1").text)
    assert set(graph.objects(None, DCAT.service / DCAT.endpointURL)) == ENDPOINTS
    page = html.fromstring(client.get(f"{path}?format=html").text)
    assert page.xpath("//head/link[@rel='service']/@href") == ["/oai", "/sparql"]
    assert {"/oai?verb=Identify", "/.well-known/void"} <= set(page.xpath("//main//a/@href"))


def test_the_home_pages_json_ld_names_them(client):
    graph = json_ld_graph(client.get("/").text)
    assert set(graph.objects(None, SCHEMA.offers / SCHEMA.itemOffered / SCHEMA.url)) == ENDPOINTS


def test_the_counts_are_the_endpoints_and_are_kept_until_a_change(site_of, catalog, asked):
    client = site_of(xml(), FULL)
    for datasets in (2, 1):
        graph = described(client)
        assert int(graph.value(GRAPH, VOID.triples)) == counted(client, "?s ?p ?o")
        assert int(graph.value(GRAPH, VOID.classes)) == counted(client, "?s a ?c", "DISTINCT ?c")
        sizes = [int(n) for n in graph.objects(GRAPH, VOID.propertyPartition / VOID.triples)]
        assert sum(sizes) == int(graph.value(GRAPH, VOID.triples))
        assert len(sizes) == int(graph.value(GRAPH, VOID.properties))
        partition = graph.value(None, VOID["class"], DCAT.Dataset)
        assert int(graph.value(partition, VOID.entities)) == datasets
        asked.clear()
        as_xml = client.get("/.well-known/void", headers={"Accept": "application/rdf+xml"})
        assert set(Graph().parse(data=as_xml.text, format="xml")) == set(graph)
        assert asked == []
        if datasets == 2:
            catalog.withdraw(DATASET)


def test_a_count_that_fails_is_left_out_and_not_tried_again_at_once(site_of, asked, monkeypatch):
    monkeypatch.setattr(void, "_MOST_ROWS", 1)
    client = site_of(xml())
    graph = described(client)
    assert graph.value(GRAPH, VOID.triples)
    assert graph.value(GRAPH, VOID.classes) is None
    asked.clear()
    assert client.get("/.well-known/void").cache_control.no_store
    assert asked == []


def test_nothing_is_counted_while_a_writer_builds_the_triple_store(site_of, catalog):
    client = site_of(xml())
    before = int(described(client).value(GRAPH, VOID.triples))
    catalog.withdraw(DATASET)
    shutil.rmtree(catalog.path / TRIPLES)
    with FileLock(catalog.path / TRIPLES_LOCK):
        assert described(client).value(GRAPH, VOID.triples) is None
    assert int(described(client).value(GRAPH, VOID.triples)) < before


def test_no_request_waits_for_a_count_or_a_place(site_of):
    client = site_of(xml(), max_queries=1)
    extensions = client.application.extensions
    statistics, endpoint = extensions[void.__name__], extensions[EXTENSION].endpoint
    for taken in (statistics._counting, endpoint._places):  # noqa: SLF001 - as another request would
        with taken:
            graph = described(client)
        assert graph.value(GRAPH, VOID.sparqlEndpoint)
        assert graph.value(GRAPH, VOID.triples) is None
    assert described(client).value(GRAPH, VOID.triples)
