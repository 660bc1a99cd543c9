"""RADAR 0.2 and 0.5, in the forms that their documents show. No real file of either was at hand."""

import pytest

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
    assert finding.message.endswith("it belongs to RADAR 0.2, and this is 9.3")


def test_a_point_as_text_in_a_new_record_is_read_with_a_warning():
    data = xml(geoLocations=place(tag("geoLocationPoint", "50.39, 6.87")))
    assert record(data).geo_locations[0].point.longitude.text == "6.87"
    assert brief(faults(data)) == [("warning", "wrapper")]
