"""The JSON of DataCite's REST API."""

import base64
import json

import pytest

import radar_rdf
from radar_rdf.model.record import content
from radar_rdf.reading.documents import read_again
from tests.samples import EXAMPLES_FOLDER

XML = """<resource xmlns="http://datacite.org/schema/kernel-4">
<identifier identifierType="DOI">10.5072/a</identifier>
<creators><creator><creatorName>Größe, Zoë</creatorName></creator></creators>
<titles><title xml:lang="en">Tides</title></titles><publisher>Water Board</publisher>
<publicationYear>2021</publicationYear><resourceType resourceTypeGeneral="Dataset"/>{}</resource>"""
PLAIN = {
    "doi": "10.5072/a",
    "creators": [{"name": "Größe, Zoë", "affiliation": [], "givenName": None}],
    "titles": [{"title": "Tides", "lang": "en"}],
    "publisher": "Water Board",
    "publicationYear": 2021,
    "types": {"resourceTypeGeneral": "Dataset", "ris": "DATA"},
    "container": {"type": "Series"},
    "state": "findable",
}
POINTS = [
    {"pointLongitude": x, "pointLatitude": str(y)} for x, y in ((1, 1), (2, 1), (2, 2.5), (1, 1))
]
RING = [{"polygonPoint": point} for point in POINTS]
POLYGON = "<geoLocations><geoLocation><geoLocationPolygon>{}</geoLocationPolygon></geoLocation></geoLocations>".format(
    "".join(
        "<polygonPoint><pointLongitude>{pointLongitude}</pointLongitude><pointLatitude>{pointLatitude}</pointLatitude></polygonPoint>".format(
            **point
        )
        for point in POINTS
    )
)
ALTERNATE = '<alternateIdentifiers><alternateIdentifier alternateIdentifierType="local">7</alternateIdentifier></alternateIdentifiers>'
SEVEN = {"identifier": "7", "identifierType": "local"}


def document(**keys):
    return json.dumps(PLAIN | keys, indent=1).encode()


@pytest.mark.parametrize(
    ("keys", "xml"),
    [
        ({"publisher": {"name": "Water Board"}, "publicationYear": "2021"}, ""),
        ({"publicationYear": 2021.0, "version": 1e-05}, "<version>0.00001</version>"),
        ({"doi": None, "id": "https://doi.org/10.5072/a"}, ""),
        ({"identifiers": [{"identifier": "https://doi.org/10.5072/A", "identifierType": "DOI"}, SEVEN]}, ALTERNATE),
        ({"identifiers": [SEVEN], "alternateIdentifiers": [{"alternateIdentifier": "7", "alternateIdentifierType": "local"}]}, ALTERNATE),
        ({"geoLocations": [{"geoLocationPolygon": RING}]}, POLYGON),
        ({"geoLocations": [{"geoLocationPolygon": [RING]}]}, POLYGON),
        ({"geoLocations": [{"geoLocationPolygon": {"polygonPoint": POINTS}}]}, POLYGON),
        ({"geoLocations": [{"geoLocationPolygons": [{"polygonPoints": POINTS}]}]}, POLYGON),
        (
            {"fundingReferences": [{"funderName": "F", "awardNumber": 7, "awardUri": "https://example.org/7"}]},
            '<fundingReferences><fundingReference><funderName>F</funderName><awardNumber awardURI="https://example.org/7">7</awardNumber></fundingReference></fundingReferences>',
        ),
    ],
)  # fmt: skip
def test_each_form_gives_the_graph_of_the_xml(keys, xml):
    [record] = radar_rdf.read(document(**keys))
    assert record.findings == ()
    assert set(radar_rdf.lift(record)) == set(radar_rdf.lift(XML.format(xml).encode()))
    assert content(read_again(record.source, "a", record.schema_version)) == content(record)


def test_a_doi_has_the_letter_case_that_the_xml_in_the_reply_has():
    related = '<relatedIdentifiers><relatedIdentifier relatedIdentifierType="DOI" relationType="Cites">10.5072/B</relatedIdentifier></relatedIdentifiers>'
    xml = XML.replace("10.5072/a", "10.5072/A").format(related).encode()
    work = {
        "relatedIdentifier": "10.5072/b",
        "relatedIdentifierType": "DOI",
        "relationType": "Cites",
    }
    [record] = radar_rdf.read(
        document(relatedIdentifiers=[work], xml=base64.b64encode(xml).decode())
    )
    assert set(radar_rdf.lift(record.source)) == set(radar_rdf.lift(xml))


def test_an_affiliation_is_text_or_an_object():
    creator = {"name": "A", "affiliation": ["B", {"name": "C", "affiliationIdentifier": "D"}]}
    [record] = radar_rdf.read(document(creators=[creator]))
    first, second = record.creators[0].affiliations
    assert (first.text, second.text, second.identifier.text, record.findings) == ("B", "C", "D", ())


def test_every_envelope_gives_the_same_source():
    entry = {"id": "10.5072/a", "type": "dois", "attributes": PLAIN}
    envelopes = [PLAIN, entry, {"data": entry}, {"data": [entry], "meta": {}}, [entry]]
    records = radar_rdf.read(*(json.dumps(one).encode() for one in envelopes))
    assert [record.source for record in records] == [records[0].source] * len(envelopes)


@pytest.mark.parametrize(
    ("keys", "field", "marker", "said"),
    [
        ({"subjcts": [{"subject": "a"}]}, "subjcts", "subjcts", 'no key "subjcts"'),
        ({"subjects": [{"subject": "a", "valueUri": "a b"}]}, "valueUri", "valueUri", 'valueUri "a b"'),
        ({"version": {"major": 1}}, "version", '"version"', "is an object but must be text"),
        ({"version": "a\ud800"}, "version", '"version"', "half of a surrogate pair"),
        ({"version": "a\x0b"}, "version", '"version"', "\\u000b"),
    ],
)  # fmt: skip
def test_a_finding_has_the_line_and_the_key(keys, field, marker, said):
    data = document(**keys)
    [finding] = [f for f in radar_rdf.validate(data).findings if f.severity != "info"]
    assert (finding.severity, finding.field) == ("warning", field)
    assert marker in finding.source_line == data.decode().split("\n")[finding.line - 1]
    assert said in finding.message


def test_counts_that_move_leave_a_record_unchanged(tmp_path):
    with radar_rdf.Catalog(tmp_path / "store") as catalog:
        assert catalog.ingest(document(viewCount=1)).new == 1
        assert catalog.ingest(document(viewCount=2, updated="2030", xml="eA==")).unchanged == 1
        assert catalog.ingest(document(version="2")).changed == 1


def test_a_draft_is_refused_though_the_store_has_its_very_source(tmp_path):
    [draft] = radar_rdf.read(document(state="draft"))
    with radar_rdf.Catalog(tmp_path / "store") as catalog:
        assert catalog.ingest(draft.source, allow_restricted=True).new == 1
        report = catalog.ingest(draft.source)
    assert (report.unchanged, report.findings[0].rule) == (0, "restricted")


def test_the_examples_have_no_fault():
    report = radar_rdf.validate(*(EXAMPLES_FOLDER / "datacite").glob("*.json*"))
    assert (report.records, [f for f in report.findings if not f.is_advice]) == (4, [])
