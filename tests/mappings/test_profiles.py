import pytest
from rdflib import DCAT, DCTERMS, FOAF, PROV, RDF, XSD, BNode, Literal, Namespace, URIRef

import radar_rdf
from radar_rdf.mappings.profiles import schemaorg_tree
from radar_rdf.schemas import describe
from tests.checks import values_missing_from_record_profile
from tests.samples import (
    ABSTRACT,
    DATASET,
    EXAMPLES,
    FULL,
    ORCID,
    abstract,
    box,
    creator,
    place,
    position,
    record,
    related,
    tag,
    xml,
)

DCP = Namespace("https://w3id.org/tib/datacite/property/")
DATACITE = Namespace("https://w3id.org/tib/datacite/vocab/")
RADAR = Namespace("https://w3id.org/radar-rdf/ontology#")
VOCAB = Namespace("https://w3id.org/radar-rdf/vocab/")
PART = Namespace(DATASET + "#")
D = URIRef(DATASET)


def lifted(profile, **fields):
    return radar_rdf.lift(xml(**fields), profile=profile)


def tree(**fields):
    return schemaorg_tree(describe(record(xml(**fields))))


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_value_is_in_the_record_profile(path):
    assert values_missing_from_record_profile(path.read_bytes()) == []


def test_all_is_the_union_and_has_no_blank_node():
    profiles = [set(radar_rdf.lift(FULL, profile=name)) for name in ("record", "dcat", "schemaorg")]
    union = set(radar_rdf.lift(FULL))
    assert union == set.union(*profiles)
    assert not any(isinstance(term, BNode) for triple in union for term in triple)


def test_an_unknown_profile_is_named():
    with pytest.raises(radar_rdf.UsageError, match="dcat-ap"):
        radar_rdf.lift(FULL, profile="dcat-ap")


def test_creators_keep_their_order_and_link_to_their_iri():
    known = creator("B", tag("nameIdentifier", ORCID, nameIdentifierScheme="ORCID"))
    graph = lifted("record", creators=tag("creators", creator("A") + known))
    second = PART["creator-2"]
    assert graph.value(second, DCP.creatorName) == Literal("B")
    assert graph.value(second, RADAR.position) == Literal(2)
    assert graph.value(second, URIRef("https://schema.org/position")) == Literal(2)
    assert graph.value(second, RADAR.agent) == URIRef(f"https://orcid.org/{ORCID}")
    assert graph.value(PART["creator-1"], RADAR.agent) is None


def test_a_scheme_uri_tells_the_scheme_of_a_bare_identifier():
    isni = tag("nameIdentifier", ORCID, nameIdentifierScheme="Other", schemeURI="https://isni.org")
    graph = lifted("record", creators=tag("creators", creator("A", isni)))
    assert graph.value(PART["creator-1"], RADAR.agent) == URIRef(
        "https://isni.org/isni/0000000000100117"
    )


def test_a_listed_value_has_datacites_nearest_beside_it():
    remarks = tag(
        "descriptions", tag("description", "Use any editor.", descriptionType="TechnicalRemarks")
    )
    graph = lifted("record", descriptions=remarks)
    node = PART["description-1"]
    assert graph.value(node, RADAR.descriptionType) == VOCAB["descriptionType/TechnicalRemarks"]
    assert graph.value(node, DCP.descriptionType) == DATACITE["descriptionType/TechnicalInfo"]
    assert graph.value(D, DCP.publicationYear) == Literal("2021", datatype=XSD.gYear)
    assert graph.value(D, DCP.language) == Literal("de")
    assert graph.value(PART.rights, DCP.rightsIdentifier) == Literal("CC-BY-4.0")


def test_a_value_that_fits_nothing_stays_as_a_plain_literal():
    graph = lifted(
        "record",
        resource='<resource resourceType="Datenset"/>',
        publicationYear="<publicationYear>21</publicationYear>",
        keywords=tag("keywords", tag("keyword", "a", valueURI="example.org/a b")),
    )
    assert graph.value(D, RADAR.resourceType) == Literal("Datenset")
    assert graph.value(D, DCP.publicationYear) == Literal("21")
    assert graph.value(PART["keyword-1"], DCP.valueURI) == Literal("example.org/a b")


@pytest.mark.parametrize(
    ("more", "kind", "schema_type"),
    [
        (tag("familyName", "A"), {FOAF.Person}, "Person"),
        (tag("creatorAffiliation", "B"), set(), None),
        ("", {FOAF.Organization}, "Organization"),
    ],
)
def test_both_views_give_an_agent_the_same_kind(more, kind, schema_type):
    creators = tag("creators", creator("A", more))
    graph = lifted("dcat", creators=creators)
    assert set(graph.objects(graph.value(D, DCTERMS.creator), RDF.type)) == {FOAF.Agent, *kind}
    assert tree(creators=creators)["creator"].get("@type") == schema_type


def test_a_rights_holder_who_is_also_a_named_creator_is_a_person():
    person = creator("Roe, Jo", tag("givenName", "Jo") + tag("familyName", "Roe"))
    document = tree(
        creators=tag("creators", person),
        rightsHolders=tag("rightsHolders", tag("rightsHolder", "Jo Roe")),
    )
    assert document["copyrightHolder"]["@type"] == "Person"


def test_dcat_has_one_publisher_and_the_others_as_attributions():
    graph = lifted(
        "dcat", publishers=tag("publishers", tag("publisher", "A") + tag("publisher", "B"))
    )
    assert list(graph.objects(D, DCTERMS.publisher / FOAF.name)) == [Literal("A")]
    assert list(graph.objects(D, PROV.qualifiedAttribution / PROV.agent / FOAF.name)) == [
        Literal("B")
    ]


@pytest.mark.parametrize(
    ("corners", "wkt"),
    [
        (("1", "2.50", "3", "4"), "POLYGON((2.50 1,4 1,4 3,2.50 3,2.50 1))"),
        (
            ("1", "170", "3", "-170"),
            "MULTIPOLYGON(((170 1,180 1,180 3,170 3,170 1)),((-180 1,-170 1,-170 3,-180 3,-180 1)))",
        ),
    ],
)
def test_a_box_is_longitude_first_in_wkt_and_latitude_first_in_schema_org(corners, wkt):
    where = place(box(*corners))
    assert str(lifted("dcat", geoLocations=where).value(PART["geoLocation-1"], DCAT.bbox)) == wkt
    assert tree(geoLocations=where)["spatialCoverage"]["geo"]["box"] == " ".join(corners)


def test_a_point_keeps_its_digits():
    where = place(position("geoLocationPoint", "49.012345678900", "8.4"))
    centroid = lifted("dcat", geoLocations=where).value(PART["geoLocation-1"], DCAT.centroid)
    assert str(centroid) == "POINT(8.4 49.012345678900)"


@pytest.mark.parametrize(
    ("relation", "predicate"),
    [
        ("IsPartOf", DCTERMS.isPartOf),
        ("IsDerivedFrom", PROV.wasDerivedFrom),
        ("Collects", DCTERMS.relation),
    ],
)
def test_a_relation_keeps_its_type_where_it_can(relation, predicate):
    graph = lifted("dcat", relatedIdentifiers=related("10.5072/B", relation=relation))
    assert graph.value(D, predicate) == URIRef("https://doi.org/10.5072/b")


def test_a_dataset_does_not_cite_itself():
    assert (
        tree(relatedIdentifiers=related("10.5072/other"))["citation"]
        == "https://doi.org/10.5072/other"
    )
    assert "citation" not in tree(relatedIdentifiers=related("10.5072/PLAIN"))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2020", {"dateCreated": "2020"}),
        ("2018-2020", {"dateCreated": "2020"}),
        ("unknown", {}),
        ("2020-2018", {}),
    ],
)
def test_no_date_is_made_up(text, expected):
    document = tree(productionYear=tag("productionYear", text))
    assert {
        key: document[key] for key in ("dateCreated", "temporalCoverage") if key in document
    } == expected


SENTENCE = "This record describes the research data “River levels” (resource type: Dataset), created by Größe, Zoë, from the publisher Water Board, 2021."


@pytest.mark.parametrize(
    ("descriptions", "expected", "advice"),
    [
        (abstract(ABSTRACT), ABSTRACT, []),
        (tag("descriptions", tag("description", ABSTRACT, descriptionType="Method")), ABSTRACT, []),
        (abstract("Short."), f"Short.\n\n{SENTENCE}", ["short-abstract"]),
        ("", SENTENCE, ["no-abstract"]),
        (abstract("word " * 2000), "word " * 998 + "word…", ["description-clipped"]),
    ],
    ids=["abstract", "other", "short", "none", "long"],
)
def test_the_description_fits_googles_limits_and_a_change_is_a_finding(
    descriptions, expected, advice
):
    findings = radar_rdf.validate(xml(descriptions=descriptions)).findings
    assert tree(descriptions=descriptions)["description"] == expected
    assert [f.rule for f in findings if f.message.endswith(("is added", "its start"))] == advice


def test_software_is_still_a_dataset_to_google():
    document = tree(resource='<resource resourceType="Software"/>')
    assert document["@type"] == "Dataset"
    assert document["additionalType"] == "http://schema.org/SoftwareSourceCode"
    assert "distribution" not in document
    assert "version" not in document
