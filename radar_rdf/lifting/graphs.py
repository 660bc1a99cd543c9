"""The way to and from rdflib, for the Python API and pyshacl."""

from collections.abc import Iterable

from rdflib import Graph, Literal, URIRef

from radar_rdf.model.terms import PREFIXES, Term, Triple, datatype_of, is_iri, language_of, text_of


def to_rdflib(term: Term) -> URIRef | Literal:
    if is_iri(term):
        return URIRef(text_of(term))
    datatype = datatype_of(term)
    return Literal(text_of(term), language_of(term), datatype and URIRef(text_of(datatype)))


def to_graph(triples: Iterable[Triple]) -> Graph:
    graph = Graph(bind_namespaces="none")
    for prefix, namespace in PREFIXES.items():
        graph.bind(prefix, namespace.base)
    for subject, predicate, value in triples:
        graph.add((to_rdflib(subject), to_rdflib(predicate), to_rdflib(value)))
    return graph
