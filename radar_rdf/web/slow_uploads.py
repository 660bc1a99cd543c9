"""Lets waitress take large requests at one path only, and keeps unfinished ones from crowding it.

waitress reads a whole request before it gives it a thread, so a slow one costs only a connection.
"""

import copy
import time

from waitress.buffers import OverflowableBuffer
from waitress.parser import HTTPRequestParser

from radar_rdf.web.disconnects import Channel

MOST_UNFINISHED = 32
"""Of waitress's 100 connections."""

_MOST_DISCARDED_BYTES = 2**30


class _Capped(OverflowableBuffer):
    """Past its limit it only counts, so that the site sees the length and refuses in its own words.

    A client that is cut off while it sends would not read the refusal.
    """

    def __init__(self, overflow: int, limit: int) -> None:
        super().__init__(overflow)
        self._limit, self._length = limit, 0

    def __len__(self) -> int:
        return self._length

    def append(self, s: bytes) -> None:
        self._length += len(s)
        if self._length <= self._limit:
            super().append(s)


class _Request(HTTPRequestParser):
    path: str
    headers: dict[str, str]
    upload_path: str
    limit: int
    upload_began: float | None = None
    _is_refused = False

    def parse_header(self, header_plus: bytes) -> None:
        super().parse_header(header_plus)
        # The path may begin with that of base_url.
        if self.body_rcv is None or not self.path.endswith(self.upload_path):
            return
        worth_reading = self.limit if self.expect_continue else _MOST_DISCARDED_BYTES
        if self.content_length > max(self.limit, worth_reading):
            # The site gets the request at once, with its Content-Length and no body.
            self.body_rcv, self.content_length, self.expect_continue = None, 0, False
            self.headers["CONNECTION"] = "close"
            self._is_refused = True
            return
        self.adj = copy.copy(self.adj)
        self.adj.max_request_body_size = max(self.limit, _MOST_DISCARDED_BYTES) + 1
        self.body_rcv.buf = _Capped(self.adj.inbuf_overflow, self.limit)
        self.upload_began = time.monotonic()

    def received(self, data: bytes) -> int:
        consumed = super().received(data)
        return len(data) if self._is_refused else consumed  # its body is no further request


class _UploadChannel(Channel):
    def received(self, data: bytes) -> bool:
        was_uploading = _upload_began(self)
        taken = super().received(data)
        if _upload_began(self) and not was_uploading:
            channels = self.server.active_channels.values()  # type: ignore[attr-defined]  # the stub is wrong
            unfinished = sorted(filter(_upload_began, channels), key=_upload_began)
            for oldest in unfinished[:-MOST_UNFINISHED]:
                oldest.will_close = True
        return taken


def _upload_began(channel: object) -> float:
    """0 unless it is in the middle of one."""
    request = getattr(channel, "request", None)
    return (request.upload_began or 0) if isinstance(request, _Request) else 0


def channel_for(path: str, most_bytes: int) -> type[Channel]:
    class Request(_Request):
        upload_path, limit = path, most_bytes

    class UploadChannel(_UploadChannel):
        parser_class = Request

    return UploadChannel
