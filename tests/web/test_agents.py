"""The pages of people and organisations, and the search by them."""

import pytest
from lxml import html
from rdflib import DCTERMS, FOAF, Graph, Literal, Namespace, URIRef

import radar_rdf
from radar_rdf.store import agents
from radar_rdf.web import agents as pages
from radar_rdf.web.site import EXTENSION
from tests.checks import json_ld
from tests.samples import ORCID, PACKAGE, REPOSITORY, ROR, creator, doi, record, tag, xml

NAMESAKE, DOUBTED, CROSSREF = "0000-0000-0000-001X", "0000-0000-0000-0028", "10.13039/999900000001"
REED, FUND = "Reed, Ada", "Weirford Fund"
PERSON, ORGANISATION = f"/people/{ORCID}", f"/organisations/{ROR}"


def person(name, orcid="", at=""):
    identifier = tag("nameIdentifier", orcid, nameIdentifierScheme="ORCID") if orcid else ""
    ids = {"affiliationIdentifierScheme": "ROR", "affiliationIdentifier": ROR}
    return creator(name, identifier + (tag("creatorAffiliation", at, **ids) if at else ""))


def dataset(name, *people, funder="", by=(), year="2021", **fields):
    identifier = tag("funderIdentifier", by[1], type=by[0]) if by else ""
    funding = tag("fundingReference", tag("funderName", funder) + identifier)
    return xml(
        identifier=doi(f"10.5072/{name}"),
        title=tag("title", name),
        creators=tag("creators", "".join(people) or person("(:unav)")),
        publicationYear=tag("publicationYear", year),
        fundingReferences=tag("fundingReferences", funding) if funder else "",
        **fields,
    )


RECORDS = [
    dataset("a", person(REED, ORCID, at="Eel Lab"), funder=FUND, by=("ROR", ROR), year="2023"),
    dataset("b", person(REED, ORCID), funder=FUND, by=("CrossRefFunder", CROSSREF)),
    dataset("c", person("Reed, A.", ORCID), funder="WF", by=("CrossRefFunder", CROSSREF)),
    dataset("d", person(REED, NAMESAKE), funder="WF", language=tag("language", "eng")),
    dataset("e", person(REED), funder="weirford fund (Weirford)"),
    dataset(
        "f", person("Pike, Bo", DOUBTED), person("Carp, Cy", DOUBTED), funder="Weirford Fund 2"
    ),
    dataset("g", person(f"https://orcid.org/{ORCID}")),
    dataset("h"),
]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with radar_rdf.Catalog(tmp_path_factory.mktemp("agents")) as catalog:
        assert not catalog.ingest(*RECORDS).refused
    app = radar_rdf.create_app(catalog.path)
    yield app.test_client()
    app.extensions[EXTENSION].close()


def get(client, address):
    reply = client.get(address)
    assert reply.status_code == 200
    return html.fromstring(reply.text)


def titles(client, address):
    return "".join(get(client, address).xpath("//ol[@class='listings']//h3/a/text()"))


def facet(client, address, heading):
    """The text of each value with its count, and its address."""
    links = get(client, address).xpath(f"//section[h2 = '{heading}']//a")
    return {" ".join(link.text_content().split()): link.get("href") for link in links}


def test_a_person_has_the_commonest_name_and_only_the_datasets_with_that_id(site):
    page = get(site, PERSON)
    assert (page.findtext(".//h1"), page.xpath("//header//dd/bdi/text()")) == (REED, ["Reed, A."])
    assert titles(site, PERSON) == "acb"
    years = facet(site, PERSON, "Year")
    assert {year: titles(site, to) for year, to in years.items()} == {"2023 1": "a", "2021 2": "cb"}
    said = json_ld(site.get(PERSON).text)
    assert (said["@type"], said["name"], said["alternateName"]) == ("Person", REED, ["Reed, A."])
    assert [titles(site, to) for to in page.xpath("//*[contains(@class, 'leads')]//a/@href")] == [
        "e"
    ]


def test_an_organisation_has_each_dataset_once_with_all_its_roles(site):
    page = get(site, ORGANISATION + "?lang=de")
    assert (page.findtext(".//h1"), page.xpath("//header/details//bdi/text()")) == (
        FUND,
        ["Eel Lab"],
    )
    assert page.xpath("//ol//li[@class='strong']/text()") == ["Zugehörigkeit", "Förderer"]
    assert list(facet(site, ORGANISATION, "Role")) == ["Affiliation 1", "Funder 1"]
    assert titles(site, ORGANISATION + "?role=publisher") == ""
    assert site.get(ORGANISATION + "?role=owner").status_code == 400


@pytest.mark.parametrize(
    ("address", "own"), [(ORGANISATION, "a"), (f"/organisations/{CROSSREF}", "cb")]
)
def test_all_that_a_funder_may_have_paid_for_is_offered_but_not_claimed(site, address, own):
    assert titles(site, address) == own
    [everything] = get(site, address).xpath("//a/@href[contains(., 'funder_like')]")
    assert sorted(titles(site, everything)) == list("abcde")
    graph = Graph().parse(data=site.get(address + "?format=turtle").text)
    funded = graph.subjects(URIRef("https://w3id.org/citedcat-ap/funder"))
    assert {str(one)[-1] for one in funded} == set(own)


def test_its_rdf_is_negotiated_and_paged(site, monkeypatch):
    monkeypatch.setattr(pages, "PER_PAGE_OF_RDF", 2)
    reed, address, created = URIRef(f"https://orcid.org/{ORCID}"), PERSON, []
    while address:
        graph = Graph().parse(data=site.get(address, headers={"Accept": "text/turtle"}).text)
        assert set(graph.objects(reed, FOAF.name)) == {Literal(REED), Literal("Reed, A.")}
        created += [sorted(str(one)[-1] for one in graph.subjects(DCTERMS.creator, reed))]
        address = next(graph.objects(None, Namespace("http://www.w3.org/ns/hydra/core#").next), "")
        address = str(address)
    assert created == [["a", "c"], ["b"]]


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        (f"/people/https://orcid.org/{ORCID}", PERSON),
        (f"/people/{ORCID.replace('-', '')}/", PERSON),
        (f"/people/{NAMESAKE.lower()}", f"/people/{NAMESAKE}"),
        (f"/organisations/ror.org/{ROR.upper()}", ORGANISATION),
        (f"/organisations/{CROSSREF[9:]}", f"/organisations/{CROSSREF}"),
    ],
)
def test_another_spelling_redirects(site, given, meant):
    assert site.get(given + "?lang=de").location == meant + "?lang=de"


@pytest.mark.parametrize(
    "address",
    [
        f"/people/{DOUBTED}",
        f"/people/{ROR}",
        f"/organisations/{ORCID}",
        f"{PERSON[:-1]}8",
        "/people/%00",
    ],
)
def test_an_identifier_that_names_no_one_has_no_page(site, address):
    assert site.get(address).status_code == 404


def test_a_page_follows_withdrawal_and_erasure(site_of, catalog):
    client = site_of(*RECORDS[1:3])
    assert titles(client, PERSON) == "cb"
    catalog.withdraw("10.5072/c")
    assert "Reed, A." not in client.get(PERSON).text
    catalog.erase("10.5072/b")
    assert client.get(PERSON).status_code == 404
    assert "people" not in client.get("/sitemap-agents.xml").text


def test_those_whom_only_a_repository_names_have_a_page(site_of):
    client = site_of(REPOSITORY, PACKAGE)
    listed = html.fromstring(client.get("/sitemap-agents.xml").data).xpath("//loc/text()")
    named = [
        get(client, one).xpath("//main//a/@href[contains(., '/repositories/')]") for one in listed
    ]
    assert [f"/repositories/{record(REPOSITORY).re3data_id}"] in named


def test_each_value_of_a_facet_finds_what_it_counts(site):
    creators = facet(site, "/datasets", "Creator")
    assert {name: titles(site, to) for name, to in creators.items()} == {
        f"{REED} ORCID {ORCID} 3": "acb",
        f"{REED} ORCID {NAMESAKE} 1": "d",
        f"{REED} name only 1": "e",
        "Pike, Bo 1": "f",
        "Carp, Cy 1": "f",
        f"https://orcid.org/{ORCID} 1": "g",
    }
    assert list(facet(site, "/datasets", "Affiliation")) == [f"{FUND} 1"]


@pytest.mark.parametrize(
    ("query", "found"),
    [
        (f"creator={REED}", "aedcb"),
        (f"creator={ORCID}", "acb"),
        ("creator=Reed, A.", "acb"),
        ("creator=(:unav)", ""),
        (f"funder={FUND}", "acb"),
        (f"affiliation={ROR}", "a"),
        ("language=English", "d"),
        ("language=en-GB", "d"),
    ],
)
def test_a_filter_takes_a_name_or_an_identifier(site, query, found):
    assert titles(site, f"/datasets?{query}") == found


def test_a_value_is_shown_in_german_and_asked_for_in_english(site):
    assert facet(site, "/datasets?lang=de", "Sprache") == {
        "Deutsch 7": "/datasets?language=German&lang=de",
        "Englisch 1": "/datasets?language=English&lang=de",
    }


def test_one_who_comes_late_among_many_creators_is_counted_and_found(site_of):
    many = [person(f"Member, No{number}") for number in range(agents.MOST_LISTED + 1)]
    client = site_of(dataset("a", person(REED)), dataset("b", *many, person(REED)))
    creators = facet(client, "/datasets", "Creator")
    assert (len(creators), titles(client, creators[f"{REED} 2"])) == (40, "ba")


def test_a_name_leads_to_its_page_or_to_a_search(site):
    describe, address = site.application.extensions[EXTENSION].describe, pages.agent_address
    with site.application.test_request_context():
        a, e, f, h = (describe(record(RECORDS[at])).creators[0] for at in (0, 4, 5, 7))
        assert [address(one, "creator") for one in (a, e, f, h)] == [
            PERSON,
            "/datasets?creator=Reed%2C+Ada",
            "/datasets?creator=Pike%2C+Bo",
            "",
        ]
        assert address(e, "contributor") == "/datasets?q=%22Reed%2C+Ada%22"
