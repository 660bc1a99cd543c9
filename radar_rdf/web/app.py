"""The Flask application: its blueprints, templates, headers and error pages."""

import logging
import os
import re
import weakref
from http import HTTPStatus
from urllib.parse import quote
from wsgiref.types import WSGIApplication

from flask import (
    Flask,
    Response,
    abort,
    current_app,
    redirect,
    render_template,
    request,
    url_for,
)
from flask_babel import gettext as _
from werkzeug.exceptions import HTTPException, ServiceUnavailable

from radar_rdf.model.errors import StoreError
from radar_rdf.model.identifiers import is_address
from radar_rdf.oai.provider import Provider
from radar_rdf.settings import SETTINGS, Settings
from radar_rdf.sparql.endpoint import Endpoint
from radar_rdf.store.overlay import SiteIdentity
from radar_rdf.store.upgrade import open_database
from radar_rdf.web import (
    agents,
    crawling,
    filters,
    languages,
    oai,
    ontology,
    overrides,
    proxies,
    quality,
    records,
    search,
    sparql,
    validate,
    vocab,
)
from radar_rdf.web.rate_limit import RateLimit
from radar_rdf.web.site import EXTENSION, IdentifierConverter, ReplyCache, Site, site

LARGEST_REQUEST = 1_000_000

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self';"
        " frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    # Everything here is public, and nothing depends on who asks.
    "Access-Control-Allow-Origin": "*",
    "Access-Control-Allow-Headers": "*",
    "Access-Control-Expose-Headers": "*",
}

_log = logging.getLogger(__name__)


def create_app(store: str | os.PathLike[str] | None = None, **settings: object) -> Flask:
    """The site for a store, as a WSGI application.

    A setting that is not given is read from its environment variable, ``RADAR_RDF_<NAME>``.
    """
    return build(Settings.resolve({"store": store and os.fspath(store), **settings}))


def build(settings: Settings) -> Flask:
    database = open_database(settings.store.absolute(), create=False)
    identity = SiteIdentity.of(settings)
    served = Site(
        settings,
        database,
        Endpoint(database, settings),
        Provider(database, identity),
        identity,
        ReplyCache(database, settings.page_cache_bytes),
        RateLimit(settings.max_queries_per_minute),
    )

    app = Flask(__package__)
    app.extensions[EXTENSION] = served
    weakref.finalize(app, served.close)
    app.config.update(MAX_CONTENT_LENGTH=LARGEST_REQUEST, MAX_FORM_MEMORY_SIZE=LARGEST_REQUEST)
    app.url_map.converters["identifier"] = IdentifierConverter
    app.url_map.merge_slashes = False

    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.jinja_env.globals["identity"] = identity
    languages.install(app)
    app.jinja_env.filters.update(filters.FILTERS)
    app.jinja_env.tests["address"] = is_address
    overrides.install(app, settings.templates and settings.templates.absolute())

    for routes in (search, quality, records, agents, ontology, vocab, crawling, oai, sparql):
        app.register_blueprint(routes.blueprint)
    validate.install(app, settings)
    app.register_error_handler(HTTPException, _error_page)
    app.register_error_handler(StoreError, _store_failure)
    app.before_request(_require_host)
    app.after_request(_finish)
    app.after_request(_drop_trailing_slash)  # these run last to first
    app.wsgi_app = _behind_proxy(app, settings)  # type: ignore[method-assign, assignment]
    return app


def _behind_proxy(app: Flask, settings: Settings) -> WSGIApplication:
    wrapped: WSGIApplication = app.wsgi_app
    if settings.trusted_proxies:
        wrapped = proxies.behind_proxies(wrapped, settings.trusted_proxies)
    if not settings.base_url:
        return wrapped
    strips = settings.proxy_strips_prefix
    if strips is None and proxies.prefix_is_a_route(settings.base_url, app.url_map):
        setting = SETTINGS["proxy_strips_prefix"]
        _log.warning(
            "warning: the path of %s is also a route of the site. If the proxy strips it, some"
            " pages can't be reached: set %s (%s) to yes if it does, and to no if it does not",
            settings.base_url,
            setting.name,
            setting.flag,
        )
    return proxies.at_base_url(wrapped, settings.base_url, stripped=bool(strips))


def _require_host() -> None:
    """Links in RDF are made from the Host header, unless base_url is set."""
    if not re.fullmatch(r"[\w.:\[\]-]+", request.host) or not is_address(f"http://{request.host}/"):
        abort(400, _("The Host header is not a host name."))


def _drop_trailing_slash(response: Response) -> Response:
    """Only where the address with the slash has no page: a namespace or a name can end in one."""
    no_page = response.status_code in (HTTPStatus.NOT_FOUND, HTTPStatus.FOUND)
    if not (no_page and request.path.endswith("/") and request.path != "/"):
        return response
    routes = current_app.url_map.bind("")
    try:
        endpoint, arguments = routes.match(request.path.rstrip("/"), request.method)
    except HTTPException:
        return response
    # Built from the route and not from the path, so it can't lead to another site.
    address = url_for(endpoint, **arguments)
    if request.query_string:
        address += "?" + quote(request.query_string, safe="%&=+/:?@!$'()*,;")
    moved = current_app.make_response(redirect(address, HTTPStatus.PERMANENT_REDIRECT))
    moved.cache_control.no_cache = True  # a record may yet come that has the very name
    return moved


def _finish(response: Response) -> Response:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    if request.endpoint != "static":
        response.headers.setdefault("Vary", "Accept")
        if response.mimetype == "text/html":
            _replace_nul(response)
            languages.mark(response, site().home)
        if (
            response.status_code == HTTPStatus.OK
            and request.method in ("GET", "HEAD")
            and not response.is_streamed
        ):
            response.add_etag()
            if "If-None-Match" in request.headers:
                response.make_conditional(request)
    return response


def _replace_nul(page: Response) -> None:
    """A request's can be echoed. HTML has no way to write one, and some parsers stop at it."""
    if b"\0" in page.get_data():
        page.set_data(page.get_data().replace(b"\0", "\ufffd".encode()))


def _error_page(error: HTTPException) -> tuple[str, int, list[tuple[str, str]]]:
    names = {
        400: _("Bad Request"),
        404: _("Not Found"),
        405: _("Method Not Allowed"),
        406: _("Not Acceptable"),
        413: _("Request Entity Too Large"),
        429: _("Too Many Requests"),
        500: _("Internal Server Error"),
        503: _("Service Unavailable"),
    }
    page = render_template(
        "error.html",
        error=error,
        name=names.get(error.code or 500, error.name),
        is_in_english=error.description == type(error).description,
    )
    return page, error.code or 500, error.get_headers()


def _store_failure(error: StoreError) -> tuple[str, int, list[tuple[str, str]]]:
    current_app.logger.error("%s", error)  # which names a path, and so is not for the visitor
    return _error_page(ServiceUnavailable(_("The catalog can't be read just now.")))
