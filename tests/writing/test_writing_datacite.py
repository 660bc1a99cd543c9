"""A DataCite record, written as DataCite XML again."""

from copy import deepcopy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from radar_rdf.model.record import content
from radar_rdf.schemas import describe
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS
from tests.commands import convert, reported
from tests.round_trips import statements, written
from tests.samples import EXAMPLES_FOLDER, record

DATACITE = EXAMPLES_FOLDER / "datacite"
FULL = DATACITE / "dataset.xml"
_FIELDS = {
    "identifier": '<identifier identifierType="DOI">10.5072/ice</identifier>',
    "creators": "<creators><creator><creatorName>Mill</creatorName></creator></creators>",
    "titles": "<titles><title>Ice</title></titles>",
    "publisher": "<publisher>Weir</publisher>",
    "year": "<publicationYear>2024</publicationYear>",
    "type": '<resourceType resourceTypeGeneral="Dataset"/>',
    "more": "",
}
_SLOPPY = (
    *("", " ", "Other", "other", "Funder", "(:unav)", "en_GB", "Deutsch (DE)", "2024-05", "-0300"),
    *("91", "181", "1,5", "NaN", "%zz", "http://[x", "a b", "10.5072/x", "<b>&", "a\r\nb", "ROR"),
)


def resource(**fields):
    """Each field is on a line of its own: see `line_of`."""
    lines = "\n".join((_FIELDS | fields).values())
    return f'<resource xmlns="http://datacite.org/schema/kernel-4">\n{lines}\n</resource>'.encode()


def line_of(field):
    return list(_FIELDS).index(field) + 2


@st.composite
def spoilt(draw):
    """The full example, with elements and attributes removed, repeated or filled carelessly."""
    root, random = etree.parse(FULL).getroot(), draw(st.randoms(use_true_random=True))
    elements = list(root.iterdescendants(etree.Element))
    for element in random.sample(elements, random.choice([1, 3, 10, 40])):
        how, value = random.choice(["remove", "repeat", "fill", "fill"]), random.choice(_SLOPPY)
        if element.attrib and random.getrandbits(1):
            name = random.choice(element.keys())
            del element.attrib[name]
            if how != "remove":
                element.set(name, value)
        elif how == "remove":
            element.getparent().remove(element)
        elif how == "repeat":
            element.addnext(deepcopy(element))
        elif not len(element):
            element.text = value
    return etree.tostring(root)


def write(source):
    return FORMATS["datacite"].write(describe(record(source)), Wanted())


@pytest.mark.parametrize("path", sorted(DATACITE.glob("*.xml")), ids=lambda path: path.stem)
def test_an_example_comes_back_whole_from_xml_and_from_rdf(path):
    body, findings, _ = write(path)
    assert [finding.rule for finding in findings if finding.rule != "version"] == []
    assert statements(record(body)) == statements(record(path))
    from_rdf = write(written(record(path), "turtle")).body
    assert statements(record(from_rdf)) == statements(record(path))
    assert FORMATS["datacite"].holds(describe(record(path)))


@pytest.mark.parametrize("text", ["a<br/><br/>b\nc<br/>", "a\n\nb", "a&lt;br/&gt;\nb&#13;\nc"])
def test_a_line_break_stays_of_the_kind_that_it_was(text):
    given = f'<description descriptionType="Abstract">{text}</description>'
    assert given.encode() in write(resource(more=f"<descriptions>{given}</descriptions>")).body


@settings(max_examples=25)
@given(spoilt())
def test_what_was_repaired_needs_no_second_repair_and_no_change_is_silent(source):
    first = write(source)
    again = write(first.body)
    assert again.body == first.body
    assert {finding.rule for finding in again.findings} <= {"datacite-required"}
    assert first.findings or statements(record(first.body)) == statements(record(source))


def _point(name, longitude, latitude):
    position = (
        f"<pointLongitude>{longitude}</pointLongitude><pointLatitude>{latitude}</pointLatitude>"
    )
    return f"<{name}>{position}</{name}>"


def _place(inner):
    return f"<geoLocations><geoLocation>{inner}</geoLocation></geoLocations>"


def _polygon(*corners):
    points = "".join(_point("polygonPoint", *corner) for corner in corners)
    return _place(f"<geoLocationPolygon>{points}</geoLocationPolygon>")


def _creator(inner):
    return f"<creators><creator>{inner}</creator></creators>"


def _related(text, **attributes):
    given = " ".join(f'{name}="{value}"' for name, value in attributes.items())
    return f"<relatedIdentifiers><relatedIdentifier {given}>{text}</relatedIdentifier></relatedIdentifiers>"


_PARTS = "<givenName>Ana</givenName><familyName>Roe</familyName>"
_REPAIRS = [
    ("type", '<resourceType resourceTypeGeneral="Map">Chart</resourceType>', '<resourceType resourceTypeGeneral="Other">Chart</resourceType>', "nearest-form"),
    ("year", "<publicationYear>2024-05-31</publicationYear>", _FIELDS["year"], "nearest-form"),
    ("publisher", "<publisher>Weir</publisher><publisher>Dam</publisher>", _FIELDS["publisher"], "not-carried"),
    ("creators", _creator(_PARTS), _creator(f"<creatorName>Roe, Ana</creatorName>{_PARTS}"), "nearest-form"),
    ("more", "<language>en_GB</language>", "<language>en-GB</language>", "nearest-form"),
    ("more", "<language>de, en</language>", "", "not-carried"),
    ("more", '<rightsList><rights rightsURI="%zz">Free</rights></rightsList>', "<rightsList><rights>Free</rights></rightsList>", "not-carried"),
    ("more", _related("10.5072/x", relationType="Cites"), _related("10.5072/x", relationType="Cites", relatedIdentifierType="DOI"), "nearest-form"),
    ("more", _related("17", relationType="Cites", relatedIdentifierType="Shelf"), "", "not-carried"),
    ("more", _place(_point("geoLocationPoint", 10, 91)), _place(""), "not-carried"),
    ("more", _polygon((0, 0), (1, 0), (1, 1)), _polygon((0, 0), (1, 0), (1, 1), (0, 0)), "nearest-form"),
    ("more", _polygon((0, 0), (1, 0), (1, 99), (0, 1), (0, 0)), _place(""), "not-carried"),
]  # fmt: skip


@pytest.mark.parametrize(("field", "faulty", "repaired", "rule"), _REPAIRS)
def test_what_the_xsd_refuses_is_repaired_with_one_finding(field, faulty, repaired, rule):
    body, findings, _ = write(resource(**{field: faulty}))
    assert content(record(body)) == content(record(resource(**{field: repaired})))
    assert [(finding.line, finding.rule) for finding in findings] == [(line_of(field), rule)]


@pytest.mark.parametrize(
    ("fields", "supplied"),
    [
        ({"type": ""}, b'<resourceType resourceTypeGeneral="Other"/>'),
        ({"publisher": ""}, b"<publisher>(:unav)</publisher>"),
        ({"creators": ""}, b"<creatorName>(:unav)</creatorName>"),
        ({"year": '<dates><date dateType="Issued">2021-03</date></dates>'}, b"Year>2021<"),
    ],
)
def test_what_is_required_is_supplied_with_a_finding(fields, supplied):
    body, [finding], _ = write(resource(**fields))
    assert supplied in body
    assert finding.rule == "nearest-form"


@pytest.mark.parametrize("field", ["identifier", "year"])
def test_an_identifier_or_a_year_is_never_made_up(field):
    source = resource(**{field: ""})
    result = convert(source, "datacite", "--no-validate")
    assert (result.exit_code, reported(result)) == (1, [(1, "error", "datacite-required")])
    assert not FORMATS["datacite"].holds(describe(record(source)))


def test_several_people_in_one_creator_are_all_kept():
    names = f"<creatorName>Mill</creatorName>\n<creatorName>Roe, Ana</creatorName>\n{_PARTS}"
    mill, roe = record(write(resource(creators=_creator(names))).body).creators
    assert (mill.name.text, mill.given_name) == ("Mill", None)
    assert (roe.name.text, roe.given_name.text) == ("Roe, Ana", "Ana")


@pytest.mark.parametrize("to", ["datacite", "radar"])
def test_a_character_that_xml_cannot_hold_becomes_a_space(to):
    read = record(resource())
    read.titles[0].content.respell("Thin\x0bice")
    body, findings, _ = FORMATS[to].write(describe(read), Wanted())
    assert b">Thin ice<" in body
    assert (line_of("titles"), "nearest-form") in [(f.line, f.rule) for f in findings]
