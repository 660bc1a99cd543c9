"""Runs a query on a snapshot of the embedded store."""

from functools import lru_cache
from http import HTTPStatus
from typing import Any

import pyoxigraph

from radar_rdf.sparql import results, syntax
from radar_rdf.sparql.queries import Answer, DamagedError, Limits, Query
from radar_rdf.sparql.stores import Snapshot

# How RocksDB's messages start. A query can cause errors of the same types, but none of these.
_STORAGE_FAULTS = ("Corruption", "IO error")


def answer(snapshot: Snapshot, query: Query, limits: Limits) -> Answer:
    store = _open(snapshot)
    dataset: dict[str, Any] = {}
    if query.names_graphs:
        dataset["default_graph"] = [*map(pyoxigraph.NamedNode, query.default_graphs)]
        dataset["named_graphs"] = [*map(pyoxigraph.NamedNode, query.named_graphs)]
    try:
        found = store.query(
            query.text, base_iri=syntax.BASE, prefixes=syntax.SUPPLIED_PREFIXES, **dataset
        )
        if isinstance(found, pyoxigraph.QueryTriples):
            return results.of_graph(found, query, limits)
        return results.of_solutions(found, query, limits)
    except (OSError, RuntimeError) as error:
        if str(error).startswith(_STORAGE_FAULTS):
            raise _damaged() from None
        raise


@lru_cache(maxsize=1)
def _open(snapshot: Snapshot) -> pyoxigraph.Store:
    try:
        return pyoxigraph.Store.read_only(snapshot.folder)
    except (OSError, RuntimeError):
        raise _damaged() from None


def _damaged() -> DamagedError:
    return DamagedError(HTTPStatus.INTERNAL_SERVER_ERROR, "the triple store can't be read")
