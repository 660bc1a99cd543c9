"""What the site says of the whole catalog, before outside judges."""

import pytest
from lxml import etree
from rdflib import DCAT, RDF, Graph

from radar_rdf.web import crawling
from tests.commands import invoke
from tests.reference.files import JUDGES, RADAR_RECORDS, judge, needs_reference, xsd
from tests.reference.test_real_records import assert_passes
from tests.samples import EXAMPLES_FOLDER, PACKAGE, RECORDS

pytestmark = needs_reference

REPOSITORY = EXAMPLES_FOLDER / "repository.xml"


def assert_is_dcat_ap(turtle):
    graph = Graph().parse(data=turtle)
    assert all(
        (None, RDF.type, kind) in graph for kind in (DCAT.Catalog, DCAT.CatalogRecord, DCAT.Dataset)
    )
    assert_passes(graph, judge("dcat-ap/shapes.ttl"))
    assert_passes(graph, judge("dcat-ap/range.ttl"))


@pytest.mark.parametrize("repository", [None, REPOSITORY], ids=["settings", "re3data"])
def test_the_catalog_passes_dcat_ap(site_of, repository):
    client = site_of(RECORDS, PACKAGE, RADAR_RECORDS / "published", repository=repository)
    assert_is_dcat_ap(client.get("/catalog").text)


def test_the_dump_passes_dcat_ap(catalog):
    catalog.ingest(RECORDS, PACKAGE, REPOSITORY)
    assert_is_dcat_ap(invoke("dump", "--store", catalog.path).stdout)


def test_the_sitemaps_pass_their_xsds(client, site_of, monkeypatch):
    def assert_valid(name, reply):
        xsd(JUDGES / "sitemap" / name).assertValid(etree.fromstring(reply.data))

    assert_valid("sitemap.xsd", site_of().get("/sitemap.xml"))
    monkeypatch.setattr(crawling, "URLS_PER_SITEMAP", 5)
    assert_valid("siteindex.xsd", client.get("/sitemap.xml"))
    assert_valid("sitemap.xsd", client.get("/sitemap-3.xml"))
