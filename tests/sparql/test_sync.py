"""An outside graph equals the embedded one after any history, and is never short on the way."""

import json
import random
import re
import uuid
from contextlib import closing

import pyoxigraph
import pytest

from radar_rdf.model.terms import RDF, XSD, iri, literal
from radar_rdf.sparql import sync
from radar_rdf.sparql.queries import QueryError, RemoteServer
from radar_rdf.sparql.remote import Client, failure
from radar_rdf.sparql.snapshots import Snapshots
from radar_rdf.store import changelog
from radar_rdf.store.upgrade import open_database
from tests.commands import invoke
from tests.inspecting import sql
from tests.samples import abstract, box, dataset, doi, place, position, tag, xml
from tests.triple_stores import PASSWORD, USER, http_reply, scripted

TEXTS = ["https://doi.org/10.5072/a", "https://doi.org/10.5072/b", 'C:\\u0022 "ü" 🌍', "Plain"]
PLACES = ["", place(position("geoLocationPoint", "49.0100", "8.4")), place(box(1, 2.5, 3, 4))]
ROWS_IN_A_PAGE = 900
TOKEN = "t0ken-of.the/test="

pytestmark = pytest.mark.usefixtures("small_ontology")


@pytest.fixture
def server(outside):
    graph = f"urn:test:{uuid.uuid4().hex}"
    return RemoteServer(outside.query, outside.update, graph, outside.auth, USER, PASSWORD)


def synced(catalog, server, **options):
    with closing(open_database(catalog.path, create=False)) as database:
        return sync.sync_graph(database, server, **options)


def comparable(term):
    """Each server has its own spelling of a number, and Virtuoso its own of a geometry."""
    if not isinstance(term, pyoxigraph.Literal):
        return term
    kind = term.datatype.value.rpartition("#")[2]
    if kind in ("float", "decimal", "wktLiteral", "Geometry"):
        numbers = tuple(round(float(n), 4) for n in re.findall(r"-?[\d.]+", term.value))
        return kind.replace("Geometry", "wktLiteral"), numbers
    if kind == "boolean":
        return kind, term.value in ("true", "1")
    return term


def held(server, suffix=""):
    rows = []
    while len(rows) % ROWS_IN_A_PAGE == 0:
        query = f"SELECT ?s ?p ?o {{ ?s ?p ?o }} LIMIT {ROWS_IN_A_PAGE} OFFSET {len(rows)}"
        reply = Client(server, 60).query(query, graph=server.graph + suffix)
        if not (
            page := [*pyoxigraph.parse_query_results(reply, pyoxigraph.QueryResultsFormat.JSON)]
        ):
            break
        rows += page
    return {tuple(map(comparable, row)) for row in rows}


def embedded(catalog):
    with closing(open_database(catalog.path, create=False)) as database:
        store = pyoxigraph.Store.read_only(str(Snapshots(database).publish()))
    return {tuple(map(comparable, quad.triple)) for quad in store}


def restart_log(catalog):
    database = open_database(catalog.path, create=False)
    with closing(database), database.writing() as connection:
        changelog.restart(connection)


def test_after_any_history_the_outside_graph_equals_the_embedded_one(
    catalog, server, small_ontology, monkeypatch
):
    chance, update = random.Random(1), Client.update

    def ingest():
        source = xml(
            identifier=doi(f"10.5072/{chance.choice('abc')}"),
            title=tag("title", chance.choice(TEXTS)),
            descriptions=abstract(chance.choice(TEXTS)),
            geoLocations=chance.choice(PLACES),
        )
        assert not catalog.ingest(source, republish=True).refused

    def withdraw():
        if published := list(catalog):
            catalog.withdraw(chance.choice(published).iri)

    def upgrade():
        small_ontology[1:] = [(iri("urn:x:term"), RDF.value, literal(str(chance.random())))]
        sql(catalog, "UPDATE state SET value = 'older' WHERE name = 'mapping'")
        open_database(catalog.path, create=False).close()

    def sync_and_compare():
        before, after = held(server), embedded(catalog)

        def watched(client, text):
            update(client, text)
            assert before & after <= held(server)

        with monkeypatch.context() as patch:
            patch.setattr(Client, "update", watched)
            synced(catalog, server, full=chance.random() < 0.2)
        assert (held(server), held(server, sync.STAGING)) == (after, set())

    others = [withdraw, upgrade, catalog.reindex, lambda: restart_log(catalog)]
    steps = [ingest] * 6 + others * 2 + [sync_and_compare] * 4
    for step in [ingest, *chance.sample(steps, len(steps)), sync_and_compare]:
        step()


def test_a_spoilt_graph_is_mended_a_predicate_and_a_few_triples_at_a_time(
    catalog, server, small_ontology, monkeypatch
):
    monkeypatch.setattr(sync, "_TRIPLES_COMPARED_AT_ONCE", 1)
    monkeypatch.setattr(sync, "_TRIPLES_PER_TRANSACTION", 2)
    small_ontology.append((iri("urn:x:term"), iri("urn:x:year"), literal("2020", XSD.gYear)))
    catalog.reindex()
    Client(server, 60).update(
        f"""INSERT DATA {{ GRAPH <{server.graph}> {{ <urn:x:term> {RDF.value} <urn:x:term>, 1, 2 ;
            <urn:x:year> "2020-01-01"^^{XSD.date} }} }}"""
    )
    assert synced(catalog, server) == (2, 4, True)
    assert held(server) == embedded(catalog)


@pytest.mark.parametrize("fatal", ["INSERT DATA", "FILTER NOT EXISTS", "DROP"])
def test_an_erased_record_is_in_no_graph_wherever_a_sync_was_cut_off(
    catalog, server, monkeypatch, fatal
):
    catalog.ingest(dataset("kept").encode())
    synced(catalog, server)
    catalog.ingest(dataset("gone", "A secret").encode())
    catalog.withdraw("10.5072/kept")
    update = Client.update

    def cut_off(client, text):
        update(client, text)
        if fatal in text and "A secret" in str(held(server) | held(server, sync.STAGING)):
            raise failure("was cut off")

    with monkeypatch.context() as patch:
        patch.setattr(Client, "update", cut_off)
        with pytest.raises(QueryError, match="cut off"):
            synced(catalog, server, full=True)
    catalog.erase("10.5072/gone")
    synced(catalog, server)
    assert (held(server), held(server, sync.STAGING)) == (embedded(catalog), set())


def with_bearer(catalog, address, token):
    return invoke(
        *("sync", "--store", catalog.path, "--sparql-endpoint", address, "--sparql-auth", "bearer"),
        env={"RADAR_RDF_SPARQL_TOKEN": token, "RADAR_RDF_SPARQL_USER": USER},
    )


@pytest.mark.parametrize(("status", "exit_code"), [(200, 0), (307, 2), (401, 2), (500, 2)])
def test_a_bearer_token_reaches_the_server_and_nothing_else(catalog, listener, status, exit_code):
    def echo(received):
        if "query" in received.form:
            return [http_reply(json.dumps({"head": {}, "boolean": False}))]
        headers = "Content-Type: text/plain", f"Location: {listener.url}"
        return [http_reply(received.headers["Authorization"], status, *headers)]

    with scripted(echo) as (address, requests):
        result = with_bearer(catalog, address, TOKEN)
    assert (result.exit_code, "update" in requests[-1].form) == (exit_code, True)
    assert {request.headers["Authorization"] for request in requests} == {f"Bearer {TOKEN}"}
    assert TOKEN not in f"{result.output} {RemoteServer('', '', '', 'bearer', '', '', TOKEN)}"
    assert listener.connections == 0


@pytest.mark.parametrize(
    ("token", "words"),
    [
        (None, "no token"),
        (" ", "no token"),
        (f"{TOKEN}\n", "line break"),
        (f"a\r\n {TOKEN}", "line break"),
    ],
)
def test_a_token_that_cant_be_sent_is_named(catalog, listener, token, words):
    result = with_bearer(catalog, listener.url, token)
    assert (result.exit_code, listener.connections, TOKEN in result.output) == (2, 0, False)
    assert words in result.stderr
    assert "RADAR_RDF_SPARQL_TOKEN" in result.stderr
