"""Statements that every shape would let pass, and their right values."""

import json

import pytest
from rdflib import DCAT, DCTERMS, RDFS, SKOS, Graph, Literal, Namespace, URIRef
from rdflib.compare import isomorphic

import radar_rdf
from radar_rdf.model.vocabulary import controlled_list
from tests.commands import convert
from tests.samples import (
    DATASET,
    REPOSITORY,
    abstract,
    box,
    brief,
    edited,
    faults,
    place,
    related,
    tag,
    xml,
)

SCHEMA = Namespace("http://schema.org/")
ACCESS = Namespace("http://publications.europa.eu/resource/authority/access-right/")
IT = URIRef(DATASET)


def said(document, term, profile="all"):
    return sorted(map(str, radar_rdf.lift(document, profile=profile).objects(None, term)))


@pytest.mark.parametrize("profile", ["dcat", "schemaorg"])
@pytest.mark.parametrize(("text", "kind"), [("10.5072/other", "DOI"), ("000000000000", "UPC")])
def test_every_relation_appears_and_never_as_its_inverse(profile, text, kind):
    def links(relation):
        graph = radar_rdf.lift(
            xml(relatedIdentifiers=related(text, kind, relation)), profile=profile
        )
        works = {URIRef("https://doi.org/10.5072/other"), IT + "#relatedIdentifier-1-work"}
        return {(s == IT, p) for s, p, o in graph if IT in (s, o) and works & {s, o}}

    found = {name: links(name) for name in controlled_list("relationType").concepts}
    undirected = {(True, term) for term in (SCHEMA.mentions, DCTERMS.relation)}
    assert all(found.values())
    for name, relation in controlled_list("relationType").concepts.items():
        inverse = relation.text("<https://w3id.org/radar-rdf/ontology#inverse>").rpartition("/")[2]
        assert inverse == name or found[name] & found[inverse] <= undirected, name


def test_the_nested_json_ld_says_what_the_triples_say():
    works = related("10.5072/a", relation="IsCitedBy") + related("10.5072/b", relation="Cites")
    document = xml(
        relatedIdentifiers=works.replace("</relatedIdentifiers><relatedIdentifiers>", ""),
        resource=tag("resource", "Gauge reader", resourceType="Software"),
    )
    nested = convert(document, "jsonld", "--profile", "schemaorg").stdout
    assert json.loads(nested)["@reverse"] == {"citation": {"@id": "https://doi.org/10.5072/a"}}
    parsed = Graph().parse(data=nested, format="json-ld")
    assert isomorphic(parsed, radar_rdf.lift(document, profile="schemaorg"))
    kinds = set(parsed.objects(IT, SCHEMA.additionalType))
    assert kinds == {SCHEMA.SoftwareSourceCode, Literal("Gauge reader")}


def test_the_years_of_making_are_not_the_period_that_the_data_is_about():
    document = xml(productionYear=tag("productionYear", "2018-2020"))
    assert said(document, DCTERMS.created, "dcat") == ["2018/2020"]
    assert said(document, SCHEMA.dateCreated) == ["2020"]
    assert said(document, DCTERMS.temporal) == said(document, SCHEMA.temporalCoverage) == []


@pytest.mark.parametrize(
    ("corners", "wkt"),
    [
        (("5", "7", "5.0", "7.0"), "POINT(7 5)"),
        (("5", "7", "5", "8"), "LINESTRING(7 5,8 5)"),
        (("5", "7", "6", "7"), "LINESTRING(7 5,7 6)"),
        (("5", "180", "6", "-180"), "LINESTRING(180 5,180 6)"),
        (("5", "170", "5", "-170"), "MULTILINESTRING((170 5,180 5),(-180 5,-170 5))"),
        (("5", "170", "6", "-180"), "POLYGON((170 5,180 5,180 6,170 6,170 5))"),
        (("5", "180", "6", "-170"), "POLYGON((-180 5,-170 5,-170 6,-180 6,-180 5))"),
    ],
)
def test_a_flat_box_is_a_valid_geometry(corners, wkt):
    assert said(xml(geoLocations=place(box(*corners))), DCAT.bbox) == [wkt]


@pytest.mark.parametrize(
    ("identifier", "stated"),
    [(tag("identifier", "RADAR/7", identifierType="RADAR"), ["RADAR/7"]), ("", [])],
)
def test_a_urn_is_neither_an_access_url_nor_an_identifier(identifier, stated):
    document = xml(identifier=identifier)
    assert said(document, DCAT.distribution) == []
    assert said(document, DCTERMS.license, "dcat") == [
        "https://creativecommons.org/licenses/by/4.0/"
    ]
    assert said(document, DCTERMS.identifier, "dcat") == said(document, SCHEMA.identifier) == stated


def test_a_urn_is_not_the_page_of_an_award():
    award = tag("funderName", "Fund") + tag("awardURI", "urn:example:grant")
    document = xml(fundingReferences=tag("fundingReferences", tag("fundingReference", award)))
    assert said(document, SCHEMA.url) == [DATASET]


@pytest.mark.parametrize(
    ("choice", "terms", "licences", "statements"),
    [
        ("Other", "https://example.org/l", ["https://example.org/l"], []),
        ("Other", "See https://example.org/l", [], ["See https://example.org/l"]),
        ("Other", "urn:example:l", [], ["urn:example:l"]),
        (
            "All rights reserved",
            "https://example.org/l",
            [],
            ["All rights reserved. https://example.org/l"],
        ),
    ],
)
def test_only_an_address_alone_is_the_other_licence(choice, terms, licences, statements):
    document = xml(
        rights=tag("rights", tag("controlledRights", choice) + tag("additionalRights", terms))
    )
    assert said(document, SCHEMA.license) == licences
    assert (
        said(document, SCHEMA.copyrightNotice) == said(document, RDFS.label, "dcat") == statements
    )


@pytest.mark.parametrize(
    ("attributes", "subject"),
    [
        ({"keywordScheme": "GND"}, "https://d-nb.info/gnd/9999992-4"),
        ({"schemeURI": "http://d-nb.info/gnd"}, "https://d-nb.info/gnd/9999992-4"),
        ({"keywordScheme": "Other"}, f"{DATASET}#keyword-1"),
    ],
)
def test_a_keywords_code_is_never_lost(attributes, subject):
    keyword = tag("keyword", "Wehr", classificationCode="9999992-4", **attributes)
    document = xml(keywords=tag("keywords", keyword))
    assert said(document, DCTERMS.subject, "dcat") == [subject]
    assert said(document, SCHEMA.termCode) == ["9999992-4"]
    assert said(document, SKOS.notation, "dcat") == ["9999992-4"] * ("#" in subject)


def responsible(**dates):
    """The example repository, which was last updated in 2025, with dates for who runs it."""
    document = REPOSITORY.read_bytes()
    document = edited(document, "<lastUpdate>.*?</lastUpdate>", tag("lastUpdate", "2025-03-01"))
    given = "".join(tag(f"responsibility{name}Date", date) for name, date in dates.items())
    return edited(document, "(>general<.*?)</institution>", rf"\1{given}</institution>")


@pytest.mark.parametrize(
    ("dates", "is_current"),
    [
        ({}, True),
        ({"End": "2024"}, False),
        ({"End": "2025"}, True),
        ({"End": "2025-02"}, False),
        ({"End": "2025-03-01"}, True),
        ({"Start": "2025"}, True),
        ({"Start": "2026"}, False),
    ],
)
def test_only_a_current_institution_publishes_and_maintains_a_repository(dates, is_current):
    document = responsible(**dates)
    for term in (SCHEMA.publisher, SCHEMA.maintainer):
        assert bool(said(document, term)) is is_current
    [publisher] = radar_rdf.lift(document, profile="dcat").objects(None, DCTERMS.publisher)
    assert publisher.endswith("#publisher") is not is_current
    rules = [finding.rule for finding in radar_rdf.validate(document).findings]
    assert ("no-publisher" in rules) is not is_current


@pytest.mark.parametrize(
    ("metadata", "data", "right", "words"),
    [
        ("open", ["closed"], "NON_PUBLIC", "Metadata: open. Data: closed."),
        ("open", ["closed", "embargoed"], "RESTRICTED", "Metadata: open. Data: closed; embargoed."),
        ("open", ["closed", "open"], "PUBLIC", "Metadata: open. Data: closed; open."),
        ("closed", ["open"], "NON_PUBLIC", "Metadata: closed. Data: open."),
    ],
)
def test_a_repositorys_access_is_that_to_its_data_too(metadata, data, right, words):
    document = edited(REPOSITORY.read_bytes(), "(?<=<databaseAccessType>)open", metadata)
    ways = "".join(tag("dataAccess", tag("dataAccessType", way)) for way in data)
    document = edited(document, "<dataAccess>.*</dataAccess>", ways)
    assert said(document, DCTERMS.accessRights, "dcat") == [str(ACCESS[right])]
    assert said(document, SCHEMA.conditionsOfAccess) == [words]


def test_a_repositorys_description_loses_its_tags_too():
    pasted = "&lt;p&gt;Fictional &lt;b&gt;data&lt;/b&gt;&lt;/p&gt;"
    document = edited(REPOSITORY.read_bytes(), '(?<=<description language="eng">)[^<]*', pasted)
    assert said(document, SCHEMA.description) == ["Fictional data"]


def test_a_description_of_nothing_but_tags_is_reported():
    assert brief(faults(xml(descriptions=abstract('<img src="a.png">')))) == [("warning", "html")]


@pytest.mark.parametrize("choice", ["#page=3", "?urlappend=%3Bseq=7"])
def test_a_related_url_keeps_what_chooses_a_part_of_the_work(choice):
    address = f"https://hdl.handle.net/20.500.99999/book{choice}"
    assert address in convert(xml(relatedIdentifiers=related(address, "URL")), "radar").stdout
