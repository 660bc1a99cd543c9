"""The site on waitress."""

import logging
import socket
import time

from flask import Response, g, request
from waitress.server import BaseWSGIServer, create_server

from radar_rdf.model.errors import UsageError
from radar_rdf.model.findings import printable
from radar_rdf.settings import Settings
from radar_rdf.web import submissions, validate
from radar_rdf.web.app import LARGEST_REQUEST, build
from radar_rdf.web.disconnects import Channel
from radar_rdf.web.site import EXTENSION
from radar_rdf.web.slow_uploads import channel_for

_THREADS_FOR_PAGES = 4

access_log = logging.getLogger("radar_rdf.access")


class Server:
    """Listens as soon as it is made."""

    def __init__(self, settings: Settings, host: str, port: int) -> None:
        self._app = build(settings)
        self._app.before_request_funcs[None].insert(0, _start_clock)
        self._app.after_request_funcs[None].insert(0, _log)  # these run last to first
        ipv6 = ":" in host
        try:
            listener = socket.create_server(
                (host, port), family=socket.AF_INET6 if ipv6 else socket.AF_INET
            )
        except OSError as error:
            raise UsageError(f"can't listen on {host}, port {port}: {error.strerror}") from None
        self.address = f"http://{f'[{host}]' if ipv6 else host}:{listener.getsockname()[1]}/"
        self._server = create_server(
            self._app,
            sockets=[listener],
            threads=settings.max_queries + settings.max_validations + _THREADS_FOR_PAGES,
            max_request_body_size=2 * LARGEST_REQUEST,
            ident="radar-rdf",
            clear_untrusted_proxy_headers=False,  # the site decides, by trusted_proxies
        )
        assert isinstance(self._server, BaseWSGIServer)  # noqa: S101 - there is one socket
        self._server.channel_class = (
            channel_for(validate.PATH, submissions.largest_request(settings))
            if settings.validate_page
            else Channel
        )

    def run(self) -> None:
        """Until Ctrl+C. Requests that are under way get a few seconds to finish."""
        logging.basicConfig(format="%(asctime)s %(message)s", datefmt="%Y-%m-%dT%H:%M:%S%z")
        access_log.setLevel(logging.INFO)
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # it warns of every wait
        try:
            self._server.run()
        finally:
            self._app.extensions[EXTENSION].close()
            validate.close(self._app)


def _start_clock() -> None:
    g.started = time.perf_counter()


def _log(response: Response) -> Response:
    access_log.info(
        '%s "%s %s" %d %s %.0fms',
        request.remote_addr,
        printable(request.method),
        printable(request.environ.get("REQUEST_URI", "")),
        response.status_code,
        response.content_length or "-",
        (time.perf_counter() - g.get("started", time.perf_counter())) * 1000,
    )
    return response
