"""The three profiles of a record, and their union."""

from functools import cache

from radar_rdf.mappings import dcat, engine, record, schemaorg
from radar_rdf.mappings.engine import Tree
from radar_rdf.mappings.tables import Crosswalk, Does, rows_in
from radar_rdf.model.description import Description
from radar_rdf.model.errors import UsageError
from radar_rdf.model.terms import RDF, SCHEMA, Term, Triple, iri, literal, text_of

PROFILES = ("all", "record", "dcat", "schemaorg")
VIEWS = (dcat.MAPPING, schemaorg.MAPPING)


def lift(description: Description, profile: str = "all") -> list[Triple]:
    """Each triple once, grouped by subject, in an order that depends on the record alone."""
    if profile not in PROFILES:
        raise UsageError(f'there is no profile "{profile}": use {", ".join(PROFILES)}')
    graph = record.triples(description.record) if profile in ("all", "record") else []
    return grouped(graph + view_triples(description, profile))


def view_triples(description: Description, profile: str = "all") -> list[Triple]:
    """Those of `dcat`, `schemaorg` or both, in any order and perhaps with repeats."""
    graph: list[Triple] = []
    if profile in ("all", "dcat"):
        table, node = dcat.MAPPING.table_for(description), iri(description.record.iri)
        engine.add_triples(graph, table, description, node, description)
    if profile in ("all", "schemaorg"):
        tree_triples(schemaorg_tree(description), graph)
    return graph


def grouped(graph: list[Triple]) -> list[Triple]:
    subjects: dict[Term, dict[Term, list[Triple]]] = {}
    for triple in dict.fromkeys(graph):
        predicates = subjects.get(triple[0])
        if predicates is None:
            subjects[triple[0]] = {triple[1]: [triple]}
        elif triple[1] in predicates:
            predicates[triple[1]].append(triple)
        else:
            predicates[triple[1]] = [triple]
    return [t for predicates in subjects.values() for same in predicates.values() for t in same]


def schemaorg_tree(description: Description) -> Tree:
    """The `schemaorg` profile as nested JSON-LD, without its context."""
    table = schemaorg.MAPPING.table_for(description)
    return engine.tree(table, description, description.record.subject, description)


def with_context(tree: Tree) -> Tree:
    """The context is inline, so that no reader has to fetch one."""
    used: set[str] = set()
    pending: list[object] = [tree]
    for value in pending:
        if isinstance(value, dict):
            used.update(value)
            pending += value.values()
        elif isinstance(value, list):
            pending += value
    links = {name: {"@type": "@id"} for name in sorted(used & _link_names())}
    return {"@context": {"@vocab": SCHEMA.base, **links}, **tree}


def tree_triples(tree: Tree, graph: list[Triple]) -> list[Triple]:
    """Adds them to a graph."""
    subject, links = iri(tree["@id"]), _link_names()
    graph.append((subject, RDF.type, getattr(SCHEMA, tree["@type"])))
    for name, values in tree.items():
        if name[0] == "@":
            continue
        predicate = getattr(SCHEMA, name)
        for value in values if type(values) is list else (values,):
            if type(value) is dict:
                graph.append((subject, predicate, iri(value["@id"])))
                tree_triples(value, graph)
            else:
                graph.append((subject, predicate, iri(value) if name in links else literal(value)))
    return graph


@cache
def _link_names() -> frozenset[str]:
    """The properties of schema.org whose strings are addresses."""
    terms: list[Term] = []
    for table in schemaorg.MAPPING.tables.values():
        for row in rows_in(table):
            if row.does is Does.LINK and row.term and not row.table:
                terms += (
                    row.term.by_value().values() if isinstance(row.term, Crosswalk) else [row.term]
                )
    return frozenset(text_of(term).removeprefix(SCHEMA.base) for term in terms)
