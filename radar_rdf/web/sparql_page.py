"""The query page."""

from http import HTTPStatus
from typing import NamedTuple
from urllib.parse import urlencode

from flask import Response, render_template, url_for

from radar_rdf.catalog import lookups
from radar_rdf.model.identifiers import short_name
from radar_rdf.sparql.formats import FOR_GRAPHS, FOR_SOLUTIONS
from radar_rdf.sparql.library import Question, questions
from radar_rdf.sparql.queries import Query, QueryError, Table
from radar_rdf.sparql.syntax import SUPPLIED_PREFIXES
from radar_rdf.web import sparql_requests
from radar_rdf.web.site import site

_ROWS_SHOWN = 500
_MOST_BARS = 25
_FIRST_QUESTION = "no-open-licence"


class Bar(NamedTuple):
    label: str
    figure: str
    percent: float
    """Of the longest bar."""


def page() -> Response:
    context: dict[str, object] = {"text": questions()[_FIRST_QUESTION].text}
    status = HTTPStatus.OK
    try:
        if query := sparql_requests.read().query:
            context |= {"text": query.text, "question": _in_library(query)}
            answer = site().endpoint.answer(query._replace(table_rows=_ROWS_SHOWN))
            if answer.table:
                context |= _results(query, answer.table) | {"notice": answer.notice}
    except QueryError as error:
        context["error"], status = error, error.status
    html = render_template(
        "sparql.html", questions=questions().values(), prefixes=SUPPLIED_PREFIXES, **context
    )
    return Response(html, status)


def _in_library(query: Query) -> Question | None:
    text = query.text.replace("\r\n", "\n").strip()  # as a browser sends a text area
    return next((known for known in questions().values() if known.text.strip() == text), None)


def _results(query: Query, table: Table) -> dict[str, object]:
    iris = {cell.text for row in table.rows for cell in row if cell.is_iri}
    with site().database.reading() as connection:
        datasets = lookups.among_datasets(connection, list(iris))
    address = _address(query)
    formats = FOR_GRAPHS if table.is_graph else FOR_SOLUTIONS
    return {
        "table": table,
        "numeric": [
            any(cell.number is not None for cell in cells)
            for cells in zip(*table.rows, strict=True)
        ],
        "pages": {iri: url_for("datasets.dataset", name=short_name(iri)) for iri in datasets},
        "bars": _bars(table),
        "address": address,
        "downloads": {
            name: (row.label, f"{address}&format={name}") for name, row in formats.items()
        },
    }


def _address(query: Query) -> str:
    question = _in_library(query)
    parameters = [
        ("question", question.name) if question else ("query", query.text),
        *(("default-graph-uri", graph) for graph in query.default_graphs),
        *(("named-graph-uri", graph) for graph in query.named_graphs),
    ]
    return f"{url_for('sparql.endpoint', _external=True)}?{urlencode(parameters)}"


def _bars(table: Table) -> list[Bar]:
    """For two columns, of which the second holds only counts."""
    if len(table.columns) != len(("label", "count")):
        return []
    counts = [row[1].number for row in table.rows if row[1].number is not None]
    if not counts or len(counts) < len(table.rows) or min(counts) < 0:
        return []
    longest = max(counts[:_MOST_BARS]) or 1
    return [
        Bar(label.text, cell.text, round(100 * count / longest, 1))
        for (label, cell), count in zip(table.rows, counts[:_MOST_BARS], strict=False)
    ]
