"""Each element and attribute of a full record is spoilt in turn. One fault is one finding."""

import pytest
from lxml import etree

from tests.mutations import all_mutations, mutated
from tests.samples import FULL, REPOSITORY, ROOT, faults

# In these tables, a name without "@" is an element.
NEEDED = """
    identifier identifier@identifierType alternateIdentifier
    alternateIdentifier@alternateIdentifierType relatedIdentifier@relatedIdentifierType
    relatedIdentifier@relationType creators creatorName nameIdentifier@nameIdentifierScheme
    contributor@contributorType contributorName title additionalTitle@additionalTitleType
    description@descriptionType publishers productionYear publicationYear subjectAreas
    controlledSubjectAreaName additionalSubjectAreaName resource resource@resourceType latitude
    longitude southWestPoint northEastPoint dataSource@dataSourceDetail softwareType@type
    softwareName softwareName@softwareVersion alternativeSoftwareName@alternativeSoftwareVersion
    rights controlledRights rightsHolders relatedInformation funderName
"""
REPEATABLE = """
    alternateIdentifier relatedIdentifier creator nameIdentifier contributor additionalTitle
    description keyword publisher subjectArea geoLocation dataSource softwareType softwareName
    alternativeSoftwareName dataProcessing rightsHolder relatedInformation fundingReference
"""
MAY_BE_EMPTY = """
    resource geoLocationRegion additionalRights relatedInformation@relatedInformationType
    fundingReferences version
"""
FREE_TEXT = """
    alternateIdentifier alternateIdentifier@alternateIdentifierType creatorName givenName
    familyName creatorAffiliation creatorAffiliation@affiliationIdentifierScheme contributorName
    contributorAffiliation contributorAffiliation@affiliationIdentifierScheme title additionalTitle
    description keyword keyword@classificationCode keyword@ontologyId publisher
    additionalSubjectAreaName resource geoLocationRegion dataSource softwareName
    softwareName@softwareVersion alternativeSoftwareName
    alternativeSoftwareName@alternativeSoftwareVersion dataProcessing additionalRights rightsHolder
    relatedInformation relatedInformation@relatedInformationType funderName awardNumber awardTitle
    version
"""
IN_ANY_ORDER = """
    alternateIdentifier relatedIdentifier creator contributor additionalTitle description keyword
    publisher subjectArea geoLocation latitude longitude southWestPoint northEastPoint dataSource
    softwareType dataProcessing rightsHolder relatedInformation fundingReference
"""
# Of the example's elements. There may be two of providerType, and a second grant is a warning.
REPEATABLE_IN_RE3DATA = """
    repository additionalName repositoryIdentifier description repositoryContact type
    repositoryLanguage relatedRepository subject contentType providerType keyword institution
    institutionAdditionalName responsibilityType institutionIdentifier policy fundingInformation
    funderIdentifier grantIdentifier databaseLicense dataAccess dataAccessRestriction dataLicense
    dataUpload dataUploadRestriction dataUploadLicense software api pidSystem citationReference
    metrics aidSystem qualityManagementMeasure certificate profile metadataStandard syndication
"""
# Emptied, each of these lacks two things, and has a finding for each.
PAIRS = {"geoLocationPoint", "geoLocationBox", "southWestPoint", "northEastPoint"}


def spoilt(path, how):
    """The name, the findings and the lines to blame, for each name under each kind of parent."""
    source = path.read_bytes()
    elements = list(etree.fromstring(source).iter("{*}*"))
    chosen = {}
    for mutation in (mutation for mutation in all_mutations(source) if mutation.how == how):
        element = elements[mutation.element]
        name = "@".join(filter(None, [etree.QName(element).localname, mutation.attribute]))
        parent = element.getparent()
        chosen.setdefault((name, parent.tag), []).append((len(parent), mutation))
    for (name, _), mutations in chosen.items():
        _, with_most_siblings = max(mutations, key=lambda pair: pair[0])
        data, lines = mutated(source, with_most_siblings)
        yield name, faults(data), lines


@pytest.mark.parametrize(
    ("how", "harmless"),
    [
        ("misspelt", ""),
        ("doubled", REPEATABLE),
        ("emptied", MAY_BE_EMPTY),
        ("garbled", FREE_TEXT),
        ("moved", IN_ANY_ORDER),
    ],
    ids=["misspelt", "doubled", "emptied", "garbled", "moved"],
)
def test_a_spoilt_field_is_one_documented_finding_on_its_line(how, harmless):
    outcomes = list(spoilt(FULL, how))
    assert {name for name, found, _ in outcomes if not found} == set(harmless.split())
    assert_well_reported(outcomes, how)


def test_only_a_needed_field_is_missed():
    outcomes = list(spoilt(FULL, "removed"))
    assert {name for name, found, _ in outcomes if found} == set(NEEDED.split())
    assert_well_reported(outcomes, "removed")


def assert_well_reported(outcomes, how):
    documented = (ROOT / "docs" / "rules.md").read_text(encoding="utf-8")
    reported = [(name, found, lines) for name, found, lines in outcomes if found]
    assert len(reported) > 30
    for name, found, lines in reported:
        assert len(found) == (2 if how == "emptied" and name in PAIRS else 1), name
        assert all(f"| `{finding.rule}` |" in documented for finding in found), name
        if found[0].rule == "unexplained-other":  # which points at the "Other" beside the gap
            assert found[0].value == "Other"
        else:
            assert {finding.line for finding in found} <= lines, name


def test_a_repository_may_repeat_only_some_elements():
    accepted = {
        name
        for name, found, _ in spoilt(REPOSITORY, "doubled")
        if all(finding.severity != "error" for finding in found)
    }
    assert accepted == set(REPEATABLE_IN_RE3DATA.split())
