"""The tags that Zotero's "Embedded Metadata" translator reads."""

from lxml import html

from tests.samples import abstract, creator, tag, xml


def tags_of(client, path="/datasets/10.5072/plain"):
    tags = {}
    for meta in html.fromstring(client.get(path).text).xpath("/html/head/meta[@content]"):
        tags.setdefault(meta.get("name") or meta.get("property"), []).append(meta.get("content"))
    return tags


def test_a_landing_page_is_a_dataset_with_its_whole_abstract(site_of):
    long = 'Eels <5 cm & "elvers".\n\n' + "They were counted at the weir. " * 200 + "The end."
    parts = tag("givenName", "Ida Mae") + tag("familyName", "van Reed")
    creators = creator("Ida Mae van Reed", parts) + creator("Eel Watch") + creator("Ash, Bo")
    source = xml(
        creators=tag("creators", creators),
        descriptions=abstract(long),
        version="<version>2.1</version>",
    )
    tags = tags_of(site_of(source))
    expected = {
        "z:itemType": ["dataset"],
        "og:type": None,
        "og:description": [long],
        "DCTERMS.abstract": [long],
        "DC.title": ["River levels"],
        "bib:authors": ["van Reed, Ida Mae", "Eel Watch,", "Ash, Bo"],
        "DC.creator": ["Ida Mae van Reed", "Eel Watch", "Ash, Bo"],
        "citation_doi": ["10.5072/plain"],
        "DC.publisher": ["Water Board"],
        "DC.date": ["2021"],
        "z:versionNumber": ["2.1"],
        "DC.rights": ["https://creativecommons.org/licenses/by/4.0/"],
        "DC.language": ["de"],
        "DC.subject": ["rivers"],
    }
    assert {name: tags.get(name) for name in expected} == expected


def test_a_short_abstract_is_not_padded_and_a_handle_is_no_doi(site_of):
    handle = tag("identifier", "20.500.99999/eels", identifierType="Handle")
    client = site_of(xml(identifier=handle, descriptions=abstract("Eels.")))
    tags = tags_of(client, "/datasets/20.500.99999/eels")
    assert (tags["og:description"], tags.get("citation_doi")) == (["Eels."], None)


def test_the_home_page_is_a_website(client):
    tags = tags_of(client, "/")
    assert (tags["og:type"], tags["og:description"]) == (["website"], tags["description"])
