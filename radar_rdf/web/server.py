"""The site on waitress."""

import socket

from waitress.server import create_server

from radar_rdf.model.errors import UsageError
from radar_rdf.settings import Settings
from radar_rdf.web.application import build
from radar_rdf.web.site import EXTENSION

_THREADS_FOR_PAGES = 4


class Server:
    """Listens as soon as it is made."""

    def __init__(self, settings: Settings, host: str, port: int) -> None:
        self._app = build(settings)
        ipv6 = ":" in host
        try:
            listener = socket.create_server(
                (host, port), family=socket.AF_INET6 if ipv6 else socket.AF_INET
            )
        except OSError as error:
            raise UsageError(f"can't listen on {host}, port {port}: {error.strerror}") from None
        self.address = f"http://{f'[{host}]' if ipv6 else host}:{listener.getsockname()[1]}/"
        self._server = create_server(
            self._app, sockets=[listener], threads=settings.max_queries + _THREADS_FOR_PAGES
        )

    def run(self) -> None:
        """Until Ctrl+C."""
        try:
            self._server.run()
        finally:
            self._app.extensions[EXTENSION].close()
