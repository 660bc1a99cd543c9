"""The questions that are written for speed, against plain statements that use no shortcut."""

from collections import Counter, defaultdict
from functools import partial

import pyoxigraph
import pytest

import radar_rdf
from radar_rdf.sparql.guard import SUPPLIED_PREFIXES
from radar_rdf.sparql.library import questions
from radar_rdf.web.site import EXTENSION
from tests.checks import select
from tests.inspecting import replayed
from tests.samples import (
    DATACITE,
    FULL,
    ORCID,
    PACKAGE,
    RECORDS,
    REPOSITORY,
    ROR,
    creator,
    doi,
    edited,
    related,
    tag,
    xml,
)

GRAPH = "urn:test:plain"
SOIL_ROR, OWN_ROR, OTHER_ORCID = "0zzs0e411", "000000195", "0000-0000-0010-0352"

PLAIN = {
    "creators-without-orcid": """
        SELECT (STR(?name) AS ?creator) ?dataset {
          ?dataset a dcc:Resource ; dcp:creator ?mention . ?mention dcp:creatorName ?name .
          FILTER NOT EXISTS { ?mention a radar:Unnamed }
          FILTER NOT EXISTS { ?mention dcp:nameType/skos:notation "Organizational" }
          FILTER NOT EXISTS {
            ?mention dcp:nameIdentifier/radar:identifies ?id FILTER REGEX(STR(?id), "//(orcid|ror).org/")
          }
        } ORDER BY ?creator ?dataset""",
    "orcid-with-several-names": """
        SELECT DISTINCT ?orcid (STR(?given) AS ?name) ?dataset {
          ?mention radar:agent ?orcid ; dcp:creatorName|dcp:contributorName ?given .
          ?other radar:agent ?orcid ; dcp:creatorName|dcp:contributorName ?spelling .
          ?dataset dcp:creator|dcp:contributor ?mention .
          FILTER(STR(?given) != STR(?spelling) && CONTAINS(STR(?orcid), "//orcid.org/"))
        } ORDER BY ?orcid ?name ?dataset""",
    "related-outside-catalog": """
        SELECT ?dataset ?relation ?type ?identifier {
          ?dataset a dcc:Resource ; dcp:relatedIdentifier ?related . ?related rdf:value ?identifier .
          OPTIONAL { ?related radar:relationType/skos:notation ?relation }
          OPTIONAL { ?related dcp:relationType/skos:notation ?relation }
          OPTIONAL { ?related radar:relatedIdentifierType/skos:notation ?type }
          OPTIONAL { ?related dcp:relatedIdentifierType/skos:notation ?type }
          FILTER NOT EXISTS { ?related radar:identifies/radar:schemaVersion [] }
        } ORDER BY ?dataset ?relation ?identifier""",
}
ROLES = {
    "datasets-by-affiliation": "dcp:creator/dcp:affiliation",
    "datasets-by-funder": "dcp:fundingReference",
    "datasets-by-institution": "dcp:publisher",
}
NAMES = """
    SELECT ?id ?rank ?name (LANG(?name) AS ?language) {
      ?mention radar:agent ?id ; rdf:value|dcp:creatorName|dcp:contributorName|dcp:funderName ?name .
      { [ a dcc:Resource ] dcp:creator|dcp:contributor|dcp:publisher|radar:rightsHolder|dcp:fundingReference ?mention
        BIND(1 AS ?rank) }
      UNION { [] dcp:affiliation ?mention BIND(2 AS ?rank) }
      FILTER NOT EXISTS { ?mention a radar:Unnamed }
    }"""


def datasets_by(role, ask):
    shown = {}
    counts = Counter(ask(NAMES))
    for agent, _, name, _ in sorted(counts, key=lambda row: (row[1], -counts[row], row[2])):
        shown.setdefault(agent, name)
    datasets = defaultdict(set)
    for dataset, agent, name in ask(
        f"""SELECT ?dataset ?id ?name {{
          ?dataset a dcc:Resource ; {role} ?mention . ?mention rdf:value|dcp:funderName ?name .
          FILTER NOT EXISTS {{ ?mention a radar:Unnamed }} OPTIONAL {{ ?mention radar:agent ?id }} }}"""
    ):
        datasets[agent or name].add(dataset)
    ranked = sorted((-len(some), shown.get(key, key)) for key, some in datasets.items())
    return [(name, str(-count)) for count, name in ranked]


def identified(text, scheme="ORCID"):
    return tag("nameIdentifier", text, nameIdentifierScheme=scheme)


def at(name, ror=None, element="creatorAffiliation"):
    ids = {"affiliationIdentifierScheme": "ROR", "affiliationIdentifier": ror} if ror else {}
    return tag(element, name, **ids)


def radar(name, *creators, **fields):
    people = tag("creators", "".join(creators))
    return xml(identifier=doi(f"10.5072/{name}"), creators=people, **fields)


def datacite(name, *creators):
    lake = edited((DATACITE / "dataset.xml").read_bytes(), "lake-ice-2025", name)
    return edited(lake, "<creators>.*?</creators>", tag("creators", "".join(creators)))


def in_german(name, more=""):
    return tag("creator", f'<creatorName xml:lang="de">{name}</creatorName>{more}')


TRICKY = [
    radar(
        "namesakes",
        creator("Reed, Al", at("Eel Lab", OWN_ROR)),
        creator("Reed, Al", at("Eel Lab", OWN_ROR)),
        creator("Reed", at("Dam Unit", OWN_ROR)),
        creator("Reed Jr., Al", at("Eel Lab")),
        relatedIdentifiers=related("10.5072/doubts"),
    ),
    radar(
        "doubts",
        creator("Sedge, Bo", identified(ORCID) + at(f"https://ror.org/{OWN_ROR}")),
        creator("Rush, Cy", identified(ORCID) + at("Weir Unit", "0zzs0e412")),
        creator("Flag, Di", identified("0000-0000-0010-0118") + at("Soil Unit", SOIL_ROR)),
        creator("Weir Institute", identified(ROR, "ROR")),
        relatedIdentifiers=related("10.5072/withdrawn"),
    ),
    datacite(
        "languages",
        in_german("Ó Dubhlainn, Siobhán", identified(OTHER_ORCID) + at("(:unav)", None, "affiliation")),
        in_german("Reed, Al", at("Eel Lab", None, "affiliation") + at("Dam Unit", None, "affiliation")),
        creator("(:unav)", at("Eel Lab", OWN_ROR, "affiliation")),
        creator("Vale, Ed", at("(:unav)", OWN_ROR, "affiliation") * 4),
        creator("Flag, Di", identified("0000 9999 0010 0178", "ISNI")),
    ),
    edited(datacite("terms", creator("Vale, Ed")), "<rightsList>.*?</rightsList>", tag("rightsList", tag("rights", "Ask us"))),
    radar("changed", creator("Before, Ed", at("Old Unit", SOIL_ROR)), relatedIdentifiers=related("10.5072/a")),
    radar("withdrawn", creator("Gone, Fay", identified(OTHER_ORCID) + at("Gone Unit")), creator("Gone, Gil")),
]  # fmt: skip
CHANGED = radar(
    "changed",
    creator("After, Ed", identified(ORCID) + at("New Unit")),
    relatedIdentifiers=related("https://example.org/a", "URL", "IsObsoletedBy"),
)


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    sources = FULL, RECORDS / "minimal.xml", DATACITE, PACKAGE, REPOSITORY, *TRICKY
    with radar_rdf.Catalog(tmp_path_factory.mktemp("tricky")) as catalog:
        assert not catalog.ingest(*sources).refused
        assert not catalog.ingest(CHANGED).refused
        catalog.withdraw("10.5072/withdrawn")
    return catalog.path


@pytest.fixture(scope="module")
def plain_answers(store):
    triples = pyoxigraph.Store()
    triples.load("\n".join(replayed(store)), pyoxigraph.RdfFormat.N_TRIPLES)

    def ask(query):
        rows = triples.query(query, prefixes=SUPPLIED_PREFIXES)
        return [tuple(term and term.value for term in row) for row in rows]

    answers = {name: ask(query) for name, query in PLAIN.items()}
    answers |= {name: datasets_by(role, ask) for name, role in ROLES.items()}
    assert all(len(rows) > 1 for rows in answers.values())
    return answers


def answers(store, names=(*PLAIN, *ROLES), **settings):
    app = radar_rdf.create_app(store, **settings)
    ask = partial(select, app.test_client())
    try:
        return {name: ask(questions()[name].text) for name in names}
    finally:
        app.extensions[EXTENSION].close()


def test_the_embedded_store_gives_the_plain_answers(store, plain_answers):
    assert answers(store) == plain_answers


def test_an_outside_server_gives_the_plain_answers(store, plain_answers, outside):
    assert outside.sync(store, GRAPH).exit_code == 0
    assert answers(store, **outside.settings(GRAPH)) == plain_answers
    closed = answers(store, ["no-open-licence"], **outside.settings(GRAPH))["no-open-licence"]
    assert [row[2:] for row in closed if row[0].endswith("/terms")] == [(None, "Ask us")]
