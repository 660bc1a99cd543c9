"""The SPARQL endpoint: the protocol for programs, and the way to the page for browsers."""

from http import HTTPStatus

from flask import Blueprint, Response, request, url_for

from radar_rdf.sparql.description import service_description
from radar_rdf.sparql.formats import ANSWER_FORMATS
from radar_rdf.sparql.queries import QueryError
from radar_rdf.web import sparql_page, sparql_requests
from radar_rdf.web.site import site
from radar_rdf.writing.formats import RDF_FORMATS

blueprint = Blueprint("sparql", __name__)

_NOTICE = "Radar-Rdf-Notice"
_SECONDS_BEFORE_A_RETRY = "1"


@blueprint.route("/sparql", methods=["GET", "POST", "OPTIONS"])
def endpoint() -> Response:
    if request.method == "OPTIONS":
        return _preflight()
    if sparql_requests.wants_page():
        return sparql_page.page()
    asked = sparql_requests.read()
    if asked.query is None:
        return _description(asked.graph_format)
    answer = site().endpoint.answer(asked.query)
    response = Response(answer.body, mimetype=answer.media_type)
    if answer.notice:
        response.headers[_NOTICE] = answer.notice
    if "format" in request.args:
        [sent] = (row for row in ANSWER_FORMATS.values() if row.media_type == answer.media_type)
        response.headers.set(
            "Content-Disposition", "attachment", filename=f"answer{sent.extension}"
        )
    return response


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
