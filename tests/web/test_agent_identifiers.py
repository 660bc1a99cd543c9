from lxml import html

from tests.samples import creator, tag, xml


def test_an_identifier_that_is_not_valid_is_shown_as_written_and_is_no_link(site_of):
    given = tag("nameIdentifier", "0000-12", nameIdentifierScheme="ORCID")
    given += tag("nameIdentifier", "staff 7", nameIdentifierScheme="Other")
    client = site_of(xml(creators=tag("creators", creator("Roe, Jo", given))))
    [shown] = html.fromstring(client.get("/datasets/10.5072/plain").text).xpath("//header/ol/li")
    assert " ".join(shown.text_content().split()) == "Roe, Jo (ORCID 0000-12) (staff 7)"
    assert shown.xpath(".//a") == []
