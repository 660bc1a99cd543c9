"""The `profile` parameter of Accept."""

import pytest

from tests.checks import page_of
from tests.samples import FULL, record

PAGE = page_of(record(FULL))
JSON_LD = "application/ld+json"
COMPACTED = "http://www.w3.org/ns/json-ld#compacted"
DCAT_AP = "http://data.europa.eu/r5r/"
TURTLE = "text/turtle; charset=utf-8"


@pytest.mark.parametrize(
    ("accept", "query", "content_type"),
    [
        ("text/turtle;profile=record", "turtle&profile=record", f'{TURTLE}; profile="record"'),
        (f"text/turtle; Profile={DCAT_AP};q=0.5", "turtle&profile=dcat", f'{TURTLE}; profile="{DCAT_AP}"'),
        ('text/turtle;profile="euro_dcat_ap_2"', "turtle&profile=dcat", f'{TURTLE}; profile="{DCAT_AP}"'),
        ('text/turtle;profile="https://semiceu.github.io/DCAT-AP/releases/3.0.0/"', "turtle&profile=dcat", f'{TURTLE}; profile="{DCAT_AP}"'),
        (f'{JSON_LD};profile="{COMPACTED} https://schema.org"', "jsonld&profile=schemaorg", f'{JSON_LD}; profile="https://schema.org"'),
        (f'{JSON_LD};profile="{COMPACTED}"', "jsonld", JSON_LD),
        ('text/turtle;profile="<a>,b", text/turtle;profile=dcat;q=0.1', "turtle&profile=dcat", f'{TURTLE}; profile="dcat"'),
        ("text/turtle;profile=dcat;q=0.4, text/turtle;profile=record;q=0.6", "turtle&profile=record", f'{TURTLE}; profile="record"'),
        ("*/*, text/turtle;profile=dcat, text/html;q=0.1", "turtle&profile=dcat", f'{TURTLE}; profile="dcat"'),
        ("text/turtle;profile=dcat;q=0, text/turtle;q=0.5", "turtle", TURTLE),
        (f"text/turtle, {JSON_LD};profile=dcat;q=0.5", "turtle", TURTLE),
        ("application/x-bibtex;profile=dcat", "bibtex", "application/x-bibtex"),
    ],
)  # fmt: skip
def test_it_chooses_the_profile_and_the_reply_names_it(client, accept, query, content_type):
    reply = client.get(PAGE, headers={"Accept": accept})
    assert reply.data == client.get(f"{PAGE}?format={query}").data
    assert (reply.content_type, reply.headers["Vary"]) == (content_type, "Accept")


def test_the_address_counts_for_more(client):
    reply = client.get(f"{PAGE}?profile=record", headers={"Accept": "text/turtle;profile=dcat"})
    assert reply.data == client.get(f"{PAGE}?profile=record&format=turtle").data
    assert reply.content_type == TURTLE


@pytest.mark.parametrize("path", [PAGE, "/"])
def test_each_profile_has_its_own_etag(client, path):
    dcat = client.get(path, headers={"Accept": "text/turtle;profile=dcat"})
    assert ("dcat:" in dcat.text, "schema:" in dcat.text) == (True, False)
    for profile, status in (("dcat", 304), ("schemaorg", 200)):
        asked = {"Accept": f"text/turtle;profile={profile}", "If-None-Match": dcat.headers["ETag"]}
        assert client.get(path, headers=asked).status_code == status


@pytest.mark.parametrize(("profile", "stated"), [("dcat", '; profile="dcat"'), ("record", "")])
def test_the_catalog_names_only_the_profile_that_it_has(client, profile, stated):
    reply = client.get("/catalog", headers={"Accept": f"text/turtle;profile={profile}"})
    assert reply.content_type == TURTLE + stated
