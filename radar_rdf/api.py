"""The functions of the Python API."""

from collections.abc import Iterable, Iterator
from itertools import chain

from rdflib import Graph

from radar_rdf.lifting import profiles
from radar_rdf.lifting.graphs import to_graph
from radar_rdf.model.errors import ReadError
from radar_rdf.model.findings import Finding
from radar_rdf.model.record import Record
from radar_rdf.reading.sources import Batch, Source
from radar_rdf.validation import checking
from radar_rdf.validation.checking import Report


def read(*sources: Source, schema: str | None = None) -> list[Record]:
    """The records in some files, folders or bytes, valid or not.

    Raises ReadError for the first file that can't be read at all.
    """
    return list(_readable(Batch(sources, schema)))


def lift(*sources: Source, profile: str = "all", schema: str | None = None) -> Graph:
    """The RDF of some records: `record`, `dcat`, `schemaorg`, or `all` three.

    It does not validate. Raises ReadError as `read` does.
    """
    records = _readable(Batch(sources, schema))
    return to_graph(chain.from_iterable(profiles.lift(record, profile) for record in records))


def validate(*sources: Source, schema: str | None = None) -> Report:
    """The findings for some records. A file that can't be read is one more finding."""
    return checking.validate(Batch(sources, schema))


def _readable(items: Iterable[Record | Finding]) -> Iterator[Record]:
    for item in items:
        if isinstance(item, Finding):
            raise ReadError(item)
        yield item
