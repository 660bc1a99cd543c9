"""DataCite XML: its kernels and envelopes, how its faults are weighed, and its `record` profile."""

import re

import pyshacl
import pytest
from rdflib import SH, Graph

import radar_rdf
from radar_rdf.mappings.record import triples
from radar_rdf.model.terms import DCP, RADAR, RDF, ntriples, text_of
from radar_rdf.model.vocabulary import SHAPES
from radar_rdf.validation.policy import our_shapes
from tests.round_trips import written
from tests.samples import DATACITE, FULL, ORCID, faults, oai_record, oai_reply, record, tag

ESSENTIAL = {
    "identifier": tag("identifier", "10.5072/plain", identifierType="DOI"),
    "creators": tag("creators", tag("creator", tag("creatorName", "River Board"))),
    "titles": tag("titles", tag("title", "River levels")),
    "publisher": tag("publisher", "River Board"),
    "publicationYear": tag("publicationYear", "2024"),
}
LACK = {
    "identifier": "missing-identifier",
    "creators": "missing-creator",
    "titles": "missing-title",
    "publisher": "missing-publisher",
    "publicationYear": "missing-publication-year",
}
TYPE = tag("resourceType", resourceTypeGeneral="Dataset")


def resource(more="", kernel="4", **fields):
    given = ESSENTIAL | {"resourceType": TYPE * (kernel == "4")} | fields
    content = "\n".join([*given.values(), more])
    return tag("resource", content, xmlns=f"http://datacite.org/schema/kernel-{kernel}").encode()


def rules(source, **options):
    return [(finding.severity, finding.rule) for finding in faults(source, **options)]


def said(source, predicate):
    return [text_of(value) for _, term, value in triples(record(source)) if term == predicate]


def place(content):
    return tag("geoLocations", tag("geoLocation", content))


def dates(**by_type):
    return tag("dates", "".join(tag("date", day, dateType=kind) for kind, day in by_type.items()))


def person(content):
    return tag("creators", tag("creator", tag("creatorName", "Mill, Ada") + content))


def funder(content=""):
    named = tag("contributorName", "River Fund") + content
    return tag("contributors", tag("contributor", named, contributorType="Funder"))


def test_the_examples_have_no_fault():
    assert faults(DATACITE) == []
    assert {type(one) for one in radar_rdf.read(*DATACITE.glob("*.xml"))} == {
        radar_rdf.DataCiteRecord
    }


def wrapped(content):
    return tag("oai_datacite", content, xmlns="http://schema.datacite.org/oai/oai-1.1/")


@pytest.mark.parametrize(
    "envelope",
    [
        lambda inner: oai_reply(tag("GetRecord", oai_record("a", inner))).decode(),
        lambda inner: oai_record("a", wrapped(tag("payload", inner))),
        wrapped,
    ],
)
def test_a_record_is_the_same_in_any_envelope_and_in_a_file_with_no_extension(envelope, tmp_path):
    (tmp_path / "saved").write_text(envelope(resource().decode()), encoding="utf-8")
    found = record(tmp_path)
    assert faults(found) == []
    assert triples(found) == triples(record(found.source)) == triples(record(resource()))


@pytest.mark.parametrize("field", ESSENTIAL)
def test_an_essential_field_that_is_absent_blank_or_misspelt_is_an_error(field):
    given = ESSENTIAL[field]
    for spoilt in ("", re.sub(">[^<]+<", "> <", given), given.replace(field, field[:-1] + "x")):
        found = rules(resource(**{field: spoilt}))
        assert [rule for severity, rule in found if severity == "error"] == [LACK[field]]


def test_a_draft_needs_no_identifier_or_year():
    blank = tag("publicationYear")
    assert rules(resource(identifier="", publicationYear=blank), draft=True) == []


@pytest.mark.parametrize(
    ("text", "kind", "iri"),
    [
        ("https://doi.org/10.5072/ABC", "URL", "https://doi.org/10.5072/abc"),
        ("https://example.org/data/7", "URL", "https://example.org/data/7"),
        ("20.500.99999/7", "Handle", "https://hdl.handle.net/20.500.99999/7"),
        ("(:tba)", "DOI", "urn:uuid:"),
        ("shelf 7/2", "local", "urn:uuid:"),
    ],
)
def test_only_a_doi_or_a_handle_is_put_behind_a_resolver(text, kind, iri):
    source = resource(identifier=tag("identifier", text, identifierType=kind))
    assert record(source).iri.startswith(iri)
    assert radar_rdf.validate(source).conforms


@pytest.mark.parametrize(
    "source",
    [
        resource(kernel="3"),
        resource(kernel="2.2", more=tag("rights", "Free")),
        resource(publicationYear=tag("publicationYear", "\n 2024\n")),
        resource().replace(b"River Board", b"(:unav)"),
        resource(creators=person("<affiliation/>")),
        resource('<subjects><subject xml:lang="" schemeURI=""/></subjects><sizes><size/></sizes><formats/>'),
        resource('<version xmlns:i="http://www.w3.org/2001/XMLSchema-instance" xmlns:s="http://www.w3.org/2001/XMLSchema" i:type="s:string">2</version>'),
        resource(tag("rightsList", tag("rights", rightsURI="info:eu-repo/semantics/openAccess"))),
        resource(dates(Created="-0024/0012", Valid="2020/", Updated="2020-02-29T10:00:00", Issued="(:unav)")),
    ],
)  # fmt: skip
def test_what_the_xsd_accepts_and_is_not_doubtful_has_no_warning(source):
    assert faults(source) == []


@pytest.mark.parametrize(
    ("source", "rule"),
    [
        (resource(resourceType=""), "missing-resource-type-general"),
        (resource(publicationYear=tag("publicationYear", "(:unav)")), "publication-year"),
        (resource(identifier=tag("identifier", "doi:10.5072/plain", identifierType="DOI")), "doi"),
        (resource(creators=person(tag("nameIdentifier", ORCID[:-1] + "8", nameIdentifierScheme="ORCID"))), "orcid"),
        (resource(creators=person(tag("nameIdentifier", f"ORCID iD: {ORCID}.", nameIdentifierScheme="ORCID"))), "identifier-spelling"),
        (resource(creators=tag("creators", tag("creator", "River Board"))), "wrapper"),
        (resource(creators=person('<affiliation town="Mill">Board</affiliation>')), "unknown-attribute"),
        (resource(dates(Created="2023-02-29")), "date"),
        (resource(dates(Created="2020/2010")), "years-reversed"),
        (resource(tag("language", "en_GB")), "language"),
        (resource(tag("subjects", tag("subject", "Rivers", classificationCode="50%"))), "classification-code"),
        (resource(tag("fundingReferences", tag("fundingReference", tag("funderName", "Fund") + "<funderIdentifier/>"))), "missing-funder-identifier-type"),
        (resource(place(tag("geoLocationPolygon", tag("polygonPoint", tag("pointLongitude", "1") + tag("pointLatitude", "2"))))), "polygon-points"),
        (resource(place(tag("geoLocationPoint", "47.8 10.5"))), "wrapper"),
        (resource(funder()), "old-form"),
        (resource(tag("sizes", "\N{NO-BREAK SPACE}")), "stray-text"),
        (resource().replace(b"kernel-4", b"kernel-4.3"), "namespace"),
        (re.sub(b' xmlns="[^"]*"', b"", resource()), "namespace"),
        (resource(place(tag("geoLocationBox", "48 10 47 11")), "3"), "box-reversed"),
        (resource(place(tag("geoLocationPoint", "47.8,10.5")), "3"), "other-kernel"),
        (resource(kernel="3", creators=person(tag("givenName", "Ada"))), "other-kernel"),
        (resource(dates(Withdrawn="2020"), "3"), "other-kernel"),
        (resource(tag("version", "1") + tag("language", "en"), "2.2"), "other-kernel"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)  # fmt: skip
def test_any_other_fault_is_one_warning_that_does_not_name_radar(source, rule):
    [finding] = faults(source)
    assert (finding.severity, finding.rule) == ("warning", rule)
    assert "RADAR" not in finding.message


def test_a_point_and_a_box_as_text_have_the_latitude_first():
    [location] = record(DATACITE / "kernel-3.xml").geo_locations
    [point], [box] = location.points, location.boxes
    assert (point.latitude.text, point.longitude.text) == ("47.81", "10.52")
    corners = (box.south, box.west, box.north, box.east)
    assert [one.text for one in corners] == ["47.7", "10.4", "47.9", "10.7"]


def test_a_br_is_a_line_break_and_other_markup_keeps_its_text():
    prose = tag("description", "One<br/>CO<sub>2</sub><br/>Three", descriptionType="Methods")
    source = resource(tag("descriptions", prose))
    assert record(source).descriptions[0].text == "One\nCO2\nThree"
    assert rules(source) == [("warning", "unknown-element")]


def test_the_forms_of_kernel_2_are_read_as_those_of_4():
    film = tag("resourceType", resourceTypeGeneral="Film")
    more = dates(EndDate="2011", StartDate="2009") + film + tag("rights", "Free")
    source = resource(more, "2.2").replace(b" xmlns", b' lastMetadataUpdate="2012-01-05" xmlns')
    read = record(source)
    assert faults(read) == []
    assert [(one.text, one.type.text, one.information.text) for one in read.dates] == [
        ("2009/2011", "Other", "StartDate/EndDate"),
        ("2012-01-05", "Other", "lastMetadataUpdate"),
    ]
    assert (read.resource_type.general.text, read.resource_type.text) == ("Audiovisual", "Film")
    assert [one.text for one in read.rights] == ["Free"]


def test_a_funder_becomes_a_funding_reference_and_keeps_what_that_cannot_hold():
    grant = "info:eu-repo/grantAgreement/XX/YY/1"
    read = record(resource(funder(tag("nameIdentifier", grant, nameIdentifierScheme="info")), "3"))
    [funding] = read.funding_references
    assert (funding.funder_name.text, funding.award_number.text) == ("River Fund", grant)
    assert not read.contributors

    read = record(resource(funder(tag("affiliation", "Ministry")), "3"))
    assert read.funding_references[0].funder_name.text == "River Fund"
    assert read.contributors[0].affiliations[0].text == "Ministry"


def test_a_funder_that_is_a_funding_reference_already_is_not_doubled():
    stated = tag("fundingReferences", tag("fundingReference", tag("funderName", "River Fund")))
    assert len(record(resource(funder() + stated)).funding_references) == 1


@pytest.mark.parametrize(
    ("date", "start", "end"),
    [("-0024/-0022", ["-24"], ["-22"]), ("0000", ["0"], ["0"]), ("/2005-06", [], ["2005"]), ("2004/soon", [], [])],
)  # fmt: skip
def test_a_date_has_the_years_that_it_gives(date, start, end):
    source = resource(dates(Created=date))
    assert (said(source, RADAR.startYear), said(source, RADAR.endYear)) == (start, end)


@pytest.mark.parametrize(
    ("given", "suffix"),
    [("de-CH", "@de-ch"), ("eng", "@en"), ("gsw-CH", "@gsw-ch"), ("de-1", "@de"), ("??", "")],
)
def test_a_text_has_a_tag_only_as_far_as_rdf_allows_it(given, suffix):
    source = resource(titles=f'<titles><title xml:lang="{given}">Pegel</title></titles>')
    values = [value for _, term, value in triples(record(source)) if term == RDF.value]
    assert f'"Pegel"{suffix}' in values
    assert said(source, RADAR.xmlLang) == [given]


def test_one_query_spans_radar_and_datacite():
    graph = radar_rdf.lift(FULL, DATACITE / "dataset.xml", profile="record")
    query = f"""SELECT DISTINCT ?year WHERE {{
        ?record {DCP.creator}/{RADAR.agent} <https://orcid.org/{ORCID}> ;
            {DCP.rights}/{RADAR.controlledRights}/<http://www.w3.org/2004/02/skos/core#notation> "CC BY 4.0 Attribution" ;
            {DCP.date}/{RADAR.endYear} [] ; {RADAR.language} [] ; {RADAR.yearPublished} ?year }}"""
    assert sorted(int(year) for [year] in graph.query(query)) == [2024, 2025]


@pytest.mark.parametrize("syntax", ["turtle", "jsonld"])
def test_rdf_is_read_back_as_the_same_record(syntax):
    original = record(DATACITE / "dataset.xml")
    again = record(written(original, syntax))
    assert faults(again) == []
    assert set(triples(again)) == set(triples(record(again.source))) == set(triples(original))


def test_the_names_of_one_place_keep_their_order_and_repeats_through_rdf():
    names = ["Weir", "Mill", "Weir", "Ford"]
    source = resource(place("".join(tag("geoLocationPlace", name) for name in names)))
    again = record(ntriples(sorted(set(triples(record(source))))).encode())
    assert [name.text for name in again.geo_locations[0].places] == names


def test_a_literals_own_tag_is_read_from_rdf():
    graph = ntriples(triples(record(resource()))).replace('"River levels"', '"River levels"@en')
    assert record(graph.encode()).title.language.text == "en"


def test_plain_pyshacl_agrees_with_the_checker_which_compiles_every_shape():
    assert our_shapes("datacite-4.7").checker.declined == []
    source = resource(dates(Created="soon"), publisher="<publisher> </publisher>")
    data, shapes = radar_rdf.lift(source), Graph().parse(SHAPES / "datacite-4.7.ttl")
    report = pyshacl.validate(data, shacl_graph=shapes)[1]
    found = radar_rdf.validate(source).findings
    ours = [f"<{shape}>" for shape in report.objects(None, SH.sourceShape)]
    assert sorted(ours) == sorted(f.shacl_result.shape for f in found if f.shacl_result)
    assert rules(source) == [("error", "missing-publisher"), ("warning", "date")]
