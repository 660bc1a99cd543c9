"""Real re3data records, our example and our lists, before outside judges."""

import pytest
from lxml import etree
from rdflib import DCAT, RDF, SKOS, Graph, URIRef

import radar_rdf
from radar_rdf.model.fields import Part
from radar_rdf.model.record import content
from radar_rdf.model.terms import R3D, text_of
from radar_rdf.model.vocabulary import SHAPES, controlled_list
from radar_rdf.schemas import describe
from radar_rdf.web.site import EXTENSION
from tests.checks import values_missing_from_record_profile
from tests.commands import invoke
from tests.reference.files import REFERENCE, judge, needs_reference, xsd
from tests.reference.test_lists import XS, enumerations
from tests.reference.test_real_records import assert_passes, undefined_terms
from tests.samples import REPOSITORY, faults, record

pytestmark = needs_reference

RE3DATA = REFERENCE / "re3data"
XSD = RE3DATA / "re3data-4.0-reconstructed.xsd"
REAL = [
    RE3DATA / "records" / f"r3d1000{number}.xml"
    for number in (10299, 10431, 10468, 11583, 12417, 14131)
]
OLD = [RE3DATA / "r3d100012417-schema-2.2.xml", *sorted((RE3DATA / "2.2").rglob("*.xml"))]
each_record = pytest.mark.parametrize("path", [*REAL, REPOSITORY], ids=lambda path: path.stem)
each_real_record = pytest.mark.parametrize("path", REAL, ids=lambda path: path.stem)

ONLY_OURS = {
    "re3data/contentTypeScheme": {"parse"},  # for 2.2
    "language": {"bih", "und"},  # the list is RADAR's
    "re3data/databaseAccessRestriction": {"other"},
    "re3data/dataAccessRestriction": {"other"},
    "re3data/dataUploadRestriction": {"other"},
    "re3data/yesNo": {"unknown"},
}
# The schema's other checks for these are in shapes/rules.
WIDER_THAN_THE_XSD = {
    "subjectId": "0-1",
    "subjectName": "0-1",
    "contentTypeId": "0-1",
    "contentTypeName": "0-1",
    "grantIdentifier": "0-n",
    "apiDocumentation": "0-1",
}


def beside_the_xsd(table=radar_rdf.RepositoryRecord, declaration=None):
    """Each row with its declaration. The names and their order must be the XSD's."""
    if declaration is None:
        [declaration] = etree.parse(XSD).xpath("//xs:element[@name='repository']", namespaces=XS)
    elements = declaration.xpath("*/xs:sequence/xs:element", namespaces=XS)
    attributes = declaration.xpath("*/xs:attribute | */*/*/xs:attribute", namespaces=XS)
    rows = [row for row in table.fields if row.xml not in (".", "@xsi:nil")]
    for row, declared in zip(rows, attributes + elements, strict=True):
        assert row.name == declared.get("name")
        yield row, declared
        if issubclass(row.kind, Part):
            yield from beside_the_xsd(row.kind, declared)


@each_real_record
def test_it_has_no_error_for_us_or_for_plain_pyshacl(path):
    graph = radar_rdf.lift(path, profile="record")
    assert radar_rdf.validate(path).conforms
    assert (None, RDF.type, URIRef(text_of(R3D.Repository))) in graph
    assert_passes(graph, str(SHAPES / "re3data-4.0.ttl"), allow_warnings=True)


@each_record
def test_we_warn_exactly_where_the_xsd_refuses(path):
    assert bool(faults(path)) is not xsd(XSD).validate(etree.parse(path))


@each_real_record
def test_every_value_is_in_the_record_profile(path):
    assert values_missing_from_record_profile(path.read_bytes()) == []


@each_record
@pytest.mark.parametrize("profile", ["dcat", "all"])
def test_it_passes_dcat_ap(path, profile):
    read = record(path)
    graph = radar_rdf.lift(read, profile=profile)
    assert (URIRef(read.iri), RDF.type, DCAT.CatalogRecord) in graph
    assert (URIRef(read.subject), RDF.type, DCAT.Catalog) in graph
    assert_passes(graph, judge("dcat-ap/shapes.ttl"))
    assert_passes(graph, judge("dcat-ap/range.ttl"))


def test_every_outside_term_exists():
    assert undefined_terms(radar_rdf.lift(REAL, REPOSITORY)) == set()


def test_all_records_of_2_2_are_ingested_and_served_and_pass_dcat_ap(tmp_path):
    with radar_rdf.Catalog(tmp_path) as catalog:
        report = catalog.ingest(*OLD)
        assert (report.new, report.refused) == (12, [])
    app = radar_rdf.create_app(tmp_path)
    client = app.test_client()
    for path in OLD:
        assert client.get("/" + describe(record(path)).path).status_code == 200, path
    app.extensions[EXTENSION].close()
    graph = Graph().parse(data=invoke("dump", "--store", str(tmp_path), "--to", "turtle").stdout)
    assert len(set(graph.subjects(RDF.type, DCAT.Catalog))) == 1 + len(OLD)
    assert_passes(graph, judge("dcat-ap/shapes.ttl"))
    assert_passes(graph, judge("dcat-ap/range.ttl"))


def test_a_record_of_2_2_says_what_the_registry_made_of_it_in_4_0():
    old, new = (describe(record(path)) for path in (OLD[0], REAL[4]))
    assert {one.iri for one in old.subjects} == {one.iri for one in new.subjects}
    assert old.publisher.iri == new.publisher.iri
    assert old.access_in_words == new.access_in_words
    for field in ("institutions", "apis", "syndications", "policies", "data_uploads"):
        ours, theirs = ([content(part) for part in getattr(d.record, field)] for d in (old, new))
        assert ours == theirs


def test_our_occurrences_are_the_xsds():
    different = {}
    for row, declared in beside_the_xsd():
        least, most = declared.get("minOccurs", "1"), declared.get("maxOccurs", "1")
        if row.occurs != (least if least == most else f"{least}-{most.replace('unbounded', 'n')}"):
            different[row.name] = row.occurs
    assert different == WIDER_THAN_THE_XSD


def test_our_lists_equal_the_xsds():
    named = enumerations(XSD)
    compared = set()
    for row, declared in beside_the_xsd():
        if row.list_name:
            inline = set(declared.xpath(".//xs:enumeration/@value", namespaces=XS))
            theirs = (inline or named[declared.get("type")]) | ONLY_OURS.get(row.list_name, set())
            assert controlled_list(row.list_name).concepts.keys() == theirs, row.name
            compared.add(declared.get("type"))
    assert named.keys() - compared == {"subjectNames", "contentTypeNames", "dateFormatEmpty"}


@pytest.mark.parametrize(
    ("ours", "theirs"), [("dfg2024", "subject"), ("contentType", "contentType")]
)
def test_each_name_in_the_xsd_fits_its_code(ours, theirs):
    codes, names = (
        etree.parse(XSD).xpath(f"//*[@name='{theirs}{kind}']//@value") for kind in ("Ids", "Names")
    )
    concepts = controlled_list(f"re3data/{ours}").concepts
    assert len(codes) == len(concepts)
    assert [
        n for code, n in zip(codes, names, strict=True) if not concepts[code].is_called(n)
    ] == []


@pytest.mark.parametrize("edition", ["2020", "2024"])
def test_our_dfg_concepts_are_their_owners(edition):
    theirs = {
        (str(term), label.strip())
        for term, label in Graph().parse(RE3DATA / "vocab" / f"dfgfo-{edition}.ttl")[
            : SKOS.prefLabel :
        ]
        if label.language == "en" and term.startswith(f"https://w3id.org/dfgfo/{edition}/")
    }
    ours = controlled_list(f"re3data/dfg{edition}").concepts.values()
    assert {(text_of(concept.term), concept.label) for concept in ours} == theirs
