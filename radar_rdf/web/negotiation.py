"""Which format, profile and page of a resource a request asks for."""

import math
import re
from collections.abc import Collection, Mapping
from typing import NamedTuple, Self
from urllib.parse import urlencode

from flask import abort, request, url_for
from flask_babel import format_decimal
from flask_babel import gettext as _
from werkzeug.datastructures import MIMEAccept
from werkzeug.http import parse_accept_header, parse_options_header
from werkzeug.utils import get_content_type

from radar_rdf.mappings.profiles import PROFILES
from radar_rdf.model import terms
from radar_rdf.model.terms import HYDRA, Triple, integer, iri
from radar_rdf.writing.formats import RDF_FORMATS

HTML = "html"
PAGE = {HTML: "text/html"}
RDF = {name: row.media_type for name, row in RDF_FORMATS.items()}

# What clients ask for when they mean one of ours.
_ALSO_KNOWN_AS = {
    "application/json": "application/ld+json",
    "application/x-turtle": "text/turtle",
    "application/xhtml+xml": "text/html",
    "text/xml": "application/xml",
}

_DCAT_AP = "http://data.europa.eu/r5r/"
_DCAT_AP_PAGES = r"https?://semiceu\.github\.io/DCAT-AP"
_DCAT_AP_DE = "http://dcat-ap.de/def/dcatde/"
_DCAT_AP_DE_PAGES = r"https?://(www\.)?dcat-ap\.de"
_PROFILE_IRIS = {
    "schemaorg": r"https?://(www\.)?schema\.org(/|/Dataset)?",
    "dcat": rf"https?://(data\.europa\.eu/r5r|www\.w3\.org/ns/dcat)[/#]?|{_DCAT_AP_PAGES}/?",
    "dcat-de": rf"{_DCAT_AP_DE_PAGES}(/def(/dcatde)?)?/?",
}
# The last is how ckanext-dcat names them.
_DCAT_AP_VERSIONS = (
    rf"{_DCAT_AP_PAGES}/releases/[\d.]+/?|https?://www\.w3\.org/TR/vocab-dcat(-\d)?/?"
    r"|dcat[-_]ap|euro_dcat_ap(_\d)?"
)
_DCAT_AP_DE_VERSIONS = rf"{_DCAT_AP_DE_PAGES}/def/dcatde/[\d.]+(/spec)?/?|dcat[-_]?ap[-_.]de"
# Werkzeug would cut an IRI that is not in quotes at its colon.
_UNQUOTED_PROFILE = re.compile(r'(;\s*profile=)([^"\s;,]+)', re.IGNORECASE)


class _Range(NamedTuple):
    """An item of Accept."""

    media_type: str
    quality: float
    profiles: list[str]

    def covers(self, media_type: str) -> bool:
        meant = _ALSO_KNOWN_AS.get(self.media_type, self.media_type)
        return meant in (media_type, media_type.partition("/")[0] + "/*", "*/*")


class Profile(NamedTuple):
    name: str
    stated: str = ""
    """What Content-Type calls it, if Accept chose it."""

    def content_type(self, media_type: str) -> str:
        plain = get_content_type(media_type, "utf-8")
        return f'{plain}; profile="{self.stated}"' if self.stated else plain


def _ranges() -> list[_Range]:
    header = _UNQUOTED_PROFILE.sub(r'\1"\2"', request.headers.get("Accept", ""))
    items = ((*parse_options_header(item), q) for item, q in parse_accept_header(header))
    return [
        _Range(media_type.lower(), q, parameters.get("profile", "").split())
        for media_type, parameters, q in items
    ]


def accepted() -> dict[str, float]:
    """Without parameters, such as JSON-LD's profile, with which Werkzeug would match nothing."""
    return {one.media_type: one.quality for one in sorted(_ranges(), key=lambda one: one.quality)}


def choose(offers: Mapping[str, str]) -> str:
    """The name of one of these media types, by `?format=` or else by Accept. The first is the default."""
    if "format" in request.args:
        if request.args["format"] not in offers:
            abort(400, _("The formats are %(names)s.", names=", ".join(offers)))
        return request.args["format"]
    asked = accepted()
    if not asked:
        return next(iter(offers))
    meant = {_ALSO_KNOWN_AS[alias]: q for alias, q in asked.items() if alias in _ALSO_KNOWN_AS}
    best = MIMEAccept((meant | asked).items()).best_match(offers.values())
    if best is None:
        abort(406, _("This is to be had as %(names)s.", names=", ".join(offers.values())))
    return next(name for name, media_type in offers.items() if media_type == best)


def profile(media_type: str) -> Profile:
    """By `?profile=`, or else by Accept if this is a syntax of RDF. The first is the default."""
    if "profile" in request.args:
        if request.args["profile"] not in PROFILES:
            abort(400, _("The profiles are %(names)s.", names=", ".join(PROFILES)))
        return Profile(request.args["profile"])
    is_rdf = media_type in RDF.values()
    return accepted_profile(media_type, PROFILES if is_rdf else ())


def wished_profile(media_type: str, offered: Collection[str]) -> Profile:
    """For the catalog and the home page, which pass over a profile that they don't have."""
    named = request.args.get("profile", "")
    return Profile(named) if named in offered else accepted_profile(media_type, offered)


def accepted_profile(media_type: str, offered: Collection[str]) -> Profile:
    """Any other profile, such as JSON-LD's own, is a wish that may be passed over (RFC 6906)."""
    ranges = [one for one in _ranges() if one.quality and one.covers(media_type)]
    for one in sorted(ranges, key=lambda one: (-one.quality, not one.profiles)):
        if not one.profiles:
            break
        for named in (_profile_named(given.strip("<>")) for given in one.profiles):
            if named.name in offered:
                return named
    return Profile(PROFILES[0])


def prefers(media_type: str, profile: str) -> bool:
    """Whether Accept's first choice for this media type names the profile, or a version of it."""
    ranges = [one for one in _ranges() if one.quality and one.covers(media_type)]
    best = max(ranges, key=lambda one: (one.quality, bool(one.profiles)), default=None)
    named = best.profiles if best else []
    return any(f"{given.strip('<>')}/".startswith(f"{profile}/") for given in named)


def _profile_named(given: str) -> Profile:
    """Whichever version of DCAT-AP is asked for, ours is given, so the reply names none."""
    flags = re.IGNORECASE | re.ASCII
    if re.fullmatch(_DCAT_AP_VERSIONS, given, flags):
        return Profile("dcat", _DCAT_AP)
    if re.fullmatch(_DCAT_AP_DE_VERSIONS, given, flags):
        return Profile("dcat-de", _DCAT_AP_DE)
    names = (name for name, iris in _PROFILE_IRIS.items() if re.fullmatch(iris, given, flags))
    return Profile(next(names, given), given)


class Page(NamedTuple):
    number: int
    size: int
    total: int

    @classmethod
    def requested(cls, size: int, total: int) -> Self:
        page = cls(request.args.get("page", 1, type=int), size, total)
        if not 1 <= page.number <= page.last:
            abort(404, _("The list ends at page %(last)s.", last=format_decimal(page.last)))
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

    def triples(self) -> list[Triple]:
        """In the terms of Hydra that CKAN's harvester follows."""
        here = iri(self.address(self.number))
        others = {
            HYDRA.first: 1,
            HYDRA.previous: self.number - 1,
            HYDRA.next: self.number + 1,
            HYDRA.last: self.last,
        }
        return [
            (here, terms.RDF.type, HYDRA.PagedCollection),
            (here, HYDRA.totalItems, integer(self.total)),
            *(
                (here, way, iri(self.address(n)))
                for way, n in others.items()
                if 1 <= n <= self.last
            ),
        ]
