"""Tells whether a request's client has left, for which WSGI has no standard."""

import select
import socket
import sys
from functools import partial
from importlib import import_module
from wsgiref.types import WSGIEnvironment

from waitress.channel import ClientDisconnected, HTTPChannel

from radar_rdf.sparql.pool import HasLeft

_INTERIM_REPLY = b"HTTP/1.1 100 Continue\r\n\r\n"


def check_for(environ: WSGIEnvironment) -> HasLeft | None:
    """The check for this request, if its server allows one."""
    if "gunicorn.socket" in environ:
        return partial(_has_hung_up, environ["gunicorn.socket"].fileno())
    if "uwsgi.version" in environ:
        return partial(_has_hung_up, import_module("uwsgi").connection_fd())
    return environ.get("waitress.client_disconnected")


class Channel(HTTPChannel):
    """A connection of waitress that tells a client that left from one that only stopped sending.

    With its own `channel_request_lookahead`, waitress drops both, whatever they asked for.
    """

    def check_client_disconnected(self) -> bool:  # type: ignore[override]  # the stub says None
        try:
            if self.connected and self._has_stopped_sending():
                if self.requests[0].version != "1.1":
                    return True  # HTTP/1.0 has no interim replies
                # The two look alike until they are written to: then one that left resets the
                # connection. Output that is still waiting does as well for that.
                if not self.total_outbufs_len:
                    self.write_soon(_INTERIM_REPLY)
        except (OSError, ClientDisconnected):
            return True
        return not self.connected

    def _has_stopped_sending(self) -> bool:
        """Raises an error once the connection is closed or reset."""
        if (connection := self.socket) is None:
            raise ClientDisconnected
        if connection.getsockopt(socket.SOL_SOCKET, socket.SO_ERROR):
            raise ConnectionResetError
        try:
            return not connection.recv(1, socket.MSG_PEEK) or _has_hung_up(connection.fileno())
        except BlockingIOError:
            return False


def _has_hung_up(descriptor: int) -> bool:
    """Only Linux shows the end of the input without reading all that comes before it."""
    if sys.platform != "linux" or descriptor < 0:
        return False
    poll = select.poll()
    poll.register(descriptor, select.POLLRDHUP)
    return bool(poll.poll(0))
