"""The JSON of RADAR's REST API."""

import json

import pytest

import radar_rdf
from radar_rdf.model.record import Home
from radar_rdf.reading.documents import read_again
from tests.samples import ABSTRACT, EXAMPLES_FOLDER, xml

PLAIN = {
    "title": "River levels",
    "identifier": {"value": "10.5072/plain", "identifierType": "DOI"},
    "creators": {"creator": [{"creatorName": "Größe, Zoë", "nameIdentifier": []}]},
    "contributors": None,
    "descriptions": {"description": [{"value": ABSTRACT, "descriptionType": "ABSTRACT"}]},
    "keywords": {"keyword": [{"value": "rivers"}]},
    "publishers": {"publisher": [{"value": "Water Board"}]},
    "productionYear": 2020,
    "publicationYear": "2021",
    "language": "DEU",
    "subjectAreas": {"subjectArea": [{"controlledSubjectAreaName": "GEOGRAPHY"}]},
    "resource": {"resourceType": "DATASET"},
    "rights": {"controlledRights": "CC_BY_4_0_ATTRIBUTION"},
    "rightsHolders": {"rightsHolder": [{"value": "Water Board"}]},
}
PRIVATE = {"responsibleEmail": "secret@example.org", "archiveCreator": "secretä"}


def reply(metadata=PLAIN, **keys):
    return {"technicalMetadata": PRIVATE, "descriptiveMetadata": metadata} | keys


def encoded(value, **options):
    return json.dumps(value, **options).encode()


def faults(data):
    return [finding for finding in radar_rdf.validate(data).findings if not finding.is_advice]


@pytest.mark.parametrize("value", [PLAIN, reply(), {"totalHits": 1, "data": [reply()]}])
def test_it_gives_the_graph_and_the_findings_of_the_xml(value):
    assert set(radar_rdf.lift(encoded(value))) == set(radar_rdf.lift(xml()))
    rules = [
        [f.rule for f in radar_rdf.validate(data).findings] for data in (encoded(value), xml())
    ]
    assert sorted(rules[0]) == sorted(rules[1])


@pytest.mark.parametrize(
    ("keys", "rule", "field", "suggestion"),
    [
        ({"resource": {"resourceType": "PHYSICAL_OBJEKT"}}, "resource-type", "resourceType", "PHYSICAL_OBJECT"),
        ({"rights": {"controlledRights": "ODbL-1.0"}}, "spelling", "controlledRights", "OPEN_DATABASE_LICENSE_ODC_O_DB_L"),
        ({"language": "GER"}, "spelling", "language", "DEU"),
        ({"title": None, "titel": "A"}, "unknown-element", "titel", "title"),
        ({"resource": {"resourceTyp": "DATASET"}}, "unknown-attribute", "resourceTyp", "resourceType"),
        ({"title": None, "Title": "A"}, "name", "title", "title"),
        ({"version": "null"}, "placeholder", "version", None),
        ({"version": True}, "json-type", "version", None),
        ({"keywords": {"keyword": ["rivers"]}}, "json-type", "keyword", None),
        ({"keywords": [{"value": "rivers"}]}, "wrapper", "keyword", None),
    ],
)  # fmt: skip
def test_one_fault_is_one_finding_in_the_terms_of_the_json(keys, rule, field, suggestion):
    [finding] = faults(encoded(PLAIN | keys))
    assert (finding.rule, finding.field, finding.suggestion) == (rule, field, suggestion)


def test_the_declared_version_holds_and_is_kept():
    notes = {"description": [{"value": ABSTRACT, "descriptionType": "VERSION_NOTES"}]}
    technical = {"schema": {"key": "RDDM", "version": "9.1"}}
    data = encoded(reply(PLAIN | {"descriptions": notes}, technicalMetadata=technical), indent=1)
    [finding] = faults(data)
    assert '"VERSION_NOTES"' in finding.message
    assert "VERSION_NOTES" in finding.source_line
    assert radar_rdf.read(radar_rdf.read(data)[0].source)[0].schema == "RADAR 9.1"


@pytest.mark.parametrize("value", [reply(PLAIN | {"title": ""}), PLAIN | PRIVATE])
def test_nothing_personal_is_quoted_or_kept(value):
    text = json.dumps(value, ensure_ascii=False)
    saved = (text.encode(), text.encode("cp1252"), text[:-1].encode())
    findings = radar_rdf.validate(*saved).findings
    assert findings
    assert "secret" not in "".join(f"{f!r}{f.source_line}" for f in findings)
    [record] = radar_rdf.read(saved[0])
    assert b"secret" not in record.source
    assert "secret" not in str(vars(record.source_text))


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ({"state": "PENDING"}, 'its state is "PENDING"'),
        ({"state": "ARCHIVED"}, 'its state is "ARCHIVED"'),
        ({"state": "PUBLISHED", "technicalMetadata": {"blocked": True}}, "it is blocked"),
        ({"technicalMetadata": {"access": "PRIVATE"}}, 'its access is "PRIVATE"'),
        ({}, None),
    ],
)
def test_only_a_published_dataset_has_a_home(keys, reason):
    [record] = radar_rdf.read(encoded(reply(id="abc", **keys)))
    for one in (record, read_again(record.source, "a", "9.3")):
        assert (one.unpublished, one.home) == (reason, None)


@pytest.mark.parametrize(
    ("upload", "page", "download"),
    [
        (None, "www.radar-service.eu", "www.radar-service.eu"),
        ("https://a.radar-service.eu/x", "www.radar-service.eu", "a.radar-service.eu"),
        ("https://radar.example.org/x", "radar.example.org", "radar.example.org"),
    ],
)
def test_the_id_gives_the_landing_page_and_the_download(upload, page, download):
    [record] = radar_rdf.read(encoded(reply(id="abc", state="PUBLISHED", uploadUrl=upload)))
    assert read_again(record.source, "a", "9.3").home == Home(
        f"https://{page}/radar/en/dataset/abc",
        f"https://{download}/radar-backend/archives/abc/versions/1/content",
        "application/x-tar",
    )


def test_a_file_is_told_by_its_name_even_if_that_is_null():
    [record] = radar_rdf.read(encoded(reply({"title": "a.csv"}, fileName=None)))
    assert read_again(record.source, "a", "9.3").element_name == "radarFile"


def test_the_examples_have_no_fault():
    report = radar_rdf.validate(EXAMPLES_FOLDER / "json", draft=True)
    assert (report.records, [f for f in report.findings if not f.is_advice]) == (2, [])


def test_a_dataset_under_embargo_has_a_page_and_no_download():
    given = reply(
        id="abc", state="PUBLISHED", technicalMetadata={"embargoEndingDate": "2035-01-01"}
    )
    [record] = radar_rdf.read(encoded(given))
    for one in (record, read_again(record.source, "a", "9.3")):
        assert (one.home.page.endswith("/abc"), one.home.download) == (True, "")
