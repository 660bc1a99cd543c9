"""The profiles of a record. `all` is the union of `record`, `dcat` and `schemaorg`."""

from typing import Any

from radar_rdf.mappings import dcat, dcat_de, engine, record, schemaorg
from radar_rdf.mappings.engine import REVERSE, Address, InLanguage, Tree
from radar_rdf.mappings.tables import listed
from radar_rdf.model.description import Description
from radar_rdf.model.errors import UsageError
from radar_rdf.model.findings import Finding
from radar_rdf.model.terms import RDF, SCHEMA, XSD, Term, Triple, iri, literal, tagged

PROFILES = ("all", "record", "dcat", "schemaorg", "dcat-de")
VIEWS = (dcat.MAPPING, schemaorg.MAPPING, dcat_de.MAPPING)
_DCAT_MAPPINGS = {"all": dcat.MAPPING, "dcat": dcat.MAPPING, "dcat-de": dcat_de.MAPPING}


def lift(description: Description, profile: str = "all") -> list[Triple]:
    """Each triple once, grouped by subject, in an order that depends on the record alone."""
    if profile not in PROFILES:
        raise UsageError(f'there is no profile "{profile}": use {", ".join(PROFILES)}')
    graph = record.triples(description.record) if profile in ("all", "record") else []
    return grouped(graph + view_triples(description, profile))


def shortfalls(description: Description, profile: str) -> list[Finding]:
    """What the profile wants, and a valid record may lack."""
    return dcat_de.findings(description) if profile == "dcat-de" else []


def view_triples(description: Description, profile: str = "all") -> list[Triple]:
    """Those beside `record`, in any order and perhaps with repeats."""
    graph: list[Triple] = []
    if mapping := _DCAT_MAPPINGS.get(profile):
        table, node = mapping.table_for(description), iri(description.record.iri)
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
    """The context is inline, so that no reader has to fetch one.

    It makes addresses of a property's strings, unless some of them are text.
    """
    addresses: set[str] = set()
    texts: set[str] = set()
    has_languages = False
    pending = [tree]
    for node in pending:
        for name, values in node.items():
            for value in values if type(values) is list else (values,):
                if type(value) is dict:
                    pending.append(value)
                else:
                    (addresses if type(value) is Address else texts).add(name)
                    has_languages |= type(value) is InLanguage
    mixed = addresses & texts
    links = {name: {"@type": "@id"} for name in sorted(addresses - mixed)}
    body = _as_nodes(tree, mixed) if mixed or has_languages else tree
    return {"@context": {"@vocab": SCHEMA.base, **links}, **body}


def _as_nodes(value: Any, names: set[str], name: str = "") -> Any:  # noqa: ANN401 - any JSON
    """A copy, in which each address under one of these names is a node, and each tag is said."""
    if type(value) is dict:
        return {key: _as_nodes(inner, names, key) for key, inner in value.items()}
    if type(value) is list:
        return [_as_nodes(inner, names, name) for inner in value]
    if type(value) is InLanguage:
        return {"@value": str(value), "@language": value.language}
    return {"@id": value} if type(value) is Address and name in names else value


def tree_triples(tree: Tree, graph: list[Triple]) -> list[Triple]:
    """Adds them to a graph."""
    subject = iri(tree["@id"])
    if "@type" in tree:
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
                graph.append((subject, predicate, _leaf_term(value)))
    for name, others in tree.get(REVERSE, {}).items():
        for other in listed(others):
            graph.append((iri(other["@id"]), getattr(SCHEMA, name), subject))
            tree_triples(other, graph)
    return graph


def _leaf_term(value: str | bool) -> Term:  # noqa: FBT001 - a value, not a flag
    if type(value) is str:
        return literal(value)
    if isinstance(value, bool):
        return literal(str(value).lower(), XSD.boolean)
    return tagged(value, value.language) if type(value) is InLanguage else iri(value)
