"""Undoes what a reverse proxy does to a request: to its address, and to its client's."""

from collections.abc import Iterable
from ipaddress import ip_address
from urllib.parse import unquote, urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.routing import Map
from werkzeug.urls import iri_to_uri


def at_base_url(app: WSGIApplication, base_url: str, *, stripped: bool) -> WSGIApplication:
    """Makes every request look as if it had come to the site's public address.

    Unless the proxy is known to have stripped the prefix, a path that starts with it has it still.
    """
    base = urlsplit(iri_to_uri(base_url))
    prefix = unquote(base.path, encoding="latin-1")  # as WSGI spells paths

    def relocated(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path = environ.get("PATH_INFO", "")
        if not stripped:
            path = environ.get("SCRIPT_NAME", "") + path
            if f"{path}/".startswith(f"{prefix}/"):
                path = path.removeprefix(prefix)
        environ.update(HTTP_HOST=base.netloc, SCRIPT_NAME=prefix, PATH_INFO=path)
        environ["wsgi.url_scheme"] = base.scheme
        return app(environ, start_response)

    return relocated


def prefix_is_a_route(base_url: str, routes: Map) -> bool:
    """If so, a path does not show whether the proxy has stripped the prefix."""
    prefix = unquote(urlsplit(base_url).path)
    return bool(prefix) and any(map(routes.bind("").test, (prefix, f"{prefix}/below")))


def behind_proxies(app: WSGIApplication, proxies: int) -> WSGIApplication:
    """Takes the client's address from the entry that the outermost proxy added to X-Forwarded-For.

    Not Werkzeug's ProxyFix: it obeys quotes, so a client that sends one swallows the true entry.
    """

    def forwarded(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        entries = environ.get("HTTP_X_FORWARDED_FOR", "").split(",")
        if len(entries) >= proxies and (address := _address(entries[-proxies].strip())):
            environ["REMOTE_ADDR"] = address
        return app(environ, start_response)

    return forwarded


def _address(entry: str) -> str | None:
    """Some proxies add the port, as in 192.0.2.1:4711 or [2001:db8::1]:4711."""
    for spelling in (entry, entry.rpartition(":")[0]):
        try:
            return str(ip_address(spelling.strip("[]")))
        except ValueError:
            continue
    return None
