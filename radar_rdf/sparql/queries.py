"""A query, the stores that it can go to, and its answer or error."""

import hashlib
import re
from dataclasses import dataclass, field
from enum import Enum, auto
from http import HTTPStatus
from typing import NamedTuple, Self

from radar_rdf.model.errors import RadarRdfError, UsageError
from radar_rdf.settings import SETTINGS, Settings

JSON_RESULTS = "application/sparql-results+json"
SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
TURTLE = "text/turtle"


class Query(NamedTuple):
    text: str
    results_type: str = JSON_RESULTS
    """The media type for the answer, if the query turns out to be SELECT or ASK."""
    graph_type: str = TURTLE
    """The same, for CONSTRUCT and DESCRIBE."""
    default_graphs: tuple[str, ...] = ()
    named_graphs: tuple[str, ...] = ()
    table_rows: int | None = None
    """Asks for a table of at most this many rows, in place of a document."""

    @property
    def names_graphs(self) -> bool:
        return bool(self.default_graphs or self.named_graphs)


class Cell(NamedTuple):
    text: str = ""
    is_iri: bool = False
    number: float | None = None


class Table(NamedTuple):
    columns: list[str]
    rows: list[list[Cell]]
    is_whole: bool
    is_graph: bool


class Answer(NamedTuple):
    media_type: str = ""
    body: bytes = b""
    table: Table | None = None
    notice: str = ""
    """Why the answer may not be the catalog's whole one."""


class Limits(NamedTuple):
    seconds: float
    result_bytes: int
    memory_bytes: int

    @classmethod
    def of(cls, settings: Settings) -> Self:
        return cls(settings.query_timeout, settings.max_result_bytes, settings.max_query_memory)


class Place(NamedTuple):
    """A word of a query. Lines and columns count from 1."""

    line: int
    column: int
    length: int


class Fault(Enum):
    """What is wrong at the place of a syntax error."""

    UNDECLARED_PREFIX = auto()
    BROKEN_RULE = auto()
    EARLY_END = auto()
    UNEXPECTED_WORD = auto()


class QueryError(RadarRdfError):
    """A query was refused or stopped."""

    fault: Fault | None = None

    def __init__(
        self, status: HTTPStatus, message: str, place: Place | None = None, excerpt: str = ""
    ) -> None:
        super().__init__(status, message, place, excerpt)
        self.status = status
        self.message = message
        self.place = place
        self.excerpt = excerpt

    def __str__(self) -> str:
        return f"{self.message}\n{self.excerpt}".rstrip()


class DamagedError(QueryError):
    """The embedded store's files can't be read."""


def too_long(limit: int) -> QueryError:
    message = f"the query is over {limit:,} characters (max_query_length)"
    return QueryError(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, message)


def too_large(limit: int) -> QueryError:
    message = f"the result is over {limit:,} bytes (max_result_bytes): add a LIMIT"
    return QueryError(HTTPStatus.UNPROCESSABLE_ENTITY, message)


def too_slow(seconds: float) -> QueryError:
    message = f"the query was stopped after {seconds:g} seconds (query_timeout)"
    return QueryError(HTTPStatus.GATEWAY_TIMEOUT, message)


class Snapshot(NamedTuple):
    folder: str
    stamp: int
    """Tells a rebuilt snapshot from the damaged one that had its name."""


@dataclass(frozen=True)
class RemoteServer:
    query_address: str
    update_address: str
    graph: str
    auth: str
    user: str = field(repr=False)
    password: str = field(repr=False)
    token: str = field(default="", repr=False)

    def __post_init__(self) -> None:
        if self.token and not re.fullmatch(r"[ -~]+", self.token):
            raise UsageError(
                f"{SETTINGS['sparql_token'].variable} has a line break, or another character"
                " that a header can't hold"
            )

    @classmethod
    def of(cls, settings: Settings) -> Self | None:
        if settings.sparql_endpoint is None:
            return None
        return cls(
            settings.sparql_endpoint,
            settings.sparql_update_endpoint or settings.sparql_endpoint,
            settings.sparql_graph,
            settings.sparql_auth,
            settings.sparql_user or "",
            settings.sparql_password or "",
            (settings.sparql_token or "") if settings.sparql_auth == "bearer" else "",
        )

    @property
    def credentials(self) -> tuple[str, str]:
        return self.user, self.password

    @property
    def key(self) -> str:
        """Names its position in the store. Hashed, since an address may carry an access key.

        A position under "sync" is not trusted: it is from when Virtuoso could get literals wrong.
        """
        return "graph " + hashlib.sha256(f"{self.query_address} {self.graph}".encode()).hexdigest()

    def require_credentials(self) -> None:
        """For updates. A site only queries, and may do without."""
        variable = SETTINGS["sparql_token"].variable
        if self.auth == "bearer" and not self.token.strip():
            raise UsageError(f"sparql_auth is bearer, but there is no token: set {variable}")
