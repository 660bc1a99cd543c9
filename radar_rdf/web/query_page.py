"""What the query page shows of a question, an answer and an error, in the reader's language."""

import re
from collections.abc import Mapping
from decimal import Decimal
from http import HTTPStatus
from typing import NamedTuple
from urllib.parse import urlencode

from babel.numbers import format_decimal
from flask import request, url_for
from flask_babel import gettext as _

from radar_rdf.sparql import guard, inputs, library, pages
from radar_rdf.sparql.charts import chart
from radar_rdf.sparql.formats import FOR_GRAPHS, FOR_SOLUTIONS
from radar_rdf.sparql.inputs import InputError, Wanted
from radar_rdf.sparql.library import Question
from radar_rdf.sparql.queries import Fault, Query, QueryError, Table
from radar_rdf.store.words import spellings
from radar_rdf.web import disconnects, languages
from radar_rdf.web.site import site

_LEADS_TO = {"datasets-by-funder": "datasets-of-funder", "datasets-by-year": "datasets-of-year"}
"""Each label of these answers is an input of another question, which lists what was counted."""
_IN_ENGLISH = ("access", "certificate", "licence", "message", "relation", "rule", "severity")
"""The columns of the ready questions that hold our own or a schema's words."""
_MOST_GUESSES = 10
_PLAIN_NUMBER = re.compile(r"-?(?P<whole>[0-9]{1,15})(?:\.[0-9]{1,12})?")

Context = dict[str, object]


class Field(NamedTuple):
    name: str
    label: str
    value: str


def of_question(question: Question, given: Mapping[str, str]) -> Context:
    labels = {
        "funder": _("Funder's name or identifier"),
        "year": _("Year of publication"),
        "south": _("South"),
        "west": _("West"),
        "north": _("North"),
        "east": _("East"),
    }
    values = inputs.values_for(question, given)
    return {
        "question": question.said_in(languages.current()),
        "text": question.text,
        "fields": [Field(name, labels[name], value) for name, value in values.items()],
    }


def of_answer(
    query: Query, table: Table, question: Question | None, values: dict[str, str]
) -> Context:
    iris = {cell.text for row in table.rows for cell in row if cell.is_iri}
    with site().database.reading() as connection:
        paths = pages.paths(connection, list(iris))
    address = _address(query, question, values)
    formats = FOR_GRAPHS if table.is_graph else FOR_SOLUTIONS
    drawn = chart(table)
    context: Context = {
        "table": table,
        "headings": library.headings(languages.current()) if question else {},
        "numeric": [
            any(cell.number is not None for cell in cells)
            for cells in zip(*table.rows, strict=True)
        ],
        "english": [bool(question) and column in _IN_ENGLISH for column in table.columns],
        "figure": _figure,
        "pages": {iri: f"{request.script_root}/{path}" for iri, path in paths.items()},
        "further": _further(question, table),
        "chart": drawn,
        "bars": drawn.bars if drawn else [],
        "address": address,
        "downloads": {
            name: (row.label, f"{address}&format={name}") for name, row in formats.items()
        },
    }
    if "funder" in values:
        context |= _of_funder(values["funder"].strip(), table)
    return context


def _figure(text: str) -> str:
    """A number as the reader writes it. Four digits are not grouped, since they may be a year."""
    if not (plain := _PLAIN_NUMBER.fullmatch(text)):
        return text
    return format_decimal(
        Decimal(text),
        locale=languages.current(),
        decimal_quantization=False,
        group_separator=len(plain["whole"]) > len("2024"),
    )


def _of_funder(typed: str, table: Table) -> Context:
    funders = _funders()
    identifiers = {row[table.columns.index("funderId")].text for row in table.rows}
    return {
        "funders": funders,
        "guesses": [] if table.rows else _guesses(typed, funders),
        "has_namesakes": bool(typed) and len(identifiers) > 1,
    }


def _guesses(typed: str, funders: list[str]) -> list[str]:
    """Those that have each word, in any order and whatever its case and accents."""
    ways = [spelling.split() for spelling in spellings(typed)]

    def fits(name: str) -> bool:
        spelled = " ".join(spellings(name))
        return any(all(word in spelled for word in words) for words in ways)

    return list(filter(fits, funders))[:_MOST_GUESSES]


def _address(query: Query, question: Question | None, values: dict[str, str]) -> str:
    defaults = inputs.values_for(question) if question else {}
    parameters = [
        ("question", question.name) if question else ("query", query.text),
        *(values.items() if values != defaults else ()),
        *(("default-graph-uri", graph) for graph in query.default_graphs),
        *(("named-graph-uri", graph) for graph in query.named_graphs),
    ]
    return f"{url_for('sparql.endpoint', _external=True)}?{urlencode(parameters)}"


def _further(question: Question | None, table: Table) -> dict[str, str]:
    """For each label, the address of the datasets that it counts."""
    if not question or question.name not in _LEADS_TO:
        return {}
    start = url_for("sparql.endpoint", question=_LEADS_TO[question.name])
    labels = (row[0].text for row in table.rows)
    return {label: f"{start}&{urlencode({table.columns[0]: label})}" for label in labels}


def _funders() -> list[str]:
    """None if the endpoint is too busy, since the field works without them."""
    try:
        table = site().endpoint.answer(inputs.FUNDERS, disconnects.check_for(request.environ)).table
    except QueryError:
        return []
    return list(dict.fromkeys(" ".join(row[0].text.split()) for row in table.rows)) if table else []


def of_error(error: QueryError, text: str) -> Context:
    """`summary` is in the reader's language. Where there is none, the message is in English."""
    if isinstance(error, InputError):
        faults = {name: _hint(wanted) for name, wanted in error.faults.items()}
        return {"error": error, "faults": faults}
    if not error.place:
        return {"error": error, "summary": _summary(error.status), "has_detail": True}
    marked = guard.marked(text, error.place)
    said = {
        Fault.UNDECLARED_PREFIX: _("the prefix of “%(word)s” is not declared", word=marked.word),
        Fault.EARLY_END: _("the query ends too soon: a closing bracket or quote may be missing"),
        Fault.UNEXPECTED_WORD: _("“%(word)s” is not expected here", word=marked.word),
    }
    fault = said.get(error.fault) if error.fault else None
    summary = _(
        "Line %(line)s, column %(column)s: %(fault)s",
        line=error.place.line,
        column=error.place.column,
        fault=fault or _("a rule of SPARQL is broken"),
    )
    return {"error": error, "summary": summary, "marked": marked, "has_detail": not fault}


def _hint(wanted: Wanted) -> str:
    hints: dict[Wanted, str] = {
        Wanted.FUNDER: _("Give one name or identifier, without control characters."),
        Wanted.YEAR: _("Give a year of four digits, such as 2024."),
        Wanted.LATITUDE: _("Give a latitude from -90 to 90, such as 47.2."),
        Wanted.LONGITUDE: _("Give a longitude from -180 to 180, such as 5.8."),
        Wanted.NOT_ABOVE_NORTH: _("South must not be greater than north."),
    }
    return hints[wanted]


def _summary(status: HTTPStatus) -> str:
    busy = _("There are too many queries just now. Try again in a minute.")
    too_much = _("The query or its answer is too large.")
    summaries: dict[HTTPStatus, str] = {
        HTTPStatus.BAD_REQUEST: _("The query can't be run as it is."),
        HTTPStatus.FORBIDDEN: _("This kind of query is not allowed here."),
        HTTPStatus.NOT_FOUND: _("Choose one of the ready questions."),
        HTTPStatus.REQUEST_ENTITY_TOO_LARGE: too_much,
        HTTPStatus.UNPROCESSABLE_ENTITY: too_much,
        HTTPStatus.TOO_MANY_REQUESTS: busy,
        HTTPStatus.SERVICE_UNAVAILABLE: busy,
        HTTPStatus.GATEWAY_TIMEOUT: _("The query took too long."),
    }
    return summaries.get(status, "")
