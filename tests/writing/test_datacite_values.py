"""Each value of RADAR's lists is written as one that DataCite 4.6 has."""

import pytest
from lxml import etree

from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.schemas.radar.schema import NEWEST
from tests.commands import convert
from tests.samples import tag, xml

# A list, the field that holds it, an entry with "{}" for the value, and DataCite's attribute.
PLACES = {
    "additionalTitleType":   ("additionalTitles",   tag("additionalTitle", "A", additionalTitleType="{}"), "titleType"),
    "contributorType":       ("contributors",       tag("contributor", tag("contributorName", "A"), contributorType="{}"), "contributorType"),
    "descriptionType":       ("descriptions",       tag("description", "A", descriptionType="{}"), "descriptionType"),
    "funderIdentifierType":  ("fundingReferences",  tag("fundingReference", tag("funderName", "A") + tag("funderIdentifier", "1", type="{}")), "funderIdentifierType"),
    "relatedIdentifierType": ("relatedIdentifiers", tag("relatedIdentifier", "1", relatedIdentifierType="{}", relationType="Cites"), "relatedIdentifierType"),
    "relationType":          ("relatedIdentifiers", tag("relatedIdentifier", "10.5072/a", relatedIdentifierType="DOI", relationType="{}"), "relationType"),
    "resourceType":          ("resource",           tag("resource", "A", resourceType="{}"), "resourceTypeGeneral"),
}  # fmt: skip
# Every other value keeps its name.
RENAMED = {
    "descriptionType": {
        "Method": "Methods",
        "Object": "Other",
        "TechnicalRemarks": "TechnicalInfo",
        "VersionNotes": "Other",
    },
    "funderIdentifierType": {"CrossRefFunder": "Crossref Funder ID"},
    "relatedIdentifierType": {"ePIC": "Handle"},
}
WRITTEN_AS_ADDRESSES = {"RAiD", "SWHID"}


def written(name, value):
    field, entry, attribute = PLACES[name]
    content = entry.format(value) if field == "resource" else tag(field, entry.format(value))
    result = convert(xml(**{field: content}), "datacite", "--no-validate")
    return etree.fromstring(result.stdout_bytes).xpath(f"string(//@{attribute})")


@pytest.mark.parametrize("name", PLACES)
def test_a_value_keeps_its_name_or_takes_datacites(name):
    values = {c.notation for c in controlled_list(name).allowed_in(NEWEST)} - WRITTEN_AS_ADDRESSES
    expected = {value: value for value in values} | RENAMED.get(name, {})
    assert {value: written(name, value) for value in values} == expected
