"""Puts the site together."""

import os
import weakref

from flask import Flask, Response, abort, render_template, request
from werkzeug.exceptions import HTTPException

from radar_rdf.catalog.store import open_database
from radar_rdf.model.identifiers import is_address
from radar_rdf.settings import Settings
from radar_rdf.sparql.endpoint import Endpoint
from radar_rdf.web import datasets, display, repositories, sparql
from radar_rdf.web.addresses import IdentifierConverter, at_base_url
from radar_rdf.web.identity import Identity
from radar_rdf.web.site import EXTENSION, Site

_LARGEST_REQUEST = 1_000_000
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; form-action 'self';"
        " base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
}


def create_app(store: str | os.PathLike[str] | None = None, **settings: object) -> Flask:
    """The site for a store, as a WSGI application.

    A setting that is not given is read from its environment variable, ``RADAR_RDF_<NAME>``.
    """
    return build(Settings.resolve({"store": store and os.fspath(store), **settings}))


def build(settings: Settings) -> Flask:
    database = open_database(settings.store.absolute(), create=False)
    site = Site(settings, database, Endpoint(database, settings), Identity.of(settings))

    app = Flask(__package__)
    app.extensions[EXTENSION] = site
    weakref.finalize(app, site.close)
    app.config.update(MAX_CONTENT_LENGTH=_LARGEST_REQUEST, MAX_FORM_MEMORY_SIZE=_LARGEST_REQUEST)
    app.url_map.converters["identifier"] = IdentifierConverter
    app.url_map.merge_slashes = False
    if settings.base_url:
        app.wsgi_app = at_base_url(app.wsgi_app, settings.base_url)  # type: ignore[method-assign, assignment]

    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.jinja_env.globals["identity"] = site.identity
    app.jinja_env.filters.update(display.FILTERS)
    app.jinja_env.tests["address"] = is_address

    app.register_blueprint(datasets.blueprint)
    app.register_blueprint(repositories.blueprint)
    app.register_blueprint(sparql.blueprint)
    app.register_error_handler(HTTPException, _error_page)
    app.before_request(_require_host)
    app.after_request(_add_headers)
    return app


def _require_host() -> None:
    """Links in RDF are made from the Host header, unless base_url is set."""
    if not is_address(request.host_url):
        abort(400, "The Host header is not a host name.")


def _add_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response


def _error_page(error: HTTPException) -> tuple[str, int, list[tuple[str, str]]]:
    return render_template("error.html", error=error), error.code or 500, error.get_headers()
