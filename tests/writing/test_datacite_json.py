"""DataCite's JSON says what our DataCite XML says, or a finding tells the difference."""

import json

import pytest
from hypothesis import Phase, given, settings

import radar_rdf
from radar_rdf.schemas import describe
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS
from tests.commands import convert, invoke, reported
from tests.round_trips import statements
from tests.samples import DATACITE, ORCID, RECORDS, line_of, record, tag, xml
from tests.strategies import documents
from tests.writing import test_writing_datacite as datacite
from tests.writing.test_writing_datacite import resource, spoilt

JSON = FORMATS["datacite-json"]
_POINT = "<pointLongitude>{}</pointLongitude><pointLatitude>2</pointLatitude>"


def write(read):
    """The JSON, the findings that the XML does not have too, and the XML."""
    as_json, as_xml = (row.write(describe(read), Wanted()) for row in (JSON, FORMATS["datacite"]))
    return (
        as_json.body,
        [one for one in as_json.findings if one not in as_xml.findings],
        as_xml.body,
    )


def assert_reads_back(read):
    body, changes, as_xml = write(read)
    again = record(body)
    assert changes or statements(again) == statements(record(as_xml))
    assert {one.rule for one in again.findings}.isdisjoint({"name", "json-type", "unknown-element"})
    return body


def located(content):
    return tag("geoLocations", tag("geoLocation", content))


def item(content):
    one = tag("relatedItem", content, relatedItemType="Text", relationType="HasMetadata")
    return tag("relatedItems", one)


def with_item(**keys):
    return [{"relatedItemType": "Text", "relationType": "HasMetadata", **keys}]


@settings(max_examples=15, phases=[Phase.generate])
@given(spoilt())
def test_any_datacite_record_reads_back_as_its_xml_does(source):
    # Nearly each has a change to report, so the second pass is the one that compares the graphs.
    settled = record(assert_reads_back(record(source)))
    assert write(settled)[1] == []
    assert_reads_back(settled)


@settings(max_examples=4, phases=[Phase.generate])
@given(documents(full=False))
def test_any_radar_record_reads_back_as_its_xml_does(source):
    assert_reads_back(record(source))


def test_a_plain_record_is_the_attributes_alone():
    assert json.loads(write(record(resource()))[0]) == {
        "doi": "10.5072/ice",
        "creators": [{"name": "Mill"}],
        "titles": [{"title": "Ice"}],
        "publisher": {"name": "Weir"},
        "publicationYear": "2024",
        "types": {"resourceTypeGeneral": "Dataset"},
        "schemaVersion": "http://datacite.org/schema/kernel-4",
    }


_TITLED = tag("titles", tag("title", "Log"))


@pytest.mark.parametrize(
    ("more", "key", "value", "rules"),
    [
        (tag("sizes", tag("size", "1 MB") * 2), "sizes", ["1 MB"], ["not-carried"]),
        (tag("rightsList", tag("rights", rightsURI="https://example.org/ä b")), "rightsList", [{"rightsUri": "https://example.org/%C3%A4%20b"}], ["nearest-form"]),
        (tag("rightsList", tag("rights", "Ask", rightsURI="example.org")), "rightsList", [{"rights": "Ask"}], ["not-carried"]),
        (located(""), "geoLocations", None, ["not-carried"]),
        (located(tag("geoLocationPlace", "a") + tag("geoLocationPlace", "b")), "geoLocations", [{"geoLocationPlace": "a"}, {"geoLocationPlace": "b"}], ["nearest-form"]),
        (located(tag("geoLocationPoint", _POINT.format("+.5"))), "geoLocations", [{"geoLocationPoint": {"pointLongitude": 0.5, "pointLatitude": 2}}], ["nearest-form"]),
        (tag("geoLocations", "".join(tag("geoLocation", tag("geoLocationPoint", _POINT.format(x))) for x in ("1", "1.0"))), "geoLocations", [{"geoLocationPoint": {"pointLongitude": 1, "pointLatitude": 2}}], ["not-carried"]),
        (tag("relatedIdentifiers", tag("relatedIdentifier", "10.5072/b", relatedIdentifierType="DOI", relationType="Cites", schemeType="XSD")), "relatedIdentifiers", [{"relatedIdentifier": "10.5072/b", "relatedIdentifierType": "DOI", "relationType": "Cites"}], ["not-carried"]),
        (item(""), "relatedItems", with_item(titles=[{"title": "(:unav)"}]), ["nearest-form"]),
        (item(tag("relatedItemIdentifier", "shelf 4") + _TITLED), "relatedItems", with_item(titles=[{"title": "Log"}]), ["not-carried"]),
        (item(tag("relatedItemIdentifier", "10.5072/b", schemeType="XSD") + _TITLED), "relatedItems", with_item(titles=[{"title": "Log"}], schemeType="XSD", relatedItemIdentifier={"relatedItemIdentifier": "10.5072/b", "relatedItemIdentifierType": "DOI"}), ["nearest-form"]),
        (tag("contributors", tag("contributor", tag("contributorName", "Ann") + tag("nameIdentifier", f"https://orcid.org/{ORCID}"), contributorType="Editor")), "contributors", [{"name": "Ann", "contributorType": "Editor", "nameIdentifiers": [{"nameIdentifier": f"https://orcid.org/{ORCID}", "nameIdentifierScheme": "ORCID"}]}], ["nearest-form"]),
    ],
)  # fmt: skip
def test_what_only_the_xsd_takes_is_changed_with_a_finding_on_its_line(more, key, value, rules):
    body, changes, _ = write(record(resource(more=more)))
    assert json.loads(body).get(key) == value
    assert [(one.rule, one.line) for one in changes] == [
        (r, datacite.line_of("more")) for r in rules
    ]


def test_a_finding_about_a_radar_record_has_its_line():
    _, [change], _ = write(record(xml(keywords=tag("keywords", tag("keyword", "ice") * 2))))
    assert (change.rule, change.line, change.value) == ("not-carried", line_of("keywords"), "ice")


def test_a_coordinate_keeps_its_zeros_and_text_that_looks_like_one_stays_text():
    name = '"\\u00001.5"'
    place = tag("geoLocationPlace", name) + tag("geoLocationPoint", _POINT.format("1.500"))
    body = assert_reads_back(record(resource(more=located(place))))
    assert b'"pointLongitude": 1.500,' in body
    assert json.loads(body)["geoLocations"][0]["geoLocationPlace"] == name


def test_another_identifier_than_a_doi_fails_and_is_not_lost():
    source = resource(identifier=tag("identifier", "20.500.99999/ice", identifierType="Handle"))
    result = convert(source, "datacite-json", "--no-validate")
    assert (result.exit_code, reported(result)[-1]) == (1, (2, "error", "datacite-required"))
    assert "doi" not in json.loads(result.stdout)
    assert record(result.stdout_bytes).alternate_identifiers[0].text == "20.500.99999/ice"
    assert not JSON.holds(describe(record(source)))


def test_several_records_in_one_stream_are_read_again():
    sources = [RECORDS / "minimal.xml", DATACITE / "image.xml", DATACITE / "text.xml"]
    stream = invoke("convert", *sources, "--to", "datacite-json", "--no-validate").stdout_bytes
    expected = [statements(record(write(record(source))[2])) for source in sources]
    assert [statements(one) for one in radar_rdf.read(stream)] == expected
