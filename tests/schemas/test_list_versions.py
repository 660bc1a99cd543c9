"""Which values each version of a schema has in its lists."""

import pytest

from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.schemas.radar.schema import WITH_XSD

# The number of values in RADAR 09, and those that later versions added.
RADAR = {
    "additionalTitleType":   (3,   {"9.1": "Other"}),
    "contributorType":       (19,  {"9.1": "Supervisor", "9.2": "Translator"}),
    "country":               (249, {}),
    "dataSourceDetail":      (7,   {"9.1": "Survey"}),
    "descriptionType":       (7,   {"9.3": "VersionNotes"}),
    "funderIdentifierType":  (4,   {"9.1": "ROR"}),
    "identifierType":        (3,   {}),
    "language":              (185, {}),
    "relatedIdentifierType": (18,  {"9.1": "ePIC w3id", "9.2": "CSTR RRID", "9.3": "RAiD SWHID"}),
    "relationType":          (25,  {"9.1": "Describes HasVersion IsDescribedBy IsObsoletedBy IsPublishedIn IsRequiredBy IsVersionOf Obsoletes Requires",
                                    "9.2": "Collects HasTranslation IsCollectedBy IsTranslationOf"}),
    "resourceType":          (14,  {"9.2": "ComputationalNotebook DataPaper Instrument Project Standard"}),
    "softwareType":          (4,   {}),
    "subjectArea":           (32,  {}),
}  # fmt: skip
RE3DATA = {
    "contentType": 22,
    "dataAccessRestriction": 4,
    "dataAccessType": 4,
    "dataUploadRestriction": 5,
    "dataUploadType": 3,
    "databaseAccessRestriction": 3,
    "databaseAccessType": 3,
    "dfg2020": 278,
    "dfg2024": 281,
    "institutionCountry": 251,
    "institutionType": 2,
    "providerType": 2,
    "relatedRepositoryType": 2,
    "repositoryType": 6,
    "responsibilityType": 3,
}


def values(name, version):
    return {concept.notation for concept in controlled_list(name).allowed_in(version)}


@pytest.mark.parametrize("name", RADAR)
def test_a_list_grows_by_what_each_version_added(name):
    size, added = RADAR[name]
    expected = values(name, "09")
    assert len(expected) == size
    for version in WITH_XSD[1:]:
        new = set(added.get(version, "").split())
        assert not new & expected
        expected |= new
        assert values(name, version) == expected, version


def test_9_1_added_the_licences_for_software_and_databases():
    assert [len(values("rights", v)) for v in ("09", "9.1", "9.2", "9.3")] == [9, 22, 22, 22]
    added = values("rights", "9.1") - values("rights", "09")
    assert {"MIT License", "Open Database License (ODC-ODbL)"} <= added


def test_re3datas_lists_are_whole():
    assert {name: len(controlled_list(f"re3data/{name}").concepts) for name in RE3DATA} == RE3DATA
