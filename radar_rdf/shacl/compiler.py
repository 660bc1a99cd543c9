"""One SHACL shape to Python closures. Whatever is not handled here is declined, never skipped."""

import operator
import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from radar_rdf.model.findings import ShaclResult
from radar_rdf.model.terms import RDF, SH, XSD, Term, is_iri, literal, text_of
from radar_rdf.shacl import constraints
from radar_rdf.shacl.constraints import DeclinedError, comparable, in_order, number
from radar_rdf.shacl.graph import NO_FACTS, Graph

Path = Callable[[Graph, Term], Sequence[Term]]
NodeTest = Callable[[Graph, Term], bool]
Faults = Callable[[Graph, Term, Sequence[Term]], Sequence[Term | None]]
"""Given a focus node and its values: the value of each result, or None for one that has none."""

TARGETS = (SH.targetClass, SH.targetNode, SH.targetSubjectsOf, SH.targetObjectsOf)
_SAY_NOTHING = {SH.name, SH.description, SH.message, SH.order, SH.group, SH.defaultValue}
_READ_ELSEWHERE = {*TARGETS, SH.path, SH.severity, SH.flags, SH.qualifiedValueShape}
_ONE_FAULT = (None,)
_DEEPEST_PATH = 3


@dataclass(slots=True)
class Shape:
    term: Term
    severity: Term
    predicate: Term | None = None
    """Its path, where that is one property."""
    path: Path | None = None
    fewest: int = 0
    most: int = sys.maxsize
    tests: list[tuple[Term, constraints.Test]] = field(default_factory=list)
    """Like the next two, by component. Each value must pass each."""
    node_tests: list[tuple[Term, NodeTest]] = field(default_factory=list)
    """The same, for tests that look into the graph."""
    checks: list[tuple[Term, Faults]] = field(default_factory=list)
    """These need all values at once."""
    properties: list["Shape"] = field(default_factory=list)

    @property
    def is_simple(self) -> bool:
        """Whether counting its values and testing each alone decides it."""
        return not (self.node_tests or self.checks or self.properties)

    @property
    def is_one_test(self) -> bool:
        return self.path is None and self.is_simple and len(self.tests) == 1

    def values(self, graph: Graph, focus: Term) -> Sequence[Term]:
        return self.path(graph, focus) if self.path else (focus,)

    def conforms(self, graph: Graph, focus: Term) -> bool:  # noqa: C901 - the hot path, so no calls
        if self.predicate:
            values: Sequence[Term] = graph.subjects.get(focus, NO_FACTS).get(self.predicate, ())
        else:
            values = self.path(graph, focus) if self.path else (focus,)
        if not self.fewest <= len(values) <= self.most:
            return False
        for value in values:
            for _, test in self.tests:
                if not test(value):
                    return False
            for _, passes in self.node_tests:
                if not passes(graph, value):
                    return False
            for shape in self.properties:
                if not shape.conforms(graph, value):
                    return False
        for _, check in self.checks:  # noqa: SIM110
            if check(graph, focus, values):
                return False
        return True

    def results(self, graph: Graph, focus: Term) -> Iterator[ShaclResult]:
        values = self.values(graph, focus)
        faults: list[tuple[Term, Term | None]] = []
        faults += [(SH.MinCountConstraintComponent, None)] * (len(values) < self.fewest)
        faults += [(SH.MaxCountConstraintComponent, None)] * (len(values) > self.most)
        faults += [(c, v) for c, test in self.tests for v in values if not test(v)]
        faults += [(c, v) for c, passes in self.node_tests for v in values if not passes(graph, v)]
        faults += [(c, v) for c, check in self.checks for v in check(graph, focus, values)]
        for component, value in faults:
            yield ShaclResult(focus, self.predicate, value, component, self.severity, self.term)
        for shape in self.properties:
            for value in values:
                yield from shape.results(graph, value)


class Compiler:
    def __init__(self, shapes: Graph) -> None:
        self._shapes = shapes
        self._compiled: dict[Term, Shape | None] = {}

    def shape(self, term: Term) -> Shape:
        if term not in self._compiled:
            self._compiled[term] = None  # stays so if it is declined, or refers to itself
            self._compiled[term] = self._compile(term)
        compiled = self._compiled[term]
        if compiled is None:
            raise DeclinedError(term)
        return compiled

    def _compile(self, term: Term) -> Shape:
        shape = Shape(term, self._shapes.value(term, SH.severity) or SH.Violation)
        facts = self._shapes.subjects.get(term, NO_FACTS)
        if facts.get(SH.deactivated) == [literal("true", XSD.boolean)]:
            return shape
        if path := self._shapes.value(term, SH.path):
            shape.path, shape.predicate = self._path(path), path if is_iri(path) else None
        for parameter, arguments in facts.items():
            if (
                parameter in SH
                and parameter not in _SAY_NOTHING
                and parameter not in _READ_ELSEWHERE
            ):
                for argument in arguments:
                    self._constrain(shape, parameter, argument)
        return shape

    def _constrain(self, shape: Shape, parameter: Term, argument: Term) -> None:
        name = text_of(parameter).removeprefix(SH.base)
        component = SH[f"{name[:1].upper()}{name[1:]}ConstraintComponent"]
        if name == "property":
            shape.properties.append(self.shape(argument))
        elif name == "minCount" and shape.path:
            shape.fewest = max(shape.fewest, number(argument))
        elif name == "maxCount" and shape.path:
            shape.most = min(shape.most, number(argument))
        elif test := self._value_test(shape, parameter, argument):
            shape.tests.append((component, test))
        elif passes := self._node_test(name, argument):
            shape.node_tests.append((component, passes))
        else:
            shape.checks.append((component, self._set_check(shape, name, argument)))

    def _value_test(self, shape: Shape, parameter: Term, argument: Term) -> constraints.Test | None:
        if parameter in constraints.BOUNDS:
            return constraints.is_within(constraints.BOUNDS[parameter], argument)
        match text_of(parameter).removeprefix(SH.base):
            case "datatype":
                return constraints.has_datatype(argument)
            case "nodeKind":
                return constraints.has_node_kind(argument)
            case "minLength" if number(argument) > 0:
                return constraints.has_length(operator.ge, number(argument))
            case "maxLength":
                return constraints.has_length(operator.le, number(argument))
            case "pattern" if len(self._shapes.values(shape.term, SH.pattern)) == 1:
                return constraints.matches(argument, self._shapes.value(shape.term, SH.flags))
            case "in":
                return frozenset(self._shapes.members(argument)).__contains__
            case "not" if (other := self.shape(argument)).is_one_test:
                refused = other.tests[0][1]
                return lambda term: not refused(term)
        return None

    def _node_test(self, name: str, argument: Term) -> NodeTest | None:
        match name:
            case "class":
                return lambda graph, node: node in graph.instances.get(argument, ())
            case "node":
                return self.shape(argument).conforms
            case "not":
                conforms = self.shape(argument).conforms
                return lambda graph, node: not conforms(graph, node)
            case "and" | "or":
                each = [self.shape(member).conforms for member in self._shapes.members(argument)]
                decisive = name == "or"

                def combined(graph: Graph, node: Term) -> bool:
                    for member in each:
                        if member(graph, node) is decisive:
                            return decisive
                    return not decisive

                return combined
        return None

    def _set_check(self, shape: Shape, name: str, argument: Term) -> Faults:
        match name:
            case "hasValue":
                return lambda _g, _f, values: () if argument in values else _ONE_FAULT
            case "qualifiedMinCount" | "qualifiedMaxCount" if shape.path:
                order, limit = operator.ge if "Min" in name else operator.le, number(argument)
                qualifier = self._shapes.value(shape.term, SH.qualifiedValueShape)
                if qualifier is None:
                    raise DeclinedError(name)
                counts = self.shape(qualifier).conforms
                if (order, limit) == (operator.ge, 1):  # of thousands, the first will mostly do
                    return lambda g, _, vs: () if any(counts(g, v) for v in vs) else _ONE_FAULT
                return lambda g, _, vs: (
                    () if order(sum([counts(g, v) for v in vs]), limit) else _ONE_FAULT
                )
            case "lessThan" | "lessThanOrEquals" if shape.path:
                order = operator.lt if name == "lessThan" else operator.le
                return lambda graph, focus, values: [
                    value
                    for value in values
                    for other in graph.values(focus, argument)
                    if not in_order(order, comparable(value), comparable(other))
                ]
        raise DeclinedError(name)

    def _path(self, path: Term, depth: int = 0) -> Path:
        if is_iri(path):
            return lambda graph, node: graph.subjects.get(node, NO_FACTS).get(path, ())
        facts = self._shapes.subjects.get(path, NO_FACTS)
        if facts.keys() == {SH.inversePath} and is_iri(inverse := facts[SH.inversePath][0]):
            return lambda graph, node: graph.objects.get(node, NO_FACTS).get(inverse, ())
        is_sequence = facts.keys() == {RDF.first, RDF.rest}
        if depth > _DEEPEST_PATH or not (is_sequence or facts.keys() == {SH.alternativePath}):
            raise DeclinedError(path)
        members = self._shapes.members(path if is_sequence else facts[SH.alternativePath][0])
        steps = [self._path(member, depth + 1) for member in members]

        def sequence(graph: Graph, node: Term) -> Sequence[Term]:
            reached = [node]
            for step in steps:
                reached = [value for at in reached for value in step(graph, at)]
            return list(dict.fromkeys(reached))

        def alternative(graph: Graph, node: Term) -> Sequence[Term]:
            reached: dict[Term, None] = {}
            for step in steps:
                for value in step(graph, node):
                    reached[value] = None
            return list(reached)

        return sequence if is_sequence else alternative
