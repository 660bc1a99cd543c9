"""How complete the published datasets are, and which rules they break."""

import sqlite3
from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from radar_rdf.store.search import FIELD_BITS, split


class Share(NamedTuple):
    having: int
    of: int
    """How many datasets are of a schema that has the field."""


class RuleCount(NamedTuple):
    rule: str
    severity: str
    records: int


class Year(NamedTuple):
    year: str
    """Empty for the datasets that have none."""
    datasets: int
    fields: dict[str, Share]
    """Only those that some dataset's schema has."""

    @property
    def filled(self) -> Share:
        return _sum(self.fields.values())


class Concerned(NamedTuple):
    """A finding, with its dataset."""

    name: str
    title: str
    line: int | None
    field: str | None
    message: str


def completeness_by_year(connection: sqlite3.Connection) -> list[Year]:
    """The newest first."""
    query = """SELECT year, filled, lacking, count(*) FROM facets
               GROUP BY year, filled, lacking ORDER BY year DESC"""
    return [
        _year("".join(split(year)), [row[1:] for row in rows])
        for year, rows in groupby(connection.execute(query), itemgetter(0))
    ]


def _year(year: str, groups: list[tuple[int, int, int]]) -> Year:
    fields = {}
    for name, bit in FIELD_BITS.items():
        if able := sum(count for filled, lacking, count in groups if (filled | lacking) & bit):
            fields[name] = Share(sum(count for filled, _, count in groups if filled & bit), able)
    return Year(year, sum(count for *_, count in groups), fields)


def completeness(years: list[Year]) -> dict[str, Share]:
    """Of each field over all years, the fullest first."""
    shares = {
        name: _sum(year.fields[name] for year in years if name in year.fields)
        for name in FIELD_BITS
    }
    possible = [(name, share) for name, share in shares.items() if share.of]
    return dict(sorted(possible, key=lambda pair: -pair[1].having / pair[1].of))


def _sum(shares: Iterable[Share]) -> Share:
    return Share(*map(sum, zip((0, 0), *shares, strict=True)))


def concerned(connection: sqlite3.Connection, rule: str) -> Iterator[Concerned]:
    query = """SELECT name, title, line, field, message FROM findings JOIN listings USING (record)
               WHERE rule = ? ORDER BY record, line"""
    return map(Concerned._make, connection.execute(query, (rule,)))


def findings_by_rule(connection: sqlite3.Connection) -> list[RuleCount]:
    """Those of datasets, the gravest and the commonest first."""
    query = """SELECT rule, severity, count(DISTINCT record) AS n FROM findings
               WHERE record IN (SELECT record FROM facets)
               GROUP BY rule, severity ORDER BY severity = 'info', severity, n DESC, rule"""
    return [RuleCount(*row) for row in connection.execute(query)]
