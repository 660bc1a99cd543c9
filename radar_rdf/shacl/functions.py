"""Compiled shapes to Python functions, with the loops over their constraints written out.

No text of a shape enters the source. Its terms and tests are the function's globals.
"""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import repeat
from typing import Any, NamedTuple

from radar_rdf.model.findings import ShaclResult
from radar_rdf.model.terms import SH, Term
from radar_rdf.shacl.constraints import Test
from radar_rdf.shacl.graph import NO_FACTS, Graph

Path = Callable[[Graph, Term], Sequence[Term]]
Report = Callable[[Graph, Iterable[Term], list[ShaclResult]], None]
"""Adds the results for some focus nodes to a list."""

_CONFORMS = """\
def function(graph, focus):
    facts = graph.subjects.get(focus, NO_FACTS)
    {body}
    return True
"""
_REPORT = """\
def function(graph, nodes, results):
  for focus in nodes:
    facts = graph.subjects.get(focus, NO_FACTS)
    {body}
"""


class Code(NamedTuple):
    """An expression over `graph`, `focus`, and `value` or `values`."""

    template: str
    operands: Sequence[object]
    """One for each ``{}``. A shape is whether `value` conforms, or in a check its `conforms`."""


@dataclass(frozen=True)
class Not:
    """A test that a value passes by failing another."""

    refused: Test

    def __call__(self, term: Term) -> bool:
        return not self.refused(term)


@dataclass(eq=False)
class Shape:
    term: Term
    severity: Term
    predicate: Term | None = None
    """Its path, where that is one property."""
    alternatives: Sequence[Term] = ()
    """Its path, where that is any of several properties."""
    path: Path | None = None
    fewest: int = 0
    most: int = sys.maxsize
    tests: list[tuple[Term, Test]] = field(default_factory=list)
    """Like the next two, by component. Each value must pass each."""
    node_tests: list[tuple[Term, Code]] = field(default_factory=list)
    """The same, for tests that look into the graph."""
    checks: list[tuple[Term, Code]] = field(default_factory=list)
    """These need all values at once. Each gives the value of every result, or None for it."""
    properties: list["Shape"] = field(default_factory=list)

    @property
    def is_one_test(self) -> bool:
        others = self.path or self.node_tests or self.checks or self.properties
        return not others and len(self.tests) == 1

    @cached_property
    def conforms(self) -> Callable[[Graph, Term], bool]:
        return _Writer(reports=False).function([self])

    @cached_property
    def report(self) -> Report:
        return report_of([self])


def report_of(shapes: Iterable[Shape]) -> Report:
    return _Writer(reports=True).function(shapes)


class _Writer:
    """Of one function, which either reports each fault or gives False at the first."""

    def __init__(self, *, reports: bool) -> None:
        self._reports = reports
        self._lines: list[str] = []
        self._globals: dict[str, Any] = {"NO_FACTS": NO_FACTS, "repeat": repeat}
        self._names: dict[object, str] = {}
        self._values = ""
        """The expression that `values` was last set to."""

    def function(self, shapes: Iterable[Shape]) -> Callable[..., Any]:
        for shape in shapes:
            self._write(shape)
        source = (_REPORT if self._reports else _CONFORMS).format(body="\n    ".join(self._lines))
        exec(compile(source, "<shapes>", "exec"), self._globals)  # noqa: S102 - all our own text
        function: Callable[..., Any] = self._globals["function"]
        return function

    def _write(self, shape: Shape) -> None:
        if shape.path or shape.checks:
            self._find_values(shape)
        if shape.fewest:
            too_few = "not values" if shape.fewest == 1 else f"len(values) < {shape.fewest:d}"
            self._lines.append(
                f"if {too_few}: {self._fault(shape, SH.MinCountConstraintComponent)}"
            )
        if shape.most < sys.maxsize:
            fault = self._fault(shape, SH.MaxCountConstraintComponent)
            self._lines.append(f"if len(values) > {shape.most:d}: {fault}")
        for component, condition in self._conditions(shape):
            fault = self._fault(shape, component, "value")
            self._for_each_value(shape, f"if not ({condition}): {fault}")
        for component, (template, operands) in shape.checks:
            names = (self._name(o.conforms if isinstance(o, Shape) else o) for o in operands)
            fault = self._fault(shape, component, "value")
            self._lines.append(f"for value in ({template.format(*names)}): {fault}")
        for inner in shape.properties:
            if not shape.path:
                self._write(inner)
            elif self._reports:
                self._lines.append(f"{self._name(inner.report)}(graph, values, results)")
            else:
                line = f"if not {self._name(inner.conforms)}(graph, value): return False"
                self._for_each_value(shape, line)

    def _conditions(self, shape: Shape) -> Iterator[tuple[Term, str]]:
        """What must hold of each value, by component."""
        for component, test in shape.tests:
            called = (
                f"not {self._name(test.refused)}" if isinstance(test, Not) else self._name(test)
            )
            yield component, f"{called}(value)"

        def spelled(operand: object) -> str:
            if not isinstance(operand, Shape):
                return self._name(operand)
            short = None if shape.path else self._of_the_facts(operand)
            return short or f"{self._name(operand.conforms)}(graph, value)"

        for component, (template, operands) in shape.node_tests:
            yield component, template.format(*map(spelled, operands))

    def _of_the_facts(self, shape: Shape) -> str | None:
        """Whether the focus conforms, for the shapes that need no function of their own."""
        predicates = [shape.predicate] if shape.predicate else shape.alternatives
        if not predicates or shape.node_tests or shape.checks or shape.properties:
            return None
        has_any = " or ".join(f"{self._name(predicate)} in facts" for predicate in predicates)
        match shape.fewest, shape.most, shape.tests:
            case 1, sys.maxsize, []:
                return f"({has_any})"
            case 0, 0, []:
                return f"(not ({has_any}))"
            case 0, sys.maxsize, [(_, Not(refused))] if shape.predicate:
                values = f"facts.get({self._name(shape.predicate)}, ())"
                return f"(not any(map({self._name(refused)}, {values})))"
        return None

    def _find_values(self, shape: Shape) -> None:
        may_repeat = not self._reports and shape.fewest <= 1 and shape.most in (0, sys.maxsize)
        if shape.predicate:
            values = f"facts.get({self._name(shape.predicate)}, ())"
        elif shape.alternatives and may_repeat and not shape.checks:
            each = (f"*facts.get({self._name(predicate)}, ())" for predicate in shape.alternatives)
            values = f"[{', '.join(each)}]"
        else:
            values = f"{self._name(shape.path)}(graph, focus)" if shape.path else "(focus,)"
        if values != self._values:
            self._lines.append(f"values = {values}")
            self._values = values

    def _for_each_value(self, shape: Shape, line: str) -> None:
        self._lines += (
            ["for value in values:", f"  {line}"] if shape.path else ["value = focus", line]
        )

    def _fault(self, shape: Shape, component: Term, value: str = "None") -> str:
        if not self._reports:
            return "return False"

        def result(focus: Term, value: Term | None) -> ShaclResult:
            return ShaclResult(focus, shape.predicate, value, component, shape.severity, shape.term)

        return f"results.append({self._name(result)}(focus, {value}))"

    def _name(self, operand: object) -> str:
        name = self._names.setdefault(operand, f"_{len(self._names)}")
        self._globals[name] = sys.intern(operand) if isinstance(operand, str) else operand
        return name
