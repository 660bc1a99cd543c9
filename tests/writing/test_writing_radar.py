import pytest
from lxml import etree

from radar_rdf.schemas import describe
from radar_rdf.schemas.radar.fields import FileRecord
from radar_rdf.schemas.radar.schema import NEWEST
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS
from tests.commands import convert, invoke, reported
from tests.samples import (
    EXAMPLES,
    FAULTY,
    FULL,
    RECORDS,
    REPOSITORY,
    box,
    creator,
    doi,
    edited,
    faults,
    line_of,
    place,
    position,
    record,
    related,
    tag,
    xml,
)

OLD = b"""<dataset>
<identifier identifierType="Handle">20.500/old</identifier>
<creator>Old, Olga</creator>
<title>Old levels</title>
<publisher>Water Board</publisher>
<productionYear>2012</productionYear>
<subjectArea>Geography</subjectArea>
<subjectAreaDetail>Rivers</subjectAreaDetail>
<subjectAreaDetail>Floods</subjectAreaDetail>
<resource resourceType="Dataset"/>
<rights rightsType="Ask first">Other<additionalRights>No resale</additionalRights></rights>
<rightsHolder>Water Board</rightsHolder>
<contributor contributorType="Funder">Flood Fund</contributor>
<relatedIdentifier relatedIdentifierType="URL" relationType="HasMetadata" relatedMetadataScheme="DDI">https://example.org/</relatedIdentifier>
<geoLocation><geoLocationPoint>1 2</geoLocationPoint><geoLocationBox>1 2 3 4</geoLocationBox></geoLocation>
</dataset>"""


def declaring(version, data):
    location = f'xsi:schemaLocation="urn:x https://example.org/v{version}/RadarDataset.xsd"'
    xsi = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
    return edited(data, "<r:radarDataset ", f"<r:radarDataset {xsi} {location} ")


def converted(data, *options):
    """The record that comes out, which must be faultless, and what was reported."""
    result = convert(data, "radar", *options)
    assert result.exit_code == 0, result.stderr
    assert faults(result.stdout_bytes) == []
    return record(result.stdout_bytes), reported(result)


def test_order_and_spellings_are_repaired():
    assert faults(FAULTY / "document-spellings.xml")
    read, _ = converted((FAULTY / "document-spellings.xml").read_bytes())
    assert read.schema_version == NEWEST


def test_0_2_is_upgraded_and_each_change_has_its_line():
    result = convert(OLD, "radar")
    read = record(result.stdout_bytes)
    assert (result.exit_code, read.schema_version, read.findings) == (0, NEWEST, ())
    assert [area.additional.text for area in read.subject_areas] == ["Rivers", "Floods"]
    assert read.rights.additional.text == "No resale\nAsk first"
    assert (read.contributors, read.funding_references[0].funder_name.text) == ((), "Flood Fund")
    assert [(bool(g.point), bool(g.box)) for g in read.geo_locations] == [(1, 0), (0, 1)]
    assert [(line, rule) for line, _, rule in reported(result)] == [
        (1, "missing-publication-year"),
        (9, "nearest-form"),
        (11, "nearest-form"),
        (13, "nearest-form"),
        (14, "not-carried"),
        (15, "nearest-form"),
    ]


def test_what_must_be_supplied_is_an_error_and_is_not_made_up():
    result = convert(edited(OLD, 'Handle">20.500', 'DOI">10.5072'), "radar")
    assert (1, "error", "missing-publication-year") in reported(result)
    assert (result.exit_code, record(result.stdout_bytes).publication_year) == (1, None)


def test_the_empty_rights_holder_that_09_allows_must_be_named_in_an_upgrade():
    data = declaring("09", xml(rightsHolders=tag("rightsHolders", tag("rightsHolder"))))
    assert convert(data, "radar", "--schema", "09").exit_code == 0
    assert (1, "error", "missing-rights-holder") in reported(convert(data, "radar"))


def test_series_information_of_0_5_becomes_other():
    series = tag("descriptions", tag("description", "Vol. 3", descriptionType="SeriesInformation"))
    read, said = converted(declaring("0.5", xml(descriptions=series)))
    assert (read.descriptions[0].type.text, read.descriptions[0].text) == ("Other", "Vol. 3")
    assert said == [(line_of("descriptions"), "warning", "nearest-form")]


def identified(scheme):
    return tag("creators", creator("A", tag("nameIdentifier", "1", nameIdentifierScheme=scheme)))


@pytest.mark.parametrize(
    ("field", "content", "rule"),
    [
        ("title", "<title>A</title><title>A</title>", "not-carried"),
        ("language", "<language>deu</language><language>deu</language>", "not-carried"),
        ("language", "<language>grc</language>", "not-carried"),
        ("keywords", "<keywords><keyword/></keywords>", "not-carried"),
        ("creators", tag("creators", creator("A", "<givenName/>")), "not-carried"),
        ("creators", identified("ISNI"), "nearest-form"),
        ("geoLocations", place(position("geoLocationPoint", *"12") + box(*"1234")), "nearest-form"),
    ],
)  # fmt: skip
def test_a_repaired_fault_is_a_warning(field, content, rule):
    assert faults(xml(**{field: content}))
    assert converted(xml(**{field: content}))[1] == [(line_of(field), "warning", rule)]


@pytest.mark.parametrize(
    ("field", "content", "rule"),
    [
        ("identifier", doi("10.5072/a/b"), "identifier-slashes"),
        ("title", "<title>A</title><title>B</title>", "repeated-title"),
        ("title", "<title/>", "empty-title"),
        ("creators", identified("ORCDI"), "name-identifier-scheme"),
        ("version", "<colour>red</colour>", "unknown-element"),
    ],
)
def test_a_fault_beyond_repair_fails_the_command(field, content, rule):
    result = convert(xml(**{field: content}), "radar")
    assert (result.exit_code, reported(result)) == (1, [(line_of(field), "error", rule)])
    assert record(result.stdout_bytes).production_year.text == "2020"


def test_a_free_scheme_of_09_becomes_other():
    read, _ = converted(declaring("09", xml(creators=identified("Staff number"))))
    assert read.creators[0].identifiers[0].scheme.text == "Other"


def test_a_downgrade_keeps_the_licence_in_words_and_reports_the_rest():
    licence = tag("rights", tag("controlledRights", "MIT License") + tag("additionalRights", "x"))
    read, said = converted(xml(rights=licence, version="<version>2</version>"), "--schema", "09")
    assert (read.schema_version, read.version) == ("09", None)
    assert (read.rights.controlled.text, read.rights.additional.text) == ("Other", "MIT License\nx")
    assert said == [
        (line_of("rights"), "warning", "nearest-form"),
        (line_of("version"), "warning", "not-carried"),
    ]


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (("21.1/a", "ePIC"), [("21.1/a", "Handle")]),
        (("RRID:AB_1", "RRID"), [("https://scicrunch.org/resolver/RRID:AB_1", "URL")]),
        (("31253.11.x", "CSTR"), []),
        (("10.5072/a", "DOI", "Requires"), []),
    ],
)
def test_a_related_identifier_takes_its_nearest_older_form(given, expected):
    read, said = converted(xml(relatedIdentifiers=related(*given)), "--schema", "09")
    assert [(one.text, one.type.text) for one in read.related_identifiers] == expected
    assert [line for line, _, _ in said] == [line_of("relatedIdentifiers")]


def test_text_is_written_exactly():
    keyword = '<keywords><keyword ontologyId="a&#9;b&#10;c"> a&#13;\nb </keyword></keywords>'
    [written] = etree.fromstring(convert(xml(keywords=keyword), "radar").stdout_bytes).iterfind(
        ".//{*}keyword"
    )
    assert (written.text, written.get("ontologyId")) == (" a\r\nb ", "a\tb\nc")


def test_a_files_record_is_a_radar_file():
    result = convert(b"<radarFile><title>A table</title></radarFile>", "radar", "--schema", "9.1")
    read = record(result.stdout_bytes)
    assert (type(read), read.schema_version, read.findings) == (FileRecord, "9.1", ())


@pytest.mark.parametrize("version", ["0.2", "0.5"])
def test_a_version_without_an_xsd_cannot_be_written(version):
    result = convert(xml(), "radar", "--schema", version)
    assert (result.exit_code, result.stdout) == (2, "")
    assert "has no XSD" in result.stderr


@pytest.mark.parametrize("name", ["radar", "datacite"])
def test_several_records_need_a_folder(name, tmp_path):
    for output in ([], ["-o", tmp_path / "one.xml"]):
        result = invoke("convert", RECORDS, "--to", name, *output)
        [line] = result.stderr.splitlines()
        assert (result.exit_code, result.stdout, list(tmp_path.iterdir())) == (2, "", [])
        assert "-o DIR/" in line
    invoke("convert", RECORDS, "--to", name, "--no-validate", "-o", tmp_path)
    assert len(list(tmp_path.glob("*" + FORMATS[name].extension))) == len(EXAMPLES)


@pytest.mark.parametrize(
    ("file", "root"), [("a.xml", "radarDataset"), ("a.datacite.xml", "resource")]
)
def test_the_extension_names_the_format(file, root, tmp_path):
    invoke("convert", FULL, "--no-validate", "-o", tmp_path / file)
    assert etree.QName(etree.parse(tmp_path / file).getroot()).localname == root


@pytest.mark.parametrize("name", ["radar", "datacite"])
def test_another_kind_of_record_is_a_finding(name):
    other = record(REPOSITORY)
    body, [finding], _ = FORMATS[name].write(describe(other), Wanted())
    assert (body, finding.severity, finding.rule, finding.line) == (b"", "error", "wrong-format", 4)
    assert not FORMATS[name].holds(describe(other))
    assert FORMATS["turtle"].holds(describe(other))
