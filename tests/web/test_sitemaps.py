"""The form that the sitemap protocol asks for."""

from datetime import datetime

from lxml import etree

from radar_rdf.web import crawling
from tests.samples import xml

SITEMAP = "{http://www.sitemaps.org/schemas/sitemap/0.9}"


def entries(reply, root_name, entry_name):
    root = etree.fromstring(reply.data)
    assert (reply.mimetype, root.tag) == ("application/xml", SITEMAP + root_name)
    assert {entry.tag for entry in root} == {SITEMAP + entry_name}
    assert all(element.tag.startswith(SITEMAP) for element in root.iter())
    return [[(child.tag.removeprefix(SITEMAP), child.text) for child in entry] for entry in root]


def test_an_entry_has_its_address_and_then_its_time(site_of):
    home, (address, (name, moment)) = entries(site_of(xml()).get("/sitemap.xml"), "urlset", "url")
    assert home == [("loc", "http://localhost/")]
    assert address == ("loc", "http://localhost/datasets/10.5072/plain")
    assert (name, datetime.fromisoformat(moment).strftime("%FT%TZ")) == ("lastmod", moment)


def test_an_index_names_sitemaps(client, monkeypatch):
    monkeypatch.setattr(crawling, "URLS_PER_SITEMAP", 10)
    assert entries(client.get("/sitemap.xml"), "sitemapindex", "sitemap") == [
        [("loc", f"http://localhost/sitemap-{number}.xml")] for number in (1, 2)
    ]
    assert len(entries(client.get("/sitemap-2.xml"), "urlset", "url")) == 2
