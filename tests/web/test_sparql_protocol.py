"""The endpoint as programs and the shell use it."""

import io
import json
import zipfile

import pytest
import SPARQLWrapper
from lxml import etree
from rdflib import DCAT, RDF, Graph, Literal, URIRef
from rdflib.plugins.stores.sparqlstore import SPARQLStore
from rdflib.query import Result

from radar_rdf.sparql.formats import FOR_GRAPHS, FOR_SOLUTIONS
from tests.commands import invoke
from tests.queries import COUNT
from tests.samples import DATASET, EXAMPLES, doi, xml
from tests.servers import fetch, serving

TEXT = 'a,"b"\r\n<ü>'
SD = "http://www.w3.org/ns/sparql-service-description#"


def get(client, query, accept="*/*", **parameters):
    parameters["query"] = query
    return client.get("/sparql", query_string=parameters, headers={"Accept": accept})


@pytest.mark.parametrize("name", ["json", "xml", "csv", "tsv"])
def test_each_results_format_keeps_the_text(client, name):
    media_type = FOR_SOLUTIONS[name].media_type
    reply = get(client, f"SELECT ({json.dumps(TEXT)} AS ?text) {{}}", media_type)
    assert (reply.mimetype, reply.headers["Vary"]) == (media_type, "Accept")
    assert [row.text for row in Result.parse(io.BytesIO(reply.data), name)] == [Literal(TEXT)]


@pytest.mark.parametrize("media_type", [row.media_type for row in FOR_GRAPHS.values()])
def test_graphs_and_the_service_description_come_in_each_rdf_format(client, media_type):
    query = f"CONSTRUCT {{ <urn:x:a> rdf:value {json.dumps(TEXT)} }} {{}}"
    reply = get(client, query, f'{media_type};profile="urn:x:any"')
    assert list(Graph().parse(data=reply.data, format=media_type).objects()) == [Literal(TEXT)]
    description = client.get("/sparql", headers={"Accept": media_type})
    graph = Graph().parse(data=description.data, format=media_type)
    assert list(graph.objects(None, URIRef(f"{SD}endpoint"))) == [URIRef("http://localhost/sparql")]


def test_the_dataset_parameters_choose_the_dataset(client):
    query = "ASK { ?s ?p ?o }"
    assert get(client, query, **{"default-graph-uri": ""}).json["boolean"]
    assert not get(client, query, **{"default-graph-uri": "urn:x:other"}).json["boolean"]
    assert not get(client, query, **{"named-graph-uri": "urn:x:other"}).json["boolean"]
    assert get(client, query, **{"named-graph-uri": "no iri"}).status_code == 400


def test_other_sites_may_ask(client):
    preflight = client.options("/sparql", headers={"Origin": "https://example.org"})
    assert "POST" in preflight.headers["Access-Control-Allow-Methods"]
    for reply in preflight, get(client, "ASK {}"), get(client, "ASK {"):
        assert reply.headers["Access-Control-Allow-Origin"] == "*"


def test_a_formula_is_text_in_the_spreadsheet_and_untouched_in_csv(client):
    query = 'SELECT ("=cmd" AS ?a) (3 AS ?b) ("<r><f>1</f></r>" AS ?c) {}'
    assert get(client, query, "text/csv").text == "a,b,c\r\n=cmd,3,<r><f>1</f></r>\r\n"
    reply = get(client, query, "text/html", format="xlsx")
    assert "answer.xlsx" in reply.headers["Content-Disposition"]
    book = zipfile.ZipFile(io.BytesIO(reply.data))
    sheet, strings = (
        etree.fromstring(book.read(f"xl/{part}.xml"))
        for part in ("worksheets/sheet1", "sharedStrings")
    )
    assert [cell.get("t") for cell in sheet.iterfind(".//{*}row[2]/{*}c")] == ["s", None, "s"]
    assert sheet.find(".//{*}f") is None
    assert ["".join(item.itertext()) for item in strings][3:] == ["=cmd", "<r><f>1</f></r>"]


def test_a_text_too_long_for_a_sheet_is_not_cut(client):
    reply = get(client, f'SELECT ("{"a" * 33_000}" AS ?a) {{}}', format="xlsx")
    assert (reply.status_code, "use CSV" in reply.text) == (422, True)


@pytest.mark.filterwarnings("ignore::DeprecationWarning:SPARQLWrapper")
def test_real_clients_and_two_sites_on_one_store(catalog):
    catalog.ingest(xml())
    with serving("--store", catalog.path) as first, serving("--store", catalog.path) as second:
        wrapper = SPARQLWrapper.SPARQLWrapper(f"{first.url}sparql")
        graph = Graph(SPARQLStore(f"{second.url}sparql"))
        wrapper.setQuery(f"DESCRIBE <{DATASET}>")
        assert (URIRef(DATASET), RDF.type, DCAT.Dataset) in wrapper.queryAndConvert()
        assert list(graph.subjects(RDF.type, DCAT.Dataset)) == [URIRef(DATASET)]

        catalog.ingest(xml(identifier=doi("10.5072/new")))
        wrapper.setQuery(COUNT)
        wrapper.setReturnFormat(SPARQLWrapper.JSON)
        wrapper.setMethod(SPARQLWrapper.POST)
        assert wrapper.queryAndConvert()["results"]["bindings"][0]["n"]["value"] == "2"
        assert [row.n.value for row in graph.query(COUNT)] == [2]
        assert fetch(f"{second.url}datasets/10.5072/new")[0] == 200


def test_the_command_takes_a_file_standard_input_or_a_name(example_store, tmp_path):
    def query(*arguments, **options):
        return invoke("query", "--store", example_store, *arguments, **options)

    (tmp_path / "count.rq").write_text(COUNT, encoding="utf-8-sig")
    assert query(tmp_path / "count.rq").stdout.split() == ["n", str(len(EXAMPLES))]
    assert json.loads(query("-", "--format", "json", input="ASK {}").stdout)["boolean"]
    table = query("datasets-by-institution", "--format", "table").stdout
    assert table.splitlines()[2].split() == ["University", "of", "Lindenbrück", "3"]
    assert query("no-open-licence", "-o", tmp_path / "closed.xlsx").exit_code == 0
    assert zipfile.is_zipfile(tmp_path / "closed.xlsx")
    assert "no-open-licence" in query("--list").stdout


@pytest.mark.parametrize(
    ("arguments", "text", "message"),
    [
        (["-"], "ASK { ?s ?p }", "line 1, column 13"),
        (["-"], "DROP ALL", "only reads"),
        (["-"], b"\xff", "UTF-8"),
        (["-", "--format", "turtle"], "ASK {}", "use json, xml"),
        (["no-such-question"], "", "--list"),
    ],
)
def test_the_command_says_why_it_has_no_answer(example_store, arguments, text, message):
    result = invoke("query", "--store", example_store, *arguments, input=text)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
