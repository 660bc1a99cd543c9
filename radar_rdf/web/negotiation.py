"""Which form of a resource a request asks for."""

from collections.abc import Mapping

from flask import abort, request
from werkzeug.datastructures import MIMEAccept

from radar_rdf.lifting.profiles import PROFILES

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
