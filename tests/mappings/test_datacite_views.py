"""What the views and citations say of a DataCite record."""

import json

import pytest
from rdflib import DCAT, DCTERMS, FOAF, RDF, RDFS, XSD, Graph, Literal, Namespace, URIRef

import radar_rdf
from radar_rdf.mappings.profiles import lift
from radar_rdf.model.agents import Kind
from radar_rdf.model.description import Overlay
from radar_rdf.model.entities import AccessRight
from radar_rdf.model.graphs import to_graph
from radar_rdf.model.placeholders import is_placeholder
from radar_rdf.model.record import Home
from radar_rdf.schemas import describe
from radar_rdf.schemas.datacite.describe import licence_of
from radar_rdf.writing import Wanted
from radar_rdf.writing.citations import citation
from radar_rdf.writing.formats import FORMATS
from tests.samples import faults, record, tag, xml

SCHEMA = Namespace("http://schema.org/")
IT = URIRef("https://doi.org/10.5072/weirs")
CC_BY = "https://creativecommons.org/licenses/by/4.0/"
ORCID = tag("nameIdentifier", "0000-0000-0010-0117", nameIdentifierScheme="ORCID")
ROR = tag("nameIdentifier", "https://ror.org/0zz5nd293", nameIdentifierScheme="ROR")
PARTS = tag("givenName", "Ada") + tag("familyName", "Moor")


def resource(kind="Dataset", **children):
    """Each child is the XML inside an element of that name."""
    given = {
        "creators": tag("creator", tag("creatorName", "Moor, Ada", nameType="Personal")),
        "titles": tag("title", "Weirs"),
        "publisher": "Erlenried Field Station",
        "publicationYear": "2024",
    } | children
    body = "\n".join(tag(name, inner) for name, inner in given.items())
    head = tag("identifier", "10.5072/weirs", identifierType="DOI")
    head += tag("resourceType", resourceTypeGeneral=kind) if kind else ""
    return tag("resource", head + body, xmlns="http://datacite.org/schema/kernel-4").encode()


def described(*kind, **children):
    return describe(record(resource(*kind, **children)))


def view(description):
    return to_graph(lift(description, "dcat") + lift(description, "schemaorg"))


def said(graph, name, node=IT):
    return sorted(map(str, graph.objects(node, name)))


def written(description, name):
    return FORMATS[name].write(description, Wanted("schemaorg")).body.decode()


def dates(**given):
    return "".join(tag("date", text, dateType=kind) for kind, text in given.items())


def polygon(*corners, inside=None):
    def point(name, at):
        return tag(name, tag("pointLongitude", str(at[0])) + tag("pointLatitude", str(at[1])))

    points = "".join(point("polygonPoint", at) for at in corners)
    points += point("inPolygonPoint", inside) if inside else ""
    return tag("geoLocation", tag("geoLocationPolygon", points))


@pytest.mark.parametrize(("address", "identifier", "name", "expected"), [
    ("http://www.creativecommons.org/licenses/by/4.0", "", "", "CC-BY-4.0"),
    (CC_BY + "legalcode.de", "", "", "CC-BY-4.0"),
    (CC_BY + "deed.en?ref=chooser", "", "", "CC-BY-4.0"),
    ("https://spdx.org/licenses/MIT.html", "", "", "MIT"),
    ("https://opensource.org/license/bsd-3-clause/", "", "", "BSD-3-Clause"),
    ("http://www.apache.org/licenses/LICENSE-2.0.txt", "", "", "Apache-2.0"),
    ("http://opendatacommons.org/licenses/odbl/1.0/", "", "", "ODbL-1.0"),
    ("https://www.gnu.org/licenses/gpl-3.0-standalone.html", "gpl-3.0", "", "GPL-3.0-only"),
    ("", "cc0-1.0", "", "CC0-1.0"),
    ("", "", "Creative Commons Attribution-NonCommercial 4.0 International", "CC-BY-NC-4.0"),
    ("", "", "Creative Commons Zero v1.0 Universal", "CC0-1.0"),
    ("", "", CC_BY, "CC-BY-4.0"),
    ("https://creativecommons.org/licenses/by-nc/4.0/", "CC-BY-4.0", "", None),
    ("https://creativecommons.org/licenses/by/3.0/", "CC-BY-4.0", "CC BY 4.0", None),
    ("https://creativecommons.org/licenses/by/3.0/de/", "", "", None),
    ("https://www.gnu.org/licenses/gpl-3.0.html", "GPL-3.0-or-later", "", None),
    ("https://opensource.org/licenses/MIT-0", "", "", None),
    ("", "", "CC BY", None),
    ("", "", "Other", None),
])  # fmt: skip
def test_a_licence_is_known_by_any_spelling_but_never_as_another(
    address, identifier, name, expected
):
    rights = tag("rights", name, rightsURI=address, rightsIdentifier=identifier)
    known = licence_of(record(resource(rightsList=rights)).rights[0])
    assert (known and known.iri.rpartition("/")[2]) == expected


def test_a_port_of_a_licence_has_one_address_and_label_of_its_own():
    port = "creativecommons.org/licenses/by-nc/3.0/de"
    spelled = (f"http://{port}", f"https://www.{port}/legalcode")
    it = described(rightsList="".join(tag("rights", "CC", rightsURI=one) for one in spelled))
    assert it.licences == [f"https://{port}/"]
    assert {(terms.label, terms.concept) for terms in it.rights} == {("CC BY-NC 3.0 DE", None)}


def test_a_distribution_has_a_licence_only_if_there_is_just_one():
    same = tag("rights", "CC BY", rightsURI=CC_BY) + tag("rights", rightsURI=CC_BY + "legalcode")
    distribution = IT + "#distribution"
    assert said(view(described(rightsList=same)), DCTERMS.license, distribution) == [CC_BY]
    graph = view(described(rightsList=same + tag("rights", rightsIdentifier="MIT")))
    assert said(graph, DCTERMS.license) == [CC_BY, "https://opensource.org/licenses/MIT"]
    assert said(graph, DCTERMS.license, distribution) == []
    [terms] = graph.objects(distribution, DCTERMS.rights)
    assert said(graph, RDFS.label, terms) == ["CC BY 4.0. MIT License"]


@pytest.mark.parametrize(("address", "level", "conditions"), [
    ("info:eu-repo/semantics/openAccess", "PUBLIC", []),
    ("http://purl.org/coar/access_right/c_16ec", "RESTRICTED", ["Access to the data is restricted."]),
    ("info:eu-repo/semantics/embargoedAccess", "RESTRICTED", ["Under embargo until 2031-05-01."]),
    ("info:eu-repo/semantics/closedAccess", "NON_PUBLIC", ["The data is not public."]),
])  # fmt: skip
def test_an_access_right_is_no_licence_and_outweighs_the_setting(address, level, conditions):
    data = resource(
        rightsList=tag("rights", rightsURI=address), dates=dates(Available="2031-05-01")
    )
    graph = view(describe(record(data), Overlay("urn:x:site", "Site", "", AccessRight.PUBLIC)))
    assert said(graph, DCTERMS.accessRights) == [AccessRight[level].iri]
    assert said(graph, SCHEMA.conditionsOfAccess) == conditions
    assert said(graph, DCTERMS.license) == said(graph, SCHEMA.license) == []


def test_each_date_goes_where_it_is_true():
    given = dates(
        Created="2019/2021", Collected="2018", Coverage="1900-01/", Issued="2024-03-05",
        Updated="2025-01-02T10:00:00", Valid="2030/2020", Accepted="321 BCE",
    )  # fmt: skip
    graph = view(described(dates=given))
    assert list(graph.objects(IT, DCTERMS.issued)) == [Literal("2024-03-05", datatype=XSD.date)]
    assert said(graph, DCTERMS.modified) == said(graph, SCHEMA.dateModified) == ["2025-01-02"]
    assert said(graph, DCTERMS.created) == ["2019/2021"]
    assert said(graph, SCHEMA.temporalCoverage) == ["1900-01/.."]
    [period] = graph.objects(IT, DCTERMS.temporal)
    assert said(graph, DCAT.endDate, period) == []
    assert said(graph, DCTERMS.valid) == said(graph, DCTERMS.dateAccepted) == []
    assert not [value for value in graph.objects() if "2018" in value]


def test_a_polygon_is_closed_and_has_each_syntaxs_order():
    graph = view(described(geoLocations=polygon((8, 49), (9, 49), (9, 50))))
    assert {"POLYGON((8 49,9 49,9 50,8 49))", "49 8 49 9 50 9 49 8"} <= set(
        map(str, graph.objects())
    )


@pytest.mark.parametrize("shape", [
    polygon((8, 49), (9, 49), (10, 49), (8, 49)),
    polygon((8, 49), (9, 49), (9, 500), (8, 50)),
    polygon((170, 0), (-170, 0), (-170, 10), (170, 10)),
    polygon((8, 49), (9, 49), (9, 50), inside=(0, 0)),
], ids=["flat", "off the globe", "across 180 degrees", "the outside"])  # fmt: skip
def test_a_polygon_that_would_be_misread_is_left_out(shape):
    graph = view(described(geoLocations=shape))
    assert said(graph, DCTERMS.spatial) == said(graph, SCHEMA.spatialCoverage) == []


def test_texts_keep_their_languages():
    titles = '<title titleType="Subtitle">A survey</title><title xml:lang="de">Wehre</title>'
    abstracts = "".join(
        f'<description descriptionType="Abstract" xml:lang="{language}">{text}</description>'
        for language, text in (("en", "On weirs."), ("de", "Von Wehren."))
    )
    it = described(
        "Text", titles=titles + '<title xml:lang="en">Weirs</title>', descriptions=abstracts
    )
    both = {Literal("Wehre", lang="de"), Literal("Weirs", lang="en")}
    assert set(view(it).objects(IT, DCTERMS.title)) == both
    graph = Graph().parse(data=written(it, "jsonld"), format="json-ld")
    assert list(graph.objects(IT, SCHEMA.name)) == [Literal("Wehre", lang="de")]
    assert list(graph.objects(IT, SCHEMA.description)) == [Literal("Von Wehren.", lang="de")]
    assert list(graph.objects(IT, SCHEMA.abstract)) == [Literal("On weirs.", lang="en")]


@pytest.mark.parametrize(("kind", "schema_class", "bibtex", "ris", "csl"), [
    ("Dataset", "Dataset", "misc", "DATA", "dataset"),
    ("Software", "SoftwareSourceCode", "software", "COMP", "software"),
    ("Image", "ImageObject", "misc", "FIGURE", "graphic"),
    ("Text", "DigitalDocument", "misc", "GEN", "document"),
    ("JournalArticle", "ScholarlyArticle", "article", "JOUR", "article-journal"),
    ("PhysicalObject", "Thing", "misc", "GEN", "document"),
    (None, "CreativeWork", "misc", "GEN", "document"),
])  # fmt: skip
def test_it_is_typed_as_what_it_is(kind, schema_class, bibtex, ris, csl):
    it = described(kind)
    document = json.loads(written(it, "jsonld"))
    assert document["@type"] == schema_class
    assert ("research data" in document["description"]) == (kind == "Dataset")
    assert written(it, "bibtex").startswith(f"@{bibtex}{{")
    assert written(it, "ris").startswith(f"TY  - {ris}\r\n")
    assert json.loads(written(it, "csl"))["type"] == csl


def test_a_container_completes_the_citation_and_its_title_stays_with_the_record():
    inner = tag("relatedItemIdentifier", "10.5072/rivers", relatedItemIdentifierType="DOI")
    inner += tag("titles", tag("title", "Rivers")) + tag("volume", "12") + tag("issue", "3")
    inner += tag("firstPage", "45") + tag("lastPage", "67")
    item = tag("relatedItem", inner, relatedItemType="Journal", relationType="IsPublishedIn")
    it = described("JournalArticle", relatedItems=item)
    assert citation(it).startswith("Moor, Ada (2024): Weirs. Rivers 12(3), 45-67. Erlenried")
    assert "journal = {Rivers},\n  volume = {12},\n  number = {3},\n  pages = {45--67}" in written(
        it, "bibtex"
    )
    graph, journal = view(it), URIRef("https://doi.org/10.5072/rivers")
    assert (IT, DCTERMS.isPartOf, journal) in graph
    assert list(graph.predicate_objects(journal)) == []
    assert said(graph, SCHEMA.name, graph.value(None, SCHEMA.sameAs, journal)) == ["Rivers"]


@pytest.mark.parametrize(("name", "name_type", "more", "expected"), [
    ("Erlenried", None, "", None),
    ("Moor, Ada", None, "", None),
    ("Moor, Ada", None, PARTS, Kind.PERSON),
    ("Moor", "Personal", "", Kind.PERSON),
    ("Moor, Ada", "Personal", PARTS + ROR, Kind.PERSON),
    ("Moor, Weir", "Organizational", "", Kind.ORGANISATION),
    ("Moor, Ada", "Organizational", PARTS, None),
    ("Moor, Ada", "Organizational", ORCID, None),
    ("Erlenried", "Personal", ROR, None),
    ("University of Lindenbrück", "Personal", "", None),
])  # fmt: skip
def test_a_kind_needs_evidence_that_agrees(name, name_type, more, expected):
    typed = {"nameType": name_type} if name_type else {}
    it = described(creators=tag("creator", tag("creatorName", name, **typed) + more))
    assert (it.creators[0].kind, it.creators[0].iri) == (expected, f"{IT}#creator-1")


def test_a_personal_name_is_cited_by_its_parts():
    assert json.loads(written(described(), "csl"))["author"] == [{"family": "Moor", "given": "Ada"}]


def test_names_of_no_kind_share_one_finding():
    names = "".join(tag("creator", tag("creatorName", f"Moor {n}")) for n in range(30))
    findings = radar_rdf.validate(resource(creators=names)).findings
    [advice] = [finding.message for finding in findings if finding.rule == "kind-unknown"]
    assert 'nameType="Personal"' in advice
    assert "29 more names" in advice


def test_a_rights_holder_is_no_contributor():
    holder = tag("contributor", tag("contributorName", "Tarnwick"), contributorType="RightsHolder")
    graph = view(described(contributors=holder))
    assert said(graph, FOAF.name, graph.value(IT, DCTERMS.rightsHolder)) == ["Tarnwick"]
    assert said(graph, DCTERMS.contributor) == []


@pytest.mark.parametrize(
    "code", ["(:unav)", ":tba", "(:unkn) unknown", "(:UNAS)", "(:none), (:none)"]
)
def test_a_placeholder_is_never_said(code):
    it = described(
        creators=tag("creator", tag("creatorName", code) + tag("affiliation", code)),
        titles=tag("title", code),
        publisher=code,
        version=code,
        subjects=tag("subject", code),
        rightsList=tag("rights", code),
        descriptions=tag("description", code, descriptionType="Abstract"),
        fundingReferences=tag("fundingReference", tag("funderName", code)),
    )
    citations = [written(it, name) for name in ("bibtex", "ris", "csl")]
    assert not [text for text in (*view(it).objects(), *citations, *it.all_text) if code in text]
    assert citation(it) == f"10.5072/weirs (2024). Dataset. {IT}"
    assert (None, RDF.type, FOAF.Agent) not in view(it)


@pytest.mark.parametrize(
    "text", ["None", "(none)", ":nullable types", "(:unav) in DataCite records"]
)
def test_other_text_is_no_placeholder(text):
    assert not is_placeholder(text)


def test_a_records_home_gives_a_page_and_a_download_unless_the_site_has_its_own():
    read = record(xml())
    read.home = Home("https://example.org/page", "https://example.org/all.tar", "application/x-tar")
    graph = view(describe(read))
    assert said(graph, DCAT.landingPage, None) == [read.home.page]
    assert (
        said(graph, DCAT.downloadURL, None)
        == said(graph, SCHEMA.contentUrl, None)
        == [read.home.download]
    )
    site = Overlay("urn:x:site", "Site", "", download_url="https://example.org/own.zip")
    assert said(view(describe(read, site)), DCAT.downloadURL, None) == [site.download_url]


def warned(**children):
    return [finding.rule for finding in faults(resource(**children))]


def test_rights_that_name_two_licences_give_neither():
    rights = tag("rights", "CC BY-NC 4.0", rightsURI=CC_BY)
    assert described(rightsList=rights).licences == []
    assert warned(rightsList=rights) == ["rival-licences"]
    assert warned(rightsList=tag("rights", "CC BY 4.0", rightsURI=CC_BY)) == []


def test_a_level_of_access_in_any_vocabulary_is_no_licence():
    closed = described(
        rightsList=tag("rights", rightsURI="http://purl.org/eprint/accessRights/ClosedAccess")
    )
    assert (closed.licences, closed.access) == ([], AccessRight.NON_PUBLIC)


@pytest.mark.parametrize(
    ("name", "kind", "more", "cited"),
    [
        ("Smith, (:unkn)", "Personal", "", [{"literal": "Smith"}]),
        ("Unknown (:Unkn)", "Personal", "", None),
        ("Moor Lab", "Organizational", PARTS, [{"literal": "Moor Lab"}]),
        ("van der Moor, Ada", "Personal", PARTS, [{"family": "van der Moor", "given": "Ada"}]),
        ("Moor, Ada", "", ORCID, [{"family": "Moor", "given": "Ada"}]),
    ],
)
def test_a_name_is_cited_as_what_it_is(name, kind, more, cited):
    given = tag("creatorName", name, **({"nameType": kind} if kind else {}))
    citation = json.loads(written(described(creators=tag("creator", given + more)), "csl"))
    assert citation.get("author") == cited


def test_an_identifier_without_a_name_is_not_left_out_in_silence():
    assert warned(creators=tag("creator", tag("creatorName", "(:unav)") + ORCID)) == [
        "unnamed-agent"
    ]
