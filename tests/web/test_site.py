from xml.sax.saxutils import escape

import pytest
from lxml import etree, html
from rdflib import DCAT, Graph, URIRef

import radar_rdf
from tests.checks import json_ld, page_of
from tests.samples import (
    DATASET,
    EXAMPLES,
    EXAMPLES_FOLDER,
    FULL,
    abstract,
    box,
    creator,
    doi,
    place,
    position,
    record,
    related,
    tag,
    xml,
)

HOSTILE = "</script><script>alert(1)</script> <!-- \"quoted\" & 'single'"


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_a_page_shows_every_text_of_its_record(client, path):
    [main] = html.fromstring(client.get(page_of(record(path))).text).xpath("//main")
    shown = " ".join([main.text_content(), *main.xpath(".//@href | .//@title")]).lower().split()
    # Name parts repeat the name, and a language's code is shown as its name.
    texts = etree.parse(path).xpath(
        "//*[not(local-name() = 'language' or local-name() = 'givenName' or local-name() = 'familyName')]/text()"
    )
    missing = [text for text in texts if "".join(text.lower().split()) not in "".join(shown)]
    assert missing == []


def test_the_json_ld_is_the_schemaorg_profile_with_the_sites_addresses(client):
    soil = record(FULL)
    document = json_ld(client.get(page_of(soil)).text)
    assert document["@id"] == document["identifier"][0] == soil.iri
    assert document["url"] == "http://localhost" + page_of(soil)
    assert document["includedInDataCatalog"]["url"] == "http://localhost/"
    assert [one["name"] for one in document["creator"]] == [c.name.text for c in soil.creators]


def test_a_download_has_the_landing_page_and_the_chosen_profile(site_of):
    reply = site_of(xml()).get("/datasets/10.5072/plain?format=turtle&profile=dcat")
    page = URIRef("http://localhost/datasets/10.5072/plain")
    added = Graph().parse(data=reply.text, format=reply.mimetype) - radar_rdf.lift(
        xml(), profile="dcat"
    )
    assert added.value(URIRef(DATASET), DCAT.landingPage) == page
    assert added.value(URIRef("http://localhost/"), DCAT.dataset) == URIRef(DATASET)
    assert len(added) == 3


@pytest.mark.parametrize(
    ("path", "status", "words"),
    [
        ("/datasets/10.5072/gone", 404, "10.5072/gone"),
        ("/datasets/10.5072/soil-moisture-2024?format=pdf", 400, "turtle"),
        ("/datasets/10.5072/soil-moisture-2024?format=turtle&profile=x", 400, "dcat"),
    ],
)
def test_a_bad_request_says_what_is_wrong(client, path, status, words):
    reply = client.get(path)
    assert reply.status_code == status
    assert words in reply.text


def test_a_records_text_stays_text(site_of):
    award = (
        tag("funderName", "F") + tag("awardNumber", "1") + tag("awardURI", "javascript:alert(1)")
    )
    client = site_of(
        xml(
            title=tag("title", escape(HOSTILE)),
            creators=tag("creators", creator(HOSTILE)),
            descriptions=abstract(HOSTILE),
            relatedIdentifiers=related("javascript://x/%0aalert(1)", "URL"),
            fundingReferences=tag("fundingReferences", tag("fundingReference", award)),
        )
    )
    text = client.get("/datasets/10.5072/plain").text
    assert json_ld(text)["name"] == html.fromstring(text).findtext(".//h1") == HOSTILE
    for page in (text, client.get("/datasets").text):
        assert not html.fromstring(page).xpath(
            "//script[not(@type or @src)] | //a[starts-with(@href, 'javascript')]"
        )


@pytest.mark.parametrize(
    "name",
    [
        "10.5072/a<1>[2]#x?y",
        "10.5072/50%25;ü b",
        "10.5072/a//b/../c/",
        "10.5072/a\nb",
        "10.5072/a/-/files/x",
    ],
)
def test_any_doi_has_a_page(site_of, name):
    client = site_of(xml(identifier=doi(name)))
    [link] = html.fromstring(client.get("/datasets").text).xpath("//h3/a/@href")
    assert json_ld(client.get(link).text)["url"] == "http://localhost" + link


@pytest.mark.parametrize("prefix", ["", "/data"], ids=["stripped", "passed-on"])
def test_the_base_url_governs_links_and_the_host_header_has_no_say(site_of, prefix):
    client = site_of(xml(), base_url="https://example.org/data/")
    text = client.get(
        f"{prefix}/datasets/10.5072/plain", headers={"Host": "elsewhere.example"}
    ).text
    assert json_ld(text)["url"] == "https://example.org/data/datasets/10.5072/plain"
    assert all(
        link.startswith(("/data/", "https://", "#", "?", "http://purl.org/"))
        for link in html.fromstring(text).xpath("//@href | //@src")
    )


def test_settings_come_from_arguments_then_the_environment(site_of, monkeypatch):
    assert "Unnamed repository" in site_of().get("/").text
    monkeypatch.setenv("RADAR_RDF_SITE_NAME", "From the environment")
    assert "From the environment" in site_of().get("/").text
    assert "From an argument" in site_of(site_name="From an argument").get("/").text


def test_a_bad_setting_is_named(site_of, monkeypatch):
    with pytest.raises(radar_rdf.UsageError, match="no setting colour"):
        site_of(colour="red")
    with pytest.raises(radar_rdf.UsageError, match="site_name must be text with no control"):
        site_of(site_name="A\x0bB")
    monkeypatch.setenv("RADAR_RDF_QUERY_TIMEOUT", "nan")
    with pytest.raises(radar_rdf.UsageError, match="RADAR_RDF_QUERY_TIMEOUT must be a number"):
        site_of()


REPOSITORY = EXAMPLES_FOLDER / "repository.xml"


def test_a_re3data_record_can_describe_the_site(site_of):
    described = record(REPOSITORY)
    client = site_of(xml(), repository=REPOSITORY)
    home = client.get("/").text
    assert html.fromstring(home).findtext(".//h1") == described.title
    assert (json_ld(home)["@id"], json_ld(home)["@type"]) == (described.subject, "DataCatalog")
    included = json_ld(client.get("/datasets/10.5072/plain").text)["includedInDataCatalog"]
    assert (included["@id"], included["name"]) == (described.subject, described.title)
    assert json_ld(site_of(repository=REPOSITORY, site_name="Ours").get("/").text)["name"] == "Ours"


def test_only_a_re3data_record_can(site_of):
    with pytest.raises(radar_rdf.UsageError, match="must hold one re3data record"):
        site_of(repository=FULL)


def test_an_ingested_repository_has_a_page_with_its_fields(site_of):
    described = record(REPOSITORY)
    client = site_of(REPOSITORY)
    page = client.get(f"/repositories/{described.re3data_id}").text
    shown = html.fromstring(page).text_content()
    assert json_ld(page)["@id"] == described.subject
    assert described.institutions[0].name.text in shown
    assert described.remarks.text in shown
    assert "RADAR XML" not in shown
    assert client.get("/repositories/r3d100000000").status_code == 404


def test_a_related_record_is_linked_by_its_title_and_links_back(site_of):
    newer = xml(
        identifier=doi("10.5072/b"),
        title="<title>Newer</title>",
        relatedIdentifiers=related("10.5072/PLAIN", relation="IsNewVersionOf"),
    )
    client = site_of(xml(), newer)
    for here, words, title in [
        ("b", "Is new version of", "River levels"),
        ("plain", "Is previous version of", "Newer"),
    ]:
        page = html.fromstring(client.get(f"/datasets/10.5072/{here}").text)
        assert page.xpath(f"//dt[. = '{words}']/following-sibling::dd[1]/a/text()") == [title]


def test_an_award_number_links_to_its_address(client):
    award = record(FULL).funding_references[0]
    page = html.fromstring(client.get(page_of(record(FULL))).text)
    assert page.xpath("//a[@href = $uri]/text()", uri=award.award_uri.text) == [
        award.award_number.text
    ]


@pytest.mark.parametrize(
    ("content", "inside"),
    [
        (box("-20", "176", "-15", "-177"), (180, -17)),
        (position("geoLocationPoint", "90", "-180"), (-180, 90)),
        (tag("geoLocationCountry", "CHILE"), (-71, -33)),
        (box("-90", "-180", "90", "180"), (0, 0)),
    ],
    ids=["across-180", "corner", "country", "world"],
)
def test_the_map_has_the_place_in_view(site_of, content, inside):
    page = html.fromstring(
        site_of(xml(geoLocations=place(content))).get("/datasets/10.5072/plain").text
    )
    x, y, width, height = map(float, page.xpath("//svg[@class = 'map']/@viewbox")[0].split())
    assert x <= inside[0] <= x + width
    assert y <= -inside[1] <= y + height
    assert width < 180 or inside == (0, 0)


def test_the_way_to_the_data_is_the_doi_or_the_sites_own_address(site_of):
    def button(**settings):
        return html.fromstring(
            site_of(xml(), **settings).get("/datasets/10.5072/plain").text
        ).xpath("//a[. = 'Get the data']/@href")

    assert button() == [DATASET]
    assert button(data_url="https://example.org/get/{identifier}") == [
        "https://example.org/get/10.5072/plain"
    ]


def test_a_host_header_that_is_no_host_is_refused(client):
    assert client.get("/catalog", headers={"Host": "a>b"}).status_code == 400


def test_a_kept_page_is_the_same_until_another_record_links_to_it(site_of, catalog):
    client, url = site_of(xml()), "/datasets/10.5072/plain"
    first, second = client.get(url), client.get(url)
    assert (first.data, sorted(first.headers)) == (second.data, sorted(second.headers))
    catalog.ingest(xml(identifier=doi("10.5072/b"), relatedIdentifiers=related("10.5072/plain")))
    assert "Is cited by" in client.get(url).text
