"""A SHACL result to a finding: the line, the field and the value at fault, and the likely fix."""

import re
from functools import cached_property
from typing import Any, NamedTuple

from radar_rdf.model.fields import Field, Part, per_table
from radar_rdf.model.findings import (
    SHACL_SEVERITIES,
    Finding,
    Severity,
    ShaclResult,
    at_node,
    nearest,
)
from radar_rdf.model.record import Record, values_in, walk
from radar_rdf.model.terms import SH, Term, iri, is_blank, is_iri, is_literal, text_of
from radar_rdf.model.values import Language, Listed, Value
from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.schemas import schema_of
from radar_rdf.shacl.graph import NO_FACTS, Graph
from radar_rdf.validation.messages import Rule, with_value

_SEVERITIES = {term: severity for severity, term in SHACL_SEVERITIES.items()}
_TOO_FEW = (SH.MinCountConstraintComponent, SH.QualifiedMinCountConstraintComponent)
_TOO_MANY = (SH.MaxCountConstraintComponent, SH.QualifiedMaxCountConstraintComponent)


class Origin(NamedTuple):
    record: Record
    """In a package, this may be the record of one of its files."""
    part: Part


class Origins:
    def __init__(self, record: Record, graph: Graph) -> None:
        self._record = record
        self._graph = graph

    def exactly(self, node: Term) -> Origin | None:
        if node == iri(self._record.iri):  # most findings are about this one
            return Origin(self._record, self._record)
        found = self._by_node.get(node)
        return Origin(*found) if found else None

    def nearest(self, node: Term) -> Origin:
        """A view's own node is named after its part; an outside IRI is linked from one."""
        if found := self.exactly(node) or self._by_name(node):
            return found
        sources = self._graph.objects.get(node, NO_FACTS).values()
        linking = (self.exactly(s) or self._by_name(s) for subjects in sources for s in subjects)
        inner = (origin for origin in linking if origin and origin.part is not self._record)
        return next(inner, Origin(self._record, self._record))

    def value(self, part: Part, term: Term) -> Value | Part | None:
        """What in a part, or below it, a term of any profile was made from."""
        if is_blank(term):
            return None
        text = text_of(term)
        same = (value for value in values_in(part) if value.term == term or value.text == text)
        found = next(same, None)
        if (
            found is None
            and is_iri(term)
            and (inner := self.nearest(term).part) is not self._record
        ):
            return inner
        return found

    def _by_name(self, node: Term) -> Origin | None:
        while "-" in node.partition("#")[2]:
            node = node.rpartition("-")[0] + ">"
            if node in self._by_node:
                return Origin(*self._by_node[node])
        return None

    @cached_property
    def _by_node(self) -> dict[Term, tuple[Record, Part]]:
        return {
            node: (member, part)
            for member in (self._record, *self._record.file_records)
            for node, part in (member.parts_by_node() | member.given_nodes).items()
        }


class _Culprit(NamedTuple):
    row: Field[Any] | None
    value: Value | Part


class Locator:
    def __init__(self, record: Record, graph: Graph, ignored: frozenset[str]) -> None:
        self._origins = Origins(record, graph)
        self._ignored = ignored

    def finding(self, result: ShaclResult, rule: Rule) -> Finding | None:
        """None where the reader has already given the cause, such as a misspelt element."""
        origin = self._origins.nearest(result.focus)
        culprit, holder = self._culprit(origin.part, result, rule), _holder(origin.part, result)
        wanted = rule.needs if culprit else rule.field
        for field, by in holder.reported_missing | origin.part.reported_missing:
            if field == wanted and by not in self._ignored:
                return None
        return self._located(result, rule, origin, culprit, holder)

    def located(self, result: ShaclResult, rule: Rule) -> Finding:
        origin = self._origins.nearest(result.focus)
        culprit, holder = self._culprit(origin.part, result, rule), _holder(origin.part, result)
        return self._located(result, rule, origin, culprit, holder)

    def _located(
        self,
        result: ShaclResult,
        rule: Rule,
        origin: Origin,
        culprit: _Culprit | None,
        holder: Part,
    ) -> Finding:
        record, part = origin
        text = culprit.value.text if culprit else ""
        if not text and result.value and is_literal(result.value):
            text = text_of(result.value).strip()
        message, suggestion = result.message or rule.message, None
        if result.component not in _TOO_MANY:
            message = with_value(message, rule.field, text)
            if culprit and culprit.row and isinstance(culprit.value, Listed):
                suggestion = _suggestion(culprit.row, culprit.value, record.schema_version)
                if result.component == SH.InConstraintComponent:
                    message += _other_versions(culprit.row, culprit.value, record)
            elif row := _named_row(part, culprit, rule):
                suggestion = part.likely(row) or None
        name, field = rule.name, rule.field
        if absent := _absent_element(part, result):
            owner = next((name for name, item in walk(record) if item is part), "the record")
            field, message = absent.name, f"{owner} has no {absent.name}"
            if rule.name in (f"missing-{r.stem_for(r.name)}" for r in absent.kind.fields):
                name = f"missing-{absent.stem_for(absent.name)}"
        severity = _SEVERITIES.get(result.severity, Severity.ERROR)
        line = (culprit.value if culprit else holder).line or None
        finding = Finding(
            severity=severity,
            rule=name,
            file=record.file,
            line=line,
            field=field,
            value=text or None,
            message=message,
            suggestion=suggestion,
            source_line=record.source_text.excerpt(line, text),
            is_advice=severity is Severity.INFO,
            shacl_result=result,
        )
        return record.source_text.in_own_names(finding)

    def excerpt(self, result: ShaclResult, line: int | None) -> str | None:
        return self._origins.nearest(result.focus).record.source_text.excerpt(line, None)

    def _culprit(self, part: Part, result: ShaclResult, rule: Rule) -> _Culprit | None:
        """Found by the shape's property, and where that is not enough, by its name or its value."""
        if result.component in _TOO_FEW:
            return None
        rows = part.flattened()
        by_path = (
            [(row, values) for row, values in rows if row.rdf == result.path] if result.path else []
        )
        named = [(row, values) for row, values in by_path or rows if row.name == rule.field]
        candidates = [_Culprit(row, value) for row, values in named or by_path for value in values]
        if result.component in _TOO_MANY and candidates:
            return candidates[:2][-1]  # the first one too many
        if candidates:
            node = (
                self._origins.exactly(result.value)
                if result.value and len(candidates) > 1
                else None
            )
            for candidate in candidates:
                given = candidate.value
                if (
                    given.term == result.value
                    if isinstance(given, Value)
                    else node and node.part is given
                ):
                    return candidate
            return candidates[0]
        if result.value is None or result.value == result.focus:
            return _Culprit(None, part) if part.text and result.path is None else None
        value = self._origins.value(part, result.value)
        return _Culprit(None, value) if value else None


def with_nodes(findings: list[Finding], record: Record, graph: Graph) -> list[Finding]:
    """For RDF input, in which a line may hold much: each with its node, as the input names it."""
    if record.graph is None:
        return findings
    origins = Origins(record, graph)
    given = {part: node for node, part in record.given_nodes.items()}

    def node(focus: Term) -> Term:
        part = origins.nearest(focus).part
        return focus if record.given_nodes.get(focus) is part else given.get(part, focus)

    return [at_node(f, node(f.shacl_result.focus)) if f.shacl_result else f for f in findings]


def _named_row(part: Part, culprit: _Culprit | None, rule: Rule) -> Field[Any] | None:
    """The row that a result is about, also where it has no value."""
    if culprit and culprit.row:
        return culprit.row
    is_about_text = culprit is not None and culprit.value is part
    rows = (r for r in part.fields if (r.is_own_text if is_about_text else r.name == rule.field))
    return next(rows, None)


def _suggestion(row: Field[Any], value: Listed, version: str) -> str | None:
    if value.concept:
        return None
    if isinstance(value, Language):  # one letter off is another language
        primary = controlled_list("language").find(re.split("[-_]", value.text)[0])
        return primary.notation if primary else None
    allowed = (
        known for name in row.list_names for known in controlled_list(name).allowed_in(version)
    )
    numbers = re.findall("[0-9]+", value.text)  # another number is another licence, not a slip
    alike = (
        c.notation for c in allowed if not numbers or re.findall("[0-9]+", c.notation) == numbers
    )
    return nearest(value.text, alike)


def _other_versions(row: Field[Any], value: Listed, record: Record) -> str:
    """Says so where the value would be right in another version of the schema."""
    schema, version = schema_of(record), record.schema_version
    if value.concept:
        others = ", ".join(filter(value.concept.is_allowed_in, schema.versions))
        is_right = value.concept.is_allowed_in(version)
        return "" if is_right else f": it belongs to {schema.name} {others}, and this is {version}"
    free = [v for v in schema.versions if row.exists_in(v) and not row.as_of(v).list_name]
    return (
        f": only up to {schema.name} {free[-1]} was it free text, so try --schema {' or '.join(free[::-1])}"
        if free
        else ""
    )


@per_table
def _rows_without_node(kind: type[Part]) -> dict[Term | None, Field[Any]]:
    """Of the parts whose fields go on this kind's node, by the property of each such field."""
    rows = (row for row in reversed(kind.fields) if row.rdf is None)
    return {inner.rdf: row for row in rows for inner in row.kind.fields}


def _absent_element(part: Part, result: ShaclResult) -> Field[Any] | None:
    """The element that would hold several missing values, which are then one fault."""
    row = _rows_without_node(type(part)).get(result.path)
    if row is None or row in part.entries or result.component not in _TOO_FEW:
        return None
    needed = [inner.rdf for inner in row.kind.fields if inner.mandatory]
    return row if len(needed) > 1 and result.path in needed else None


def _holder(part: Part, result: ShaclResult) -> Part:
    """The element in which a missing value belongs."""
    row = _rows_without_node(type(part)).get(result.path)
    holder: Part = part.entries[row][0] if row and row in part.entries else part
    return holder
