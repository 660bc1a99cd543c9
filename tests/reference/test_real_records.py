"""The real records and our examples, before outside judges."""

from functools import cache

import pyoxigraph
import pyshacl
import pytest
from lxml import etree
from rdflib import DCAT, RDF, Graph, Literal, URIRef

import radar_rdf
from radar_rdf.model.graphs import to_graph
from radar_rdf.model.terms import PREFIXES
from radar_rdf.model.vocabulary import SHAPES, ontology
from radar_rdf.schemas import describe
from radar_rdf.web.site import EXTENSION
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS
from tests.checks import json_ld_graph, page_of, select, values_missing_from_record_profile
from tests.reference.files import JUDGES, RADAR_RECORDS, judge, needs_reference, xsd, xsd_path
from tests.samples import EXAMPLES, EXAMPLES_FOLDER, PACKAGE, faults, record

pytestmark = needs_reference

REAL = [
    RADAR_RECORDS / name
    for name in (
        "published/10.22000-152.xml",
        "published/10.22000-155.xml",
        "published/10.35097-1192/data/descriptive-md/dataset.desc_md.xml",
        "fiz-test/10.0133-10000245.xml",
        "fiz-test/10.0133-47868.xml",
        "fiz-test/10.0133-48162.xml",
        "fiz-test/10.0133-50695.xml",
        "fiz-test/RADAR-10000143.xml",
    )
]
OTHER_FORMS = [
    RADAR_RECORDS / "published" / "10.35097-1192",
    PACKAGE,
    *sorted((EXAMPLES_FOLDER / "older").glob("radar-*")),
]
each_record = pytest.mark.parametrize("path", REAL + EXAMPLES, ids=lambda path: path.stem)
each_real_record = pytest.mark.parametrize("path", REAL, ids=lambda path: path.stem)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with radar_rdf.Catalog(tmp_path_factory.mktemp("real")) as catalog:
        report = catalog.ingest(RADAR_RECORDS / "published", RADAR_RECORDS / "fiz-test", EXAMPLES)
    assert (report.new, report.refused) == (len(REAL + EXAMPLES), [])
    app = radar_rdf.create_app(catalog.path)
    yield app.test_client()
    app.extensions[EXTENSION].close()


def assert_passes(graph, shapes, **options):
    conforms, _, text = pyshacl.validate(graph, shacl_graph=shapes, **options)
    assert conforms, text


@each_real_record
def test_it_has_no_error_for_us_or_for_plain_pyshacl(path):
    read = record(path)
    graph = Graph().parse(data=FORMATS["turtle"].write(describe(read), Wanted()).body)
    assert radar_rdf.validate(path).conforms
    assert (None, RDF.type, URIRef("https://w3id.org/radar-rdf/ontology#Dataset")) in graph
    assert_passes(graph, str(SHAPES / f"radar-{read.schema_version}.ttl"), allow_warnings=True)


@each_record
def test_it_passes_radars_xsd(path):
    xsd(xsd_path(record(path).schema_version, "RadarDataset.xsd")).assertValid(etree.parse(path))


@each_real_record
def test_every_value_is_in_the_record_profile(path):
    assert values_missing_from_record_profile(path.read_bytes()) == []


@pytest.mark.parametrize("path", REAL + EXAMPLES + OTHER_FORMS, ids=lambda path: path.name)
@pytest.mark.parametrize("profile", ["dcat", "all"])
def test_it_passes_dcat_ap(path, profile):
    graph = radar_rdf.lift(path, profile=profile)
    assert (URIRef(record(path).iri), RDF.type, DCAT.Dataset) in graph
    assert_passes(graph, judge("dcat-ap/shapes.ttl"))
    assert_passes(graph, judge("dcat-ap/range.ttl"))


@each_record
def test_its_page_passes_googles_rules_and_sparql_finds_it(site, path):
    read = record(path)
    graph = json_ld_graph(site.get(page_of(read)).text)
    assert (URIRef(read.iri), RDF.type, URIRef("http://schema.org/Dataset")) in graph
    assert_passes(graph, judge("schemaorg/googleRequired.ttl"))
    query = f"SELECT ?title {{ <{read.iri}> <http://purl.org/dc/terms/title> ?title }}"
    assert select(site, query) == [(read.title.text,)]


def test_the_draft_lacks_exactly_its_missing_mandatory_fields():
    found = faults(RADAR_RECORDS / "drafts" / "RADAR_DATASET_DESCRIPTIVE_METADATA")
    errors = [
        "identifier",
        "creator",
        "publisher",
        "productionYear",
        "resourceType",
        "rightsHolder",
    ]
    expected = [*(("error", field) for field in errors), ("warning", "publicationYear")]
    assert sorted((finding.severity, finding.field) for finding in found) == sorted(expected)


def test_every_file_is_read_or_refused_for_its_true_cause():
    errors = {}
    for path in sorted(RADAR_RECORDS.rglob("*")):
        if path.is_file() and "10.35097-1192" not in path.parts:
            found = {finding.rule for finding in faults(path) if finding.severity == "error"}
            errors[path.name] = found
    assert len(errors) == 14
    assert errors.pop("PNG_DatasetExample.xml") == {"missing-identifier"}
    assert errors.pop("error.xml") == {"not-a-record"}
    assert "stray-text" in errors.pop("ListRecords.xml")  # its first record has the point "00000"
    assert [name for name, rules in errors.items() if rules] == [
        "RADAR_DATASET_DESCRIPTIVE_METADATA"
    ]


def test_the_real_package_has_its_file_and_keeps_its_depositor_out():
    package = record(RADAR_RECORDS / "published" / "10.35097-1192")
    [file] = package.package.files
    assert (package.schema_version, package.package.size) == ("9.1", 11899825)
    assert (file.path, file.md5) == (
        "IndustrialElectricityConsumption.csv",
        "85d5f55787637da85dd80a89e006583f",
    )
    assert (
        b"depositor1"
        not in package.source + FORMATS["turtle"].write(describe(package), Wanted()).body
    )


@cache
def defined_terms():
    files = (JUDGES / "vocab").iterdir()
    return {
        quad.subject.value for path in files for quad in pyoxigraph.parse(path=path, lenient=True)
    }


def undefined_terms(graph):
    """Of the properties, classes, datatypes and DataCite values in a graph, those nobody defines."""
    bases = (*(n.base for n in PREFIXES.values()), "https://w3id.org/tib/datacite/")
    terms = {*graph.predicates(), *graph.objects(None, RDF.type)}
    terms |= {v.datatype if isinstance(v, Literal) else v for v in graph.objects()} - {None}
    used = {str(t) for t in terms if str(t).startswith(bases) or (None, t, None) in graph}
    outside = {term for term in used if "/radar-rdf/" not in term and "XMLSchema#" not in term}
    assert len(outside) > 40
    return outside - defined_terms()


def test_every_outside_term_exists(site):
    graph = radar_rdf.lift(REAL, EXAMPLES, OTHER_FORMS) + to_graph(ontology())
    graph.parse(data=site.get(page_of(record(REAL[0])) + "?format=turtle").text)
    # DataCite's vocabulary spells this one term of schema.org with https.
    assert undefined_terms(graph) == {"https://schema.org/position"}
