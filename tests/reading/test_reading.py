import codecs

import pytest

import radar_rdf
from radar_rdf.mappings.profiles import lift
from radar_rdf.model.fields import Part
from radar_rdf.reading.elements import misplaced
from radar_rdf.schemas import describe
from radar_rdf.schemas.radar.schema import NEWEST
from tests.samples import (
    FULL,
    brief,
    creator,
    edited,
    faults,
    line_of,
    place,
    position,
    record,
    tag,
    xml,
)

PLAIN = xml().decode()


def declared(encoding, text=PLAIN):
    return f'<?xml version="1.0" encoding="{encoding}"?>{text}'


def test_a_record_is_typed_and_each_value_knows_its_line():
    soil = record(FULL)
    lines = FULL.read_text(encoding="utf-8").split("\n")
    first = soil.creators[0]
    assert first.family_name.text == "Müller-Okafor"
    assert "<familyName>Müller-Okafor<" in lines[first.family_name.line - 1].replace("re:", "")
    assert soil.language.concept.label == "English"
    assert soil.production_year.years == ("2019", "2023")
    assert soil.version.text == "2.0"
    assert soil.schema_version == NEWEST


def test_an_absent_field_is_none_or_empty():
    plain = record(xml())
    assert plain.version is None
    assert plain.contributors == ()


def test_the_full_example_uses_every_row_of_the_tables():
    def rows(table):
        for row in table.fields:
            yield row
            if issubclass(row.kind, Part):
                yield from rows(row.kind)

    def used(part):
        for row, values in part.entries.items():
            yield row
            yield from (r for value in values if isinstance(value, Part) for r in used(value))

    assert set(used(record(FULL))) == {
        row for row in rows(radar_rdf.DatasetRecord) if row.exists_in(NEWEST)
    }


def test_a_start_tag_of_several_lines_gives_each_attribute_its_own():
    spread = '<identifier xmlns:a="urn:x:y"\n\n  identifierType="DOI"\n>10.5072/plain</identifier>'
    identifier = record(xml(identifier=spread)).identifier
    assert (identifier.line, identifier.type.line) == (2, 4)


def test_lines_hold_past_65535_and_past_markup_in_comments():
    padding = "<!-- <title> -->" + "\n" * 70_000 + "<?note <a>?>"
    read = record(xml(contributors=padding, title="<title><![CDATA[<b>]]></title>"))
    assert read.title.text == "<b>"
    assert read.language.line == line_of("language") + 70_000


@pytest.mark.parametrize(
    ("data", "rules"),
    [
        (codecs.BOM_UTF8 + xml(), []),
        (PLAIN.encode("utf-16"), []),
        (declared("UTF-16").encode("utf-16-be"), []),
        (declared("UTF-8").encode("utf-16"), ["encoding"]),
        (declared("UTF-16").encode(), ["encoding"]),
        (declared("ISO-8859-1").encode("latin-1"), []),
        (declared("ISO-8859-1").encode(), ["encoding"]),
        (declared("windows-1252").encode("cp1252"), []),
        (declared("macintosh").encode("mac-roman"), []),
        (declared("UTF-8").encode("cp1252"), ["encoding"]),
        (PLAIN.encode("cp1252"), ["encoding"]),
        (PLAIN.replace("\n", "\r\n").encode(), []),
        (PLAIN.replace("\n", "\r").encode(), []),
        (("\n\n" + declared("UTF-8")).encode(), ["declaration"]),
        (xml(title="<title>\n  River levels\n</title>"), []),
        (xml(title="<title><![CDATA[River]]> le<!-- sic -->vels</title>"), []),
        (xml(title="<Title>River levels</Title>"), ["name"]),
        (xml(language="<language>ger</language>"), ["spelling"]),
        (xml(language="<language>de</language>"), ["spelling"]),
        (xml(language="<language> deu</language>"), ["spelling"]),
        (xml(publicationYear="<publicationYear>2021 </publicationYear>"), ["spelling"]),
        (xml(resource='<resource resourceType="dataset"/>'), ["spelling"]),
        (xml(resource='<resource resourcetype="Dataset"/>'), ["name"]),
        (xml(keywords="<keyword>rivers</keyword>"), ["wrapper"]),
        (xml(contributors="<contributors/>"), ["wrapper"]),
        (xml(fundingReferences="<fundingReferences/>"), []),
        (xml(creators="<creators><creator>Größe, Zoë</creator></creators>"), ["wrapper"]),
        (xml(rights="<rights>CC BY 4.0 Attribution</rights>"), ["wrapper"]),
        (xml().replace(b"AreaName", b"Area"), ["name"]),
        (xml(title="", version="<title>River levels</title>"), ["order"]),
        (edited(xml(), ' xmlns="[^"]*"', ""), ["namespace"]),
        (xml().replace(b"http://radar", b"https://www.radar"), ["namespace"]),
    ],
    ids=lambda value: "+".join(value) if isinstance(value, list) else "",
)
def test_a_file_as_people_save_it_gives_the_same_graph(data, rules):
    assert lift(describe(record(data))) == lift(describe(record(xml())))
    assert brief(faults(data)) == [("warning", rule) for rule in rules]


def test_windows_punctuation_under_a_latin_1_declaration_is_read_as_meant():
    data = declared("ISO-8859-1", PLAIN.replace("River levels", "“River” – 5 €")).encode("cp1252")
    assert record(data).title.text == "“River” – 5 €"
    assert brief(faults(data)) == [("warning", "encoding")]


def test_a_decimal_comma_is_read_as_a_point():
    data = xml(geoLocations=place(position("geoLocationPoint", "49,010", " −8.4 ")))
    point = record(data).geo_locations[0].point
    assert (point.latitude.text, point.longitude.text) == ("49.010", "-8.4")
    assert brief(faults(data)) == [("warning", "spelling")] * 2


def test_a_carriage_return_that_was_escaped_is_kept():
    assert record(xml(title="<title>a&#xD;\nb</title>")).title.text == "a\r\nb"


@pytest.mark.parametrize(
    ("data", "rule", "words"),
    [
        (b"", "empty-file", "empty"),
        (b" \n", "empty-file", "empty"),
        (b"title: 1", "malformed-xml", "not XML"),
        (xml()[:-20], "malformed-xml", "malformed"),
        (xml(title="<title>R & D</title>"), "malformed-xml", "&amp;"),
        (xml(title="<title>R&D</title>"), "malformed-xml", "&amp;"),
        (xml(title="<title>a&nbsp;b</title>"), "malformed-xml", "nbsp"),
        (xml(title="<title>a\0b</title>"), "malformed-xml", "malformed"),
        (xml().replace(b"River", b"\xe4"), "encoding", "0xE4"),
        (declared("klingon").encode(), "encoding", "klingon"),
        (declared("hex").encode(), "encoding", "hex"),
        (b"PK\3\4\x94", "damaged-package", "ZIP"),
        (b"<!DOCTYPE html><html><p>Sign in", "not-a-record", "web page"),
        (
            b'<resource xmlns="https://example.org/other"/>',
            "not-a-record",
            "example.org/other",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_read_names_its_cause(data, rule, words):
    with pytest.raises(radar_rdf.ReadError) as raised:
        radar_rdf.read(data)
    assert raised.value.finding.rule == rule
    assert words in str(raised.value)
    assert "\n" not in str(raised.value)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_no_entity_or_dtd_is_followed(listener, tmp_path, encoding):
    secret = tmp_path / "secret.txt"
    secret.write_text("hush")
    doctype = (
        f'<!-- x --><!DOCTYPE r SYSTEM "{listener.url}" [<!ENTITY e SYSTEM "{secret.as_uri()}">]>'
    )
    data = (doctype + xml(title="<title>&e;</title>").decode()).encode(encoding)
    assert brief(faults(data)) == [("error", "doctype")]
    assert listener.connections == 0


@pytest.mark.parametrize(
    ("fields", "rule", "suggestion"),
    [
        ({"keywords": "<keywrods/>"}, "unknown-element", "keywords"),
        (
            {"keywords": '<keywords><keyword valueUR="x">a</keyword></keywords>'},
            "unknown-attribute",
            "valueURI",
        ),
        ({"title": "<title>River <i>levels</i></title>"}, "unknown-element", None),
        ({"version": '<version xmlns="urn:x:y">1</version>'}, "unknown-element", None),
        ({"keywords": "<keywords>rivers</keywords>"}, "stray-text", None),
        ({"language": "<language>deu</language>" * 2}, "repeated-language", None),
        ({"resource": '<resource resourceType="Dataset"/>' * 2}, "repeated-resource", None),
    ],
)
def test_what_the_graph_cannot_show_is_reported_by_the_reader(fields, rule, suggestion):
    [finding] = faults(xml(**fields))
    assert (finding.severity, finding.rule, finding.suggestion) == ("error", rule, suggestion)
    assert finding.line == line_of(*fields)


def test_one_moved_element_is_one_finding():
    assert misplaced([5, 0, 1, 2, 3]) == [0]
    assert misplaced([1, 2, 2, 3, 0]) == [4]
    [finding] = faults(
        xml(
            rights="",
            identifier=tag("rights", tag("controlledRights", "MIT License"))
            + tag("identifier", "10.5072/a", identifierType="DOI"),
        )
    )
    assert finding.message == "rights is out of order: RADAR needs it after resource"


@pytest.mark.parametrize(
    ("location", "forced", "version", "rules"),
    [
        ("v9.1", None, "9.1", []),
        ("v09", None, "09", []),
        ("v9.1", "9.2", "9.2", []),
        ("v9.9", None, NEWEST, ["unknown-version"]),
    ],
)
def test_the_version_is_the_forced_one_then_the_declared_then_the_newest(
    location, forced, version, rules
):
    attribute = f'xmlns:s="http://www.w3.org/2001/XMLSchema-instance" s:schemaLocation="x https://example.org/{location}/RadarDataset.xsd"'
    read = record(edited(xml(), ">", f" {attribute}>"), schema=forced)
    assert read.schema_version == version
    assert [finding.rule for finding in read.findings] == rules


def test_a_folder_is_read_in_order_and_strays_are_passed_over(tmp_path):
    (tmp_path / "b").mkdir()
    (tmp_path / "b" / "RADAR_DATASET_DESCRIPTIVE_METADATA").write_bytes(
        xml(creators=tag("creators", creator("B")))
    )
    (tmp_path / "a.XML").write_bytes(xml(creators=tag("creators", creator("A"))))
    (tmp_path / "notes.txt").write_text("about radarDataset")
    (tmp_path / "pom.xml").write_text("<project/>")
    (tmp_path / "._a.xml").write_bytes(b"\0\5")
    assert [found.creators[0].name.text for found in radar_rdf.read(tmp_path)] == ["A", "B"]


def test_a_missing_path_and_a_folder_without_records_are_usage_errors(tmp_path):
    with pytest.raises(radar_rdf.UsageError, match="No such file"):
        radar_rdf.read(FULL, tmp_path / "gone.xml")
    with pytest.raises(radar_rdf.UsageError, match="found no"):
        radar_rdf.validate(tmp_path)


def test_the_words_inside_inline_markup_are_kept():
    assert (
        record(xml(title="<title>CO<sub>2</sub> in <i>Fagus</i></title>")).title.text
        == "CO2 in Fagus"
    )


def test_a_linked_folder_is_read_once(tmp_path):
    (tmp_path / "elsewhere").symlink_to(FULL.parent)
    (tmp_path / "circle").symlink_to(tmp_path)
    assert len(radar_rdf.read(tmp_path)) == len(list(FULL.parent.iterdir()))
