"""The bars for an answer of labels and counts."""

from typing import NamedTuple

from radar_rdf.sparql.queries import Table

_MOST_BARS = 25


class Bar(NamedTuple):
    label: str
    figure: str
    percent: float
    """Of the longest bar."""


class Chart(NamedTuple):
    label_column: str
    count_column: str
    bars: list[Bar]


def chart(table: Table) -> Chart | None:
    """For two columns, of which one holds only counts. If both do, the first has the labels."""
    if len(table.columns) != len(("label", "count")) or not table.rows:
        return None
    for label, count in ((0, 1), (1, 0)):
        numbers = [number for row in table.rows if (number := row[count].number) is not None]
        if len(numbers) == len(table.rows) and min(numbers) >= 0:
            longest = max(numbers[:_MOST_BARS]) or 1
            bars = [
                Bar(row[label].text, row[count].text, round(100 * (number / longest), 1))
                for row, number in zip(table.rows, numbers[:_MOST_BARS], strict=False)
            ]
            return Chart(table.columns[label], table.columns[count], bars)
    return None
