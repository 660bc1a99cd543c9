"""A store's results as the document, spreadsheet or table that was asked for."""

import io
import math
from collections.abc import Iterable, Iterator
from http import HTTPStatus
from itertools import chain, islice
from typing import Any

import pyoxigraph

from radar_rdf.model.terms import XSD, text_of
from radar_rdf.sparql.queries import (
    SPREADSHEET,
    Answer,
    Cell,
    Limits,
    Query,
    QueryError,
    Table,
    too_large,
)

_NUMERIC = {text_of(XSD[name]) for name in ("integer", "decimal", "float", "double", "int", "long")}

_WIDEST_COLUMN = 60
_EXACT_DIGITS = 15


class LimitedBuffer(io.BytesIO):
    def __init__(self, limit: int) -> None:
        super().__init__()
        self._limit = limit

    def write(self, data: Any) -> int:  # noqa: ANN401 - any buffer
        if self.tell() + len(data) > self._limit:
            raise too_large(self._limit)
        return super().write(data)


def of_solutions(
    found: pyoxigraph.QuerySolutions | pyoxigraph.QueryBoolean, query: Query, limits: Limits
) -> Answer:
    if query.table_rows is None and query.results_type != SPREADSHEET:
        body = LimitedBuffer(limits.result_bytes)
        found.serialize(body, pyoxigraph.QueryResultsFormat.from_media_type(query.results_type))
        return _document(query.results_type, body)
    if isinstance(found, pyoxigraph.QueryBoolean):
        columns, rows = ["answer"], iter([[Cell(str(bool(found)).lower())]])
    else:
        columns, rows = [variable.value for variable in found.variables], _rows(found, limits)
    if query.table_rows is not None:
        return _table(columns, rows, query.table_rows, is_graph=False)

    return Answer(SPREADSHEET, workbook(columns, rows))


def of_graph(triples: Iterable[pyoxigraph.Triple], query: Query, limits: Limits) -> Answer:
    if query.table_rows is not None:
        columns = ["subject", "predicate", "object"]
        return _table(columns, _rows(triples, limits), query.table_rows, is_graph=True)
    body = LimitedBuffer(limits.result_bytes)
    syntax = pyoxigraph.RdfFormat.from_media_type(query.graph_type)
    if isinstance(triples, pyoxigraph.QueryTriples):
        triples.serialize(body, syntax)  # without a Python object for each triple
    else:
        pyoxigraph.serialize(triples, body, syntax)
    return _document(query.graph_type, body)


def _document(media_type: str, body: io.BytesIO) -> Answer:
    if media_type.endswith("xml"):  # a parser would turn a bare carriage return into a line feed
        return Answer(media_type, body.getvalue().replace(b"\r", b"&#13;"))
    return Answer(media_type, body.getvalue())


def _table(columns: list[str], rows: Iterator[list[Cell]], most: int, *, is_graph: bool) -> Answer:
    shown = list(islice(rows, most))
    return Answer(table=Table(columns, shown, next(rows, None) is None, is_graph))


def _rows(found: Iterable[Iterable[object]], limits: Limits) -> Iterator[list[Cell]]:
    size = 0
    for terms in found:
        row = [_cell(term) for term in terms]
        size += sum(len(cell.text.encode()) + 1 for cell in row)
        if size > limits.result_bytes:
            raise too_large(limits.result_bytes)
        yield row


def _cell(term: object) -> Cell:
    if isinstance(term, pyoxigraph.NamedNode):
        return Cell(term.value, is_iri=True)
    if isinstance(term, pyoxigraph.Literal):
        return Cell(term.value, number=_number(term))
    return Cell("" if term is None else str(term))


def _number(literal: pyoxigraph.Literal) -> float | None:
    if literal.datatype.value not in _NUMERIC:
        return None
    try:
        number = float(literal.value)
    except ValueError:
        return None
    return number if math.isfinite(number) else None


def workbook(columns: list[str], rows: Iterable[list[Cell]]) -> bytes:
    """Unlike in CSV, a cell has a type, so no text can be a formula."""
    import xlsxwriter  # noqa: PLC0415 - slow to load

    from radar_rdf.writing.spreadsheets import write_text  # noqa: PLC0415 - no other answer needs it

    body = io.BytesIO()
    book = xlsxwriter.Workbook(body, {"in_memory": True})
    sheet = book.add_worksheet("Results")
    sheet.set_row(0, None, book.add_format({"bold": True}))
    sheet.freeze_panes(1, 0)
    widths = [0] * len(columns)
    for line, row in enumerate(chain([[Cell(name) for name in columns]], rows)):
        for column, cell in enumerate(row):
            widths[column] = max(widths[column], len(cell.text))
            if cell.number is not None and abs(cell.number) < 10**_EXACT_DIGITS:
                fault = sheet.write_number(line, column, cell.number)
            else:
                fault = cell.text and write_text(sheet, line, column, cell.text)
            if fault:
                message = "the result has more rows or longer text than a sheet holds: use CSV"
                raise QueryError(HTTPStatus.UNPROCESSABLE_ENTITY, message)
    for column, width in enumerate(widths):
        sheet.set_column(column, column, min(width, _WIDEST_COLUMN) + 2)
    book.close()
    return body.getvalue()
