"""RADAR, DataCite and re3data records in one store."""

import re

import pytest
from rdflib import DCAT, DCTERMS, FOAF, RDF, Graph, URIRef

from tests.commands import invoke, reported
from tests.inspecting import asserted, replayed, titles, titles_in_triple_store
from tests.samples import REPOSITORY, dataset, tag


def datacite(name, title="From DataCite", more=""):
    return (
        '<resource xmlns="http://datacite.org/schema/kernel-4">'
        f'<identifier identifierType="DOI">10.5072/{name}</identifier>'
        '<creators><creator><creatorName nameType="Personal">Vik, Siri</creatorName></creator></creators>'
        f"<titles><title>{title}</title></titles><publisher>Water Board</publisher>"
        '<publicationYear>2021</publicationYear><resourceType resourceTypeGeneral="Dataset"/>'
        f"{more}</resource>"
    )


RADAR, COPY = dataset("a").encode(), datacite("A").encode()


def rules(report):
    return [finding.rule for finding in report.findings if finding.severity != "info"]


@pytest.mark.parametrize(
    ("runs", "said"),
    [
        ([[RADAR], [COPY]], ["outranked"]),
        ([[COPY], [RADAR]], ["outranks"]),
        ([[RADAR, COPY]], ["outranked"]),
        ([[COPY, RADAR]], ["outranks"]),
        ([[COPY, RADAR], [COPY, RADAR]], ["outranked"]),
    ],
)
def test_of_two_with_one_doi_the_radar_record_stays(catalog, runs, said):
    *_, last = [catalog.ingest(sources) for sources in runs]
    assert (rules(last), last.refused) == (said, [])
    assert titles(catalog) == titles_in_triple_store(catalog.path) == {"a": "River levels"}
    assert replayed(catalog.path) == asserted(catalog)


def test_a_copy_does_not_bring_back_a_withdrawn_record(catalog):
    catalog.ingest(RADAR)
    catalog.withdraw("10.5072/a")
    assert (rules(catalog.ingest(COPY)), len(catalog)) == (["outranked"], 0)


def test_a_field_counts_among_the_records_whose_schema_has_it(site_of):
    sized = datacite("c", more=tag("sizes", tag("size", "3 MB")))
    site = site_of(RADAR, datacite("b").encode(), sized.encode())
    rows = re.findall(r'(?s)<th scope="row">(\w+).*?(\d+)%</td>', site.get("/quality").text)
    shares = {name.lower(): share for name, share in rows}
    assert [shares[name] for name in ("keywords", "size", "language")] == ["100", "50", "33"]
    assert set(re.findall(r'"/datasets/10.5072/(\w)"', site.get("/datasets?lacks=size").text)) == {
        "b"
    }


@pytest.fixture
def harvest(oai, catalog):
    return lambda *more: invoke("harvest", oai.url, "--store", catalog.path, *more)


@pytest.mark.parametrize(
    ("offered", "given", "asked"),
    [
        (["datacite", "radar"], [], "radar"),
        (["oai_dc", "oai_datacite", "datacite"], [], "datacite"),
        (["oai_datacite"], [], "oai_datacite"),
        ([], [], "radar"),
        (["datacite", "radar"], ["--prefix", "datacite"], "datacite"),
    ],
)
def test_a_harvest_asks_for_the_fullest_format(oai, harvest, offered, given, asked):
    oai.prefixes = offered
    oai.add("a")
    assert harvest(*given).exit_code == 0
    assert {request["metadataPrefix"] for request in oai.asked("ListRecords")} == {asked}


def test_a_server_with_no_such_format_is_named_with_those_it_has(oai, harvest):
    oai.prefixes = ["oai_dc", "marc21"]
    result = harvest()
    assert (result.exit_code, "offers oai_dc, marc21" in result.stderr) == (2, True)


def test_each_format_has_its_own_date_and_a_copy_takes_no_original_down(oai, harvest, catalog):
    oai.add("az")
    harvest()
    wrapped = tag("payload", "\n\n" + datacite("b", more="<unknown/>"))
    namespace = "http://schema.datacite.org/oai/oai-1.1/"
    oai.held.clear()
    oai.put("doi:10.5072/a", datacite("a"))
    oai.put("doi:10.5072/b", tag("oai_datacite", wrapped, xmlns=namespace))
    said = [rule for *_, rule in reported(harvest("--prefix", "oai_datacite"))]
    assert said == ["outranked", "unknown-element"]
    assert "from" not in oai.asked("ListRecords")[-1]
    assert titles(catalog)["b"] == "From DataCite"
    assert replayed(catalog.path) == asserted(catalog)
    for name in "ab":
        oai.put(f"doi:10.5072/{name}", None)
    assert harvest("--prefix", "oai_datacite").stderr.endswith("1 deleted\n")
    assert titles(catalog) == dict.fromkeys("az", "River levels")


def test_a_dump_says_once_what_dcat_ap_allows_once(catalog):
    updated = tag("dates", tag("date", "2024-05-01", dateType="Updated"))
    catalog.ingest(datacite("a", more=updated).encode(), REPOSITORY)
    site = ("--repository", REPOSITORY, "--base-url", "https://data.example.org")
    graph = Graph().parse(data=invoke("dump", "--store", catalog.path, *site).stdout)
    [modified] = graph.objects(URIRef("https://doi.org/10.5072/a"), DCTERMS.modified)
    [homepage] = graph.objects(graph.value(None, RDF.type, DCAT.Catalog), FOAF.homepage)
    assert (str(modified), str(homepage)) == ("2024-05-01", "https://data.example.org/")
