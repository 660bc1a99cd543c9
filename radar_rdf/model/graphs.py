"""Triples to and from rdflib, for the Python API and pyshacl."""

from collections.abc import Iterable

from rdflib import BNode, Graph, Literal, URIRef
from rdflib.term import Node

from radar_rdf.model.terms import (
    PREFIXES,
    Term,
    Triple,
    datatype_of,
    iri,
    is_blank,
    is_iri,
    language_of,
    literal,
    text_of,
)


def to_graph(triples: Iterable[Triple], *, normalise: bool = True) -> Graph:
    """rdflib's parsers normalise literals, so that 49.0100 becomes 49.01."""

    def node(term: Term) -> Node:
        if is_iri(term):
            return URIRef(text_of(term))
        if is_blank(term):
            return BNode(term.removeprefix("_:"))
        datatype = datatype_of(term)
        return Literal(
            text_of(term), language_of(term), datatype and text_of(datatype), normalize=normalise
        )

    graph = Graph(bind_namespaces="none")
    for prefix, namespace in PREFIXES.items():
        graph.bind(prefix, namespace.base)
    for subject, predicate, value in triples:
        graph.add((node(subject), node(predicate), node(value)))
    return graph


def from_rdflib(node: Node) -> Term:
    if not isinstance(node, Literal):
        return f"_:{node}" if isinstance(node, BNode) else iri(str(node))
    if node.language:
        return f"{literal(str(node))}@{node.language}"
    return literal(str(node), iri(node.datatype) if node.datatype else None)
