"""The functions of the Python API."""

import os
import warnings
from collections.abc import Iterable, Iterator
from itertools import chain

from rdflib import Graph

from radar_rdf.mappings import profiles
from radar_rdf.model.errors import ReadError
from radar_rdf.model.findings import Finding, fails
from radar_rdf.model.graphs import to_graph
from radar_rdf.model.record import Record
from radar_rdf.model.terms import Triple
from radar_rdf.reading.sources import Batch, Source
from radar_rdf.schemas import describe
from radar_rdf.store.overlay import SiteIdentity
from radar_rdf.validation import batches
from radar_rdf.validation.batches import Report
from radar_rdf.validation.policy import Policy
from radar_rdf.workers import Workers


def read(*sources: Source, schema: str | None = None) -> list[Record]:
    """The records in some files, folders or bytes, valid or not.

    Raises ReadError for the first file that can't be read at all.
    """
    return list(_readable(Batch(sources, schema)))


def lift(
    *sources: Source,
    profile: str = "all",
    schema: str | None = None,
    site_publisher: str | None = None,
    contact_email: str | None = None,
    contributor_id: str | None = None,
) -> Graph:
    """The RDF of some records: `record`, `dcat`, `schemaorg`, or `all` three, or `dcat-de`.

    The settings are for `dcat-de`, which gives a Python warning for what a record lacks.
    It does not validate. Raises ReadError as `read` does.
    """
    given = {
        "site_publisher": site_publisher,
        "contact_email": contact_email,
        "contributor_id": contributor_id,
    }
    site = SiteIdentity.for_dcat_de(given, profile)
    overlay = site.overlay("") if site else None

    def triples(record: Record) -> list[Triple]:
        description = describe(record, overlay)
        for finding in profiles.shortfalls(description, profile):
            warnings.warn(str(finding), stacklevel=1)
        return profiles.lift(description, profile)

    return to_graph(chain.from_iterable(map(triples, _readable(Batch(sources, schema)))))


def validate(
    *sources: Source,
    schema: str | None = None,
    draft: bool = False,
    ignore: Iterable[str] = (),
    shapes: Iterable[str | os.PathLike[str]] = (),
    engine: str = "auto",
) -> Report:
    """The findings for some records. A file that can't be read is one more finding."""
    policy = Policy.of(shapes, ignore, draft=draft, engine=engine)
    return batches.report_on(batches.validate(Batch(sources, schema), policy, Workers()))


def _readable(items: Iterable[Record | Finding]) -> Iterator[Record]:
    for item in items:
        if isinstance(item, Record):
            yield item
        elif fails(item):
            raise ReadError(item)
        else:  # a file in a folder that may hold no record at all
            warnings.warn(str(item), stacklevel=3)
