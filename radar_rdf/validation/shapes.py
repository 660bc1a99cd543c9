"""A file of shapes, ours or a site's, ready to run."""

from functools import cache, cached_property, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from radar_rdf.model.findings import ShaclResult
from radar_rdf.model.resources import SHAPES
from radar_rdf.model.terms import SH, Term, Triple
from radar_rdf.model.vocabulary import load
from radar_rdf.validation.checker import Checker, focus_nodes
from radar_rdf.validation.graph import Graph
from radar_rdf.validation.value_tests import DeclinedError
from radar_rdf.validation.wording import Rule, rule_of

if TYPE_CHECKING:
    from radar_rdf.validation.reference_engine import ReferenceEngine

ENGINES = ("auto", "pyshacl")


class ShapesFile(NamedTuple):
    """A site's shapes, as they travel to other processes."""

    name: str
    triples: tuple[Triple, ...]


class Shapes:
    def __init__(self, name: str, graph: Graph) -> None:
        self.name = name
        self.graph = graph
        self.checker = Checker(graph)
        self._rules: dict[tuple[Term, Term], Rule] = {}

    def check(self, data: Graph, engine: str) -> list[ShaclResult]:
        """With `auto`, pyshacl gets only the shapes and the records that the checker declines."""
        if engine == "pyshacl":
            return self._for_all.check(data)
        try:
            results = self.checker.check(data)
        except DeclinedError:
            return self._for_all.check(data)
        return results + self._for_declined.check(data) if self.checker.declined else results

    def rule(self, shape: Term, component: Term) -> Rule:
        if (shape, component) not in self._rules:
            self._rules[shape, component] = rule_of(self.graph, shape, component)
        return self._rules[shape, component]

    def matching(self, data: Graph) -> list[Term]:
        """The shapes that target a node of the data."""
        return [
            shape
            for shape, targets in self.checker.targets.items()
            if any(
                node in data.subjects or node in data.objects for node in focus_nodes(data, targets)
            )
            or (
                self.graph.value(shape, SH.target)
                and self._for_all.sparql_targets_match(shape, data)
            )
        ]

    @cached_property
    def _for_all(self) -> "ReferenceEngine":
        return self._pyshacl(None)

    @cached_property
    def _for_declined(self) -> "ReferenceEngine":
        return self._pyshacl(self.checker.declined)

    def _pyshacl(self, only: list[Term] | None) -> "ReferenceEngine":
        from radar_rdf.validation.reference_engine import ReferenceEngine  # noqa: PLC0415 - slow to load

        return ReferenceEngine(self.name, self.graph, only)


@cache
def our_shapes(name: str) -> Shapes:
    """By the name of an entry file, such as ``radar-9.3``."""
    return Shapes(f"{name}.ttl", Graph(load(SHAPES / f"{name}.ttl")))


@lru_cache(maxsize=32)
def site_shapes(file: ShapesFile) -> Shapes:
    return Shapes(file.name, Graph(file.triples))
