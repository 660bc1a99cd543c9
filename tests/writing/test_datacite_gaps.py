"""What DataCite would refuse is left out, or takes another form."""

import pytest
from lxml import etree

from tests.commands import convert, reported
from tests.samples import line_of, place, position, related, tag, xml


def datacite(**fields):
    return convert(xml(**fields), "datacite", "--no-validate")


def found(result, path):
    return etree.fromstring(result.stdout_bytes).xpath(path)


UNUSABLE = {
    "alternateIdentifiers": tag("alternateIdentifier", alternateIdentifierType="Shelf"),
    "additionalTitles": tag("additionalTitle", "A", additionalTitleType="Nickname"),
    "descriptions": tag("description", descriptionType="Abstract"),
    "keywords": tag("keyword"),
    "geoLocations": tag("geoLocation"),
    "dataSources": tag("dataSource", dataSourceDetail="Other"),
    "software": tag("softwareType", type="Other"),
    "processing": tag("dataProcessing"),
    "relatedInformations": tag("relatedInformation"),
}


@pytest.mark.parametrize(
    ("field", "content"),
    [
        *((field, tag(field, entry)) for field, entry in UNUSABLE.items()),
        ("relatedIdentifiers", related("")),
    ],
    ids=[*UNUSABLE, "relatedIdentifiers"],
)
def test_an_entry_without_a_text_or_a_known_type_leaves_no_element(field, content):
    assert datacite(**{field: content}).stdout == datacite(**{field: ""}).stdout != ""


def test_a_point_without_a_name_has_no_empty_place():
    result = datacite(geoLocations=place(position("geoLocationPoint", "1", "2")))
    inside = found(result, "//*[local-name() = 'geoLocation']/*")
    assert [etree.QName(element).localname for element in inside] == ["geoLocationPoint"]


def test_a_contributor_who_funds_is_a_funding_reference():
    funder = tag("contributor", tag("contributorName", "Flood Fund"), contributorType="Funder")
    result = datacite(contributors=tag("contributors", funder))
    assert found(result, "//*[local-name() = 'funderName']/text()") == ["Flood Fund"]
    assert found(result, "//@contributorType") == ["RightsHolder"]
    assert reported(result) == [(line_of("contributors"), "warning", "nearest-form")]


@pytest.mark.parametrize(
    ("attributes", "schemes"),
    [
        ({"nameIdentifierScheme": "Other"}, []),
        ({"nameIdentifier": "https://ror.org/0zz5nd293"}, ["ROR"]),
        ({"nameIdentifier": "staff 7"}, ["Other"]),
    ],
    ids=["scheme alone", "known identifier alone", "other identifier alone"],
)
def test_a_rights_holders_identifier_and_scheme_are_written_together(attributes, schemes):
    result = datacite(rightsHolders=tag("rightsHolders", tag("rightsHolder", "A", **attributes)))
    assert (found(result, "//@nameIdentifierScheme"), reported(result)) == (schemes, [])
