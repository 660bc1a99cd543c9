"""The controlled lists, as pages and as SKOS."""

import pytest
from lxml import html
from rdflib import SKOS, Graph

from radar_rdf.model.vocabulary import ONTOLOGY

FILES = sorted((ONTOLOGY / "lists").rglob("*.ttl"))


def test_the_ontology_leads_to_every_list_and_each_value_has_a_row_with_both_labels(client):
    links = html.fromstring(client.get("/ontology").text).xpath("//*[@id = 'lists']//a/@href")
    assert sorted(links) == sorted(f"/vocab/{path.stem}" for path in FILES)
    for path in FILES:
        page = html.fromstring(client.get(f"/vocab/{path.stem}").text)
        rows, ids = page.xpath("//tbody/tr"), page.xpath("//@id")
        assert len(rows) == path.read_text(encoding="utf-8").count("skos:inScheme")
        assert all(row.findtext("td[2]") and row.findtext("td[3]") for row in rows), path
        assert len(ids) == len(set(ids))


@pytest.mark.parametrize(
    ("query", "accept", "syntax"),
    [
        ("", "text/turtle", "turtle"),
        ("", "application/ld+json", "json-ld"),
        ("?format=rdfxml", "text/html", "xml"),
        ("?format=ntriples", "text/html", "nt"),
    ],
)
@pytest.mark.parametrize("path", ["rights", "rights/CC-BY-4.0"])
def test_a_list_is_its_skos(client, path, query, accept, syntax):
    reply = client.get(f"/vocab/{path}{query}", headers={"Accept": accept}, follow_redirects=True)
    whole = Graph().parse(ONTOLOGY / "lists" / "rights.ttl")
    assert set(Graph().parse(data=reply.data, format=syntax)) == set(whole)


def test_the_path_of_a_values_iri_lands_on_its_row(client):
    roles = Graph().parse(ONTOLOGY / "lists" / "contributorType.ttl")
    for value, definition in roles[: SKOS.definition]:
        if (value, SKOS.inScheme, None) in roles:
            reply = client.get(value.removeprefix("https://w3id.org/radar-rdf"))
            path, _, anchor = reply.location.partition("#")
            row = html.fromstring(client.get(path).text).get_element_by_id(anchor)
            assert reply.status_code == 303
            assert (row.findtext(".//code"), row[3].text) == (str(value), str(definition))
    assert row.xpath("td[@lang = 'de']/text()")


@pytest.mark.parametrize(
    ("path", "location"),
    [("/vocab/", "/ontology#lists"), ("/vocab/rights/", "/vocab/rights")],
)
def test_a_namespace_leads_to_its_terms(client, path, location):
    assert client.get(path).location == location


@pytest.mark.parametrize("path", ["/vocab/colours", "/vocab/rights/mine", "/vocab/..%2Fradar"])
def test_an_unknown_list_or_value_is_not_found(client, path):
    assert client.get(path).status_code == 404
