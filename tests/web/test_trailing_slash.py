"""An address with a slash at its end leads to the one without."""

import pytest

import radar_rdf
from radar_rdf.schemas import describe
from radar_rdf.web.site import EXTENSION
from tests.samples import PACKAGE, REPOSITORY, dataset, record

BEES = "/datasets/10.5072/bumblebees-2024"
PAGES = [
    *("/datasets", "/catalog", "/sparql", "/quality", "/repositories", "/ontology", "/shapes"),
    *("/health", "/robots.txt", "/sitemap.xml", "/sitemap-1.xml", "/vocab/rights/CC-BY-4.0"),
    *(BEES, f"{BEES}/-/files", f"{BEES}/-/files/counts/meadow.csv"),
    f"/repositories/{describe(record(REPOSITORY)).entry_id}",
    "/datasets/10.5072/a%3Fb%23%C3%BC",
]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    others = [dataset(name).encode() for name in ("end/", "end", "a?b#ü")]
    with radar_rdf.Catalog(tmp_path_factory.mktemp("slashes")) as catalog:
        assert not catalog.ingest(PACKAGE, REPOSITORY, others).refused
    app = radar_rdf.create_app(catalog.path, base_url="https://example.org/data")
    yield app.test_client()
    app.extensions[EXTENSION].close()


@pytest.mark.parametrize("path", PAGES)
def test_the_slash_is_dropped_and_the_prefix_and_query_string_are_kept(site, path):
    reply = site.get(f"/data{path}/?q=a+b%26%C3%BC&q=")
    assert (reply.status_code, reply.location) == (308, f"/data{path}?q=a+b%26%C3%BC&q=")
    assert site.get(reply.location).status_code in (200, 303)


def test_a_posted_query_follows(client):
    reply = client.post("/sparql//", data={"query": "ASK {}"}, follow_redirects=True)
    assert reply.json["boolean"]


@pytest.mark.parametrize("path", ["10.5072/end/", "10.5072%2Fend%2F"])
def test_an_identifier_that_ends_in_a_slash_keeps_its_page(site, path):
    reply = site.get(f"/datasets/{path}")
    assert reply.status_code == 200
    assert "https://doi.org/10.5072%2Fend%2F" in reply.text


@pytest.mark.parametrize(
    "path", ["/nothing/", "//example.com/", "/\\example.com/", "///example.com//"]
)
def test_what_is_no_route_is_not_redirected(client, path):
    assert client.get(environ_overrides={"PATH_INFO": path}).status_code == 404


def test_a_redirect_never_names_another_host(client):
    assert client.get(environ_overrides={"PATH_INFO": "//catalog/"}).location == "/catalog"
