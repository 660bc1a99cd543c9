"""A SHACL result to a finding: back from the node to the line of XML that it came from."""

from typing import Any, NamedTuple

from radar_rdf.lifting.nodes import Nodes
from radar_rdf.model.fields import Field, Part
from radar_rdf.model.findings import Finding, nearest, quoted
from radar_rdf.model.terms import SH
from radar_rdf.model.values import Listed, Value
from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.validation.results import SEVERITIES, Result, Rule

_TOO_FEW = (SH.MinCountConstraintComponent, SH.QualifiedMinCountConstraintComponent)
_TOO_MANY = (SH.MaxCountConstraintComponent, SH.QualifiedMaxCountConstraintComponent)


class _Given(NamedTuple):
    row: Field[Any]
    value: Value | Part


def to_finding(result: Result, rule: Rule, nodes: Nodes) -> Finding:
    part = nodes.parts[result.focus]
    culprit = None if result.component in _TOO_FEW else _culprit(part, result, rule)
    text = culprit.value.text if culprit and culprit.value.text else None
    message, suggestion = rule.message, None
    if text and message.startswith(f"{rule.field} ") and result.component not in _TOO_MANY:
        message = f"{rule.field} {quoted(text)}{message.removeprefix(rule.field)}"
    if culprit and culprit.row.list_name and isinstance(culprit.value, Listed):
        version = nodes.record.schema_version
        known = culprit.value.concept
        if known is None and result.component not in _TOO_MANY:
            allowed = controlled_list(culprit.row.list_name).allowed_in(version)
            suggestion = nearest(culprit.value.text, (concept.notation for concept in allowed))
        elif known and result.component == SH.InConstraintComponent:
            message += f": it came with RADAR {known.versions[0]}, and this is {version}"
    return Finding(
        severity=SEVERITIES[result.severity],
        rule=rule.name,
        file=nodes.record.file,
        line=(culprit.value if culprit else _holder(part, result)).line,
        field=rule.field,
        value=text,
        message=message,
        suggestion=suggestion,
    )


def _culprit(part: Part, result: Result, rule: Rule) -> _Given | None:
    """The value at fault: found by the shape's property, and where that is not enough, its name."""
    given = [_Given(row, value) for row, values in part.flattened() for value in values]
    by_path = [g for g in given if result.path and g.row.rdf == result.path]
    candidates = [g for g in by_path or given if g.row.name == rule.field] or by_path
    if result.component in _TOO_MANY:
        return candidates[:2][-1] if candidates else None  # the first one too many
    exact = (g for g in candidates if isinstance(g.value, Value) and g.value.term == result.value)
    return next(exact, candidates[0] if candidates else None)


def _holder(part: Part, result: Result) -> Part:
    """The element in which a missing value belongs."""
    for row, values in part.entries.items():
        if row.rdf is None and any(inner.rdf == result.path for inner in row.kind.fields):
            holder: Part = values[0]
            return holder
    return part
