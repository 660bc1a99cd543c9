"""The ontology's axioms against the examples, and its lists as SKOS."""

from collections import defaultdict
from functools import cache
from itertools import product

import owlrl
import pytest
from owlrl.Namespaces import ERRNS
from rdflib import DCTERMS, OWL, RDF, RDFS, SKOS, XSD, Graph, Literal, Namespace

import radar_rdf
from radar_rdf.mappings.profiles import lift
from radar_rdf.model.graphs import to_graph
from radar_rdf.model.terms import compact, iri, is_blank, ntriples
from radar_rdf.model.vocabulary import ONTOLOGY, controlled_list, load, ontology
from radar_rdf.schemas import describe
from radar_rdf.store import shortcuts
from radar_rdf.store.index import finding_triples
from radar_rdf.validation.records import check
from tests.samples import (
    DATACITE,
    EXAMPLES_FOLDER,
    FAULTY,
    FULL,
    PACKAGE,
    RECORDS,
    REPOSITORY,
    edited,
    record,
)

RADAR = Namespace("https://w3id.org/radar-rdf/ontology#")
R3D = Namespace("https://w3id.org/radar-rdf/re3data#")
SCHEMA = Namespace("http://schema.org/")

PROPERTY_KINDS = (OWL.ObjectProperty, OWL.DatatypeProperty, OWL.AnnotationProperty)
TERM_FILES = sorted(ONTOLOGY.glob("*.ttl"))
LIST_FILES = sorted((ONTOLOGY / "lists").rglob("*.ttl"))
# A definition of one of their concepts would only repeat its label.
LABELS_SUFFICE = {"country", "institutionCountry", "language", "dfg2020", "dfg2024"}

# What a reasoner adds to the examples. A new entry is a new claim about every record: check it
# against the outside term's own definition. Parts that gain only radar:Part are left out.
DERIVED_CLASSES = {
    "dcc:Resource radar:Dataset": "dcat:Dataset prov:Entity radar:DescribedResource schema:Dataset",
    "dcc:Resource radar:DataCiteRecord": "prov:Entity radar:DescribedResource",
    "r3d:Api": "dcat:DataService radar:Part schema:WebAPI",
    "r3d:Contact": "radar:Part schema:ContactPoint",
    "r3d:DataAccess": "dct:RightsStatement radar:Part",
    "r3d:DataUpload": "dct:RightsStatement radar:Part",
    "r3d:DatabaseAccess": "dct:RightsStatement radar:Part",
    "r3d:Entry": "dcat:CatalogRecord prov:Entity schema:CreativeWork",
    "r3d:MetadataStandard": "dct:Standard radar:Part",
    "r3d:Repository": "dcat:Catalog prov:Entity schema:DataCatalog",
    "radar:Box": "radar:Part schema:GeoShape",
    "radar:File": "prov:Entity radar:FileOrFolder schema:CreativeWork schema:MediaObject",
    "radar:File radar:FileRecord": "prov:Entity radar:DescribedResource radar:FileOrFolder schema:CreativeWork schema:MediaObject",
    "radar:FileRecord radar:Folder": "prov:Entity radar:DescribedResource radar:FileOrFolder schema:CreativeWork",
    "radar:Point": "radar:Part schema:GeoCoordinates",
}  # fmt: skip
DERIVED_PROPERTIES = {
    "radar:access": "dct:accessRights",
    "r3d:apiDocumentation": "schema:documentation",
    "r3d:apiType": "dct:type",
    "r3d:citationGuidelineUrl": "dct:relation",
    "r3d:contactType": "schema:contactType",
    "r3d:databaseAccess": "dct:accessRights",
    "r3d:entryDate": "dct:created schema:dateCreated",
    "r3d:identifierType": "dct:type",
    "r3d:keyword": "dcat:keyword schema:keywords",
    "r3d:language": "dct:language",
    "r3d:lastUpdate": "dct:modified schema:dateModified",
    "r3d:missionStatementUrl": "dct:relation",
    "r3d:providerType": "dct:type",
    "r3d:repository": "foaf:primaryTopic schema:mainEntity",
    "r3d:repositoryLanguage": "dct:language",
    "r3d:repositoryUrl": "schema:url",
    "r3d:size": "dct:extent",
    "r3d:startDate": "dct:issued schema:datePublished",
    "r3d:syndicationType": "dct:format",
    "r3d:type": "dct:type",
    "radar:additionalTitleType": "dct:type",
    "radar:descriptionType": "dct:type",
    "radar:file": "dct:hasPart schema:hasPart",
    "radar:identifierType": "dct:type",
    "radar:language": "dct:language",
    "radar:mediaType": "dct:format schema:encodingFormat",
    "radar:relatedIdentifierType": "dct:type",
    "radar:relatedInformationType": "dct:type",
    "radar:resourceType": "dct:type",
}


@cache
def parsed(*paths):
    return to_graph([triple for path in paths for triple in load(path)])


def terms():
    return parsed(*TERM_FILES)


def axioms():
    """The terms without the declarations and annotations, which only slow a reasoner down."""
    graph = Graph() + terms() - parsed(ONTOLOGY / "datacite.ttl")  # which holds lists
    for idle in (
        RDFS.label,
        RDFS.comment,
        RDFS.seeAlso,
        SCHEMA.domainIncludes,
        SCHEMA.rangeIncludes,
    ):
        graph.remove((None, idle, None))
    for kind in (OWL.Class, *PROPERTY_KINDS):
        graph.remove((None, RDF.type, kind))
    return graph


def name(term):
    return compact(iri(term)) or str(term)


def names(many):
    return " ".join(sorted(map(name, many)))


def aliases(node, graph):
    """Its own IRI, and those that a view says are the same, such as a person's ISNI."""
    return {node, *graph.objects(node, OWL.sameAs), *graph.subjects(OWL.sameAs, node)}


def properties():
    return {term for kind in PROPERTY_KINDS for term in terms().subjects(RDF.type, kind)}


def closure(graph):
    """With all that OWL 2 RL derives."""
    expanded = Graph() + graph
    owlrl.DeductiveClosure(owlrl.OWLRL_Semantics).expand(expanded)
    return expanded


def contradictions(graph):
    return sorted(map(str, graph.objects(None, ERRNS.error)))


def classes_of(node, graph):
    """Its stated classes, and those that the ontology puts above them."""
    stated = graph.objects(node, RDF.type)
    return {above for one in stated for above in terms().transitive_objects(one, RDFS.subClassOf)}


@pytest.fixture(scope="module")
def stated():
    return radar_rdf.lift(FULL, PACKAGE, REPOSITORY, DATACITE / "image.xml")


@pytest.fixture(scope="module")
def reasoned(stated):
    return closure(stated + axioms())


@pytest.fixture(scope="module")
def everything():
    """Every kind of statement in our terms: of sound and faulty records, findings and lists."""
    faulty_repository = REPOSITORY.read_bytes()
    for element in ("repositoryUrl", "type", "entryDate", "apiDocumentation", "subjectId"):
        faulty_repository = edited(faulty_repository, f"(<(\\w+:)?{element}>)[^<]+", r"\1a fault")
    # A file's metadata with every field, even those that only a dataset may have.
    full_file = FULL.read_bytes().replace(b"radarDataset", b"radarFile")
    full_file = full_file.replace(b"radar-dataset", b"radar-file")
    faulty = [FAULTY / "bad-values.xml", FAULTY / "misspelt-role.xml", faulty_repository, full_file]
    sound = [RECORDS, PACKAGE, REPOSITORY, EXAMPLES_FOLDER / "older", DATACITE]
    place = b"<geoLocationPlace>Lake Grauwasser</geoLocationPlace>"
    sound.append((DATACITE / "dataset.xml").read_bytes().replace(place, place * 2))
    graph = radar_rdf.lift(*sound, profile="record")
    for one in map(record, faulty):
        graph.parse(data=ntriples(finding_triples(one, check(describe(one)))), format="nt")
    for one in [*radar_rdf.read(*sound), *map(record, faulty)]:
        saved = shortcuts.triples(f"<{one.subject}>", lift(describe(one), "record"))
        graph.parse(data=ntriples(saved), format="nt")
    for source in faulty:
        graph += radar_rdf.lift(source, profile="record")
    for path in LIST_FILES:
        graph += parsed(path)
    return graph


def test_every_property_has_a_domain_a_range_or_a_super_property():
    wanted = {RDFS.domain, RDFS.range, RDFS.subPropertyOf}
    assert len(properties()) > 140
    assert [term for term in properties() if not wanted & set(terms().predicates(term))] == []


def test_there_are_no_blank_nodes_which_a_triple_store_could_not_be_told_to_delete():
    assert [triple for triple in ontology() if any(map(is_blank, triple))] == []


def test_the_examples_are_consistent(reasoned):
    assert contradictions(reasoned) == []


@pytest.mark.parametrize(
    "mistake",
    [
        "<a:x> a radar:Folder ; radar:md5 'abc' .",
        "<a:x> a radar:Dataset ; radar:position 1 .",
        "<a:x> a r3d:Entry ; r3d:keyword 'soil' .",
    ],
)
def test_a_property_on_the_wrong_node_is_a_contradiction(mistake):
    graph = Graph().parse(data=f"PREFIX radar: <{RADAR}> PREFIX r3d: <{R3D}> {mistake}")
    for axiom in (RDFS.subClassOf, OWL.disjointWith):
        graph += terms().triples((None, axiom, None))
    for term in set(graph.predicates()):
        graph += terms().triples((term, RDFS.domain, None))
    assert contradictions(closure(graph))


def test_the_derived_classes_are_the_expected_ones(stated, reasoned):
    """By the classes that the `record` profile gives, so that a view may say more or less."""
    own = radar_rdf.lift(FULL, PACKAGE, REPOSITORY, DATACITE / "image.xml", profile="record")
    derived = defaultdict(set)
    for node in stated.all_nodes():
        if isinstance(node, Literal):
            continue
        given = set(own.objects(node, RDF.type))
        known = {c for same in aliases(node, stated) for c in stated.objects(same, RDF.type)}
        added = set(reasoned.objects(node, RDF.type)) - known - {OWL.Thing}
        if given:
            derived[names(given)] |= (added | classes_of(node, own)) - given
        else:
            assert added <= ({SKOS.Concept} if (None, R3D.concept, node) in own else set()), node
    found = {kind: names(added) for kind, added in derived.items() if added - {RADAR.Part}}
    assert found == DERIVED_CLASSES


def test_the_derived_properties_are_the_expected_ones(stated, reasoned):
    above = {
        term: set(reasoned.objects(term, RDFS.subPropertyOf)) - {term}
        for term in set(stated.predicates())
    }
    assert {name(term): names(more) for term, more in above.items() if more} == DERIVED_PROPERTIES
    expected = {
        triple
        for node, term, value in stated
        for triple in product(aliases(node, stated), (term, *above[term]), aliases(value, stated))
    }
    nodes = set(stated.subjects())
    expected |= {(node, OWL.sameAs, same) for node in nodes for same in aliases(node, stated)}
    said = {triple for node in nodes for triple in reasoned.triples((node, None, None))}
    assert {triple for triple in said - expected if triple[1] != RDF.type} == set()


def test_each_subject_is_already_in_its_propertys_domain(everything):
    for term in properties():
        named = set(terms().objects(term, SCHEMA.domainIncludes))
        domain = set(terms().objects(term, RDFS.domain))
        for node in everything.subjects(term, unique=True):
            classes = classes_of(node, everything)
            if "#" in node and any(name(one).startswith("dcc:") for one in classes):
                classes.add(RADAR.Part)  # DataCite's classes are not ours to put below it
            assert domain <= classes, (name(term), node)
            assert not named or named & classes, (name(term), node)


def test_each_value_is_already_in_its_propertys_range(everything):
    # Nothing in the `record` profile or the lists gives these a class.
    untyped = {RADAR.agent, RADAR.licenseDocument, RADAR.agentClass, RADAR.schemaOrgType}
    untyped |= {RADAR.dcatProperty, RADAR.schemaOrgProperty, RADAR.doubtedAgent, RADAR.access}
    untyped |= {RADAR.dcatReverseProperty, RADAR.schemaOrgReverseProperty}
    untyped |= {RADAR.creatorAffiliation}
    for term, expected in terms().subject_objects(RDFS.range):
        for value in everything.objects(None, term, unique=True):
            if isinstance(value, Literal):
                assert expected in (RDFS.Literal, value.datatype or XSD.string), (name(term), value)
            else:
                assert term in untyped or expected in classes_of(value, everything), name(term)


def test_a_listed_value_is_in_the_list_that_its_property_points_to(everything):
    listed = set(terms().subjects(SCHEMA.rangeIncludes, SKOS.Concept))
    assert Literal("a fault") in set(everything.objects(None, R3D.type))
    for term in listed:
        schemes = set(terms().objects(term, RDFS.seeAlso))
        values = set(everything.objects(None, term))
        concepts = {value for value in values if (value, RDF.type, SKOS.Concept) in everything}
        assert concepts, name(term)
        for concept in concepts:
            assert everything.value(concept, SKOS.inScheme) in schemes, name(term)


def test_each_file_has_a_licence_and_the_one_version():
    versions, addresses = set(), set()
    for path in (*TERM_FILES, *LIST_FILES):
        graph = parsed(path)
        [whole] = graph.subjects(RDF.type, OWL.Ontology)
        [_] = graph.objects(whole, DCTERMS.license)
        [version] = graph.objects(whole, OWL.versionInfo)
        [address] = graph.objects(whole, OWL.versionIRI)
        assert f"/{version}/" in address, path.name
        versions.add(version)
        addresses.add(address)
    assert (len(versions), len(addresses)) == (1, len(TERM_FILES) + len(LIST_FILES))


@pytest.mark.parametrize("path", LIST_FILES, ids=lambda path: path.stem)
def test_a_list_has_top_concepts_definitions_and_two_languages(path):
    graph = parsed(path)

    def languages(term, predicate):
        return sorted(text.language for text in graph.objects(term, predicate))

    [scheme] = graph.subjects(RDF.type, SKOS.ConceptScheme)
    concepts = set(graph.subjects(SKOS.inScheme, scheme))
    top = concepts - set(graph.subjects(SKOS.broader))
    assert set(graph.objects(scheme, SKOS.hasTopConcept)) == top
    assert set(graph.subjects(SKOS.topConceptOf, scheme)) == top
    assert set(graph.objects(None, SKOS.broader)) <= concepts
    assert languages(scheme, DCTERMS.title) == ["de", "en"]
    for concept in concepts:
        assert languages(concept, SKOS.prefLabel) == ["de", "en"], concept
        assert path.stem in LABELS_SUFFICE or languages(concept, SKOS.definition) == ["en"], concept

    loaded = controlled_list(path.relative_to(ONTOLOGY / "lists").with_suffix("").as_posix())
    assert {one.tagged_label.language for one in loaded.concepts.values()} == {"en"}


def test_a_german_label_is_not_a_spelling():
    countries = controlled_list("country")
    assert countries.find("Deutschland") is None
    assert countries.find("germany").is_called("GERMANY")
    assert not countries.find("germany").is_called("Deutschland")
