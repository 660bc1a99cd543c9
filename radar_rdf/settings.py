"""The settings of a site. This table gives the flags, the environment variables and the docs."""

import math
import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import NamedTuple, TypeVar

from radar_rdf.model.errors import UsageError
from radar_rdf.model.findings import quoted
from radar_rdf.model.identifiers import is_address

T = TypeVar("T")


def _seconds(text: str) -> float:
    number = float(text)
    if not 0 < number < math.inf:
        raise ValueError
    return number


def _count(text: str) -> int:
    if int(text) < 1:
        raise ValueError
    return int(text)


def _base_url(text: str) -> str:
    if not (text.startswith("http") and is_address(text)) or "?" in text or "#" in text:
        raise ValueError
    return text.rstrip("/")


def _pattern(text: str) -> str:
    if "{identifier}" not in text or not is_address(text.replace("{identifier}", "x")):
        raise ValueError
    return text


class Kind(NamedTuple):
    metavar: str
    parse: Callable[[str], object]
    expected: str


_TEXT = Kind("TEXT", str, "text")
_FOLDER = Kind("DIR", Path, "a path")
_FILE = Kind("FILE", Path, "a path")
_SECONDS = Kind("SECONDS", _seconds, "a number of seconds above 0")
_COUNT = Kind("N", _count, "a whole number above 0")
_PATTERN = Kind("URL", _pattern, "an address with {identifier} in it")
_BASE_URL = Kind("URL", _base_url, "an http or https address with no ? or #")


def _setting(default: T, kind: Kind, description: str) -> T:
    return field(default=default, metadata={"kind": kind, "description": description})


@dataclass(frozen=True, kw_only=True)
class Settings:
    # fmt: off
    store:            Path       = _setting(Path("radar-store"),               _FOLDER,   "The folder that holds the catalog.")  # noqa: RUF009
    base_url:         str | None = _setting(None,                              _BASE_URL, "The site's public address. Without it, links follow the request.")
    repository:       Path | None = _setting(None,                             _FILE,     "A re3data record that describes the site. It gives the next three, unless they are set.")  # noqa: RUF009
    site_name:        str        = _setting("Unnamed repository",              _TEXT,     "The repository's name.")
    site_description: str        = _setting("No description has been set.",    _TEXT,     "A sentence or two about the repository.")
    site_publisher:   str        = _setting("No publisher has been set",       _TEXT,     "The institution that runs the repository.")
    data_url:         str | None = _setting(None,                              _PATTERN,  "Where a dataset's files are, with {identifier} in it. Without it, a page links to the DOI or handle.")
    templates:        Path | None = _setting(None,                             _FOLDER,   "A folder of templates, and a static/ in it, that take the place of ours.")  # noqa: RUF009
    page_cache_bytes: int        = _setting(150_000_000,                       _COUNT,    "How much memory the most recently served landing pages may take.")
    query_timeout:    float      = _setting(10.0,                              _SECONDS,  "How long a SPARQL query may run.")
    max_queries:      int        = _setting(4,                                 _COUNT,    "How many SPARQL queries may run at once.")
    max_result_bytes: int        = _setting(50_000_000,                        _COUNT,    "How large a query's result may be.")
    # fmt: on

    @classmethod
    def resolve(cls, given: Mapping[str, object]) -> "Settings":
        """What was given, else what the environment has, else the default."""
        if unknown := sorted(given.keys() - SETTINGS.keys()):
            raise UsageError(f"there is no setting {unknown[0]}: use {', '.join(SETTINGS)}")
        values = {}
        for name, setting in SETTINGS.items():
            if given.get(name) is not None:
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

    def parse(self, text: str, origin: str) -> object:
        try:
            return self.kind.parse(text)
        except ValueError:
            raise UsageError(f"{origin} must be {self.kind.expected}, not {quoted(text)}") from None


SETTINGS = {row.name: Setting(row.name, row.default, **row.metadata) for row in fields(Settings)}
