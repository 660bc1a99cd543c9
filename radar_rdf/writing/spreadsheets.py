"""Any number of rows as XLSX or CSV, in constant memory. No text becomes a formula."""

import codecs
import csv
import tempfile
from collections.abc import Iterable, Sequence
from itertools import chain, islice
from typing import IO, Any

Row = Sequence[str | int | None]

ROWS_PER_SHEET = 1_048_575
_LONGEST_TEXT = 32_000
_COLUMN_WIDTH = 30


def write_csv(file: IO[bytes], columns: Row, rows: Iterable[Row]) -> None:
    """With a byte order mark, without which Excel does not take it for UTF-8."""
    writer = csv.writer(codecs.getwriter("utf-8-sig")(file), quoting=csv.QUOTE_NONNUMERIC)
    writer.writerows(map(_no_formula, row) for row in chain([columns], rows))


def _no_formula(cell: str | int | None) -> str | int | None:
    is_risky = isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{cell}" if is_risky else cell


def write_xlsx(file: IO[bytes], columns: Row, rows: Iterable[Row]) -> None:
    """Rows that a sheet can't hold go on the next. Text that a cell can't hold is cut."""
    import xlsxwriter  # noqa: PLC0415 - slow to load

    rest = iter(rows)
    with (
        tempfile.TemporaryDirectory() as scratch,
        xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": scratch}) as book,
    ):
        while (first := list(islice(rest, 1))) or not book.worksheets():
            sheet = book.add_worksheet()
            sheet.set_row(0, None, book.add_format({"bold": True}))
            sheet.set_column(0, len(columns) - 1, _COLUMN_WIDTH)
            sheet.freeze_panes(1, 0)
            for line, row in enumerate(chain([columns], first, islice(rest, ROWS_PER_SHEET - 1))):
                for column, cell in enumerate(row):
                    if isinstance(cell, int):
                        sheet.write_number(line, column, cell)
                    elif cell:
                        write_text(sheet, line, column, cell[:_LONGEST_TEXT])


def write_text(sheet: Any, line: int, column: int, text: str) -> int:  # noqa: ANN401 - XlsxWriter has no types
    """Gives XlsxWriter's code, which is 0 if the sheet holds it whole."""
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would take this for its own markup, and not escape it.
        return int(sheet.write_rich_string(line, column, "<", "r", text[2:]))
    return int(sheet.write_string(line, column, text))
