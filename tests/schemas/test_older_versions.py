"""RADAR 0.2 and 0.5, in the forms that their documents show. No real file of either was at hand."""

import pytest

from radar_rdf.schemas.radar.schema import NEWEST
from tests.commands import convert, reported
from tests.round_trips import written
from tests.samples import EXAMPLES_FOLDER, brief, edited, faults, place, record, tag, xml

V02 = (EXAMPLES_FOLDER / "older" / "radar-0.2.xml").read_bytes()
V05 = (EXAMPLES_FOLDER / "older" / "radar-0.5.xml").read_bytes()


@pytest.mark.parametrize(
    "root",
    [
        "radarDataset",
        'radarDataset xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset"',
        'radarDataset xmlns="urn:example:radar"',
        "metadata",
    ],
)
@pytest.mark.parametrize(("data", "version"), [(V02, "0.2"), (V05, "0.5")], ids=["0.2", "0.5"])
def test_the_version_is_told_from_the_structure_with_or_without_a_namespace(data, version, root):
    renamed = data.replace(b"<radarDataset>", f"<{root}>".encode()).replace(
        b"</radarDataset>", f"</{root.split()[0]}>".encode()
    )
    assert record(renamed).schema_version == version
    assert faults(renamed) == []


def test_the_forms_of_02_are_read_into_todays_fields():
    old = record(V02)
    [area] = old.subject_areas
    assert (area.controlled.text, area.additional.text) == ("Geological Science", "Volcanology")
    assert (old.rights.controlled.text, old.rights.additional.text) == (
        "CC BY 4.0 Attribution",
        "The maps are excepted.",
    )
    assert [(c.type.text, c.name.text) for c in old.contributors] == [
        ("Funder", "Maar Research Fund")
    ]
    point, box = old.geo_locations[0].point, old.geo_locations[0].box
    assert (point.latitude.text, point.longitude.text) == ("50.390", "6.870")
    assert (box.south_west.latitude.text, box.north_east.longitude.text) == ("50.1", "6.9")
    [use] = old.software_uses
    assert (use.software[0].version.text, use.alternatives[0].version.text) == ("1.2", "0.4")


def test_the_attributes_of_05_are_read_into_todays_fields():
    [funding] = record(V05).funding_references
    assert (funding.funder_name.text, funding.award_number.text) == (
        "Maar Research Fund",
        "MRF 12/3",
    )
    assert funding.funder_identifier.type.text == "CrossRefFunder"


@pytest.mark.parametrize(
    ("data", "old", "new", "rule", "words"),
    [
        (V02, "2013<", "2012-2013<", "production-year", "not a year"),
        (V02, '"dataset"', '"Event"', "resource-type", "belongs to RADAR 0.5, 09"),
        (V02, "<title>.*</title>", "", "missing-title", "no title"),
        (
            V05,
            "<publicationYear>.*</publicationYear>",
            "",
            "missing-publication-year",
            "no publicationYear",
        ),
        (V05, '"Methods"', '"TechnicalRemarks"', "description-type", "belongs to RADAR 0.2, 09"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_each_is_held_to_its_own_rules(data, old, new, rule, words):
    [finding] = faults(edited(data, old, new))
    assert finding.rule == rule
    assert words in finding.message


def test_an_old_value_in_a_new_record_names_its_version():
    funder = tag("contributor", tag("contributorName", "A"), contributorType="Funder")
    [finding] = faults(xml(contributors=tag("contributors", funder)))
    assert finding.message.endswith(f"it belongs to RADAR 0.2, and this is {NEWEST}")


def test_a_point_as_text_in_a_new_record_is_read_with_a_warning():
    data = xml(geoLocations=place(tag("geoLocationPoint", "50.39, 6.87")))
    assert record(data).geo_locations[0].point.longitude.text == "6.87"
    assert brief(faults(data)) == [("warning", "wrapper")]


def same(first, second):
    return written(record(first), "ntriples") == written(record(second), "ntriples")


@pytest.mark.parametrize(
    ("data", "old", "new"),
    [
        (V02, '<rights rightsType="(.*?)">(.*?)</rights>', r"<rights>\2</rights><rightsType>\1</rightsType>"),
        (V02, '<rights rightsType="(.*?)">', r"<rights><rightsType>\1</rightsType>"),
        (V02, '<resource resourceType="(.*?)">', r"<resource><resourceType>\1</resourceType>"),
        (V02, ' identifierType="DOI"(.*?</identifier>)', r"\1<identifierType>DOI</identifierType>"),
        (V02, ' SoftwareNameVersion="1.2">', "><softwareNameVersion>1.2</softwareNameVersion>"),
        (V02, "<creator>.*?</creator>", '<creator creatorName="Dornbusch, Imke" creatorAffiliation="Maar Institute"/>'),
        (V05, r"</creatorName>(.*?</givenName>)", r"\1</creatorName>"),
        (V05, ' funderIdentifier="(.*?)".*?Funder"(.*?)/>', r'\2><funderIdentifier funderIdentifierType="CrossRef Funder">\1</funderIdentifier></fundingReference>'),
        (V05, ' funderIdentifier="(.*?)"(.*?)/>', r"\2><funderIdentifier>\1</funderIdentifier></fundingReference>"),
        (V05, 'funderIdentifierType="(.*?)"(.*?)/>', r"\2><funderIdentifierType>\1</funderIdentifierType></fundingReference>"),
    ],
    ids=range(10),
)  # fmt: skip
def test_a_field_is_read_as_an_attribute_or_as_an_element(data, old, new):
    moved = edited(data, old, new)
    assert faults(moved) == []
    assert same(moved, data)


def test_02_may_repeat_an_affiliation_which_later_versions_cannot_carry():
    data = edited(V02, "</creator>", "<creatorAffiliation>Ash Lab</creatorAffiliation></creator>")
    assert faults(data) == []
    for source in (data, written(record(data), "turtle")):
        [creator] = record(source).creators
        affiliations = creator.entries[type(creator).affiliation]
        assert [one.text for one in affiliations] == ["Maar Institute", "Ash Lab"]
    result = convert(data, "radar")
    assert (9, "warning", "not-carried") in reported(result)
    assert "Maar Institute</creatorAffiliation>" in result.stdout
    assert "Ash Lab" not in result.stdout


def test_the_types_of_related_information_in_02_are_not_its_text():
    kinds = tag("relatedInformationType", "Core") + tag("relatedInformationType", "Shelf")
    data = edited(V02, "<language>", tag("relatedInformation", "M-3" + kinds) + "<language>")
    [information] = record(data).related_information
    assert (faults(data), information.text, information.type.text) == ([], "M-3", "Core")
    assert 'relatedInformationType "Shelf" was left out' in convert(data, "radar").stderr


@pytest.mark.parametrize(
    ("data", "old", "new", "name"),
    [
        (V02, 'Version="1.2"', 'Version=""', "SoftwareNameVersion"),
        (V02, "</creator>", "<rightsType>None</rightsType></creator>", "rightsType"),
        (V05, '"CrossRef Funder"', '"Guesswork"', "funderIdentifierType"),
    ],
    ids=["shape", "reader", "list"],
)
def test_a_finding_uses_the_files_own_name(data, old, new, name):
    [finding] = faults(edited(data, old, new))
    assert finding.field == name
    assert name in finding.message


@pytest.mark.parametrize(
    ("data", "numbers", "sides", "warns"),
    [
        (V02, "10 20 11 21", "10 20 11 21", False),
        (V02, "10 170 11 -170", "10 170 11 -170", False),
        (V02, "11 20 10 21", "10 20 11 21", True),
        (V05, "10 20 30 40", "10 20 30 40", True),
        (V05, "120 121 10 11", "10 120 11 121", True),
        (V05, "20 21 10 11", "10 20 11 21", True),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_box_of_four_numbers_says_how_it_was_read_where_in_doubt(data, numbers, sides, warns):
    data = edited(data, "<geoLocationPoint>.*</geoLocation>", tag("geoLocationBox", numbers) + "</geoLocation>")  # fmt: skip
    box = record(data).geo_locations[0].box
    corners = (box.south_west, box.north_east)
    assert " ".join(f"{c.latitude.text} {c.longitude.text}" for c in corners) == sides
    assert brief(faults(data)) == [("warning", "box-order")] * warns


@pytest.mark.parametrize(
    "uri", ["", ' schemeURI="http://isni.org"', ' schemeURI="https://example.org/"']
)
def test_an_isni_of_05_is_still_one_when_written_as_today(uri):
    isni = f'<nameIdentifier nameIdentifierScheme="ISNI"{uri}>0000 9999 0010 0178</nameIdentifier>'
    with_no_other_sign = edited(V05, "<description .*</radarDataset>", "</radarDataset>")
    data = edited(with_no_other_sign, "</creator>", isni + "</creator>")
    assert (record(data).schema_version, faults(data)) == ("0.5", [])
    upgraded = written(record(data), "radar")
    assert faults(upgraded) == []
    assert b"<https://isni.org/isni/0000999900100178>" in written(record(upgraded), "ntriples")
