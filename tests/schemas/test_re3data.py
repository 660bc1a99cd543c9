"""re3data records: reading, checking, lifting and storing them."""

import re

import pyshacl
import pytest
from rdflib import DCAT, DCTERMS, FOAF, RDF, RDFS, SH, XSD, Graph, Literal, Namespace, URIRef

import radar_rdf
from radar_rdf.mappings.profiles import lift, schemaorg_tree, with_context
from radar_rdf.model.description import Overlay
from radar_rdf.model.graphs import to_graph
from radar_rdf.model.vocabulary import SHAPES, ontology
from radar_rdf.reading.documents import read_again
from radar_rdf.schemas import describe
from tests.checks import select, values_missing_from_record_profile
from tests.samples import FULL, REPOSITORY, ROR, brief, edited, faults, record, tag

R3D = Namespace("https://w3id.org/radar-rdf/re3data#")
SCHEMA = Namespace("http://schema.org/")
ENTRY = URIRef("https://doi.org/10.5072/r3example")
ITSELF = ENTRY + "#repository"
EXAMPLE = REPOSITORY.read_bytes()
NIL = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"'
FIRST_SUBJECT = "<subjectId>1<.*?</subjectName>"


def changed(data=EXAMPLE, **texts):
    """The example with new content in the first element of each name, or without that element."""
    for name, content in texts.items():
        new = "" if content is None else rf"\g<1>{content}</{name}>"
        data = edited(data, rf"(<{name}(?: [^>]*)?>).*?</{name}>", new)
    return data


def without_any(name):
    return re.sub(rf"(?s)<{name}[ >].*?</{name}>".encode(), b"", EXAMPLE)


def subject(code, name):
    return changed(subjectId=code, subjectName=name)


def access(database, data):
    restriction = tag("databaseAccessRestriction", "registration") * (database == "restricted")
    only = edited(
        EXAMPLE, "<dataAccess>.*</dataAccess>", tag("dataAccess", tag("dataAccessType", data))
    )
    return changed(only, databaseAccess=tag("databaseAccessType", database) + restriction)


def two_repositories(**texts):
    second = changed(doi="10.5072/second", **texts).replace(b"r3d999900001", b"r3d999900002")
    return EXAMPLE[: EXAMPLE.rindex(b"</re3data>")] + second[second.index(b"<repository>") :]


def line_of(data, text):
    return data[: data.index(text.encode())].count(b"\n") + 1


def test_the_example_has_all_44_properties_and_no_finding():
    read = record(REPOSITORY)
    assert isinstance(read, radar_rdf.RepositoryRecord)
    assert (read.schema, read.re3data_id, read.iri) == ("re3data 4.0", "r3d999900001", str(ENTRY))
    assert len(read.entries) == len(read.fields) == 44
    assert radar_rdf.validate(read).findings == []
    assert values_missing_from_record_profile(EXAMPLE) == []


# fmt: off
ONE_FAULT = [
    ("error",   "missing-identifiers",                 changed(identifiers=None)),
    ("error",   "missing-doi",                         changed(doi=None)),
    ("error",   "missing-last-update",                 changed(lastUpdate=None)),
    ("error",   "missing-institution",                 without_any("institution")),
    ("error",   "missing-subject-id",                  changed(subjectId=None)),
    ("error",   "missing-content-type-name",           changed(contentTypeName=None)),
    ("error",   "missing-language",                    edited(EXAMPLE, ' language="eng"', "")),
    ("error",   "missing-api-address",                 changed(apiUrl=None, apiDocumentation=None)),
    ("warning", "missing-database-access-restriction", changed(access("open", "closed"), databaseAccessType="restricted")),
    ("warning", "missing-data-access-restriction",     changed(dataAccessRestriction=None)),
    ("warning", "missing-data-upload-restriction",     without_any("dataUploadRestriction")),
    ("error",   "repeated-size",                       changed(size="1</size><size>2")),
    ("error",   "repeated-entry-date",                 changed(entryDate="2016-05-02</entryDate><entryDate>2016-05-02")),
    ("error",   "repeated-provider-type",              changed(providerType="</providerType><providerType>".join(["dataProvider", "serviceProvider", "dataProvider"]))),
    ("error",   "repository-type",                     changed(type="institutionl")),
    ("error",   "repository-type",                     changed(type="")),
    ("error",   "repository-language",                 changed(repositoryLanguage="qqq")),
    ("error",   "institution-country",                 changed(institutionCountry="XYZ")),
    ("error",   "database-access-type",                changed(databaseAccessType="embargoed")),
    ("error",   "data-access-restriction",             changed(dataAccessRestriction="storageLimit")),
    ("error",   "subject-id",                          changed(subjectId="99999")),
    ("error",   "subject-name",                        subject("11104", "Astrology")),
    ("error",   "subject-name",                        subject("11103", "History")),
    ("warning", "subject-name",                        subject("11101", "World archaeology")),
    ("error",   "empty-subject-id",                    changed(subjectId="")),
    ("error",   "empty-repository-url",                changed(repositoryUrl="")),
    ("error",   "empty-institution-name",              changed(institutionName="")),
    ("error",   "empty-policy-url",                    changed(policyUrl=" ")),
    ("warning", "empty-additional-name",               changed(additionalName="")),
    ("warning", "institution-url",                     changed(institutionUrl="")),
    ("error",   "content-type-id",                     changed(contentTypeId="http://purl.org/coar/resource_type/c_6501")),
    ("error",   "content-type-name",                   changed(contentTypeName="image")),
    ("error",   "start-date",                          changed(startDate="2020-02-30")),
    ("error",   "start-date",                          changed(startDate="2020-13")),
    ("error",   "last-update",                         changed(lastUpdate="2025")),
    ("error",   "last-update",                         changed(lastUpdate="")),
    ("error",   "unknown-element",                     edited(EXAMPLE, "<repository>", "<note/><repository>")),
    ("error",   "unknown-attribute",                   edited(EXAMPLE, "<closed>", f"<closed {NIL}>")),
    ("warning", "access-matrix",                       access("restricted", "open")),
    ("warning", "access-matrix",                       access("closed", "embargoed")),
    ("warning", "dfg-edition",                         subject("10101", "Prehistory and World Archaeology")),
    ("warning", "missing-api-url",                     changed(apiUrl=None)),
    ("warning", "missing-api-documentation",           changed(apiDocumentation=None)),
    ("warning", "nil-subject",                         edited(without_any("subject"), "<missionS", f'<subject subjectScheme="DFG" {NIL}/><missionS')),
    ("warning", "empty-closed",                        edited(EXAMPLE, "<closed>.*</closed>", f"<closed {NIL}/>")),
    ("warning", "empty-closed",                        changed(closed="")),
    ("warning", "empty-versioning",                    changed(versioning="")),
    ("error",   "empty-doi",                           changed(doi="")),
    ("error",   "empty-repository-name",               changed(repositoryName=" ")),
    ("error",   "empty-subject-name",                  changed(subjectName="")),
    ("warning", "repository-url",                      changed(repositoryUrl="javascript:alert(1)")),
    ("warning", "long-description",                    changed(description="x" * 1001)),
    ("warning", "first-description",                   changed(description=None)),
    ("warning", "unlisted-versioning",                 changed(versioning="unknown")),
    ("warning", "unlisted-data-access-restriction",    changed(dataAccessRestriction="other")),
    ("warning", "unlisted-repository-language",        changed(repositoryLanguage="nds")),
    ("warning", "repeated-grant-identifier",           changed(grantIdentifier="1</grantIdentifier><grantIdentifier>2")),
    ("warning", "repeated-keyword",                    changed(keyword="environmental monitoring")),
    ("warning", "doi",                                 changed(doi="R3EXAMPLE")),
    ("warning", "related-repository-id",               changed(relatedRepositoryId="42")),
    ("warning", "institution-identifier",              changed(institutionIdentifierUrl="https://ror.org/0zzs0e412")),
    ("warning", "funder-identifier",                   changed(funderIdentifierValue="12")),
    ("warning", "spelling",                            changed(dataUploadRestriction="institutional membership")),
    ("warning", "name",                                EXAMPLE.replace(b"repositoryUrl", b"repositoryURL")),
    ("warning", "order",                               edited(changed(size=None), "<remarks>", "<size>1</size><remarks>")),
    ("warning", "namespace",                           edited(EXAMPLE, ' xmlns=".*?"', "")),
    ("info",    "description-added",                   without_any("description")),
    ("info",    "no-publisher",                        EXAMPLE.replace(b">general<", b">technical<")),
]
# fmt: on


@pytest.mark.parametrize(("severity", "rule", "data"), ONE_FAULT, ids=[row[1] for row in ONE_FAULT])
def test_one_fault_gives_one_finding_and_valid_rdf(severity, rule, data):
    read = record(data)
    findings = radar_rdf.validate(read).findings
    assert brief(findings) == [(severity, rule)]
    assert "RADAR" not in findings[0].message
    assert not any(getattr(value, "ill_typed", False) for value in radar_rdf.lift(read).objects())


@pytest.mark.parametrize(
    "data",
    [
        access("open", "embargoed"),
        access("restricted", "embargoed"),
        access("closed", "closed"),
        changed(institutionCountry="AAA", description="x" * 1000),
    ],
    ids=["embargo", "restricted", "closed", "limits"],
)
def test_what_the_schema_allows_is_no_fault(data):
    assert faults(data) == []


def test_a_finding_has_its_line_its_value_and_a_suggestion():
    data = changed(dataUploadType="restrictd", entryDate="2016-02-30")
    assert [(f.line, f.value, f.suggestion) for f in faults(data)] == [
        (line_of(data, "restrictd"), "restrictd", "restricted"),
        (line_of(data, "2016-02-30"), "2016-02-30", None),
    ]


@pytest.mark.parametrize(
    ("code", "name", "concept"),
    [
        ("11104", "Political Science", "2020/111-04"),
        ("11104", "Classical, Roman, Christian and Islamic Archaeology", "2024/111-04"),
        ("21", "biology", "2024/21"),
    ],
)
def test_the_name_chooses_the_edition_of_a_subject(code, name, concept):
    graph = radar_rdf.lift(subject(code, name))
    expected = URIRef(f"https://w3id.org/dfgfo/{concept}")
    assert graph.value(ENTRY + "#subject-1", R3D.concept) == expected
    assert (ITSELF, DCAT.theme, expected) in graph


@pytest.mark.parametrize(
    ("written", "lexical", "datatype"),
    [
        ("2016", "2016", XSD.gYear),
        ("2016-04", "2016-04", XSD.gYearMonth),
        ("2016-02-29", "2016-02-29", XSD.date),
        ("2016-04-01T10:30+01:00", "2016-04-01T10:30:00+01:00", XSD.dateTime),
    ],
)
def test_a_dates_precision_chooses_its_datatype(written, lexical, datatype):
    read = record(changed(startDate=written))
    assert read.start_date.term == f'"{lexical}"^^<{datatype}>'
    assert faults(read) == []


def test_each_repository_of_a_file_is_a_record_that_can_be_read_again():
    data = two_repositories(versioning="Yes")
    first, second = radar_rdf.read(data)
    assert first.findings == ()
    assert [(f.rule, f.line) for f in second.findings] == [("spelling", line_of(data, ">Yes<"))]
    assert b"10.5072/second" not in first.source
    for read in (first, second):
        assert lift(describe(read_again(read.source, read.file, read.schema_version))) == lift(
            describe(read)
        )


@pytest.mark.parametrize("version", ["2.1", "3.0", "3.1"])
def test_an_older_file_is_refused_by_its_version_in_a_folder_too(tmp_path, version):
    (tmp_path / "old.xml").write_bytes(edited(EXAMPLE, "4-0", version.replace(".", "-")))
    [finding] = faults(tmp_path)
    assert (finding.severity, finding.rule) == ("error", "unsupported-version")
    assert finding.message == f"this is re3data {version}, and only 2.2 and 4.0 can be read"


def test_a_file_without_a_repository_is_no_record():
    assert brief(faults(changed(repository=None))) == [("error", "not-a-record")]


def test_a_radar_version_does_not_apply():
    read = record(REPOSITORY, schema="9.1")
    assert read.schema == "re3data 4.0"
    assert record(read, schema="0.2") is read


def test_the_doi_names_the_entry_and_the_repository_is_no_dataset():
    graph = radar_rdf.lift(REPOSITORY)
    assert set(graph.objects(ENTRY, RDF.type)) == {
        R3D.Entry,
        DCAT.CatalogRecord,
        SCHEMA.CreativeWork,
    }
    assert set(graph.objects(ITSELF, RDF.type)) == {
        R3D.Repository,
        DCAT.Catalog,
        SCHEMA.DataCatalog,
    }
    assert not {DCAT.Dataset, SCHEMA.Dataset} & set(graph.objects(None, RDF.type))
    assert graph.value(ENTRY, FOAF.primaryTopic) == graph.value(ENTRY, R3D.repository) == ITSELF
    for modified in (R3D.lastUpdate, DCTERMS.modified, SCHEMA.dateModified):
        assert [(s, str(o)) for s, o in graph.subject_objects(modified)] == [(ENTRY, "2025-10-14")]
    assert graph.value(ITSELF, DCTERMS.title) == Literal(
        "Lindenbrück Research Data Repository", "en"
    )
    assert (None, None, URIRef("mailto:data@example.org")) in graph
    assert (ITSELF, SCHEMA.funder, URIRef("https://doi.org/10.13039/999999999901")) in graph


def test_without_a_doi_the_entry_is_named_by_its_id_and_then_by_its_content():
    assert record(changed(doi="")).iri == "https://www.re3data.org/repository/r3d999900001"
    assert record(changed(identifiers=None)).iri.startswith("urn:uuid:")


def test_the_publisher_is_the_first_institution_with_general_responsibility():
    assert describe(record(REPOSITORY)).publisher.iri == f"https://ror.org/{ROR}"
    both = radar_rdf.lift(changed(responsibilityType="general"))
    for publisher in (DCTERMS.publisher, SCHEMA.publisher):
        assert list(both.objects(ITSELF, publisher)) == [URIRef("https://ror.org/0zzs0e411")]
    neither = radar_rdf.lift(EXAMPLE.replace(b">general<", b">technical<"))
    assert SCHEMA.publisher not in set(neither.predicates())
    assert list(neither.objects(ITSELF, DCTERMS.publisher)) == [ENTRY + "#publisher"]
    assert set(neither.predicate_objects(ENTRY + "#publisher")) == {
        (RDF.type, FOAF.Agent),
        (FOAF.name, Literal("Unnamed publisher of “Lindenbrück Research Data Repository”")),
    }


def test_a_missing_description_is_made_from_the_name_and_the_publisher():
    graph = radar_rdf.lift(without_any("description"))
    sentence = "“Lindenbrück Research Data Repository” is a research data repository, run by University of Lindenbrück."
    for description in (DCTERMS.description, SCHEMA.description):
        assert graph.value(ITSELF, description) == Literal(sentence)


def test_the_json_ld_says_what_the_triples_say_and_keeps_the_repositorys_url():
    overlay = Overlay("https://example.org/", "Site", "https://example.org/")
    document = with_context(schemaorg_tree(describe(record(REPOSITORY), overlay)))
    assert document["url"] == "https://data.example.org/"
    expected = radar_rdf.lift(REPOSITORY, profile="schemaorg")
    assert set(Graph().parse(data=document, format="json-ld")) == set(expected)


def test_an_empty_repository_is_lifted_into_every_profile():
    graph = radar_rdf.lift(changed(repository=""))
    repository = graph.value(None, RDF.type, R3D.Repository)
    assert {DCAT.Catalog, SCHEMA.DataCatalog} <= set(graph.objects(repository, RDF.type))


def test_the_shapes_are_well_formed_and_each_matches_a_node_of_the_example():
    shapes = Graph().parse(SHAPES / "re3data-4.0.ttl")
    data = radar_rdf.lift(REPOSITORY, profile="record")
    assert set(shapes.objects(None, SH.targetClass)) == set(data.objects(None, RDF.type))
    # The shapes for shapes take minutes over a list of hundreds, so each list is cut short.
    for members in list(shapes.objects(None, SH["in"])):
        shapes.set((members, RDF.rest, RDF.nil))
    shapes.remove((None, SH.targetNode, None))  # which would fail the empty graph
    assert pyshacl.validate(Graph(), shacl_graph=shapes, meta_shacl=True)[0]


def test_the_terms_in_use_are_the_terms_that_are_defined():
    defined = to_graph(ontology())
    graph = Graph().parse(SHAPES / "re3data-4.0.ttl") + radar_rdf.lift(REPOSITORY)
    used = {term for triple in graph for term in triple if term in R3D}
    described = set(defined.subjects(RDFS.label)) & set(defined.subjects(RDFS.comment))
    assert used | {R3D.tolerated} == {term for term in described if term in R3D}


def test_repositories_are_stored_and_queried_beside_datasets(catalog, site_of):
    client = site_of(FULL, two_repositories(repositoryName="Second"))
    catalog.reindex()
    assert len(catalog) == 3
    assert catalog.get("R3D999900002").title == "Second"
    assert catalog.get("10.5072/R3EXAMPLE").re3data_id == "r3d999900001"
    assert catalog.get("r3d999900003") is None
    assert catalog.ingest(REPOSITORY).unchanged == 1
    query = f"""SELECT (COUNT(DISTINCT ?dataset) AS ?datasets) (COUNT(?repository) AS ?pairs) {{
        ?dataset a <{DCAT.Dataset}> ; <{DCTERMS.publisher}> ?publisher .
        ?repository a <{DCAT.Catalog}> ; <{DCTERMS.publisher}> ?publisher }}"""
    assert select(client, query) == [("1", "2")]


def test_an_id_finds_the_entry_that_has_gained_a_doi(catalog):
    assert catalog.ingest(changed(doi="pending"), REPOSITORY).new == 1
    assert catalog.get("r3d999900001").iri == str(ENTRY)


@pytest.mark.parametrize(
    ("code", "name", "theme", "full_name"),
    [
        ("10105", "Egyptology", "2020/101-05", "Egyptology and Ancient Near Eastern Studies"),
        ("11101", "Prehistory", "2024/111-01", "Prehistory and World Archaeology"),
        ("11101", "Sociological", "2020/111-01", "Sociological Theory"),
    ],
)
def test_a_shortened_name_chooses_the_edition_with_a_warning(code, name, theme, full_name):
    data = subject(code, name)
    [finding] = [f for f in faults(data) if f.rule == "subject-name"]
    assert (finding.severity, finding.suggestion) == ("warning", full_name)
    themes = radar_rdf.lift(data, profile="dcat").objects(ITSELF, DCAT.theme)
    assert [str(t) for t in themes if t.endswith(theme[-6:])] == [f"https://w3id.org/dfgfo/{theme}"]
