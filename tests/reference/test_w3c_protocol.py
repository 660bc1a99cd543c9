"""The query tests of the W3C's SPARQL 1.1 protocol suite."""

import pyoxigraph
import pytest
from rdflib import Graph, Namespace

from tests.reference.files import JUDGES, judge, needs_reference

pytestmark = needs_reference

MANIFEST = "w3c/sparql11-protocol/manifest.ttl"
TESTS = Namespace("http://www.w3.org/2009/sparql/docs/tests/data-sparql11/protocol/manifest#")
MF = Namespace("http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#")
UT = Namespace("http://www.w3.org/2009/sparql/tests/test-update#")
HT = Namespace("http://www.w3.org/2011/http#")
CNT = Namespace("http://www.w3.org/2011/content#")

NEED_PRELOADED_GRAPHS = {
    "query_dataset_default_graphs_get",
    "query_dataset_default_graphs_post",
    "query_dataset_named_graphs_get",
    "query_dataset_named_graphs_post",
    "query_dataset_full",
    "query_multiple_dataset",
}


def query_tests():
    if not (JUDGES / MANIFEST).exists():
        return []
    names = (test.removeprefix(TESTS) for test in judge(MANIFEST).subjects(MF.action))
    return sorted(name for name in names if "update" not in name)


def test_only_those_with_preloaded_graphs_are_left_out():
    with_graphs = {test.removeprefix(TESTS) for test in judge(MANIFEST).subjects(UT.graphData)}
    assert with_graphs & set(query_tests()) == NEED_PRELOADED_GRAPHS
    assert len(query_tests()) == 20


@pytest.mark.parametrize("name", [n for n in query_tests() if n not in NEED_PRELOADED_GRAPHS])
def test_protocol(client, name):
    manifest = judge(MANIFEST)
    value = manifest.value
    [sent] = manifest.items(value(value(TESTS[name], MF.action), HT.requests))
    body, headers, expected = value(sent, HT.body), value(sent, HT.headers), value(sent, HT.resp)
    reply = client.open(
        str(value(sent, HT.absolutePath)).replace("/sparql/", "/sparql"),
        method=str(value(sent, HT.methodName)),
        data=body and value(body, CNT.chars).encode(value(body, CNT.characterEncoding)),
        headers={
            str(value(header, HT.fieldName)): str(value(header, HT.fieldValue))
            for header in (manifest.items(headers) if headers else ())
        },
    )
    statuses = {status[-3:] for status in manifest.objects(expected, MF.expectedStatus)}
    assert f"{reply.status_code // 100}xx" in statuses

    form = str(value(expected, MF.expectedFormat))
    if form == "RDF":
        Graph().parse(data=reply.text, format=reply.mimetype)
    elif form in ("boolean", "tabular"):
        syntax = pyoxigraph.QueryResultsFormat.from_media_type(reply.mimetype)
        results = pyoxigraph.parse_query_results(reply.data, syntax)
        assert isinstance(results, pyoxigraph.QueryBoolean) == (form == "boolean")
        if (boolean := value(expected, MF.expectedBoolean)) is not None:
            assert bool(results) == boolean.value
