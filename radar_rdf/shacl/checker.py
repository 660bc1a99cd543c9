"""A shapes graph, compiled once and then run over many graphs. pyshacl gets what is declined."""

from collections.abc import Collection
from functools import cached_property
from typing import TYPE_CHECKING

from radar_rdf.model.findings import ShaclResult
from radar_rdf.model.terms import OWL, RDF, RDFS, SH, Term
from radar_rdf.shacl.compiler import TARGETS, Compiler
from radar_rdf.shacl.constraints import DeclinedError
from radar_rdf.shacl.functions import Report, Shape, report_of
from radar_rdf.shacl.graph import Graph

if TYPE_CHECKING:
    from radar_rdf.shacl.fallback import Pyshacl

Target = tuple[Term, Term]
"""Such as sh:targetClass and a class."""

ENGINES = ("auto", "pyshacl")


class _Plan:
    """The shapes for one set of targets."""

    def __init__(self, targets: tuple[Target, ...]) -> None:
        self.targets = targets
        self.shapes: list[Shape] = []
        is_one_class = len(targets) == 1 and targets[0][0] == SH.targetClass
        self.only_class = targets[0][1] if is_one_class else None

    @cached_property
    def report(self) -> Report:
        return report_of(self.shapes)


class Checker:
    def __init__(self, shapes: Graph) -> None:
        self.targets = {
            shape: tuple((kind, value) for kind in TARGETS for value in facts.get(kind, ()))
            + ((SH.targetClass, shape),) * _is_class(shapes, shape)
            for shape, facts in shapes.subjects.items()
            if _is_class(shapes, shape) or not facts.keys().isdisjoint((*TARGETS, SH.target))
        }
        """Of each shape that has any."""
        self.declined: list[Term] = []
        """The shapes that are left to pyshacl."""
        self._plans: dict[tuple[Target, ...], _Plan] = {}
        compiler = Compiler(shapes)
        # These can give any property of any shape a meaning, or add to the data.
        extended = SH.ConstraintComponent in shapes.instances or any(
            SH.rule in facts or SH.entailment in facts for facts in shapes.subjects.values()
        )
        for shape, targets in self.targets.items():
            try:
                compiled = None if extended or _is_class(shapes, shape) else compiler.shape(shape)
            except DeclinedError:
                compiled = None
            if compiled:
                self._plans.setdefault(targets, _Plan(targets)).shapes.append(compiled)
            else:
                self.declined.append(shape)

    def check(self, graph: Graph) -> list[ShaclResult]:
        """The results of all shapes but the declined. Raises DeclinedError on an odd value."""
        results: list[ShaclResult] = []
        instances = graph.instances
        for plan in self._plans.values():
            only = plan.only_class
            if nodes := instances.get(only) if only else focus_nodes(graph, plan.targets):
                plan.report(graph, nodes, results)
        return results


def focus_nodes(graph: Graph, targets: tuple[Target, ...]) -> Collection[Term]:
    found: dict[Term, None] = {}
    for kind, value in targets:
        if kind == SH.targetClass:
            found.update(graph.instances.get(value, ()))
        elif kind == SH.targetNode:
            found[value] = None
        else:
            end = 0 if kind == SH.targetSubjectsOf else 2
            found.update((triple[end], None) for triple in graph.triples if triple[1] == value)
    return found


def _is_class(shapes: Graph, node: Term) -> bool:
    """A shape that is a class too targets its own instances."""
    if RDF.type not in shapes.subjects[node]:
        return False

    def is_any(*classes: Term) -> bool:
        return any(node in shapes.instances.get(rdf_class, ()) for rdf_class in classes)

    return is_any(RDFS.Class, OWL.Class) and is_any(SH.NodeShape, SH.PropertyShape)


class Shapes:
    def __init__(self, name: str, graph: Graph) -> None:
        self.name = name
        self.graph = graph
        self.checker = Checker(graph)

    def check(self, data: Graph, engine: str) -> list[ShaclResult]:
        """With `auto`, pyshacl gets only the shapes and the records that the checker declines."""
        if engine == "pyshacl":
            return self._for_all.check(data)
        try:
            results = self.checker.check(data)
        except DeclinedError:
            return self._for_all.check(data)
        return results + self._for_declined.check(data) if self.checker.declined else results

    def results_for(self, shape: Term, node: Term, data: Graph) -> list[ShaclResult]:
        """Those of one shape for one node, which SHACL leaves out where a shape is nested."""
        results: list[ShaclResult] = []
        try:
            self._compiler.shape(shape).report(data, [node], results)
        except DeclinedError:
            from radar_rdf.shacl.fallback import Pyshacl  # noqa: PLC0415 - slow to load

            untargeted = (t for t in self.graph.triples if t[1] not in (*TARGETS, SH.target))
            aimed = Graph([*untargeted, (shape, SH.targetNode, node)])
            return Pyshacl(self.name, aimed).check(data)
        return results

    @cached_property
    def _compiler(self) -> Compiler:
        return Compiler(self.graph)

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
    def _for_all(self) -> "Pyshacl":
        return self._pyshacl(None)

    @cached_property
    def _for_declined(self) -> "Pyshacl":
        return self._pyshacl(self.checker.declined)

    def _pyshacl(self, only: list[Term] | None) -> "Pyshacl":
        from radar_rdf.shacl.fallback import Pyshacl  # noqa: PLC0415 - slow to load

        return Pyshacl(self.name, self.graph, only)
