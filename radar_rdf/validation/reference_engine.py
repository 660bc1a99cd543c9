"""Validation through pyshacl."""

from functools import cache
from pathlib import Path

import pyshacl
from rdflib import SH, Graph, URIRef
from rdflib.term import Node

from radar_rdf.lifting.graphs import to_graph, to_rdflib
from radar_rdf.model.errors import RadarRdfError
from radar_rdf.model.terms import Term, Triple, iri
from radar_rdf.validation.results import Result


def check(triples: list[Triple], shapes: Path) -> list[Result]:
    _, report, _ = pyshacl.validate(to_graph(triples), shacl_graph=_parsed(shapes), inplace=True)
    if not isinstance(report, Graph):  # pyshacl returns its own failure in the report's place
        raise RadarRdfError(f"pyshacl could not apply {shapes.name}: {report}")
    # rdflib rewrites literals, 49.0100 as 49.01, so results are led back to our own terms.
    ours: dict[Node | None, Term] = {to_rdflib(value): value for _, _, value in triples}

    def named(result: Node, predicate: URIRef) -> Term:
        return iri(str(report.value(result, predicate)))

    def path(result: Node) -> Term | None:
        single = isinstance(report.value(result, SH.resultPath), URIRef)
        return named(result, SH.resultPath) if single else None

    def value(result: Node) -> Term | None:
        found = report.value(result, SH.value)
        return iri(str(found)) if isinstance(found, URIRef) else ours.get(found)

    return [
        Result(
            focus=named(result, SH.focusNode),
            path=path(result),
            value=value(result),
            component=named(result, SH.sourceConstraintComponent),
            severity=named(result, SH.resultSeverity),
            shape=named(result, SH.sourceShape),
        )
        for result in report.objects(None, SH.result)
    ]


@cache
def _parsed(shapes: Path) -> Graph:
    return Graph().parse(shapes, format="turtle")
