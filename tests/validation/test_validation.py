import subprocess
import sys

import pytest

import radar_rdf
from radar_rdf.model.terms import SKOS
from radar_rdf.model.vocabulary import SHAPES, controlled_list
from radar_rdf.schemas import describe
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS
from tests.samples import (
    EXAMPLES,
    FAULTY,
    ORCID,
    abstract,
    box,
    brief,
    creator,
    doi,
    faults,
    line_of,
    place,
    position,
    record,
    related,
    tag,
    xml,
)

POINT = position("geoLocationPoint", "1", "2")


def funding(content):
    return tag("fundingReferences", tag("fundingReference", content))


def software(content, kind="Other"):
    return tag("software", tag("softwareType", content, type=kind))


# A field's XML, and the one finding that it must give on that field's line.
ONE_FAULT = [
    ("identifier", doi("10.5072"), "error", "identifier"),
    ("identifier", doi("a/b"), "warning", "doi"),
    ("relatedIdentifiers", related("see the paper"), "warning", "related-identifier"),
    ("relatedIdentifiers", related("www.example.org", "URL"), "warning", "related-identifier"),
    ("relatedIdentifiers", related(""), "warning", "blank-related-identifier"),
    (
        "creators",
        tag(
            "creators",
            creator("A", tag("nameIdentifier", ORCID[:-1] + "8", nameIdentifierScheme="ORCID")),
        ),
        "warning",
        "orcid",
    ),
    (
        "creators",
        tag(
            "creators",
            creator(
                "A", tag("nameIdentifier", "https://isni.org/isni/1", nameIdentifierScheme="Other")
            ),
        ),
        "warning",
        "isni",
    ),
    (
        "creators",
        tag(
            "creators",
            creator(
                "A",
                tag(
                    "creatorAffiliation",
                    "B",
                    affiliationIdentifier="0zz5nd294",
                    affiliationIdentifierScheme="ror",
                ),
            ),
        ),
        "warning",
        "ror",
    ),
    (
        "publishers",
        tag(
            "publishers",
            tag("publisher", "A", nameIdentifier="0zz5nd294", nameIdentifierScheme="ROR"),
        ),
        "warning",
        "ror",
    ),
    (
        "fundingReferences",
        funding(tag("funderName", "A") + tag("funderIdentifier", "DFG", type="CrossRefFunder")),
        "warning",
        "crossref-funder-id",
    ),
    (
        "rights",
        tag("rights", tag("controlledRights", "Other") + tag("additionalRights")),
        "warning",
        "unexplained-other",
    ),
    ("resource", '<resource resourceType="Other"/>', "warning", "unexplained-other"),
    (
        "geoLocations",
        place(tag("geoLocationBox", position("southWestPoint", "1", "2"))),
        "error",
        "missing-north-east-point",
    ),
    ("identifier", doi("10.5072/a/b"), "warning", "identifier-slashes"),
    ("identifier", tag("identifier", "10.5072/a"), "error", "missing-identifier-type"),
    (
        "identifier",
        tag("identifier", "10.5072/a", identifierType="URL"),
        "error",
        "identifier-type",
    ),
    ("title", "<title/>", "error", "empty-title"),
    ("title", "<title> </title>", "warning", "blank-title"),
    ("title", "<title>A</title><title>A</title>", "error", "repeated-title"),
    (
        "creators",
        tag("creators", tag("creator", tag("givenName", "A"))),
        "error",
        "missing-creator-name",
    ),
    (
        "creators",
        tag("creators", creator("A", tag("creatorAffiliation", "B") * 2)),
        "error",
        "repeated-creator-affiliation",
    ),
    (
        "creators",
        tag("creators", creator("A", tag("nameIdentifier", "1", nameIdentifierScheme="VIAF"))),
        "error",
        "name-identifier-scheme",
    ),
    (
        "additionalTitles",
        tag("additionalTitles", tag("additionalTitle", "A")),
        "error",
        "missing-additional-title-type",
    ),
    ("relatedIdentifiers", related("10.5072/a", relation="Likes"), "error", "relation-type"),
    ("keywords", tag("keywords", "<keyword/>"), "error", "empty-keyword"),
    (
        "keywords",
        tag("keywords", tag("keyword", "a", valueURI="www.example.org")),
        "warning",
        "value-uri",
    ),
    ("keywords", tag("keywords", tag("keyword", "a", valueURI="")), "error", "empty-value-uri"),
    ("productionYear", tag("productionYear", "spring 2020"), "error", "production-year"),
    ("productionYear", tag("productionYear", "2020-2010"), "warning", "years-reversed"),
    ("publicationYear", tag("publicationYear", "2020-02-30"), "error", "publication-year"),
    ("productionYear", tag("productionYear", "2022-2023"), "warning", "published-before-produced"),
    ("geoLocations", place(""), "warning", "blank-geo-location"),
    ("language", tag("language", "grc"), "warning", "unlisted-language"),
    ("language", tag("language", "Elvish"), "error", "language"),
    ("language", tag("language", "deu") + tag("language", "eng"), "error", "repeated-language"),
    ("resource", "<resource>text</resource>", "error", "missing-resource-type"),
    ("geoLocations", place(tag("geoLocationCountry", "ATLANTIS")), "error", "geo-location-country"),
    ("geoLocations", place(position("geoLocationPoint", "90.1", "0")), "error", "latitude"),
    ("geoLocations", place(position("geoLocationPoint", "0", "NaN")), "error", "longitude"),
    (
        "geoLocations",
        place(tag("geoLocationPoint", tag("latitude", "1"))),
        "error",
        "missing-longitude",
    ),
    ("geoLocations", place(box("north", "0", "1", "1")), "error", "latitude"),
    ("geoLocations", place(box("2", "0", "1", "1")), "warning", "box-reversed"),
    ("geoLocations", place(POINT + box("0", "0", "1", "1")), "warning", "point-and-box"),
    ("software", software(""), "error", "missing-software-name"),
    ("software", software(tag("softwareName", "R")), "error", "missing-software-version"),
    (
        "software",
        software(tag("softwareName", "R", softwareVersion="4"), "Fun"),
        "error",
        "software-type",
    ),
    (
        "software",
        software(
            tag("softwareName", "R", softwareVersion="4") + tag("alternativeSoftwareName", "S")
        ),
        "warning",
        "missing-alternative-software-version",
    ),
    ("rights", tag("rights", tag("controlledRights", "WTFPL")), "error", "controlled-rights"),
    ("fundingReferences", funding(tag("awardNumber", "1")), "error", "missing-funder-name"),
    (
        "fundingReferences",
        funding(tag("funderName", "A") + tag("funderIdentifier", "grid.1.1", type="GRID")),
        "warning",
        "grid",
    ),
]


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_examples_have_no_fault(path):
    assert faults(path) == []


@pytest.mark.parametrize(
    ("field", "content", "severity", "rule"), ONE_FAULT, ids=[row[3] for row in ONE_FAULT]
)
def test_one_fault_is_one_finding_on_its_line(field, content, severity, rule):
    found = faults(xml(**{field: content}))
    assert brief(found) == [(severity, rule)]
    assert found[0].line == line_of(field)


@pytest.mark.parametrize(
    ("left_out", "field"),
    [
        ("identifier", "identifier"),
        ("creators", "creator"),
        ("title", "title"),
        ("publishers", "publisher"),
        ("productionYear", "productionYear"),
        ("publicationYear", "publicationYear"),
        ("subjectAreas", "subjectArea"),
        ("resource", "resourceType"),
        ("rights", "rights"),
        ("rightsHolders", "rightsHolder"),
    ],
)
def test_a_missing_mandatory_field_points_at_the_record(left_out, field):
    [finding] = faults(xml(**{left_out: ""}))
    assert (finding.severity, finding.field, finding.line) == ("error", field, 1)


def test_an_additional_title_does_not_stand_in_for_the_title():
    other = tag("additionalTitles", tag("additionalTitle", "A", additionalTitleType="Other"))
    assert brief(faults(xml(title="", additionalTitles=other))) == [("error", "missing-title")]


def test_without_a_doi_a_missing_publication_year_is_a_warning():
    archived = xml(
        identifier=tag("identifier", "RADAR/1", identifierType="RADAR"), publicationYear=""
    )
    assert brief(faults(archived)) == [("warning", "missing-publication-year")]
    assert radar_rdf.validate(archived).conforms


def test_a_repeat_is_reported_where_it_repeats():
    [finding] = faults(xml(version="<version>1</version>\n<version>2</version>"))
    assert (finding.line, finding.value) == (line_of("version") + 1, "2")


def test_a_misspelt_value_gets_the_nearest_allowed_one():
    [finding] = faults(FAULTY / "misspelt-role.xml")
    assert finding.message == 'contributorType "DataColector" is not in RADAR\'s list'
    assert (finding.field, finding.value, finding.suggestion) == (
        "contributorType",
        "DataColector",
        "DataCollector",
    )


@pytest.mark.parametrize(
    ("fields", "refusing", "accepting", "words"),
    [
        ({"version": "<version>2</version>"}, "9.2", "9.3", "needs RADAR 9.3"),
        (
            {"relatedIdentifiers": related("10.5072/a", relation="Collects")},
            "9.1",
            "9.2",
            "belongs to RADAR 9.2, 9.3",
        ),
        ({"keywords": tag("keywords", "<keyword/>")}, "9.1", "09", "keyword is empty"),
        (
            {
                "creators": tag(
                    "creators",
                    creator("A", tag("nameIdentifier", "1", nameIdentifierScheme="VIAF")),
                )
            },
            "9.1",
            "09",
            "VIAF",
        ),
    ],
)
def test_each_version_has_its_own_rules(fields, refusing, accepting, words):
    [finding] = faults(xml(**fields), schema=refusing)
    assert words in finding.message
    assert radar_rdf.validate(xml(**fields), schema=accepting).conforms


@pytest.mark.parametrize("version", ["9.2", "9.3"])
@pytest.mark.parametrize(
    ("data", "conforms"),
    [
        (xml(), True),
        (xml(language="<language>grc</language>"), True),
        (xml(publicationYear=""), False),
        (xml(title=""), False),
    ],
    ids=["valid", "warning", "no-year", "no-title"],
)
def test_plain_pyshacl_gives_the_same_verdict(data, conforms, version, tmp_path):
    turtle = tmp_path / "record.ttl"
    turtle.write_bytes(
        FORMATS["turtle"].write(describe(record(data, schema=version)), Wanted()).body
    )
    command = [
        sys.executable,
        "-m",
        "pyshacl",
        "--allow-warnings",
        "-s",
        SHAPES / f"radar-{version}.ttl",
        turtle,
    ]
    verdict = subprocess.run(command, capture_output=True, text=True, check=False)
    assert f"Conforms: {conforms}" in verdict.stdout
    assert radar_rdf.validate(data, schema=version).conforms is conforms


@pytest.mark.parametrize(
    ("fields", "rule"),
    [
        ({"descriptions": ""}, "no-abstract"),
        ({"descriptions": abstract("Short.")}, "short-abstract"),
        ({"keywords": ""}, "no-keywords"),
        ({"keywords": tag("keywords", tag("keyword", "rivers, lakes"))}, "several-keywords"),
        ({"creators": tag("creators", creator("A"))}, "no-orcid"),
    ],
)
def test_advice(fields, rule):
    identified = {
        "creators": tag(
            "creators", creator("A", tag("nameIdentifier", ORCID, nameIdentifierScheme="ORCID"))
        )
    }
    assert radar_rdf.validate(xml(**identified)).findings == []
    assert brief(radar_rdf.validate(xml(**identified | fields)).findings) == [("info", rule)]


@pytest.mark.parametrize(
    "kind",
    controlled_list("relatedIdentifierType").concepts.values(),
    ids=lambda kind: kind.notation,
)
def test_each_type_of_related_identifier_has_a_form(kind):
    example = kind.text(SKOS.example).replace(" and 40 hexadecimal digits", "0" * 40)
    assert faults(xml(relatedIdentifiers=related(example, kind.notation))) == []
    assert brief(faults(xml(relatedIdentifiers=related("not one", kind.notation)))) == [
        ("warning", "related-identifier")
    ]


def test_a_misspelt_name_is_not_also_a_missing_field():
    [finding] = faults(xml(title="<titel>River levels</titel>"))
    assert (finding.rule, finding.suggestion) == ("unknown-element", "title")


@pytest.mark.parametrize(
    ("fields", "suggestion"),
    [
        ({"language": tag("language", "en-US")}, "eng"),
        ({"language": tag("language", "enx-")}, None),
        ({"rights": tag("rights", tag("controlledRights", "CC BY 3.0 Attribution"))}, None),
        (
            {"rights": tag("rights", tag("controlledRights", "CC BY 4.0 Atribution"))},
            "CC BY 4.0 Attribution",
        ),
    ],
)
def test_a_suggestion_is_not_merely_a_value_that_looks_alike(fields, suggestion):
    [finding] = faults(xml(**fields))
    assert finding.suggestion == suggestion


@pytest.mark.parametrize("schema", ["09", "9.3"])
def test_an_empty_mandatory_attribute_is_a_warning(schema):
    names = tag("softwareName", "Gauger", softwareVersion=" ") + tag(
        "alternativeSoftwareName", "Sounder", alternativeSoftwareVersion=""
    )
    local = tag("alternateIdentifier", "W-4", alternateIdentifierType="")
    data = xml(
        alternateIdentifiers=tag("alternateIdentifiers", local),
        software=tag("software", tag("softwareType", names, type="Other")),
    )
    assert brief(faults(data, schema=schema)) == [
        ("warning", "empty-alternate-identifier-type"),
        ("warning", "empty-alternative-software-version"),
        ("warning", "empty-software-version"),
    ]
