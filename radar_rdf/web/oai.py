"""The OAI-PMH endpoint."""

from flask import Blueprint, Response, request
from werkzeug.exceptions import RequestEntityTooLarge

from radar_rdf.web.site import site

blueprint = Blueprint("oai", __name__)


@blueprint.route("/oai", methods=["GET", "POST"])
def provider() -> Response:
    try:
        given = [*request.args.items(multi=True), *request.form.items(multi=True)]
    except (UnicodeDecodeError, RequestEntityTooLarge):
        given = []  # which has no verb, and gets the protocol's error for that
    response = Response(site().provider.answer(given, site().home), mimetype="text/xml")
    response.cache_control.no_cache = True
    return response
