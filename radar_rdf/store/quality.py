"""How complete the published datasets are, and which rules they break."""

import sqlite3
from collections import Counter
from typing import NamedTuple

from radar_rdf.store.search import FIELD_BITS


class Share(NamedTuple):
    having: int
    of: int
    """How many datasets are of a schema that has the field."""


class RuleCount(NamedTuple):
    rule: str
    severity: str
    records: int


def completeness(connection: sqlite3.Connection) -> dict[str, Share]:
    """Only of the fields that some dataset's schema has."""
    having: Counter[str] = Counter()
    able: Counter[str] = Counter()
    query = "SELECT filled, lacking, count(*) FROM facets GROUP BY filled, lacking"
    for filled, lacking, count in connection.execute(query):
        having.update({name: count for name, bit in FIELD_BITS.items() if filled & bit})
        able.update({name: count for name, bit in FIELD_BITS.items() if (filled | lacking) & bit})
    return {name: Share(having[name], able[name]) for name in FIELD_BITS if able[name]}


def findings_by_rule(connection: sqlite3.Connection) -> list[RuleCount]:
    """Those of datasets, the gravest and the commonest first."""
    query = """SELECT rule, severity, count(DISTINCT record) AS n FROM findings
               WHERE record IN (SELECT record FROM facets)
               GROUP BY rule, severity ORDER BY severity = 'info', severity, n DESC, rule"""
    return [RuleCount(*row) for row in connection.execute(query)]
