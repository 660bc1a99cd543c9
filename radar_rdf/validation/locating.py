"""A SHACL result to a finding: back from the node to the line of XML that it came from."""

from typing import Any, NamedTuple

from radar_rdf.model import versions
from radar_rdf.model.fields import Field, Part
from radar_rdf.model.findings import Finding, nearest, quoted
from radar_rdf.model.radar import RadarRecord
from radar_rdf.model.record import Record
from radar_rdf.model.terms import SH
from radar_rdf.model.values import Listed, Value
from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.validation.results import SEVERITIES, Result, Rule

_TOO_FEW = (SH.MinCountConstraintComponent, SH.QualifiedMinCountConstraintComponent)
_TOO_MANY = (SH.MaxCountConstraintComponent, SH.QualifiedMaxCountConstraintComponent)


class _Given(NamedTuple):
    row: Field[Any]
    value: Value | Part


class Origin(NamedTuple):
    """Where a node came from."""

    record: Record
    part: Part


def to_finding(result: Result, rule: Rule, origin: Origin) -> Finding:
    record, part = origin
    culprit = None if result.component in _TOO_FEW else _culprit(part, result, rule)
    text = culprit.value.text if culprit and culprit.value.text else None
    message, suggestion = rule.message, None
    if text and message.startswith(f"{rule.field} ") and result.component not in _TOO_MANY:
        message = f"{rule.field} {quoted(text)}{message.removeprefix(rule.field)}"
    if culprit and isinstance(culprit.value, Listed) and result.component not in _TOO_MANY:
        suggestion = _suggestion(culprit.row, culprit.value, record.schema_version)
        if result.component == SH.InConstraintComponent and isinstance(record, RadarRecord):
            message += _other_versions(culprit.row, culprit.value, record.schema_version)
    return Finding(
        severity=SEVERITIES[result.severity],
        rule=rule.name,
        file=record.file,
        line=(culprit.value if culprit else _holder(part, result)).line or None,
        field=rule.field,
        value=text,
        message=message,
        suggestion=suggestion,
    )


def _suggestion(row: Field[Any], value: Listed, version: str) -> str | None:
    if value.concept or not row.list_name:
        return None
    allowed = controlled_list(row.list_name).allowed_in(version)
    return nearest(value.text, (concept.notation for concept in allowed))


def _other_versions(row: Field[Any], value: Listed, version: str) -> str:
    """Says so where the value would be right in another version of RADAR."""
    if value.concept:
        return f": it belongs to RADAR {', '.join(value.concept.versions)}, and this is {version}"
    free = [v for v in versions.VERSIONS if row.exists_in(v) and not row.as_of(v).list_name]
    return f": only up to RADAR {free[-1]} was it free text" if free else ""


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
