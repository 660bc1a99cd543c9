"""The site as crawlers and harvesters meet it."""

import re
import socket
from collections import Counter
from urllib.parse import urldefrag, urljoin

import extruct
import pytest
import signposting
from lxml import etree, html
from rdflib import DCAT, RDF, SH, Graph, Namespace, URIRef
from stdnum.iso7064 import mod_11_2

import radar_rdf
from radar_rdf.web import crawling
from radar_rdf.writing.formats import FORMATS
from tests.checks import select
from tests.commands import invoke
from tests.inspecting import sql
from tests.samples import (
    DATASET,
    EXAMPLES,
    EXAMPLES_FOLDER,
    PACKAGE,
    RECORDS,
    creator,
    doi,
    record,
    tag,
    xml,
)
from tests.servers import fetch, serving

HYDRA = Namespace("http://www.w3.org/ns/hydra/core#")
SOIL = "/datasets/10.5072/soil-moisture-2024"
REPOSITORY = EXAMPLES_FOLDER / "repository.xml"
ODD = xml(identifier=doi("10.5072/a<1>[2]#x?y"))


def crowd():
    digits = [f"{number:015}" for number in range(1, 501)]
    orcids = (
        tag("nameIdentifier", d + mod_11_2.calc_check_digit(d), nameIdentifierScheme="ORCID")
        for d in digits
    )
    return xml(
        creators=tag(
            "creators", "".join(creator(f"Person {n}", orcid) for n, orcid in enumerate(orcids))
        )
    )


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """A real one, under a path prefix."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with radar_rdf.Catalog(tmp_path_factory.mktemp("site")) as catalog:
        catalog.ingest(RECORDS, PACKAGE, REPOSITORY, ODD, crowd())
    base = f"http://127.0.0.1:{port}/research/data"
    with serving("--store", catalog.path, "--port", port, "--base-url", base) as process:
        process.base = base
        yield process


def links_in(url, headers, text):
    if "text/html" in headers["Content-Type"]:
        found = html.fromstring(text).xpath(
            "//@href[not(../@rel = 'nofollow')] | //@src | //form/@action"
        )
    else:
        found = re.findall(r"Sitemap: (\S+)", text) + re.findall(r"<loc>(.*?)</loc>", text)
    found += re.findall(r"<(.*?)>", headers["Link"] or "")
    return {urldefrag(urljoin(url, link)).url for link in found}


def test_a_crawl_from_robots_txt_reaches_every_record_and_no_broken_link(server):
    seen, queue, reached = set(), [f"{server.base}/robots.txt"], set()
    followed = Counter()
    for url in queue:
        status, headers, text = fetch(url)
        assert status == 200, url
        if "text/html" in headers["Content-Type"]:
            reached.update(
                block["@id"] for block in extruct.extract(text, syntaxes=["json-ld"])["json-ld"]
            )
        ours = {link for link in links_in(url, headers, text) if link.startswith(server.url)} - seen
        assert all(link.startswith(server.base) for link in ours), url
        seen |= ours
        for link in sorted(link for link in ours if "/sparql?" not in link):
            # Searches combine without end, and one record here has 500 creators.
            kind = re.sub(r"=[^&]*|(?<=/people/)[^?]*", "", link)
            followed[kind] += 1
            if followed[kind] <= 3 or not re.search(r"/people/|/datasets\?", link):
                queue.append(link)
    records = radar_rdf.read(RECORDS, PACKAGE, REPOSITORY, ODD)
    assert reached >= {one.subject for one in (*records, *record(PACKAGE).file_records)}


def test_the_signposting_client_reads_a_page_and_its_link_sets(server):
    url = server.base + SOIL
    posts = signposting.find_signposting_http(url)
    assert posts.citeAs.target == "https://doi.org/10.5072/soil-moisture-2024"
    assert posts.license.target == "https://creativecommons.org/licenses/by/4.0/"
    assert {post.target for post in posts.types} == {
        "https://schema.org/Dataset",
        "https://schema.org/AboutPage",
    }
    assert {post.type for post in posts.describedBy} == {row.media_type for row in FORMATS.values()}
    assert (len(posts.authors), len(posts.linksets)) == (2, 2)
    for link_set in posts.linksets:
        assert (
            signposting.find_signposting_linkset(link_set.target).for_context(url).authors
            == posts.authors
        )


def test_with_500_creators_the_headers_are_small_and_the_link_set_is_whole(server):
    url = f"{server.base}/datasets/10.5072/plain"
    _, headers, text = fetch(url)
    assert len(headers.as_bytes()) < 4000
    assert 'rel="cite-as"' in headers["Link"]
    assert fetch(url, format="linkset")[2].count('rel="author"') == 500
    assert len(html.fromstring(text).xpath("//header/ol/li")) == 12


def test_requests_are_logged(server):
    assert fetch(f"{server.base}/health")[2] == '{"status":"ok"}\n'
    for _ in range(100):  # the log is read by another thread
        if any('"GET /research/data/health" 200' in line for line in server.log):
            return
        fetch(f"{server.base}/robots.txt")
    raise AssertionError(server.log)


def test_a_page_has_one_json_ld_block_and_its_tags(client):
    data = extruct.extract(client.get(SOIL).text, syntaxes=["json-ld", "opengraph", "dublincore"])
    [block], [graph] = data["json-ld"], data["opengraph"]
    dublin_core = {
        element["name"]: element["content"]
        for element in data["dublincore"][0]["elements"]
        if "name" in element
    }
    assert block["name"] == dict(graph["properties"])["og:title"] == dublin_core["DC.title"]
    assert dublin_core["DC.identifier"] == block["@id"]
    assert html.fromstring(client.get(SOIL.upper().replace("DATASETS", "datasets")).text).xpath(
        "//link[@rel = 'canonical']/@href"
    ) == [block["url"]]


@pytest.mark.parametrize(
    ("accept", "media_type"),
    [
        ("", "text/html"),
        ("*/*", "text/html"),
        ("text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8", "text/html"),
        ("text/html;q=0.5, text/turtle", "text/turtle"),
        ("text/html;q=0, text/*", "text/turtle"),
        (
            'application/ld+json; profile="http://www.w3.org/ns/json-ld#compacted"',
            "application/ld+json",
        ),
        ("application/json", "application/ld+json"),
        *((row.media_type, row.media_type) for row in FORMATS.values()),
    ],
)
def test_content_negotiation(client, accept, media_type):
    reply = client.get(SOIL, headers={"Accept": accept})
    vary = "Accept, Accept-Language" if media_type == "text/html" else "Accept"
    assert (reply.status_code, reply.mimetype, reply.headers["Vary"]) == (200, media_type, vary)
    assert reply.headers["Access-Control-Allow-Origin"] == "*"


def test_406_lists_the_choices(client):
    reply = client.get(SOIL, headers={"Accept": "image/png"})
    assert reply.status_code == 406
    assert "text/turtle" in reply.text


def test_each_format_has_its_etag_until_the_record_changes(site_of, catalog):
    client, url = site_of(xml()), "/datasets/10.5072/plain"
    page, turtle = client.head(url), client.get(url, headers={"Accept": "text/turtle"})
    assert (page.data, page.headers["ETag"]) == (b"", client.get(url).headers["ETag"])
    assert page.headers["ETag"] != turtle.headers["ETag"]
    assert client.get(url, headers={"If-None-Match": page.headers["ETag"]}).status_code == 304
    catalog.ingest(xml(title="<title>Other</title>"))
    assert client.get(url, headers={"If-None-Match": page.headers["ETag"]}).status_code == 200


def sitemap(client, address="/sitemap.xml"):
    return {
        entry[0].text: entry.findtext("{*}lastmod")
        for entry in etree.fromstring(client.get(address).data)
    }


def test_the_sitemap_splits_into_an_index(client, monkeypatch):
    whole = sitemap(client)
    monkeypatch.setattr(crawling, "URLS_PER_SITEMAP", 5)
    parts = [sitemap(client, address) for address in sitemap(client)]
    assert [len(part) for part in parts] == [6, 5, 2]
    assert parts[0] | parts[1] | parts[2] == whole


def test_lastmod_is_when_the_record_last_changed(site_of, catalog):
    client, url = site_of(xml()), "http://localhost/datasets/10.5072/plain"
    sql(catalog, "UPDATE records SET modified = '2001-01-01T00:00:00Z'")
    catalog.ingest(xml())
    catalog.reindex()
    assert sitemap(client)[url] == "2001-01-01T00:00:00Z"
    catalog.ingest(xml(language=""))
    assert sitemap(client)[url] > "2026"


def test_a_withdrawn_record_leaves_only_its_tombstone(site_of, catalog):
    client = site_of(xml(), REPOSITORY)
    assert (
        invoke(
            "withdraw", "10.5072/PLAIN", "--store", catalog.path, "--reason", "<b>Wrong</b> gauge"
        ).exit_code
        == 0
    )
    catalog.withdraw(record(REPOSITORY).re3data_id)
    catalog.reindex()
    for address in (
        "/datasets/10.5072/plain?format=turtle",
        f"/repositories/{record(REPOSITORY).re3data_id}",
    ):
        assert client.get(address).status_code == 410
    tombstone = html.fromstring(client.get("/datasets/10.5072/plain").text).text_content()
    assert all(words in tombstone for words in ("<b>Wrong</b> gauge", "River levels"))
    assert list(sitemap(client)) == ["http://localhost/"]
    assert "River levels" not in client.get("/datasets?q=river").text
    assert select(client, f'SELECT * {{ ?s ?p ?o FILTER STRSTARTS(STR(?s), "{DATASET}") }}') == []


def test_the_catalog_is_paged_and_the_dump_has_all_of_it(client, example_store, monkeypatch):
    monkeypatch.setattr(crawling, "DATASETS_PER_PAGE", 5)
    whole, address, pages = Graph(), "/catalog", 0
    while address:
        page = Graph().parse(data=client.get(address).text)
        address = page.value(page.value(None, RDF.type, HYDRA.PagedCollection), HYDRA.next)
        whole += (
            triple for triple in page if not str(triple[0]).startswith("http://localhost/catalog")
        )
        pages += 1
    assert (pages, len(set(whole.objects(URIRef("http://localhost/"), DCAT.dataset)))) == (
        3,
        len(EXAMPLES),
    )
    assert (None, DCAT.endpointURL, URIRef("http://localhost/sparql")) in whole
    dump = invoke(
        "dump", "--store", example_store, "--profile", "dcat", "--base-url", "http://localhost"
    )
    assert set(Graph().parse(data=dump.stdout)) == set(whole)


def test_the_ontology_and_the_shapes_are_pages_and_turtle(client):
    assert "radar:productionYear" in client.get("/ontology").text
    assert "missing-title" in client.get("/shapes").text
    ontology, shapes = (
        Graph().parse(data=client.get(path, headers={"Accept": "text/turtle"}).text)
        for path in ("/ontology", "/shapes")
    )
    assert (
        shapes.value(
            URIRef("https://w3id.org/radar-rdf/shapes/radar-9.3#DatasetRecord"), SH.targetClass
        ),
        None,
        None,
    ) in ontology
