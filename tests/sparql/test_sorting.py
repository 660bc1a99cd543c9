"""An answer that is sorted outside Oxigraph is the one that Oxigraph gives."""

from functools import partial

import pyoxigraph
import pytest

from radar_rdf.sparql import guard, sorting

PLENTY = 10**6
IRIS = "<urn:x:a> <urn:x:a!> <urn:x:a/b> <urn:x:a#b> <urn:x:B> <urn:x:é> <urn:x:😀> <urn:x:ﬁ>"
PLAIN = (
    '"" "a" "a b" "a!" "A" "Größe" "😀" "ﬁ" "<urn:x:a>" "10" "9" "a\\u2028b" "a\\u0000" "a\\u0001"'
)
ESCAPED = r'"a\tb" "a\nb" "a\rb" "a\"" "a\\" "a\\n" "a\"@en" "a]" "aZ"'
TAGGED = '"a"@en "a"@en-gb "a"@de "B"@de "a b"@de ""@en'
COLUMNS = {
    "IRIs": IRIS,
    "texts": PLAIN,
    "escapes": f"{PLAIN} {ESCAPED}",
    "languages": f"{PLAIN} {TAGGED}",
    "all of those": f"UNDEF {IRIS} {PLAIN} {ESCAPED} {TAGGED}",
    "numbers, some equal": "UNDEF 10 9 -1 1 1.0 1e0 0.5 2e1",
    "moments, some equal": " ".join(
        f'"2024-01-01T{time}"^^xsd:dateTime' for time in ("12:00:00Z", "13:00:00+01:00", "12:30:00+02:00")
    ),
    "other types": 'true false "x"^^<urn:x:type> "u" "a"@en--rtl <urn:x:a> <<( <urn:x:a> <urn:x:b> 1 )>>',
    "nothing bound": "UNDEF UNDEF",
    "no rows": "",
}  # fmt: skip


def rows(found):
    return found.serialize(format=pyoxigraph.QueryResultsFormat.JSON)


@pytest.fixture
def oxigraph():
    store = pyoxigraph.Store()
    store.update("INSERT DATA { _:a <urn:x:p> 1 . _:b <urn:x:p> 2 . <urn:x:c> <urn:x:p> 3 }")
    return partial(store.query, prefixes=guard.SUPPLIED_PREFIXES)


def sorted_outside(oxigraph, query, most_bytes=PLENTY):
    """Checks the answer, and tells who sorted it."""
    asked = []

    def ask(text):
        asked.append(text)
        return oxigraph(text)

    assert rows(sorting.run(ask, query, most_bytes)) == rows(oxigraph(query))
    return query not in asked


@pytest.mark.parametrize("order", ["?value ?n", "desc( ?value )\n ASC(?n)\n", "DESC(?n) ?value"])
@pytest.mark.parametrize("name", COLUMNS)
def test_the_order_is_oxigraphs(oxigraph, name, order):
    values = COLUMNS[name]
    if "equal" in name:  # each has a number of its own to break the tie
        numbered = enumerate(values.split() * 2)
        pattern = f"VALUES (?value ?n) {{ {' '.join(f'({term} {n})' for n, term in numbered)} }}"
    else:
        pattern = f"VALUES ?n {{ 2 10 1 }} VALUES ?value {{ {values} }}"
    assert sorted_outside(oxigraph, f"SELECT ?n ?value {{ {pattern} }}\nORDER BY {order}")


@pytest.mark.parametrize(
    "query",
    [
        "SELECT * { ?s ?p ?o } ORDER BY DESC(?s)",
        "SELECT ?v { VALUES ?v { 'b' UNDEF 'a' 'b' UNDEF } } ORDER BY DESC(?v)",
        "SELECT DISTINCT ?v { VALUES ?v { 'b' 'a' 'b' } } ORDER BY ?v",
        "SELECT ?v (COUNT(*) AS ?n) { VALUES ?v { 'a' 'b' 'b' } } GROUP BY ?v ORDER BY DESC(?n)",
        "# Note\nSELECT ?o { { SELECT ?o { ?s ?p ?o } ORDER BY ?o LIMIT 2 } }\nORDER BY DESC(?o)",
    ],
)
def test_so_it_is_with_blank_nodes_repeats_groups_and_subqueries(oxigraph, query):
    assert sorted_outside(oxigraph, query)


@pytest.mark.parametrize(
    "query",
    [
        "SELECT ?s { ?s ?p ?o } ORDER BY DESC(?o)",
        "SELECT ?o { ?s ?p ?o } ORDER BY DESC(?o) LIMIT 1",
        "SELECT ?o { ?s ?p ?o } ORDER BY (0 - ?o)",
        "SELECT ?o { ?s ?p ?o } ORDER BY DESC(?o) # ORDER BY ?o",
        "SELECT ?o { ?s ?p ?o } ORDER BY DESC(?o) # ORDER BY\n ?o",
        "SELECT REDUCED ?v { VALUES ?v { 'b' 'a' 'b' } } ORDER BY ?v",
        "ASK { ?s ?p ?o } ORDER BY ?o",
    ],
)
def test_any_other_order_is_left_to_oxigraph(oxigraph, query):
    assert not sorted_outside(oxigraph, query)


def test_so_is_an_answer_too_large_to_hold(oxigraph):
    assert not sorted_outside(oxigraph, "SELECT * { ?s ?p ?o } ORDER BY DESC(?o)", most_bytes=20)


@pytest.mark.parametrize("order", ["?n", "?blank ?n"])
def test_and_one_with_a_label_that_tsv_does_not_allow(oxigraph, order):
    query = f"SELECT ?n (BNODE('doi:10') AS ?blank) {{ VALUES ?n {{ 2 1 }} }} ORDER BY {order}"
    assert not sorted_outside(oxigraph, query)


@pytest.mark.parametrize(("last", "is_outside"), [("'a'", True), ("1", False)])
def test_and_one_with_many_values_that_are_not_all_text(oxigraph, last, is_outside):
    texts = " ".join(f"'{number}'" for number in range(20_000))
    query = f"SELECT ?v {{ VALUES ?v {{ {texts} {last} }} }} ORDER BY ?v"
    assert sorted_outside(oxigraph, query) == is_outside


def test_and_one_with_a_value_too_long_to_read_back(oxigraph):
    long = "?x"
    for _ in range(4):
        long = f"REPLACE({long}, 'x', '{'x' * 65}')"
    query = f"SELECT ({long} AS ?text) {{ VALUES ?x {{ 'x' }} }} ORDER BY ?text"
    assert not sorted_outside(oxigraph, query, most_bytes=10**8)
