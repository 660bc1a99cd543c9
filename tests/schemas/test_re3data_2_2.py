"""Records of re3data 2.2, read into the fields of 4.0."""

import re

import pytest
from rdflib import DCAT, DCTERMS, RDF, Namespace

import radar_rdf
from radar_rdf.mappings.profiles import lift
from radar_rdf.model.fields import text
from radar_rdf.reading.documents import read_again
from radar_rdf.schemas import describe
from tests.commands import convert
from tests.samples import EXAMPLES_FOLDER, ROR, record

R3D = Namespace("https://w3id.org/radar-rdf/re3data#")
EXAMPLE = (EXAMPLES_FOLDER / "older" / "re3data-2.2.xml").read_text(encoding="utf-8")


def changed(name, *contents):
    """The example with these in place of all elements of a name, on the line of the first."""
    element = rf"(?s)(<r3d:{name}(?: [^>]*)?>).*?(</r3d:{name}>)"
    first = re.search(element, EXAMPLE)
    new = "".join(first[1] + content + first[2] for content in contents)
    return (EXAMPLE[: first.start()] + new + re.sub(element, "", EXAMPLE[first.end() :])).encode()


def new_findings(data):
    known = {f.message for f in radar_rdf.validate(EXAMPLE.encode()).findings}
    return [f for f in radar_rdf.validate(data).findings if f.message not in known]


def test_it_is_named_by_its_registry_page_and_nothing_is_made_up():
    read = record(EXAMPLE.encode())
    assert read.schema == "re3data 2.2"
    assert read.iri == "https://www.re3data.org/repository/r3d999900022"
    graph = radar_rdf.lift(read, profile="record")
    assert not {R3D.doi, R3D.apiDocumentation, R3D.offline, R3D.versioning} & set(
        graph.predicates()
    )
    assert read.certificates[0].url is None


@pytest.mark.parametrize(
    "data",
    [
        EXAMPLE.encode(),
        EXAMPLE.replace("utf-8", "utf-16").encode("utf-16"),
        EXAMPLE.replace("utf-8", "windows-1252").encode("cp1252"),
        re.sub('r3d:| xmlns:r3d=".*?"', "", EXAMPLE).encode(),
    ],
    ids=["utf-8", "utf-16", "windows-1252", "no namespace"],
)
def test_its_source_gives_the_same_record(data):
    read = record(data)
    again = read_again(read.source, read.file, read.schema_version)
    assert lift(describe(again)) == lift(describe(record(EXAMPLE.encode())))


@pytest.mark.parametrize(
    "data",
    [
        EXAMPLE.encode(),
        changed("subject", "20105 General Genetics", "11204 Business Administration", "Runes"),
        changed("institutionIdentifier", "Wikidata:Q0", "ROR:none"),
        changed("repositoryURL", ""),
    ],
    ids=["example", "subjects", "identifiers", "empty"],
)
def test_its_record_profile_is_read_back(data):
    back = record(convert(data, "turtle", "--profile", "record").stdout_bytes)
    assert back.schema == "re3data 2.2"
    assert set(lift(describe(back))) == set(lift(describe(record(data))))
    assert radar_rdf.validate(back).conforms


@pytest.mark.parametrize(
    ("written", "theme"),
    [
        ("1 Humanities and Social Sciences", "2024/1"),
        ("11104 Political Science", "2020/111-04"),
        ("11204 Business Administration", "2020/112-03"),
        ("301 Molecular Chemistry", "2020/321"),
        ("20105 General Genetics", "2020/201-05"),
        ("34 Geosciences (including Geography)", "2020/34"),
        ("20706 Phytomedicine", None),  # Forestry has that code since
        ("30101 Inorganic Molecular Chemistry", None),
        ("11104", None),
        ("Runes", None),
    ],
)
def test_a_subject_is_never_the_one_that_has_since_got_its_code(written, theme):
    data = changed("subject", written)
    graph = radar_rdf.lift(data)
    wanted = {f"https://w3id.org/dfgfo/{theme}"} if theme else set()
    assert set(map(str, graph.objects(None, DCAT.theme))) == wanted
    assert {str(term) for term in graph.all_nodes() if "/dfgfo/" in term} == wanted
    assert [f.rule for f in new_findings(data)] == ([] if theme else ["dfg-edition"])


@pytest.mark.parametrize(
    ("name", "written", "kind", "value"),
    [
        ("institutionIdentifier", f"ROR:{ROR}", "ROR", f"https://ror.org/{ROR}"),
        ("institutionIdentifier", f"https://ror.org/{ROR}", "", f"https://ror.org/{ROR}"),
        ("institutionIdentifier", "CrossrefFunderID:999999999901", "CrossrefFunderID", "https://doi.org/10.13039/999999999901"),
        ("institutionIdentifier", "RRID:SCR_0", "RRID", "https://scicrunch.org/resolver/RRID:SCR_0"),
        ("institutionIdentifier", "Wikidata:Q0", "Wikidata", "Q0"),
        ("repositoryIdentifier",  "FAIRsharing_DOI:10.5072/a", "FAIRsharing", "10.5072/a"),
        ("repositoryIdentifier",  "urn:example:a", "", "urn:example:a"),
        ("repositoryIdentifier",  "ISSN 0000-0000", "", "ISSN 0000-0000"),
    ],
)  # fmt: skip
def test_an_identifier_is_split_at_its_label(name, written, kind, value):
    read = record(changed(name, written))
    is_own = name == "repositoryIdentifier"
    [given] = read.repository_identifiers if is_own else read.institutions[0].identifiers
    assert (text(given.type), given.value.text) == (kind, value)
    assert new_findings(read) == []


@pytest.mark.parametrize(
    ("severity", "rule", "field", "data"),
    [
        ("error",   "missing-identifiers",    "re3data.orgIdentifier", changed("re3data.orgIdentifier", "")),
        ("error",   "missing-repository-name", "repositoryName",       changed("repositoryName", " ")),
        ("warning", "re3data-id",             "re3data.orgIdentifier", changed("re3data.orgIdentifier", "22")),
        ("warning", "empty-repository-url",   "repositoryURL",         changed("repositoryURL", "")),
        ("warning", "missing-policy-url",     "policyURL",             changed("policyURL")),
        ("warning", "missing-data-license",   "dataLicense",           changed("dataLicense")),
        ("warning", "api-url",                "api",                   changed("api", "soon")),
        ("warning", "start-date",             "startDate",             changed("startDate", "1995-12-2")),
        ("warning", "repeated-start-date",    "startDate",             changed("startDate", "", "2009", "2010")),
        ("warning", "institution-country",    "institutionCountry",    changed("institutionCountry", "Ruritania")),
        ("warning", "institution-identifier", "institutionIdentifier", changed("institutionIdentifier", "ROR:none")),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)  # fmt: skip
def test_a_fault_is_told_in_the_files_own_names(severity, rule, field, data):
    [finding] = new_findings(data)
    assert (finding.severity, finding.rule, finding.field) == (severity, rule, field)
    assert field in finding.message
    if not rule.startswith("missing-"):
        assert field in data.decode().splitlines()[finding.line - 1]


def test_each_name_inside_one_software_element_is_read():
    read = record(changed("softwareName", "DSpace", "MySQL"))
    assert [name.text for name in read.software] == ["DSpace", "MySQL"]
    assert new_findings(read) == []


def test_a_faulty_date_is_in_no_view():
    graph = radar_rdf.lift(changed("startDate", "1995-12-2"), profile="dcat")
    assert graph.value(graph.value(None, RDF.type, DCAT.Catalog), DCTERMS.issued) is None
