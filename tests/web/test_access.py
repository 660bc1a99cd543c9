"""Who can get a dataset's data, and where."""

import shutil

import pytest
from lxml import html
from rdflib import DCAT, DCTERMS, Graph, Literal, Namespace, URIRef

import radar_rdf
from radar_rdf.model.description import Resource
from radar_rdf.schemas import SCHEMAS
from tests.commands import convert, invoke
from tests.samples import DATASET, PACKAGE, tag, xml

SCHEMA = Namespace("http://schema.org/")
ADMS = Namespace("http://www.w3.org/ns/adms#")
RIGHT = Namespace("http://publications.europa.eu/resource/authority/access-right/")
DOWNLOADS = {
    "download_url": "https://example.org/{identifier}.zip",
    "download_type": "application/zip",
}
ARCHIVED = xml(identifier=tag("identifier", "RADAR/7", identifierType="RADAR"))
BEES = "/datasets/10.5072/bumblebees-2024"


def graph_at(client, address):
    return Graph().parse(data=client.get(address, headers={"Accept": "text/turtle"}).data)


def access_in(graph):
    terms = (DCTERMS.accessRights, SCHEMA.isAccessibleForFree, SCHEMA.conditionsOfAccess)
    return [
        [str(value).removeprefix(RIGHT) for value in graph.objects(None, term)] for term in terms
    ]


def package(tmp_path, technical):
    """The example, with other technical metadata or none."""
    folder = shutil.copytree(PACKAGE, tmp_path / "package")
    file = folder / "data" / "technical-md" / "dataset.tech_md.xml"
    if technical is None:
        file.unlink()
        manifest = folder / "manifest-md5.txt"
        lines = manifest.read_text(encoding="utf-8").splitlines(keepends=True)
        manifest.write_text("".join(one for one in lines if "tech_md" not in one), encoding="utf-8")
    else:
        file.write_text(tag("dataset", technical), encoding="utf-8")
    return folder


PUBLIC = [["PUBLIC"], ["true"], []]
RESTRICTED = [["RESTRICTED"], ["false"], ["Access to the data is restricted."]]
NON_PUBLIC = [["NON_PUBLIC"], ["false"], ["The data is not public."]]
UNSAID = [[], [], []]


@pytest.mark.parametrize(
    ("technical", "setting", "expected", "offered"),
    [
        (tag("access", "public"), "restricted", PUBLIC, True),
        (tag("access", "private"), "public", NON_PUBLIC, False),
        (tag("access", "public") + tag("blocked", "true"), "public", NON_PUBLIC, False),
        ("", "public", UNSAID, False),
        (None, None, UNSAID, True),
        (None, "restricted", RESTRICTED, True),
    ],
)
def test_the_package_says_who_has_access_and_else_the_setting(
    site_of, catalog, tmp_path, technical, setting, expected, offered
):
    catalog.ingest(package(tmp_path, technical), allow_restricted=True)
    client = site_of(access=setting, **DOWNLOADS)
    graph, page = graph_at(client, BEES), client.get(BEES)
    assert access_in(graph) == expected
    assert all(words in html.fromstring(page.data).body.text_content() for words in expected[2])
    assert ((None, DCAT.downloadURL, None) in graph) is offered
    assert (".zip" in page.text + page.headers["Link"]) is offered


def test_an_open_licence_says_nothing_of_access(site_of):
    assert access_in(graph_at(site_of(xml()), "/datasets/10.5072/plain")) == UNSAID


@pytest.mark.parametrize(("access", "expected"), [("private", NON_PUBLIC), ("", UNSAID)])
def test_a_package_that_is_not_public_is_still_not_as_rdf(catalog, tmp_path, access, expected):
    turtle = invoke("convert", package(tmp_path, tag("access", access))).stdout_bytes
    assert convert(turtle, "turtle").stdout_bytes == turtle
    assert access_in(radar_rdf.lift(turtle)) == expected
    assert catalog.ingest(turtle).refused


def test_a_download_is_in_both_views_the_links_and_the_page(site_of):
    client = site_of(PACKAGE, **DOWNLOADS)
    graph, page = graph_at(client, BEES), client.get(BEES)
    address = "https://example.org/10.5072/bumblebees-2024.zip"
    node = graph.value(predicate=DCAT.downloadURL, object=URIRef(address))
    assert graph.value(node, SCHEMA.contentUrl) == URIRef(address)
    assert graph.value(node, SCHEMA.encodingFormat) == Literal("application/zip")
    assert graph.value(node, DCAT.mediaType).endswith("/media-types/application/zip")
    assert str(graph.value(node, SCHEMA.contentSize)) == f"{graph.value(node, DCAT.byteSize)} B"
    assert f'<{address}>; rel="item"; type="application/zip"' in page.headers["Link"]
    [button] = html.fromstring(page.data).xpath("//a[@class='button']")
    assert (button.get("href"), button.text.split()[0]) == (address, "Download")


def test_a_dataset_without_a_doi_is_reached_by_its_page(site_of):
    client = site_of(ARCHIVED, base_url="https://example.org")
    address = "/datasets/RADAR/7"
    assert list(graph_at(client, address).objects(None, DCAT.accessURL)) == [
        URIRef(f"https://example.org{address}")
    ]
    assert "cite-as" not in client.get(address).headers["Link"]
    assert "cite-as" not in client.get(f"{address}?format=linkset").text


def test_a_dump_has_the_settings_even_without_a_site(catalog):
    catalog.ingest(ARCHIVED)
    flags = "--access", "public", "--download-url", DOWNLOADS["download_url"]
    graph = Graph().parse(data=invoke("dump", "--store", catalog.path, *flags).stdout)
    assert access_in(graph) == PUBLIC
    for term in (DCAT.accessURL, DCAT.downloadURL):
        assert list(graph.objects(None, term)) == [URIRef("https://example.org/RADAR/7.zip")]


@pytest.mark.parametrize(
    "setting",
    [{"access": "open"}, {"download_type": "zip\r\nX: y"}, {"download_url": "urn:x:{identifier}"}],
)
def test_a_wrong_setting_is_refused_by_name(site_of, setting):
    with pytest.raises(radar_rdf.UsageError, match=f"^{next(iter(setting))} must be "):
        site_of(**setting)


def test_the_catalog_gives_a_portal_dates_and_real_identifiers(site_of):
    shelf = tag("alternateIdentifier", "B 12/7", alternateIdentifierType="Shelf")
    client = site_of(xml(alternateIdentifiers=tag("alternateIdentifiers", shelf)), ARCHIVED)
    graph = graph_at(client, "/catalog")
    for dataset in (URIRef(DATASET), URIRef("urn:radar:7")):
        assert graph.value(dataset, DCTERMS.modified).toPython().year >= 2024
    assert set(map(str, graph.objects(None, DCTERMS.identifier))) == {DATASET, "RADAR/7"}
    assert list(graph.objects(None, ADMS.identifier)) == [URIRef("data:,Shelf:%20B%2012/7")]


def test_a_page_shows_a_plain_field_that_has_no_slot(site_of, monkeypatch):
    monkeypatch.delitem(SCHEMAS["RADAR"].origins, Resource.production)
    page = html.fromstring(site_of(xml()).get("/datasets/10.5072/plain").data)
    assert page.xpath("//dt[.='Production year']/following-sibling::dd[1]/text()") == ["2020"]
