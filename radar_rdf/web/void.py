"""The VoID description of what `/sparql` answers over, with counts that it has itself given."""

import logging
import threading
import time
from http import HTTPStatus
from urllib.parse import quote

import filelock
from flask import Blueprint, Response, current_app
from flask.blueprints import BlueprintSetupState

from radar_rdf.mappings.profiles import grouped
from radar_rdf.model.errors import StoreError
from radar_rdf.model.terms import DCT, FOAF, RDF, VOID, Term, Triple, compact, integer, iri, literal
from radar_rdf.sparql.queries import Query, QueryError, RemoteServer
from radar_rdf.sparql.snapshots import Snapshots
from radar_rdf.store import changelog
from radar_rdf.store.changelog import Position
from radar_rdf.store.overlay import VOID_PATH, void_dataset
from radar_rdf.web import negotiation
from radar_rdf.web.site import Site, site
from radar_rdf.writing.formats import RDF_FORMATS

blueprint = Blueprint("void", __name__)

Counts = dict[str, int]
"""By the IRI of a class or a property. A total is under the empty name."""

_QUERIES = {
    VOID.triples: "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }",
    VOID.classes: "SELECT ?c (COUNT(DISTINCT ?s) AS ?n) { ?s a ?c } GROUP BY ?c",
    VOID.properties: "SELECT ?p (COUNT(*) AS ?n) { ?s ?p ?o } GROUP BY ?p",
    VOID.distinctSubjects: "SELECT (COUNT(DISTINCT ?s) AS ?n) { ?s ?p ?o }",
}
_PARTITIONS = {
    VOID.classes: ("class", VOID.classPartition, VOID["class"], VOID.entities),
    VOID.properties: ("property", VOID.propertyPartition, VOID.property, VOID.triples),
}
_MOST_ROWS = 5_000
_SECONDS_OF_A_LONG_COUNT = 5
_REST_PER_SECOND_OF_COUNTING = 10
_SECONDS_BEFORE_A_RETRY = 600

_log = logging.getLogger(__name__)


class Statistics:
    """One request at a time counts, and the others do without, so that none waits for another."""

    def __init__(self) -> None:
        self._counting = threading.Lock()
        self._known: tuple[Position | None, dict[Term, Counts]] = None, {}
        self._retry_at: dict[Term, float] = {}
        self._rest_until = 0.0

    def of(self, served: Site) -> dict[Term, Counts]:
        """Those that are known to hold for the catalog as it is now."""
        if time.monotonic() >= self._rest_until and self._counting.acquire(blocking=False):
            try:
                self._complete(served)
            finally:
                self._counting.release()
        position, known = self._known
        return known if position == _head(served) else {}

    def _complete(self, served: Site) -> None:
        position = _head(served)
        if position != self._known[0]:
            self._known, self._retry_at = (position, {}), {}
        started = time.monotonic()
        lacking = [name for name in _QUERIES if name not in self._known[1]]
        due = [name for name in lacking if self._retry_at.get(name, 0) <= started]
        if not due or not _is_in_step(served):
            return
        for name in due:
            try:
                counts = _count(served, _QUERIES[name])
            except (QueryError, StoreError) as error:
                if _found_no_place(error):
                    break
                _log.warning("the VoID description lacks a count: %s", error)
                counts = None
            if position != _head(served):
                break
            if counts is None:
                self._retry_at[name] = time.monotonic() + _SECONDS_BEFORE_A_RETRY
            else:
                self._known = position, self._known[1] | {name: counts}
        # Else a catalog that keeps changing would let a client keep one worker counting.
        if (seconds := time.monotonic() - started) > _SECONDS_OF_A_LONG_COUNT:
            self._rest_until = time.monotonic() + seconds * _REST_PER_SECOND_OF_COUNTING


def _head(served: Site) -> Position:
    with served.database.reading() as connection:
        return changelog.head(connection)


def _is_in_step(served: Site) -> bool:
    """While a writer is busy, a query is answered from an older snapshot, and does not say so."""
    if server := RemoteServer.of(served.settings):
        with served.database.reading() as connection:
            return changelog.position_of(connection, server.key) == changelog.head(connection)
    if not served.database.read_only:
        try:
            Snapshots(served.database).publish(wait=0)
        except (filelock.Timeout, StoreError):
            return False
    return True


def _found_no_place(error: Exception) -> bool:
    """Such a query cost nothing, so the next request may try again."""
    return isinstance(error, QueryError) and error.status == HTTPStatus.SERVICE_UNAVAILABLE


def _count(served: Site, query: str) -> Counts | None:
    answer = served.endpoint.answer(Query(query, table_rows=_MOST_ROWS))
    if answer.notice or not (answer.table and answer.table.is_whole):
        return None
    rows = answer.table.rows
    if not all(row[-1].text.isdecimal() and all(c.is_iri for c in row[:-1]) for row in rows):
        return None
    return {"".join(cell.text for cell in row[:-1]): int(row[-1].text) for row in rows}


@blueprint.record_once
def _keep_statistics(state: BlueprintSetupState) -> None:
    state.app.extensions[__name__] = Statistics()


@blueprint.get(f"/{VOID_PATH}")
def description() -> Response:
    syntax = RDF_FORMATS[negotiation.choose(negotiation.RDF)]
    identity, home = site().identity, site().home
    known = current_app.extensions[__name__].of(site())
    document, dataset = iri(home + VOID_PATH), iri(void_dataset(home))
    triples = [
        (document, RDF.type, VOID.DatasetDescription),
        (document, FOAF.primaryTopic, dataset),
        (dataset, RDF.type, VOID.Dataset),
        (dataset, DCT.title, literal(f"The metadata of {identity.name}")),
        (dataset, DCT.description, literal("Its records, their findings and the ontology.")),
        (dataset, FOAF.page, iri(home)),
        (dataset, VOID.sparqlEndpoint, iri(f"{home}sparql")),
    ]
    for name in filter(known.__contains__, _QUERIES):
        triples += _statements(home, name, known[name])
    response = Response(syntax.serialise(grouped(triples)), mimetype=syntax.media_type)
    response.cache_control.no_store = len(known) < len(_QUERIES)
    return response


def _statements(home: str, name: Term, counts: Counts) -> list[Triple]:
    dataset = iri(void_dataset(home))
    if name not in _PARTITIONS:
        return [(dataset, name, integer(total)) for total in counts.values()]
    kind, has_partition, of_term, size = _PARTITIONS[name]
    triples = [(dataset, name, integer(len(counts)))]
    for term, count in sorted(counts.items()):
        part = iri(f"{home}{VOID_PATH}#{kind}/{quote(compact(iri(term)) or term, safe=':/')}")
        triples += [
            (dataset, has_partition, part),
            (part, of_term, iri(term)),
            (part, size, integer(count)),
        ]
    return triples
