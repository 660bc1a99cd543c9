"""The settings of a site. This table gives the flags, the environment variables and the docs."""

import math
import os
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import NamedTuple, TypeVar
from urllib.parse import urlsplit

import pyoxigraph

from radar_rdf.model.entities import can_be_opened
from radar_rdf.model.errors import UsageError
from radar_rdf.model.findings import quoted
from radar_rdf.model.identifiers import is_address
from radar_rdf.model.markup import NOT_IN_XML
from radar_rdf.model.terms import GERMAN_CONTRIBUTORS

T = TypeVar("T")


def _text(text: str) -> str:
    if NOT_IN_XML.search(text):
        raise ValueError
    return text


def _seconds(text: str) -> float:
    number = float(text)
    if not 0 < number < math.inf:
        raise ValueError
    return number


def _count(text: str) -> int:
    if int(text) < 1:
        raise ValueError
    return int(text)


def _count_or_zero(text: str) -> int:
    if int(text) < 0:
        raise ValueError
    return int(text)


def _yes_or_no(text: str) -> bool:
    if text.lower() not in ("yes", "true", "1", "no", "false", "0"):
        raise ValueError
    return text.lower() in ("yes", "true", "1")


def _base_url(text: str) -> str:
    if not (text.startswith("http") and is_address(text)) or "?" in text or "#" in text:
        raise ValueError
    return text.rstrip("/")


def _pattern(text: str) -> str:
    if "{identifier}" not in text or not can_be_opened(text.replace("{identifier}", "x")):
        raise ValueError
    return text


def _endpoint(text: str) -> str:
    parts = urlsplit(text)
    if parts.scheme not in ("http", "https") or "@" in parts.netloc or not is_address(text):
        raise ValueError
    return text


def _iri(text: str) -> str:
    return pyoxigraph.NamedNode(text).value


def _contributor_id(text: str) -> str:
    name = re.sub(r"^https?://(www\.)?dcat-ap\.de/def/contributors/", "", text)
    if not re.fullmatch(r"[\w-]+", name):
        raise ValueError
    return GERMAN_CONTRIBUTORS.base + name


def _media_type(text: str) -> str:
    if not re.fullmatch(r"[a-z]+/[a-z0-9][a-z0-9.+_-]*", text.lower()):
        raise ValueError
    return text.lower()


def _email(text: str) -> str:
    if not re.fullmatch(r"[\w.+'=-]+@[\w-]+(\.[\w-]+)+", text):
        raise ValueError
    return text


class Kind(NamedTuple):
    metavar: str
    parse: Callable[[str], object]
    expected: str


def _one_of(*choices: str) -> Kind:
    return Kind("|".join(choices), lambda text: choices[choices.index(text)], " or ".join(choices))


_TEXT = Kind("TEXT", _text, "text with no control character")
_FOLDER = Kind("DIR", Path, "a path")
_FILE = Kind("FILE", Path, "a path")
_SECONDS = Kind("SECONDS", _seconds, "a number of seconds above 0")
_COUNT = Kind("N", _count, "a whole number above 0")
_COUNT_OR_ZERO = Kind("N", _count_or_zero, "a whole number, 0 or above")
_YES_OR_NO = Kind("yes|no", _yes_or_no, "yes or no")
_PATTERN = Kind("URL", _pattern, "an address with {identifier} in it")
_BASE_URL = Kind("URL", _base_url, "an http or https address with no ? or #")
_ENDPOINT = Kind("URL", _endpoint, "an http or https address with no user or password in it")
_IRI = Kind("IRI", _iri, "an absolute IRI")
_MEDIA_TYPE = Kind("TYPE", _media_type, "a media type, such as application/zip")
_EMAIL = Kind("ADDRESS", _email, "an e-mail address")
_CONTRIBUTOR = Kind("IRI", _contributor_id, f"{GERMAN_CONTRIBUTORS.base} and a name, or that name")
_ACCESS = _one_of("public", "restricted")
_AUTH = _one_of("basic", "digest", "bearer")
_SECRET = Kind("SECRET", str, "text")


def _setting(default: T, kind: Kind, description: str) -> T:
    metadata = {"kind": kind, "description": description}
    return field(default=default, repr=kind is not _SECRET, metadata=metadata)


@dataclass(frozen=True, kw_only=True)
class Settings:
    # fmt: off
    store:            Path       = _setting(Path("radar-store"),               _FOLDER,   "The folder that holds the catalog.")  # noqa: RUF009
    base_url:         str | None = _setting(None,                              _BASE_URL, "The site's public address. Without it, links follow the request.")
    proxy_strips_prefix: bool | None = _setting(None,                          _YES_OR_NO, "Whether a reverse proxy takes the path of base_url off each request. Needed only if that path is also a route.")
    trusted_proxies:  int        = _setting(0,                                 _COUNT_OR_ZERO, "How many reverse proxies in a row add to X-Forwarded-For, which then gives a client's address.")
    repository:       Path | None = _setting(None,                             _FILE,     "A re3data record that describes the site. It gives the next three, unless they are set.")  # noqa: RUF009
    site_name:        str        = _setting("Unnamed repository",              _TEXT,     "The repository's name.")
    site_description: str        = _setting("No description has been set.",    _TEXT,     "A sentence or two about the repository.")
    site_publisher:   str        = _setting("No publisher has been set",       _TEXT,     "The institution that runs the repository.")
    contact_email:    str | None = _setting(None,                              _EMAIL,    "The address at which harvesters and portals can reach whoever runs the site.")
    contributor_id:   str | None = _setting(None,                              _CONTRIBUTOR, "The id that GovData has given the site, for the dcat-de profile.")
    data_url:         str | None = _setting(None,                              _PATTERN,  "The page that has a dataset's files, with {identifier} in it. Without it, a page links to the DOI or handle.")
    download_url:     str | None = _setting(None,                              _PATTERN,  "The address of a dataset's data itself, as one file, with {identifier} in it.")
    download_type:    str | None = _setting(None,                              _MEDIA_TYPE, "The media type of that file, such as application/x-tar.")
    access:           str | None = _setting(None,                              _ACCESS,   "Who can get the data of a record whose package does not say. Without it, nothing is stated.")
    templates:        Path | None = _setting(None,                             _FOLDER,   "A folder of templates, and a static/ in it, that take the place of ours.")  # noqa: RUF009
    page_cache_bytes: int        = _setting(150_000_000,                       _COUNT,    "How much memory the most recently served landing pages may take.")
    query_timeout:    float      = _setting(10.0,                              _SECONDS,  "How long a SPARQL query may run.")
    max_queries:      int        = _setting(4,                                 _COUNT,    "How many SPARQL queries may run at once.")
    max_queries_per_minute: int  = _setting(6_000,                             _COUNT_OR_ZERO, "How many SPARQL queries one client may send in a minute; 0 for no limit.")
    max_result_bytes: int        = _setting(50_000_000,                        _COUNT,    "How large a query's result may be.")
    max_query_length: int        = _setting(50_000,                            _COUNT,    "How many characters a query may have.")
    max_query_memory: int        = _setting(1_000_000_000,                     _COUNT,    "How many bytes of memory a query's process may take.")
    validate_page:    bool       = _setting(True,                              _YES_OR_NO, "Whether visitors can have a document checked at /validate.")  # noqa: FBT003
    max_upload_bytes: int        = _setting(5_000_000,                         _COUNT,    "How large a document sent to /validate may be.")
    validation_timeout: float    = _setting(10.0,                              _SECONDS,  "How long /validate may work on a document.")
    max_validations:  int        = _setting(2,                                 _COUNT,    "How many documents /validate may work on at once.")
    max_validations_per_minute: int = _setting(120,                            _COUNT_OR_ZERO, "How many documents one client may send to /validate in a minute; 0 for no limit.")
    max_validation_memory: int   = _setting(500_000_000,                       _COUNT,    "How many bytes of memory the process that checks a document may take.")
    sparql_endpoint:  str | None = _setting(None,                              _ENDPOINT, "An outside SPARQL server to query, in place of the embedded store.")
    sparql_update_endpoint: str | None = _setting(None,                        _ENDPOINT, "Where that server takes updates, if at another address.")
    sparql_graph:     str        = _setting("urn:radar-rdf:catalog",           _IRI,      "The graph on that server that holds the catalog, and nothing else.")
    sparql_auth:      str        = _setting("basic",                           _AUTH,     "How that server asks for credentials.")
    sparql_user:      str | None = _setting(None,                              _SECRET,   "The account on that server. Only from the environment.")
    sparql_password:  str | None = _setting(None,                              _SECRET,   "Its password. Only from the environment.")
    sparql_token:     str | None = _setting(None,                              _SECRET,   "Its token, with sparql_auth set to bearer. Only from the environment.")
    max_unpacked_bytes: int      = _setting(100_000_000_000,                   _COUNT,    "How large a compressed package may be once it is unpacked.")
    # fmt: on

    @classmethod
    def resolve(cls, given: Mapping[str, object]) -> "Settings":
        """What was given, else what the environment has, else the default."""
        if unknown := sorted(given.keys() - SETTINGS.keys()):
            raise UsageError(f"there is no setting {unknown[0]}: use {', '.join(SETTINGS)}")
        values = {}
        for name, setting in SETTINGS.items():
            if given.get(name) is not None:
                if setting.secret:
                    raise UsageError(f"{name} is read only from {setting.variable}")
                values[name] = setting.parse(str(given[name]), name)
            elif text := os.environ.get(setting.variable):
                values[name] = setting.parse(text, setting.variable)
        return cls(**values)  # type: ignore[arg-type]  # each was parsed to its field's type


class Setting(NamedTuple):
    name: str
    default: object
    kind: Kind
    description: str

    @property
    def flag(self) -> str:
        return "--" + self.name.replace("_", "-")

    @property
    def variable(self) -> str:
        return "RADAR_RDF_" + self.name.upper()

    @property
    def secret(self) -> bool:
        return self.kind is _SECRET

    def parse(self, text: str, origin: str) -> object:
        try:
            return self.kind.parse(text)
        except ValueError:
            may_hold_a_password = self.kind is _ENDPOINT
            found = "" if may_hold_a_password else f", not {quoted(text)}"
            raise UsageError(f"{origin} must be {self.kind.expected}{found}") from None


SETTINGS = {row.name: Setting(row.name, row.default, **row.metadata) for row in fields(Settings)}
