"""HTTP GET with a timeout, a size limit and retries."""

import time
import urllib.error
import urllib.request
from collections.abc import Callable
from datetime import UTC, datetime
from email.message import Message
from email.utils import parsedate_to_datetime
from http import HTTPStatus
from http.client import HTTPException, HTTPResponse, IncompleteRead
from typing import NamedTuple

from radar_rdf.model.errors import HarvestError
from radar_rdf.reading import limits

_LONGEST_WAIT = 3600
_LONGEST_BACKOFF = 60
_BYTES_PER_READ = 2**16
_PASSING = (408, 429, 500, 502, 503, 504)


class ServerFaultError(HarvestError):
    """The server is up, and fails at this one request."""


class RetryPolicy(NamedTuple):
    seconds: float
    """For one whole reply."""
    retries: int
    announce: Callable[[str], None]
    """Is told of each wait."""


def fetch(url: str, policy: RetryPolicy) -> bytes:
    """Gives at most one read past the limit for a document, which the parser then refuses."""
    attempt = 0
    while True:
        status, asked = None, None
        try:
            return _get(url, policy.seconds)
        except urllib.error.HTTPError as error:
            error.close()
            status, asked = error.code, _retry_after(error.headers)
            cause = f"HTTP {status} {error.reason}".splitlines()[0]
        except (OSError, HTTPException, ValueError) as error:
            cause = str(getattr(error, "reason", error))
        if attempt == policy.retries or (status and status not in _PASSING):
            kind = ServerFaultError if status == HTTPStatus.INTERNAL_SERVER_ERROR else HarvestError
            raise kind(f"{url}: {cause}")
        wait = min(2**attempt, _LONGEST_BACKOFF) if asked is None else asked
        if wait > _LONGEST_WAIT:
            raise HarvestError(f"{url}: {cause}, and the server asks to wait for over an hour")
        policy.announce(f"{cause}: trying again in {wait:.0f} s")
        time.sleep(wait)
        attempt += 1


def _get(url: str, seconds: float) -> bytes:
    opener = urllib.request.OpenerDirector()  # the default one would follow a redirect to FTP
    for handler in (
        urllib.request.ProxyHandler(),
        urllib.request.HTTPHandler(),
        urllib.request.HTTPSHandler(),
        urllib.request.HTTPRedirectHandler(),
        urllib.request.HTTPErrorProcessor(),
        urllib.request.HTTPDefaultErrorHandler(),
        urllib.request.UnknownHandler(),
    ):
        opener.add_handler(handler)
    opener.addheaders = [("User-Agent", "radar-rdf")]
    deadline = time.monotonic() + seconds
    with opener.open(url, timeout=seconds) as reply:
        return _body(reply, deadline)


def _body(reply: HTTPResponse, deadline: float) -> bytes:
    body = bytearray()
    while piece := reply.read1(_BYTES_PER_READ):
        body += piece
        if len(body) > limits.DOCUMENT_BYTES:
            return bytes(body)
        if time.monotonic() > deadline:  # a socket's timeout starts again with every byte
            raise TimeoutError("timed out")
    if reply.length:
        raise IncompleteRead(bytes(body), reply.length)
    return bytes(body)


def _retry_after(headers: Message) -> float | None:
    value = headers.get("Retry-After", "").strip()
    if value.isdecimal():
        return float(value)
    then, now = _date(value), _date(headers.get("Date", "")) or datetime.now(UTC)
    return max(0, (then - now).total_seconds()) if then else None


def _date(text: str) -> datetime | None:
    try:
        date = parsedate_to_datetime(text)
    except ValueError:
        return None
    return date if date.tzinfo else date.replace(tzinfo=UTC)
