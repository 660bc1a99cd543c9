"""What every route needs: the settings, the store, the cache of pages and the site's addresses."""

import threading
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from typing import NamedTuple
from urllib.parse import quote, unquote, urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from cachetools import LRUCache
from flask import Response, current_app, request
from werkzeug.routing import PathConverter
from werkzeug.urls import iri_to_uri

from radar_rdf.model.description import Description
from radar_rdf.model.identifiers import encode_path
from radar_rdf.model.record import Record
from radar_rdf.schemas import describe
from radar_rdf.settings import Settings
from radar_rdf.sparql.endpoint import Endpoint
from radar_rdf.store import changelog
from radar_rdf.store.database import Database
from radar_rdf.store.overlay import SiteIdentity

_BYTES_OF_BOOKKEEPING = 2000

EXTENSION = "radar_rdf"


class _Kept(NamedTuple):
    body: bytes
    headers: list[tuple[str, str]]
    size: int


class ReplyCache:
    """A page also shows other records' links to it, so any change makes every page stale."""

    def __init__(self, database: Database, most_bytes: int) -> None:
        self._database = database
        self._kept: LRUCache[Hashable, _Kept] = LRUCache(most_bytes, lambda kept: kept.size)
        self._lock = threading.Lock()

    def reply(self, make: Callable[[], Response]) -> Response:
        with self._database.reading() as connection:
            position = changelog.head(connection)
        asked = (
            request.host,
            request.script_root,
            request.full_path,
            request.headers.get("Accept", ""),
        )
        key = (position, request.scheme, *asked)
        with self._lock:
            kept = self._kept.get(key)
        if kept:
            return Response(kept.body, headers=kept.headers)
        response = make()
        response.add_etag()
        size = len(response.get_data()) + sum(map(len, asked)) + _BYTES_OF_BOOKKEEPING
        if size <= self._kept.maxsize:
            with self._lock:
                self._kept[key] = _Kept(response.get_data(), list(response.headers), size)
        return response


@dataclass(frozen=True)
class Site:
    settings: Settings
    database: Database
    endpoint: Endpoint
    identity: SiteIdentity
    cache: ReplyCache

    @property
    def home(self) -> str:
        """As a URI, which Werkzeug's own `url_root` is not."""
        return f"{request.scheme}://{request.host}{quote(request.script_root)}/"

    def describe(self, record: Record) -> Description:
        return describe(record, self.identity.overlay(self.home))

    def close(self) -> None:
        self.endpoint.close()
        self.database.close()


def site() -> Site:
    """The site that is answering this request."""
    current: Site = current_app.extensions[EXTENSION]
    return current


class IdentifierConverter(PathConverter):
    """An identifier in a path, whatever characters it holds."""

    regex = r"[^/][\s\S]*?"
    part_isolating = False

    def to_url(self, value: str) -> str:
        return encode_path(value)


def at_base_url(app: WSGIApplication, base_url: str) -> WSGIApplication:
    """Makes every request look as if it had come to the site's public address.

    A proxy may pass the path's prefix on or strip it.
    """
    base = urlsplit(iri_to_uri(base_url))
    prefix = unquote(base.path, encoding="latin-1")  # as WSGI spells paths

    def relocated(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path = environ.get("SCRIPT_NAME", "") + environ.get("PATH_INFO", "")
        if f"{path}/".startswith(f"{prefix}/"):
            path = path.removeprefix(prefix)
        environ.update(HTTP_HOST=base.netloc, SCRIPT_NAME=prefix, PATH_INFO=path)
        environ["wsgi.url_scheme"] = base.scheme
        return app(environ, start_response)

    return relocated
