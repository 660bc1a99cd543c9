"""What a portal that speaks DCAT-AP needs of our output. It infers nothing and fetches nothing."""

import pytest
from rdflib import DCAT, FOAF, PROV, RDF, SKOS, XSD, Graph, Literal, Namespace, URIRef
from rdflib import DCTERMS as DCT

import radar_rdf
from tests.commands import invoke
from tests.samples import EXAMPLES, EXAMPLES_FOLDER, FULL, PACKAGE, REPOSITORY

ADMS = Namespace("http://www.w3.org/ns/adms#")
SPDX = Namespace("http://spdx.org/rdf/terms#")
VCARD = Namespace("http://www.w3.org/2006/vcard/ns#")
VERSION = URIRef(f"{DCAT}version")

NEEDED = {
    DCAT.Catalog:       [DCT.title, DCT.description, DCT.publisher],
    DCAT.CatalogRecord: [FOAF.primaryTopic, DCT.modified],
    DCAT.DataService:   [DCT.title, DCAT.endpointURL],
    DCAT.Dataset:       [DCT.title, DCT.description],
    DCAT.Distribution:  [DCAT.accessURL],
    FOAF.Agent:         [FOAF.name],
    SKOS.Concept:       [SKOS.prefLabel],
    SPDX.Checksum:      [SPDX.algorithm, SPDX.checksumValue],
}  # fmt: skip
AT_MOST_ONCE = {
    DCAT.Catalog:       [DCT.publisher, DCT.license, DCT.rights, DCT.issued, DCT.modified, FOAF.homepage],
    DCAT.CatalogRecord: [FOAF.primaryTopic, DCT.issued, DCT.modified, DCT.conformsTo],
    DCAT.DataService:   [DCT.publisher, DCT.license],
    DCAT.Dataset:       [DCT.publisher, DCT.accessRights, DCT.issued, DCT.modified, VERSION],
    DCAT.Distribution:  [DCT.license, DCT.rights, DCAT.byteSize, DCAT.mediaType, SPDX.checksum],
    DCT.Location:       [DCAT.bbox, DCAT.centroid],
    DCT.PeriodOfTime:   [DCAT.startDate, DCAT.endDate],
    ADMS.Identifier:    [SKOS.notation],
}  # fmt: skip
CLASS_OF_VALUES = {
    ADMS.identifier: ADMS.Identifier,
    DCAT.contactPoint: VCARD.Kind,
    DCAT.dataset: DCAT.Dataset,
    DCAT.distribution: DCAT.Distribution,
    DCAT.landingPage: FOAF.Document,
    DCAT.mediaType: DCT.MediaType,
    DCAT.record: DCAT.CatalogRecord,
    DCAT.service: DCAT.DataService,
    DCAT.theme: SKOS.Concept,
    DCT.accessRights: DCT.RightsStatement,
    DCT.conformsTo: DCT.Standard,
    DCT.creator: FOAF.Agent,
    DCT.language: DCT.LinguisticSystem,
    DCT.license: DCT.LicenseDocument,
    DCT.provenance: DCT.ProvenanceStatement,
    DCT.publisher: FOAF.Agent,
    DCT.rights: DCT.RightsStatement,
    DCT.spatial: DCT.Location,
    DCT.temporal: DCT.PeriodOfTime,
    DCT.type: SKOS.Concept,
    FOAF.homepage: FOAF.Document,
    FOAF.page: FOAF.Document,
    PROV.qualifiedAttribution: PROV.Attribution,
    SPDX.checksum: SPDX.Checksum,
}
TEXT, DATES = {None}, {XSD.gYear, XSD.gYearMonth, XSD.date, XSD.dateTime}
DATATYPES = {
    **dict.fromkeys([DCT.title, DCT.description, DCAT.keyword, FOAF.name, SKOS.prefLabel], TEXT),
    **dict.fromkeys([DCT.issued, DCT.modified, DCAT.startDate, DCAT.endDate], DATES),
    DCAT.byteSize: {XSD.nonNegativeInteger},
    SPDX.checksumValue: {XSD.hexBinary},
}


def shortcomings(graph):
    def nodes(table):
        for kind, properties in table.items():
            for node in graph.subjects(RDF.type, kind):
                yield from ((node, p, len(list(graph.objects(node, p)))) for p in properties)

    found = [("missing", node, p) for node, p, count in nodes(NEEDED) if count == 0]
    found += [("repeated", node, p) for node, p, count in nodes(AT_MOST_ONCE) if count > 1]
    for node in {node for kind in NEEDED for node in graph.subjects(RDF.type, kind)}:
        for p, value in graph.predicate_objects(node):
            if p in CLASS_OF_VALUES and (value, RDF.type, CLASS_OF_VALUES[p]) not in graph:
                found.append(("class not stated", value, p))
    for p, datatypes in DATATYPES.items():
        for value in graph.objects(None, p):
            if not (isinstance(value, Literal) and value.datatype in datatypes):
                found.append(("wrong datatype", value, p))
    return found


@pytest.mark.parametrize(
    "path",
    [*EXAMPLES, PACKAGE, *sorted((EXAMPLES_FOLDER / "older").iterdir()), REPOSITORY],
    ids=lambda path: path.stem,
)
def test_a_record_needs_nothing_from_elsewhere(path):
    [record] = radar_rdf.read(path)
    kind = DCAT.Catalog if record.schema_name == "re3data" else DCAT.Dataset
    for profile in ("dcat", "all"):
        graph = radar_rdf.lift(record, profile=profile)
        assert (URIRef(record.subject), RDF.type, kind) in graph
        assert shortcomings(graph) == []


def assert_is_a_catalog_of_two(turtle):
    graph = Graph().parse(data=turtle)
    [catalog] = set(graph.subjects(DCAT.record))
    datasets = set(graph.objects(catalog, DCAT.dataset))
    assert (catalog, RDF.type, DCAT.Catalog) in graph
    assert set(graph.objects(catalog, DCAT.record / FOAF.primaryTopic)) == datasets
    assert len(datasets) == 2
    assert shortcomings(graph) == []


@pytest.mark.parametrize("repository", [None, REPOSITORY], ids=["settings", "re3data"])
def test_the_sites_catalog(site_of, repository):
    assert_is_a_catalog_of_two(site_of(FULL, PACKAGE, repository=repository).get("/catalog").text)


def test_a_dump_without_a_site(catalog):
    catalog.ingest(FULL, PACKAGE, REPOSITORY)
    assert_is_a_catalog_of_two(invoke("dump", "--store", catalog.path).stdout)


@pytest.mark.parametrize(
    ("given", "name"), [(None, "University of Lindenbrück"), ("Town Archive", "Town Archive")]
)
def test_the_catalogs_publisher_is_the_setting_or_else_the_repositorys(site_of, given, name):
    client = site_of(FULL, repository=REPOSITORY, site_publisher=given)
    graph = Graph().parse(data=client.get("/catalog").text)
    catalog = graph.value(None, RDF.type, DCAT.Catalog)
    [publisher] = graph.objects(catalog, DCT.publisher)
    assert name in map(str, graph.objects(publisher, FOAF.name))
