"""Each question's known answer, from the embedded store and from real outside servers."""

import pyoxigraph
import pytest

import radar_rdf
from radar_rdf.sparql.library import questions
from radar_rdf.web.site import EXTENSION
from tests.checks import select
from tests.commands import invoke
from tests.inspecting import replayed
from tests.samples import (
    EXAMPLES_FOLDER,
    RECORDS,
    REPOSITORY,
    creator,
    doi,
    edited,
    related,
    tag,
    xml,
)

GRAPH = "urn:test:library"


def dataset(name):
    return f"https://doi.org/10.5072/{name}"


def once(*names):
    return [(name, "1") for name in names]


SOIL_1, SOIL_2, SOIL_3 = map(dataset, ["soil-moisture-2022", "soil-moisture-2024", "soil-3"])
ALLOY, NMR = dataset("alloy-micrographs-2025"), dataset("nmr-spectra-2023")
GRAVES, TOLLS = dataset("graeberfeld-2019"), dataset("harbour-tolls-2021")
DAIRY, STARS = dataset("dairy-lameness-2022"), dataset("variable-stars-2026")
OCEAN, SURVEY = dataset("ocean-profiles-2025"), "urn:radar:99990001"
DIALECT = "https://hdl.handle.net/20.500.99999/dialect-recordings"
CASTANEIRO = "https://orcid.org/0000-0000-0030-0143"
UNIVERSITY, INSTITUTE = "University of Lindenbrück", "Erlenried Institute of Soil Research"
ON_BOTH_LISTS = [
    "Amt für Bodendenkmalpflege Oberwendelgau",
    "Cerro Lucerillo Observatory",
    "Hollowmere College of Veterinary Medicine",
    "Marrowgate Institute for Social Research",
    "Vailoma Centre for Ocean Observation",
    "Valdorette Institute of Regional Speech",
    "Zelenobrod Institute of Metals",
]

# Every row, in order, as far as its first columns.
ANSWERS = {
    "creators-without-orcid": [("Brækkevold, Åsmund", TOLLS), ("Größe, Zoë", SOIL_3), ("Kipng’etuny, Chebet", DAIRY), ("Lucerillo Survey Team", STARS), ("Wierzbołowski, Tadeusz", SOIL_1), ("Wierzbołowski, Tadeusz", SOIL_2), ("Yıldırımoğlu, Çağrı", GRAVES), ("الزيتوناوي, ليلى", SURVEY), ("चंद्रवल्लीकर, अनन्या", STARS)],
    "datasets-by-affiliation": [(UNIVERSITY, "4"), (INSTITUTE, "2"), ("Erlenried Water Board", "2"), *once(*ON_BOTH_LISTS)],
    "datasets-by-funder": [("Lindenbrück Research Council", "3"), ("Quellhorst Foundation for Earth Sciences", "2"), *once("Blue Meridian Science Fund", "Clovermead Animal Health Trust", "Hedwig-Tannengrün-Stiftung")],
    "datasets-by-institution": [(UNIVERSITY, "3"), (INSTITUTE, "2"), *once(*sorted([*ON_BOTH_LISTS, "Sankt Aldemar Town Archive", "Water Board"]))],
    "datasets-by-licence": [("CC BY 4.0", "3"), ("CC0 1.0", "2"), *once("All rights reserved", "CC BY-NC 4.0", "CC BY-NC-ND 4.0", "CC BY-NC-SA 4.0", "CC BY-SA 4.0", "MIT License", "ODbL 1.0", "Other")],
    "datasets-by-year": [("2019", "1"), ("2021", "2"), ("2022", "2"), ("2023", "4"), ("2024", "1"), ("2025", "2"), ("2026", "1")],
    "datasets-in-box": [(GRAVES,), (SOIL_1,), (SOIL_2,)],
    "datasets-of-funder": [(ALLOY,), (OCEAN,), (SOIL_2,), (SOIL_2,), (NMR,), (DAIRY,), (SOIL_1,), (GRAVES,)],
    "datasets-of-year": [(ALLOY,), (OCEAN,)],
    "findings": [(TOLLS, "info", "no-abstract", "3"), (TOLLS, "info", "no-keywords", "3"), (TOLLS, "info", "no-orcid", "8"), (TOLLS, "info", "kind-unknown", "9"), (SOIL_3, "info", "kind-unknown", "5"), (SOIL_3, "info", "no-orcid", "5")],
    "findings-by-rule": [("kind-unknown", "2"), ("no-orcid", "2"), *once("no-abstract", "no-keywords")],
    "no-open-licence": [(SURVEY,), (ALLOY,), (DAIRY,), (GRAVES,), (DIALECT,)],
    "orcid-with-several-names": [(CASTANEIRO, "Castaneiro, José M.", ALLOY), (CASTANEIRO, "Castañeiro Ibarrúa, José María", NMR)],
    "related-outside-catalog": [(ALLOY, "IsCitedBy"), (dataset("gapwright-2.1.0"), "IsDocumentedBy"), (GRAVES, "IsReferencedBy"), (GRAVES, "IsSupplementTo"), (NMR, "IsSupplementTo"), (OCEAN, "IsCollectedBy"), (OCEAN, "IsDocumentedBy"), (SOIL_2, "IsDescribedBy"), (SOIL_2, "IsDocumentedBy"), (SOIL_2, "IsPartOf"), (SOIL_2, "IsSupplementTo"), (STARS, "IsDerivedFrom"), (DIALECT, "HasMetadata"), (SURVEY, "IsDocumentedBy")],
    "repositories-by-access": once("open", "restricted"),
    "repositories-by-certificate": once("Example Seal for Data Archives"),
    "software-used": once("Gapwright", "ProbeLog", "SpinDesk", "TierScribe"),
    "version-chains": [(SOIL_3, SOIL_1), (SOIL_3, SOIL_2)],
}  # fmt: skip


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    third_version = xml(
        identifier=doi("10.5072/soil-3"),
        relatedIdentifiers=related("10.5072/soil-moisture-2024", relation="IsNewVersionOf"),
    )
    with radar_rdf.Catalog(tmp_path_factory.mktemp("library")) as catalog:
        assert not catalog.ingest(RECORDS, REPOSITORY, third_version).refused
    return catalog.path


def _client(store, **settings):
    app = radar_rdf.create_app(store, **settings)
    yield app.test_client()
    app.extensions[EXTENSION].close()


@pytest.fixture(scope="module")
def embedded(store):
    yield from _client(store)


@pytest.fixture(scope="module")
def proxied(store, outside):
    synced = outside.sync(store, GRAPH)
    assert synced.exit_code == 0, synced.stderr
    yield from _client(store, **outside.settings(GRAPH))


@pytest.mark.parametrize("name", questions())
def test_a_question_has_its_known_answer(embedded, name):
    known = ANSWERS[name]
    assert [row[: len(known[0])] for row in select(embedded, questions()[name].text)] == known


@pytest.mark.parametrize(
    ("box", "inside"),
    [
        ("-30 170 0 -170", [OCEAN]),
        ("-30 170 0 180", []),
        ("-30 177 0 -60", [STARS]),
        ("48.7 9.1 48.8 9.2", [SOIL_2]),
    ],
    ids=["across the meridian", "half of it", "a point east of it", "a point but no box"],
)
def test_other_boxes(embedded, box, inside):
    text = questions()["datasets-in-box"].text.replace("47.2 5.8 55.1 15.1", box)
    assert [row[0] for row in select(embedded, text)] == inside


@pytest.fixture(scope="module")
def dumped(store):
    triples = pyoxigraph.Store()
    dump = invoke("dump", "--triple-store", "--store", store)
    triples.load(dump.stdout_bytes, pyoxigraph.RdfFormat.TURTLE)
    return triples


@pytest.mark.parametrize("name", questions())
def test_a_dump_of_the_triple_store_gives_the_same_answer(embedded, dumped, name):
    text = questions()[name].text
    rows = [tuple(term and term.value for term in row) for row in dumped.query(text)]
    assert rows == select(embedded, text)


def test_that_dump_has_every_triple_and_none_of_a_withdrawn_record(catalog):
    catalog.ingest(xml(), xml(identifier=doi("10.5072/gone")))
    catalog.withdraw("10.5072/gone")
    dump = invoke("dump", "--triple-store", "--to", "ntriples", "--store", catalog.path).stdout

    def named(lines):
        return {line for line in lines if "_:" not in line}

    assert named(dump.split("\n")[:-1]) == named(replayed(catalog.path))
    assert "10.5072/gone" not in dump


def test_that_dump_takes_no_profile(store):
    result = invoke("dump", "--triple-store", "--profile", "dcat", "--store", store)
    assert (result.exit_code, result.stdout) == (2, "")


@pytest.mark.parametrize(
    ("box", "shape", "is_inside"),
    [
        ("0 0 10 10", "POINT(3 4)", True),
        ("0 0 10 10", "POINT(3 14)", False),
        ("0 0 10 10", "LINESTRING(3 4,9.5 4)", True),
        ("0 0 10 10", "LINESTRING(3 4,11 4)", False),
        ("0 0 10 10", "LINESTRING(3 4,3 11)", False),
        ("0 170 10 -170", "POLYGON((-180 1,-175 1,-175 2,-180 2,-180 1))", True),
        ("0 170 10 -170", "POLYGON((-180 1,-165 1,-165 2,-180 2,-180 1))", False),
        ("0 170 10 -170", "MULTILINESTRING((175 1,180 1),(-180 1,-175 1))", True),
        ("0 170 10 -170", "MULTILINESTRING((175 1,180 1),(-180 1,-165 1))", False),
    ],
)
def test_a_box_may_be_a_point_a_line_or_one_polygon(box, shape, is_inside):
    text = questions()["datasets-in-box"].text.replace("47.2 5.8 55.1 15.1", box)
    prefixes = text[: text.index("SELECT")]
    triples = pyoxigraph.Store()
    triples.update(
        f"""{prefixes} INSERT DATA {{ <urn:x:a> a dcc:Resource ; dct:spatial [ dcat:bbox "{shape}" ] ;
            dcp:title [ a radar:MainTitle ; rdf:value "Flat" ] }}"""
    )
    assert len(list(triples.query(text))) == is_inside


@pytest.mark.parametrize("name", questions())
def test_an_outside_server_gives_the_same_answer(embedded, proxied, name):
    text = questions()[name].text
    assert select(proxied, text) == select(embedded, text)


def test_the_embedded_store_takes_inputs(embedded):
    _check_inputs(embedded)


def test_an_outside_server_takes_inputs(proxied):
    _check_inputs(proxied)


def _check_inputs(client):
    council = [ALLOY, SOIL_2, NMR]
    for name, given, datasets in [
        ("datasets-of-funder", {"funder": " LINDENBRÜCK  research council"}, council),
        ("datasets-of-funder", {"funder": "doi:10.13039/999999999901"}, council),
        ("datasets-of-funder", {"funder": "0000 9999 0040 0330"}, [GRAVES]),
        ("datasets-of-funder", {"funder": "Clovermead Animal Health Trust"}, [DAIRY]),
        ("datasets-of-funder", {"funder": "Research Council"}, []),
        ("datasets-of-funder", {"funder": 'x") ("'}, []),
        ("datasets-of-funder", {"funder": "x\\u0022) (\\u0022 service \\"}, []),
        ("datasets-of-year", {"year": "2022"}, [DAIRY, SOIL_1]),
        ("datasets-in-box", {"south": "-30", "west": "170,5", "north": "0", "east": "-170"}, [OCEAN]),
    ]:  # fmt: skip
        reply = client.get("/sparql", query_string={"question": name, **given})
        assert reply.status_code == 200, reply.text
        found = [row["dataset"]["value"] for row in reply.json["results"]["bindings"]]
        assert found == datasets, given


LAKE, FERRY = dataset("lake-ice-2025"), dataset("ferry-log-1911")
PORTED = '<rights rightsURI="https://creativecommons.org/licenses/by-nc/3.0/de/legalcode"/>'
PORTED += '<rights rightsURI="info:eu-repo/semantics/openAccess"/>'
MIXED = {
    "creators-without-orcid": [("Brækkevold, Åsmund", TOLLS), ("Müller, J.", dataset("ported"))],
    "datasets-by-affiliation": once(INSTITUTE, "Erlenried Water Board"),
    "datasets-by-funder": once("Lindenbrück Research Council", "Quellhorst Foundation for Earth Sciences"),
    "datasets-by-institution": [(UNIVERSITY, "2"), ("Sankt Aldemar Town Archive", "1")],
    "datasets-by-licence": once("CC BY 4.0", "CC BY-NC 3.0 DE", "CC0 1.0"),
    "datasets-by-year": [("2018", "1"), ("2021", "1"), ("2025", "2")],
    "datasets-in-box": [(LAKE,), (dataset("ported"),)],
    "datasets-of-funder": [(LAKE,), (LAKE,)],
    "datasets-of-year": [(LAKE,), (dataset("ported"),)],
    "no-open-licence": [(FERRY, "Log of the Grauwasser ferry, 1911", None, None), (dataset("ported"), "Ice cover of Lake Grauwasser, 1961–2024", None, "CC BY-NC 3.0 DE")],
    "related-outside-catalog": [(LAKE, "HasMetadata", "URL"), (LAKE, "IsCompiledBy", "DOI"), (LAKE, "IsSupplementTo", "DOI"), (LAKE, "Other", "DOI")],
    "version-chains": [(dataset("ported"), LAKE)],
}  # fmt: skip


@pytest.fixture(scope="module")
def mixed(tmp_path_factory):
    """The later version of the lake's record has a polygon, and no point or box."""
    lake = (EXAMPLES_FOLDER / "datacite/dataset.xml").read_bytes()
    later = lake
    for old, new in {
        "lake-ice-2025": "ported",
        "<creators>.*?</creators>": tag("creators", creator("Müller, J.")),
        "<rightsList>.*?</rightsList>": tag("rightsList", PORTED),
        "<relatedIdentifiers>.*?</relatedIdentifiers>": related(LAKE, relation="IsNewVersionOf"),
        "<geoLocation>.*?</geoLocation>": "",
        "<fundingReferences>.*?</fundingReferences>": "",
    }.items():
        later = edited(later, old, new)
    sources = lake, later, EXAMPLES_FOLDER / "datacite/unavailable.xml", RECORDS / "minimal.xml"
    with radar_rdf.Catalog(tmp_path_factory.mktemp("mixed")) as catalog:
        assert not catalog.ingest(sources).refused
    yield from _client(catalog.path)


@pytest.mark.parametrize("name", MIXED)
def test_a_question_spans_radar_and_datacite(mixed, name):
    known = MIXED[name]
    assert [row[: len(known[0])] for row in select(mixed, questions()[name].text)] == known
