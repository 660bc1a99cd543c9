"""The SPARQL endpoint."""

from http import HTTPStatus

from flask import Blueprint, Response, render_template, request

from radar_rdf.sparql.guard import READ_ONLY
from radar_rdf.sparql.queries import Query, QueryError
from radar_rdf.web.site import site

blueprint = Blueprint("sparql", __name__)

_RESULTS_TYPES = (
    "application/sparql-results+json",
    "application/sparql-results+xml",
    "text/csv",
    "text/tab-separated-values",
)
_GRAPH_TYPES = ("text/turtle", "application/n-triples")


@blueprint.route("/sparql", methods=["GET", "POST"])
def endpoint() -> Response | str:
    if "update" in request.values or request.mimetype == "application/sparql-update":
        raise QueryError(HTTPStatus.FORBIDDEN, READ_ONLY)
    if request.mimetype == "application/sparql-query":
        text = request.get_data(as_text=True)
    elif "query" in request.values or request.method == "POST":
        text = request.values.get("query", "")
    else:
        return render_template("sparql.html")
    accepted = request.accept_mimetypes
    answer = site().endpoint.answer(
        Query(
            text,
            results_type=accepted.best_match(_RESULTS_TYPES, _RESULTS_TYPES[0]),
            graph_type=accepted.best_match(_GRAPH_TYPES, _GRAPH_TYPES[0]),
        )
    )
    return Response(answer.body, mimetype=answer.media_type, headers={"Vary": "Accept"})


@blueprint.errorhandler(QueryError)
def refusal(error: QueryError) -> Response:
    return Response(f"{error}\n", error.status, mimetype="text/plain")
