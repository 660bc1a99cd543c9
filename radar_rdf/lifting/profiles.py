"""The three profiles of a record, their union, and what a site lays over them."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from radar_rdf.lifting import (
    dcat,
    record_profile,
    repository_dcat,
    repository_record,
    repository_schemaorg,
    schemaorg,
    tree,
)
from radar_rdf.lifting.repository_view import RepositoryView
from radar_rdf.lifting.tree import Tree
from radar_rdf.lifting.view import View
from radar_rdf.model.errors import UsageError
from radar_rdf.model.radar import DatasetRecord, RadarRecord
from radar_rdf.model.re3data import RepositoryRecord
from radar_rdf.model.record import Record
from radar_rdf.model.terms import DCAT, FOAF, RDF, Term, Triple, iri

PROFILES = ("all", "record", "dcat", "schemaorg")


class Overlay(NamedTuple):
    """Where a record is served. Nothing that is stored depends on it."""

    page: str
    catalog: str
    """The IRI of the site's catalog."""
    catalog_name: str
    home: str


def lift(record: Record, profile: str = "all", overlay: Overlay | None = None) -> list[Triple]:
    """Each triple once, grouped by subject, in an order that depends on the record alone."""
    if profile not in PROFILES:
        raise UsageError(f'there is no profile "{profile}": use {", ".join(PROFILES)}')
    lifter = _lifter(record)
    graph: list[Triple] = []
    if profile in ("all", "record"):
        graph += lifter.record()
    if profile in ("all", "dcat"):
        graph += lifter.dcat()
        if overlay:
            graph.append((lifter.subject, DCAT.landingPage, iri(overlay.page)))
            graph.append((iri(overlay.page), RDF.type, FOAF.Document))
        if overlay and isinstance(record, DatasetRecord):
            graph.append((iri(overlay.catalog), DCAT.dataset, lifter.subject))
    if profile in ("all", "schemaorg"):
        graph += tree.triples(_laid_over(lifter.schemaorg(), overlay))
    return grouped(graph)


def record_triples(record: Record) -> list[Triple]:
    """The `record` profile for checking, in any order and perhaps with repeats."""
    return _lifter(record).record()


def record_then_views(record: Record) -> tuple[list[Triple], Callable[[], list[Triple]]]:
    """As `record_triples`, with a way to get the other two profiles if the check is passed."""
    lifter = _lifter(record)
    return lifter.record(), lambda: [*lifter.dcat(), *tree.triples(lifter.schemaorg())]


def schemaorg_document(record: Record, overlay: Overlay | None = None) -> Tree:
    """The `schemaorg` profile as nested JSON-LD."""
    return tree.document(_laid_over(_lifter(record).schemaorg(), overlay))


class _Lifter(NamedTuple):
    subject: Term
    """What the views describe."""
    record: Callable[[], list[Triple]]
    dcat: Callable[[], list[Triple]]
    schemaorg: Callable[[], Tree]


def _lifter(record: Record) -> _Lifter:
    if isinstance(record, RepositoryRecord):
        repository = RepositoryView(record)
        return _Lifter(
            repository.subject,
            partial(repository_record.triples, repository),
            partial(repository_dcat.triples, repository),
            partial(repository_schemaorg.tree, repository),
        )
    if not isinstance(record, RadarRecord):
        raise TypeError(record)
    view = View(record)
    return _Lifter(
        view.root,
        partial(record_profile.triples, view),
        partial(dcat.triples, view),
        partial(schemaorg.tree, view),
    )


def _laid_over(described: Tree, overlay: Overlay | None) -> Tree:
    if overlay and described["@type"] != "DataCatalog":  # whose url is the repository's own
        described["url"] = overlay.page
    if overlay and described["@type"] == "Dataset":
        catalog = [("name", overlay.catalog_name), ("url", overlay.home)]
        described["includedInDataCatalog"] = tree.node(overlay.catalog, "DataCatalog", catalog)
    return described


def grouped(graph: list[Triple]) -> list[Triple]:
    subjects: dict[Term, dict[Term, list[Triple]]] = {}
    for triple in dict.fromkeys(graph):
        subjects.setdefault(triple[0], {}).setdefault(triple[1], []).append(triple)
    return [t for predicates in subjects.values() for same in predicates.values() for t in same]
