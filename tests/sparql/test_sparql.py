"""The embedded store, and the guard and limits before it."""

import os
import shutil
from concurrent.futures import ThreadPoolExecutor, as_completed

import psutil
import pyoxigraph
import pytest

from tests.checks import select
from tests.queries import (
    COUNT,
    CROSS_PRODUCT,
    FROM_SPELLINGS,
    OTHER_WAYS_OUT,
    SERVICE_SPELLINGS,
    UPDATES,
)
from tests.samples import EXAMPLES, ROR, doi, tag, xml

EVERYTHING = "SELECT (COUNT(*) AS ?n) (SUM(STRLEN(STR(?o))) AS ?letters) { ?s ?p ?o }"


def published_by_board(name, publisher="Board", ror=ROR):
    one = tag("publisher", publisher, nameIdentifier=ror, nameIdentifierScheme="ROR")
    return xml(identifier=doi(f"10.5072/{name}"), publishers=tag("publishers", one))


def test_every_example_is_there_with_the_ontology_beside_it(client):
    assert select(client, COUNT) == [(str(len(EXAMPLES)),)]
    label = "<https://w3id.org/radar-rdf/vocab/country/HR> <http://www.w3.org/2004/02/skos/core#prefLabel> ?label"
    assert sorted(select(client, f"SELECT * {{ {label} }}")) == [("Croatia",), ("Kroatien",)]


def test_a_shared_organisation_counts_once_for_each_record(site_of, catalog):
    client = site_of(*map(published_by_board, "abc"))
    join = f"SELECT (COUNT(*) AS ?n) {{ ?d dct:publisher <https://ror.org/{ROR}> . <https://ror.org/{ROR}> a foaf:Agent ; foaf:name ?name }}"
    assert select(client, join) == [("3",)]
    catalog.ingest(published_by_board("c", "Other", "04t3en479"))
    assert select(client, join) == [("2",)]
    catalog.ingest(published_by_board("c"))
    assert select(client, join) == [("3",)]
    catalog.withdraw("10.5072/a")
    assert select(client, join) == [("2",)]


def damage(folder, pattern, change):
    files = [path for path in folder.rglob(pattern) if path.is_file()]
    assert files
    for path in files:
        path.write_bytes(change(path.read_bytes()))


DAMAGE = {
    "deleted": shutil.rmtree,
    "all garbage": lambda folder: damage(folder, "*", lambda data: b"x" * len(data)),
    "tables truncated": lambda folder: damage(folder, "*.sst", lambda data: data[: len(data) // 2]),
    "manifest truncated": lambda folder: damage(folder, "MANIFEST*", lambda data: data[:-200]),
    "a block garbage": lambda folder: damage(folder, "*.sst", lambda data: b"x" * 50 + data[50:]),
}


@pytest.mark.parametrize("spoil", DAMAGE.values(), ids=DAMAGE)
def test_a_damaged_triple_store_is_built_again(site_of, catalog, spoil):
    running = site_of(xml())
    assert select(running, COUNT) == [("1",)]
    spoil(catalog.path / "triples")
    whole = select(running, EVERYTHING)
    spoil(catalog.path / "triples")
    assert select(site_of(), EVERYTHING) == whole
    spoil(catalog.path / "triples")
    catalog.ingest(xml(identifier=doi("10.5072/second")))
    assert select(running, COUNT) == [("2",)]


def test_damage_that_only_reading_shows_is_repaired_too(site_of, catalog):
    query = "SELECT * { ?s ?p ?o }"
    whole = sorted(select(site_of(xml()), query))
    for table in catalog.path.rglob("*.sst"):
        before = table.stat()
        table.write_bytes(b"x" * 50 + table.read_bytes()[50:])
        os.utime(table, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert sorted(select(site_of(), query)) == whole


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


@pytest.mark.parametrize("query", FROM_SPELLINGS)
def test_from_fetches_nothing(client, listener, query):
    assert select(client, query.replace("URL", listener.url)) == []
    assert listener.connections == 0


@pytest.mark.parametrize("query", OTHER_WAYS_OUT)
def test_no_other_way_leads_out(client, listener, query):
    client.post("/sparql", data={"query": query.replace("URL", listener.url)})
    assert listener.connections == 0


def test_the_word_service_is_fine_where_it_is_no_keyword(client):
    query = 'PREFIX service: <urn:service:> SELECT ?service ?SERVICE { BIND("SERVICE <x>" AS ?service) BIND(service:a AS ?SERVICE) } # service'
    assert select(client, query) == [("SERVICE <x>", "urn:service:a")]


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("SELECT ?service {\r\n?s ?p }", 'line 2, column 7: "}" is not expected here\n?s ?p }\n      ^\n'),
        ("SELECT * { ?s ?p ?o\n  ?a ?b ?c }", 'line 2, column 3: "?a" is not expected'),
        ("SELEC * {}", 'line 1, column 1: "SELEC" is not'),
        ("SELECT * { ?größe ex:b ?o }", 'column 19: the prefix of "ex:b" is not declared'),
        ("SELECT * { ?s ?p ?o", "the query ends too soon"),
        ("SELECT ?s (COUNT(*) AS ?n) { ?s ?p ?o }", "a variable that is unbound"),
        ("", "this is not a SPARQL query"),
    ],
)  # fmt: skip
def test_a_syntax_error_shows_its_place(client, query, message):
    reply = client.post("/sparql", data={"query": query})
    assert reply.status_code == 400
    assert message in reply.text


@pytest.mark.parametrize(
    ("limit", "query", "status"),
    [
        ({"max_result_bytes": 1000}, "SELECT * { ?s ?p ?o }", 422),
        ({"max_query_length": 100}, "ASK {}" + " " * 100, 413),
        ({"max_query_length": 100}, "ASK {}" + " " * 100_000, 413),
        (
            {"max_query_memory": 120_000_000, "query_timeout": 60},
            "SELECT * { ?a ?b ?c . ?d ?e ?f } ORDER BY ?c ?f",
            422,
        ),
    ],
    ids=["size", "length", "length of the request", "memory"],
)
def test_a_query_is_stopped_at_a_limit_and_the_next_is_answered(site_of, limit, query, status):
    client = site_of(xml(), **limit)
    reply = client.post("/sparql", data={"query": query})
    assert reply.status_code == status
    assert next(iter(limit)) in reply.text
    assert select(client, COUNT) == [("1",)]


def test_a_cross_product_leaves_pages_served_and_no_process_behind(site_of):
    client = site_of(xml(), query_timeout=2, max_queries=1)
    others = set(psutil.Process().children())
    assert select(client, COUNT) == [("1",)]
    [worker] = set(psutil.Process().children()) - others

    def ask():
        return client.application.test_client().post("/sparql", data={"query": CROSS_PRODUCT})

    with ThreadPoolExecutor(2) as threads:
        replies = as_completed([threads.submit(ask), threads.submit(ask)])
        refused = next(replies).result()
        assert client.get("/datasets/10.5072/plain").status_code == 200
        stopped = next(replies).result()
    assert (refused.status_code, refused.headers["Retry-After"]) == (503, "1")
    assert "max_queries" in refused.text
    assert stopped.status_code == 504
    assert "query_timeout" in stopped.text
    assert not worker.is_running()
    assert select(client, COUNT) == [("1",)]


def test_a_query_that_crashes_the_parser_costs_only_itself(client):
    reply = client.post("/sparql", data={"query": "ASK " + "{" * 24_000 + "}" * 24_000})
    assert reply.status_code == 422
    assert select(client, COUNT) == [(str(len(EXAMPLES)),)]
