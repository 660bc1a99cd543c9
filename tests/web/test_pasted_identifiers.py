"""An identifier finds its record however it was pasted: in a search, an address or a command."""

from urllib.parse import quote

import pytest
from lxml import html

import radar_rdf
from radar_rdf.schemas import describe
from radar_rdf.web.site import EXTENSION
from tests.commands import invoke
from tests.samples import ORCID, REPOSITORY, ROR, creator, dataset, record, related, tag, xml

EEL, HANDLE = "10.5072/eel-count", "20.500.99999/Weir"
RE3DATA_ID = describe(record(REPOSITORY)).entry_id


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    orcid = tag("nameIdentifier", ORCID.replace("-", ""), nameIdentifierScheme="ORCID")
    publisher = tag("publisher", "Weir Trust", nameIdentifierScheme="ROR", nameIdentifier=ROR)
    weir = xml(
        identifier=tag("identifier", HANDLE, identifierType="Handle"),
        relatedIdentifiers=related("https://doi.org/10.5072%2Feel-count"),
        creators=tag("creators", creator("Reed, Ida", orcid)),
        publishers=tag("publishers", publisher),
    )
    others = [dataset(name).encode() for name in ("eel-count", "end", "end.")]
    with radar_rdf.Catalog(tmp_path_factory.mktemp("pasted")) as catalog:
        assert not catalog.ingest(weir, others, REPOSITORY).refused
    app = radar_rdf.create_app(catalog.path)
    yield app.test_client()
    app.extensions[EXTENSION].close()


def found(site, typed):
    page = html.fromstring(site.get("/datasets", query_string={"q": typed}).text)
    return [link.removeprefix("/datasets/") for link in page.xpath("//h3/a/@href")]


@pytest.mark.parametrize(
    "typed",
    [
        f"DOI {EEL}",
        f"(DOI: {EEL}).",
        f'"doi {EEL}"',
        f"river DOI {EEL} levels",
        f"https://www.doi.org/{EEL}?via=mail",
        "https://doi.org/10.5072%2Feel-count",
        "10.5072%2FEEL-COUNT",
        "10.5072/e\u00adel\u2011count\u200b",
    ],
)
def test_a_doi_finds_its_dataset_and_then_those_that_name_it(site, typed):
    assert found(site, typed) == [EEL, HANDLE]


@pytest.mark.parametrize(
    "typed",
    [
        f"hdl: {HANDLE}",
        f"http://hdl.handle.net/{HANDLE}?noredirect",
        ORCID,
        ORCID.replace("-", ""),
        ORCID.replace("-", "\u2013"),
        f"ORCID iD: {ORCID.replace('-', ' ')}",
        f"https://www.orcid.org/{ORCID}/",
        ROR.upper(),
        f"ROR {ROR} river",
        f"<https://www.ror.org/{ROR}>",
    ],
)
def test_a_handle_or_an_agents_identifier_finds_its_dataset(site, typed):
    assert found(site, typed) == [HANDLE]


@pytest.mark.parametrize("typed", [f"DOI {EEL} desert", "DOI 10.5072/eels", f"{ORCID[:-1]}8"])
def test_every_word_must_still_occur(site, typed):
    assert found(site, typed) == []


@pytest.mark.parametrize(
    ("given", "page"),
    [
        *((f"datasets/{EEL}{end}", f"datasets/{EEL}") for end in (".", " ", "\u200b", "). ")),
        (f"datasets/DOI {EEL}", f"datasets/{EEL}"),
        ("datasets/10.5072/eel\u2013co\u00adunt", f"datasets/{EEL}"),
        (f"datasets/doi:{EEL},/-/files", f"datasets/{EEL}/-/files"),
        (f"datasets/Handle {HANDLE};", f"datasets/{HANDLE}"),
        ("datasets/10.5072/end..", "datasets/10.5072/end."),
        *(
            (f"repositories/{RE3DATA_ID}{end}", f"repositories/{RE3DATA_ID}")
            for end in (".", "\u200b ")
        ),
    ],
)
def test_a_pasted_address_redirects_to_the_page(site, given, page):
    reply = site.get(f"/{quote(given)}?format=turtle")
    assert (reply.status_code, reply.location) == (302, f"/{page}?format=turtle")
    assert site.get(reply.location).status_code == 200


@pytest.mark.parametrize(
    ("name", "status"),
    [
        ("10.5072/end.", 200),
        (EEL.upper(), 200),
        (f"doi:{EEL}", 200),
        (f"https://doi.org/{EEL}", 200),
        (f"hdl:{HANDLE}", 200),
        ("10.5072/none.", 404),
        (f"{RE3DATA_ID}.", 404),
    ],
)
def test_a_records_own_name_and_an_unknown_one_are_not_redirected(site, name, status):
    assert site.get(f"/datasets/{name}").status_code == status


@pytest.mark.parametrize("given", [f" DOI {EEL}\u200b ", f"{RE3DATA_ID}\u00ad "])
def test_a_command_takes_a_pasted_identifier(catalog, given):
    catalog.ingest(dataset("eel-count").encode(), REPOSITORY)
    assert invoke("withdraw", given, "--store", catalog.path).exit_code == 0
    assert len(catalog) == 1


def test_a_command_only_suggests_dropping_a_dot(catalog):
    catalog.ingest(dataset("eel-count").encode())
    result = invoke("withdraw", f"doi:{EEL}.", "--store", catalog.path)
    assert (result.exit_code, len(catalog)) == (2, 1)
    assert f'did you mean "{EEL}"?' in result.stderr
