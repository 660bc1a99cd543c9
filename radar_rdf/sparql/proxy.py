"""Has an outside server answer a query. Its reply is parsed and written again, never passed on."""

import pyoxigraph

from radar_rdf.sparql import results
from radar_rdf.sparql.queries import JSON_RESULTS, TURTLE, Answer, Limits, Query, RemoteServer
from radar_rdf.sparql.remote import EMPTY_GRAPH, Client, failure
from radar_rdf.sparql.rewriting import rewrite


def answer(server: RemoteServer, query: Query, limits: Limits) -> Answer:
    plain = rewrite(query.text)
    client = Client(server, limits.seconds, limits.result_bytes)
    body = client.query(
        plain.text,
        accept=TURTLE if plain.gives_graph else JSON_RESULTS,
        graph=EMPTY_GRAPH if plain.had_from or query.names_graphs else None,
    )
    try:
        if plain.gives_graph:
            triples = [quad.triple for quad in pyoxigraph.parse(body, pyoxigraph.RdfFormat.TURTLE)]
            _require_room(client, len(triples))
            return results.of_graph(triples, query, limits)
        parsed = pyoxigraph.parse_query_results(body, pyoxigraph.QueryResultsFormat.JSON)
        return results.of_solutions(parsed, query, limits)
    except SyntaxError:
        raise failure("sent something other than a whole result") from None


def _require_room(client: Client, triples: int) -> None:
    """Virtuoso cuts a graph at its limit on rows with no sign, but owns up to cutting a table.

    So it is asked for a table that is as long, made of digits so that it needs no data.
    """
    digits = (f"VALUES ?d{place} {{ 0 1 2 3 4 5 6 7 8 9 }}" for place in range(len(str(triples))))
    if triples:
        client.query(f"SELECT ?d0 {{ {' '.join(digits)} }} LIMIT {triples}", accept="text/csv")
