"""How often one client may ask for something costly."""

import math
import threading
import time
from ipaddress import IPv6Address, IPv6Network, ip_address

from flask import Response, after_this_request, request
from limits import RateLimitItemPerMinute
from limits.storage import MemoryStorage
from limits.strategies import FixedWindowRateLimiter

MOST_CLIENTS = 10_000


class RateLimit:
    """So many requests a minute from each client, counted in this process. 0 is no limit."""

    def __init__(self, per_minute: int) -> None:
        self._rate = RateLimitItemPerMinute(per_minute)
        self._counts = MemoryStorage()
        self._lock = threading.Lock()

    def admits(self) -> bool:
        """Counts this request. If it is one too many, its reply is given a Retry-After."""
        if not self._rate.amount:
            return True
        client = _client(request.remote_addr or "")
        with self._lock:
            # Whoever has enough addresses to force a new start gains nothing by it.
            if len(self._counts.expirations) >= MOST_CLIENTS:
                self._counts = MemoryStorage()
            limiter = FixedWindowRateLimiter(self._counts)
            if limiter.hit(self._rate, client):
                return True
            seconds = limiter.get_window_stats(self._rate, client).reset_time - time.time()

        @after_this_request
        def say_when_to_retry(response: Response) -> Response:
            response.headers["Retry-After"] = str(max(1, math.ceil(seconds)))
            return response

        return False


def _client(address: str) -> str:
    """One IPv6 subscriber has a whole /64 to choose addresses from."""
    try:
        parsed = ip_address(address)
    except ValueError:
        return ""  # a Unix socket's peer has no address
    if isinstance(parsed, IPv6Address):
        return str(parsed.ipv4_mapped or IPv6Network((int(parsed), 64), strict=False))
    return str(parsed)
