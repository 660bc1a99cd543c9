"""What Virtuoso does its own way, from a server that imitates it."""

import hashlib
import json
import re
from urllib.request import parse_http_list, parse_keqv_list

import pytest
from rdflib import XSD, Graph

import radar_rdf
from radar_rdf.web.site import EXTENSION
from tests.samples import abstract, xml
from tests.triple_stores import PASSWORD, USER, Outside, http_reply, scripted

CUT = "X-SPARQL-MaxRows: 12"
EMPTY = '{"head": {}, "boolean": false}'
# Virtuoso decodes \u before it parses, and would find a quote here.
WINDOWS_PATH = "C:\\u0022 and more words, so that this is long enough for an abstract"


def table(*rows):
    return json.dumps({"head": {"link": [], "vars": ["n"]}, "results": {"bindings": rows}})


@pytest.fixture(scope="module")
def ask(example_store):
    """Asks a site whose outside server answers as `reply` says for the query that it gets."""
    replies = []
    with scripted(lambda received: [replies[-1](received.form["query"][0])]) as (address, _):
        app = radar_rdf.create_app(example_store, sparql_endpoint=address)

        def post(query, reply):
            replies.append(reply)
            return app.test_client().post("/sparql", data={"query": query})

        yield post
        app.extensions[EXTENSION].close()


def test_a_table_that_a_header_says_is_cut_is_refused(ask):
    reply = ask("SELECT ?n {}", lambda _: http_reply(table(), 200, CUT))
    assert (reply.status_code, "cut the result short" in reply.text) == (502, True)


def test_a_graph_that_is_cut_without_a_sign_is_refused(ask):
    def at_most_12_rows(query):
        if query.startswith("CONSTRUCT"):
            count = min(int(query.split()[-1]), 12)
            return http_reply("".join(f"<urn:x:a> <urn:x:b> {n} .\n" for n in range(count)))
        return http_reply("", 200, *[CUT] * (len(Graph().query(query)) >= 12))

    whole = ask("CONSTRUCT WHERE { ?s ?p ?o } LIMIT 11", at_most_12_rows)
    cut = ask("CONSTRUCT WHERE { ?s ?p ?o } LIMIT 50", at_most_12_rows)
    assert len(Graph().parse(data=whole.text)) == 11
    assert (cut.status_code, "cut the result short" in cut.text) == (502, True)


def test_a_typed_literal_is_passed_on_in_todays_form(ask):
    old = {"type": "typed-literal", "datatype": str(XSD.integer), "value": "7"}
    reply = ask("SELECT ?n {}", lambda _: http_reply(table({"n": old})))
    assert reply.json["results"]["bindings"] == [{"n": old | {"type": "literal"}}]


def test_a_backslash_before_a_u_is_no_escape_in_a_query(ask):
    sent = []
    ask(r'ASK { ?s ?p "C:\\u0022" }', lambda query: sent.append(query) or http_reply(EMPTY))
    assert sent == [r'ASK { ?s ?p "C:\\\u00750022" }']


def test_updates_are_small_and_a_backslash_before_a_u_is_no_escape_in_them(catalog):
    catalog.ingest(xml(descriptions=abstract(WINDOWS_PATH)))
    with scripted(lambda _: [http_reply(EMPTY)]) as (address, requests):
        assert Outside("", address, address).sync(catalog.path, "urn:x:graph").exit_code == 0
    updates = [text for request in requests for text in request.form.get("update", ())]
    sizes = [len(re.findall(r"(?m) \.$", text)) for text in updates]
    assert max(sizes) <= 500 < sum(sizes)
    assert r'"C:\\\u00750022 and' in "".join(updates)
    assert "u0022" not in "".join(updates)


def demands_digest(password):
    def md5(*parts):
        return hashlib.md5(":".join(parts).encode()).hexdigest()

    def reply(received):
        scheme, _, rest = received.headers.get("Authorization", "").partition(" ")
        if scheme == "Digest":
            given = parse_keqv_list(parse_http_list(rest))
            secret, request = md5(USER, "SPARQL", password), md5("POST", given["uri"])
            if given["response"] == md5(
                secret, "n1", given["nc"], given["cnonce"], "auth", request
            ):
                return [http_reply(EMPTY)]
        challenge = 'WWW-Authenticate: Digest realm="SPARQL", nonce="n1", qop="auth", algorithm=MD5'
        return [http_reply("", 401, challenge)]

    return reply


@pytest.mark.parametrize(
    ("password", "exit_code", "words"),
    [(PASSWORD, 0, "in step"), ("another", 2, "401: check the credentials")],
    ids=["right", "wrong"],
)
def test_sync_answers_a_digest_challenge(catalog, password, exit_code, words):
    catalog.ingest(xml())
    with scripted(demands_digest(password)) as (address, requests):
        server = Outside("", f"{address}sparql", f"{address}update", "digest")
        result = server.sync(catalog.path, "urn:x:graph")
    assert (result.exit_code, words in result.stderr) == (exit_code, True)
    schemes = {request.headers.get("Authorization", "").partition(" ")[0] for request in requests}
    assert schemes == {"", "Digest"}
