"""All findings on one record: the reader's, our shapes', a site's shapes' and the views'."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from radar_rdf.mappings import record as record_profile
from radar_rdf.mappings.profiles import lift, view_triples
from radar_rdf.model.description import LONGEST_SUMMARY, Dataset, Description
from radar_rdf.model.findings import NOT_A_RECORD, Finding, Reporter, Severity
from radar_rdf.model.record import Record
from radar_rdf.model.terms import Term, Triple
from radar_rdf.schemas import describe
from radar_rdf.shacl.checker import Shapes
from radar_rdf.shacl.graph import Graph
from radar_rdf.validation.causes import with_cause
from radar_rdf.validation.doubts import doubts
from radar_rdf.validation.messages import rule_of
from radar_rdf.validation.policy import Policy, our_shapes, site_shapes
from radar_rdf.validation.results import Locator, with_nodes

_GRAVITY = {severity: rank for rank, severity in enumerate(Severity)}
_OUR_SHAPES_ALONE = Policy()
_PADDED = ": a sentence made from the title and creators is added"
_WHY_PADDED = ("no-abstract", "short-abstract")


class Checked(NamedTuple):
    """The outcome for one record, or for a file that could not be read."""

    file: str
    findings: list[Finding]
    is_record: bool = True
    schema: str | None = None
    iri: str | None = None
    """Only where an identifier gives it."""
    line: int | None = None
    matched: tuple[tuple[str, Term], ...] = ()
    """The site's shapes that had something to check, each with its file."""

    @classmethod
    def of(cls, item: Record | Finding, findings: list[Finding]) -> "Checked":
        if isinstance(item, Finding):
            return cls(item.file, findings, is_record=item.rule != NOT_A_RECORD)
        named = None if item.iri.startswith("urn:uuid:") else item.iri
        line = item.identifier_line or None
        return cls(item.file, findings, schema=item.schema, iri=named, line=line)


def checked(item: Record | Finding, policy: Policy) -> Checked:
    if isinstance(item, Finding):
        must_stay = item.rule != NOT_A_RECORD  # a file that could not be read never passes
        return Checked.of(item, [item] if must_stay or item.rule not in policy.ignored else [])
    description = describe(item)
    findings = check(description, policy)
    matched: list[tuple[str, Term]] = []
    if policy.shapes:
        graph = _all_profiles(description)
        for shapes in map(site_shapes, policy.shapes):
            found = _findings(item, graph, shapes, policy, with_causes=True)
            findings += with_nodes(found, item, graph)
            matched += [(shapes.name, shape) for shape in shapes.matching(graph)]
        findings.sort(key=_order)
    heeded = [finding for finding in findings if finding.rule not in policy.ignored]
    return Checked.of(item, heeded)._replace(matched=tuple(matched))


def check(
    description: Description, policy: Policy = _OUR_SHAPES_ALONE, lifted: list[Triple] | None = None
) -> list[Finding]:
    """The findings of the reader, our shapes and the views, in the order of the file.

    `lifted` is the `record` profile, where the caller has it already.
    """
    record = description.record
    shapes = our_shapes(f"{record.schema_name.lower()}-{record.schema_version}")
    graph = Graph(lifted or record_profile.triples(record))
    findings = _gravest_for_each_value(_findings(record, graph, shapes, policy))
    if record.graph is not None:
        findings += _faults_as_given(record, Graph(record.graph), shapes, policy, findings)
    if isinstance(description, Dataset):
        findings = _with_effect_on_views(description, findings)
    members = (description, *map(describe, record.file_records))
    findings += [finding for member in members for finding in doubts(member)]
    return sorted([*reading_findings(record), *with_nodes(findings, record, graph)], key=_order)


def reading_findings(record: Record) -> list[Finding]:
    """What reading has found, in a package's files too."""
    findings = list(record.findings)
    for file in record.package.files:
        if described := file.record:
            findings += [described] if isinstance(described, Finding) else described.findings
    return findings


def _findings(
    record: Record, graph: Graph, shapes: Shapes, policy: Policy, *, with_causes: bool = False
) -> list[Finding]:
    """An ignored one goes here, before it could take the place of another."""
    locator = Locator(record, graph, policy.ignored)
    findings = []
    for result in sorted(shapes.check(graph, policy.engine), key=str):
        finding = locator.finding(result, rule_of(shapes.graph, result.shape, result.component))
        if finding and finding.rule not in policy.ignored:
            if with_causes:  # our own shapes say it all in their messages
                finding = with_cause(finding, shapes, graph, locator)
            findings.append(finding)
    return findings


def _gravest_for_each_value(findings: list[Finding]) -> list[Finding]:
    """One value can break several constraints, and one missing element can lack several values."""
    distinct: dict[object, Finding] = {}
    for finding in sorted(findings, key=lambda found: (_GRAVITY[found.severity], found.rule)):
        focus = finding.shacl_result.focus if finding.shacl_result else None
        distinct.setdefault((focus, finding.line, finding.field, finding.value), finding)
    return list(distinct.values())


def _faults_as_given(
    record: Record, given: Graph, shapes: Shapes, policy: Policy, known: list[Finding]
) -> Iterator[Finding]:
    """Reading RDF forgives a wrong datatype or an IRI spelled as text. The shapes don't."""
    reported = {(finding.rule, finding.value) for finding in known}
    findings = _findings(record, given, shapes, policy)
    for finding in _gravest_for_each_value(findings):
        if finding.severity is Severity.ERROR and (finding.rule, finding.value) not in reported:
            yield finding


def _with_effect_on_views(dataset: Dataset, findings: list[Finding]) -> list[Finding]:
    if dataset.is_padded:
        return [
            replace(f, message=f.message + _PADDED, is_advice=False) if f.rule in _WHY_PADDED else f
            for f in findings
        ]
    if len(dataset.abstract) <= LONGEST_SUMMARY:
        return findings
    reporter, first = Reporter(dataset.record.file), dataset.main_descriptions[0].value
    message = (
        f"the description is over {LONGEST_SUMMARY:,} characters, so search engines get its start"
    )
    reporter.info(
        "description-clipped", first.line if first else None, message, field="description"
    )
    return findings + reporter.findings


def _all_profiles(description: Description) -> Graph:
    given = description.record.graph
    return Graph(lift(description) if given is None else given + view_triples(description))


def _order(finding: Finding) -> tuple[str, int, int, str, str]:
    gravity = _GRAVITY[finding.severity]
    return finding.file, finding.line or 0, gravity, finding.rule, finding.message
