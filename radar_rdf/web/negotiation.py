"""Which format, profile and page of a resource a request asks for."""

import math
from collections.abc import Mapping
from typing import NamedTuple, Self
from urllib.parse import urlencode

from flask import abort, request, url_for
from werkzeug.datastructures import MIMEAccept

from radar_rdf.mappings.profiles import PROFILES

HTML = "html"
PAGE = {HTML: "text/html"}

# What clients ask for when they mean one of ours.
_ALSO_KNOWN_AS = {
    "application/json": "application/ld+json",
    "application/x-turtle": "text/turtle",
    "application/xhtml+xml": "text/html",
    "text/xml": "application/xml",
}


def accepted() -> dict[str, float]:
    """Without parameters, such as JSON-LD's profile, with which Werkzeug would match nothing."""
    return {
        value.partition(";")[0].strip().lower(): q
        for value, q in reversed(request.accept_mimetypes)
    }


def choose(offers: Mapping[str, str]) -> str:
    """The name of one of these media types, by `?format=` or else by Accept. The first is the default."""
    if "format" in request.args:
        if request.args["format"] not in offers:
            abort(400, f"The formats are {', '.join(offers)}.")
        return request.args["format"]
    asked = accepted()
    if not asked:
        return next(iter(offers))
    meant = {_ALSO_KNOWN_AS[alias]: q for alias, q in asked.items() if alias in _ALSO_KNOWN_AS}
    best = MIMEAccept((meant | asked).items()).best_match(offers.values())
    if best is None:
        abort(406, f"This is to be had as {', '.join(offers.values())}.")
    return next(name for name, media_type in offers.items() if media_type == best)


def profile() -> str:
    chosen = request.args.get("profile", PROFILES[0])
    if chosen not in PROFILES:
        abort(400, f"The profiles are {', '.join(PROFILES)}.")
    return chosen


class Page(NamedTuple):
    number: int
    size: int
    total: int

    @classmethod
    def requested(cls, size: int, total: int) -> Self:
        page = cls(request.args.get("page", 1, type=int), size, total)
        if not 1 <= page.number <= page.last:
            abort(404, f"The list ends at page {page.last:,}.")
        return page

    @property
    def last(self) -> int:
        return max(1, math.ceil(self.total / self.size))

    @property
    def offset(self) -> int:
        return (self.number - 1) * self.size

    def address(self, number: int) -> str:
        """That of another page of the same list."""
        kept = [(name, value) for name, value in request.args.items(multi=True) if name != "page"]
        here = url_for(request.endpoint or "", _external=True, **(request.view_args or {}))
        query = urlencode(kept if number == 1 else [*kept, ("page", number)])
        return f"{here}?{query}" if query else here
