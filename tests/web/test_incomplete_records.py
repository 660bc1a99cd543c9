"""Landing pages of records that pass with a warning."""

from lxml import html

from tests.samples import creator, tag, xml


def test_an_identifier_that_is_not_valid_is_shown_as_written_and_is_no_link(site_of):
    given = tag("nameIdentifier", "0000-12", nameIdentifierScheme="ORCID")
    given += tag("nameIdentifier", "staff 7", nameIdentifierScheme="Other")
    client = site_of(xml(creators=tag("creators", creator("Roe, Jo", given))))
    [shown] = html.fromstring(client.get("/datasets/10.5072/plain").text).xpath("//header/ol/li")
    assert " ".join(shown.text_content().split()) == "Roe, Jo (ORCID 0000-12) (staff 7)"
    assert shown.xpath(".//a/text()") == ["Roe, Jo"]


def test_an_archived_record_has_a_page_without_a_publication_year(site_of):
    archived = xml(
        identifier=tag("identifier", "RADAR/1", identifierType="RADAR"), publicationYear=""
    )
    client = site_of(archived)
    [address] = html.fromstring(client.get("/datasets").text).xpath("//a[. = 'River levels']/@href")
    shown = html.fromstring(client.get(address).text)
    assert shown.find_class("eyebrow")[0].text_content().strip() == "Dataset"
    assert shown.xpath("//meta[@name = 'DC.date']/@content") == []
