"""The one name that is shown for an organisation that records name in several ways."""

import pytest
from lxml import html

from radar_rdf.sparql.library import questions
from tests.checks import select
from tests.samples import ROR, creator, doi, tag, xml

UNIVERSITY = "Weirford University"


def published(name, *publishers, identified=True, **fields):
    ids = {"nameIdentifierScheme": "ROR", "nameIdentifier": ROR} if identified else {}
    given = "".join(tag("publisher", publisher, **ids) for publisher in publishers)
    return xml(identifier=doi(f"10.5072/{name}"), publishers=tag("publishers", given), **fields)


def working_at(*departments):
    ids = {"affiliationIdentifierScheme": "ROR", "affiliationIdentifier": ROR}
    people = (
        creator(f"Reed, {number}", tag("creatorAffiliation", department, **ids))
        for number, department in enumerate(departments)
    )
    return tag("creators", "".join(people))


def funded_by(name):
    funder = tag("funderName", name) + tag("funderIdentifier", f"https://ror.org/{ROR}", type="ROR")
    return tag("fundingReferences", tag("fundingReference", funder))


def facet(client, **parameters):
    page = html.fromstring(client.get("/datasets", query_string=parameters).text)
    links = page.xpath("//section[h2 = 'Publisher']//a")
    return [(link.findtext("span[1]"), link.findtext("span[2]")) for link in links]


def answer(client, name):
    return select(client, questions()[f"datasets-by-{name}"].text)


def test_it_counts_once_under_its_commonest_name_in_a_role_of_its_own(site_of):
    client = site_of(
        published("a", "Univ. Weirford", UNIVERSITY, creators=working_at(*["Eel Lab"] * 4)),
        published("b", "Academy of Weirford", fundingReferences=funded_by(UNIVERSITY)),
        published("c", "Uni Weirford", fundingReferences=funded_by("A Weirford Fund")),
    )
    assert facet(client) == answer(client, "institution") == [(UNIVERSITY, "3")]
    assert answer(client, "funder") == [(UNIVERSITY, "2")]
    assert answer(client, "affiliation") == [(UNIVERSITY, "1")]
    assert facet(client, q="academy") == [(UNIVERSITY, "1")]


def test_a_mention_as_a_funder_counts_once_on_any_server(site_of, catalog, outside):
    embedded = site_of(
        published("a", UNIVERSITY, creators=working_at(*["Eel Lab"] * 3)),
        published("b", UNIVERSITY, fundingReferences=funded_by("A Weirford Fund")),
    )
    assert outside.sync(catalog.path, "urn:test:names").exit_code == 0
    for client in (embedded, site_of(**outside.settings("urn:test:names"))):
        assert answer(client, "funder") == answer(client, "affiliation") == [(UNIVERSITY, "1")]


def test_with_no_other_name_it_has_its_commonest_affiliation(site_of):
    client = site_of(xml(creators=working_at("Dam Unit", "Eel Lab", "Eel Lab")))
    assert answer(client, "affiliation") == [("Eel Lab", "1")]
    page = html.fromstring(client.get("/datasets/10.5072/plain").text)
    assert page.xpath("//*[@class = 'affiliation']/*[@class = 'name']/text()") == [
        "Dam Unit",
        *["Eel Lab"] * 2,
    ]


@pytest.mark.parametrize(
    ("name", "count"), [(UNIVERSITY, "4"), ("Uni Weirford", "3"), ("Eel Lab", None)]
)
def test_the_filter_takes_any_of_its_own_names(site_of, name, count):
    client = site_of(
        published("a", UNIVERSITY, creators=working_at("Eel Lab")),
        published("b", UNIVERSITY),
        published("c", "Uni Weirford"),
        published("d", UNIVERSITY, identified=False),
    )
    assert facet(client, publisher=name) == ([(UNIVERSITY, count)] if count else [])


def test_the_name_follows_changes_and_withdrawals(site_of, catalog):
    client = site_of(published("a", "Old"), published("b", "Old"), published("c", "Recent"))
    assert facet(client) == [("Old", "3")]
    catalog.ingest(published("a", "Recent"))
    assert facet(client) == [("Recent", "3")]
    catalog.withdraw("10.5072/a")
    catalog.withdraw("10.5072/c")
    assert facet(client) == [("Old", "1")]
