"""Why a value fails a shape that only refers to others, as sh:node and sh:or do.

SHACL reports the outer shape alone, so the inner ones are run again on the value at fault.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from radar_rdf.model.findings import Finding, ShaclResult
from radar_rdf.model.terms import SH, Term
from radar_rdf.shacl.checker import Shapes
from radar_rdf.shacl.graph import Graph
from radar_rdf.validation.messages import own_message, rule_of
from radar_rdf.validation.results import Locator

_ALTERNATIVES = {SH.OrConstraintComponent: SH["or"], SH.XoneConstraintComponent: SH.xone}
# A shape may refer to itself.
_DEEPEST = 6


class _Cause(NamedTuple):
    text: str
    line: int | None
    is_authored: bool
    """Whether a sh:message gave it, and not our wording of a constraint."""


def with_cause(finding: Finding, shapes: Shapes, data: Graph, locator: Locator) -> Finding:
    """The finding with the inner shapes' messages, and their line if they have but one."""
    if finding.shacl_result is None:
        return finding
    cause = _Tracer(shapes, data, locator).explained(finding, finding.shacl_result, ())
    if cause.line == finding.line:
        return replace(finding, message=cause.text)
    excerpt = locator.excerpt(finding.shacl_result, cause.line)
    return replace(finding, message=cause.text, line=cause.line, source_line=excerpt)


class _Tracer(NamedTuple):
    shapes: Shapes
    data: Graph
    locator: Locator

    def explained(self, finding: Finding, result: ShaclResult, outer: tuple[Term, ...]) -> _Cause:
        is_authored = bool(result.message or own_message(self.shapes.graph, result.shape))
        is_too_deep = result.shape in outer or len(outer) >= _DEEPEST
        inner = None if is_too_deep else self._inner(result, (*outer, result.shape))
        if inner is None:
            return _Cause(finding.message, finding.line, is_authored)
        line = inner.line or finding.line
        if is_authored and not inner.is_authored:
            return _Cause(finding.message, line, is_authored)
        return _Cause(f"{finding.message}: {inner.text}", line, is_authored or inner.is_authored)

    def _inner(self, result: ShaclResult, outer: tuple[Term, ...]) -> _Cause | None:
        graph, value = self.shapes.graph, result.value or result.focus
        if result.component == SH.NodeConstraintComponent:
            return self._failing(graph.values(result.shape, SH.node), [value], outer)
        if result.component == SH.AndConstraintComponent:
            members = [
                m for head in graph.values(result.shape, SH["and"]) for m in graph.members(head)
            ]
            return self._failing(members, [value], outer)
        if result.component == SH.QualifiedMinCountConstraintComponent and result.path:
            qualifiers = graph.values(result.shape, SH.qualifiedValueShape)
            cause = self._failing(qualifiers, self.data.values(result.focus, result.path), outer)
            return cause and cause._replace(line=None)  # no one value is at fault
        for head in graph.values(result.shape, _ALTERNATIVES.get(result.component, "")):
            causes = [self._failing([member], [value], outer) for member in graph.members(head)]
            if all(causes):
                return _joined([cause for cause in causes if cause], "; or ")
        return None

    def _failing(
        self, shapes: Sequence[Term], nodes: Sequence[Term], outer: tuple[Term, ...]
    ) -> _Cause | None:
        causes = (self._one(shape, node, outer) for shape in shapes for node in nodes)
        return _joined([cause for cause in causes if cause], ", and ")

    def _one(self, shape: Term, node: Term, outer: tuple[Term, ...]) -> _Cause | None:
        graph = self.shapes.graph
        causes = [
            self.explained(self.locator.located(r, rule_of(graph, r.shape, r.component)), r, outer)
            for r in self.shapes.results_for(shape, node, self.data)
        ]
        cause = _joined(sorted(causes, key=lambda each: each.text), ", and ")
        # SHACL gives a node shape's message to none of its property shapes' results.
        if cause and not cause.is_authored and (message := own_message(graph, shape)):
            return _Cause(message, cause.line, is_authored=True)
        return cause


def _joined(causes: list[_Cause], word: str) -> _Cause | None:
    if not causes:
        return None
    lines = {cause.line for cause in causes}
    return _Cause(
        word.join(dict.fromkeys(cause.text for cause in causes)),
        lines.pop() if len(lines) == 1 else None,
        any(cause.is_authored for cause in causes),
    )
