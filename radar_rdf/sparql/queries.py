"""A query on its way to a store, and what comes back."""

from http import HTTPStatus
from typing import NamedTuple, Self

from radar_rdf.model.errors import RadarRdfError
from radar_rdf.settings import Settings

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


class QueryError(RadarRdfError):
    """A query was refused or stopped."""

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
