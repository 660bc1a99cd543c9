"""The proxy to an outside server, and keeping that server in step."""

import base64
import time

import pytest
from rdflib import Graph

import radar_rdf
from radar_rdf.settings import Settings
from radar_rdf.sparql.queries import RemoteServer
from radar_rdf.sparql.remote import Client
from radar_rdf.web.site import EXTENSION
from tests.checks import select
from tests.commands import invoke
from tests.queries import COUNT, FROM_SPELLINGS, OTHER_WAYS_OUT, SERVICE_SPELLINGS, UPDATES
from tests.samples import DATASET, FULL, abstract, doi, xml
from tests.servers import fetch, serving
from tests.triple_stores import (
    CREDENTIALS,
    PASSWORD,
    USER,
    VIRTUOSO_ROWS,
    http_reply,
    scripted,
)

NOTICE = "Radar-Rdf-Notice"
SIZE = "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }"
AWKWARD = (
    'A "quoted" \\u0022 } ; C:\\users # über 🌍\nand a second line, long enough for an abstract'
)
ROW = '{"s": {"type": "uri", "value": "urn:x:a"}}'
OPENING = '{"head": {"vars": ["s"]}, "results": {"bindings": ['
WHOLE = OPENING + ROW + "]}}"


def direct(outside, graph):
    return Client(
        RemoteServer(outside.query, outside.update, graph, outside.auth, USER, PASSWORD), 60
    )


@pytest.fixture(scope="module")
def proxied(outside, tmp_path_factory):
    """A site before a server that also holds someone else's graph."""
    direct(outside, "urn:test:theirs").update(
        'INSERT DATA { GRAPH <urn:test:theirs> { <urn:x:secret> <urn:x:is> "private" } }'
    )
    with radar_rdf.Catalog(tmp_path_factory.mktemp("proxied")) as catalog:
        catalog.ingest(xml(descriptions=abstract(AWKWARD)))
    assert outside.sync(catalog.path, "urn:test:proxied").exit_code == 0
    app = radar_rdf.create_app(catalog.path, **outside.settings("urn:test:proxied"))
    yield app.test_client()
    app.extensions[EXTENSION].close()


def test_no_spelling_makes_the_server_connect_or_change(proxied, listener):
    def status(query):
        return proxied.post(
            "/sparql", data={"query": query.replace("URL", listener.url)}
        ).status_code

    assert {status(query) for query in SERVICE_SPELLINGS + UPDATES} == {403}
    own_functions = [
        'ASK { ?s ?p ?o . ?o <bif:contains> "a" }',
        "ASK { FILTER(false && <urn:x:f>(1)) }",
    ]
    assert {status(query) for query in own_functions} == {403}
    assert {status(query) for query in OTHER_WAYS_OUT} <= {200, 400, 403}
    for query in FROM_SPELLINGS:
        assert select(proxied, query.replace("URL", listener.url)) == []
    named = {"query": "ASK { ?s ?p ?o }", "default-graph-uri": listener.url}
    assert not proxied.post("/sparql", data=named).json["boolean"]
    assert listener.connections == 0
    assert select(proxied, COUNT) == [("1",)]


@pytest.mark.parametrize(
    "query",
    [
        "SELECT * { <urn:x:secret> ?p ?o }",
        "SELECT * FROM <urn:test:theirs> { ?s ?p ?o }",
        "SELECT * { GRAPH ?g { <urn:x:secret> ?p ?o } }",
        "SELECT * { GRAPH <urn:test:theirs> { ?s ?p ?o } }",
        "DESCRIBE <urn:x:secret>",
    ],
)
def test_other_graphs_stay_hidden_and_untouched(proxied, outside, query):
    reply = proxied.post("/sparql", data={"query": query})
    assert (reply.status_code, "private" in reply.text) == (200, False)
    assert b"private" in direct(outside, "urn:test:theirs").query("SELECT * { ?s ?p ?o }")


@pytest.mark.parametrize(
    "query",
    [
        "PREFIX service: <urn:service:> SELECT ?service ?from { BIND('SERVICE <x> # FROM' AS ?service) BIND(service:a\\.b AS ?from) } # service",
        "BASE <http://example.org/a/b> PREFIX : <c#> SELECT ?a ?b { VALUES (?a ?b) { (:d <../e>) } }",
        "select?a{values?a{'''x\n'y'z'''@en-gb}filter(strlen(?a)>=2&&1<2)}limit 1",
        'SELECT (xsd:integer("7") * 2 - -1 AS ?n) (STR("1"^^xsd:integer) AS ?m) {}',
        "SELECT (GROUP_CONCAT(DISTINCT ?n; SEPARATOR='|') AS ?all) { [] skos:notation ?n FILTER(?n IN ('deu', 'x') && ?n NOT IN ('y')) }",
        "SELECT ?up { radar:MainTitle rdfs:subClassOf+ ?up . FILTER(!BOUND(?no)) } ORDER BY STR(?up)",
    ],
)
def test_respelling_keeps_a_querys_meaning(client, proxied, query):
    rows = select(client, query)
    assert rows
    assert select(proxied, query) == rows


def test_awkward_text_and_every_query_form_come_through(proxied):
    assert select(proxied, f"SELECT ?text {{ <{DATASET}> dct:description ?text }}") == [(AWKWARD,)]
    for query in f"DESCRIBE <{DATASET}>", f"CONSTRUCT WHERE {{ <{DATASET}> dct:description ?o }}":
        reply = proxied.post("/sparql?format=rdfxml", data={"query": query})
        assert AWKWARD in map(str, Graph().parse(data=reply.data, format="xml").objects())
        assert NOTICE not in reply.headers


@pytest.mark.parametrize("form", ["SELECT *", "CONSTRUCT"])
def test_a_result_is_whole_or_refused(proxied, outside, form):
    reply = proxied.post("/sparql?format=ntriples", data={"query": f"{form} WHERE {{ ?s ?p ?o }}"})
    if outside.name == "virtuoso":
        assert (reply.status_code, "cut the result short" in reply.text) == (502, True)
    else:
        assert reply.text.count("http") > VIRTUOSO_ROWS


@pytest.mark.usefixtures("small_ontology")
def test_sync_follows_changes_withdrawals_a_reindex_and_a_lost_graph(outside, catalog, site_of):
    graph = "urn:test:sync"
    embedded, proxied = (
        site_of(xml(descriptions=abstract(AWKWARD)), FULL),
        site_of(**outside.settings(graph)),
    )

    def sync():
        result = outside.sync(catalog.path, graph)
        assert result.exit_code == 0, result.stderr
        assert select(proxied, SIZE) == select(embedded, SIZE)
        return result.stderr

    sync()
    assert "step: 0 triples added, 0 removed" in sync()
    catalog.ingest(xml())
    catalog.withdraw("10.5072/soil-moisture-2024")
    assert "behind" in proxied.post("/sparql", data={"query": COUNT}).headers[NOTICE]
    assert (
        "behind"
        in proxied.post("/sparql", data={"query": COUNT}, headers={"Accept": "text/html"}).text
    )
    assert " 0 removed" not in sync()
    catalog.withdraw("10.5072/plain")
    catalog.reindex()
    assert "step: 0 triples added" in sync()
    direct(outside, graph).update(f"CLEAR GRAPH <{graph}>")
    assert " 0 removed" in sync()


def test_sync_goes_on_from_where_it_failed(oxigraph, catalog, site_of):
    graph, failing = "urn:test:resumed", []

    def relay(received):
        if "update" in received.form and failing and len(requests) >= failing[0]:
            yield http_reply("", 503)
        else:
            address = oxigraph.update if "update" in received.form else oxigraph.query
            status, _, body = fetch(address, received.body, {"Accept": received.headers["Accept"]})
            yield http_reply(body, status)

    with scripted(relay) as (address, requests):
        relayed = oxigraph._replace(query=address, update=address)
        assert relayed.sync(catalog.path, graph).exit_code == 0
        for number in range(12):
            catalog.ingest(xml(identifier=doi(f"10.5072/r{number}")))
        failing.append(len(requests) + 4)
        failed = relayed.sync(catalog.path, graph)
        assert (failed.exit_code, "503" in failed.stderr) == (2, True)
        failing.clear()
        requests.clear()
        assert relayed.sync(catalog.path, graph).exit_code == 0
    resent = "".join(text for request in requests for text in request.form.get("update", ()))
    assert ("10.5072/r0>" in resent, "10.5072/r11>" in resent) == (False, True)
    assert select(site_of(**oxigraph.settings(graph)), SIZE) == select(site_of(), SIZE)


def test_a_faulty_server_never_gives_an_answer_that_looks_whole(site_of, listener):
    def drip():
        yield http_reply(OPENING)
        while True:
            time.sleep(0.1)
            yield f"{ROW},".encode()

    faults = [
        ([http_reply(WHOLE)], 200),
        ([http_reply("", 302, f"Location: {listener.url}")], 502),
        ([http_reply(OPENING + ROW)], 502),
        ([http_reply(OPENING + ROW + "The SPARQL operation has been cancelled")], 502),
        ([http_reply(WHOLE, 200, "Content-Length: 999")], 502),
        ([http_reply(WHOLE, 200, "X-SQL-State: S1TAT")], 504),
        ([http_reply("<html>Log in</html>")], 502),
        ([http_reply("")], 502),
        ([b"not HTTP\r\n"], 502),
        ([http_reply(OPENING + f"{ROW}," * 1000)], 422),
        (drip(), 504),
    ]
    script = (reply for reply, _ in faults)
    with scripted(lambda _received: next(script)) as (address, _):
        client = site_of(xml(), sparql_endpoint=address, query_timeout=3, max_result_bytes=20_000)
        replies = [client.post("/sparql", data={"query": "SELECT * {}"}) for _ in faults]
    assert [reply.status_code for reply in replies] == [status for _, status in faults]
    assert listener.connections == 0
    assert client.post("/sparql", data={"query": "ASK {}"}).status_code == 502


def test_credentials_reach_the_server_and_nothing_else(example_store, monkeypatch):
    for variable, value in CREDENTIALS.items():
        monkeypatch.setenv(variable, value)
    token = base64.b64encode(f"{USER}:{PASSWORD}".encode()).decode()

    def echo(received):
        yield http_reply(f"{received.headers['Authorization']}", 500, "Content-Type: text/plain")

    with (
        scripted(echo) as (address, requests),
        serving("--store", example_store, "--sparql-endpoint", address) as site,
    ):
        status, headers, body = fetch(f"{site.url}sparql", query="ASK {}")
        synced = invoke("sync", "--store", example_store, "--sparql-endpoint", address)
    assert (status, synced.exit_code) == (502, 2)
    assert {request.headers["Authorization"] for request in requests} == {f"Basic {token}"}
    settings = Settings.resolve({"sparql_endpoint": address})
    in_address = invoke("sync", "--sparql-endpoint", f"http://{USER}:{PASSWORD}@127.0.0.1/")
    assert "no user or password" in in_address.stderr
    shown = f"{headers} {body} {site.log} {synced.stderr} {settings} {RemoteServer.of(settings)} {in_address.stderr}"
    assert not [secret for secret in (USER, PASSWORD, token) if secret in shown]
    assert "--sparql-password" not in invoke("serve", "--help").stdout
    with pytest.raises(radar_rdf.UsageError, match="only from RADAR_RDF_SPARQL_PASSWORD"):
        radar_rdf.create_app(example_store, sparql_password=PASSWORD)
