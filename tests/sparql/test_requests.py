"""The ways of asking that the SPARQL protocol allows, and those that it forbids."""

from urllib.parse import urlencode

import pytest
from rdflib import Graph, Literal

from tests.samples import FULL, record

FORM, DIRECT = "application/x-www-form-urlencoded", "application/sparql-query"
QUERY = 'SELECT ("grün + 100%" AS ?text) {}'
ENCODED = urlencode({"query": QUERY})


def send(client, method, parameters="", content_type=None, body=None):
    headers = {"Content-Type": content_type} if content_type else {}
    return client.open(f"/sparql?{parameters}", method=method, headers=headers, data=body)


@pytest.mark.parametrize(
    "sent",
    [
        ("GET", ENCODED),
        ("POST", "", FORM, ENCODED),
        ("POST", "", DIRECT, QUERY),
        ("POST", "", f"{DIRECT}; charset=UTF-8", QUERY),
    ],
    ids=["get", "form", "direct", "charset"],
)
def test_each_way_of_asking_gives_json(client, sent):
    reply = send(client, *sent)
    assert reply.mimetype == "application/sparql-results+json"
    assert reply.json["results"]["bindings"] == [
        {"text": {"type": "literal", "value": "grün + 100%"}}
    ]


REFUSED = {
    "put":                (405, "PUT",  ENCODED),
    "two queries":        (400, "GET",  f"{ENCODED}&query=ASK%7B%7D"),
    "address and body":   (400, "POST", ENCODED, DIRECT, QUERY),
    "no query":           (400, "POST", "", FORM, "other=1"),
    "other type":         (415, "POST", "", "text/plain", QUERY),
    "form without type":  (415, "POST", "", None, ENCODED),
    "query without type": (415, "POST", "", None, QUERY),
    "utf-16":             (415, "POST", "", f"{DIRECT}; charset=UTF-16", QUERY.encode("utf-16")),
    "latin-1 body":       (400, "POST", "", DIRECT, QUERY.encode("latin-1")),
    "latin-1 address":    (400, "GET",  urlencode({"query": QUERY}, encoding="latin-1")),
}  # fmt: skip


@pytest.mark.parametrize("name", REFUSED)
def test_a_request_against_the_protocol_is_refused(client, name):
    status, *sent = REFUSED[name]
    assert send(client, *sent).status_code == status


def test_a_graph_is_turtle_unless_another_format_is_asked_for(client):
    reply = send(client, "POST", "", DIRECT, f"DESCRIBE <{record(FULL).iri}>")
    assert reply.mimetype == "text/turtle"
    assert Literal(record(FULL).title.text) in set(Graph().parse(data=reply.text).objects())


def test_a_relative_iri_needs_no_base(client):
    reply = send(client, "POST", "", DIRECT, "CONSTRUCT { <tree> <height> 1 } {}")
    [(subject, _, value)] = Graph().parse(data=reply.text)
    assert (subject.endswith("/tree"), value) == (True, Literal(1))


def test_the_dataset_of_a_direct_post_is_in_its_address(client):
    def holds_anything(parameters):
        return send(client, "POST", parameters, DIRECT, "ASK { ?s ?p ?o }").json["boolean"]

    assert holds_anything("")
    assert not holds_anything("default-graph-uri=urn:x:other")
