"""Does a query's final ORDER BY in Oxigraph's place, and gives the order that Oxigraph would.

Oxigraph keeps IRIs and all but the shortest texts on disk, and reads two of them for each comparison.
So sorting a long answer takes several times as long as finding it. Here the rows are fetched unsorted,
as lines of TSV, which reads each value once.
"""

import json
import re
from collections.abc import Callable
from typing import NamedTuple, cast

import pyoxigraph

from radar_rdf.sparql import guard
from radar_rdf.sparql.queries import QueryError
from radar_rdf.sparql.results import LimitedBuffer

Found = pyoxigraph.QuerySolutions | pyoxigraph.QueryBoolean | pyoxigraph.QueryTriples

_TSV = pyoxigraph.QueryResultsFormat.TSV
_KEY = re.compile(r"\s+\?(\w+)|\s+(ASC|DESC)\s*\(\s*\?(\w+)\s*\)", re.IGNORECASE)
# After a "#" in its line, it may be part of a comment.
_FINAL_ORDER = re.compile(
    rf"^[^#\n]*?(?P<clause>ORDER\s+BY(?:{_KEY.pattern})+)\s*\Z", re.IGNORECASE | re.MULTILINE
)
_TEXT = re.compile(rb'"(.*)"(?:@(\w+(?:-\w+)*))?')
_VALUE = pyoxigraph.NamedNode("urn:value")
_LONGEST_LINE = 2**23  # Oxigraph reads none of 16 MB
_MOST_COMPARED_BY_VALUE = (
    20_000  # each takes several times the time and memory of a row in its sort
)


class _Key(NamedTuple):
    column: int
    is_descending: bool


def run(ask: Callable[[str], Found], query: str, most_bytes: int) -> Found:
    """What `ask` gives for a query that has passed the guard. Past `most_bytes`, Oxigraph sorts."""
    order = _FINAL_ORDER.search(query)
    keys = _keys(query, order["clause"]) if order else []
    if not order or not keys:
        return ask(query)
    unsorted = cast("pyoxigraph.QuerySolutions", ask(query[: order.start("clause")]))
    found = _sorted(unsorted, keys, most_bytes)
    return ask(query) if found is None else found


def _sorted(
    unsorted: pyoxigraph.QuerySolutions, keys: list[_Key], most_bytes: int
) -> pyoxigraph.QuerySolutions | None:
    """None where that is better left to Oxigraph."""
    try:
        heading, *rows = _lines(unsorted, most_bytes)
    except QueryError:
        return None
    if not _can_be_read_back(heading, rows):
        return None
    for column, is_descending in reversed(keys):
        cells = [row.split(b"\t", column + 1)[column] for row in rows]
        if (by_cell := _ranks(set(cells))) is None:
            return None
        ranks = [*map(by_cell.__getitem__, cells)]
        places = sorted(range(len(rows)), key=ranks.__getitem__, reverse=is_descending)
        rows = [rows[place] for place in places]
    return _solutions([heading, *rows])


def _keys(query: str, clause: str) -> list[_Key]:
    """Empty unless each is a column of the answer, and the order decides nothing else."""
    empty = pyoxigraph.Store().query(query, base_iri=guard.BASE, prefixes=guard.SUPPLIED_PREFIXES)
    if not isinstance(empty, pyoxigraph.QuerySolutions) or "REDUCED" in query.upper():
        return []
    columns = [variable.value for variable in empty.variables]
    wanted = [(bare or inner, way.upper() == "DESC") for bare, way, inner in _KEY.findall(clause)]
    if not all(name in columns for name, _ in wanted):
        return []
    return [_Key(columns.index(name), is_descending) for name, is_descending in wanted]


def _lines(solutions: pyoxigraph.QuerySolutions, most_bytes: int) -> list[bytes]:
    table = LimitedBuffer(most_bytes)
    solutions.serialize(table, _TSV)
    return table.getvalue().split(b"\n")[:-1]


def _solutions(lines: list[bytes]) -> pyoxigraph.QuerySolutions:
    table = b"\n".join([*lines, b""])
    return cast("pyoxigraph.QuerySolutions", pyoxigraph.parse_query_results(table, _TSV))


def _can_be_read_back(heading: bytes, rows: list[bytes]) -> bool:
    """BNODE gives some labels that TSV does not allow."""
    if max(map(len, rows), default=0) > _LONGEST_LINE:
        return False
    try:
        for _ in _solutions([heading, *(row for row in rows if b"_:" in row)]):
            pass
    except SyntaxError:
        return False
    return True


def _ranks(cells: set[bytes]) -> dict[bytes, int] | None:
    """Cells that sort as equal have the same. None if too many would be compared by value."""
    spellings = {}
    for cell in cells:
        if (spelling := _spelling(cell)) is None:
            return _ranks_by_value(cells) if len(cells) <= _MOST_COMPARED_BY_VALUE else None
        spellings[cell] = spelling
    return {cell: rank for rank, cell in enumerate(sorted(cells, key=spellings.__getitem__))}


def _spelling(cell: bytes) -> bytes | None:
    """What an empty cell, an IRI or a text sorts by, in that order.

    A text with a language comes before the same without. Two zeros end it, so its own are marked.
    """
    if not cell:
        return b"0"
    if cell.startswith(b"<") and not cell.startswith(b"<<"):
        return b"1" + cell[1:-1]
    if text := _TEXT.fullmatch(cell):
        plain, language = text.groups(b"~")
        if b"\\" in plain:
            plain = json.loads(b'"%b"' % plain, strict=False).encode()
        return b"2%b\0\0%b" % (plain.replace(b"\0", b"\0\1"), language)
    return None


def _ranks_by_value(cells: set[bytes]) -> dict[bytes, int]:
    """Numbers, dates and all else are compared by Oxigraph, in memory.

    They are sorted twice, with ties broken one way and then the other. So those that are equal,
    as 1 and 1.0 are, have the same sum of places.
    """
    bound = [cell for cell in cells if cell]
    store = pyoxigraph.Store()
    store.extend(
        pyoxigraph.Quad(pyoxigraph.BlankNode(f"n{number}"), _VALUE, row[0])
        for number, row in enumerate(_solutions([b"?value", *bound]))
    )
    ranks = dict.fromkeys(bound, 0)
    for way in ("ASC", "DESC"):
        rows = store.query(f"SELECT ?cell {{ ?cell ?has ?value }} ORDER BY ?value {way}(?cell)")
        for place, row in enumerate(cast("pyoxigraph.QuerySolutions", rows)):
            ranks[bound[int(row[0].value[1:])]] += place
    return ranks | {b"": -1}
