import pytest
from lxml import etree

from radar_rdf.mappings.datacite import MAPPING
from radar_rdf.schemas import describe
from radar_rdf.writing.formats import FORMATS
from tests.commands import convert, reported
from tests.samples import doi, line_of, record, related, tag, xml

SWHID = "swh:1:cnt:" + "0" * 40


def found(result, path):
    return etree.fromstring(result.stdout_bytes).xpath(path, namespaces={"d": MAPPING.namespace})


def test_a_plain_record_loses_nothing():
    result = convert(xml(identifier=doi("10.5072/Plain")), "datacite")
    assert (result.exit_code, result.stderr) == (0, "")
    assert found(result, "d:identifier/text()") == ["10.5072/Plain"]
    assert found(result, "d:language/text()") == ["de"]
    assert found(result, "//d:rights/@rightsIdentifier") == ["CC-BY-4.0"]
    assert FORMATS["datacite"].holds(describe(record(xml())))


@pytest.mark.parametrize(
    ("field", "content", "path", "expected"),
    [
        ("publishers",         tag("publishers", tag("publisher", "A") + tag("publisher", "B")), "//*[@contributorType='Distributor']/*/text()", "B"),
        ("relatedIdentifiers", related("21.1/a", "ePIC"),                    "//@relatedIdentifierType",                    "Handle"),
        ("relatedIdentifiers", related("https://raid.org/10.1/a", "RAiD"),   "//@relatedIdentifierType",                    "URL"),
        ("relatedIdentifiers", related(SWHID, "SWHID"),                      "//d:relatedIdentifier/text()",                f"https://archive.softwareheritage.org/{SWHID}"),
        ("software",           tag("software", tag("softwareType", tag("softwareName", "R", softwareVersion="4"), type="Other")),
                                                                             "//*[@descriptionType='TechnicalInfo']/text()", "Software (Other): R 4"),
    ],
)  # fmt: skip
def test_what_datacite_lacks_takes_its_nearest_form(field, content, path, expected):
    result = convert(xml(**{field: content}), "datacite")
    assert found(result, path) == [expected]
    assert reported(result) == [(line_of(field), "warning", "nearest-form")]


@pytest.mark.parametrize(
    ("field", "content", "gone"),
    [
        ("relatedIdentifiers", related("nonsense", "SWHID"), "nonsense"),
        ("productionYear", tag("productionYear", "unknown"), "unknown"),
        ("keywords", tag("keywords", tag("keyword", "a", classificationCode="50%")), "50%"),
    ],
)
def test_what_has_no_form_is_reported(field, content, gone):
    result = convert(xml(**{field: content}), "datacite", "--no-validate")
    assert gone not in result.stdout
    assert gone in result.stderr
    assert reported(result) == [(line_of(field), "warning", "not-carried")]


@pytest.mark.parametrize(
    ("fields", "line"),
    [
        ({"identifier": tag("identifier", "RADAR/1", identifierType="RADAR")}, 2),
        ({"publicationYear": ""}, 1),
    ],
)
def test_no_doi_or_year_is_an_error(fields, line):
    result = convert(xml(**fields), "datacite", "--no-validate")
    assert (result.exit_code, reported(result)) == (1, [(line, "error", "datacite-required")])
    assert found(result, "//d:title/text()") == ["River levels"]
    assert not FORMATS["datacite"].holds(describe(record(xml(**fields))))


def test_a_files_record_is_not_written():
    result = convert(b"<radarFile/>", "datacite")
    assert (result.exit_code, result.stdout) == (1, "")
    assert (1, "error", "wrong-format") in reported(result)
