"""The SPARQL endpoint: the protocol for programs, and the query page for browsers."""

from http import HTTPStatus
from typing import NamedTuple
from urllib.parse import parse_qsl

from flask import Blueprint, Response, jsonify, render_template, request, url_for
from werkzeug.datastructures import MIMEAccept, MultiDict
from werkzeug.exceptions import RequestEntityTooLarge

from radar_rdf.model.findings import quoted
from radar_rdf.sparql import diagrams, inputs
from radar_rdf.sparql.completions import completions
from radar_rdf.sparql.formats import (
    ANSWER_FORMATS,
    FOR_GRAPHS,
    FOR_SOLUTIONS,
    AnswerFormat,
    service_description,
)
from radar_rdf.sparql.guard import READ_ONLY, SUPPLIED_PREFIXES
from radar_rdf.sparql.library import Question, questions
from radar_rdf.sparql.queries import Answer, Query, QueryError, too_long
from radar_rdf.web import disconnects, languages, query_page
from radar_rdf.web.negotiation import accepted
from radar_rdf.web.site import site
from radar_rdf.writing.formats import RDF_FORMATS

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

blueprint = Blueprint("sparql", __name__)
_NOTICE = "Radar-Rdf-Notice"
_SECONDS_BEFORE_A_RETRY = "1"
_ROWS_SHOWN = 500
_FIRST_QUESTION = "no-open-licence"


class Asked(NamedTuple):
    query: Query | None
    graph_format: str


def _wants_page() -> bool:
    if request.args.get("format") in ANSWER_FORMATS:
        return False
    ours = (row.media_type for row in ANSWER_FORMATS.values())
    return _accepted().best_match([*ours, *_PLAINER_TYPES.values(), "text/html"]) == "text/html"


def _read_request(parameters: MultiDict[str, str]) -> Asked:
    ready = [inputs.bound(_question(name), parameters) for name in parameters.getlist("question")]
    texts = parameters.getlist("query") + ready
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


def _question(name: str) -> Question:
    if name not in questions():
        raise QueryError(HTTPStatus.NOT_FOUND, f"the library has no question {quoted(name)}")
    return questions()[name]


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


@blueprint.route("/sparql", methods=["GET", "POST", "OPTIONS"])
def endpoint() -> Response:
    if request.method == "OPTIONS":
        return _preflight()
    if _wants_page():
        return _query_page()
    asked = _read_request(_parameters())
    if asked.query is None:
        return _description(asked.graph_format)
    answer = _answer(asked.query)
    response = Response(answer.body, mimetype=answer.media_type)
    if answer.notice:
        response.headers[_NOTICE] = answer.notice
    if "format" in request.args:
        [sent] = (row for row in ANSWER_FORMATS.values() if row.media_type == answer.media_type)
        response.headers.set(
            "Content-Disposition", "attachment", filename=f"answer{sent.extension}"
        )
    return response


def _answer(query: Query) -> Answer:
    if not site().query_rate.admits():
        most = site().settings.max_queries_per_minute
        message = (
            f"one client may send no more than {most:,} queries a minute"
            " (max_queries_per_minute): try again in a minute"
        )
        raise QueryError(HTTPStatus.TOO_MANY_REQUESTS, message)
    return site().endpoint.answer(query, disconnects.check_for(request.environ))


@blueprint.errorhandler(QueryError)
def refusal(error: QueryError) -> Response:
    return Response(f"{error}\n", error.status, mimetype="text/plain")


@blueprint.after_request
def _say_when_to_retry(response: Response) -> Response:
    if response.status_code == HTTPStatus.SERVICE_UNAVAILABLE:
        response.headers["Retry-After"] = _SECONDS_BEFORE_A_RETRY
    return response


def _preflight() -> Response:
    methods = "GET, HEAD, POST, OPTIONS"
    headers = {
        "Allow": methods,
        "Access-Control-Allow-Methods": methods,
        "Access-Control-Max-Age": "86400",
    }
    return Response(status=HTTPStatus.NO_CONTENT, headers=headers)


def _description(format_name: str) -> Response:
    syntax = RDF_FORMATS[format_name]
    body = syntax.serialise(service_description(url_for(".endpoint", _external=True)))
    return Response(body, mimetype=syntax.media_type)


def _query_page() -> Response:
    context: dict[str, object] = {"text": questions()[_FIRST_QUESTION].text}
    status = HTTPStatus.OK
    try:
        parameters = _parameters()
        question = questions().get(parameters.get("question", ""))
        if question:  # before its inputs are read, so that a bad one is shown in its field
            context |= query_page.of_question(question, parameters)
        if query := _read_request(parameters).query:
            if not question and (question := _in_library(query)):
                parameters = MultiDict()
                context |= query_page.of_question(question, parameters)
            context["text"] = query.text
            answer = _answer(query._replace(table_rows=_ROWS_SHOWN))
            if answer.table:
                values = inputs.values_for(question, parameters) if question else {}
                context |= query_page.of_answer(query, answer.table, question, values)
                context["notice"] = answer.notice
    except QueryError as error:
        status = error.status
        context |= query_page.of_error(error, str(context["text"]))
    html = render_template(
        "sparql.html",
        questions=[known.said_in(languages.current()) for known in questions().values()],
        prefixes=SUPPLIED_PREFIXES,
        **context,
    )
    return Response(html, status)


def _in_library(query: Query) -> Question | None:
    text = query.text.replace("\r\n", "\n").strip()  # as a browser sends a text area
    return next((known for known in questions().values() if known.text.strip() == text), None)


@blueprint.get("/sparql/terms")
def terms() -> Response:
    """What the editor completes."""
    return jsonify(prefixes=SUPPLIED_PREFIXES, terms=[term._asdict() for term in completions()])


@blueprint.get("/sparql/model")
def model() -> str:
    return render_template("sparql_model.html", diagrams=diagrams.DIAGRAMS, size=diagrams.SIZE)
