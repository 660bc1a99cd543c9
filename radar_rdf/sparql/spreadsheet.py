"""A table as an Excel workbook. Unlike in CSV, a cell has a type, so no text can be a formula."""

import io
from collections.abc import Iterable
from http import HTTPStatus
from itertools import chain

import xlsxwriter

from radar_rdf.sparql.queries import Cell, QueryError

_WIDEST_COLUMN = 60
_EXACT_DIGITS = 15


def workbook(columns: list[str], rows: Iterable[list[Cell]]) -> bytes:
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
            elif cell.text.startswith("<r>") and cell.text.endswith("</r>"):
                # XlsxWriter would take this for its own markup, and not escape it.
                fault = sheet.write_rich_string(line, column, "<", "r", cell.text[2:])
            else:
                fault = cell.text and sheet.write_string(line, column, cell.text)
            if fault:
                message = "the result has more rows or longer text than a sheet holds: use CSV"
                raise QueryError(HTTPStatus.UNPROCESSABLE_ENTITY, message)
    for column, width in enumerate(widths):
        sheet.set_column(column, column, min(width, _WIDEST_COLUMN) + 2)
    book.close()
    return body.getvalue()
