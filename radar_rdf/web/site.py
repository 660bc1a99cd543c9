"""What every route needs: the settings, the store, the cache of pages and the site's addresses."""

import threading
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import NamedTuple
from urllib.parse import quote

from cachetools import LRUCache
from flask import Response, current_app, request
from werkzeug.routing import PathConverter

from radar_rdf.model.description import Description
from radar_rdf.model.identifiers import encode_path
from radar_rdf.model.record import Record
from radar_rdf.oai.provider import Provider
from radar_rdf.schemas import describe
from radar_rdf.settings import Settings
from radar_rdf.sparql.endpoint import Endpoint
from radar_rdf.store import changelog
from radar_rdf.store.database import Database
from radar_rdf.store.overlay import SiteIdentity
from radar_rdf.web import languages
from radar_rdf.web.rate_limit import RateLimit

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
            languages.current(),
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
    provider: Provider
    identity: SiteIdentity
    cache: ReplyCache
    query_rate: RateLimit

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
