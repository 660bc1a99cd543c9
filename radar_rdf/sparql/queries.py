"""A query on its way to a store, and what comes back."""

from http import HTTPStatus
from typing import NamedTuple

from radar_rdf.model.errors import RadarRdfError


class Query(NamedTuple):
    text: str
    results_type: str = "application/sparql-results+json"
    """The media type for the answer, if the query turns out to be SELECT or ASK."""
    graph_type: str = "text/turtle"
    """The same, for CONSTRUCT and DESCRIBE."""


class Answer(NamedTuple):
    media_type: str
    body: bytes


class Limits(NamedTuple):
    seconds: float
    result_bytes: int
    at_once: int


class QueryError(RadarRdfError):
    """A query was refused or stopped."""

    def __init__(self, status: HTTPStatus, message: str) -> None:
        super().__init__(status, message)
        self.status = status
        self.message = message

    def __str__(self) -> str:
        return self.message
