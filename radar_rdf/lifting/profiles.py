"""The three profiles of a record, their union, and what a site lays over them."""

from typing import NamedTuple

from radar_rdf.lifting import dcat, record_profile, schemaorg, tree
from radar_rdf.lifting.tree import Tree
from radar_rdf.lifting.view import View
from radar_rdf.model.errors import UsageError
from radar_rdf.model.record import Record
from radar_rdf.model.terms import DCAT, FOAF, RDF, Term, Triple, iri

PROFILES = ("all", "record", "dcat", "schemaorg")


class Overlay(NamedTuple):
    """Where a record is served. Nothing that is stored depends on it."""

    page: str
    catalog: str
    catalog_name: str


def lift(record: Record, profile: str = "all", overlay: Overlay | None = None) -> list[Triple]:
    """Each triple once, grouped by subject, in an order that depends on the record alone."""
    if profile not in PROFILES:
        raise UsageError(f'there is no profile "{profile}": use {", ".join(PROFILES)}')
    view = View(record)
    graph: list[Triple] = []
    if profile in ("all", "record"):
        graph += record_profile.triples(view)
    if profile in ("all", "dcat"):
        graph += dcat.triples(view)
        if overlay:
            graph.append((view.dataset, DCAT.landingPage, iri(overlay.page)))
            graph.append((iri(overlay.page), RDF.type, FOAF.Document))
    if profile in ("all", "schemaorg"):
        graph += tree.triples(_schemaorg_tree(view, overlay))
    return _grouped(graph)


def schemaorg_document(record: Record, overlay: Overlay | None = None) -> Tree:
    """The `schemaorg` profile as nested JSON-LD."""
    return tree.document(_schemaorg_tree(View(record), overlay))


def _schemaorg_tree(view: View, overlay: Overlay | None) -> Tree:
    dataset = schemaorg.tree(view)
    if overlay:
        catalog = [("name", overlay.catalog_name), ("url", overlay.catalog)]
        dataset["url"] = overlay.page
        dataset["includedInDataCatalog"] = tree.node(overlay.catalog, "DataCatalog", catalog)
    return dataset


def _grouped(graph: list[Triple]) -> list[Triple]:
    subjects: dict[Term, dict[Term, list[Triple]]] = {}
    for triple in dict.fromkeys(graph):
        subjects.setdefault(triple[0], {}).setdefault(triple[1], []).append(triple)
    return [t for predicates in subjects.values() for same in predicates.values() for t in same]
