import shutil

import pyoxigraph
import pytest
from rdflib import Graph

from tests.checks import select
from tests.samples import EXAMPLES, ROR, doi, tag, xml

PREFIXES = """
PREFIX dcat: <http://www.w3.org/ns/dcat#>
PREFIX dct: <http://purl.org/dc/terms/>
PREFIX foaf: <http://xmlns.com/foaf/0.1/>
"""
COUNT = PREFIXES + "SELECT (COUNT(*) AS ?n) { ?d a dcat:Dataset }"
CROSS_PRODUCT = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }"

SERVICE_SPELLINGS = [
    "SELECT * { SERVICE <URL> { ?s ?p ?o } }",
    "SELECT * { service silent <URL> { ?s ?p ?o } }",
    "SELECT * { SERVICESILENT<URL>{ ?s ?p ?o } }",
    "SELECT * { ?s ?p 1SERVICE <URL> { ?a ?b ?c } }",
    "SELECT * { OPTIONAL { ?s ?p true } ?s ?p trueSERVICE <URL> { ?a ?b ?c } }",
    "SELECT * { # a comment\rSERVICE <URL> { ?s ?p ?o } }",
    "SELECT * { VALUES ?u { <URL> } SERVICE?u { ?s ?p ?o } }",
    "PREFIX : <URL> SELECT * { SERVICE:x { ?s ?p ?o } }",
    "ASK { FILTER EXISTS { { SELECT * { SERVICE <URL> { ?s ?p ?o } } } } }",
    "CONSTRUCT { ?s ?p ?o } { SERVICE <URL> { ?s ?p ?o } }",
    "SELECT * { \\u0053ERVICE <URL> { ?s ?p ?o } }",
]
UPDATES = [
    "DROP ALL",
    "# SELECT\nDROP ALL",
    "PREFIX select: <urn:x:> DELETE WHERE { ?s ?p ?o }",
    "INSERT DATA { <urn:x:a> <urn:x:b> <urn:x:c> }",
    "LOAD <URL>",
]


def published_by_board(name, publisher="Board", ror=ROR):
    one = tag("publisher", publisher, nameIdentifier=ror, nameIdentifierScheme="ROR")
    return xml(identifier=doi(f"10.5072/{name}"), publishers=tag("publishers", one))


def test_every_example_is_there_with_the_ontology_beside_it(client):
    assert select(client, COUNT) == [(str(len(EXAMPLES)),)]
    label = "<https://w3id.org/radar-rdf/vocab/country/HR> <http://www.w3.org/2004/02/skos/core#prefLabel> ?label"
    assert select(client, f"SELECT * {{ {label} }}") == [("Croatia",)]


def test_get_and_a_direct_post_work_too(client):
    assert client.get("/sparql", query_string={"query": "ASK { ?s ?p ?o }"}).json["boolean"]
    reply = client.post(
        "/sparql",
        data="CONSTRUCT WHERE { ?s ?p ?o } LIMIT 3",
        content_type="application/sparql-query",
    )
    assert len(Graph().parse(data=reply.text, format=reply.mimetype)) == 3


def test_a_shared_organisation_counts_once_for_each_record(site_of, catalog):
    client = site_of(*map(published_by_board, "abc"))
    join = (
        PREFIXES
        + f"SELECT (COUNT(*) AS ?n) {{ ?d dct:publisher <https://ror.org/{ROR}> . <https://ror.org/{ROR}> a foaf:Agent ; foaf:name ?name }}"
    )
    assert select(client, join) == [("3",)]
    catalog.ingest(published_by_board("c", "Other", "04t3en479"))
    assert select(client, join) == [("2",)]


def test_a_deleted_triple_store_is_built_again(site_of, catalog):
    client = site_of(xml())
    assert select(client, COUNT) == [("1",)]
    shutil.rmtree(catalog.path / "triples")
    assert select(client, COUNT) == [("1",)]


def test_the_listener_would_notice_an_unguarded_service(listener):
    with pytest.raises((OSError, RuntimeError)):
        list(pyoxigraph.Store().query(SERVICE_SPELLINGS[0].replace("URL", listener.url)))
    assert listener.connections == 1


@pytest.mark.parametrize("query", SERVICE_SPELLINGS)
def test_no_spelling_of_service_connects(client, listener, query):
    reply = client.post("/sparql", data={"query": query.replace("URL", listener.url)})
    assert (reply.status_code, listener.connections) == (403, 0)
    assert "SERVICE" in reply.text


@pytest.mark.parametrize("update", UPDATES)
def test_an_update_is_refused_however_it_is_sent(client, listener, update):
    text = update.replace("URL", listener.url)
    replies = [
        client.post("/sparql", data={"query": text}),
        client.post("/sparql", data={"update": text}),
        client.post("/sparql", data=text, content_type="application/sparql-update"),
    ]
    assert [reply.status_code for reply in replies] == [403] * 3
    assert listener.connections == 0
    assert select(client, COUNT) == [(str(len(EXAMPLES)),)]


def test_from_fetches_nothing(client, listener):
    assert select(client, f"SELECT * FROM <{listener.url}> {{ ?s ?p ?o }}") == []
    assert listener.connections == 0


def test_the_word_service_is_fine_where_it_is_no_keyword(client):
    query = 'PREFIX service: <urn:service:> SELECT ?service ?SERVICE { BIND("SERVICE <x>" AS ?service) BIND(service:a AS ?SERVICE) } # service'
    assert select(client, query) == [("SERVICE <x>", "urn:service:a")]


def test_a_syntax_error_has_its_line(client):
    reply = client.post("/sparql", data={"query": "SELECT ?service {\n?s ?p }"})
    assert reply.status_code == 400
    assert "2" in reply.text


@pytest.mark.parametrize(
    ("limit", "query", "status"),
    [
        ({"query_timeout": 1.5}, CROSS_PRODUCT, 504),
        ({"max_result_bytes": 1000}, "SELECT * { ?s ?p ?o }", 422),
    ],
    ids=["time", "size"],
)
def test_a_query_is_stopped_at_a_limit_and_the_next_is_answered(site_of, limit, query, status):
    client = site_of(xml(), **limit)
    reply = client.post("/sparql", data={"query": query})
    assert reply.status_code == status
    assert next(iter(limit)) in reply.text
    assert select(client, COUNT) == [("1",)]


def test_a_query_that_crashes_the_parser_costs_only_itself(client):
    reply = client.post("/sparql", data={"query": "ASK " + "{" * 100_000 + "}" * 100_000})
    assert reply.status_code == 422
    assert select(client, COUNT) == [(str(len(EXAMPLES)),)]
