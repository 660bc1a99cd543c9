"""What an HTTP request asks of the endpoint, by the SPARQL 1.1 protocol."""

from http import HTTPStatus
from typing import NamedTuple
from urllib.parse import parse_qsl

from flask import request
from werkzeug.datastructures import MIMEAccept, MultiDict
from werkzeug.exceptions import RequestEntityTooLarge

from radar_rdf.model.findings import quoted
from radar_rdf.sparql.formats import ANSWER_FORMATS, FOR_GRAPHS, FOR_SOLUTIONS, AnswerFormat
from radar_rdf.sparql.guard import READ_ONLY
from radar_rdf.sparql.library import questions
from radar_rdf.sparql.queries import Query, QueryError, too_long
from radar_rdf.web.negotiation import accepted
from radar_rdf.web.site import site

_FORM = "application/x-www-form-urlencoded"
_DIRECT = "application/sparql-query"
_PLAINER_TYPES = {
    "json": "application/json",
    "jsonld": "application/json",
    "xml": "application/xml",
    "rdfxml": "application/xml",
}
_MOST_BYTES_FOR_A_CHARACTER = len("%F0%9F%8C%8D")
_ROOM_FOR_OTHER_PARAMETERS = 10_000


class Asked(NamedTuple):
    query: Query | None
    graph_format: str


def wants_page() -> bool:
    if request.args.get("format") in ANSWER_FORMATS:
        return False
    ours = (row.media_type for row in ANSWER_FORMATS.values())
    return _accepted().best_match([*ours, *_PLAINER_TYPES.values(), "text/html"]) == "text/html"


def read() -> Asked:
    parameters = _parameters()
    texts = parameters.getlist("query") + [_question(n) for n in parameters.getlist("question")]
    if len(texts) > 1 or (request.method == "POST" and not texts):
        raise QueryError(HTTPStatus.BAD_REQUEST, "a request must have exactly one query")
    named = parameters.get("format", "")
    graph_format = _format(FOR_GRAPHS, named)
    if not texts:
        return Asked(None, graph_format.name)
    query = Query(
        texts[0],
        _format(FOR_SOLUTIONS, named).media_type,
        graph_format.media_type,
        # The forms of other clients send these even when they are left empty.
        tuple(filter(None, parameters.getlist("default-graph-uri"))),
        tuple(filter(None, parameters.getlist("named-graph-uri"))),
    )
    return Asked(query, graph_format.name)


def _parameters() -> MultiDict[str, str]:
    """Werkzeug's own would replace bytes that are not UTF-8, and so answer another query."""
    try:
        pairs = _pairs(request.query_string)
        if request.method == "POST":
            pairs += _posted()
    except UnicodeDecodeError:
        raise QueryError(HTTPStatus.BAD_REQUEST, "a query must be in UTF-8") from None
    parameters = MultiDict(pairs)
    if "update" in parameters:
        raise QueryError(HTTPStatus.FORBIDDEN, READ_ONLY)
    return parameters


def _posted() -> list[tuple[str, str]]:
    if request.mimetype == "application/sparql-update":
        raise QueryError(HTTPStatus.FORBIDDEN, READ_ONLY)
    charset = request.mimetype_params.get("charset", "utf-8").lower()
    if request.mimetype not in (_FORM, _DIRECT) or charset not in ("utf-8", "utf8"):
        message = f"post a query as {_FORM} or {_DIRECT}, in UTF-8"
        raise QueryError(HTTPStatus.UNSUPPORTED_MEDIA_TYPE, message)
    longest = site().settings.max_query_length
    request.max_content_length = longest * _MOST_BYTES_FOR_A_CHARACTER + _ROOM_FOR_OTHER_PARAMETERS
    try:
        body = request.get_data()
    except RequestEntityTooLarge:
        raise too_long(longest) from None
    return _pairs(body) if request.mimetype == _FORM else [("query", body.decode())]


def _pairs(encoded: bytes) -> list[tuple[str, str]]:
    return parse_qsl(encoded.decode(), keep_blank_values=True, errors="strict")


def _question(name: str) -> str:
    if name not in questions():
        raise QueryError(HTTPStatus.NOT_FOUND, f"the library has no question {quoted(name)}")
    return questions()[name].text


def _format(formats: dict[str, AnswerFormat], named: str) -> AnswerFormat:
    """A name that is not ours is no error: SPARQLWrapper sends its own beside `Accept`."""
    if named in formats:
        return formats[named]
    offers = {row.media_type: row for row in formats.values()}
    offers |= {
        plainer: formats[name] for name, plainer in _PLAINER_TYPES.items() if name in formats
    }
    return offers[_accepted().best_match(offers, default=next(iter(offers)))]


def _accepted() -> MIMEAccept:
    return MIMEAccept(accepted().items())
