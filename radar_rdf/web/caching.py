"""Replies that are kept until the catalog next changes."""

import threading
from collections.abc import Callable, Hashable
from typing import NamedTuple

from cachetools import LRUCache
from flask import Response, request

from radar_rdf.catalog import changelog
from radar_rdf.catalog.database import Database

_BYTES_OF_BOOKKEEPING = 2000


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
