"""One SHACL shape to its tests in Python. Whatever is not handled here is declined, never skipped."""

import operator
from collections.abc import Sequence

from radar_rdf.model.terms import RDF, SH, XSD, Term, is_iri, literal, text_of
from radar_rdf.shacl import constraints
from radar_rdf.shacl.constraints import DeclinedError, comparable, in_order, number
from radar_rdf.shacl.functions import Code, Not, Path, Shape
from radar_rdf.shacl.graph import NO_FACTS, Graph

TARGETS = (SH.targetClass, SH.targetNode, SH.targetSubjectsOf, SH.targetObjectsOf)
_SAY_NOTHING = {SH.name, SH.description, SH.message, SH.order, SH.group, SH.defaultValue}
_READ_ELSEWHERE = {*TARGETS, SH.path, SH.severity, SH.flags, SH.qualifiedValueShape}
_DEEPEST_PATH = 3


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
            shape.alternatives = self._alternatives(path)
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
                return Not(other.tests[0][1])
        return None

    def _node_test(self, name: str, argument: Term) -> Code | None:
        match name:
            case "class":
                return Code("value in graph.instances.get({}, ())", [argument])
            case "node":
                return Code("{}", [self.shape(argument)])
            case "not":
                return Code("not {}", [self.shape(argument)])
            case "and" | "or":
                each = [self.shape(member) for member in self._shapes.members(argument)]
                combined = f" {name} ".join(["{}"] * len(each))
                return Code(combined or str(name == "and"), each)
        return None

    def _set_check(self, shape: Shape, name: str, argument: Term) -> Code:
        match name:
            case "hasValue":
                return Code("() if {} in values else (None,)", [argument])
            case "qualifiedMinCount" | "qualifiedMaxCount" if shape.path:
                order, limit = ">=" if "Min" in name else "<=", number(argument)
                qualifier = self._shapes.value(shape.term, SH.qualifiedValueShape)
                if qualifier is None:
                    raise DeclinedError(name)
                each = "map({}, repeat(graph), values)"
                holds = f"sum({each}) {order} {limit:d}"
                if (order, limit) == (">=", 1):  # of thousands, the first will mostly do
                    holds = f"any({each})"
                return Code(f"() if {holds} else (None,)", [self.shape(qualifier)])
            case "lessThan" | "lessThanOrEquals" if shape.path:
                compare = operator.lt if name == "lessThan" else operator.le

                def too_great(graph: Graph, focus: Term, values: Sequence[Term]) -> list[Term]:
                    return [
                        value
                        for value in values
                        for other in graph.values(focus, argument)
                        if not in_order(compare, comparable(value), comparable(other))
                    ]

                return Code("{}(graph, focus, values)", [too_great])
        raise DeclinedError(name)

    def _alternatives(self, path: Term) -> list[Term]:
        head = None if is_iri(path) else self._shapes.value(path, SH.alternativePath)
        members = list(self._shapes.members(head)) if head else []
        return members if all(map(is_iri, members)) else []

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
            reached: Sequence[Term] = (node,)
            for step in steps:
                if len(reached) == 1:
                    reached = step(graph, reached[0])
                else:
                    reached = list({value: None for at in reached for value in step(graph, at)})
            return reached

        def alternative(graph: Graph, node: Term) -> Sequence[Term]:
            reached: dict[Term, None] = {}
            for step in steps:
                for value in step(graph, node):
                    reached[value] = None
            return list(reached)

        return sequence if is_sequence else alternative
