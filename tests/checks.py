"""Checks that the examples and the reference records share."""

import extruct
from lxml import etree
from rdflib import Graph, Literal

import radar_rdf
from radar_rdf.model.identifiers import encode_path, short_name


def page_of(record):
    return "/datasets/" + encode_path(short_name(record.iri))


def json_ld(html):
    [block] = extruct.extract(html, syntaxes=["json-ld"])["json-ld"]
    return block


def json_ld_graph(html):
    return Graph().parse(data=json_ld(html), format="json-ld")


def select(client, query):
    """The rows of a query's answer, as tuples of strings."""
    reply = client.post("/sparql", data={"query": query})
    assert reply.status_code == 200, reply.text
    names = reply.json["head"]["vars"]
    rows = reply.json["results"]["bindings"]
    return [tuple(row.get(name, {}).get("value") for name in names) for row in rows]


def xml_values(data):
    """Every text and attribute value of a document, found without our reader."""
    root = etree.fromstring(data)
    values = root.xpath("//text() | //@*[namespace-uri() = '']")
    return [value.strip() for value in values if value.strip()]


def values_missing_from_record_profile(data):
    graph = radar_rdf.lift(data, profile="record")
    texts = {str(value) for value in graph.objects()}
    numbers = {
        v.value for v in graph.objects() if isinstance(v, Literal) and isinstance(v.value, float)
    }
    values = xml_values(data)
    assert len(values) >= 10
    return [value for value in values if value not in texts and _number(value) not in numbers]


def _number(text):
    try:
        return float(text)
    except ValueError:
        return None
