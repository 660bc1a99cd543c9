"""Requests to an outside SPARQL server. No message names its address or its credentials."""

import base64
import http.client
import urllib.error
import urllib.request
from http import HTTPStatus
from typing import NamedTuple
from urllib.parse import unquote

from SPARQLWrapper import INSERT, POST, SELECT, SPARQLWrapper

from radar_rdf.model.findings import printable
from radar_rdf.sparql.queries import JSON_RESULTS, QueryError, RemoteServer, too_large, too_slow

EMPTY_GRAPH = "urn:radar-rdf:empty"
"""Stands for any graph but ours, which a query must neither read nor make the server fetch."""

_LONGEST_EXPLANATION = 300
_LARGEST_OTHER_REPLY = 1_000_000


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    """urllib would follow one with the credentials, and without the query."""

    def redirect_request(self, *_reply: object) -> None:
        return None


class _Request(SPARQLWrapper):
    """SPARQLWrapper without its guess at the kind of request, and its process-wide opener."""

    def __init__(self, server: RemoteServer, text: str, *, is_update: bool) -> None:
        super().__init__(server.query_address, server.update_address)
        self.setMethod(POST)
        self.setOnlyConneg(True)
        self.queryString, self.queryType = text, INSERT if is_update else SELECT
        self._opener = urllib.request.build_opener(_NoRedirects)
        if server.auth == "bearer":
            if server.token:
                self.addCustomHttpHeader("Authorization", f"Bearer {server.token}")
        elif server.user and server.auth == "digest":
            passwords = urllib.request.HTTPPasswordMgrWithDefaultRealm()
            passwords.add_password(None, [self.endpoint, self.updateEndpoint], *server.credentials)
            self._opener.add_handler(urllib.request.HTTPDigestAuthHandler(passwords))
        elif server.user:
            self.addCustomHttpHeader("Authorization", f"Basic {_basic(server)}")

    def open(self, seconds: float) -> http.client.HTTPResponse:
        reply: http.client.HTTPResponse = self._opener.open(self._createRequest(), timeout=seconds)
        return reply


class Client(NamedTuple):
    server: RemoteServer
    seconds: float
    """For each wait. A limit on the whole of a request needs a process that can be killed."""
    most_bytes: int = _LARGEST_OTHER_REPLY

    def query(
        self,
        text: str,
        accept: str = JSON_RESULTS,
        graph: str | None = None,
        named: tuple[str, ...] = (EMPTY_GRAPH,),
    ) -> bytes:
        request = _Request(self.server, text, is_update=False)
        request.addParameter("default-graph-uri", graph or self.server.graph)
        for each in named:
            request.addParameter("named-graph-uri", each)
        request.addCustomHttpHeader("Accept", accept)
        return self._send(request)

    def update(self, text: str) -> None:
        self._send(_Request(self.server, text, is_update=True))

    def _send(self, request: _Request) -> bytes:
        try:
            with request.open(self.seconds) as reply:
                return self._whole_body(reply)
        except urllib.error.HTTPError as error:
            with error:
                raise self._refusal(error) from None
        except (OSError, http.client.HTTPException, ValueError) as error:
            cause = getattr(error, "reason", error)
            if isinstance(cause, TimeoutError):
                raise too_slow(self.seconds) from None
            # Only the system's own words: other errors quote what the server sent.
            why = getattr(cause, "strerror", None) or type(cause).__name__
            raise failure(f"gave no usable reply: {why}") from None

    def _whole_body(self, reply: http.client.HTTPResponse) -> bytes:
        # Virtuoso tells of a result that it cut short only in these headers.
        if "X-SPARQL-MaxRows" in reply.headers:
            raise failure("cut the result short at its limit on rows: add a LIMIT below that")
        if "X-SQL-State" in reply.headers:
            raise failure("ran out of time, with part of the result", HTTPStatus.GATEWAY_TIMEOUT)
        body = reply.read(self.most_bytes + 1)
        if len(body) > self.most_bytes:
            raise too_large(self.most_bytes)
        if reply.length:
            raise failure("broke off its reply")
        return body

    def _refusal(self, error: urllib.error.HTTPError) -> QueryError:
        if error.code in (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN):
            return failure(f"answered {error.code}: check the credentials and sparql_auth")
        if error.code < HTTPStatus.BAD_REQUEST:
            return failure(f"redirects ({error.code}), and no redirect is followed")
        slow = error.code in (HTTPStatus.GATEWAY_TIMEOUT, HTTPStatus.REQUEST_TIMEOUT)
        status = HTTPStatus.GATEWAY_TIMEOUT if slow else HTTPStatus.BAD_GATEWAY
        return failure(f"answered {error.code}{self._explanation(error)}", status)

    def _explanation(self, error: urllib.error.HTTPError) -> str:
        if error.headers.get_content_type() != "text/plain":
            return ""
        try:
            line = error.readline(_LARGEST_OTHER_REPLY).decode(errors="replace").strip()
        except (OSError, http.client.HTTPException):
            return ""
        secrets = (*self.server.credentials, _basic(self.server), self.server.token.strip())
        if not line or any(secret and secret in unquote(line) + line for secret in secrets):
            return ""
        return f": {printable(line[:_LONGEST_EXPLANATION])}"


def failure(what: str, status: HTTPStatus = HTTPStatus.BAD_GATEWAY) -> QueryError:
    return QueryError(status, f"the outside server {what}")


def _basic(server: RemoteServer) -> str:
    return base64.b64encode(":".join(server.credentials).encode()).decode()
