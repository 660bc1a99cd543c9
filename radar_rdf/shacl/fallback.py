"""Validation through pyshacl, for the shapes and values that the checker declines."""

import logging
import warnings
from collections.abc import Collection, Iterator
from contextlib import contextmanager

import pyshacl
import rdflib
from pyshacl.errors import ReportableRuntimeError
from rdflib import SH
from rdflib.term import Node

from radar_rdf.model.errors import UsageError
from radar_rdf.model.findings import ShaclResult
from radar_rdf.model.graphs import from_rdflib, to_graph
from radar_rdf.model.terms import Term
from radar_rdf.shacl.compiler import TARGETS
from radar_rdf.shacl.graph import Graph


@contextmanager
def _quietly() -> Iterator[None]:
    """rdflib logs a traceback for each ill-typed literal. That is the shapes' to report."""

    def has_no_traceback(entry: logging.LogRecord) -> bool:
        return entry.exc_info is None

    logger = logging.getLogger("rdflib.term")
    logger.addFilter(has_no_traceback)
    try:
        with warnings.catch_warnings():  # which is how it tells of a boolean
            warnings.filterwarnings("ignore", category=UserWarning, module="rdflib.term")
            yield
    finally:
        logger.removeFilter(has_no_traceback)


class Pyshacl:
    @_quietly()
    def __init__(self, name: str, shapes: Graph, only: Collection[Term] | None = None) -> None:
        """With `only`, the other shapes lose their targets, but can still be referred to."""
        self._name = name
        kept = (t for t in shapes.triples if only is None or t[0] in only or t[1] not in TARGETS)
        self._shapes = to_graph(kept, normalise=False)

    @_quietly()
    def check(self, graph: Graph) -> list[ShaclResult]:
        data = to_graph(graph.triples, normalise=False)
        try:
            _, report, _ = pyshacl.validate(
                data, shacl_graph=self._shapes, inplace=True, advanced=True
            )
        except Exception as error:  # noqa: BLE001 - a faulty shape can raise anything
            report = error.message if isinstance(error, ReportableRuntimeError) else error
        if not isinstance(report, rdflib.Graph):  # pyshacl also returns failures in its place
            cause = str(getattr(report, "message", report)).strip().partition("\n")[0]
            raise UsageError(f"{self._name}: pyshacl can't apply these shapes: {cause}")
        return [_result(report, node) for node in report.objects(None, SH.result)]

    @_quietly()
    def sparql_targets_match(self, shape: Term, graph: Graph) -> bool:
        data = to_graph(graph.triples, normalise=False)
        [found] = (
            s for s in pyshacl.ShapesGraph(self._shapes).shapes if from_rdflib(s.node) == shape
        )
        found.set_advanced(True)
        return bool(found.focus_nodes(data))


def _result(report: rdflib.Graph, node: Node) -> ShaclResult:
    def term(predicate: rdflib.URIRef) -> Term:
        found = report.value(node, predicate)
        return "" if found is None else from_rdflib(found)

    path = term(SH.resultPath)
    # Only a query's message can differ from what its shape says.
    by_query = report.value(node, SH.sourceConstraint) is not None
    return ShaclResult(
        focus=term(SH.focusNode),
        path=path if path.startswith("<") else None,
        value=term(SH.value) or None,
        component=term(SH.sourceConstraintComponent),
        severity=term(SH.resultSeverity),
        shape=term(SH.sourceShape),
        message=str(min(report.objects(node, SH.resultMessage), default="", key=str))
        if by_query
        else "",
    )
